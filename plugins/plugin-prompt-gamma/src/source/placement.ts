import type { ImageGeometry, SceneVolume, Vector3 } from '@postern/sdk';

/** A grid in the frame of a volume. */
export interface Placement {
  readonly resolution: Vector3;
  readonly firstCentreMm: readonly number[];
  /** From a voxel to the next along each index. */
  readonly stepsMm: readonly (readonly number[])[];
}

/** As an actor writes it, a file on an image volume is in that image's coordinates, and on any other in its frame. */
export function placementIn(
  { image, boundsMm }: SceneVolume,
  { resolution, originMm, spacingMm, axes }: ImageGeometry,
): Placement {
  const stepsMm = axes.map((axis, index) => axis.map((part) => part * spacingMm[index]));
  if (image === undefined) return { resolution, firstCentreMm: originMm, stepsMm };
  const turned = (vector: readonly number[]): number[] =>
    image.axes.map((axis) => axis[0] * vector[0] + axis[1] * vector[1] + axis[2] * vector[2]);
  const fromImageMm = turned(originMm.map((at, axis) => at - image.originMm[axis]));
  return {
    resolution,
    firstCentreMm: fromImageMm.map((at, axis) => at - 0.5 * (boundsMm[axis] - image.spacingMm[axis])),
    stepsMm: stepsMm.map(turned),
  };
}

/** Sets `point` to a place in a voxel, at shares of its sides that `share` gives. */
export function locate(
  { resolution, firstCentreMm, stepsMm }: Placement,
  voxel: number,
  share: () => number,
  point: { x: number; y: number; z: number },
): void {
  point.x = firstCentreMm[0];
  point.y = firstCentreMm[1];
  point.z = firstCentreMm[2];
  for (let axis = 0, rest = voxel; axis < 3; rest = Math.floor(rest / resolution[axis++])) {
    const steps = (rest % resolution[axis]) + share() - 0.5;
    point.x += steps * stepsMm[axis][0];
    point.y += steps * stepsMm[axis][1];
    point.z += steps * stepsMm[axis][2];
  }
}
