import type { ActivityScaling } from '@postern/kernel';

export const SECOND_NS = 1e9;

/** A factor that is constant between multiples of `stepNs`. Its last value holds for ever. */
export interface Levels {
  readonly stepNs: number;
  readonly values: Float64Array;
}

/** Events in a nanosecond against time: nothing before the start, and then the levels times a sum of exponentials. */
export interface Rate {
  readonly startNs: number;
  /** `perNs` holds at the start. */
  readonly terms: readonly { readonly perNs: number; readonly decayPerNs: number }[];
  readonly levels?: Levels;
}

export function decayingRate(perSecond: number, startNs: number, halfLifeNs: number, levels?: Levels): Rate {
  return { startNs, terms: [{ perNs: perSecond / SECOND_NS, decayPerNs: Math.LN2 / halfLifeNs }], levels };
}

export function scaledRate(rate: Rate, scaling: ActivityScaling): Rate {
  const terms = rate.terms.flatMap(({ perNs, decayPerNs }) =>
    scaling.terms.map(({ fraction, halfLifeNs }) => ({
      perNs: perNs * fraction * 2 ** (-rate.startNs / halfLifeNs),
      decayPerNs: decayPerNs + Math.LN2 / halfLifeNs,
    })),
  );
  return { ...rate, terms };
}

export function isSteady({ startNs, terms, levels }: Rate, fromNs: number): boolean {
  return startNs <= fromNs && levels === undefined && terms.every(({ decayPerNs }) => decayPerNs === 0);
}

export function levelAt({ levels }: Rate, timeNs: number): number {
  return levels?.values[Math.min(Math.floor(timeNs / levels.stepNs), levels.values.length - 1)] ?? 1;
}

/** The times strictly between two at which a rate jumps. */
export function jumpsOf({ startNs, levels }: Rate, fromNs: number, toNs: number): number[] {
  const jumpsNs = [startNs];
  if (levels !== undefined) {
    const last = Math.min(levels.values.length - 1, toNs / levels.stepNs);
    for (let step = Math.floor(fromNs / levels.stepNs); step <= last; step++) jumpsNs.push(step * levels.stepNs);
  }
  return jumpsNs.filter((timeNs) => timeNs > fromNs && timeNs < toNs);
}
