import { grid, type ActorSetup, type Grid, type Voxels } from '@postern/sdk';

const LARGEST_INT32 = 2 ** 31 - 1;

export interface HitsMap {
  readonly tally: Grid;
  save(): void;
}

export function hitsMap(setup: ActorSetup, voxels: Voxels): HitsMap {
  const tally = grid(setup, 'NbOfHits', voxels.count);
  const file = setup.imageFile('-NbOfHits');
  return {
    tally,
    save(): void {
      const counts = tally.sums();
      const fits = counts.every((count) => count <= LARGEST_INT32);
      if (!fits) setup.warn(`Hit counts pass ${LARGEST_INT32}, so they are written as floats, not as integers.`);
      file.write(voxels.geometry, fits ? Int32Array.from(counts, Math.round) : counts.map(Math.round));
    },
  };
}
