import type { Simulation, Source, Vector3 } from '@postern/kernel';
import { simulate, type Simulated } from './simulate.js';

export interface Birth {
  readonly run: number;
  readonly event: number;
  readonly id: number;
  readonly parentId: number;
  readonly creator: string;
  readonly particle: number;
  readonly energyMeV: number;
  readonly timeS: number;
  readonly at: Vector3;
  readonly to: Vector3;
}

/** Simulates, and keeps the start of every track. Without an acquisition in `parts`, there are `primaries` events. */
export async function birthsIn(
  parts: Partial<Simulation>,
  primaries = 0,
  plugins: readonly string[] = [],
): Promise<{ births: Birth[]; result: Simulated }> {
  const births: Birth[] = [];
  let run = 0;
  const result = await simulate(
    parts,
    primaries,
    [
      {
        create: () => ({
          beginRun: ({ index }) => void (run = index),
          beginTrack(track) {
            const { event, trackId: id, parentId, creatorProcess: creator, particle, energyMeV } = track;
            const at = [track.x, track.y, track.z] as const;
            const to = [track.directionX, track.directionY, track.directionZ] as const;
            births.push({ run, event, id, parentId, creator, particle, energyMeV, timeS: track.timeNs / 1e9, at, to });
          },
        }),
      },
    ],
    plugins,
  );
  return { births, result };
}

/** An isotropic point source of photons, which its energy tells from others. */
export function lamp(energyMeV: number, rest: object = {}): Source {
  const energy = { type: 'mono', energyMeV } as const;
  return { type: 'gps', name: `lamp${energyMeV}`, particle: 'gamma', direction: { type: 'iso' }, energy, ...rest };
}

/** How many standard deviations a count lies from the mean of its Poisson distribution. */
export function poissonDeviate(count: number, mean: number): number {
  return Math.abs(count - mean) / Math.sqrt(mean);
}
