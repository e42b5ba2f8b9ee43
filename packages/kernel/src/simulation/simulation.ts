import type { PhotonProcess } from '../contract/scene.js';
import type { Source } from './source.js';
import type { NonNegative, Positive, Volume, World } from './volume.js';

/**
 * @asType integer
 * @minimum 0
 * @maximum 9007199254740991
 */
export type Count = number;

/** Makes a material database and a Hounsfield table from tables of composition and density. */
export interface HounsfieldGenerator {
  materialTable: string;
  densityTable: string;
  /** The widest range of density that one material may stand for. */
  densityToleranceGramPerCm3: Positive;
  outputDatabase: string;
  outputHounsfieldTable: string;
}

export interface MaterialSettings {
  /** Paths of material databases in GATE's format. */
  databases?: string[];
  /** Mean excitation energies that replace the computed ones, by material name. */
  ionisationPotentialsMeV?: Record<string, Positive>;
  /** Run before any database or table is read, so that those may name their outputs. */
  hounsfieldGenerators?: HounsfieldGenerator[];
  /** Path of the optical properties in GATE's format, read if a source emits light; "Materials.xml" by default. */
  opticalProperties?: string;
}

/** Settings for a volume. Its daughters inherit each one that they do not set. */
export interface Region {
  /** Production cuts, as ranges; 1 mm by default. */
  gammaCutMm?: NonNegative;
  electronCutMm?: NonNegative;
  positronCutMm?: NonNegative;
  protonCutMm?: NonNegative;
  /** The longest step of the particles in `stepLimitedParticles`. It has no effect in the world itself. */
  maxStepMm?: Positive;
  /** Special cuts, which end a track of the `specialCutParticles` and deposit its energy on the spot. */
  minEnergyMeV?: NonNegative;
  minRangeMm?: NonNegative;
  maxTrackLengthMm?: Positive;
  /** Since the event began. */
  maxTimeNs?: Positive;
}

export type OpticalProcess =
  'OpticalAbsorption' | 'NanoAbsorption' | 'OpticalMie' | 'OpticalRayleigh' | 'OpticalBoundary';

/** Makes several photons of less weight in place of each one of bremsstrahlung. */
export interface BremsstrahlungSplitting {
  /**
   * Their number. Below 1, it is the chance that a photon survives Russian roulette.
   * @exclusiveMinimum 0
   * @maximum 100000
   */
  factor: number;
  /** Without its daughters. Everywhere by default. */
  volume?: string;
  /** Both by default. */
  particle?: 'e-' | 'e+';
  /** Photons of this energy and above are left as they are. */
  belowMeV?: Positive;
}

export interface Physics {
  /** The name of a GATE physics list, which selects the parts of Postern's one model. Without one, no nuclear part. */
  list?: string;
  /** By default, on with a reference list. */
  nuclearReactions?: boolean;
  /** Asks that every nucleus decay. Only a source's nuclides at rest do, so it is refused with a beam of hadrons. */
  radioactiveDecay?: boolean;
  photonProcessesOff?: PhotonProcess[];
  /** Of those that apply to an electron, the last holds. */
  bremsstrahlungSplitting?: BremsstrahlungSplitting[];
  /** Fluorescence photons and Auger electrons; true by default. */
  fluorescence?: boolean;
  /** What happens to optical photons. As in GATE, a process that is not listed is off. */
  opticalProcesses?: OpticalProcess[];
  /** By volume name. */
  regions?: Record<string, Region>;
  /** Geant4's names, and "GenericIon" for nuclei without one. A reference list adds all charged particles. */
  stepLimitedParticles?: string[];
  specialCutParticles?: string[];
}

export interface FilterEntry {
  type: string;
  /** Accepts what the filter would reject, and the reverse. */
  invert?: boolean;
  options?: Record<string, unknown>;
}

export interface ActorEntry {
  type: string;
  name: string;
  /** The actor sees this volume and its daughters. Without it, the actor sees everything. */
  attachTo?: string;
  /** Path from which the output files take their names. */
  save?: string;
  /** Also save after each multiple of this many events; 0 means never. */
  saveEveryNEvents?: Count;
  /** Also save at this interval of wall time; 0 means never. */
  saveEveryNSeconds?: NonNegative;
  /** When false, each run writes files of its own, named with _<run>. True by default. */
  overwriteFiles?: boolean;
  /** Starts each run from empty tallies. */
  resetAtEachRun?: boolean;
  filters?: FilterEntry[];
  /** Whether a step or track must pass all filters ("and", the default) or at least one ("or"). */
  filterLogic?: 'and' | 'or';
  options?: Record<string, unknown>;
}

/** How many primaries to simulate, and in how many runs. Without a number, the sources' activities decide it. */
export interface Acquisition {
  /** The total, spread over the acquisition's time as the sources' rates are. */
  primaries?: Count;
  /** One number for all runs, or one for each. */
  primariesPerRun?: Count | Count[];
  /** 0 by default. */
  timeStartNs?: NonNegative;
  /** One second after the start by default. */
  timeStopNs?: NonNegative;
  /** The length of a run; the whole acquisition by default. */
  timeSliceNs?: Positive;
  /**
   * In place of those three: the start of each run, and the end of the last.
   * @minItems 2
   */
  sliceEdgesNs?: NonNegative[];
}

/** All that defines a simulation, as plain data. Paths are relative to the working directory. */
export interface Simulation {
  $schema?: string;
  materials?: MaterialSettings;
  world: World;
  volumes?: Volume[];
  physics: Physics;
  /** @minItems 1 */
  sources: Source[];
  actors?: ActorEntry[];
  /** 0 by default. "auto" draws one and reports it. */
  seed?: Count | 'auto';
  acquisition: Acquisition;
}
