import type { Vector3 } from '../vector.js';
import type { SceneMaterial, SceneVolume } from './scene.js';

/** What steps and tracks share. These are views of the engine's memory: copy a value to keep it past the hook. */
export interface Particle {
  /** The event's number in its run, from 0. */
  readonly event: number;
  /** When the event began, on the clock of all other times: the acquisition's. */
  readonly eventTimeNs: number;
  /** PDG code. */
  readonly particle: number;
  readonly weight: number;
  /** The primary is 1. */
  readonly trackId: number;
  /** 0 for a primary. */
  readonly parentId: number;
  /** PDG code; 0 for a primary. */
  readonly parentParticle: number;
  /** Geant4's name for the process that made the track; empty for a primary. */
  readonly creatorProcess: string;
  readonly productionVolume: SceneVolume;
  /** Where the track began, in mm and in the world's frame. */
  readonly birthX: number;
  readonly birthY: number;
  readonly birthZ: number;
  /** The innermost volume. */
  readonly volume: SceneVolume;
  /** Which of its `copies`, from 0: its mother's copy times its copies in each mother, plus GATE's copy number. */
  readonly copy: number;
  /** For a photon step that spans voxels and ends in a collision, the material there. */
  readonly material: SceneMaterial;
  /** Uniform in [0, 1). The numbers depend on seed, run and event alone, and drawing them leaves transport as it is. */
  random(): number;
}

/** A straight flight within one volume. Positions are in mm and, like directions, in the world's frame. */
export interface Step extends Particle {
  /** Not multiplied by the weight. A photon leaves it at the end point, a charged particle along the way. */
  readonly edepMeV: number;
  /** The path, which for the last step of an electron is longer than the distance between the end points. */
  readonly lengthMm: number;
  /** The rest mass that a reaction at its end gained, and so minus the Q-value. Not multiplied by the weight. */
  readonly massChangeMeV: number;
  /** Whether the track's previous step ended at a boundary. */
  readonly startsOnBoundary: boolean;
  /** Whether the track had a collision or lost energy before this step. */
  readonly isScattered: boolean;
  /** Geant4's name for the process that ended the step; "Transportation" at a boundary. */
  readonly process: string;
  /** Where the particle is after the step; undefined outside the world. */
  readonly nextVolume: SceneVolume | undefined;
  /** Its place in the volume's `tetrahedra`, or -1 if it is in none. For a photon step that spans several, the last. */
  readonly tetrahedron: number;
  readonly preX: number;
  readonly preY: number;
  readonly preZ: number;
  readonly postX: number;
  readonly postY: number;
  readonly postZ: number;
  readonly preEnergyMeV: number;
  readonly postEnergyMeV: number;
  readonly preTimeNs: number;
  readonly postTimeNs: number;
  readonly preDirectionX: number;
  readonly preDirectionY: number;
  readonly preDirectionZ: number;
  readonly postDirectionX: number;
  readonly postDirectionY: number;
  readonly postDirectionZ: number;
}

/** A batch of steps in the order in which they were taken: `while (steps.next()) use(steps.edepMeV)`. */
export interface Steps extends Step {
  /** Moves to the next step that lies in the actor's volume and passes its filters. False at the batch's end. */
  next(): boolean;
}

/** A particle at one moment: its birth, its entry into a volume or its end. */
export interface Track extends Particle {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly directionX: number;
  readonly directionY: number;
  readonly directionZ: number;
  readonly energyMeV: number;
  readonly timeNs: number;
  /** In `endTrack`, the whole path. Otherwise 0. */
  readonly lengthMm: number;
}

export interface Emission {
  /** PDG code. */
  readonly particle: number;
  readonly energyMeV: number;
  readonly positionMm: Vector3;
  readonly direction: Vector3;
  readonly weight: number;
  /** A positive mark that its `parentId` shows in place of the track's ID. */
  readonly parentId?: number;
}

/** What a steering hook may do. The energy balance accounts for each. */
export interface Control {
  /** Ends the track and discards its energy. What it has already made lives on. */
  kill(): void;
  setWeight(weight: number): void;
  /** Adds a child of the track to the event. */
  emit(emission: Emission): void;
}
