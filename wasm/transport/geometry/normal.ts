// Outward normals, in a volume's own frame, where the track is on its surface or has just crossed it. At an edge it is
// that of the face that is nearest along the track's direction, so a track that runs along a side gets the end's.
import { Solid } from '../../../packages/transport/src/engine/engine.layout';
import { greater } from '../numbers';
import { meshAt } from './box-tree';
import { endsGroup, FACE_BYTES, faceExcess, Gradient, lengthOf, loadGradient } from './face';
import { Plane } from './plane';
import { loadCrossedTriangle } from './surface-ray';
import { loadNearestTriangle } from './surface-safety';
import { loadFaceOf } from './tetrahedra';
import { Local, localiseTrack, Volume } from './volume';

/** With these, a face that the track runs along counts as a nanometre away. */
const ROUNDING_MM: f64 = 1e-12;
const LEAST_COSINE: f64 = 1e-6;

/** A unit vector. */
export class Normal {
  static x: f64 = 0;
  static y: f64 = 0;
  static z: f64 = 1;
}

/** Along the track, to the face whose normal is in `Normal`. */
let nearestMm: f64 = 0;

/** Takes a face's normal, of any length, if the face is the nearest so far. */
function offer(excess: f64, x: f64, y: f64, z: f64): void {
  const length = Math.sqrt(x * x + y * y + z * z);
  const cosine = abs(x * Local.directionX + y * Local.directionY + z * Local.directionZ) / length;
  const distanceMm = (abs(excess) + ROUNDING_MM) / greater(cosine, LEAST_COSINE);
  if (!(distanceMm < nearestMm && length > 0)) return;
  nearestMm = distanceMm;
  Normal.x = x / length;
  Normal.y = y / length;
  Normal.z = z / length;
}

function offerAzimuth(solid: Volume): void {
  if (solid.deltaPhi >= 2 * Math.PI) return;
  const beforeStart = solid.phiStartSin * Local.x - solid.phiStartCos * Local.y;
  const pastEnd = solid.phiEndCos * Local.y - solid.phiEndSin * Local.x;
  if (beforeStart > pastEnd == solid.deltaPhi <= Math.PI) offer(beforeStart, solid.phiStartSin, -solid.phiStartCos, 0);
  else offer(pastEnd, -solid.phiEndSin, solid.phiEndCos, 0);
}

/** The surface outwards r + upwards z = offset, where r is the distance from the z axis. */
function offerCone(outwards: f64, upwards: f64, offset: f64): void {
  const across = lengthOf(Local.x, Local.y);
  const excess = (outwards * across + upwards * Local.z - offset) / lengthOf(outwards, upwards);
  if (across == 0) offer(excess, 0, 0, upwards);
  else offer(excess, outwards * Local.x, outwards * Local.y, upwards * across);
}

function offerRoundSolid(solid: Volume): void {
  if (solid.solid == Solid.Sphere) {
    const radius = lengthOf(lengthOf(Local.x, Local.y), Local.z);
    const startCos = solid.thetaStartCos;
    const endCos = solid.thetaEndCos;
    offer(radius - solid.outerRadius, Local.x, Local.y, Local.z);
    if (solid.innerRadius > 0) offer(solid.innerRadius - radius, -Local.x, -Local.y, -Local.z);
    if (startCos < 1) offerCone(-startCos, Math.sqrt(1 - startCos * startCos), 0);
    if (endCos > -1) offerCone(endCos, -Math.sqrt(1 - endCos * endCos), 0);
  } else {
    offer(abs(Local.z) - solid.halfZ, 0, 0, Local.z);
    offerCone(1, -solid.outerSlope, solid.outerRadius);
    if (solid.innerRadius > 0) offerCone(-1, solid.innerSlope, -solid.innerRadius);
  }
  offerAzimuth(solid);
}

/** Of each group, the face that the point is deepest within bounds the solid. */
function offerFaces(solid: Volume): void {
  let deepest: usize = 0;
  let leastExcess: f64 = Infinity;
  for (let face = solid.faces; face < solid.facesEnd; face += FACE_BYTES) {
    const excess = faceExcess(face, Local.x, Local.y, Local.z);
    if (excess < leastExcess) {
      leastExcess = excess;
      deepest = face;
    }
    if (!endsGroup(face)) continue;
    loadGradient(deepest, Local.x, Local.y, Local.z);
    offer(leastExcess, Gradient.x, Gradient.y, Gradient.z);
    leastExcess = Infinity;
  }
}

// @inline
function beginNormal(volume: Volume): void {
  localiseTrack(volume);
  nearestMm = Infinity;
}

/** Of a tessellated solid's facets, or of the hull of a mesh of tetrahedra. */
export function findSurfaceNormal(volume: Volume): void {
  beginNormal(volume);
  if (!loadCrossedTriangle(meshAt(volume.surface))) loadNearestTriangle(meshAt(volume.surface));
  offer(0, Plane.normalX, Plane.normalY, Plane.normalZ);
}

/** Of the volume's outer surface. An image and a mesh of tetrahedra have that of their box. */
export function findSolidNormal(volume: Volume): void {
  beginNormal(volume);
  if (volume.solid == Solid.Box) {
    offer(abs(Local.x) - volume.halfX, Local.x, 0, 0);
    offer(abs(Local.y) - volume.halfY, 0, Local.y, 0);
    offer(abs(Local.z) - volume.halfZ, 0, 0, Local.z);
  } else if (volume.solid == Solid.Tessellated) findSurfaceNormal(volume);
  else if (volume.faces != 0) offerFaces(volume);
  else offerRoundSolid(volume);
}

/** Of one tetrahedron of the volume's mesh. */
export function findTetrahedronNormal(volume: Volume, tetrahedron: i32): void {
  beginNormal(volume);
  for (let face = 0; face < 4; face++) {
    const depthMm = loadFaceOf(meshAt(volume.mesh), tetrahedron, face);
    offer(depthMm, Plane.normalX, Plane.normalY, Plane.normalZ);
  }
}
