// A solid as the search for overlaps sees it. Points and directions are the track's, in the frame of the mother.
import { Solid } from '../../packages/transport/src/engine/engine.layout';
import { solidContains, solidSafety } from '../transport/geometry/solid';
import { Volume, volumeAddress, volumeAt } from '../transport/geometry/volume';
import { Track } from '../transport/track';

/** A question to a surface of triangles takes about as long as so many to another solid. */
const WORK_OF_A_SURFACE: i32 = 25;

@unmanaged
export class Body {
  volume: usize;
  /** Addresses of three floats each: the low and high corners of its box, and points that may be on its surface. */
  low: usize;
  high: usize;
  tips: usize;
  tipsEnd: usize;
  /** It stands for the space around the solid, as a mother does. */
  isInverted: bool;
}

export class Work {
  static questions: i32 = 0;
}

/** `points` holds the two corners, and then the tips. */
export function defineBody(index: i32, points: usize, bytes: usize): usize {
  const body = bodyAt(heap.alloc(offsetof<Body>()));
  body.volume = volumeAddress(index);
  body.low = points;
  body.high = points + 24;
  body.tips = points + 48;
  body.tipsEnd = points + bytes;
  return changetype<usize>(body);
}

// @inline
export function bodyAt(address: usize): Body {
  return changetype<Body>(address);
}

/** Counts a question to it. */
export function asked(body: Body): Volume {
  const volume = volumeAt(body.volume);
  Work.questions += volume.solid == Solid.Tessellated ? WORK_OF_A_SURFACE : 1;
  return volume;
}

// @inline
export function isTessellated(body: Body): bool {
  return volumeAt(body.volume).solid == Solid.Tessellated;
}

export function holds(body: Body): bool {
  return solidContains(asked(body)) != body.isInverted;
}

/** At most the track's depth in the body. Outside it is negative, and but for triangles the more so the farther. */
export function depthIn(body: Body): f64 {
  if (isTessellated(body)) return holds(body) ? solidSafety(asked(body), true) : -Infinity;
  return solidSafety(asked(body), !body.isInverted);
}

/** One of a body's axes, along one of the mother's. */
// @inline
export function axisOf(body: Body, axis: i32, along: i32): f64 {
  return load<f64>(body.volume + offsetof<Volume>('axis1X') + <usize>(24 * axis + 8 * along));
}

// @inline
export function centreOf(body: Body, along: i32): f64 {
  return load<f64>(body.volume + offsetof<Volume>('centreX') + <usize>(8 * along));
}

// @inline
export function partOf(vector: usize, axis: i32): f64 {
  return load<f64>(vector + <usize>(8 * axis));
}

/** Puts the track at a point of the body's own frame. */
export function goTo(body: Body, x: f64, y: f64, z: f64): void {
  Track.x = centreOf(body, 0) + axisOf(body, 0, 0) * x + axisOf(body, 1, 0) * y + axisOf(body, 2, 0) * z;
  Track.y = centreOf(body, 1) + axisOf(body, 0, 1) * x + axisOf(body, 1, 1) * y + axisOf(body, 2, 1) * z;
  Track.z = centreOf(body, 2) + axisOf(body, 0, 2) * x + axisOf(body, 1, 2) * y + axisOf(body, 2, 2) * z;
}

/** A bit of `corner` for each axis picks the high side of the body's box. */
export function goToCorner(body: Body, corner: i32): void {
  const x = partOf(corner & 1 ? body.high : body.low, 0);
  const y = partOf(corner & 2 ? body.high : body.low, 1);
  goTo(body, x, y, partOf(corner & 4 ? body.high : body.low, 2));
}
