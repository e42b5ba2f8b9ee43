// A solid that lies within at least one face of each of its groups, for the point and direction in `Local`. Polyhedra
// have quicker ways.
import { Solid } from '../../../packages/transport/src/engine/engine.layout';
import { greater, lesser } from '../numbers';
import { boxExcess } from './box';
import { cutAt, Cuts } from './cuts';
import { endsGroup, FACE_BYTES, faceExcess, faceValue } from './face';
import { addFaceCuts, aimRay, Ray } from './face-cuts';
import { polyhedronDistance, polyhedronExcess } from './polyhedron';
import { Local, Volume } from './volume';

function isWithinFaces(solid: Volume, x: f64, y: f64, z: f64): bool {
  let isInGroup = false;
  for (let face = solid.faces; face < solid.facesEnd; face += FACE_BYTES) {
    isInGroup = isInGroup || faceValue(face, x, y, z) <= 0;
    if (!endsGroup(face)) continue;
    if (!isInGroup) return false;
    isInGroup = false;
  }
  return true;
}

export function facedSolidContains(solid: Volume): bool {
  if (boxExcess(solid) > 0) return false;
  if (solid.solid == Solid.Polyhedron) return polyhedronExcess(solid) <= 0;
  return isWithinFaces(solid, Local.x, Local.y, Local.z);
}

/** The distance at which the ray leaves the side that it is said to be on; Infinity if it never enters. */
export function facedSolidDistance(solid: Volume, isInside: bool): f64 {
  if (solid.solid == Solid.Polyhedron) return polyhedronDistance(solid, isInside);
  aimRay();
  Cuts.count = 0;
  for (let face = solid.faces; face < solid.facesEnd; face += FACE_BYTES) addFaceCuts(solid, face);
  let from = Ray.start;
  for (let index = 0; index < Cuts.count; index++) {
    const middle = 0.5 * (from + cutAt(index));
    const x = Ray.x + middle * Local.directionX;
    const y = Ray.y + middle * Local.directionY;
    const z = Ray.z + middle * Local.directionZ;
    if (cutAt(index) > from && isWithinFaces(solid, x, y, z) != isInside) return from - Ray.start;
    from = cutAt(index);
  }
  return isInside ? from - Ray.start : Infinity;
}

function excessOverFaces(solid: Volume): f64 {
  let excess: f64 = -Infinity;
  let ofGroup: f64 = Infinity;
  for (let face = solid.faces; face < solid.facesEnd; face += FACE_BYTES) {
    ofGroup = lesser(ofGroup, faceExcess(face, Local.x, Local.y, Local.z));
    if (!endsGroup(face)) continue;
    excess = greater(excess, ofGroup);
    ofGroup = Infinity;
  }
  return excess;
}

/** A lower bound of the distance to the surface: positive outside, negative inside. */
export function facedSolidExcess(solid: Volume): f64 {
  const excess = solid.solid == Solid.Polyhedron ? polyhedronExcess(solid) : excessOverFaces(solid);
  return excess > 0 ? greater(excess, boxExcess(solid)) : excess;
}
