import { join } from 'node:path';
import type { Actor, ActorEntry, Simulation } from '@postern/kernel';
import type { Simulated, Spy } from './simulate.js';

export const HADRONIC: Simulation['physics'] = { list: 'QGSP_BIC_EMY' };

/** Attached to "phantom", and saved as `<name>.mhd`. */
export function yieldActor(name: 'TLE' | 'Analog', options: ActorEntry['options'] = {}): ActorEntry {
  return { type: `PromptGamma${name}Actor`, name, attachTo: 'phantom', save: `${name}.mhd`, options };
}

export interface Projections {
  /** The voxels of each bin. */
  readonly planes: readonly ArrayLike<number>[];
  readonly byVoxel: number[];
  readonly byBin: number[];
  readonly sum: number;
}

/** Of the 4D image `<stem>.mhd` of a run, times a factor. */
export function projectionsOf({ binaries }: Simulated, stem: string, factor: number = 1): Projections {
  const planes = binaries[`${stem}.raw`].map((plane) => Float64Array.from(plane, (value) => factor * value));
  const byBin = planes.map((plane) => plane.reduce((sum, value) => sum + value, 0));
  const byVoxel = Array.from(planes[0], (_, voxel) => planes.reduce((sum, plane) => sum + plane[voxel], 0));
  return { planes, byVoxel, byBin, sum: byBin.reduce((sum, value) => sum + value, 0) };
}

/** The head CT of GATE's examples as "phantom", from a folder that holds it in `ct`. */
export function headCt(folder: string): Pick<Simulation, 'materials' | 'volumes'> {
  const path = (name: string): string => join(folder, 'ct', `patient-${name}`);
  return {
    materials: { databases: [path('HUmaterials.db')] },
    volumes: [
      { name: 'phantom', shape: { type: 'image', image: path('2mm.mhd'), hounsfieldTable: path('HU2mat.txt') } },
    ],
  };
}

/**
 * A reaction may give several photons, so their count in a place or time varies more than a Poisson count does. This
 * spy finds by what factor: the sum of the squared multiplicities over their sum.
 */
export function multiplicitySpy(): { spy: Spy; varianceFactor(): number } {
  const byParent = new Map<number, number>();
  let [sum, squares] = [0, 0];
  const create = (): Actor => ({
    beginEvent: () => byParent.clear(),
    beginTrack({ particle, creatorProcess, parentId, energyMeV }): void {
      if (particle !== 22 || creatorProcess !== 'protonInelastic' || energyMeV > 10) return;
      const before = byParent.get(parentId) ?? 0;
      byParent.set(parentId, before + 1);
      sum++;
      squares += 2 * before + 1;
    },
  });
  return { spy: { create }, varianceFactor: () => squares / sum };
}
