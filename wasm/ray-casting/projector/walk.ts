// The exact walk of four rays at once through an image (Amanatides and Woo, Eurographics 1987). Each ray counts its
// span in whole ticks, so that faces compare exactly and no branch depends on which one comes next.
import { RayArray } from '../../../plugins/plugin-forced-detection/src/rays/batch.layout';
import { read } from './batch';
import { all, firsts, minus, over, pairsAt, plus, seconds, times } from './lanes';

const TICKS_OF_SPAN: f32 = 536870912;
const NEVER: f32 = 2 * TICKS_OF_SPAN;
/** Stands in for 0 in a direction, so that its inverse is finite. */
const LEAST_SLOPE: f32 = 1e-20;
const SHORTEST_SPAN_MM: f32 = 1e-6;
/** Asking whether all four rays are done costs about as much as a step. */
const STEPS_BETWEEN_CHECKS: i32 = 6;
/** A packet ends early once all its rays are deeper than this, where `transmissionAt` gives 0. */
const OPAQUE_DEPTH: f32 = 81;

@unmanaged
class Axis {
  voxelsPerMm: v128;
  count: v128;
  /** From a label to the next, in bytes. */
  stride: v128;
  /** Of the packet that is being walked: in voxels, and in voxels a millimetre. */
  position: v128;
  slope: v128;
  mmPerVoxel: v128;
  /** In ticks, and in bytes. */
  face: v128;
  gap: v128;
  step: v128;
}

const X = changetype<Axis>(memory.data(offsetof<Axis>(), 16));
const Y = changetype<Axis>(memory.data(offsetof<Axis>(), 16));
const Z = changetype<Axis>(memory.data(offsetof<Axis>(), 16));
let firstLabel: usize = 0;

/** What `enter` finds. A ray that misses the image has a span of 0, from 0. */
@unmanaged
class Span {
  fromMm: v128;
  lengthMm: v128;
  hits: v128;
  label: v128;
}

export const SPAN = changetype<Span>(memory.data(offsetof<Span>(), 16));

/** The u16 labels have a layer of the world's label on all sides, into which rounding may carry a ray. */
export function installLabels(firstInside: usize): void {
  firstLabel = firstInside;
}

export function installAxis(index: i32, count: i32, spacingMm: f64, strideBytes: i32): void {
  const axis = index == 0 ? X : index == 1 ? Y : Z;
  axis.voxelsPerMm = all(<f32>(1 / spacingMm));
  axis.count = all(<f32>count);
  axis.stride = i32x4.splat(strideBytes);
}

// @inline
function clipAlong(axis: Axis, startMm: v128, direction: v128): void {
  const size = f32x4.pmax(all(LEAST_SLOPE), f32x4.abs(times(direction, axis.voxelsPerMm)));
  const slope = v128.bitselect(f32x4.neg(size), size, f32x4.lt(direction, all(0)));
  const position = times(startMm, axis.voxelsPerMm);
  const inverse = over(all(1), slope);
  const toLow = times(f32x4.neg(position), inverse);
  const toHigh = times(minus(axis.count, position), inverse);
  axis.position = position;
  axis.slope = slope;
  axis.mmPerVoxel = f32x4.abs(inverse);
  SPAN.fromMm = f32x4.pmax(SPAN.fromMm, f32x4.pmin(toLow, toHigh));
  SPAN.lengthMm = f32x4.pmin(SPAN.lengthMm, f32x4.pmax(toLow, toHigh));
}

/** Measures the way out anew from the entry, since a distant start leaves it too coarse to keep a ray in bounds. */
// @inline
function advanceAlong(axis: Axis): void {
  const entry = plus(axis.position, times(axis.slope, SPAN.fromMm));
  const position = f32x4.pmin(axis.count, f32x4.pmax(all(0), entry));
  const ahead = v128.bitselect(minus(axis.count, position), position, f32x4.gt(axis.slope, all(0)));
  axis.position = position;
  SPAN.lengthMm = f32x4.pmin(SPAN.lengthMm, times(ahead, axis.mmPerVoxel));
}

// @inline
function startAlong(axis: Axis, ticksPerMm: v128): void {
  const index = f32x4.pmin(f32x4.floor(axis.position), minus(axis.count, all(1)));
  const behind = minus(axis.position, index);
  const ascends = f32x4.gt(axis.slope, all(0));
  const ticksPerVoxel = times(ticksPerMm, axis.mmPerVoxel);
  const toFace = times(v128.bitselect(minus(all(1), behind), behind, ascends), ticksPerVoxel);
  axis.face = i32x4.trunc_sat_f32x4_s(f32x4.pmin(all(NEVER), toFace));
  axis.gap = i32x4.trunc_sat_f32x4_s(f32x4.pmin(all(NEVER), ticksPerVoxel));
  axis.step = v128.and(SPAN.hits, v128.bitselect(axis.stride, i32x4.neg(axis.stride), ascends));
  SPAN.label = i32x4.add(SPAN.label, i32x4.mul(i32x4.trunc_sat_f32x4_s(index), axis.stride));
}

