// A flat source whose photons all head for one point, or all the same way. The straight line through a point of the
// detector then starts at one point of the source's plane, and a pixel gets the share of the source that it maps to.
import type { Vector3 } from '@postern/sdk';
import type { Plane } from '../scene/detector.js';
import { along, cross, difference, dot, scaled } from '../vector.js';
import type { Beam } from './beam.js';
import { areaInCircle, areaInSquare } from './overlap.js';

/** In the world. */
export interface FlatSource {
  readonly centreMm: Vector3;
  /** From the centre to the edge, at right angles. */
  readonly halfAxesMm: readonly [Vector3, Vector3];
  /** Of an ellipse, the size of its hole as a share of its own. A rectangle has none. */
  readonly hole: number | undefined;
  readonly aim: { readonly focusMm: Vector3 } | { readonly direction: Vector3 };
}

/** A linear function of the detector's u and v, as the factors of u, v and 1. */
type Form = Vector3;

const valueOf = (form: Form, uMm: number, vMm: number): number => form[0] * uMm + form[1] * vMm + form[2];

/** The source's own coordinates, which are 1 at its edge, as two forms over a third. */
function homography({ centreMm, halfAxesMm, aim }: FlatSource, plane: Plane): Form[] {
  const normal = cross(...halfAxesMm);
  const duals = halfAxesMm.map((half) => scaled(half, 1 / dot(half, half)));
  const formOf = (vector: Vector3, originMm: Vector3): Form => [
    dot(vector, plane.u),
    dot(vector, plane.v),
    dot(vector, difference(plane.centreMm, originMm)),
  ];
  if ('direction' in aim) {
    const slant = (dual: Vector3): number => -dot(dual, aim.direction) / dot(normal, aim.direction);
    return [...duals.map((dual) => formOf(along(dual, normal, slant(dual)), centreMm)), [0, 0, 1]];
  }
  const toFocusMm = difference(aim.focusMm, centreMm);
  const through = (dual: Vector3): Vector3 =>
    along(scaled(normal, dot(dual, toFocusMm)), dual, -dot(normal, toFocusMm));
  return [...duals.map(through), normal].map((vector) => formOf(vector, aim.focusMm));
}

export function flatBeam(source: FlatSource, plane: Plane): Beam {
  const { centreMm, halfAxesMm, hole, aim } = source;
  const [first, second, divisor] = homography(source, plane);
  const corners = new Array<number>(8).fill(0);
  const map = (at: number, uMm: number, vMm: number): void => {
    const inverse = 1 / valueOf(divisor, uMm, vMm);
    corners[at] = valueOf(first, uMm, vMm) * inverse;
    corners[at + 1] = valueOf(second, uMm, vMm) * inverse;
  };
  const startOf = (uMm: number, vMm: number): Vector3 => {
    map(0, uMm, vMm);
    return along(along(centreMm, halfAxesMm[0], corners[0]), halfAxesMm[1], corners[1]);
  };
  return {
    aim,
    startOf,
    reaches(uMm, vMm, pointMm) {
      const startMm = startOf(uMm, vMm);
      const heading = 'direction' in aim ? aim.direction : difference(aim.focusMm, startMm);
      return valueOf(divisor, uMm, vMm) * divisor[2] > 0 && dot(heading, difference(pointMm, startMm)) > 0;
    },
    shareOf(lowU, lowV, highU, highV) {
      map(0, lowU, lowV);
      map(2, highU, lowV);
      map(4, highU, highV);
      map(6, lowU, highV);
      if (hole === undefined) return areaInSquare(corners) / 4;
      return Math.max(0, areaInCircle(corners, 1) - areaInCircle(corners, hole)) / (Math.PI * (1 - hole * hole));
    },
  };
}
