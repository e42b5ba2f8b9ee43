import type { SceneVolume, Vector3 } from '@postern/sdk';

export type Frame = SceneVolume['frame'];
export type Matrix3 = Frame['rotation'];

export const dot = (a: Vector3, b: Vector3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const scaled = ([x, y, z]: Vector3, factor: number): Vector3 => [factor * x, factor * y, factor * z];

/** a + factor b. */
export function along(a: Vector3, b: Vector3, factor: number): Vector3 {
  return [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]];
}

export const difference = (a: Vector3, b: Vector3): Vector3 => along(a, b, -1);

export const unit = (a: Vector3): Vector3 => scaled(a, 1 / Math.sqrt(dot(a, a)));

export function cross([ax, ay, az]: Vector3, [bx, by, bz]: Vector3): Vector3 {
  return [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx];
}

export const turned = (rows: Matrix3, a: Vector3): Vector3 => [dot(rows[0], a), dot(rows[1], a), dot(rows[2], a)];

/** By the inverse of a rotation. */
export function turnedBack(rows: Matrix3, [x, y, z]: Vector3): Vector3 {
  return along(along(scaled(rows[0], x), rows[1], y), rows[2], z);
}

/** First `second`, then `first`. */
export function product(first: Matrix3, second: Matrix3): Matrix3 {
  return [turnedBack(second, first[0]), turnedBack(second, first[1]), turnedBack(second, first[2])];
}

/** By the right-hand rule (Rodrigues' formula). */
export function rotationAbout(axis: Vector3, angleRad: number): Matrix3 {
  const pole = unit(axis);
  const [cos, sin] = [Math.cos(angleRad), Math.sin(angleRad)];
  const row = (basis: Vector3): Vector3 =>
    along(along(scaled(basis, cos), cross(basis, pole), sin), pole, (1 - cos) * dot(basis, pole));
  return [row([1, 0, 0]), row([0, 1, 0]), row([0, 0, 1])];
}

export const toWorld = (frame: Frame, point: Vector3): Vector3 =>
  along(frame.translationMm, turned(frame.rotation, point), 1);

export const toLocal = (frame: Frame, point: Vector3): Vector3 =>
  turnedBack(frame.rotation, difference(point, frame.translationMm));

/** In the world, of a box along the axes of a frame. */
export function cornersOf(frame: Frame, centreMm: Vector3, [x, y, z]: Vector3): Vector3[] {
  const side = (corner: number, bit: number): number => (corner & bit ? 0.5 : -0.5);
  return Array.from({ length: 8 }, (_, corner) =>
    toWorld(frame, along(centreMm, [x * side(corner, 1), y * side(corner, 2), z * side(corner, 4)], 1)),
  );
}
