import type { Particle, Run, Scene } from '@postern/kernel';
import { ScoringRandom, type EventSpan, type Registry } from '@postern/kernel/internal';
import { PrimarySize, SampleField } from '../../engine/engine.layout.js';
import type { SourcePlan } from '../../plan/source-plan.js';
import type { Arrivals } from '../time/arrivals.js';
import { arrivalsOf, shareCounts, type Timing } from '../time/timing.js';
import { HostedSource } from './hosted-source.js';
import { Schedule, type Share, type Turn } from './schedule.js';

export interface FedSpan extends EventSpan {
  /** What the rows hold: whole primaries, or the time and, as `Particle`, the record of the built-in sources. */
  readonly rows?: 'primaries' | 'arrivals';
}

/** Gives one thread's engine the primaries of the sources from plugins, and says when which built-in one emits. */
export class PrimaryFeed {
  private schedule = new Schedule([]);
  /** By share; none if events are evenly spaced. */
  private arrivals: readonly Arrivals[] = [];
  private readonly stream = new ScoringRandom();
  private readonly historyStarts = new Float64Array(PrimarySize.BatchRows);
  private startNs = 0;
  private nsPerEvent = 0;
  private turn: Turn | undefined;
  private event = 0;
  private readonly random = (): number => this.stream.next(this.event);

  private constructor(
    private readonly sources: readonly HostedSource[],
    private readonly timing: Timing,
  ) {}

  /** Undefined if the engine needs no feed. */
  static async open(
    { plugins, timing }: SourcePlan,
    scene: Scene,
    registry: Registry,
  ): Promise<PrimaryFeed | undefined> {
    if (plugins.length === 0 && timing.isEven) return undefined;
    const types = await Promise.all(plugins.map(({ entry }) => registry.source(entry.source)));
    const sources = plugins.map((source, index) => new HostedSource(source, types[index], scene));
    return new PrimaryFeed(sources, timing);
  }

  beginRun(seed: number, run: Run, nsPerEvent: number): void {
    // Actors draw with the run's own index; a negative one gives sources a stream apart.
    this.stream.beginRun(seed, -1 - run.index);
    this.startNs = run.startNs;
    this.nsPerEvent = nsPerEvent;
    const counts = shareCounts(this.timing, seed, run);
    if (!this.timing.isEven) this.arrivals = arrivalsOf(this.timing, seed, run, counts);
    this.sources.forEach((source, index) => source.beginRun(run, counts[index]));
    const builtIn = counts.slice(this.sources.length).map((count): Share => ({ count, boundaryFrom: (at) => at }));
    this.schedule = new Schedule([...this.sources, ...builtIn]);
  }

  /**
   * The histories that begin at events `first` to `end` - 1, piece by piece. Each span must be simulated before the
   * next is taken.
   */
  *spans(first: number, end: number, rows: Float64Array): Generator<FedSpan> {
    for (const turn of this.schedule.turns(first, end)) {
      this.turn = turn;
      const source = this.sources.at(turn.share);
      if (source === undefined && this.timing.isEven) {
        yield { first: turn.firstEvent, count: turn.count, histories: turn.count };
        continue;
      }
      for (let done = 0; done < turn.count; done += PrimarySize.BatchRows)
        yield source === undefined ? this.fillArrivals(turn, done, rows) : this.fill(source, turn, done, rows);
    }
  }

  /** Emits the primary of an event in progress anew, with its `random`. False if a built-in source made it. */
  emitAgain(during: Particle, row: Float64Array): boolean {
    const source = this.turn && this.sources.at(this.turn.share);
    if (this.turn === undefined || source === undefined) return false;
    const index = during.event - this.turn.firstEvent + this.turn.firstIndex;
    source.emit(index, this.timeOf(this.turn, index), () => during.random(), row, 0);
    return true;
  }

  /** The built-in record that made an event in progress, or -1 if the engine drew it. */
  recordOf({ event }: Particle): number {
    const { turn } = this;
    return (turn && this.arrivals.at(turn.share)?.pick(event - turn.firstEvent + turn.firstIndex)) ?? -1;
  }

  private timeOf({ share, firstEvent, firstIndex }: Turn, index: number): number {
    if (!this.timing.isEven) return this.arrivals[share].timeNs(index);
    return this.startNs + (index - firstIndex + firstEvent) * this.nsPerEvent;
  }

  private fillArrivals(turn: Turn, done: number, rows: Float64Array): FedSpan {
    const count = Math.min(PrimarySize.BatchRows, turn.count - done);
    const arrivals = this.arrivals[turn.share];
    for (let row = 0, index = turn.firstIndex + done; row < count; row++, index++) {
      rows[row * SampleField.Count + SampleField.TimeNs] = arrivals.timeNs(index);
      rows[row * SampleField.Count + SampleField.Particle] = arrivals.pick(index);
    }
    return { first: turn.firstEvent + done, count, histories: count, rows: 'arrivals' };
  }

  private fill(source: HostedSource, turn: Turn, done: number, rows: Float64Array): FedSpan {
    const count = Math.min(PrimarySize.BatchRows, turn.count - done);
    const shift = turn.firstEvent - turn.firstIndex;
    let [histories, historyFirst, historyEnd] = [0, 0, 0];
    for (let row = 0, index = turn.firstIndex + done; row < count; row++, index++) {
      if (index >= historyEnd) {
        const history = source.historyAt(index);
        historyFirst = history?.first ?? index;
        historyEnd = history?.end ?? index + 1;
        if (historyFirst === index) histories += history?.count ?? 1;
      }
      this.historyStarts[row] = historyFirst + shift;
      this.event = index + shift;
      source.emit(index, this.timeOf(turn, index), this.random, rows, row * SampleField.Count);
    }
    return { first: turn.firstEvent + done, count, histories, historyStarts: this.historyStarts, rows: 'primaries' };
  }
}
