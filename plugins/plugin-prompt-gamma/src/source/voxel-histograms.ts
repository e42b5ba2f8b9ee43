import type { HistogramImage } from '@postern/formats';
import { InputError } from '@postern/sdk';
import type { Axis } from '../axis.js';

const FULL = 0xffff;

/**
 * The histograms of some voxels, for sampling, in memory that all threads share. Each is kept as its running share, in
 * 16 bits: a pencil beam's halo leaves a whole spectrum in a great many voxels.
 */
export interface VoxelHistograms extends Axis {
  /** One bin of all voxels after another. */
  readonly shares: Uint16Array;
}

/** The sum of each voxel's histogram. */
export function voxelSums(image: HistogramImage): Float64Array {
  const [countX, countY, countZ] = image.geometry.resolution;
  const sums = new Float64Array(countX * countY * countZ);
  for (let bin = 0; bin < image.bins; bin++) {
    const plane = image.plane(bin);
    for (let voxel = 0; voxel < plane.length; voxel++) {
      const value = plane[voxel];
      if (value === 0) continue;
      if (!(value > 0 && value < Infinity)) {
        throw new InputError(`"${image.files[0]}" holds ${value} in bin ${bin} of voxel ${voxel}.`, {
          hint: 'Give an image of yields, which are finite and not negative.',
        });
      }
      sums[voxel] += value;
    }
  }
  return sums;
}

export function readHistograms(image: HistogramImage, voxels: Int32Array, sums: Float64Array): VoxelHistograms {
  const { bins, min, max } = image;
  const shares = new Uint16Array(new SharedArrayBuffer(Uint16Array.BYTES_PER_ELEMENT * bins * voxels.length));
  const running = new Float64Array(voxels.length);
  for (let bin = 0; bin < bins; bin++) {
    const plane = image.plane(bin);
    for (let index = 0; index < voxels.length; index++) {
      running[index] += plane[voxels[index]];
      if (running[index] > 0)
        shares[bin * voxels.length + index] = Math.round((FULL * running[index]) / sums[voxels[index]]);
    }
  }
  return { bins, min, max, shares };
}

/** The first of `count` rising values, `stride` apart, that is above `part`; `count` if none is. */
export function firstAbove(
  values: ArrayLike<number>,
  start: number,
  stride: number,
  count: number,
  part: number,
): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[start + middle * stride] > part) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Even within a bin. An empty histogram gives the end of the axis. */
export function sampleHistogram(
  { bins, min, max, shares }: VoxelHistograms,
  index: number,
  random: () => number,
): number {
  const bin = firstAbove(shares, index, shares.length / bins, bins, FULL * random());
  return Math.min(max, min + ((max - min) * (bin + random())) / bins);
}
