import { InputError, type Run } from '@postern/kernel';

/** Share `index` of `count`, from 1. */
export interface Job {
  readonly index: number;
  readonly count: number;
}

/** The events of a run, from `first` to before `end`, at which the histories to be simulated begin. */
export interface Portion {
  readonly run: Run;
  readonly first: number;
  readonly end: number;
}

const MOST_JOBS = 1_000_000;

export function checkJob({ index, count }: Job): void {
  if ([index, count].every(Number.isInteger) && index >= 1 && index <= count && count <= MOST_JOBS) return;
  throw new InputError(`There is no job ${index}/${count}.`, {
    hint: `Jobs count from 1 to their number, which is at most ${MOST_JOBS}.`,
  });
}

/**
 * Jobs take consecutive stretches of all runs' events, so that a merge reads one after another, and few runs are in two.
 * Of those with a portion of a run, exactly one has a `first` of 0, even if the run has no events.
 */
export function portionsOf(runs: readonly Run[], { index, count }: Job = { index: 1, count: 1 }): Portion[] {
  const total = runs.reduce((sum, { primaries }) => sum + primaries, 0);
  const bound = (job: number): number => Number((BigInt(total) * BigInt(job)) / BigInt(count));
  const [low, high] = [bound(index - 1), index === count ? Infinity : bound(index)];
  let before = 0;
  return runs.flatMap((run) => {
    const [first, end] = [Math.max(0, low - before), Math.min(run.primaries, high - before)];
    const hasStart = low <= before && before < high;
    before += run.primaries;
    return hasStart || first < end ? [{ run, first, end }] : [];
  });
}

/** For a list of job numbers: "1-3, 7". */
export function rangesText(numbers: readonly number[], separator: string = ', '): string {
  const ranges: [number, number][] = [];
  for (const number of numbers) {
    const last = ranges.at(-1);
    if (last?.[1] === number - 1) last[1] = number;
    else ranges.push([number, number]);
  }
  return ranges.map(([first, last]) => (first === last ? String(first) : `${first}-${last}`)).join(separator);
}
