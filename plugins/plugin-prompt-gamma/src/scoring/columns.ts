/**
 * The columns in which a quantity, such as a proton's energy, is scored. They are either the bins between rising
 * points, or the points themselves, for a function that is linear between them.
 */
export class Columns {
  readonly count: number;
  /** The result of `spread`: the share of each column from `first` to `last`. */
  readonly shares: Float64Array;
  first = 0;
  last = -1;
  private readonly points: Float64Array;
  private readonly isLinear: boolean;

  constructor(points: readonly number[], kind: 'bins' | 'points') {
    this.points = Float64Array.from(points);
    this.isLinear = kind === 'points';
    this.count = this.isLinear ? points.length : points.length - 1;
    this.shares = new Float64Array(this.count);
  }

  /** Shares out a stretch along which the quantity runs evenly between two values. What lies outside is left out. */
  spread(low: number, high: number): void {
    const { points, shares, isLinear } = this;
    const end = points.length - 1;
    if (high < points[0] || low > points[end]) {
      this.last = this.first - 1;
      return;
    }
    let interval = (this.first = this.intervalOf(low));
    shares[interval] = 0;
    for (; ; interval++) {
      const start = points[interval];
      const stop = points[interval + 1];
      const from = low > start ? low : start;
      const to = high < stop ? high : stop;
      const share = high > low ? (to - from) / (high - low) : 1;
      if (isLinear) {
        const upper = (share * (0.5 * (from + to) - start)) / (stop - start);
        shares[interval] += share - upper;
        shares[interval + 1] = upper;
      } else shares[interval] = share;
      if (high <= stop || interval + 1 === end) break;
    }
    this.last = isLinear ? interval + 1 : interval;
  }

  /** The nearest one, for a value outside. A track's next value is mostly in or beside the interval of its last. */
  private intervalOf(value: number): number {
    const { points, first } = this;
    let below = first > 0 && points[first - 1] <= value ? first - 1 : 0;
    let above = first + 2 < points.length && points[first + 2] > value ? first + 2 : points.length - 1;
    while (above - below > 1) {
      const middle = (below + above) >> 1;
      if (points[middle] <= value) below = middle;
      else above = middle;
    }
    return below;
  }
}
