import type { Probe, Stretch, Vector3 } from '@postern/sdk';
import type { Selection } from '../selection.js';
import { ROUNDING_MM, type RayFrame } from './ray-frame.js';

/** What a ray meets, as layers of one density in one volume. Matter that does not count has a density of zero. */
export interface Ray {
  /** Where each layer ends, in voxels. The first begins at 0. */
  readonly ends: number[];
  readonly densitiesGramPerCm3: number[];
  /** A number for each copy of each volume. They tell apart the equal fillings on both sides of a thin wall. */
  readonly volumes: number[];
}

/** Starting a ray takes about as long as this many of its stretches. */
const WORK_OF_A_RAY = 8;
const NO_VOLUME = -1;
const MOST_VOLUMES = 2 ** 20;

/** Whether two rays pass through the same layers, wherever these end. */
export function agree(a: Ray, b: Ray): boolean {
  if (a.ends.length !== b.ends.length) return false;
  for (let layer = 0; layer < a.ends.length; layer++) {
    if (a.densitiesGramPerCm3[layer] !== b.densitiesGramPerCm3[layer] || a.volumes[layer] !== b.volumes[layer])
      return false;
  }
  return true;
}

function append({ ends, densitiesGramPerCm3, volumes }: Ray, end: number, density: number, volume: number): void {
  const last = ends.length - 1;
  if (end <= (last < 0 ? 0 : ends[last])) return;
  if (last >= 0 && densitiesGramPerCm3[last] === density && volumes[last] === volume) ends[last] = end;
  else {
    ends.push(end);
    densitiesGramPerCm3.push(density);
    volumes.push(volume);
  }
}

/** Casts rays through the whole length of a grid. Of the attached volume's `copies`, only the first counts. */
export class RayCaster {
  /** A measure of the time spent that, unlike a clock, is the same on every machine. */
  work = 0;

  constructor(
    private readonly probe: Probe,
    readonly frame: RayFrame,
    private readonly selection: Selection,
    private readonly copies: number,
  ) {}

  cast(uMm: number, vMm: number): Ray {
    const { cornerMm, axes, resolution, spacingMm } = this.frame;
    const coordinate = (at: number): number => cornerMm[at] + uMm * axes[1][at] + vMm * axes[2][at];
    const startMm: Vector3 = [coordinate(0), coordinate(1), coordinate(2)];
    const voxelsPerMm = 1 / spacingMm[0];
    // A surface on a voxel's face must leave nothing in the next voxel, which may be a trillion times lighter.
    const inVoxels = (mm: number): number => {
      const voxels = mm * voxelsPerMm;
      const face = Math.floor(voxels + 0.5);
      return Math.abs(voxels - face) < ROUNDING_MM * voxelsPerMm ? face : voxels;
    };
    const ray: Ray = { ends: [], densitiesGramPerCm3: [], volumes: [] };
    this.work += WORK_OF_A_RAY;
    this.probe.trace(
      startMm,
      axes[0],
      resolution[0] * spacingMm[0],
      ({ volume, copy, material, fromMm, toMm }: Stretch) => {
        this.work++;
        // The grid may reach out of the world, at either end.
        if (ray.ends.length === 0) append(ray, inVoxels(fromMm), 0, NO_VOLUME);
        const counts = this.selection.has(volume, material) && copy * this.copies < volume.copies;
        if (counts) append(ray, inVoxels(toMm), material.densityGramPerCm3, volume.index + copy * MOST_VOLUMES);
        else append(ray, inVoxels(toMm), 0, NO_VOLUME);
      },
    );
    append(ray, resolution[0], 0, NO_VOLUME);
    return ray;
  }
}
