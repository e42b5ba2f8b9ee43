import { counter, grid, type ActorSetup, type Counter, type Grid } from '@postern/sdk';

export interface Estimate {
  readonly value: number;
  /** One standard deviation, in the value's unit. With a single event it is the value itself. */
  readonly uncertainty: number;
}

/** The frequency and dose means of y (ICRU Report 36), from the events themselves and so free of any binning. */
export class MeanLinealEnergies {
  private readonly events: Counter;
  /** Cell k sums w y^k, for an event's weight w. */
  private readonly moments: Grid;
  /** Cell k sums w^2 y^k. */
  private readonly squares: Grid;
  /** The current event's part of `moments`. */
  private readonly ofEvent = new Float64Array(3);

  constructor(setup: Pick<ActorSetup, 'addTally'>) {
    this.events = counter(setup, 'events');
    this.moments = grid(setup, 'moments', 3);
    this.squares = grid(setup, 'squares', 5);
  }

  get count(): number {
    return this.events.value;
  }

  add(y: number, weight: number): void {
    for (let k = 0, term = weight; k < 3; k++, term *= y) this.ofEvent[k] += term;
  }

  /** One event's values of y in several cavities are not independent, so they are summed before they are squared. */
  endEvent(): void {
    const { ofEvent } = this;
    this.events.add(1);
    for (let k = 0; k < 5; k++) {
      if (k < 3) this.moments.add(k, ofEvent[k]);
      this.squares.add(k, ofEvent[k >> 1] * ofEvent[k - (k >> 1)]);
    }
    ofEvent.fill(0);
  }

  frequencyMean(): Estimate {
    return this.ratioOfMoments(0);
  }

  doseMean(): Estimate {
    return this.ratioOfMoments(1);
  }

  /** R = sum(a y) / sum(a) with a = w y^k has, to first order, the variance sum(a^2 (y - R)^2) / sum(a)^2. */
  private ratioOfMoments(k: number): Estimate {
    const [moments, squares, { count }] = [this.moments.sums(), this.squares.sums(), this];
    const value = moments[k] === 0 ? 0 : moments[k + 1] / moments[k];
    if (count < 2 || value === 0) return { value, uncertainty: value };
    const scatter = squares[2 * k + 2] - 2 * value * squares[2 * k + 1] + value * value * squares[2 * k];
    return { value, uncertainty: Math.sqrt((Math.max(0, scatter) * count) / (count - 1)) / moments[k] };
  }
}
