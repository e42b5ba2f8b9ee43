import type { ActorSetup, Frame, ImageGeometry, SceneVolume, Step, Vector3 } from '@postern/kernel';
import { perAxis } from '@postern/kernel/internal';
import { gridGeometry, gridShape, type GridShape } from './grid-shape.js';
import type { ImageOptionValues } from './image-options.js';
import { VoxelWalk } from './voxel-walk.js';

type HitType = ImageOptionValues['stepHitType'];

/**
 * The voxels of an image actor, numbered x fastest. Outside them the number is -1. They go with their volume from run to
 * run. Its copies share them: a point is looked up in the copy that holds the current step or track.
 */
export interface Voxels {
  readonly count: number;
  /** Of one voxel, in all copies together. */
  readonly volumeMm3: number;
  /** For the actor's files. */
  readonly geometry: ImageGeometry;
  /** The voxel at a point of the world. */
  at(x: number, y: number, z: number): number;
  /** The voxel of a step, by the actor's `stepHitType`. */
  of(step: Step): number;
  /** Visits in order each voxel that the line between a step's ends passes through, from one share of it to another. */
  along(step: Step, visit: (voxel: number, from: number, to: number) => void): void;
}

/**
 * Mean steps for each hit type, in voxels. A random point is unbiased for any step. The middle is off only within a
 * step of a surface, and an end by half a step everywhere.
 */
const STEP_IN_VOXELS: Readonly<Record<HitType, number>> = { random: 1, middle: 0.4, pre: 0.2, post: 0.2 };
const HIT_FRACTION: Readonly<Record<HitType, number>> = { pre: 0, middle: 0.5, post: 1, random: -1 };

/** A step ends a little past a boundary. A random point there could give a deposit to a voxel of vacuum. */
const OVERSHOOT_MM = 2e-8;

class VoxelLocator implements Voxels {
  readonly count: number;
  readonly volumeMm3: number;
  private readonly countX: number;
  private readonly countY: number;
  private readonly countZ: number;
  private readonly walk: VoxelWalk;
  /** A row (a, b, c, d) for each axis, along which the index is a x + b y + c z + d. */
  private readonly toIndex = new Float64Array(12);
  private frame: Frame | undefined;

  /** `lowMm` is the grid's corner in the volume's frame. `currentFrame` is given only if that frame can change. */
  constructor(
    readonly geometry: ImageGeometry,
    private readonly lowMm: Vector3,
    private readonly hitFraction: number,
    { frame, copies }: SceneVolume,
    private readonly currentFrame: (() => Frame) | undefined,
  ) {
    [this.countX, this.countY, this.countZ] = geometry.resolution;
    this.count = this.countX * this.countY * this.countZ;
    this.volumeMm3 = geometry.spacingMm[0] * geometry.spacingMm[1] * geometry.spacingMm[2] * copies;
    this.walk = new VoxelWalk(geometry.resolution, this.toIndex);
    this.placeIn(frame);
  }

  at(x: number, y: number, z: number): number {
    if (this.currentFrame !== undefined) this.placeIn(this.currentFrame());
    const { toIndex, countX, countY, countZ } = this;
    const i = toIndex[0] * x + toIndex[1] * y + toIndex[2] * z + toIndex[3];
    const j = toIndex[4] * x + toIndex[5] * y + toIndex[6] * z + toIndex[7];
    const k = toIndex[8] * x + toIndex[9] * y + toIndex[10] * z + toIndex[11];
    if (!(i >= 0 && i < countX && j >= 0 && j < countY && k >= 0 && k < countZ)) return -1;
    return (i | 0) + countX * ((j | 0) + countY * (k | 0));
  }

  of(step: Step): number {
    let fraction = this.hitFraction;
    if (fraction < 0) {
      fraction = step.random();
      if ((1 - fraction) * step.lengthMm < OVERSHOOT_MM) fraction = 0;
    }
    const { preX, preY, preZ } = step;
    return this.at(
      preX + fraction * (step.postX - preX),
      preY + fraction * (step.postY - preY),
      preZ + fraction * (step.postZ - preZ),
    );
  }

  along(step: Step, visit: (voxel: number, from: number, to: number) => void): void {
    if (this.currentFrame !== undefined) this.placeIn(this.currentFrame());
    this.walk.along(step, visit);
  }

  private placeIn(frame: Frame): void {
    if (frame === this.frame) return;
    this.frame = frame;
    const { rotation, translationMm } = frame;
    for (let axis = 0; axis < 3; axis++) {
      const perMm = 1 / this.geometry.spacingMm[axis];
      let lowMm = this.lowMm[axis];
      for (let row = 0; row < 3; row++) {
        this.toIndex[4 * axis + row] = rotation[row][axis] * perMm;
        lowMm += rotation[row][axis] * translationMm[row];
      }
      this.toIndex[4 * axis + 3] = -lowMm / this.geometry.spacingMm[axis];
    }
  }
}

/**
 * The shortest side of a voxel. Across one layer that fills the volume, its surface ends the steps anyway: so a thin
 * plane counts as no thinner than a tenth of the other sides, or a grazing track would take millions of steps in it.
 */
function resolutionMmOf({ resolution, spacingMm }: GridShape, positionMm: Vector3, boundsMm: Vector3): number {
  const fillsVolume = (sideMm: number, axis: number): boolean =>
    resolution[axis] === 1 && sideMm * (1 + 1e-9) >= boundsMm[axis] + 2 * Math.abs(positionMm[axis]);
  const dividingMm = Math.min(Math.max(...spacingMm), ...spacingMm.filter((mm, axis) => !fillsVolume(mm, axis)));
  return Math.max(Math.min(...spacingMm), 0.1 * dividingMm);
}

/**
 * Lays the grid that `imageOptions` describe over the attached volume, and has the engine take steps to suit what is
 * `located` on it: whole steps by their hit type; points and lines of tracks, which allow the longest steps; or only
 * crossings of surfaces, which need no shorter steps at all.
 */
export function voxelsOf(
  setup: ActorSetup<ImageOptionValues>,
  located: 'steps' | 'points' | 'surfaces' = 'steps',
): Voxels {
  const { options, volume } = setup;
  const shape = gridShape(options, volume);
  const { resolution, spacingMm, sizeMm } = shape;
  const resolutionMm = resolutionMmOf(shape, options.positionMm, volume.boundsMm);
  const stepMm = resolutionMm * STEP_IN_VOXELS[located === 'steps' ? options.stepHitType : 'random'];
  if (located !== 'surfaces') setup.requestDetail({ centreMm: options.positionMm, sizeMm, resolutionMm, stepMm });
  const sides = spacingMm.map((side) => Number(side.toPrecision(7))).join(' x ');
  const shared = volume.copies > 1 ? `; its ${volume.copies} copies share them, each in its own frame` : '';
  const moving = volume.isMoving ? '; they move with it' : '';
  setup.describe(`${resolution.join(' x ')} voxels of ${sides} mm on ${volume.name}${shared}${moving}`);
  return new VoxelLocator(
    gridGeometry(shape, options.positionMm, volume),
    perAxis((axis) => options.positionMm[axis] - 0.5 * sizeMm[axis]),
    HIT_FRACTION[options.stepHitType],
    volume,
    volume.isMoving || volume.copies > 1 ? setup.currentFrame : undefined,
  );
}
