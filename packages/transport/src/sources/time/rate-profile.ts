import { cumulativeShares } from '../spectrum.js';
import { jumpsOf, levelAt, type Rate } from './rate.js';

/** The terms that decay alike, whose shares therefore stay as they are. */
interface Family {
  readonly decayPerNs: number;
  /** At the start of the stretch. */
  readonly perNs: number;
  /** Indices of the rates, and their cumulative shares. */
  readonly members: readonly number[];
  readonly shares: readonly number[];
}

/** A span of time in which no rate jumps. */
interface Stretch {
  readonly fromNs: number;
  readonly lengthNs: number;
  readonly families: readonly Family[];
}

/** Newton's method doubles its digits, so the step after one this small would be lost in rounding. */
const LAST_STEP_SHARE = 1e-8;

/** The first place at which an ascending list exceeds the value, or else its last. */
function firstAbove(ascending: readonly number[], value: number): number {
  let [low, high] = [0, ascending.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (value < ascending[middle]) high = middle;
    else low = middle + 1;
  }
  return low;
}

function stretchOf(rates: readonly Rate[], fromNs: number, toNs: number): Stretch {
  const byDecay = new Map<number, { members: number[]; weights: number[] }>();
  rates.forEach((rate, member) => {
    if (rate.startNs > fromNs) return;
    const level = levelAt(rate, (fromNs + toNs) / 2);
    for (const { perNs, decayPerNs } of rate.terms) {
      const weight = level * perNs * Math.exp(-decayPerNs * (fromNs - rate.startNs));
      if (weight === 0) continue;
      const family = byDecay.get(decayPerNs) ?? { members: [], weights: [] };
      family.members.push(member);
      family.weights.push(weight);
      byDecay.set(decayPerNs, family);
    }
  });
  const families = [...byDecay].map(([decayPerNs, { members, weights }]) => ({
    decayPerNs,
    perNs: weights.reduce((sum, weight) => sum + weight),
    members,
    shares: cumulativeShares(weights),
  }));
  return { fromNs, lengthNs: toNs - fromNs, families };
}

function expectedWithin({ families }: Stretch, elapsedNs: number): number {
  let sum = 0;
  for (const { perNs, decayPerNs } of families)
    sum += perNs * (decayPerNs === 0 ? elapsedNs : -Math.expm1(-decayPerNs * elapsedNs) / decayPerNs);
  return sum;
}

function ratePerNs({ families }: Stretch, elapsedNs: number): number {
  let sum = 0;
  for (const { perNs, decayPerNs } of families) sum += perNs * Math.exp(-decayPerNs * elapsedNs);
  return sum;
}

/** Some rates together, over one run. */
export class RateProfile {
  /** The mean number of events. */
  readonly expected: number;
  private readonly stretches: readonly Stretch[];
  /** The events expected by the end of each. */
  private readonly ends: readonly number[];
  private stretch = 0;
  private elapsedNs = 0;

  constructor(rates: readonly Rate[], startNs: number, stopNs: number) {
    const jumpsNs = new Set(rates.flatMap((rate) => jumpsOf(rate, startNs, stopNs)));
    const edgesNs = [startNs, ...[...jumpsNs].sort((a, b) => a - b), stopNs];
    this.stretches = edgesNs
      .slice(1)
      .map((toNs, index) => stretchOf(rates, edgesNs[index], toNs))
      .filter(({ families }) => families.length > 0);
    let sum = 0;
    this.ends = this.stretches.map((stretch) => (sum += expectedWithin(stretch, stretch.lengthNs)));
    this.expected = sum;
  }

  rewind(): void {
    this.stretch = this.elapsedNs = 0;
  }

  /** Goes on to the time by which this share of the events is expected, and returns it. Shares must not fall. */
  advanceTo(share: number): number {
    const index = firstAbove(this.ends, share * this.expected);
    const stretch = this.stretches[index];
    const target = share * this.expected - (index === 0 ? 0 : this.ends[index - 1]);
    let elapsedNs = index === this.stretch ? this.elapsedNs : 0;
    // The expected count is concave in time, so Newton's method never overshoots.
    for (;;) {
      const stepNs = (target - expectedWithin(stretch, elapsedNs)) / ratePerNs(stretch, elapsedNs);
      if (!(stepNs > 0)) break;
      elapsedNs = Math.min(elapsedNs + stepNs, stretch.lengthNs);
      if (stepNs <= LAST_STEP_SHARE * elapsedNs || elapsedNs === stretch.lengthNs) break;
    }
    this.stretch = index;
    this.elapsedNs = elapsedNs;
    return stretch.fromNs + elapsedNs;
  }

  /** Picks a rate in proportion to its value at the present time, by a uniform number. */
  pick(uniform: number): number {
    const stretch = this.stretches[this.stretch];
    const { families } = stretch;
    let family = families[0];
    if (families.length > 1) {
      let restPerNs = uniform * ratePerNs(stretch, this.elapsedNs);
      for (family of families) {
        const perNs = family.perNs * Math.exp(-family.decayPerNs * this.elapsedNs);
        uniform = restPerNs / perNs;
        if (uniform < 1) break;
        restPerNs -= perNs;
      }
    }
    return family.members[firstAbove(family.shares, uniform)];
  }
}
