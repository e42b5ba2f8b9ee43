// What a checkpoint or a share says of its simulation, and whether that is the one in hand.
import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import type { Run, Simulation } from '@postern/kernel';
import { jsonPointer } from '@postern/kernel/internal';
import type { HashedFile } from '../input-hashes.js';
import type { Job } from '../job.js';
import type { Prepared } from '../prepare.js';

export const { version: POSTERN_VERSION } = createRequire(import.meta.url)('../../package.json') as { version: string };

export interface Description {
  readonly kind: 'description';
  /** A checkpoint has the same as its journal. */
  readonly id: string;
  readonly postern: string;
  /** With the seed that was used. */
  readonly simulation: Simulation;
  readonly inputs: readonly HashedFile[];
  readonly job?: Job;
}

export function sha256Of(value: unknown): string {
  const sorted = (_: string, part: unknown): unknown =>
    part === null || typeof part !== 'object' || Array.isArray(part)
      ? part
      : Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)));
  return createHash('sha256').update(JSON.stringify(value, sorted)).digest('hex');
}

export function sha256OfRuns(runs: readonly Run[]): string {
  return sha256Of(runs.map(({ primaries, startNs, stopNs }) => [primaries, startNs, stopNs]));
}

export function describe({ simulation, report, inputs }: Prepared, id: string, job?: Job): Description {
  const seeded = { ...simulation, seed: report.seed };
  return { kind: 'description', id, postern: POSTERN_VERSION, simulation: seeded, inputs: inputs(), job };
}

/** When an actor saves changes nothing that it scores. */
const FREE_SETTINGS = /^\/(\$schema|actors\/\d+\/saveEveryN\w+)$/;

function firstDifference(ours: unknown, theirs: unknown, pointer: string): string | undefined {
  if (FREE_SETTINGS.test(pointer)) return undefined;
  if (typeof ours !== 'object' || typeof theirs !== 'object' || ours === null || theirs === null) {
    const [was, is] = [theirs, ours].map((value) => JSON.stringify(value)?.slice(0, 60) ?? 'not set');
    return ours === theirs ? undefined : `${pointer} is ${was} there, and ${is} here`;
  }
  for (const key of new Set([...Object.keys(ours), ...Object.keys(theirs)])) {
    const difference = firstDifference(Reflect.get(ours, key), Reflect.get(theirs, key), pointer + jsonPointer(key));
    if (difference !== undefined) return difference;
  }
  return undefined;
}

/** How a stored simulation differs from ours, if it does. Only one that is no share may have another acquisition. */
export function differenceBetween(ours: Description, theirs: Description): string | undefined {
  const compared = ({ simulation }: Description): unknown =>
    theirs.job === undefined ? { ...simulation, acquisition: undefined } : simulation;
  // By content alone, since a job may find its files in other places.
  const lacking = (some: Description, others: Description): HashedFile | undefined =>
    some.inputs.find(({ sha256 }) => !others.inputs.some((other) => other.sha256 === sha256));
  const changed =
    ours.inputs.find(({ path, sha256 }) =>
      theirs.inputs.some((file) => file.path === path && file.sha256 !== sha256),
    ) ??
    lacking(ours, theirs) ??
    lacking(theirs, ours);
  return firstDifference(compared(ours), compared(theirs), '') ?? (changed && `the file ${changed.path} differs`);
}

export function versionWarnings(path: string, { postern }: Description): string[] {
  if (postern === POSTERN_VERSION) return [];
  return [`${path} is from Postern ${postern}. If the physics has changed since, the result mixes both.`];
}
