import type { SceneVolume, Vector3 } from '@postern/sdk';

/** Voxels in the world. */
export interface PlacedGrid {
  /** The outer corner of the first voxel. */
  readonly cornerMm: Vector3;
  /** The unit vectors along which the indices grow. */
  readonly axes: readonly Vector3[];
  readonly resolution: readonly number[];
  readonly spacingMm: readonly number[];
}

/** A grid with its axes reordered: rays run along the first, and the other two lie across them. */
export interface RayFrame extends PlacedGrid {
  /** What a step along each axis adds to a voxel's number. */
  readonly strides: readonly number[];
}

/** Lengths below this are rounding. The engine itself steps 1e-8 mm past a surface. */
export const ROUNDING_MM = 1e-7;
const PARALLEL_COSINE = 0.9;
const TUBES: readonly string[] = ['cylinder', 'cone', 'cutTube', 'hyperbolicTube', 'twistedTube'];

export function dot(a: Vector3, b: Vector3): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/** `start`, moved along each of the axes by its distance. */
export function moved(start: Vector3, axes: readonly Vector3[], distancesMm: readonly number[]): Vector3 {
  const along = (at: number): number => axes.reduce((sum, axis, n) => sum + axis[at] * distancesMm[n], start[at]);
  return [along(0), along(1), along(2)];
}

/** A volume's own x, y and z in the world. */
export function axesOf({ frame: { rotation } }: SceneVolume): Vector3[] {
  return [0, 1, 2].map((axis) => [rotation[0][axis], rotation[1][axis], rotation[2][axis]]);
}

/** Whether rays in this direction would run along the wall of a tube, rather than through it. */
export function runsAlongWall(volume: SceneVolume, direction: Vector3): boolean {
  return TUBES.includes(volume.shape.type) && Math.abs(dot(axesOf(volume)[2], direction)) > PARALLEL_COSINE;
}

/** Rays run along the fewest walls, and otherwise along the axis with the most voxels, which takes the fewest rays. */
export function rayFrameFor(grid: PlacedGrid, volumes: readonly SceneVolume[]): RayFrame {
  const { resolution } = grid;
  const walls = grid.axes.map((axis) => volumes.filter((volume) => runsAlongWall(volume, axis)).length);
  const [along] = [0, 1, 2].sort((a, b) => walls[a] - walls[b] || resolution[b] - resolution[a]);
  const order = [along, ...[0, 1, 2].filter((axis) => axis !== along)];
  const reordered = <Item>(items: readonly Item[]): Item[] => order.map((axis) => items[axis]);
  return {
    cornerMm: grid.cornerMm,
    axes: reordered(grid.axes),
    resolution: reordered(resolution),
    spacingMm: reordered(grid.spacingMm),
    strides: reordered([1, resolution[0], resolution[0] * resolution[1]]),
  };
}
