import type { ActorEntry, Simulation, Source } from '@postern/kernel';
import { simulate } from './simulate.js';
import { meanOf, projection, slicesOf } from './spect.js';

export const FORCED: ActorEntry = {
  type: 'FixedForcedDetectionActor',
  name: 'forced',
  options: { sourceType: 'isotropic', connectArf: true },
};

/** Each is a run, and so has projections of its own. */
const BATCHES = 25;
const PIXELS = 16;
const PIXEL_MM = 24;

/** Parts of a projection, so that a shift or a wrong width shows as well as a wrong sum. */
const REGIONS: Record<string, (column: number, row: number) => boolean> = {
  all: () => true,
  'upper left': (column, row) => column < PIXELS / 2 && row < PIXELS / 2,
  middle: (column, row) => Math.max(Math.abs(2 * column + 1 - PIXELS), Math.abs(2 * row + 1 - PIXELS)) < 4,
};

export function isotropic(energyMeV: number, position: Extract<Source, { type: 'gps' }>['position']): Source {
  return {
    type: 'gps',
    name: 'tracer',
    particle: 'gamma',
    position,
    direction: { type: 'iso' },
    energy: { type: 'mono', energyMeV },
  };
}

/** Counts for each photon emitted, over all heads. */
export interface Counts {
  readonly label: string;
  readonly mean: number;
  readonly error: number;
}

/** The primary and the scatter counts in each energy window and region. */
export async function countsOf(
  scene: Partial<Simulation>,
  windows: Readonly<Record<string, string>>,
  primaries: number,
  more: readonly ActorEntry[] = [],
): Promise<Counts[]> {
  const [names, files] = [Object.keys(windows), Object.values(windows)];
  const actors = [projection(files, PIXELS, PIXEL_MM, { scatter: true, planeMm: 13 }), ...more];
  const acquisition = { primariesPerRun: primaries / BATCHES, timeSliceNs: 1, timeStopNs: BATCHES };
  const result = await simulate({ ...scene, actors, acquisition }, 0);
  const [total, scatter] = [slicesOf(result), slicesOf(result, 'view-scatter')];
  const perWindow = scatter.length / names.length;
  return names.flatMap((name, window) =>
    Object.entries(REGIONS).flatMap(([region, holds]) => {
      const batches = (slices: readonly Float64Array[]): number[] => {
        const sums = new Array<number>(BATCHES).fill(0);
        slices.slice(window * perWindow, (window + 1) * perWindow).forEach((slice, index) =>
          slice.forEach((count, at) => {
            if (holds(at % PIXELS, Math.floor(at / PIXELS))) sums[index % BATCHES] += (count * BATCHES) / primaries;
          }),
        );
        return sums;
      };
      const scattered = batches(scatter);
      return [
        { label: `${name}, primary, ${region}`, ...meanOf(batches(total).map((sum, batch) => sum - scattered[batch])) },
        { label: `${name}, scatter, ${region}`, ...meanOf(scattered) },
      ];
    }),
  );
}

/** How far two estimates differ, and the standard error of that, both as shares of the second. */
export function differenceOf(a: Omit<Counts, 'label'>, b: Omit<Counts, 'label'>): { share: number; error: number } {
  return { share: a.mean / b.mean - 1, error: Math.hypot(a.error, b.error) / b.mean };
}
