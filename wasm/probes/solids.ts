// Asks about volume 0, from the track.
export { reserve } from './common';
export * from '../transport/geometry/define';
import { findSolidNormal, findTetrahedronNormal, Normal } from '../transport/geometry/normal';
import { solidContains, solidDistanceIn, solidDistanceOut, solidSafety } from '../transport/geometry/solid';
import { Volume, volumeAddress, volumeAt } from '../transport/geometry/volume';
import { Track } from '../transport/track';

function solid(): Volume {
  return volumeAt(volumeAddress(0));
}

export function aim(x: f64, y: f64, z: f64, directionX: f64, directionY: f64, directionZ: f64): void {
  Track.x = x;
  Track.y = y;
  Track.z = z;
  Track.directionX = directionX;
  Track.directionY = directionY;
  Track.directionZ = directionZ;
}

export function contains(): bool {
  return solidContains(solid());
}

export function distance(): f64 {
  return contains() ? solidDistanceOut(solid()) : solidDistanceIn(solid(), Infinity);
}

export function safety(): f64 {
  return solidSafety(solid(), contains());
}

/** Of a tetrahedron, or with -1 of the solid. */
export function normal(axis: i32, tetrahedron: i32): f64 {
  if (tetrahedron < 0) findSolidNormal(solid());
  else findTetrahedronNormal(solid(), tetrahedron);
  return axis == 0 ? Normal.x : axis == 1 ? Normal.y : Normal.z;
}
