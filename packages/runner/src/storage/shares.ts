// Finds the shares of a simulation's jobs, and joins them.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { canonicalPath, statOf } from '@postern/formats/internal';
import { InputError, isInputError } from '@postern/kernel';
import { rangesText } from '../job.js';
import { Ledger, type RunResult } from '../ledger.js';
import type { Prepared } from '../prepare.js';
import { SHARE_EXTENSION } from './checkpoints.js';
import { describe, differenceBetween, versionWarnings, type Description } from './description.js';
import { damaged } from './entries.js';
import { readDescription, readItems } from './items.js';

export interface Share {
  readonly path: string;
  readonly description: Required<Description>;
}

export interface FoundShares {
  readonly shares: readonly Share[];
  /** A sentence for each file that is no share. */
  readonly faults: readonly string[];
}

const MOST_FAULTS_NAMED = 20;

/** A folder stands for the shares in it. */
export function findShares(paths: readonly string[]): FoundShares {
  const files = paths.flatMap((path) => {
    if (!statOf(path)?.isDirectory()) return [path];
    return readdirSync(path).flatMap((name) => (name.endsWith(SHARE_EXTENSION) ? [join(path, name)] : []));
  });
  const [shares, faults]: [Share[], string[]] = [[], []];
  for (const path of new Map(files.sort().map((file) => [canonicalPath(file), file])).values()) {
    try {
      const { job, ...description } = readDescription(path);
      if (job === undefined) faults.push(`${path} is no job's share.`);
      else shares.push({ path, description: { ...description, job } });
    } catch (error) {
      if (!isInputError(error)) throw error;
      faults.push(error.message);
    }
  }
  return { shares, faults };
}

export function mostCommon<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item | undefined {
  const counts = new Map<unknown, number>();
  const keys = items.map(keyOf);
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  const most = [...counts.values()].reduce((a, b) => Math.max(a, b), 0);
  return items.find((_, at) => counts.get(keys[at]) === most);
}

/** One share for each job, in order. Otherwise an input error that names the missing, duplicate and foreign ones. */
export function completeSet(found: FoundShares, prepared: Prepared): Share[] {
  const ours = describe(prepared, '');
  const faults = [...found.faults];
  const fitting = found.shares.filter(({ path, description }) => {
    const difference = differenceBetween(ours, description);
    if (difference !== undefined) faults.push(`Foreign: ${path} is of another simulation: ${difference}.`);
    return difference === undefined;
  });
  const count = mostCommon(fitting, ({ description }) => description.job.count)?.description.job.count ?? 0;
  const byJob = Array.from({ length: count }, (): Share[] => []);
  for (const share of fitting) {
    const { job } = share.description;
    if (job.count === count) byJob[job.index - 1].push(share);
    else faults.push(`Foreign: ${share.path} is one of ${job.count} jobs, not of ${count}.`);
  }
  for (const [at, shares] of byJob.entries()) {
    if (shares.length > 1) faults.push(`Duplicate: ${shares.map(({ path }) => path).join(' and ')} are job ${at + 1}.`);
  }
  const missing = byJob.flatMap((shares, at) => (shares.length === 0 ? [at + 1] : []));
  if (missing.length > 0) faults.unshift(`Missing: job ${rangesText(missing)} of ${count}.`);
  if (count === 0) faults.unshift('There is no share of this simulation.');
  if (faults.length === 0) return byJob.flat();
  const unnamed = faults.length - MOST_FAULTS_NAMED;
  const lines = [...faults.slice(0, MOST_FAULTS_NAMED), ...(unnamed > 0 ? [`And ${unnamed} more.`] : [])];
  throw new InputError(['The shares cannot be merged.', ...lines].join('\n  '), {
    hint: 'Run the missing jobs with --job and --resume, and leave out the other files.',
  });
}

/** The shares' journals, one after another, are the journal of a single run. */
export function joinShares(shares: readonly Share[], prepared: Prepared): RunResult {
  const { runs, outputs, report } = prepared;
  const ledger = new Ledger(prepared, true);
  let current = -1;
  const endRun = (): void => {
    if (current >= 0) ledger.endRun(runs[current], runs[current].primaries);
  };
  try {
    for (const { path, description } of shares) {
      for (const warning of versionWarnings('A share', description)) outputs.warnings.add(warning);
      let isWhole = false;
      for (const item of readItems(path)) {
        if (item.kind === 'run' && item.index !== current) {
          endRun();
          ledger.beginRun(runs[(current = item.index)]);
        } else if (item.kind === 'rows') ledger.append(ledger.actorNamed(item.actor), item.file, item.batch);
        else if (item.kind === 'tallies') ledger.actorNamed(item.actor).mergeStored(item.state, path);
        else if (item.kind === 'end') ledger.addTotals(item);
        isWhole = item.kind === 'end';
      }
      if (!isWhole) throw damaged(path);
    }
    if (ledger.events !== report.primaries) {
      throw new InputError(`The shares hold ${ledger.events} primaries, not ${report.primaries}.`, {
        hint: 'Run all jobs and the merge with one version of Postern.',
      });
    }
    endRun();
  } finally {
    ledger.abandon();
  }
  return ledger.result(1);
}

/** Of `count` jobs, those that have no share in a folder. The shares of another simulation there are an input error. */
export function unfinishedJobs(prepared: Prepared, folder: string, count: number): number[] {
  const ours = describe(prepared, '');
  const finished = new Set<number>();
  for (const { path, description } of findShares(statOf(folder) === undefined ? [] : [folder]).shares) {
    const { job } = description;
    const difference = job.count === count ? differenceBetween(ours, description) : `it has ${job.count} jobs`;
    if (difference !== undefined) throw foreignShare(path, difference);
    finished.add(job.index);
  }
  return Array.from({ length: count }, (_, at) => at + 1).filter((index) => !finished.has(index));
}

export function foreignShare(path: string, difference: string): InputError {
  return new InputError(`${path} is of another simulation: ${difference}.`, {
    hint: 'Remove the old work folder, or give another --work-folder.',
  });
}
