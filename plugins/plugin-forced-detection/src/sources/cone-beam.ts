// A point that emits evenly within ranges of theta and phi. A pixel gets the share of that solid angle which it covers.
import type { Vector3 } from '@postern/sdk';
import { heightAbove, pointOn, type Plane } from '../scene/detector.js';
import { along, difference, dot, scaled, turned, type Matrix3 } from '../vector.js';
import type { Beam } from './beam.js';

/** As in Geant4, the angles are those of the reversed direction. */
export interface Cone {
  readonly apexMm: Vector3;
  /** Its x, y and z in the world. */
  readonly axes: Matrix3;
  readonly thetaRad: readonly [number, number];
  readonly phiRad: readonly [number, number];
}

const TURN_RAD = 2 * Math.PI;
/** A piece of a pixel's edge is halved until it turns by less than this, and can be wrong by less than that share. */
const LONGEST_ARC_RAD = 0.05;
const TOLERANCE = 1e-4;
const FEWEST_HALVINGS = 3;
const MOST_HALVINGS = 40;

/** A point of a pixel's edge, seen from the apex. */
interface Sighting {
  readonly vector: Vector3;
  /** From the start of the range, within a turn. */
  readonly phiRad: number;
  /** How much of the range of cos(theta) lies between it and the pole that faces the detector. */
  readonly reach: number;
}

class ConeBeam implements Beam {
  readonly aim: Beam['aim'];
  private readonly thetaRad: readonly number[];
  private readonly cosines: readonly number[];
  private readonly phiStartRad: number;
  private readonly phiSpanRad: number;
  private readonly wholeSr: number;
  private readonly poleCosine: number;
  /** The apex over the detector: its u and v, and its height. */
  private readonly footMm: Vector3;

  constructor(
    private readonly cone: Cone,
    private readonly plane: Plane,
  ) {
    const { apexMm, axes, thetaRad, phiRad } = cone;
    this.aim = { focusMm: apexMm };
    this.thetaRad = thetaRad.map((angleRad) => Math.min(angleRad, Math.PI)).sort((a, b) => a - b);
    this.cosines = this.thetaRad.map(Math.cos);
    this.phiStartRad = Math.min(...phiRad);
    this.phiSpanRad = Math.min(TURN_RAD, Math.abs(phiRad[1] - phiRad[0]));
    this.wholeSr = this.phiSpanRad * (this.cosines[0] - this.cosines[1]);
    this.poleCosine = this.cosines[dot(axes[2], plane.normal) * heightAbove(plane, apexMm) > 0 ? 0 : 1];
    this.footMm = turned([plane.u, plane.v, plane.normal], difference(apexMm, plane.centreMm));
  }

  startOf(): Vector3 {
    return this.cone.apexMm;
  }

  reaches(): boolean {
    return this.footMm[2] !== 0;
  }

  shareOf(lowU: number, lowV: number, highU: number, highV: number): number {
    const overlap = this.overlapOf((lowU + highU) / 2, (lowV + highV) / 2, Math.hypot(highU - lowU, highV - lowV) / 2);
    if (overlap === 'none') return 0;
    const pixelSr =
      this.toFootSr(highU, highV) - this.toFootSr(lowU, highV) - this.toFootSr(highU, lowV) + this.toFootSr(lowU, lowV);
    if (overlap === 'whole') return pixelSr / this.wholeSr;
    // By Stokes's theorem, the solid angle is the integral of cos(theta) dphi around the edge.
    const [us, vs] = [
      [lowU, highU, highU, lowU],
      [lowV, lowV, highV, highV],
    ];
    const corners = us.map((uMm, corner) => this.sight(this.vectorTo(uMm, vs[corner])));
    const toleranceSr = TOLERANCE * Math.min(pixelSr, this.wholeSr);
    const edgesSr = corners.map((corner, index) => this.alongEdge(corner, corners[(index + 1) % 4], toleranceSr, 0));
    const coveredSr = Math.abs(edgesSr.reduce((sum, part) => sum + part));
    return coveredSr < TOLERANCE * toleranceSr ? 0 : coveredSr / this.wholeSr;
  }

