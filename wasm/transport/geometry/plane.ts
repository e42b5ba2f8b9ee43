import { cornerOf, IndexedMesh } from './box-tree';
import { Local } from './volume';

/** The plane that `loadPlane` was last given, with a normal of twice the triangle's area. */
export class Plane {
  static normalX: f64 = 0;
  static normalY: f64 = 0;
  static normalZ: f64 = 0;
}

/** Takes the addresses of three vertices. The normal points to the side from which they run anticlockwise. */
// @inline
export function loadPlane(a: usize, b: usize, c: usize): void {
  const firstX = load<f64>(b) - load<f64>(a);
  const firstY = load<f64>(b, 8) - load<f64>(a, 8);
  const firstZ = load<f64>(b, 16) - load<f64>(a, 16);
  const secondX = load<f64>(c) - load<f64>(a);
  const secondY = load<f64>(c, 8) - load<f64>(a, 8);
  const secondZ = load<f64>(c, 16) - load<f64>(a, 16);
  Plane.normalX = firstY * secondZ - firstZ * secondY;
  Plane.normalY = firstZ * secondX - firstX * secondZ;
  Plane.normalZ = firstX * secondY - firstY * secondX;
}

export function loadTriangle(surface: IndexedMesh, triangle: usize): void {
  loadPlane(cornerOf(surface, triangle, 0), cornerOf(surface, triangle, 1), cornerOf(surface, triangle, 2));
}

// @inline
export function alongNormal(x: f64, y: f64, z: f64): f64 {
  return Plane.normalX * x + Plane.normalY * y + Plane.normalZ * z;
}

// @inline
export function squaredNormal(): f64 {
  return alongNormal(Plane.normalX, Plane.normalY, Plane.normalZ);
}

/** How far the point in `Local` lies under the plane through `vertex`, times the length of the normal. */
// @inline
export function depthUnder(vertex: usize): f64 {
  return alongNormal(load<f64>(vertex) - Local.x, load<f64>(vertex, 8) - Local.y, load<f64>(vertex, 16) - Local.z);
}
