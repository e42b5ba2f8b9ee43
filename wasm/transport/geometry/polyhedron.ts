// A solid whose faces are planes, for the point and direction in `Local`. Each face is a group of its own, but for the
// last few, which may be the walls of a convex cavity.
import { greater, lesser } from '../numbers';
import { endsGroup, FACE_BYTES, linearPart, planeValue } from './face';
import { Local, Volume } from './volume';

/** A lower bound of the distance to the surface: positive outside, negative inside. */
export function polyhedronExcess(solid: Volume): f64 {
  let excess: f64 = -Infinity;
  let face = solid.faces;
  for (; face < solid.facesEnd && endsGroup(face); face += FACE_BYTES) {
    excess = greater(excess, planeValue(face, Local.x, Local.y, Local.z));
  }
  if (face == solid.facesEnd) return excess;
  let inCavity: f64 = Infinity;
  for (; face < solid.facesEnd; face += FACE_BYTES) {
    inCavity = lesser(inCavity, planeValue(face, Local.x, Local.y, Local.z));
  }
  return greater(excess, inCavity);
}

/** The distance at which the ray leaves the side that it is said to be on; Infinity if it never enters. */
export function polyhedronDistance(solid: Volume, isInside: bool): f64 {
  let entry: f64 = 0;
  let exit: f64 = Infinity;
  let face = solid.faces;
  for (; face < solid.facesEnd && endsGroup(face); face += FACE_BYTES) {
    const value = planeValue(face, Local.x, Local.y, Local.z);
    const slope = linearPart(face, Local.directionX, Local.directionY, Local.directionZ);
    if (slope > 0) exit = lesser(exit, -value / slope);
    else if (slope < 0) entry = greater(entry, -value / slope);
    else if (value > 0) exit = 0;
  }
  let cavityEntry: f64 = 0;
  let cavityExit: f64 = face < solid.facesEnd ? Infinity : 0;
  for (; face < solid.facesEnd; face += FACE_BYTES) {
    const value = planeValue(face, Local.x, Local.y, Local.z);
    const slope = linearPart(face, Local.directionX, Local.directionY, Local.directionZ);
    if (slope < 0) cavityExit = lesser(cavityExit, -value / slope);
    else if (slope > 0) cavityEntry = greater(cavityEntry, -value / slope);
    else if (value <= 0) cavityExit = 0;
  }
  if (isInside) return greater(0, cavityEntry < cavityExit ? lesser(exit, cavityEntry) : exit);
  if (cavityEntry <= entry) entry = greater(entry, cavityExit);
  return entry < exit ? entry : Infinity;
}
