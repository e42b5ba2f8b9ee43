// The outer surface of a volume of any shape, as seen from the track.
import { Solid } from '../../../packages/transport/src/engine/engine.layout';
import { Track } from '../track';
import { boxDistanceIn, boxDistanceOut, boxExcess } from './box';
import { meshAt } from './box-tree';
import { facedSolidContains, facedSolidDistance, facedSolidExcess } from './faced-solid';
import { roundSolidContains, roundSolidDistance, roundSolidExcess } from './round-solid';
import { surfaceContains, surfaceDistance } from './surface-ray';
import { surfaceSafety } from './surface-safety';
import { Local, localisePoint, localiseTrack, Volume } from './volume';

function tessellatedContains(volume: Volume): bool {
  localiseTrack(volume);
  return surfaceContains(meshAt(volume.surface));
}

// @inline
export function solidContains(volume: Volume): bool {
  localisePoint(volume, Track.x, Track.y, Track.z);
  if (volume.solid == Solid.Box) return boxExcess(volume) <= 0;
  if (volume.solid == Solid.Tessellated) return tessellatedContains(volume);
  return volume.faces == 0 ? roundSolidContains(volume, Local.x, Local.y, Local.z) : facedSolidContains(volume);
}

// @inline
function shapedDistance(volume: Volume, isInside: bool): f64 {
  if (volume.solid == Solid.Tessellated) return surfaceDistance(meshAt(volume.surface), isInside);
  return volume.faces == 0 ? roundSolidDistance(volume, isInside) : facedSolidDistance(volume, isInside);
}

/** Leaves the volume's ray in `Local`. */
// @inline
export function solidDistanceOut(volume: Volume): f64 {
  localiseTrack(volume);
  return volume.solid == Solid.Box ? boxDistanceOut(volume) : shapedDistance(volume, true);
}

/** Exact up to `limitMm`, and past that some distance that is past it too. */
// @inline
export function solidDistanceIn(volume: Volume, limitMm: f64): f64 {
  localiseTrack(volume);
  const toBoxMm = boxDistanceIn(volume);
  return toBoxMm < limitMm && volume.solid != Solid.Box ? shapedDistance(volume, false) : toBoxMm;
}

/** A lower bound of the distance to the surface, from the side that the track is said to be on. It may be negative. */
// @inline
export function solidSafety(volume: Volume, isInside: bool): f64 {
  localisePoint(volume, Track.x, Track.y, Track.z);
  if (volume.solid == Solid.Tessellated) return surfaceSafety(meshAt(volume.surface));
  let excess: f64;
  if (volume.solid == Solid.Box) excess = boxExcess(volume);
  else excess = volume.faces == 0 ? roundSolidExcess(volume) : facedSolidExcess(volume);
  return isInside ? -excess : excess;
}
