import { availableParallelism } from 'node:os';
import { InputError, isInputError, type Simulation } from '@postern/kernel';
import { Conductor } from './conductor.js';
import { furtherFaults } from './further-faults.js';
import { portionsOf } from './job.js';
import { Ledger, type RunResult } from './ledger.js';
import { LocalLane } from './local-lane.js';
import { MemoryBudget } from './memory-budget.js';
import { prepare, type CheckSettings, type SetupReport } from './prepare.js';
import { hashOrigin, writeProvenance, type Origin } from './provenance.js';
import { planStart, type StartSettings } from './start.js';
import { ThreadLane } from './thread-lane.js';
import { UncertaintyTarget, type UncertaintySettings } from './uncertainty-target.js';

export interface RunSettings extends StartSettings {
  /** By default, one for each processor, or as many as the memory has room for. */
  readonly threads?: number;
  /** Aborting it ends the simulation after the events that are under way, and saves the results so far. */
  readonly signal?: AbortSignal;
  /** Stops and saves once this long has passed since the call. */
  readonly maxSeconds?: number;
  /** Stops and saves once an actor's result is this precise. The acquisition's primaries are then the most. */
  readonly uncertainty?: UncertaintySettings;
  /** For the provenance file. */
  readonly origin?: Origin;
  /** Called once, when every check has passed. */
  readonly onStart?: (report: SetupReport & { readonly threads: number; readonly resumedAfter?: number }) => void;
  /** Called often, with the number of primaries done. */
  readonly onProgress?: (done: number) => void;
}

const MOST_THREADS = 1024;

/** Checks a simulation and its files, and writes nothing. If it could not run, rejects with an `InputError` and its `further`. */
export async function checkSimulation(simulation: Simulation, settings: CheckSettings = {}): Promise<SetupReport> {
  try {
    const prepared = await prepare(simulation, settings);
    new MemoryBudget(prepared).check(1);
    return prepared.report;
  } catch (error) {
    if (isInputError(error)) error.further = await furtherFaults(simulation, error, (rest) => prepare(rest, settings));
    throw error;
  }
}

/** Checks a simulation, runs it and writes its actors' files. */
export async function runSimulation(simulation: Simulation, settings: RunSettings = {}): Promise<RunResult> {
  const { threads = availableParallelism(), signal, onStart, onProgress, job, uncertainty } = settings;
  const stopMs = performance.now() + 1000 * (settings.maxSeconds ?? Infinity);
  if (!(Number.isInteger(threads) && threads >= 1 && threads <= MOST_THREADS)) {
    throw new InputError(`Cannot run on ${threads} threads.`, {
      hint: `Give a whole number from 1 to ${MOST_THREADS}.`,
    });
  }
  if (job !== undefined && uncertainty !== undefined) {
    throw new InputError('A job cannot stop at an uncertainty, since the merge needs all of its share.', {
      hint: 'Find the number of primaries with a short run: the uncertainty falls as its square root.',
    });
  }
  const origin = hashOrigin(settings.origin);
  // The threads boot while this one builds the tables.
  const lanes = threads === 1 ? [new LocalLane()] : Array.from({ length: threads }, () => new ThreadLane());
  try {
    const { prepared, workplace, checkpoints, finishedShare } = await planStart(simulation, settings);
    if (finishedShare !== undefined) {
      return {
        ...new Ledger(prepared).result(0),
        files: [finishedShare],
        warnings: ['This job was finished already.'],
      };
    }
    // Before the run, in which a user may well change them.
    prepared.inputs();
    const target = uncertainty && new UncertaintyTarget(prepared, uncertainty);
    const budget = new MemoryBudget(prepared);
    if (settings.threads === undefined && budget.mostThreads < threads) {
      prepared.outputs.warnings.add(`The memory has room for ${budget.mostThreads} of ${threads} threads.`);
      await Promise.all(lanes.splice(budget.mostThreads).map((lane) => lane.close()));
    }
    budget.check(lanes.length);
    await Promise.all(lanes.map((lane) => lane.open(prepared.lane, prepared.actors)));
    signal?.throwIfAborted();
    workplace.removeAbandonedFiles();
    if (checkpoints !== undefined && checkpoints.resumed === undefined) {
      for (const warning of workplace.setAsideUnfinished(job)) prepared.outputs.warnings.add(warning);
    }
    const conductor = new Conductor(prepared, lanes, { onProgress, checkpoints, stopMs, target });
    signal?.addEventListener('abort', () => conductor.stop(String(signal.reason)));
    const resumedAfter = checkpoints?.resumed?.position.events;
    const primaries = portionsOf(prepared.runs, job).reduce((sum, { first, end }) => sum + end - first, 0);
    const warnings = [...prepared.outputs.warnings];
    onStart?.({ ...prepared.report, primaries, warnings, threads: lanes.length, resumedAfter });
    const result = { ...(await conductor.conduct()), provenanceFile: workplace.provenanceFile(job) };
    writeProvenance(prepared, result, origin, { resumedAfter });
    return result;
  } finally {
    await Promise.all(lanes.map((lane) => lane.close()));
  }
}
