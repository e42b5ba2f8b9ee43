import { copyOf, defineActor, grid, imageOptions, voxelsOf } from '@postern/sdk';
import { isNeutral } from './neutral.js';

/** These end a step without the particle's meeting anything. */
const NO_COLLISION = ['Transportation', 'StepLimiter'];

export const particleInVolumeActor = defineActor({
  type: 'ParticleInVolumeActor',
  help: 'Counts, in each voxel, the tracks that reach it from outside the grid.',
  options: imageOptions,
  create(setup) {
    const voxels = voxelsOf(setup, 'points');
    const tracks = grid(setup, 'tracks', voxels.count);
    const file = setup.imageFile();
    const needsCollision = setup.options.stepHitType === 'post';
    setup.describe(`a photon or neutron counts in each voxel ${needsCollision ? 'where it collides' : 'on its way'}`);
    const visited = new Set<number>();
    let trackId = 0;
    let copy = -1;
    let isFromOutside = false;
    function count(voxel: number): void {
      const key = copy * voxels.count + voxel;
      if (voxel < 0 || visited.has(key)) return;
      visited.add(key);
      tracks.add(voxel, 1);
    }
    return {
      needs: 'steps',
      beginEvent: () => void (trackId = 0),
      steps(steps) {
        while (steps.next()) {
          // Each copy counts the track as if it had the grid to itself.
          const present = setup.volume.copies === 1 ? 0 : copyOf(setup.volume, steps);
          if (steps.trackId !== trackId || present !== copy) {
            if (steps.trackId !== trackId && visited.size > 0) visited.clear();
            trackId = steps.trackId;
            copy = present;
            isFromOutside = voxels.at(steps.birthX, steps.birthY, steps.birthZ) < 0;
          }
          if (!isFromOutside) continue;
          if (!needsCollision || !isNeutral(steps.particle)) voxels.along(steps, count);
          else if (!NO_COLLISION.includes(steps.process)) count(voxels.at(steps.postX, steps.postY, steps.postZ));
        }
      },
      save: () => file.write(voxels.geometry, tracks.sums()),
    };
  },
});
