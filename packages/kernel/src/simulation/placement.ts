import type { Vector3 } from '../vector.js';
import type { NonNegative, Rotation } from './volume.js';

/**
 * @asType integer
 * @minimum 1
 */
export type RepeatCount = number;

/** In a table, a part that is left out stays as it was. */
export interface Placement {
  /** In the mother's frame. */
  translationMm?: Vector3;
  rotation?: Rotation;
}

/** Carries a volume round the line from the first point to the second, in the mother's frame, by the right-hand rule. */
export interface Orbit {
  /** The origin by default. */
  point1Mm?: Vector3;
  /** (0, 0, 1) by default. */
  point2Mm?: Vector3;
  /**
   * How the volume itself turns on the way. By default, as in GATE, about the line's direction taken in its "own" axes.
   * "rigid" takes it in the mother's, which differs only for a volume that is already rotated about another direction.
   */
  turning?: 'own' | 'rigid' | 'none';
}

/** A further fixed step: the translation is added, and the rotation is about an axis in the volume's own frame. */
export interface PlacementMove extends Placement {
  type: 'placement';
}

export interface TranslationMove {
  type: 'translation';
  velocityMmPerS: Vector3;
}

export interface RotationMove {
  type: 'rotation';
  /** In the volume's own frame; z by default. */
  axis?: Vector3;
  speedRadPerS: number;
}

export interface OrbitingMove extends Orbit {
  type: 'orbiting';
  speedRadPerS: number;
}

/** A shift by amplitude x sin(2 pi frequency t + phase). */
export interface OscillationMove {
  type: 'oscillation';
  amplitudeMm: Vector3;
  frequencyHz: number;
  phaseRad?: number;
}

/** A shift, and then an orbit about the mother's z axis. */
export interface EccentricRotationMove {
  type: 'eccentricRotation';
  shiftMm: Vector3;
  speedRadPerS: number;
}

export interface TimedPlacement extends Placement {
  timeNs: number;
}

/** Replaces the placement by the last row whose time has come, or else by the first. */
export interface GenericMove {
  type: 'generic';
  /** @minItems 1 */
  table: TimedPlacement[];
}

/** @discriminator type */
export type Move =
  PlacementMove | TranslationMove | RotationMove | OrbitingMove | OscillationMove | EccentricRotationMove | GenericMove;

export interface LinearRepeater {
  type: 'linear';
  count: RepeatCount;
  stepMm: Vector3;
  /** Whether the middle of the row lies where the volume did (the default), or else its first copy. */
  centred?: boolean;
}

/** Copies count along x fastest. */
export interface CubicArrayRepeater {
  type: 'cubicArray';
  counts: readonly [RepeatCount, RepeatCount, RepeatCount];
  /** The pitch along each axis. */
  stepMm: Vector3;
  /** Whether the middle of the array lies where the volume did (the default), or else its first copy. */
  centred?: boolean;
}

export interface RingRepeater extends Orbit {
  type: 'ring';
  count: RepeatCount;
  firstAngleRad?: number;
  /** From the first copy to the last. The full turn, which is the default, is divided evenly instead. */
  spanRad?: number;
  /**
   * Shifts along the mother's z, which the copies take in turn before they go round.
   * @minItems 1
   */
  zShiftsMm?: number[];
}

/** A triangle in the xy plane, as in a Derenzo phantom, with its tip where the volume was. */
export interface QuadrantRepeater {
  type: 'quadrant';
  lines: RepeatCount;
  spacingMm: number;
  /** From x to the triangle's bisector. */
  orientationRad?: number;
  /** Copies that would lie farther from the tip are left out. */
  maxRangeMm?: NonNegative;
}

/** Rings about z on a sphere around where the volume was. Theta runs from y towards x; the latitude phi starts at minus one step. */
export interface SphereRepeater {
  type: 'sphere';
  radiusMm: number;
  thetaCount: RepeatCount;
  thetaStepRad: number;
  phiCount: RepeatCount;
  phiStepRad: number;
  /** Whether each copy turns its y axis outwards; true by default. */
  autoRotation?: boolean;
}

/** A rotation replaces the volume's own. */
export interface GenericRepeater {
  type: 'generic';
  /** @minItems 1 */
  placements: Placement[];
  /** Whether a translation adds to the volume's own (the default), or replaces it. */
  relative?: boolean;
}

export interface TimedPlacements {
  timeNs: number;
  /** @minItems 1 */
  placements: Placement[];
}

/** A generic repeater that takes the last row whose time has come, or else the first. All rows are of one length. */
export interface TimedRepeater {
  type: 'timed';
  /** @minItems 1 */
  table: TimedPlacements[];
  /** Whether a translation adds to the volume's own (the default), or replaces it. */
  relative?: boolean;
}

/** @discriminator type */
export type Repeater =
  | LinearRepeater
  | CubicArrayRepeater
  | RingRepeater
  | QuadrantRepeater
  | SphereRepeater
  | GenericRepeater
  | TimedRepeater;
