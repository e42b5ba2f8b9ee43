import { openHistogramImage, type HistogramImage } from '@postern/formats';
import { InputError, type SurveySetup } from '@postern/sdk';
import { PHOTON } from '../particles.js';
import { locate, placementIn, type Placement } from './placement.js';
import { readHistograms, voxelSums, type VoxelHistograms } from './voxel-histograms.js';

const NOTABLE_SHARE = 0.01;

/** The voxels that have a yield. */
export interface YieldMap {
  readonly placement: Placement;
  readonly voxels: Int32Array;
  /** The yield of each voxel and all before it. */
  readonly runningYields: Float64Array;
  readonly energies: VoxelHistograms;
  readonly times?: VoxelHistograms;
}

function opened(setup: SurveySetup, path: string): HistogramImage {
  const image = openHistogramImage(path);
  for (const file of image.files) setup.inputFile(file);
  if (image.min >= 0) return image;
  throw new InputError(`The bins of "${path}" begin at ${image.min}.`, { hint: 'Give bins from zero or above.' });
}

function readTimes(setup: SurveySetup, energies: HistogramImage, voxels: Int32Array, total: number): VoxelHistograms {
  const [energyPath] = energies.files;
  const path = energyPath.replace(/(\.\w+)?$/, '-tof$1');
  const image = opened(setup, path);
  if (JSON.stringify(image.geometry) !== JSON.stringify(energies.geometry)) {
    throw new InputError(`"${path}" has other voxels than "${energyPath}".`, { hint: 'Give two files of one run.' });
  }
  const sums = voxelSums(image);
  const share = voxels.reduce((sum, voxel) => sum + sums[voxel], 0) / total;
  if (Math.abs(share - 1) > NOTABLE_SHARE) {
    setup.warn(
      `${path} holds ${Math.round(100 * share)}% of the photons, so the times are wrong. If it ends too soon, at ${image.max} ns, make it again with a higher setTimeMax.`,
    );
  }
  return readHistograms(image, voxels, sums);
}

function warnOfStrays(
  setup: SurveySetup,
  placement: Placement,
  voxels: Int32Array,
  sums: Float64Array,
  total: number,
): void {
  const { name, extent } = setup.volume;
  const centre = { x: 0, y: 0, z: 0 };
  const outside = voxels.reduce((sum, voxel) => {
    locate(placement, voxel, () => 0.5, centre);
    const isOutside = [centre.x, centre.y, centre.z].some(
      (atMm, axis) => 2 * Math.abs(atMm - extent.centreMm[axis]) > extent.sizeMm[axis],
    );
    return isOutside ? sum + sums[voxel] : sum;
  }, 0);
  if (outside <= NOTABLE_SHARE * total) return;
  setup.warn(
    `${Math.round((100 * outside) / total)}% of its photons start outside "${name}". Attach it to the volume that was scored.`,
  );
}

export function readYieldMap(setup: SurveySetup, path: string, hasTimes: boolean): YieldMap {
  const image = opened(setup, path);
  setup.emits(PHOTON, image.max);
  const sums = voxelSums(image);
  const found: number[] = [];
  sums.forEach((sum, voxel) => sum > 0 && found.push(voxel));
  if (found.length === 0)
    throw new InputError(`"${path}" holds only zeros.`, { hint: 'Check that protons crossed the grid that made it.' });
  const voxels = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT * found.length));
  voxels.set(found);
  const runningYields = new Float64Array(new SharedArrayBuffer(Float64Array.BYTES_PER_ELEMENT * found.length));
  let total = 0;
  voxels.forEach((voxel, index) => (runningYields[index] = total += sums[voxel]));
  const placement = placementIn(setup.volume, image.geometry);
  warnOfStrays(setup, placement, voxels, sums, total);
  const times = hasTimes ? readTimes(setup, image, voxels, total) : undefined;
  return { placement, voxels, runningYields, energies: readHistograms(image, voxels, sums), times };
}
