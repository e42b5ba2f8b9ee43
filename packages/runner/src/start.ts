// How a run starts: afresh, from its checkpoint, or not at all, for a job that is done.
import { randomInt } from 'node:crypto';
import { existsSync } from 'node:fs';
import { InputError, type Simulation } from '@postern/kernel';
import { checkJob, type Job } from './job.js';
import { prepare, type CheckSettings, type Prepared } from './prepare.js';
import type { CheckpointPlan } from './storage/checkpoints.js';
import { describe, differenceBetween, versionWarnings } from './storage/description.js';
import { readDescription } from './storage/items.js';
import { checkResumable, findCheckpoint } from './storage/resume.js';
import { foreignShare } from './storage/shares.js';
import { shareFileIn, Workplace, type PlaceSettings } from './workplace.js';

export interface StartSettings extends CheckSettings, PlaceSettings {
  /** Keeps a checkpoint, and renews it at this interval. `resume` and `job` bring one, every 5 minutes by default. */
  readonly checkpointSeconds?: number;
  /** Goes on from the checkpoint, if there is one. */
  readonly resume?: boolean;
  /** Simulates only this share, counted from 1, and writes it for `mergeShares` in place of the actors' files. */
  readonly job?: Job;
}

export interface Start {
  readonly prepared: Prepared;
  readonly workplace: Workplace;
  readonly checkpoints?: CheckpointPlan;
  /** Of a job that was to be resumed. */
  readonly finishedShare?: string;
}

export const CHECKPOINT_SECONDS = 300;

function checkJobOf(simulation: Simulation, job: Job): void {
  checkJob(job);
  if (simulation?.seed !== 'auto') return;
  throw new InputError('All jobs need the same seed, and "auto" would draw one for each.', {
    pointer: '/seed',
    hint: `Give them all one, such as --seed ${randomInt(2 ** 31)}.`,
  });
}

/** Checks everything, and changes nothing on the disk. */
export async function planStart(simulation: Simulation, settings: StartSettings): Promise<Start> {
  const { resume = false, job } = settings;
  const { checkpointSeconds: everySeconds = resume || job !== undefined ? CHECKPOINT_SECONDS : undefined } = settings;
  if (job !== undefined) checkJobOf(simulation, job);
  let prepared = await prepare(simulation, settings);
  const workplace = new Workplace(prepared, settings);
  if (everySeconds === undefined || (job === undefined && prepared.outputPaths.length === 0))
    return { prepared, workplace };

  if (job !== undefined && prepared.outputs.hasScripts) {
    prepared.outputs.warnings.add('A job runs no script, and the merge runs each only at the ends of runs.');
  }
  const folder = workplace.checkpointFolder(job);
  const share = job && shareFileIn(workplace.folder, job);
  if (resume && share !== undefined && existsSync(share)) {
    const difference = differenceBetween(describe(prepared, '', job), readDescription(share));
    if (difference !== undefined) throw foreignShare(share, difference);
    return { prepared, workplace, finishedShare: share };
  }

  const resumed = resume ? findCheckpoint(folder) : undefined;
  const checkpoints = { folder, everySeconds, job, resumed };
  if (resumed !== undefined) {
    const { seed } = resumed.description.simulation;
    if (simulation.seed === 'auto') prepared = await prepare({ ...simulation, seed }, settings);
    checkResumable(resumed, prepared, job);
    for (const warning of versionWarnings(folder, resumed.description)) prepared.outputs.warnings.add(warning);
    return { prepared, workplace, checkpoints };
  }
  workplace.checkFolderIsOurs(job);
  if (resume && job === undefined) {
    workplace.checkNothingIsLost();
    prepared.outputs.warnings.add(
      `There is no checkpoint in ${workplace.folder}, so the run starts from its beginning.`,
    );
  }
  return { prepared, workplace, checkpoints };
}
