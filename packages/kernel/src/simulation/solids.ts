// The solids besides box, sphere, cylinder and cone. Lengths are full ones; "1" is the -z end and "2" the +z end.
import type { Vector3 } from '../vector.js';
import type { NonNegative, PhiRange, Positive } from './volume.js';

/** A regular hexagonal prism along z, with two corners on the x axis. */
export interface HexagonShape {
  type: 'hexagon';
  /** From the axis to the middle of a side. */
  apothemMm: Positive;
  heightMm: Positive;
}

/** Joins two centred rectangles. */
export interface TrapezoidShape {
  type: 'trapezoid';
  x1Mm: Positive;
  y1Mm: Positive;
  x2Mm: Positive;
  y2Mm: Positive;
  heightMm: Positive;
  /** A box that is taken out, and left to the mother. */
  cavity?: { sizeMm: readonly [Positive, Positive, Positive]; centreMm: Vector3 };
}

/** The slant of the line through the centres of a solid's two ends. None by default. */
export interface Slant {
  /** From z. */
  thetaRad?: number;
  /** About z, from x. */
  phiRad?: number;
}

/** An end of a solid, with two edges along x. */
export interface TrapezoidEnd {
  /** The edges at -y and at +y. */
  lowXMm: Positive;
  highXMm: Positive;
  yMm: Positive;
  /** How far the line through the middles of those edges leans from y towards x. */
  alphaRad?: number;
}

/** Joins two trapezoids by flat sides. */
export interface GeneralTrapezoidShape extends Slant {
  type: 'generalTrapezoid';
  end1: TrapezoidEnd;
  end2: TrapezoidEnd;
  heightMm: Positive;
}

/** A general trapezoid whose cross-section turns evenly about its centre along the height. */
export interface TwistedTrapezoidShape extends Omit<GeneralTrapezoidShape, 'type'> {
  type: 'twistedTrapezoid';
  /** From end to end, by the right-hand rule about z; less than a right angle. */
  twistRad: number;
}

/** A prism along z, upright on its -x side. The origin is midway between the middles of the faces at -y and +y. */
export interface WedgeShape {
  type: 'wedge';
  /** Along x, at -y and at +y. */
  lowXMm: Positive;
  highXMm: Positive;
  yMm: Positive;
  heightMm: Positive;
}

/** A box, sheared. */
export interface ParallelepipedShape extends Slant {
  type: 'parallelepiped';
  sizeMm: readonly [Positive, Positive, Positive];
  /** How far the y edges lean towards x. */
  alphaRad?: number;
}

export interface TetrahedronShape {
  type: 'tetrahedron';
  verticesMm: readonly [Vector3, Vector3, Vector3, Vector3];
}

/** Joins two convex quadrilaterals, corner to corner, by sides that may be warped. Corners may coincide. */
export interface GenericTrapezoidShape {
  type: 'genericTrapezoid';
  /**
   * x and y of four corners in their order around the -z end, and then of those at the +z end.
   * @minItems 8
   * @maxItems 8
   */
  verticesMm: readonly (readonly [number, number])[];
  heightMm: Positive;
}

export interface EllipsoidShape {
  type: 'ellipsoid';
  semiAxesMm: readonly [Positive, Positive, Positive];
  /** The z below which, and that above which, it is cut off. */
  bottomCutMm?: number;
  topCutMm?: number;
}

/** Along z. */
export interface EllipticalTubeShape {
  type: 'ellipticalTube';
  semiAxesMm: readonly [Positive, Positive];
  heightMm: Positive;
}

/** Along z, narrowing upwards. */
export interface EllipticalConeShape {
  type: 'ellipticalCone';
  /** At the -z end. */
  semiAxesMm: readonly [Positive, Positive];
  heightMm: Positive;
  /** The z at which the side would come to a point: at least half the height. */
  apexMm: Positive;
}

/** The square of the radius grows evenly along z. */
export interface ParaboloidShape {
  type: 'paraboloid';
  r1Mm: NonNegative;
  r2Mm: Positive;
  heightMm: Positive;
}

/** Each wall has the radius sqrt(r^2 + (z tan(stereo))^2). */
export interface HyperbolicTubeShape {
  type: 'hyperbolicTube';
  rMaxMm: Positive;
  rMinMm?: NonNegative;
  outerStereoRad?: number;
  innerStereoRad?: number;
  heightMm: Positive;
}

/** A cylinder with slanting ends. */
export interface CutTubeShape extends PhiRange {
  type: 'cutTube';
  rMaxMm: Positive;
  rMinMm?: NonNegative;
  /** Along the axis. */
  heightMm: Positive;
  /** The ends' outward normals. */
  normal1: Vector3;
  normal2: Vector3;
}

/** A tube that is bent into a ring about z. */
export interface TorusShape extends PhiRange {
  type: 'torus';
  ringRadiusMm: Positive;
  rMaxMm: Positive;
  rMinMm?: NonNegative;
}

/** A sector of a tube, twisted so that its edges stay straight. At z = 0 it has these radii and is centred on x. */
export interface TwistedTubeShape {
  type: 'twistedTube';
  rMaxMm: Positive;
  rMinMm?: NonNegative;
  deltaPhiRad: Positive;
  z1Mm: number;
  z2Mm: number;
  /** Twice the turn at the end that is farther from z = 0; less than a half turn. */
  twistRad: number;
}

export type FacedShape =
  | HexagonShape
  | TrapezoidShape
  | GeneralTrapezoidShape
  | TwistedTrapezoidShape
  | WedgeShape
  | ParallelepipedShape
  | TetrahedronShape
  | GenericTrapezoidShape
  | EllipsoidShape
  | EllipticalTubeShape
  | EllipticalConeShape
  | ParaboloidShape
  | HyperbolicTubeShape
  | CutTubeShape
  | TorusShape
  | TwistedTubeShape;
