// A mesh of tetrahedra, for the point and direction in `Local`. Both owners of a face take its vertices in the same
// order, so they compute the same plane to the last bit, and no point falls between them.
import { TetrahedronWord } from '../../../packages/transport/src/engine/engine.layout';
import { greater, lesser } from '../numbers';
import {
  beginSearch,
  cellOfLeaf,
  cellsIn,
  cornerOf,
  firstChild,
  IndexedMesh,
  nextBox,
  NODE_BYTES,
  postponeChildren,
  squaredDistanceToBox,
} from './box-tree';
import { alongNormal, depthUnder, loadPlane, Plane, squaredNormal } from './plane';
import { Local } from './volume';

export const NO_TETRAHEDRON: i32 = -1;
/** Around an edge, rounding can put a point a little outside all tetrahedra. */
const ROUNDING_MM: f64 = 1e-10;

export class Exit {
  /** What lies past the face that `tetrahedronDistance` found. */
  static neighbour: i32 = NO_TETRAHEDRON;
}

// @inline
function recordOf(mesh: IndexedMesh, tetrahedron: i32): usize {
  return mesh.cells + 4 * TetrahedronWord.Count * <usize>tetrahedron;
}

// @inline
export function labelOf(mesh: IndexedMesh, tetrahedron: i32): i32 {
  return load<i32>(recordOf(mesh, tetrahedron) + 4 * TetrahedronWord.Traits) >> 1;
}

/** Loads the plane of the face that lacks one corner, and returns the address of a vertex of it. */
// @inline
function loadFace(mesh: IndexedMesh, record: usize, face: i32): usize {
  const vertex = cornerOf(mesh, record, <i32>(face == 0));
  loadPlane(vertex, cornerOf(mesh, record, 1 + <i32>(face <= 1)), cornerOf(mesh, record, 2 + <i32>(face <= 2)));
  return vertex;
}

/** 1 if the normal of a loaded face points out, and else -1. */
// @inline
function senseOf(record: usize, face: i32): f64 {
  const isReversed = (load<i32>(record + 4 * TetrahedronWord.Traits) ^ face) & 1;
  return 1 - 2 * <f64>isReversed;
}

// @inline
function depthAt(mesh: IndexedMesh, record: usize, face: i32): f64 {
  const depth = depthUnder(loadFace(mesh, record, face));
  return (senseOf(record, face) * depth) / Math.sqrt(squaredNormal());
}

/** Loads a face's plane with the normal outwards, and returns the depth under it. */
export function loadFaceOf(mesh: IndexedMesh, tetrahedron: i32, face: i32): f64 {
  const record = recordOf(mesh, tetrahedron);
  const depthMm = depthAt(mesh, record, face);
  Plane.normalX *= senseOf(record, face);
  Plane.normalY *= senseOf(record, face);
  Plane.normalZ *= senseOf(record, face);
  return depthMm;
}

/** The distance to the nearest face; negative outside. */
export function depthInTetrahedron(mesh: IndexedMesh, tetrahedron: i32): f64 {
  const record = recordOf(mesh, tetrahedron);
  return lesser(
    lesser(depthAt(mesh, record, 0), depthAt(mesh, record, 1)),
    lesser(depthAt(mesh, record, 2), depthAt(mesh, record, 3)),
  );
}

// @inline
function exitAt(mesh: IndexedMesh, record: usize, face: i32): f64 {
  const depth = depthUnder(loadFace(mesh, record, face));
  const approach = alongNormal(Local.directionX, Local.directionY, Local.directionZ);
  return select<f64>(depth / approach, Infinity, senseOf(record, face) * approach > 0);
}

/** Where the ray's line leaves a tetrahedron: negative if that is behind. */
export function tetrahedronDistance(mesh: IndexedMesh, tetrahedron: i32): f64 {
  const record = recordOf(mesh, tetrahedron);
  const exit0 = exitAt(mesh, record, 0);
  const exit1 = exitAt(mesh, record, 1);
  const exit2 = exitAt(mesh, record, 2);
  const exit3 = exitAt(mesh, record, 3);
  const ofFirstTwo = lesser(exit0, exit1);
  const ofLastTwo = lesser(exit2, exit3);
  const face = select<i32>(<i32>(exit1 < exit0), 2 + <i32>(exit3 < exit2), ofFirstTwo <= ofLastTwo);
  Exit.neighbour = load<i32>(record + 4 * <usize>(TetrahedronWord.Neighbours + face));
  return lesser(ofFirstTwo, ofLastTwo);
}

/** Follows the ray from `start` for up to `limitMm`, as long as the label stays, and returns the last tetrahedron. */
export function lastOfSameLabel(mesh: IndexedMesh, start: i32, limitMm: f64): i32 {
  const label = labelOf(mesh, start);
  let current = start;
  let exitMm = greater(0, tetrahedronDistance(mesh, start));
  while (exitMm < limitMm && Exit.neighbour >= 0 && labelOf(mesh, Exit.neighbour) == label) {
    const next = Exit.neighbour;
    const nextExitMm = tetrahedronDistance(mesh, next);
    // Without headway, at an edge or along a face, the walk could go round for ever.
    if (nextExitMm <= exitMm) break;
    current = next;
    exitMm = nextExitMm;
  }
  return current;
}

export function tetrahedronContaining(mesh: IndexedMesh): i32 {
  let found = NO_TETRAHEDRON;
  let deepestMm = -ROUNDING_MM;
  beginSearch(mesh, squaredDistanceToBox(mesh.nodes));
  for (let node = nextBox(f64.MIN_VALUE); node != 0 && deepestMm <= 0; node = nextBox(f64.MIN_VALUE)) {
    if (cellsIn(node) == 0) {
      const child = firstChild(mesh, node);
      postponeChildren(child, squaredDistanceToBox(child), squaredDistanceToBox(child + NODE_BYTES), f64.MIN_VALUE);
    }
    for (let at = 0; at < cellsIn(node) && deepestMm <= 0; at++) {
      const tetrahedron = cellOfLeaf(mesh, node, at);
      const depthMm = depthInTetrahedron(mesh, tetrahedron);
      // A ray that has just left at a grazing angle is still within rounding of the face, and must not be taken back.
      if (depthMm <= deepestMm || (depthMm <= 0 && tetrahedronDistance(mesh, tetrahedron) <= 0)) continue;
      deepestMm = depthMm;
      found = tetrahedron;
    }
  }
  return found;
}