  /** The signed solid angle of the rectangle between a point and the apex's foot. */
  private toFootSr(uMm: number, vMm: number): number {
    const [x, y, z] = [uMm - this.footMm[0], vMm - this.footMm[1], Math.abs(this.footMm[2])];
    return Math.atan((x * y) / (z * Math.sqrt(x * x + y * y + z * z)));
  }

  private vectorTo(uMm: number, vMm: number): Vector3 {
    return turned(this.cone.axes, difference(this.cone.apexMm, pointOn(this.plane, uMm, vMm)));
  }

  private phiOf([x, y]: Vector3): number {
    const phiRad = Math.atan2(y, x) - this.phiStartRad;
    return phiRad - TURN_RAD * Math.floor(phiRad / TURN_RAD);
  }

  /** Of a ball around a point of the detector. */
  private overlapOf(uMm: number, vMm: number, radiusMm: number): 'none' | 'whole' | 'unsure' {
    const vector = this.vectorTo(uMm, vMm);
    const acrossMm = Math.sqrt(vector[0] ** 2 + vector[1] ** 2);
    // Either is NaN if the ball holds the apex or meets the axis, and no comparison with it then holds.
    const [thetaBlurRad, phiBlurRad] = [Math.sqrt(dot(vector, vector)), acrossMm].map((mm) => Math.asin(radiusMm / mm));
    const thetaRad = Math.atan2(acrossMm, vector[2]);
    const [lowRad, highRad] = this.thetaRad;
    const thetaRoomRad = Math.min(lowRad > 0 ? thetaRad - lowRad : 9, highRad < Math.PI ? highRad - thetaRad : 9);
    const phiRad = this.phiOf(vector);
    const beyondRad = phiRad - this.phiSpanRad;
    const phiRoomRad = beyondRad < 0 ? Math.min(phiRad, -beyondRad) : -Math.min(beyondRad, TURN_RAD - phiRad);
    const isFullTurn = this.phiSpanRad === TURN_RAD;
    if (thetaRoomRad < -thetaBlurRad || phiRoomRad < -phiBlurRad) return 'none';
    return thetaRoomRad > thetaBlurRad && (isFullTurn || phiRoomRad > phiBlurRad) ? 'whole' : 'unsure';
  }

  private sight(vector: Vector3): Sighting {
    const cosine = Math.min(this.cosines[0], Math.max(this.cosines[1], vector[2] / Math.sqrt(dot(vector, vector))));
    return { vector, phiRad: this.phiOf(vector), reach: cosine - this.poleCosine };
  }

  /** How much of the range of phi lies below an angle, which may have gone round. */
  private sweptRad(phiRad: number): number {
    const turns = Math.floor(phiRad / TURN_RAD);
    return turns * this.phiSpanRad + Math.min(this.phiSpanRad, phiRad - turns * TURN_RAD);
  }

  private alongEdge(from: Sighting, to: Sighting, toleranceSr: number, halvings: number): number {
    const arcRad = to.phiRad - from.phiRad - TURN_RAD * Math.round((to.phiRad - from.phiRad) / TURN_RAD);
    const isFine = Math.abs(arcRad) < LONGEST_ARC_RAD && Math.abs(arcRad * (to.reach - from.reach)) < toleranceSr;
    const middle = this.sight(scaled(along(from.vector, to.vector, 1), 0.5));
    if (halvings < FEWEST_HALVINGS || (!isFine && halvings < MOST_HALVINGS)) {
      return (
        this.alongEdge(from, middle, toleranceSr, halvings + 1) + this.alongEdge(middle, to, toleranceSr, halvings + 1)
      );
    }
    const meanReach = (from.reach + 4 * middle.reach + to.reach) / 6;
    return meanReach * (this.sweptRad(from.phiRad + arcRad) - this.sweptRad(from.phiRad));
  }
}

export function coneBeam(cone: Cone, plane: Plane): Beam {
  return new ConeBeam(cone, plane);
}
