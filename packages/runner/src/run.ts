import { availableParallelism } from 'node:os';
import { InputError, isInputError, type Simulation } from '@postern/kernel';
import { Conductor, type RunResult } from './conductor.js';
import { furtherFaults } from './further-faults.js';
import { LocalLane } from './local-lane.js';
import { MemoryBudget } from './memory-budget.js';
import { prepare, type CheckSettings, type SetupReport } from './prepare.js';
import { ThreadLane } from './thread-lane.js';

export interface RunSettings extends CheckSettings {
  /** By default, one for each processor, or as many as the memory has room for. */
  readonly threads?: number;
  /** Aborting it ends the simulation after the events that are under way, and saves the results so far. */
  readonly signal?: AbortSignal;
  /** Called once, when every check has passed. */
  readonly onStart?: (report: SetupReport & { readonly threads: number }) => void;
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
  const { threads = availableParallelism(), signal, onStart, onProgress } = settings;
  if (!(Number.isInteger(threads) && threads >= 1 && threads <= MOST_THREADS)) {
    throw new InputError(`Cannot run on ${threads} threads.`, {
      hint: `Give a whole number from 1 to ${MOST_THREADS}.`,
    });
  }
  // The threads boot while this one builds the tables.
  const lanes = threads === 1 ? [new LocalLane()] : Array.from({ length: threads }, () => new ThreadLane());
  try {
    const prepared = await prepare(simulation, settings);
    const budget = new MemoryBudget(prepared);
    if (settings.threads === undefined && budget.mostThreads < threads) {
      prepared.outputs.warnings.add(`The memory has room for ${budget.mostThreads} of ${threads} threads.`);
      await Promise.all(lanes.splice(budget.mostThreads).map((lane) => lane.close()));
    }
    budget.check(lanes.length);
    await Promise.all(lanes.map((lane) => lane.open(prepared.lane)));
    signal?.throwIfAborted();
    const conductor = new Conductor(prepared, lanes, onProgress);
    signal?.addEventListener('abort', () => conductor.stop(String(signal.reason)));
    onStart?.({ ...prepared.report, warnings: [...prepared.outputs.warnings], threads: lanes.length });
    return await conductor.conduct();
  } finally {
    await Promise.all(lanes.map((lane) => lane.close()));
  }
}
