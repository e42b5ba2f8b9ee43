import { InputError, suggestName, type SceneVolume, type Vector3 } from '@postern/sdk';
import type { ForcedSetup } from '../options.js';
import { along, cross, difference, dot, type Frame } from '../vector.js';

type Pair = readonly [number, number];

/** The detector's middle plane in the world. */
export interface Plane {
  readonly centreMm: Vector3;
  readonly u: Vector3;
  readonly v: Vector3;
  /** u x v. */
  readonly normal: Vector3;
}

/** Where a straight line meets the detector. */
export interface Landing {
  readonly ray: number;
  readonly distanceMm: number;
}

/** Nothing that thin stops many photons, whatever it is made of. GATE asks for 1 nm. */
const THICKEST_MM = 1e-3;
/** The caster counts a row's rays in 32-bit floats, and tallies count cells in 32-bit integers. */
const MOST_RAYS_A_SIDE = 2 ** 15;

function detectorVolume({ options, scene }: ForcedSetup): SceneVolume {
  if (options.detector === undefined) {
    throw new InputError('Forced detection has no detector.', { hint: 'Name a thin box with setDetector.' });
  }
  const volume = scene.volumes.find(({ name }) => name === options.detector);
  if (volume !== undefined) return volume;
  const names = scene.volumes.map(({ name }) => name);
  throw new InputError(`There is no volume "${options.detector}".`, {
    pointer: '/options/detector',
    hint: suggestName(options.detector, names),
  });
}

/** A rectangle of pixels, each cut into cells that get a ray of their own. Both count along u fastest. */
export class Detector {
  readonly volume: SceneVolume;
  readonly sizeMm: Pair;
  readonly pixels: Pair;
  readonly binning: Pair;
  /** Of the rays' cells. */
  readonly columns: number;
  readonly rows: number;
  readonly pitchMm: Pair;
  /** Of the box, for u and v. */
  private readonly axes: Pair;

  constructor(setup: ForcedSetup) {
    const { name, shape } = (this.volume = detectorVolume(setup));
    const pointer = '/options/detector';
    if (shape.type !== 'box') {
      throw new InputError(`The detector "${name}" is no box.`, { pointer, hint: 'Make it a box, 1 nm thick.' });
    }
    const thin = [2, 0, 1].find((axis) => shape.sizeMm[axis] <= THICKEST_MM);
    if (thin === undefined) {
      throw new InputError(`The detector "${name}" is ${Math.min(...shape.sizeMm)} mm thick, but must be a plane.`, {
        pointer,
        hint: 'Make it 1 nm thick, and put what it absorbs into responseDetectorFilename.',
      });
    }
    this.axes = [thin === 0 ? 1 : 0, thin === 2 ? 1 : 2];
    this.sizeMm = [shape.sizeMm[this.axes[0]], shape.sizeMm[this.axes[1]]];
    this.pixels = setup.options.resolution;
    this.binning = setup.options.binning;
    [this.columns, this.rows] = this.pixels.map((count, axis) => count * this.binning[axis]);
    if (Math.max(this.columns, this.rows) > MOST_RAYS_A_SIDE) {
      throw new InputError(`The detector would take ${this.columns} x ${this.rows} rays.`, {
        pointer: '/options/resolution',
        hint: `Keep the resolution times the binning factor within ${MOST_RAYS_A_SIDE}.`,
      });
    }
    this.pitchMm = [this.sizeMm[0] / this.columns, this.sizeMm[1] / this.rows];
  }

  get rayCount(): number {
    return this.columns * this.rows;
  }

  pixelOf(ray: number): number {
    const [column, row] = [ray % this.columns, Math.floor(ray / this.columns)];
    return Math.floor(column / this.binning[0]) + this.pixels[0] * Math.floor(row / this.binning[1]);
  }

  planeIn({ rotation, translationMm }: Frame): Plane {
    const [u, v] = this.axes.map((axis): Vector3 => [rotation[0][axis], rotation[1][axis], rotation[2][axis]]);
    return { centreMm: translationMm, u, v, normal: cross(u, v) };
  }

  /** As offsets along u and v. */
  corners(): Pair[] {
    const [u, v] = this.sizeMm.map((sizeMm) => sizeMm / 2);
    return [
      [-u, -v],
      [u, -v],
      [u, v],
      [-u, v],
    ];
  }

  landing(plane: Plane, startMm: Vector3, direction: Vector3): Landing | undefined {
    const distanceMm = -heightAbove(plane, startMm) / dot(direction, plane.normal);
    const offsetMm = difference(along(startMm, direction, distanceMm), plane.centreMm);
    const column = Math.floor(dot(offsetMm, plane.u) / this.pitchMm[0] + this.columns / 2);
    const row = Math.floor(dot(offsetMm, plane.v) / this.pitchMm[1] + this.rows / 2);
    const lands = distanceMm > 0 && column >= 0 && column < this.columns && row >= 0 && row < this.rows;
    return lands ? { ray: column + this.columns * row, distanceMm } : undefined;
  }
}

export function pointOn({ centreMm, u, v }: Plane, uMm: number, vMm: number): Vector3 {
  return along(along(centreMm, u, uMm), v, vMm);
}

/** Positive on the side of the normal. */
export function heightAbove({ centreMm, normal }: Plane, pointMm: Vector3): number {
  return dot(difference(pointMm, centreMm), normal);
}
