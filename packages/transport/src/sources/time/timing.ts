import { InputError, type Run } from '@postern/kernel';
import { shareOut, sumOf } from '../plugin/schedule.js';
import { Arrivals } from './arrivals.js';
import { KeyedRandom } from './keyed-random.js';
import { RateProfile } from './rate-profile.js';
import { SECOND_NS, type Rate } from './rate.js';

/** A run before its events are counted. */
export type Slice = Omit<Run, 'primaries'>;

/** When the sources emit, as plain data. With the seed, it fixes the number, time and source of every event. */
export interface Timing {
  /** The rate of each source from a plugin, and then those of the built-in records together, if there are any. */
  readonly shares: readonly (readonly Rate[])[];
  /** Whether activities decide how many events there are. */
  readonly drawsCounts: boolean;
  /** With a given number of events and rates that never change, events are evenly spaced. */
  readonly isEven: boolean;
}

function profilesOf({ shares }: Timing, { startNs, stopNs }: Slice): RateProfile[] {
  return shares.map((rates) => new RateProfile(rates, startNs, stopNs));
}

export function expectedIn(timing: Timing, slice: Slice): number {
  return sumOf(profilesOf(timing, slice).map(({ expected }) => expected));
}

function drawnCounts(timing: Timing, seed: number, slice: Slice): number[] {
  return profilesOf(timing, slice).map(({ expected }, share) =>
    new KeyedRandom(seed, slice.index, share, 0).poisson(expected),
  );
}

/** Each share's events in a run. */
export function shareCounts(timing: Timing, seed: number, run: Run): number[] {
  if (timing.drawsCounts) return drawnCounts(timing, seed, run);
  if (run.primaries === 0) return timing.shares.map(() => 0);
  const weights = profilesOf(timing, run).map(({ expected }) => expected);
  return shareOut(run.primaries, weights, run.index);
}

export function arrivalsOf(timing: Timing, seed: number, run: Run, counts: readonly number[]): Arrivals[] {
  return profilesOf(timing, run).map(
    (profile, share) => new Arrivals(profile, counts[share], (place) => new KeyedRandom(seed, run.index, share, place)),
  );
}

function silence({ startNs, stopNs }: Slice): InputError {
  return new InputError(`No source emits from ${startNs / SECOND_NS} s to ${stopNs / SECOND_NS} s.`, {
    pointer: '/acquisition',
    hint: "Check the sources' activities, start times and half-lives, and the times of the acquisition.",
  });
}

/**
 * Gives each slice its events: those asked for it, its part of a total by the events expected in it, or else as many as
 * the activities happen to give. Returns the events that the rates expect in all, too.
 */
export function countRuns(
  timing: Timing,
  seed: number,
  slices: readonly Slice[],
  asked: { readonly total?: number; readonly perRun?: readonly number[] },
): { runs: Run[]; expected: number } {
  let expected = 0;
  const ends = slices.map((slice) => {
    const own = expectedIn(timing, slice);
    if (own === 0 && (asked.perRun?.[slice.index] ?? 0) > 0) throw silence(slice);
    return (expected += own);
  });
  if (expected === 0) throw silence({ ...slices[0], stopNs: slices[slices.length - 1].stopNs });
  if (!(expected < (timing.drawsCounts ? Number.MAX_SAFE_INTEGER / 2 : Infinity))) {
    throw new InputError(`The sources would give ${expected.toPrecision(3)} events, which is too many to count.`, {
      pointer: '/acquisition',
      hint: 'Check the units, or simulate a sample with /gate/application/setTotalNumberOfPrimaries.',
    });
  }
  const countOf = (slice: Slice): number => {
    const { total, perRun } = asked;
    if (perRun !== undefined) return perRun[slice.index];
    if (total === undefined) return sumOf(drawnCounts(timing, seed, slice));
    const upTo = (index: number): number => (index < 0 ? 0 : Math.round(total * (ends[index] / expected)));
    return upTo(slice.index) - upTo(slice.index - 1);
  };
  return { runs: slices.map((slice) => ({ ...slice, primaries: countOf(slice) })), expected };
}
