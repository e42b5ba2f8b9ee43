import { join } from 'node:path';
import { statOf } from '@postern/formats/internal';
import { InputError } from '@postern/kernel';
import { checkJob, prepare, rangesText, unfinishedJobs, Workplace } from '@postern/runner/internal';
import { withInput, type InputFlags } from '../input.js';
import { warningsText } from '../report/problems.js';
import { setupText } from '../report/summary.js';
import { quoted } from './client.js';
import { Submission, type Status } from './submission.js';

export interface SubmitFlags extends InputFlags {
  readonly slurm?: boolean;
  readonly jobs?: number;
  readonly threads?: number;
  readonly status?: boolean;
  readonly rerun?: boolean;
}

/** What makes the simulation again, word by word. */
function argumentsFor(path: string, flags: SubmitFlags, seed: number, folder: string): string[] {
  const { param = [], plugins, scripts = true, primaries } = flags;
  return [
    ...param.map((aliases) => `--param=${aliases}`),
    ...(plugins === undefined ? [] : [`--plugins=${plugins.join(',')}`]),
    ...(scripts ? [] : ['--no-scripts']),
    ...(primaries === undefined ? [] : [`--primaries=${primaries}`]),
    ...[`--seed=${seed}`, `--work-folder=${folder}`, '--', path],
  ];
}

function isUnderWay({ activeIds, merge }: Status): boolean {
  return activeIds.length > 0 || merge === 'running' || merge === 'waiting';
}

function submit(path: string, sbatchOptions: readonly string[], flags: SubmitFlags): Promise<void> {
  const { slurm, jobs, threads = 1 } = flags;
  if (slurm !== true || jobs === undefined || threads < 1) {
    throw new InputError('A submission needs --slurm, --jobs and at least one thread.', {
      hint: 'For another scheduler, have each job call "postern run --job".',
    });
  }
  checkJob({ index: 1, count: jobs });
  return withInput(path, flags, async ({ simulation, warnings, settings }) => {
    const prepared = await prepare(simulation, settings);
    const { report } = prepared;
    const { folder } = new Workplace(prepared, settings);
    if (Submission.existsIn(folder) && isUnderWay(Submission.open(folder).status())) {
      throw new InputError(`The jobs in ${folder} are still under way.`, {
        hint: 'Wait for them or cancel them, or give this submission another --work-folder.',
      });
    }
    const wanted = unfinishedJobs(prepared, folder, jobs);
    const args = argumentsFor(path, flags, report.seed, folder);
    const outcome = Submission.create(folder, { jobs, threads, sbatchOptions, args }).send(wanted);
    process.stderr.write(warningsText([...warnings, ...report.warnings]));
    process.stdout.write(
      `${setupText(report)}${outcome}\nFollow them with: postern submit --status ${quoted(folder)}\n`,
    );
  });
}

function statusText({ folder, jobs: count }: Submission, { jobs, merge }: Status): string {
  const lines = Object.entries(jobs).flatMap(([state, numbers]) =>
    numbers.length === 0 ? [] : [`${state.padEnd(10)}${numbers.length} of ${count}: ${rangesText(numbers)}`],
  );
  lines.push(`${'merge'.padEnd(10)}${merge}`);
  if (jobs.failed.length > 0 || merge === 'failed') {
    const log = jobs.failed.length > 0 ? `job-${jobs.failed[0]}.log` : 'merge.log';
    lines.push(`See ${join(folder, log)}, then: postern submit --rerun ${quoted(folder)}`);
  }
  return `${lines.join('\n')}\n`;
}

async function workFolderOf(path: string, flags: SubmitFlags): Promise<string> {
  if (statOf(path)?.isDirectory()) return path;
  return withInput(path, flags, async ({ simulation, settings }) => {
    return new Workplace(await prepare(simulation, settings), settings).folder;
  });
}

export async function submitCommand(path: string, sbatchOptions: readonly string[], flags: SubmitFlags): Promise<void> {
  if (flags.status !== true && flags.rerun !== true) return submit(path, sbatchOptions, flags);
  const submission = Submission.open(await workFolderOf(path, flags));
  const status = submission.status();
  if (flags.rerun !== true) process.stdout.write(statusText(submission, status));
  else if (status.jobs.failed.length === 0 && status.merge !== 'failed') process.stdout.write('Nothing has failed.\n');
  else process.stdout.write(`${submission.send(status.jobs.failed, sbatchOptions, status)}\n`);
}
