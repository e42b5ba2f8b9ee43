import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '@postern/kernel';
import type { Job } from '../job.js';
import type { Ledger } from '../ledger.js';
import type { Prepared } from '../prepare.js';
import { describe, differenceBetween, sha256OfRuns, type Description } from './description.js';
import { damaged } from './entries.js';
import { readDescription, readHeaders, readItems, type Position } from './items.js';

export const STATE = 'state.bin';
export const JOURNAL = 'journal.bin';

export interface StoredCheckpoint {
  readonly folder: string;
  readonly description: Description;
  readonly position: Position;
}

export function findCheckpoint(folder: string): StoredCheckpoint | undefined {
  const path = join(folder, STATE);
  if (!existsSync(path)) return undefined;
  const [description, position] = readHeaders(path, 2);
  if (description.kind !== 'description' || position.kind !== 'position') throw damaged(path);
  return { folder, description, position };
}

/** Why the acquisition cannot go on from a position, if it cannot. It may have more runs, or more events in this one. */
function obstacleIn({ runs, dependsOnCount }: Prepared, position: Position): string | undefined {
  const { index, primaries, startNs, stopNs } = position.run;
  const run = runs.at(index);
  if (run === undefined || sha256OfRuns(runs.slice(0, index)) !== position.earlierRunsSha256) {
    return 'the runs that it has finished have other times or numbers of primaries';
  }
  if (run.startNs !== startNs || run.stopNs !== stopNs) return `run ${index} has other times`;
  if (run.primaries < position.nextEvent) return `it has ${position.nextEvent} primaries already`;
  if (run.primaries === primaries || !dependsOnCount) return undefined;
  return `what the sources emit depends on the number of primaries, which was ${primaries}`;
}

/** Refuses the checkpoint of another simulation. */
export function checkResumable(
  { folder, description, position }: StoredCheckpoint,
  prepared: Prepared,
  job?: Job,
): void {
  const isSameJob = JSON.stringify(job) === JSON.stringify(description.job);
  const difference = isSameJob ? differenceBetween(describe(prepared, '', job), description) : 'it is of another job';
  if (difference !== undefined) {
    throw new InputError(`The checkpoint ${folder} is of another simulation: ${difference}.`, {
      hint: 'Restore the inputs that it was made with, or leave out --resume to start afresh.',
    });
  }
  const obstacle = obstacleIn(prepared, position);
  if (obstacle !== undefined) {
    throw new InputError(`The checkpoint ${folder} cannot be extended to this acquisition: ${obstacle}.`, {
      pointer: '/acquisition',
      hint: 'Keep its acquisition or add later time slices. For more statistics, run again with another seed.',
    });
  }
  if (readDescription(join(folder, JOURNAL)).id !== description.id) throw damaged(join(folder, JOURNAL));
}

/** Writes the record files anew up to the checkpoint, since a format such as ROOT's cannot be reopened in its middle. */
function replayRecords({ folder, position }: StoredCheckpoint, { runs }: Prepared, ledger: Ledger): void {
  for (const item of readItems(join(folder, JOURNAL), position.journalBytes)) {
    if (item.kind === 'rows') ledger.append(ledger.actorNamed(item.actor), item.file, item.batch);
    else if (item.kind === 'run') {
      if (item.index > 0) ledger.passRun(runs[item.index - 1]);
      ledger.beginRun(runs[item.index]);
    }
  }
}

/** Brings a new ledger to where the checkpoint was written. */
export function restore(checkpoint: StoredCheckpoint, prepared: Prepared, ledger: Ledger): void {
  const { folder, description, position } = checkpoint;
  for (const path of position.files) prepared.outputs.files.add(path);
  for (const warning of position.warnings) prepared.outputs.warnings.add(warning);
  if (description.job === undefined) replayRecords(checkpoint, prepared, ledger);
  const path = join(folder, STATE);
  for (const item of readItems(path)) {
    if (item.kind === 'tallies') ledger.actorNamed(item.actor).mergeStored(item.state, path);
    else if (item.kind === 'end') return ledger.addTotals(item);
  }
  throw damaged(path);
}
