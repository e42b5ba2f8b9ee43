/** Beyond lie 6e-7 of the heat, and 2e-5 of its variance. */
const REACH_SIGMAS = 5;

function varianceOfSamples(width: number, reach: number): number {
  let [total, moment] = [1, 0];
  for (let offset = 1; offset <= reach; offset++) {
    const pair = 2 * Math.exp(-0.5 * (offset / width) ** 2);
    total += pair;
    moment += pair * offset ** 2;
  }
  return moment / total;
}

/** Samples of a Gaussian that is narrower than a voxel spread too little. This finds the one whose samples spread right. */
function sampledWidth(sigmaVoxels: number, reach: number): number {
  if (sigmaVoxels >= 1) return sigmaVoxels;
  let [low, high] = [0, 1.1];
  for (let halving = 0; halving < 50; halving++) {
    const middle = (low + high) / 2;
    if (varianceOfSamples(middle, reach) < sigmaVoxels ** 2) low = middle;
    else high = middle;
  }
  return high;
}

/**
 * The weights of a Gaussian from its centre outwards, for a line of `length` voxels. What reaches past the line is
 * dropped, or with `mirrors` folded back, so there are at most `length` + 1.
 */
export function gaussianKernel(sigmaVoxels: number, length: number, mirrors: boolean): Float64Array {
  const reach = Math.ceil(REACH_SIGMAS * sigmaVoxels);
  const width = sampledWidth(sigmaVoxels, reach);
  const weights = new Float64Array(1 + Math.min(reach, mirrors ? length : length - 1));
  let total = (weights[0] = 1);
  for (let offset = 1; offset <= reach; offset++) {
    const weight = Math.exp(-0.5 * (offset / width) ** 2);
    total += 2 * weight;
    // Between two mirrors the line repeats every two lengths.
    const folded = mirrors ? length - Math.abs((offset % (2 * length)) - length) : offset;
    if (folded < weights.length) weights[folded] += folded === 0 ? 2 * weight : weight;
  }
  return weights.map((weight) => weight / total);
}
