import type { Vector3 } from '@postern/kernel';

export interface VoxelBox {
  readonly resolution: Vector3;
  readonly spacingMm: Vector3;
  readonly labels: Uint16Array;
}

/**
 * The optical depth along a ray within a box of voxels whose corner is the origin: Amanatides and Woo's walk, one ray
 * at a time in 64 bits. It allocates nothing, and is the yardstick of the SIMD caster's accuracy and speed.
 */
export function plainCaster(
  { resolution, spacingMm, labels }: VoxelBox,
  perMm: Float64Array,
): (startMm: Float64Array, direction: Float64Array, lengthMm: number) => number {
  const [face, gap] = [new Float64Array(3), new Float64Array(3)];
  const step = new Int32Array(3);
  const strides = Int32Array.of(1, resolution[0], resolution[0] * resolution[1]);
  return (startMm: Float64Array, direction: Float64Array, lengthMm: number): number => {
    let atMm = 0;
    let endMm = lengthMm;
    for (let axis = 0; axis < 3; axis++) {
      const toLowMm = -startMm[axis] / direction[axis];
      const toHighMm = (resolution[axis] * spacingMm[axis] - startMm[axis]) / direction[axis];
      atMm = Math.max(atMm, Math.min(toLowMm, toHighMm));
      endMm = Math.min(endMm, Math.max(toLowMm, toHighMm));
    }
    if (!(atMm < endMm)) return 0;
    let cell = 0;
    for (let axis = 0; axis < 3; axis++) {
      const entry = Math.floor((startMm[axis] + atMm * direction[axis]) / spacingMm[axis]);
      const index = Math.max(0, Math.min(resolution[axis] - 1, entry));
      const ascends = direction[axis] >= 0;
      face[axis] = ((ascends ? index + 1 : index) * spacingMm[axis] - startMm[axis]) / direction[axis];
      gap[axis] = spacingMm[axis] / Math.abs(direction[axis]);
      step[axis] = ascends ? strides[axis] : -strides[axis];
      cell += index * strides[axis];
    }
    let [faceX, faceY, faceZ] = [face[0], face[1], face[2]];
    const [gapX, gapY, gapZ, stepX, stepY, stepZ] = [gap[0], gap[1], gap[2], step[0], step[1], step[2]];
    // Stopping a hair early spares each step a test of the voxel's index.
    const lastMm = endMm - 1e-9;
    let depth = 0;
    for (;;) {
      const attenuation = perMm[labels[cell]];
      let nextMm: number;
      if (faceX < faceY && faceX < faceZ) {
        nextMm = faceX;
        faceX += gapX;
        cell += stepX;
      } else if (faceY < faceZ) {
        nextMm = faceY;
        faceY += gapY;
        cell += stepY;
      } else {
        nextMm = faceZ;
        faceZ += gapZ;
        cell += stepZ;
      }
      if (nextMm >= lastMm) return depth + attenuation * (endMm - atMm);
      depth += attenuation * (nextMm - atMm);
      atMm = nextMm;
    }
  };
}
