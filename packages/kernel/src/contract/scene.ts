import type { Shape } from '../simulation/volume.js';
import type { Frame, ImageGeometry, Vector3 } from '../vector.js';

export interface Constituent {
  readonly atomicNumber: number;
  readonly molarMassGramPerMole: number;
  readonly massFraction: number;
}

export type PhotonProcess = 'photoelectric' | 'compton' | 'rayleigh' | 'pair';

/** A material with everything resolved, as the physics needs it. */
export interface Material {
  readonly name: string;
  readonly densityGramPerCm3: number;
  readonly meanExcitationEnergyMeV: number;
  readonly state: 'solid' | 'liquid' | 'gas';
  /** At which a gas has its density; one atmosphere if absent. */
  readonly pressurePa?: number;
  /** Each with a fraction above zero; the fractions sum to 1. */
  readonly constituents: readonly Constituent[];
  /** Those that the simulation leaves out. Coefficients computed for the material then lack them too. */
  readonly photonProcessesOff?: readonly PhotonProcess[];
}

export interface SceneMaterial extends Material {
  /** Its place in `Scene.materials`. */
  readonly index: number;
}

export interface SceneVolume {
  /** Its place in `Scene.volumes`. The world is first, and a mother precedes her daughters. */
  readonly index: number;
  readonly name: string;
  readonly mother?: SceneVolume;
  readonly shape: Shape;
  /** What a solid is made of. An image or a mesh of tetrahedra has none. */
  readonly material?: SceneMaterial;
  /**
   * From the volume's own frame to the world's. An image's own axes are those of its indices. It is that of the first
   * copy, and of the current run from `beginRun` on: do not keep it. `frameOf` gives those of other copies and runs.
   */
  readonly frame: Frame;
  /** Whether its frame can differ between runs, by its own moves or those of a volume around it. */
  readonly isMoving: boolean;
  /** How many of it the world holds, by its own repeaters and those of the volumes around it. */
  readonly copies: number;
  /** Whether all copies hold the same matter in all runs: nothing moves within it, or cuts into it now here, now there. */
  readonly hasFixedContents: boolean;
  /** Full lengths of a box that holds the volume, centred in its own frame. */
  readonly boundsMm: Vector3;
  /** The same, but for a surface that lies off its own origin: then the smallest such box. */
  readonly extent: { readonly centreMm: Vector3; readonly sizeMm: Vector3 };
  /** Where an image volume's voxels lie in the coordinates of its file. */
  readonly image?: ImageGeometry;
  /** An image's voxels, x fastest, as indices into `materials`. Threads share the labels: never change them. */
  readonly voxels?: { readonly labels: Uint16Array; readonly materials: readonly SceneMaterial[] };
  /** A mesh's tetrahedra, in the order of its file. Threads share the arrays: never change them. */
  readonly tetrahedra?: {
    /** Indices into `materials`, whose first fills the rest of the mesh's box. */
    readonly labels: Uint16Array;
    readonly materials: readonly SceneMaterial[];
    readonly volumesMm3: Float64Array;
    readonly regions: Int32Array;
  };
}

/** The geometry and the materials in it, checked and placed. */
export interface Scene {
  readonly volumes: readonly SceneVolume[];
  readonly materials: readonly SceneMaterial[];
  /** The times at which the volumes are placed, one for each run. */
  readonly runStartsNs: readonly number[];
  /** Whether the materials' atoms emit photons and Auger electrons as they relax. */
  readonly hasFluorescence: boolean;
  /** Whether hadrons meet nuclei. */
  readonly hasNuclearReactions: boolean;
}