/** Finds the part of each ray that lies in the image. A ray without weight misses it. False if all four do. */
export function enter(at: usize): bool {
  SPAN.fromMm = all(0);
  SPAN.lengthMm = read(RayArray.LengthMm, at);
  clipAlong(X, read(RayArray.StartXMm, at), read(RayArray.DirectionX, at));
  clipAlong(Y, read(RayArray.StartYMm, at), read(RayArray.DirectionY, at));
  clipAlong(Z, read(RayArray.StartZMm, at), read(RayArray.DirectionZ, at));
  SPAN.lengthMm = minus(SPAN.lengthMm, SPAN.fromMm);
  advanceAlong(X);
  advanceAlong(Y);
  advanceAlong(Z);
  const hits = v128.and(f32x4.gt(SPAN.lengthMm, all(SHORTEST_SPAN_MM)), f32x4.ne(read(RayArray.Weight, at), all(0)));
  SPAN.hits = hits;
  SPAN.fromMm = v128.and(hits, SPAN.fromMm);
  SPAN.lengthMm = v128.and(hits, SPAN.lengthMm);
  if (!v128.any_true(hits)) return false;
  const ticksPerMm = over(all(TICKS_OF_SPAN), f32x4.pmax(all(SHORTEST_SPAN_MM), SPAN.lengthMm));
  SPAN.label = i32x4.splat(<i32>firstLabel);
  startAlong(X, ticksPerMm);
  startAlong(Y, ticksPerMm);
  startAlong(Z, ticksPerMm);
  return true;
}

/** Adds to the f32 of one lane, in the vector whose address is the second half of a pair. */
// @inline
function addToLane(pair: usize, laneBytes: usize, amount: f32): void {
  const sum = <usize>load<u32>(pair, 4) + laneBytes;
  store<f32>(sum, load<f32>(sum) + amount);
}

/** Each ray reads a pair of values for each voxel, by its label, from the ray's own row. */
// @inline
function walk(sorts: bool, row0: usize, row1: usize, row2: usize, row3: usize, fraction: v128): v128 {
  const mmPerTick = times(SPAN.lengthMm, all(1 / TICKS_OF_SPAN));
  const end = v128.and(SPAN.hits, i32x4.splat(<i32>TICKS_OF_SPAN));
  let faceX = X.face;
  let faceY = Y.face;
  let faceZ = Z.face;
  let label = SPAN.label;
  let reached = i32x4.splat(0);
  let low = all(0);
  let high = all(0);
  let depth = all(0);
  do {
    for (let step = 0; step < STEPS_BETWEEN_CHECKS; step++) {
      const pair0 = row0 + 8 * <usize>load<u16>(i32x4.extract_lane(label, 0));
      const pair1 = row1 + 8 * <usize>load<u16>(i32x4.extract_lane(label, 1));
      const pair2 = row2 + 8 * <usize>load<u16>(i32x4.extract_lane(label, 2));
      const pair3 = row3 + 8 * <usize>load<u16>(i32x4.extract_lane(label, 3));
      const face = i32x4.min_s(i32x4.min_s(faceX, faceY), i32x4.min_s(faceZ, end));
      const ticks = f32x4.convert_i32x4_s(i32x4.sub(face, reached));
      reached = face;
      const crossesX = i32x4.eq(faceX, face);
      faceX = i32x4.add(faceX, v128.and(crossesX, X.gap));
      label = i32x4.add(label, v128.and(crossesX, X.step));
      const crossesY = i32x4.eq(faceY, face);
      faceY = i32x4.add(faceY, v128.and(crossesY, Y.gap));
      label = i32x4.add(label, v128.and(crossesY, Y.step));
      const crossesZ = i32x4.eq(faceZ, face);
      faceZ = i32x4.add(faceZ, v128.and(crossesZ, Z.gap));
      label = i32x4.add(label, v128.and(crossesZ, Z.step));
      if (sorts) {
        const amounts = times(firsts(pairsAt(pair0, pair1), pairsAt(pair2, pair3)), times(ticks, mmPerTick));
        addToLane(pair0, 0, f32x4.extract_lane(amounts, 0));
        addToLane(pair1, 4, f32x4.extract_lane(amounts, 1));
        addToLane(pair2, 8, f32x4.extract_lane(amounts, 2));
        addToLane(pair3, 12, f32x4.extract_lane(amounts, 3));
      } else {
        low = plus(low, times(pairsAt(pair0, pair1), v128.shuffle<f32>(ticks, ticks, 0, 0, 1, 1)));
        high = plus(high, times(pairsAt(pair2, pair3), v128.shuffle<f32>(ticks, ticks, 2, 2, 3, 3)));
      }
    }
    if (!sorts) depth = times(mmPerTick, plus(firsts(low, high), times(fraction, seconds(low, high))));
  } while (v128.any_true(v128.and(i32x4.lt_s(reached, end), f32x4.lt(depth, all(OPAQUE_DEPTH)))));
  return depth;
}

/** After `enter`. A pair is an attenuation in 1/mm and its rise, of which each ray takes its own fraction. */
export function opticalDepths(row0: usize, row1: usize, row2: usize, row3: usize, fraction: v128): v128 {
  return walk(false, row0, row1, row2, row3, fraction);
}

/** After `enter`. A pair is a density, and the address of the four sums to which it adds that times the length. */
export function sortThicknesses(row: usize): void {
  walk(true, row, row, row, row, all(0));
}
