import type { Vector3 } from '@postern/sdk';
import { along, difference, dot } from '../vector.js';

const MOST_STEPS = 2000;

function lowestAlong(points: readonly Vector3[], direction: Vector3): Vector3 {
  return points.reduce((lowest, point) => (dot(point, direction) < dot(lowest, direction) ? point : lowest));
}

/**
 * Whether a plane was found that parts the convex hulls of two sets, by Gilbert's descent to the shortest vector
 * between them (SIAM J. Control 4, 61). Hulls that all but touch may count as meeting.
 */
export function areApart(first: readonly Vector3[], second: readonly Vector3[]): boolean {
  let gap = difference(first[0], second[0]);
  for (let step = 0; step < MOST_STEPS; step++) {
    const extreme = difference(lowestAlong(first, gap), lowestAlong(second, difference([0, 0, 0], gap)));
    if (dot(extreme, gap) > 0) return true;
    const toward = difference(extreme, gap);
    if (dot(gap, gap) < 1e-18) return false;
    gap = along(gap, toward, Math.min(1, -dot(gap, toward) / dot(toward, toward)));
  }
  return false;
}
