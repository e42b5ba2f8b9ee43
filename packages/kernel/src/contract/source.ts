import type { SourceLocation } from '../errors.js';
import type { Options, OptionValues } from '../options/option.js';
import type { Source } from '../simulation/source.js';
import type { TypeDescription } from '../type-lookup.js';
import type { Run } from './actor.js';
import type { Scene, SceneVolume } from './scene.js';

export interface SourceSetup<Values = unknown> {
  readonly name: string;
  readonly options: Values;
  readonly scene: Scene;
  /** The volume that the source is attached to, or the world. Primaries are given in its frame. */
  readonly volume: SceneVolume;
}

export interface SurveySetup<Values = unknown> extends SourceSetup<Values> {
  /** Whether the simulation has no other source. */
  readonly isAlone: boolean;
  /** Declares that a particle (PDG code) can be emitted up to this energy. Beyond the models it is an input error. */
  emits(particle: number, highestEnergyMeV: number): void;
  /** Declares a file that the source reads, so that no output overwrites it. An image's data files count too. */
  inputFile(path: string, kind?: 'image'): void;
  /** Adds a line to what the run prints about its set-up. */
  describe(text: string): void;
  warn(text: string): void;
}

/** What a source has found out before the run. */
export interface Survey<Data = unknown> {
  /** Goes to `create` in each thread, as a structured clone. */
  readonly data: Data;
  /** Takes the place of the user's intensity. */
  readonly intensity?: number;
  /** Multiplies the user's total of primaries, which then counts something else. Only for a source that is alone. */
  readonly totalFactor?: number;
  /** Called with the source's number of primaries in each run, still before the first. It may describe and warn. */
  review?(counts: readonly number[]): void;
}

/** Multiplies a source's activity by the sum of fraction * 2^(-t / half-life), with t on the acquisition's clock. */
export interface ActivityScaling {
  /** The source's name. An unknown one is an input error. */
  readonly source: string;
  /** A half-life may be `Infinity`. */
  readonly terms: readonly { readonly fraction: number; readonly halfLifeNs: number }[];
  /** The place in a file that asks for it, for errors. */
  readonly location?: SourceLocation;
}

/** For a source to fill in. It arrives with a weight of 1 and the event's time. */
export interface Primary {
  /** PDG code. */
  particle: number;
  energyMeV: number;
  weight: number;
  /** In mm. */
  x: number;
  y: number;
  z: number;
  /** Of any length above zero. */
  directionX: number;
  directionY: number;
  directionZ: number;
  /** On the acquisition's clock. */
  timeNs: number;
}

/** Consecutive primaries that stem from one history of an earlier simulation, and so are not independent. */
export interface OriginalHistory {
  /** The index of its first primary, and the index after its last. */
  readonly first: number;
  readonly end: number;
  /** 1, plus the histories before it that left no primary. */
  readonly count: number;
}

/**
 * Each thread has its own. In each run the source's primaries are numbered from 0, and a thread may ask for any of
 * them, more than once too. So an answer must follow from the arguments and from `beginRun` alone.
 */
export interface Emitter {
  /** `count` is the source's share of the run's primaries. */
  beginRun?(run: Run, count: number): void;
  /** `random` is uniform in [0, 1), and depends on seed, run and event alone. */
  emit(index: number, primary: Primary, random: () => number): void;
  /** The history that a primary belongs to. The object may be reused. Without this, each primary is a history. */
  historyAt?(index: number): OriginalHistory;
}

export interface SourceType<Declared extends Options = Options, Data = unknown> extends TypeDescription {
  readonly options: Declared;
  /** Called once. Throws an `InputError` for what cannot work; its pointer, if any, is relative to the source's entry. */
  survey(setup: SurveySetup<OptionValues<Declared>>): Survey<Data>;
  /** Called in each thread. */
  create(setup: SourceSetup<OptionValues<Declared>>, data: Data): Emitter;
}

/** Energies spread evenly between two bounds, which are equal for a line. */
export interface SpectrumPart {
  readonly lowMeV: number;
  readonly highMeV: number;
  /** Of the source's particles. */
  readonly share: number;
}

/** A source of the simulation, as actors see it. */
export interface SourceSettings {
  readonly entry: Source;
  /** Of a general particle source, unless it is a nuclide at rest. A curve comes in steps of at most 0.5% of its energy. */
  readonly spectrum?: readonly SpectrumPart[];
  /** Of any photon that such a source brings about, if it emits photons, electrons or positrons, or decays. */
  readonly highestPhotonMeV?: number;
}
