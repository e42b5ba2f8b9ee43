import type { Options, OptionValues } from '../options/option.js';
import type { Simulation } from '../simulation/simulation.js';
import type { TypeDescription } from '../type-lookup.js';
import type { Frame, Vector3 } from '../vector.js';
import type {
  BinaryFile,
  FileName,
  HistogramFile,
  ImageFile,
  RecordFile,
  RecordLayout,
  Script,
  TextFile,
} from './files.js';
import type { Probe } from './probe.js';
import type { Material, Scene, SceneVolume } from './scene.js';
import type { ActivityScaling, SourceSettings, SourceType } from './source.js';
import type { Control, Particle, Step, Steps, Track } from './step.js';
import type { Histories, Tally } from './tally.js';

export interface Run {
  /** From 0. */
  readonly index: number;
  readonly primaries: number;
  readonly startNs: number;
  readonly stopNs: number;
}

export type RunSpan = Pick<Run, 'startNs' | 'stopNs'>;

/** How far the simulation has come when an actor saves. */
export interface Progress {
  readonly run: Run;
  /** The runs and events that the actor's tallies cover. */
  readonly runs: number;
  readonly events: number;
  /** As `Histories.count`. It differs from `events` only with a source such as a phase space. */
  readonly histories: number;
  /** The acquisition's span, and the time reached in it. */
  readonly startNs: number;
  readonly stopNs: number;
  readonly timeNs: number;
  /** False for a save on the way. */
  readonly isEndOfRun: boolean;
  /** When set-up began. */
  readonly startDate: Date;
  /** Wall time since set-up began, and since transport did. */
  readonly elapsedSeconds: number;
  readonly transportSeconds: number;
}

/** What an actor may do to the whole simulation when it saves. */
export interface RunControl {
  /** Ends the simulation after the events done so far. Every actor then ends its run and saves as usual. */
  stop(): void;
}

/** A box in the attached volume's frame within which an actor tells positions apart. */
export interface Detail {
  readonly centreMm: Vector3;
  readonly sizeMm: Vector3;
  /** The shortest distance that matters, such as a voxel's side. */
  readonly resolutionMm: number;
  /** The mean length that steps of charged particles should stay under. */
  readonly stepMm: number;
}

/** What actors and filters are made from. Its functions may be called during `create` only. */
export interface Setup<Values> {
  readonly options: Values;
  readonly scene: Scene;
  /** Any material that a volume could be made of, in the scene or not. An unknown name is an input error. */
  material(name: string): Material;
  /** Gives a test of whether a particle descends, in any generation, from one of these: PDG codes or `GENERIC_ION`. */
  ancestorTest(particles: readonly number[]): (particle: Particle) => boolean;
}

/** An actor of the simulation, as the others see it. */
export interface ActorSettings {
  readonly type: string;
  readonly name: string;
  readonly attachTo?: string;
  /** With their defaults filled in. */
  readonly options: Readonly<Record<string, unknown>>;
}

export interface ActorSetup<Values = unknown> extends Setup<Values> {
  readonly name: string;
  /** The volume that the actor is attached to, or the world. */
  readonly volume: SceneVolume;
  readonly isAttached: boolean;
  /**
   * For hooks: the volume's frame in the current run, and of the copy that holds the current step or track (else the
   * first). It is the same object for as long as those stay the same.
   */
  currentFrame(): Frame;
  /** Whether filters gate its hooks. Most see a photon's step across voxels as a whole; none sees the probe's. */
  readonly hasFilters: boolean;
  /** Whether the user named an output with `save`. Asking for a file without one is an input error. */
  readonly hasOutput: boolean;
  /** Whether the user asked for saves during a run, by events or by time. */
  readonly savesOnTheWay: boolean;
  /** Of the `save` path, such as ".root"; empty if there is none. */
  readonly outputExtension: string;
  /** All of the simulation's, this one too, for actors that work together. */
  readonly actors: readonly ActorSettings[];
  readonly sources: readonly SourceSettings[];
  readonly histories: Histories;
  readonly probe: Probe;
  /** Registers state to be merged and stored. The SDK's tallies call this themselves. */
  addTally(name: string, tally: Tally): void;
  /** Declares a file that the actor reads, so that no output overwrites it. An image's data files count too. */
  inputFile(path: string, kind?: 'image'): void;
  /** Declares an output, to be written in `save`. By default it is the `save` path itself. */
  textFile(name?: FileName): TextFile;
  binaryFile(name?: FileName): BinaryFile;
  /** Give the unit "Gy" for an absolute dose and for nothing else: only that is saved as DICOM RTDOSE. */
  imageFile(name?: FileName, unit?: string): ImageFile;
  /** With "update", an existing file keeps all that lies outside the directories that are written. */
  histogramFile(name?: FileName, mode?: 'update'): HistogramFile;
  /** Its format goes by its extension. */
  recordFile(layout: RecordLayout, name?: FileName): RecordFile;
  /** Declares a script to be run in `save`, by default the `save` path. The user is told, and can forbid it. */
  script(path?: string): Script;
  /** Has the engine take steps that are fine enough. */
  requestDetail(detail: Detail): void;
  /** Adds a line to what the run prints about its set-up. */
  describe(text: string): void;
  /** Adds a warning to the run's summary. May be called from `save` and `endRun` too. */
  warn(text: string): void;
}

