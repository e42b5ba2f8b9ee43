import { InputError, type ActorSetup, type NamedHistogram } from '@postern/kernel';
import { Sums } from '@postern/kernel/internal';

export interface Binning {
  readonly low: number;
  readonly high: number;
  readonly bins: number;
  /** Bins of equal ratio rather than equal width. */
  readonly logarithmic?: boolean;
}

/** Sums of weights in bins that include their lower edge. */
export interface Histogram {
  add(value: number, weight: number): void;
  /** One more than there are bins. */
  readonly edges: readonly number[];
  readonly contents: Float64Array;
  readonly underflow: number;
  readonly overflow: number;
  /** A copy for a histogram file, under the tally's name. */
  named(title?: string, axisTitle?: string): NamedHistogram;
}

const MOST_BINS = 10_000_000;

/** Its values are the underflow, the bins and the overflow; the same for squared weights; and the number of fills. */
class HistogramTally extends Sums implements Histogram {
  readonly edges: readonly number[];
  private readonly binsPerUnit: number;

  constructor(
    private readonly name: string,
    private readonly binning: Binning,
  ) {
    const { low, high, bins, logarithmic = false } = binning;
    super(`histogram ${bins} ${logarithmic ? 'logarithmic' : 'linear'} ${low} ${high}`, 2 * (bins + 2) + 1);
    this.binsPerUnit = bins / (logarithmic ? Math.log(high / low) : high - low);
    const edge = (at: number): number =>
      logarithmic ? low * (high / low) ** (at / bins) : low + ((high - low) * at) / bins;
    this.edges = Array.from({ length: bins + 1 }, (_, at) => (at === bins ? high : edge(at)));
  }

  add(value: number, weight: number): void {
    const cells = this.binning.bins + 2;
    const cell = this.binOf(value) + 1;
    this.values[cell] += weight;
    this.values[cells + cell] += weight * weight;
    this.values[2 * cells]++;
  }

  named(title?: string, axisTitle?: string): NamedHistogram {
    const { name, values, edges } = this;
    const cells = this.binning.bins + 2;
    const [contents, squaredWeights] = [values.slice(0, cells), values.slice(cells, 2 * cells)];
    return { name, title, axes: [{ edges, title: axisTitle }], contents, squaredWeights, entries: values[2 * cells] };
  }

  /** -1 is the underflow. */
  private binOf(value: number): number {
    const { low, high, bins, logarithmic } = this.binning;
    if (value < low) return -1;
    if (value >= high) return bins;
    if (Number.isNaN(value)) throw new RangeError('A histogram was given NaN.');
    const bin = Math.min(bins - 1, Math.floor((logarithmic ? Math.log(value / low) : value - low) * this.binsPerUnit));
    // A line exactly on an edge is common, and rounding must not move it.
    return value < this.edges[bin] ? bin - 1 : value >= this.edges[bin + 1] ? bin + 1 : bin;
  }

  get contents(): Float64Array {
    return this.values.subarray(1, this.binning.bins + 1);
  }

  get underflow(): number {
    return this.values[0];
  }

  get overflow(): number {
    return this.values[this.binning.bins + 1];
  }
}

export function histogram(setup: Pick<ActorSetup, 'addTally'>, name: string, binning: Binning): Histogram {
  const { low, high, bins, logarithmic } = binning;
  if (!(high > low && Number.isInteger(bins) && bins >= 1) || (logarithmic && low <= 0)) {
    throw new InputError(`The histogram "${name}" cannot have ${bins} bins from ${low} to ${high}.`, {
      hint: 'It needs at least one bin and a rising range, which on a logarithmic scale starts above zero.',
    });
  }
  if (bins > MOST_BINS) {
    throw new InputError(`The histogram "${name}" cannot have ${bins} bins.`, { hint: `Use at most ${MOST_BINS}.` });
  }
  const tally = new HistogramTally(name, binning);
  setup.addTally(name, tally);
  return tally;
}
