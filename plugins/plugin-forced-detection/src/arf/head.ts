import { frameOf, InputError, type SceneVolume, type Track } from '@postern/sdk';
import type { Frame } from '../vector.js';

/** A track that has just crossed a face lies this near it. */
const FACE_TOLERANCE_MM = 1e-6;

/** A point and a direction. */
export type Line = Pick<Track, 'x' | 'y' | 'z' | 'directionX' | 'directionY' | 'directionZ'>;
export type MutableLine = { -readonly [Field in keyof Line]: number };

export function emptyLine(): MutableLine {
  return { x: 0.5, y: 0.5, z: 0.5, directionX: 0.5, directionY: 0.5, directionZ: 0.5 };
}

/** Takes a line from the world into a frame. */
export function moveInto({ rotation, translationMm }: Frame, line: Line, local: MutableLine): void {
  const [a, b, c] = rotation;
  const x = line.x - translationMm[0];
  const y = line.y - translationMm[1];
  const z = line.z - translationMm[2];
  const { directionX, directionY, directionZ } = line;
  local.x = a[0] * x + b[0] * y + c[0] * z;
  local.y = a[1] * x + b[1] * y + c[1] * z;
  local.z = a[2] * x + b[2] * y + c[2] * z;
  local.directionX = a[0] * directionX + b[0] * directionY + c[0] * directionZ;
  local.directionY = a[1] * directionX + b[1] * directionY + c[1] * directionZ;
  local.directionZ = a[2] * directionX + b[2] * directionY + c[2] * directionZ;
}

/** The copies of a camera's head: a box that looks along its x axis, either way. */
export class Heads {
  readonly halfSizeMm: readonly number[];
  /** In the current run. */
  frames: readonly Frame[] = [];

  constructor(readonly volume: SceneVolume) {
    if (volume.mother === undefined || volume.shape.type !== 'box') {
      const cause = volume.mother === undefined ? 'The actor is attached to no head.' : `"${volume.name}" is no box.`;
      throw new InputError(cause, {
        pointer: '/attachTo',
        hint: 'A head is a box in the world, with its holes along its x axis.',
      });
    }
    this.halfSizeMm = volume.boundsMm.map((sizeMm) => sizeMm / 2);
    this.beginRun();
  }

  beginRun(): void {
    this.frames = this.framesAt();
  }

  /** In a run that starts at this time; by default in the current one. */
  framesAt(timeNs?: number): Frame[] {
    return Array.from({ length: this.volume.copies }, (_, copy) => frameOf(this.volume, copy, timeNs));
  }

  /** Whether a point of the head's frame lies within its outline, seen along x. */
  isBeforeFace(yMm: number, zMm: number): boolean {
    return Math.abs(yMm) <= this.halfSizeMm[1] && Math.abs(zMm) <= this.halfSizeMm[2];
  }

  /** The copy that a track has just come into, with the track in that frame; -1 if it came in through a side. */
  enteredBy(track: Track, local: MutableLine): number {
    for (let head = 0; head < this.frames.length; head++) {
      moveInto(this.frames[head], track, local);
      const isOnFace = Math.abs(Math.abs(local.x) - this.halfSizeMm[0]) < FACE_TOLERANCE_MM;
      if (isOnFace && local.x * local.directionX < 0 && this.isBeforeFace(local.y, local.z)) return head;
    }
    return -1;
  }
}

/** Whether a line of a head's frame passes through that head within `lengthMm`. */
export function crossesBox(halfSizeMm: readonly number[], line: Line, lengthMm: number): boolean {
  let [inMm, outMm] = [0, lengthMm];
  for (let axis = 0; axis < 3; axis++) {
    const startMm = axis === 0 ? line.x : axis === 1 ? line.y : line.z;
    const direction = axis === 0 ? line.directionX : axis === 1 ? line.directionY : line.directionZ;
    const middleMm = -startMm / direction;
    const halfMm = halfSizeMm[axis] / Math.abs(direction);
    if (direction === 0 && Math.abs(startMm) < halfSizeMm[axis]) continue;
    inMm = Math.max(inMm, middleMm - halfMm);
    outMm = Math.min(outMm, middleMm + halfMm);
  }
  return inMm < outMm;
}
