import type { ActorEntry, Simulation } from '@postern/kernel';
import {
  Conductor,
  Lane,
  MemorySink,
  prepare,
  ThreadLane,
  type AnyLane,
  type Prepared,
} from '@postern/runner/internal';

export interface ConformanceCase {
  /** The plugins that the actor and its filters come from: paths, file URLs or package names. */
  readonly plugins: readonly string[];
  /** The actor, set up so that it scores something. Its `save` path is never written. */
  readonly actor: Omit<ActorEntry, 'name'>;
  /**
   * Replaces parts of the standard scene, in which 3 MeV photons and electrons hit "phantom", a 60 mm cube of water
   * in air that holds a ball of bone, "insert".
   */
  readonly simulation?: Partial<Omit<Simulation, 'actors' | 'acquisition'>>;
  /** Actors that it cannot work without. Their files are compared too. */
  readonly companions?: readonly ActorEntry[];
  /** Events in a run; 1000 by default. */
  readonly primaries?: number;
  /** Lines of text files that may differ between equal runs, such as dates. */
  readonly volatileLines?: RegExp;
}

/** What the actor wrote, by path: its numbers and words, and by what share equal runs may differ in them. */
export type Written = Map<string, { readonly values: readonly (number | string)[]; readonly tolerance: number }>;

export interface Outcome {
  readonly prepared: Prepared;
  readonly written: Written;
}

/** Sums in another order can round to the neighbouring 32-bit float, or to the next of six printed digits. */
const [FLOAT_TOLERANCE, TEXT_TOLERANCE] = [2 ** -23, 2e-5];

const STANDARD_SCENE: Omit<Simulation, 'acquisition'> = {
  world: { sizeMm: [400, 400, 400], material: 'G4_AIR' },
  volumes: [
    { name: 'phantom', shape: { type: 'box', sizeMm: [60, 60, 60] }, material: 'G4_WATER' },
    { name: 'insert', mother: 'phantom', shape: { type: 'sphere', rMaxMm: 15 }, material: 'G4_BONE_COMPACT_ICRU' },
  ],
  physics: { list: 'emstandard_opt4' },
  sources: ['gamma', 'e-'].map((particle) => ({
    type: 'gps',
    name: particle,
    particle,
    position: { type: 'disc', radiusMm: 20, centreMm: [0, 0, -50] },
    direction: { type: 'fixed', vector: [0, 0, 1] },
    energy: { type: 'mono', energyMeV: 3 },
  })),
  seed: 1,
};

function wordsOf(text: string, volatileLines: RegExp | undefined): (number | string)[] {
  const lines = text.split('\n').filter((line) => !volatileLines?.test(line));
  const words = lines.flatMap((line) => line.split(/[\s,;=()]+/)).filter((word) => word !== '');
  return words.map((word) => (Number.isNaN(Number(word)) && !/^-?nan$/i.test(word) ? word : Number(word)));
}

/** Large tables are mostly empty, so each stretch of zeros is one word. */
function numbersOf(parts: readonly ArrayLike<number>[]): (number | string)[] {
  const listed: (number | string)[] = [];
  for (const part of parts) {
    for (let at = 0; at < part.length;) {
      const first = at;
      while (at < part.length && part[at] === 0) at++;
      listed.push(at > first ? `${at - first} zeros` : part[at++]);
    }
  }
  return listed;
}

function writtenTo({ kept }: MemorySink, volatileLines: RegExp | undefined): Written {
  const listed = <File>(
    files: Record<string, File>,
    tolerance: number,
    list: (file: File) => (number | string)[],
  ): Written => new Map(Object.entries(files).map(([path, file]) => [path, { values: list(file), tolerance }]));
  return new Map([
    ...listed(kept.texts, TEXT_TOLERANCE, (text) => wordsOf(text, volatileLines)),
    ...listed(kept.binaries, FLOAT_TOLERANCE, numbersOf),
    ...listed(kept.images, FLOAT_TOLERANCE, ({ values }) => Array.from(values)),
    ...listed(kept.histograms, FLOAT_TOLERANCE, (all) =>
      all.flatMap(({ name, axes, contents }) => [name, ...axes.flatMap(({ labels = [] }) => labels), ...contents]),
    ),
    ...listed(kept.records, 0, ({ columns, events }) => [events, ...Object.values(columns).flat()]),
  ]);
}

/** Runs variations of one case, and keeps their files in memory. */
export class Bench {
  readonly primaries: number;

  constructor(readonly subject: ConformanceCase) {
    this.primaries = subject.primaries ?? 1000;
  }

  async prepare(
    changes: Partial<ActorEntry> = {},
    acquisition: Simulation['acquisition'] = { primaries: this.primaries },
  ): Promise<Outcome> {
    const { plugins, actor, companions = [], simulation, volatileLines } = this.subject;
    const sink = new MemorySink();
    const actors = [{ ...actor, name: 'subject', ...changes }, ...companions];
    const prepared = await prepare({ ...STANDARD_SCENE, ...simulation, actors, acquisition }, { plugins }, sink);
    return {
      prepared,
      get written(): Written {
        return writtenTo(sink, volatileLines);
      },
    };
  }

  /** In this thread, on one lane unless others are given. */
  async run(outcome: Outcome, lanes?: readonly AnyLane[]): Promise<Outcome> {
    await new Conductor(outcome.prepared, lanes ?? [await Lane.open(outcome.prepared.lane)]).conduct();
    return outcome;
  }

  async runOnThreads(outcome: Outcome, threads: number): Promise<Outcome> {
    const lanes = Array.from({ length: threads }, () => new ThreadLane());
    try {
      await Promise.all(lanes.map((lane) => lane.open(outcome.prepared.lane)));
      return await this.run(outcome, lanes);
    } finally {
      await Promise.all(lanes.map((lane) => lane.close()));
    }
  }
}
