// Which surface the track has just crossed, and its normal in the world's frame.
import { Past } from '../../../packages/kernel/src/steps/record.layout';
import { TetrahedronWord } from '../../../packages/transport/src/engine/engine.layout';
import { meshAt } from '../geometry/box-tree';
import { takeCopy } from '../geometry/copies';
import { locateNewTrack, Location, moveTrack, PAST_BOUNDARY_MM, updateMedium } from '../geometry/navigator';
import { findSolidNormal, findTetrahedronNormal, Normal } from '../geometry/normal';
import { Plane, squaredNormal } from '../geometry/plane';
import { solidContains } from '../geometry/solid';
import { labelOf, loadFaceOf, NO_TETRAHEDRON } from '../geometry/tetrahedra';
import { Local, localiseTrack, Volume, volumeAddress, volumeAt } from '../geometry/volume';
import { random } from '../random';
import { materialOf } from '../stepping/media';
import { Track } from '../track';
import { BEHIND } from './place';

/** Faces within this of the track meet at its place. */
const TOUCH_MM: f64 = 4 * PAST_BOUNDARY_MM;
/** Enough for a random walk to visit the few dozen tetrahedra around a vertex. */
const MOST_HOPS: i32 = 400;
/** The navigator shifts a track that runs along an edge, so the walk slowly widens its reach. */
const REACH_GROWTH: f64 = 1.03;
/** A ray that is flatter than this runs along a face, and has not crossed it. */
const LEAST_COSINE: f64 = 1e-9;

/** How far along the ray the nearest plane between voxels lies, on one axis. */
// @inline
function toPlaneMm(position: f64, direction: f64, half: f64, side: f64): f64 {
  const inVoxels = (position + half) / side;
  return abs(direction) < LEAST_COSINE ? Infinity : abs(((inVoxels - nearest(inVoxels)) * side) / direction);
}

function findVoxelNormal(image: Volume): void {
  localiseTrack(image);
  const x = toPlaneMm(Local.x, Local.directionX, image.halfX, image.voxelX);
  const y = toPlaneMm(Local.y, Local.directionY, image.halfY, image.voxelY);
  const z = toPlaneMm(Local.z, Local.directionZ, image.halfZ, image.voxelZ);
  Normal.x = <f64>(x <= y && x <= z);
  Normal.y = <f64>(y < x && y <= z);
  Normal.z = 1 - Normal.x - Normal.y;
}

/**
 * A ray through an edge or a vertex may pass between tetrahedra that do not own the face between the media. So this
 * goes round the track's place until it meets a face at which the medium changes.
 */
function findMeshNormal(volume: Volume, start: i32): void {
  const mesh = meshAt(volume.mesh);
  localiseTrack(volume);
  let tetrahedron = start;
  let reachMm = TOUCH_MM;
  for (let hop = 0; hop < MOST_HOPS; hop++) {
    const neighbours = mesh.cells + 4 * <usize>(TetrahedronWord.Count * tetrahedron + TetrahedronWord.Neighbours);
    let next = tetrahedron;
    let choices: f64 = 0;
    for (let face = 0; face < 4; face++) {
      if (abs(loadFaceOf(mesh, tetrahedron, face)) > reachMm) continue;
      const neighbour = load<i32>(neighbours + 4 * <usize>face);
      if (neighbour != NO_TETRAHEDRON && labelOf(mesh, neighbour) == labelOf(mesh, start)) {
        if (random() * ++choices < 1) next = neighbour;
        continue;
      }
      const inverse = 1 / Math.sqrt(squaredNormal());
      Normal.x = Plane.normalX * inverse;
      Normal.y = Plane.normalY * inverse;
      Normal.z = Plane.normalZ * inverse;
      const cosine = Normal.x * Local.directionX + Normal.y * Local.directionY + Normal.z * Local.directionZ;
      if (abs(cosine) > LEAST_COSINE) return;
    }
    tetrahedron = next;
    reachMm *= REACH_GROWTH;
  }
  findTetrahedronNormal(volume, start);
}

function isWithin(inner: usize, outer: usize): bool {
  while (inner != 0 && inner != outer) inner = volumeAt(inner).mother;
  return inner != 0;
}

/** The volume whose solid ended the step, in the frame of the right copy: one that was left, or else one entered. */
function ownerOfSurface(): Volume {
  const left = volumeAt(BEHIND.volume);
  const copy = volumeAt(Track.volume).copy;
  takeCopy(left, BEHIND.copy);
  if (!solidContains(left)) return left;
  // Where it protrudes from a volume around it, it ends at that one's surface.
  for (let border = left.borders; border < left.bordersEnd; border += 4) {
    const other = volumeAt(volumeAddress(load<i32>(border) >> 1));
    if ((load<i32>(border) & 1) != 0 && !solidContains(other)) return other;
  }
  let entered = volumeAt(Track.volume);
  takeCopy(entered, copy);
  while (entered.mother != 0 && !isWithin(BEHIND.volume, entered.mother)) entered = volumeAt(entered.mother);
  return entered;
}

function findNearestNormal(): void {
  let volume = volumeAt(Track.volume);
  if (Track.volume != BEHIND.volume || volume.copy != BEHIND.copy) {
    volume = ownerOfSurface();
    findSolidNormal(volume);
  } else if (volume.labels != 0) findVoxelNormal(volume);
  else findMeshNormal(volume, Location.tetrahedron == NO_TETRAHEDRON ? BEHIND.tetrahedron : Location.tetrahedron);
  if (!volume.isRotated) return;
  const x = Normal.x;
  const y = Normal.y;
  const z = Normal.z;
  Normal.x = x * volume.axis1X + y * volume.axis2X + z * volume.axis3X;
  Normal.y = x * volume.axis1Y + y * volume.axis2Y + z * volume.axis3Y;
  Normal.z = x * volume.axis1Z + y * volume.axis2Z + z * volume.axis3Z;
}

/** Takes the track back through the face of `Normal`. True if that brings it into the material that it came from. */
function backsOut(): bool {
  const cosine = Normal.x * Track.directionX + Normal.y * Track.directionY + Normal.z * Track.directionZ;
  const backMm = -copysign<f64>(TOUCH_MM, cosine);
  Track.x += backMm * Normal.x;
  Track.y += backMm * Normal.y;
  Track.z += backMm * Normal.z;
  moveTrack(-PAST_BOUNDARY_MM);
  locateNewTrack();
  if (Track.volume == 0) return true;
  updateMedium();
  return materialOf(Location.medium) == materialOf(BEHIND.medium);
}

/** Sets `Normal`, which may point either way, for a track that has come from `BEHIND`. It leaves the track anywhere. */
export function findCrossedNormal(): void {
  findNearestNormal();
  // Scattered light all but never meets an edge, but a beam is often aimed at one: at the seam between two boxes or
  // voxels, say. Of the up to three faces there, the one that counts has the earlier material behind it.
  if (Track.past & Past.Scattered) return;
  for (let tries = 0; tries < 2 && !backsOut(); tries++) findNearestNormal();
}
