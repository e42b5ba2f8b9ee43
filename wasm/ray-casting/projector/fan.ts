// Rays from one point.
import { RayArray } from '../../../plugins/plugin-forced-detection/src/rays/batch.layout';
import { PACKET_BYTES, write } from './batch';
import { all, minus, over, plus, squaredLength, times } from './lanes';

/** Three vectors of f32 x, y and z: from the point to the first target, to the next in its row, and to the next row. */
const TARGETS: usize = memory.data(36, 4);

export function targetsAddress(): usize {
  return TARGETS;
}

/** Starts all rays at a point, with a weight of 1. The lanes that fill up the last packet get none. */
export function startAt(count: i32, xMm: f32, yMm: f32, zMm: f32): void {
  for (let at: usize = 0; at < 4 * <usize>count; at += PACKET_BYTES) {
    const ray = i32x4.add(i32x4.splat(<i32>(at >> 2)), i32x4(0, 1, 2, 3));
    write(RayArray.StartXMm, at, all(xMm));
    write(RayArray.StartYMm, at, all(yMm));
    write(RayArray.StartZMm, at, all(zMm));
    write(RayArray.Weight, at, v128.and(all(1), i32x4.lt_s(ray, i32x4.splat(count))));
  }
}

// @inline
function offsetMm(axisBytes: usize, column: v128, row: v128): v128 {
  const at = TARGETS + axisBytes;
  const inPlane = plus(times(column, v128.load32_splat(at, 12)), times(row, v128.load32_splat(at, 24)));
  return plus(v128.load32_splat(at), inPlane);
}

/**
 * Aims the rays at a lattice of targets in a plane, row by row, the first at `firstColumn` of its row. Each weight
 * becomes the solid angle A h / r^3 of the target's area A, at the point's height h above the plane.
 */
export function aimAtLattice(count: i32, firstColumn: i32, columns: i32, areaTimesHeightMm3: f32): void {
  for (let at: usize = 0; at < 4 * <usize>count; at += PACKET_BYTES) {
    const ray = i32x4.add(i32x4.splat(<i32>(at >> 2)), i32x4(0, 1, 2, 3));
    const place = f32x4.convert_i32x4_s(i32x4.add(ray, i32x4.splat(firstColumn)));
    const row = f32x4.floor(over(plus(place, all(0.5)), all(<f32>columns)));
    const column = minus(place, times(row, all(<f32>columns)));
    const x = offsetMm(0, column, row);
    const y = offsetMm(4, column, row);
    const z = offsetMm(8, column, row);
    const lengthMm = f32x4.sqrt(squaredLength(x, y, z));
    const inverse = over(all(1), lengthMm);
    write(RayArray.DirectionX, at, times(x, inverse));
    write(RayArray.DirectionY, at, times(y, inverse));
    write(RayArray.DirectionZ, at, times(z, inverse));
    write(RayArray.LengthMm, at, lengthMm);
    const solidAngle = times(times(all(areaTimesHeightMm3), inverse), times(inverse, inverse));
    write(RayArray.Weight, at, v128.and(solidAngle, i32x4.lt_s(ray, i32x4.splat(count))));
  }
}
