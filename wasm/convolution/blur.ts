// Convolves a volume of 32-bit floats with a symmetric kernel, one axis at a time and 32 voxels at once. Each line is
// first copied between two margins, so the inner loop knows nothing of edges and a pass may work in place.
export { reserve } from '../ray-casting/memory';

/** Eight vectors: as many sums as stay in registers. */
const BLOCK_BYTES: usize = 128;
/** Receives a block that would run past the end of a line. */
const SPILL: usize = memory.data(128, 16);

// @inline
function addPair(sum: v128, weight: v128, before: v128, after: v128): v128 {
  return f32x4.add(sum, f32x4.mul(weight, f32x4.add(before, after)));
}

/** Writes the first `bytes` of a block. Each voxel's neighbours lie multiples of `stride` from it. */
function convolveBlock(centre: usize, stride: usize, weights: usize, radius: usize, target: usize, bytes: usize): void {
  let weight = v128.load32_splat(weights);
  let sum0 = f32x4.mul(weight, v128.load(centre));
  let sum1 = f32x4.mul(weight, v128.load(centre, 16));
  let sum2 = f32x4.mul(weight, v128.load(centre, 32));
  let sum3 = f32x4.mul(weight, v128.load(centre, 48));
  let sum4 = f32x4.mul(weight, v128.load(centre, 64));
  let sum5 = f32x4.mul(weight, v128.load(centre, 80));
  let sum6 = f32x4.mul(weight, v128.load(centre, 96));
  let sum7 = f32x4.mul(weight, v128.load(centre, 112));
  let before = centre;
  let after = centre;
  for (let tap: usize = 1; tap <= radius; tap++) {
    before -= stride;
    after += stride;
    weight = v128.load32_splat(weights + tap * 4);
    sum0 = addPair(sum0, weight, v128.load(before), v128.load(after));
    sum1 = addPair(sum1, weight, v128.load(before, 16), v128.load(after, 16));
    sum2 = addPair(sum2, weight, v128.load(before, 32), v128.load(after, 32));
    sum3 = addPair(sum3, weight, v128.load(before, 48), v128.load(after, 48));
    sum4 = addPair(sum4, weight, v128.load(before, 64), v128.load(after, 64));
    sum5 = addPair(sum5, weight, v128.load(before, 80), v128.load(after, 80));
    sum6 = addPair(sum6, weight, v128.load(before, 96), v128.load(after, 96));
    sum7 = addPair(sum7, weight, v128.load(before, 112), v128.load(after, 112));
  }
  const at = bytes < BLOCK_BYTES ? SPILL : target;
  v128.store(at, sum0);
  v128.store(at, sum1, 16);
  v128.store(at, sum2, 32);
  v128.store(at, sum3, 48);
  v128.store(at, sum4, 64);
  v128.store(at, sum5, 80);
  v128.store(at, sum6, 96);
  v128.store(at, sum7, 112);
  if (bytes < BLOCK_BYTES) copyFloats(target, SPILL, bytes);
}

/** For short stretches, where `memory.copy` costs more than it saves. */
// @inline
function copyFloats(to: usize, from: usize, bytes: usize): void {
  let done: usize = 0;
  for (; done + 16 <= bytes; done += 16) v128.store(to + done, v128.load(from + done));
  for (; done < bytes; done += 4) store<f32>(to + done, load<f32>(from + done));
}

/** Fills the margins of a line with its mirror images. */
function mirror(first: usize, length: usize, radius: usize, stride: usize): void {
  const end = first + length * stride;
  for (let offset: usize = 0; offset < radius * stride; offset += stride) {
    copyFloats(first - offset - stride, first + offset, stride);
    copyFloats(end + offset, end - offset - stride, stride);
  }
}

/** The room that `blurAxis` needs for a line. */
export function lineBytes(length: f64): f64 {
  return (3 * length + 1) * <f64>BLOCK_BYTES;
}

/**
 * The volume is `layers` x `length` x `width` voxels, the last fastest, and is blurred along the middle one. `weights`
 * runs from the centre to `radius`, at most `length`. Past the ends lie zeros, or with `mirrors` the line's reflection.
 */
export function blurAxis(
  source: usize,
  target: usize,
  layers: usize,
  length: usize,
  width: usize,
  weights: usize,
  radius: usize,
  mirrors: bool,
  line: usize,
): void {
  const rowBytes = width * 4;
  const layerBytes = length * rowBytes;
  // Along the fastest axis a block is a stretch of one line. Along the others it spans neighbouring lines.
  const stride: usize = width == 1 ? 4 : BLOCK_BYTES;
  const first = line + radius * stride;
  memory.fill(line, 0, (length + radius * 2) * stride + BLOCK_BYTES);
  for (let layer: usize = 0; layer < layers * layerBytes; layer += layerBytes) {
    if (width == 1) {
      copyFloats(first, source + layer, layerBytes);
      if (mirrors) mirror(first, length, radius, stride);
      for (let at: usize = 0; at < layerBytes; at += BLOCK_BYTES) {
        convolveBlock(first + at, stride, weights, radius, target + layer + at, layerBytes - at);
      }
      continue;
    }
    for (let column: usize = 0; column < rowBytes; column += BLOCK_BYTES) {
      const bytes = min(BLOCK_BYTES, rowBytes - column);
      for (let row: usize = 0; row < length; row++) {
        copyFloats(first + row * stride, source + layer + row * rowBytes + column, bytes);
      }
      if (mirrors) mirror(first, length, radius, stride);
      for (let row: usize = 0; row < length; row++) {
        convolveBlock(first + row * stride, stride, weights, radius, target + layer + row * rowBytes + column, bytes);
      }
    }
  }
}

/** Both arrays must have room for a multiple of four voxels. */
export function add(sum: usize, term: usize, voxels: usize): void {
  for (let at: usize = 0; at < voxels * 4; at += 16) {
    v128.store(sum + at, f32x4.add(v128.load(sum + at), v128.load(term + at)));
  }
}