/** Hooks that run inside transport, and so can change it. Each call costs far more than a step in a batch. */
export interface Steering {
  /** A track is born in the volume. */
  trackStart?(track: Track, control: Control): void;
  /** A track has come in from outside the volume and its daughters. */
  volumeEntry?(track: Track, control: Control): void;
  /** A step in the volume has ended in a discrete interaction. */
  interaction?(step: Step, control: Control): void;
  /** Any step in the volume has ended. */
  afterStep?(step: Step, control: Control): void;
}

/** Hooks that no filter gates, so that an actor can learn the past of the tracks that it is shown. */
export interface Witness {
  /** A track is born, in any volume. */
  readonly birth?: (track: Track) => void;
  /** Each step in the volume, before `steps` is given it. */
  readonly step?: (step: Step) => void;
  /** Has `step` see the steps in every volume, which slows the run. */
  readonly seesAllSteps?: boolean;
}

/** A computation that needs no events, such as an image cast by rays, cut into parts that the threads share. */
export interface SharedWork {
  readonly parts: number;
  /** Once a run for each part, on any thread. Its result goes into tallies. `random` depends on seed, run and part. */
  perform(part: number, random: () => number): void;
}

/**
 * Each thread makes its own copy of an actor, and one more copy receives their merged tallies. So whatever must
 * outlive an event belongs in a tally. Hooks run in the order in which they are listed here.
 */
export interface Actor {
  /**
   * Which steps `steps` gets: those that deposit energy (the default), all that the engine takes, or all with every
   * face of a voxel or a tetrahedron ending a step, which slows photons down.
   */
  readonly needs?: 'deposits' | 'steps' | 'voxel-steps';
  /** Its hooks fire in every volume, wherever it is attached. It cannot then request detail. */
  readonly seesWorld?: boolean;
  /** Changes how often sources emit as time goes by. Read once, before the run; several for a source multiply. */
  readonly activityScalings?: readonly ActivityScaling[];
  /**
   * On the merged copy, as the last check before the run. It hears the highest energy at which sources emit each
   * particle (PDG code), and may warn or throw an `InputError`. A Gaussian reaches six standard deviations.
   */
  review?(highestEnergiesMeV: ReadonlyMap<number, number>): void;
  /** On every copy. */
  beginRun?(run: Run): void;
  /** Done before the run's first event. */
  readonly sharedWork?: SharedWork;
  /** For every event, wherever its particles go. */
  beginEvent?(event: number): void;
  readonly witness?: Witness;
  /** For tracks that begin in the volume. */
  beginTrack?(track: Track): void;
  steps?(steps: Steps): void;
  readonly steer?: Steering;
  /** For tracks whose last step is in the volume. */
  endTrack?(track: Track): void;
  endEvent?(event: number): void;
  /** On the merged copy. */
  endRun?(run: Run): void;
  /** On the merged copy: after each run, and whenever the user asked. It must leave the tallies as they are. */
  save?(progress: Progress, control: RunControl): void;
  /** Whenever it is due to save, all other actors save first. */
  readonly savesAll?: boolean;
}

export interface ActorType<Declared extends Options = Options> extends TypeDescription {
  readonly options: Declared;
  /**
   * Called first of all: returns the simulation as the actor needs it, such as with volumes placed as its file says. It
   * must change neither its argument, nor the actors, nor the acquisition.
   */
  amend?(options: OptionValues<Declared>, simulation: Simulation, runs: readonly RunSpan[]): Simulation;
  /** Called before the scene is built: may give the solid that the actor is attached to another material. */
  replaceMaterial?(options: OptionValues<Declared>, material: Material): Material;
  /** Called before the scene is built: names volumes that win where they overlap their sisters, the strongest first. */
  prevailingVolumes?(options: OptionValues<Declared>): readonly string[];
  /** Throws an `InputError` for settings that cannot work; its pointer, if any, is relative to the actor's entry. */
  create(setup: ActorSetup<OptionValues<Declared>>): Actor;
}

export interface Filter {
  /** Set it if `accepts` reads a step's material: the actor then gets no step whose material is in doubt. */
  readonly readsMaterial?: boolean;
  /** Energies at which `accepts` changes its answer. A charged particle's step then ends as it slows through one. */
  readonly energyBoundsMeV?: readonly number[];
  /** For a track, both ends of the "step" hold its present state. */
  accepts(step: Step): boolean;
}

export interface FilterType<Declared extends Options = Options> extends TypeDescription {
  readonly options: Declared;
  create(setup: Setup<OptionValues<Declared>>): Filter;
}

/** The version of this contract. It grows only with a change that would break a plugin. */
export const PLUGIN_API_VERSION = 1;

/** The default export of a plugin's module. */
export interface Plugin {
  readonly name: string;
  readonly apiVersion: number;
  readonly actors?: readonly ActorType[];
  readonly filters?: readonly FilterType[];
  readonly sources?: readonly SourceType[];
}
