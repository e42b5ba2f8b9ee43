import { copyOf, frameOf, InputError, type ActorSetup, type Frame, type SceneVolume, type Step } from '@postern/sdk';
import type { Settings } from './options.js';

function frameVolumeOf({ options, volume, scene }: ActorSetup<Settings>): SceneVolume {
  if (options.volumeFrame) return volume;
  const named = scene.volumes.find(({ name }) => name === (options.frameVolume ?? scene.volumes[0].name));
  if (named !== undefined) return named;
  throw new InputError(`There is no volume "${options.frameVolume}" to give the frame.`, {
    pointer: '/options/frameVolume',
    hint: `The volumes are ${scene.volumes.map(({ name }) => name).join(', ')}.`,
  });
}

/** Gives the frame of the file for a step: that of the current run, and of the copy that holds the step. */
function frameFinder(setup: ActorSetup<Settings>): (step: Step) => Frame {
  const volume = frameVolumeOf(setup);
  if (volume.copies === 1) return () => volume.frame;
  if (copyOf(volume, { volume: setup.volume, copy: 0 }) < 0) {
    throw new InputError(`"${volume.name}" has ${volume.copies} copies, so it gives no one frame.`, {
      pointer: '/options/frameVolume',
      hint: `Name a volume that is not repeated, or else "${setup.volume.name}" or one around it.`,
    });
  }
  setup.describe(`each particle is stored in the frame of its own copy of ${volume.name}`);
  return (step) => frameOf(volume, copyOf(volume, step));
}

/** The end of a step that is stored, in the frame of the file. */
export class Point {
  readonly isStepEnd: boolean;
  readonly positionMm = new Float64Array(3);
  readonly direction = new Float64Array(3);
  energyMeV = 0;
  timeNs = 0;
  private readonly options: Settings;
  private readonly frameAt: (step: Step) => Frame;

  constructor(setup: ActorSetup<Settings>) {
    const options = (this.options = setup.options);
    this.isStepEnd = options.outgoing || options.allSteps;
    this.frameAt = frameFinder(setup);
    if (options.sphereProjection && options.sphereRadiusMm === undefined) {
      throw new InputError('The sphere to project on has no radius.', {
        pointer: '/options/sphereProjection',
        hint: 'Add setSphereProjectionRadius.',
      });
    }
  }

  /** False if its line misses the sphere that it is to be projected on. */
  moveTo(step: Step): boolean {
    const { isStepEnd, options, positionMm, direction } = this;
    const { rotation, translationMm: originMm } = this.frameAt(step);
    this.energyMeV = isStepEnd ? step.postEnergyMeV : step.preEnergyMeV;
    this.timeNs = isStepEnd ? step.postTimeNs : step.preTimeNs;
    if (isStepEnd) {
      this.turn(rotation, positionMm, step.postX - originMm[0], step.postY - originMm[1], step.postZ - originMm[2]);
      this.turn(rotation, direction, step.postDirectionX, step.postDirectionY, step.postDirectionZ);
    } else {
      this.turn(rotation, positionMm, step.preX - originMm[0], step.preY - originMm[1], step.preZ - originMm[2]);
      this.turn(rotation, direction, step.preDirectionX, step.preDirectionY, step.preDirectionZ);
    }
    const shiftMm =
      (options.sphereProjection ? this.toSphereMm() : 0) + (options.translation ? options.translationMm : 0);
    for (let axis = 0; axis < 3; axis++) positionMm[axis] += shiftMm * direction[axis];
    return !Number.isNaN(shiftMm);
  }

  /** From the world's axes to the frame's, by the transpose of its rotation. */
  private turn(rotation: Frame['rotation'], result: Float64Array, x: number, y: number, z: number): void {
    for (let axis = 0; axis < 3; axis++)
      result[axis] = rotation[0][axis] * x + rotation[1][axis] * y + rotation[2][axis] * z;
  }

  /** To the nearer crossing, ahead or behind; NaN if there is none. */
  private toSphereMm(): number {
    const { sphereCentreMm, sphereRadiusMm = 0 } = this.options;
    let [toClosestMm, squaredMm2] = [0, 0];
    for (let axis = 0; axis < 3; axis++) {
      const offsetMm = sphereCentreMm[axis] - this.positionMm[axis];
      toClosestMm += offsetMm * this.direction[axis];
      squaredMm2 += offsetMm ** 2;
    }
    const halfChordMm = Math.sqrt(toClosestMm ** 2 - squaredMm2 + sphereRadiusMm ** 2);
    return toClosestMm > 0 ? toClosestMm - halfChordMm : toClosestMm + halfChordMm;
  }
}
