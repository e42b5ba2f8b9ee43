import type { Vector3 } from '@postern/sdk';
import type { Frame } from '../../vector.js';
import type { Heads } from '../head.js';

export interface Orbit {
  /** Of each head from the first, from 0 to a whole turn. */
  readonly startsRad: readonly number[];
  /** From one projection to the next. */
  readonly stepRad: number;
  /** Of the first head, in the world. */
  readonly firstPositionMm: Vector3;
}

/** Smaller turns are rounding. */
const LEAST_TURN_RAD = 1e-9;

/** The rotation from one frame to the other, by the right-hand rule about the world's axis that lies nearest its own. */
function turnRad({ rotation: from }: Frame, { rotation: to }: Frame): number {
  const turn = (row: number, column: number): number =>
    to[row].reduce((sum, value, at) => sum + value * from[column][at], 0);
  // Twice the sine times the axis, and twice the cosine, by Rodrigues' formula.
  const sines = [turn(2, 1) - turn(1, 2), turn(0, 2) - turn(2, 0), turn(1, 0) - turn(0, 1)];
  const cosine = turn(0, 0) + turn(1, 1) + turn(2, 2) - 1;
  const angleRad = Math.atan2(Math.hypot(...sines), cosine);
  const greatest = sines.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  return angleRad < LEAST_TURN_RAD ? 0 : greatest < -LEAST_TURN_RAD ? -angleRad : angleRad;
}

/** What the header says of the heads' angles, from where they are at the first two projections. */
export function orbitOf(heads: Heads, firstNs: number, secondNs: number): Orbit {
  const frames = heads.framesAt(firstNs);
  return {
    startsRad: frames.map((frame) => (turnRad(frames[0], frame) + 2 * Math.PI) % (2 * Math.PI)),
    stepRad: turnRad(frames[0], heads.framesAt(secondNs)[0]),
    firstPositionMm: frames[0].translationMm,
  };
}
