import { SourceHeader, Start } from '../../../packages/transport/src/sources/source.layout';
import { Track } from '../track';
import { field } from './table';

/** As far past the surface as a track is put after any boundary. */
const PAST_SURFACE_MM: f64 = 1e-8;

let entryMm: f64 = 0;
let exitMm: f64 = 0;

/** Narrows the stretch of the ray that is in the world to where it is between two of its faces. */
function clip(position: f64, direction: f64, halfMm: f64): void {
  if (direction == 0) {
    if (abs(position) > halfMm) exitMm = -1;
    return;
  }
  const faceMm = copysign<f64>(halfMm, direction);
  entryMm = max<f64>(entryMm, (-faceMm - position) / direction);
  exitMm = min<f64>(exitMm, (faceMm - position) / direction);
}

/**
 * Carries a primary that starts outside the world to where it flies in, as through a vacuum. One from further away than
 * the world is long most likely has a wrong unit, and is lost. Returns a `Start`.
 */
export function enterWorld(table: usize): i32 {
  const halfXMm = field(table, SourceHeader.WorldHalfMm);
  const halfYMm = field(table, SourceHeader.WorldHalfMm + 1);
  const halfZMm = field(table, SourceHeader.WorldHalfMm + 2);
  if (abs(Track.x) <= halfXMm && abs(Track.y) <= halfYMm && abs(Track.z) <= halfZMm) return Start.Inside;
  const outsideMm = max(abs(Track.x) - halfXMm, max(abs(Track.y) - halfYMm, abs(Track.z) - halfZMm));
  if (outsideMm > 2 * max(halfXMm, max(halfYMm, halfZMm))) return Start.Lost;
  entryMm = 0;
  exitMm = Infinity;
  clip(Track.x, Track.directionX, halfXMm);
  clip(Track.y, Track.directionY, halfYMm);
  clip(Track.z, Track.directionZ, halfZMm);
  const lengthMm = entryMm + PAST_SURFACE_MM;
  if (Track.energyMeV == 0 || !(lengthMm < exitMm)) return Start.Lost;
  Track.x += lengthMm * Track.directionX;
  Track.y += lengthMm * Track.directionY;
  Track.z += lengthMm * Track.directionZ;
  return Start.Carried;
}
