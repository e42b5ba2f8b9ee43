// Finds the boundary ahead. Most short steps are spared the search by a sphere around the track that is known to be clear.
import { Demand } from '../../../packages/kernel/src/steps/record.layout';
import { distanceToBoundary, distanceToVoxelBoundary, passFacesWithin, safetyMm } from '../geometry/navigator';
import { Volume } from '../geometry/volume';
import { lesser } from '../numbers';

/** No surface of a volume or a tetrahedron is nearer than this. */
let knownSafetyMm: f64 = 0;

// @inline
export function forgetSafety(): void {
  knownSafetyMm = 0;
}

// @inline
export function spendSafety(lengthMm: f64): void {
  knownSafetyMm -= lengthMm;
}

// @inline
export function isClearFor(lengthMm: f64): bool {
  if (lengthMm < knownSafetyMm) return true;
  knownSafetyMm = safetyMm();
  return lengthMm < knownSafetyMm;
}

/** The distance to the boundary ahead, of a volume or a medium. If that is beyond `limitMm`, some distance that is too. */
// @inline
export function boundaryWithin(volume: Volume, limitMm: f64): f64 {
  if (volume.labels == 0) return isClearFor(limitMm) ? Infinity : distanceToBoundary(limitMm);
  const toVoxelMm = distanceToVoxelBoundary(volume, limitMm, (volume.demand & Demand.VoxelSteps) != 0);
  if (!volume.hasGuests || isClearFor(lesser(limitMm, toVoxelMm))) return toVoxelMm;
  return lesser(toVoxelMm, distanceToBoundary(limitMm));
}

/** The same for a track that then flies the whole of `lengthMm`, or to the boundary, and keeps no safety. */
// @inline
export function boundaryOnFlight(volume: Volume, lengthMm: f64): f64 {
  const stopsAtEveryFace = (volume.demand & Demand.VoxelSteps) != 0;
  if (volume.labels == 0) {
    if (volume.mesh != 0 && !stopsAtEveryFace) passFacesWithin(volume, lengthMm);
    return distanceToBoundary(lengthMm);
  }
  const toVoxelMm = distanceToVoxelBoundary(volume, lengthMm, stopsAtEveryFace);
  return volume.hasGuests ? lesser(toVoxelMm, distanceToBoundary(lengthMm)) : toVoxelMm;
}
