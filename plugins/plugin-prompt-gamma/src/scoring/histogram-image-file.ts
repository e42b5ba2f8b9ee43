import { histogramImageHeader } from '@postern/formats';
import { InputError, type ActorSetup, type Voxels } from '@postern/sdk';
import type { Axis } from '../axis.js';
import type { ScoredVoxels } from './sparse-rows.js';

/** The file holds one bin of all voxels after another, so the histograms are worked out in blocks of so many values. */
const BLOCK_VALUES = 2 ** 24;

/** Adds to `bins`, which are those from `firstBin` on, the histogram of the scored voxel at `index`. */
export type HistogramMaker = (index: number, firstBin: number, bins: Float64Array) => void;

export interface HistogramImageFile {
  /** Other voxels are zero. Returns the sum of each voxel's histogram. */
  write(voxels: Int32Array, make: HistogramMaker): Float64Array;
}

/** For sums whose columns are the bins. */
export function scaledBy(scored: ScoredVoxels, factorOf: (index: number) => number): HistogramMaker {
  return (index, firstBin, bins) => {
    const factor = factorOf(index);
    scored.visit(index, (_kind, column, sum) => {
      if (column >= firstBin && column < firstBin + bins.length) bins[column - firstBin] += factor * sum;
    });
  };
}

function* planesOf(
  voxelCount: number,
  binCount: number,
  voxels: Int32Array,
  make: HistogramMaker,
  sums: Float64Array,
): Generator<Float32Array> {
  const blockBins = Math.min(binCount, Math.ceil(BLOCK_VALUES / voxels.length));
  const block = new Float32Array(blockBins * voxels.length);
  const plane = new Float32Array(voxelCount);
  for (let firstBin = 0; firstBin < binCount; firstBin += blockBins) {
    const bins = new Float64Array(Math.min(blockBins, binCount - firstBin));
    for (let index = 0; index < voxels.length; index++) {
      make(index, firstBin, bins.fill(0));
      for (let bin = 0; bin < bins.length; bin++) {
        block[bin * voxels.length + index] = bins[bin];
        sums[index] += bins[bin];
      }
    }
    for (let bin = 0; bin < bins.length; bin++) {
      for (let index = 0; index < voxels.length; index++) plane[voxels[index]] = block[bin * voxels.length + index];
      yield plane;
    }
  }
}

/** Declares a 4D image, which is written without ever being whole in memory. */
export function histogramImageFile(
  setup: ActorSetup,
  suffix: string,
  { geometry, count }: Voxels,
  axis: Axis,
  unit: 'MeV' | 'ns',
): HistogramImageFile {
  const headerFile = setup.textFile(suffix);
  if (setup.outputExtension.toLowerCase() !== '.mhd') {
    throw new InputError(`An image with a histogram in each voxel cannot be saved as "${setup.outputExtension}".`, {
      pointer: '/save',
      hint: 'End the name in .mhd.',
    });
  }
  const dataFile = setup.binaryFile({ suffix, extension: '.raw' });
  const gigabytes = 1e-9 * Float32Array.BYTES_PER_ELEMENT * count * axis.bins;
  if (gigabytes >= 1) setup.describe(`its image${suffix} will take ${gigabytes.toFixed(1)} GB`);
  return {
    write(voxels, make): Float64Array {
      const sums = new Float64Array(voxels.length);
      // Data first: whoever sees a new header finds its voxels complete.
      dataFile.write(planesOf(count, axis.bins, voxels, make, sums));
      const sum = sums.reduce((total, each) => total + each, 0);
      headerFile.write(
        histogramImageHeader({ geometry, ...axis }, { path: dataFile.path(), sum, isInMeV: unit === 'MeV' }),
      );
      return sums;
    },
  };
}
