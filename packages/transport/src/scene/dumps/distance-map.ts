import type { Image } from '@postern/formats';
import type { ImageGeometry } from '@postern/kernel';
import { add, perAxis, scale } from '@postern/kernel/internal';

/** 0 in the margin and in each voxel that has a face towards the margin or another label, and Infinity elsewhere. */
function seeds(labels: Uint16Array, [countX, countY, countZ]: ImageGeometry['resolution']): Float32Array {
  const values = new Float32Array((countX + 2) * (countY + 2) * (countZ + 2));
  const strides = [1, countX, countX * countY];
  for (let k = 1; k < countZ - 1; k++) {
    for (let j = 1; j < countY - 1; j++) {
      for (let i = 1; i < countX - 1; i++) {
        const at = i + countX * (j + countY * k);
        if (strides.some((by) => labels[at - by] !== labels[at] || labels[at + by] !== labels[at])) continue;
        values[i + 1 + (countX + 2) * (j + 1 + (countY + 2) * (k + 1))] = Infinity;
      }
    }
  }
  return values;
}

/**
 * Replaces each squared distance by the least over its row, as the lower envelope of parabolas (Felzenszwalb and
 * Huttenlocher's distance transform). A row starts with the margin's 0.
 */
function spreadAlong(values: Float32Array, count: number, stride: number, spacingMm: number): void {
  const [apexes, heights, starts] = [0, 1, 2].map(() => new Float64Array(count));
  for (let row = 0; row < values.length / count; row++) {
    const first = (row % stride) + Math.floor(row / stride) * stride * count;
    let last = 0;
    starts[0] = -Infinity;
    for (let at = 1; at < count; at++) {
      const [apex, height] = [at * spacingMm, values[first + at * stride]];
      if (height === Infinity) continue;
      let start: number;
      do start = (height + apex ** 2 - heights[last] - apexes[last] ** 2) / (2 * (apex - apexes[last]));
      while (start <= starts[last] && last-- > 0);
      last++;
      apexes[last] = apex;
      heights[last] = height;
      starts[last] = start;
    }
    for (let at = count - 1; at >= 0; at--) {
      while (starts[last] > at * spacingMm) last--;
      values[first + at * stride] = heights[last] + (at * spacingMm - apexes[last]) ** 2;
    }
  }
}

/** In mm, to the nearest voxel on the rim of a material. It has a margin of one voxel, which GATE expects. */
export function distanceMap(labels: Uint16Array, geometry: ImageGeometry): Image {
  const { spacingMm, axes } = geometry;
  const resolution = perAxis((axis) => geometry.resolution[axis] + 2);
  const values = seeds(labels, geometry.resolution);
  const strides = [1, resolution[0], resolution[0] * resolution[1]];
  strides.forEach((stride, axis) => spreadAlong(values, resolution[axis], stride, spacingMm[axis]));
  for (let at = 0; at < values.length; at++) values[at] = Math.sqrt(values[at]);
  const originMm = axes.reduce((so, axis, at) => add(so, scale(axis, -spacingMm[at])), geometry.originMm);
  return { geometry: { ...geometry, resolution, originMm }, values };
}
