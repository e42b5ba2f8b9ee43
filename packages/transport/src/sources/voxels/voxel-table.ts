import { InputError } from '@postern/kernel';
import { aliasTable } from '@postern/materials/internal';
import { VoxelWord } from '../source.layout.js';

/** At 12 bytes each, in every thread. */
const MOST_VOXELS = 100_000_000;

export interface VoxelTable {
  /** By `VoxelWord`, for each voxel that has a weight. */
  readonly words: Int32Array;
  readonly count: number;
  readonly weightSum: number;
}

/** `weightOf` is asked twice for each voxel, so that those without a weight take no memory. */
export function voxelTable(voxelCount: number, weightOf: (voxel: number) => number): VoxelTable {
  let [count, weightSum] = [0, 0];
  for (let voxel = 0; voxel < voxelCount; voxel++) if (weightOf(voxel) > 0) count++;
  if (count > MOST_VOXELS) {
    throw new InputError(`The source has ${count} voxels that emit; the limit is ${MOST_VOXELS}.`, {
      hint: 'Crop the image, or set its background to 0.',
    });
  }
  const words = new Int32Array(count * VoxelWord.Count);
  const weights = new Float64Array(count);
  for (let voxel = 0, entry = 0; voxel < voxelCount; voxel++) {
    const weight = weightOf(voxel);
    if (!(weight > 0)) continue;
    words[entry * VoxelWord.Count + VoxelWord.Own] = voxel;
    weightSum += weights[entry++] = weight;
  }
  const { keep, other } = aliasTable(weights);
  const floats = new Float32Array(words.buffer);
  for (let entry = 0; entry < count; entry++) {
    floats[entry * VoxelWord.Count + VoxelWord.KeepChance] = keep[entry];
    words[entry * VoxelWord.Count + VoxelWord.Other] = words[other[entry] * VoxelWord.Count + VoxelWord.Own];
  }
  return { words, count, weightSum };
}
