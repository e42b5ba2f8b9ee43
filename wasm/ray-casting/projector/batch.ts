// A batch of rays, as one array of f32 for each quantity. Four consecutive rays are a packet, which SIMD takes at once.
import { Batch, RayArray } from '../../../plugins/plugin-forced-detection/src/rays/batch.layout';

export const PACKET_BYTES: usize = 16;
export const ARRAY_BYTES: usize = 4 * Batch.Rays;
const ARRAYS: usize = memory.data(4 * Batch.Rays * RayArray.Count, 64);

export function arraysAddress(): usize {
  return ARRAYS;
}

/** `at` is a packet's offset in bytes, in any of the arrays. */
// @inline
export function addressOf(array: RayArray, at: usize): usize {
  return ARRAYS + <usize>array * ARRAY_BYTES + at;
}

// @inline
export function read(array: RayArray, at: usize): v128 {
  return v128.load(addressOf(array, at));
}

// @inline
export function write(array: RayArray, at: usize, values: v128): void {
  v128.store(addressOf(array, at), values);
}
