import { cumulativeShares } from '../spectrum.js';

const GOLDEN_FRACTION = (Math.sqrt(5) - 1) / 2;
/** Turns are short enough for a save on the way to cover all sources, and long enough to cost nothing. */
const FEWEST_ROUNDS = 1000;
const LONGEST_MEAN_TURN = 256;

/**
 * Shares a run's events in proportion to the intensities, each to within one. The rounding shifts from run to run, so
 * that many short runs favour no source.
 */
export function shareOut(events: number, intensities: readonly number[], runIndex: number): number[] {
  const shift = (0.5 + runIndex * GOLDEN_FRACTION) % 1;
  const ends = cumulativeShares(intensities).map((share) => Math.min(events, Math.floor(events * share + shift)));
  return ends.map((end, index) => end - (index === 0 ? 0 : ends[index - 1]));
}

/** One source's part in a run. */
export interface Share {
  readonly count: number;
  /** The first index from this one on at which a history begins, or `count`. */
  boundaryFrom(index: number): number;
}

/** Consecutive events that are consecutive primaries of one share. */
export interface Turn {
  readonly share: number;
  readonly firstEvent: number;
  readonly firstIndex: number;
  readonly count: number;
}

/**
 * The order of a run's events: in each round, each source has a turn of whole histories. Any event is found without
 * going through those before it, so threads and jobs agree on the order whichever parts they take.
 */
export class Schedule {
  private readonly events: number;
  private readonly rounds: number;

  constructor(private readonly shares: readonly Share[]) {
    this.events = shares.reduce((sum, { count }) => sum + count, 0);
    const meanShare = this.events / shares.length;
    const rounds = Math.max(Math.min(meanShare, FEWEST_ROUNDS), meanShare / LONGEST_MEAN_TURN);
    this.rounds = shares.length === 1 ? 1 : Math.ceil(rounds);
  }

  /** The turns of the histories that begin at events `first` to `end` - 1. */
  *turns(first: number, end: number): Generator<Turn> {
    end = Math.min(end, this.events);
    for (let event = first; event < end;) {
      const { starts, ends } = this.roundAt(event);
      let turnStart = sumOf(starts);
      for (const [share, dealt] of this.shares.entries()) {
        const shift = turnStart - starts[share];
        turnStart = ends[share] + shift;
        if (turnStart <= event || starts[share] + shift >= end) continue;
        const firstIndex = dealt.boundaryFrom(Math.max(starts[share], event - shift));
        const count = dealt.boundaryFrom(Math.min(ends[share], end - shift)) - firstIndex;
        if (count > 0) yield { share, firstEvent: firstIndex + shift, firstIndex, count };
      }
      event = turnStart;
    }
  }

  /** For each share, the index at which its turn in a round starts. */
  private startsOf(round: number): number[] {
    return this.shares.map((share) => share.boundaryFrom(Math.floor(share.count * (round / this.rounds))));
  }

  /** Gallops from where the round would be if histories were short, and then bisects. */
  private roundAt(event: number): { starts: number[]; ends: number[] } {
    let low = { round: 0, starts: this.shares.map(() => 0) };
    let high = { round: this.rounds, starts: this.shares.map(({ count }) => count) };
    let round = Math.floor(this.rounds * (event / this.events));
    for (let stride = 1; high.round - low.round > 1; stride *= 2) {
      if (round <= low.round || round >= high.round) round = Math.floor((low.round + high.round) / 2);
      const tried = { round, starts: this.startsOf(round) };
      if (sumOf(tried.starts) <= event) [low, round] = [tried, round + stride];
      else [high, round] = [tried, round - stride];
    }
    return { starts: low.starts, ends: high.starts };
  }
}

export function sumOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}
