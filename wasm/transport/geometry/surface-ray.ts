// The ray in `Local` against a closed surface of triangles. Space is sheared so that the ray runs along an axis (Woop,
// Benthin and Wald, J. Comput. Graph. Tech. 2, 65), and the side on which it passes each edge is then decided exactly.
// So a ray through an edge or a vertex crosses the surface just once there, or as often inwards as outwards.
import { greater, lesser } from '../numbers';
import {
  beginSearch,
  cellOfLeaf,
  cellsIn,
  cornerOf,
  firstChild,
  highOf,
  IndexedMesh,
  lowOf,
  nextBox,
  NODE_BYTES,
  postponeChildren,
  squaredDistanceToBox,
} from './box-tree';
import { loadTriangle } from './plane';
import { Local } from './volume';

/** Stands in for zero where only a sign matters. */
const INFINITESIMAL: f64 = 1e-200;
/** 2^27 + 1, which splits a float into halves whose products are exact (Dekker, Numer. Math. 18, 224). */
const SPLITTER: f64 = 134217729;
/** Several times as far as a track is put past a boundary. */
const LOOK_BACK_MM: f64 = 4e-8;
/** The ray's start, and then its direction, so that an axis can be picked by its offset. */
const RAY: usize = memory.data(48, 8);

// Byte offsets of the axis nearest to the ray, and of the two after it.
let along: usize = 0;
let first: usize = 0;
let second: usize = 0;
let firstShear: f64 = 0;
let secondShear: f64 = 0;
let inverseX: f64 = 0;
let inverseY: f64 = 0;
let inverseZ: f64 = 0;

// What the last cast found.
let nearestMm: f64 = 0;
let nearestTriangle: usize = 0;
let isNearestExit: bool = false;
let exitsLessEntries: i32 = 0;

// @inline
function inverseOf(direction: f64): f64 {
  return 1 / copysign<f64>(greater(abs(direction), INFINITESIMAL), direction);
}

function aim(): void {
  const x = Local.directionX;
  const y = Local.directionY;
  const z = Local.directionZ;
  store<f64>(RAY, Local.x);
  store<f64>(RAY, Local.y, 8);
  store<f64>(RAY, Local.z, 16);
  store<f64>(RAY, x, 24);
  store<f64>(RAY, y, 32);
  store<f64>(RAY, z, 40);
  along = abs(z) >= greater(abs(x), abs(y)) ? 16 : abs(y) >= abs(x) ? 8 : 0;
  first = (along + 8) % 24;
  second = (along + 16) % 24;
  firstShear = load<f64>(RAY + first, 24) / load<f64>(RAY + along, 24);
  secondShear = load<f64>(RAY + second, 24) / load<f64>(RAY + along, 24);
  inverseX = inverseOf(x);
  inverseY = inverseOf(y);
  inverseZ = inverseOf(z);
}

/** Infinity if the ray misses. */
// @inline
function distanceToBox(node: usize): f64 {
  const lowX = (lowOf(node, 0) - Local.x) * inverseX;
  const lowY = (lowOf(node, 1) - Local.y) * inverseY;
  const lowZ = (lowOf(node, 2) - Local.z) * inverseZ;
  const highX = (highOf(node, 0) - Local.x) * inverseX;
  const highY = (highOf(node, 1) - Local.y) * inverseY;
  const highZ = (highOf(node, 2) - Local.z) * inverseZ;
  const entry = greater(greater(lesser(lowX, highX), lesser(lowY, highY)), greater(lesser(lowZ, highZ), 0));
  const exit = lesser(lesser(greater(lowX, highX), greater(lowY, highY)), greater(lowZ, highZ));
  return entry <= exit ? entry : Infinity;
}

