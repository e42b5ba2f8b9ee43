// Given their number, the events of a Poisson process are independent draws from its rate, sorted by time. The k-th of
// n sorted uniform numbers has a beta distribution between any two others (Devroye, Non-Uniform Random Variate
// Generation, V.3), so bisection reaches any event without those before it.
import type { KeyedRandom } from './keyed-random.js';
import type { RateProfile } from './rate-profile.js';

const BLOCK_EVENTS = 256;

/** The times of a run's events from some sources, in order, and the source of each. */
export class Arrivals {
  private block = -1;
  private readonly timesNs = new Float64Array(BLOCK_EVENTS);
  private readonly picks = new Int32Array(BLOCK_EVENTS);

  /** `streamAt` gives the same stream whenever it is given the same number. */
  constructor(
    private readonly profile: RateProfile,
    private readonly count: number,
    private readonly streamAt: (place: number) => KeyedRandom,
  ) {}

  timeNs(index: number): number {
    return this.timesNs[this.open(index)];
  }

  /** The index of the rate that gave the event. */
  pick(index: number): number {
    return this.picks[this.open(index)];
  }

  private open(index: number): number {
    const block = Math.floor(index / BLOCK_EVENTS);
    if (block !== this.block) this.fill(block);
    return index - block * BLOCK_EVENTS;
  }

  /** How many gaps between events come before a block. The run's two ends make one gap more than there are events. */
  private gapsBefore(block: number): number {
    return Math.min(block * BLOCK_EVENTS, this.count + 1);
  }

  /** The shares of the run's expected events that have passed at a block's two ends. */
  private spanOf(block: number): [number, number] {
    let [low, high, from, to] = [0, Math.ceil((this.count + 1) / BLOCK_EVENTS), 0, 1];
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      const stream = this.streamAt(2 * middle);
      const before = stream.gamma(this.gapsBefore(middle) - this.gapsBefore(low));
      const after = stream.gamma(this.gapsBefore(high) - this.gapsBefore(middle));
      const cut = from + ((to - from) * before) / (before + after);
      if (block < middle) [high, to] = [middle, cut];
      else [low, from] = [middle, cut];
    }
    return [from, to];
  }

  private fill(block: number): void {
    const { profile, timesNs, picks } = this;
    const [from, to] = this.spanOf(block);
    const stream = this.streamAt(2 * block + 1);
    const gaps = this.gapsBefore(block + 1) - this.gapsBefore(block);
    let sum = 0;
    for (let gap = 0; gap < gaps; gap++) timesNs[gap] = sum += stream.exponential();
    profile.rewind();
    for (let at = 0; at < Math.min(gaps, this.count - block * BLOCK_EVENTS); at++) {
      timesNs[at] = profile.advanceTo(from + ((to - from) * timesNs[at]) / sum);
      picks[at] = profile.pick(stream.uniform());
    }
    this.block = block;
  }
}
