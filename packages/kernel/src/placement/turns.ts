// Rotations and tables that moves and repeaters share.
import type { Orbit } from '../simulation/placement.js';
import type { Rotation } from '../simulation/volume.js';
import { add, apply, IDENTITY, multiply, rotationAbout, scale, type Matrix3, type Vector3 } from '../vector.js';

/** A run that starts within this share of a row's time starts at it: sums of time slices are rounded. */
const TIME_TOLERANCE = 1e-12;

/** Quarter turns come out exact, so that faces that should be parallel to a beam are. */
export function withoutRounding(matrix: Matrix3): Matrix3 {
  const exact = (value: number): number =>
    Math.abs(value - Math.round(value)) < 1e-15 ? Math.round(value) + 0 : value;
  const clean = (row: Vector3): Vector3 => [exact(row[0]), exact(row[1]), exact(row[2])];
  return [clean(matrix[0]), clean(matrix[1]), clean(matrix[2])];
}

export function matrixOf(rotation: Rotation | undefined): Matrix3 {
  if (rotation === undefined || rotation.angleRad === 0) return IDENTITY;
  return withoutRounding(rotationAbout(rotation.axis, rotation.angleRad % (2 * Math.PI)));
}

export function orbitAxis({ point1Mm = [0, 0, 0], point2Mm = [0, 0, 1] }: Orbit): Vector3 {
  return add(point2Mm, scale(point1Mm, -1));
}

/** `turn` is the rotation about the orbit's axis. */
export function positionOnOrbit({ point1Mm = [0, 0, 0] }: Orbit, turn: Matrix3, positionMm: Vector3): Vector3 {
  return add(point1Mm, apply(turn, add(positionMm, scale(point1Mm, -1))));
}

export function rotationOnOrbit({ turning = 'own' }: Orbit, turn: Matrix3, rotation: Matrix3): Matrix3 {
  if (turning === 'none') return rotation;
  return turning === 'rigid' ? multiply(turn, rotation) : multiply(rotation, turn);
}

/** The last row whose time has come, or else the first. Times do not fall. */
export function rowAt<Row extends { readonly timeNs: number }>(table: readonly Row[], timeNs: number): Row {
  const reachedNs = timeNs + TIME_TOLERANCE * Math.abs(timeNs);
  let [come, toCome] = [0, table.length];
  while (toCome - come > 1) {
    const middle = (come + toCome) >> 1;
    if (table[middle].timeNs <= reachedNs) come = middle;
    else toCome = middle;
  }
  return table[come];
}