/** What rounding takes from a product. */
function productError(a: f64, b: f64): f64 {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** A ray that meets an edge exactly is taken to pass an infinitesimal way off, the same for every edge. */
function sideOfCloseEdge(fromU: f64, fromV: f64, toU: f64, toV: f64): f64 {
  const remainder = productError(fromU, toV) - productError(fromV, toU);
  if (remainder != 0) return remainder;
  const side = fromV != toV ? fromV - toV : toU - fromU;
  return side == 0 ? 0 : copysign<f64>(INFINITESIMAL, side);
}

/** Twice the signed area between the ray and an edge, as seen along the ray. Its sign is exact. */
// @inline
function sideOfEdge(fromU: f64, fromV: f64, toU: f64, toV: f64): f64 {
  const area = fromU * toV - fromV * toU;
  return area != 0 ? area : sideOfCloseEdge(fromU, fromV, toU, toV);
}

// @inline
function offsetOf(vertex: usize, axis: usize): f64 {
  return load<f64>(vertex + axis) - load<f64>(RAY + axis);
}

// @inline
function meetTriangle(surface: IndexedMesh, triangle: usize): void {
  const a = cornerOf(surface, triangle, 0);
  const b = cornerOf(surface, triangle, 1);
  const c = cornerOf(surface, triangle, 2);
  const aAhead = offsetOf(a, along);
  const bAhead = offsetOf(b, along);
  const cAhead = offsetOf(c, along);
  const aU = offsetOf(a, first) - firstShear * aAhead;
  const aV = offsetOf(a, second) - secondShear * aAhead;
  const bU = offsetOf(b, first) - firstShear * bAhead;
  const bV = offsetOf(b, second) - secondShear * bAhead;
  const cU = offsetOf(c, first) - firstShear * cAhead;
  const cV = offsetOf(c, second) - secondShear * cAhead;
  const aWeight = sideOfEdge(bU, bV, cU, cV);
  const bWeight = sideOfEdge(cU, cV, aU, aV);
  const cWeight = sideOfEdge(aU, aV, bU, bV);
  if (lesser(lesser(aWeight, bWeight), cWeight) > 0 || greater(greater(aWeight, bWeight), cWeight) < 0) {
    const facing = (aWeight + bWeight + cWeight) * load<f64>(RAY + along, 24);
    const distance = (aWeight * aAhead + bWeight * bAhead + cWeight * cAhead) / facing;
    if (distance > 0) {
      exitsLessEntries += facing > 0 ? 1 : -1;
      if (distance < nearestMm) {
        nearestMm = distance;
        nearestTriangle = triangle;
        isNearestExit = facing > 0;
      }
    }
  }
}

/** Finds the nearest crossing, and counts them all if asked to. */
function cast(surface: IndexedMesh, countsAll: bool): void {
  aim();
  nearestMm = Infinity;
  isNearestExit = false;
  exitsLessEntries = 0;
  let limitMm: f64 = Infinity;
  beginSearch(surface, distanceToBox(surface.nodes));
  for (let node = nextBox(limitMm); node != 0; node = nextBox(limitMm)) {
    if (cellsIn(node) == 0) {
      const child = firstChild(surface, node);
      postponeChildren(child, distanceToBox(child), distanceToBox(child + NODE_BYTES), limitMm);
    }
    for (let at = 0; at < cellsIn(node); at++) {
      meetTriangle(surface, surface.cells + 12 * <usize>cellOfLeaf(surface, node, at));
    }
    if (!countsAll) limitMm = nearestMm;
  }
}

/** Judged along the track's own direction, so that a track in the plane of a facet finds the way out that this implies. */
export function surfaceContains(surface: IndexedMesh): bool {
  if (squaredDistanceToBox(surface.nodes) > 0) return false;
  cast(surface, true);
  return exitsLessEntries > 0;
}

/** The distance to the next facet; Infinity if there is none, and 0 if the track is not on the side that it is said to be. */
export function surfaceDistance(surface: IndexedMesh, isInside: bool): f64 {
  cast(surface, false);
  const distance = nearestMm;
  return isNearestExit == isInside || surfaceContains(surface) == isInside ? distance : 0;
}

/** Loads the plane of the triangle that the ray has just crossed, if there is one. Moves the point back a little. */
export function loadCrossedTriangle(surface: IndexedMesh): bool {
  Local.x -= LOOK_BACK_MM * Local.directionX;
  Local.y -= LOOK_BACK_MM * Local.directionY;
  Local.z -= LOOK_BACK_MM * Local.directionZ;
  cast(surface, false);
  if (nearestMm > 2 * LOOK_BACK_MM) return false;
  loadTriangle(surface, nearestTriangle);
  return true;
}
