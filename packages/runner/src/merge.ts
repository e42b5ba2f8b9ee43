import { InputError, type Simulation } from '@postern/kernel';
import type { RunResult } from './ledger.js';
import { prepare, type CheckSettings, type Prepared } from './prepare.js';
import { hashOrigin, writeProvenance, type Origin } from './provenance.js';
import { sha256Of } from './storage/description.js';
import { completeSet, findShares, joinShares, mostCommon, type FoundShares } from './storage/shares.js';
import { Workplace, type PlaceSettings } from './workplace.js';

export interface MergeSettings extends CheckSettings, PlaceSettings {
  /** Shares, or folders of them. By default the work folder. */
  readonly shares?: readonly string[];
  readonly origin?: Origin;
}

/** The simulation that most of the shares are of. */
function simulationOf({ shares, faults }: FoundShares): Simulation {
  const typical = mostCommon(shares, ({ description }) => sha256Of(description.simulation));
  if (typical !== undefined) return typical.description.simulation;
  throw new InputError(['There are no shares to merge.', ...faults].join('\n  '), {
    hint: 'Name the .share files that "postern run --job" has written, or their folder.',
  });
}

/**
 * Joins the shares of all jobs into the files of a single run. Without a simulation, it is the one that the shares
 * describe. Its input files are needed in either case.
 */
export async function mergeShares(simulation: Simulation | undefined, settings: MergeSettings): Promise<RunResult> {
  const origin = hashOrigin(settings.origin);
  let prepared: Prepared | undefined;
  let { shares: paths } = settings;
  if (paths === undefined && simulation !== undefined) {
    prepared = await prepare(simulation, settings);
    paths = [new Workplace(prepared, settings).folder];
  }
  const found = findShares(paths ?? []);
  const stored = simulationOf(found);
  if (prepared === undefined || simulation?.seed === 'auto') {
    const chosen = simulation?.seed === 'auto' ? { ...simulation, seed: stored.seed } : (simulation ?? stored);
    prepared = await prepare(chosen, settings);
  }
  const shares = completeSet(found, prepared);
  prepared.writeGeneratedFiles();
  const provenanceFile = new Workplace(prepared, settings).provenanceFile();
  const result = { ...joinShares(shares, prepared), provenanceFile };
  writeProvenance(prepared, result, origin, { mergedJobs: shares.length });
  return result;
}
