import type { Vector3 } from '../vector.js';
import type { Constituent, SceneMaterial, SceneVolume } from './scene.js';
import type { Particle } from './step.js';

/** A stretch of a ray in one volume and one material. The object is reused: copy a value to keep it. */
export interface Stretch {
  readonly volume: SceneVolume;
  /** As a step's. */
  readonly copy: number;
  readonly material: SceneMaterial;
  /** Distances from the ray's start. */
  readonly fromMm: number;
  readonly toMm: number;
}

/** A particle that was sampled but is not transported. The object is reused: copy a value to keep it. */
export interface Sample {
  /** PDG code. */
  readonly particle: number;
  readonly energyMeV: number;
  readonly weight: number;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly directionX: number;
  readonly directionY: number;
  readonly directionZ: number;
}

/** The state of a photon as it meets an atom. */
export interface PhotonCollision {
  readonly material: SceneMaterial;
  readonly energyMeV: number;
  readonly positionMm: Vector3;
  readonly direction: Vector3;
}

/** A proton that flies along z and reacts with an element of one of the scene's materials. */
export interface ProtonCollision {
  readonly element: Constituent;
  readonly energyMeV: number;
}

/**
 * Asks the engine's geometry, sources and physics without touching the simulation. It works in hooks, not in `create`.
 * Samples draw on the `random` of the step or track that is passed, so they too depend on seed, run and event alone.
 * While visiting samples you may trace; no other call may be made from within a visit.
 */
export interface Probe {
  /** Visits in order what lies along a ray, within the world. The direction is a unit vector. */
  trace(startMm: Vector3, direction: Vector3, lengthMm: number, visit: (stretch: Stretch) => void): void;
  /**
   * Draws primaries that could stand in for the event's own: from the built-in sources if one of them made it, or else
   * by having its source emit it anew. A phase space then gives the same record each time. Each draw has the source's
   * distribution, but those of one call may be spread evenly over it: only separate calls are independent.
   * A draw visits each primary of its event that reaches the world, or one if none does. A nuclide comes undecayed.
   */
  primaries(during: Particle, count: number, visit: (sample: Sample) => void): void;
  /** Draws a collision `count` times, and visits each particle that leaves it, with a weight of 1. */
  collisions(during: Particle, collision: PhotonCollision, count: number, visit: (sample: Sample) => void): void;
  /**
   * Draws `count` non-elastic reactions at the origin, and visits each product. The draws depend on the simulation's
   * seed and the arguments alone, so it works in `save` too. It needs `Scene.hasNuclearReactions` and a source of hadrons.
   */
  protonReactions(collision: ProtonCollision, count: number, visit: (sample: Sample) => void): void;
}
