// How near a surface of triangles comes to the point in `Local`.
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
  Search,
  squaredDistanceToBox,
} from './box-tree';
import { alongNormal, depthUnder, loadPlane, loadTriangle, squaredNormal } from './plane';
import { Local } from './volume';

/** The point lies over the triangle, as far as its edges have been asked. */
let isOverTriangle: bool = false;
/** Of the triangles that the last search has measured. */
let nearestTriangle: usize = 0;

function squaredDistanceToEdge(from: usize, to: usize): f64 {
  const x = Local.x - load<f64>(from);
  const y = Local.y - load<f64>(from, 8);
  const z = Local.z - load<f64>(from, 16);
  const edgeX = load<f64>(to) - load<f64>(from);
  const edgeY = load<f64>(to, 8) - load<f64>(from, 8);
  const edgeZ = load<f64>(to, 16) - load<f64>(from, 16);
  if (alongNormal(edgeY * z - edgeZ * y, edgeZ * x - edgeX * z, edgeX * y - edgeY * x) <= 0) isOverTriangle = false;
  const along = (x * edgeX + y * edgeY + z * edgeZ) / (edgeX * edgeX + edgeY * edgeY + edgeZ * edgeZ);
  const share = lesser(1, greater(0, along));
  const offX = x - share * edgeX;
  const offY = y - share * edgeY;
  const offZ = z - share * edgeZ;
  return offX * offX + offY * offY + offZ * offZ;
}

/** The square of the distance to a triangle, or `limit` if that is less. */
// @inline
function nearerOf(limit: f64, a: usize, b: usize, c: usize): f64 {
  loadPlane(a, b, c);
  const depth = depthUnder(a);
  const toPlane = (depth * depth) / squaredNormal();
  if (toPlane >= limit) return limit;
  isOverTriangle = true;
  const toEdge = lesser(lesser(squaredDistanceToEdge(a, b), squaredDistanceToEdge(b, c)), squaredDistanceToEdge(c, a));
  return isOverTriangle ? toPlane : lesser(limit, toEdge);
}

// @inline
function squaredDiagonal(node: usize): f64 {
  const x = highOf(node, 0) - lowOf(node, 0);
  const y = highOf(node, 1) - lowOf(node, 1);
  const z = highOf(node, 2) - lowOf(node, 2);
  return x * x + y * y + z * z;
}

/**
 * At most the distance to the surface, and at least a third of it. A box that is half its diagonal away stands for
 * all that is in it; the exact distance from the middle of a ball would take every triangle.
 */
export function surfaceSafety(surface: IndexedMesh): f64 {
  let nearest: f64 = Infinity;
  beginSearch(surface, squaredDistanceToBox(surface.nodes));
  for (let node = nextBox(nearest); node != 0; node = nextBox(nearest)) {
    if (4 * Search.distance >= squaredDiagonal(node)) nearest = Search.distance;
    else if (cellsIn(node) == 0) {
      const child = firstChild(surface, node);
      postponeChildren(child, squaredDistanceToBox(child), squaredDistanceToBox(child + NODE_BYTES), nearest);
    } else {
      for (let at = 0; at < cellsIn(node); at++) {
        const cell = surface.cells + 12 * <usize>cellOfLeaf(surface, node, at);
        const before = nearest;
        nearest = nearerOf(nearest, cornerOf(surface, cell, 0), cornerOf(surface, cell, 1), cornerOf(surface, cell, 2));
        if (nearest < before) nearestTriangle = cell;
      }
    }
  }
  return Math.sqrt(nearest);
}

/** For a point on the surface: loads the plane of its triangle. */
export function loadNearestTriangle(surface: IndexedMesh): void {
  nearestTriangle = surface.cells;
  surfaceSafety(surface);
  loadTriangle(surface, nearestTriangle);
}
