import type { Detail, Scene, SceneVolume } from '@postern/kernel';
import { perAxis, subtreeOf, type ActorDemand } from '@postern/kernel/internal';
import { alignedBoxAround, type AlignedBox } from '../scene/placement.js';

/** What all actors together ask of the engine in one volume. */
export interface VolumeDemand {
  /** `Demand` bits. */
  readonly bits: number;
  readonly detailMm: number;
  readonly detailStepMm: number;
  /** At which steps of charged particles end; falling, and above zero. */
  readonly energyBoundsMeV: readonly number[];
  /** Where the detail is needed: boxes in the frames of this volume or of those around it, by their indices. */
  readonly details: readonly (Detail & { readonly volume: number })[];
}

/** Rounding must not make a grid that matches its volume look smaller. */
const COVER_TOLERANCE_MM = 1e-6;

/** Every mesh has slivers, which must not set the pace for all of it. */
const SHARE_OF_SMALL_TETRAHEDRA = 0.1;

/** The shortest side of a voxel, or that of a cube of six small tetrahedra. */
function cellSizeMm({ image, tetrahedra }: SceneVolume): number | undefined {
  if (tetrahedra === undefined) return image && Math.min(...image.spacingMm);
  const ascending = tetrahedra.volumesMm3.toSorted();
  return Math.cbrt(6 * ascending[Math.floor(SHARE_OF_SMALL_TETRAHEDRA * ascending.length)]);
}

function combine(volume: SceneVolume, demands: readonly ActorDemand[], worldBits: number): VolumeDemand {
  const bits = demands.reduce((all, demand) => all | demand.bits, worldBits);
  const details = demands.flatMap(({ volume: attached, details: own }) =>
    own.map((detail) => ({ ...detail, volume: attached })),
  );
  const cellMm = cellSizeMm(volume);
  if (cellMm !== undefined) {
    // Cells of different materials need resolving whether or not anything is scored in them.
    details.push({
      centreMm: [0, 0, 0],
      sizeMm: volume.boundsMm,
      resolutionMm: cellMm,
      stepMm: cellMm,
      volume: volume.index,
    });
  }
  const detailMm = Math.min(...details.map(({ resolutionMm }) => resolutionMm));
  const detailStepMm = Math.min(...details.map(({ stepMm }) => stepMm));
  const energyBoundsMeV = demands
    .flatMap((demand) => demand.energyBoundsMeV)
    .filter((bound) => bound > 0 && bound < Infinity)
    .sort((a, b) => b - a);
  return { bits, detailMm, detailStepMm, energyBoundsMeV, details };
}

/** Where in the world a volume now needs its detail, unless that is all of it. */
export function detailBoxOf(volume: SceneVolume, { details }: VolumeDemand, scene: Scene): AlignedBox | undefined {
  if (details.length === 0 || details.some((detail) => scene.volumes[detail.volume].copies > 1)) return undefined;
  const boxes = details.map(({ volume: at, centreMm, sizeMm }) =>
    alignedBoxAround(scene.volumes[at].frame, centreMm, sizeMm),
  );
  const lowMm = perAxis((axis) => Math.min(...boxes.map((box) => box.lowMm[axis])));
  const highMm = perAxis((axis) => Math.max(...boxes.map((box) => box.highMm[axis])));
  const bounds = alignedBoxAround(volume.frame, [0, 0, 0], volume.boundsMm);
  const fallsShort = (axis: number): boolean =>
    Math.max(lowMm[axis] - bounds.lowMm[axis], bounds.highMm[axis] - highMm[axis]) > COVER_TOLERANCE_MM;
  // What covers this copy in this run may not cover others.
  return volume.isMoving || volume.copies > 1 || [0, 1, 2].some(fallsShort) ? { lowMm, highMm } : undefined;
}

/** By volume index. A daughter inherits what is asked of her mother. */
export function demandsByVolume(demands: readonly ActorDemand[], scene: Scene): VolumeDemand[] {
  const subtrees = demands.map(({ volume }) => subtreeOf(scene, volume));
  const worldBits = demands.reduce((all, demand) => all | (demand.worldBits ?? 0), 0);
  return scene.volumes.map((volume) =>
    combine(
      volume,
      demands.filter((_, index) => subtrees[index][volume.index] === 1),
      worldBits,
    ),
  );
}
