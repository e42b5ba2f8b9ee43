// GATE's tables for voxel sources. Each starts with the number of its rows.
import { readTextRows, type TextRow } from '@postern/formats';
import { atLocation } from '@postern/formats/internal';
import { InputError } from '@postern/kernel';

/** Both ends belong to it. */
export interface ValueRange {
  readonly low: number;
  readonly high: number;
}

export interface ActivityRange extends ValueRange {
  /** Of each voxel. */
  readonly activityBq: number;
}

export interface ActivityCurve extends ValueRange {
  readonly path: string;
  /** Ascending. */
  readonly timesS: readonly number[];
  readonly activitiesBq: readonly number[];
}

function countedRows(path: string): TextRow[] {
  const [first, ...rows] = readTextRows(path);
  const hint = 'The first line holds the number of rows that follow it, and nothing else.';
  if (first === undefined) throw new InputError(`"${path}" is empty.`, { hint });
  first.expectColumns(1, hint);
  const count = first.integer(0, 'the number of rows');
  if (count === rows.length && count > 0) return rows;
  throw new InputError(`The table announces ${count} rows and has ${rows.length}.`, { location: first.location, hint });
}

function rangeOf(row: TextRow): ValueRange {
  const [low, high] = [row.number(0, 'the lowest value'), row.number(1, 'the highest value')];
  if (low <= high) return { low, high };
  throw new InputError(`The range from ${low} to ${high} holds nothing.`, {
    location: row.location,
    hint: 'Give the lowest value first.',
  });
}

function activityOf(row: TextRow, column: number): number {
  const activityBq = row.number(column, 'the activity');
  if (activityBq >= 0) return activityBq;
  throw new InputError(`An activity cannot be ${activityBq} Bq.`, { location: row.location, hint: 'Give 0 or more.' });
}

export function readActivityRanges(path: string): ActivityRange[] {
  return countedRows(path).map((row) => {
    row.expectColumns(3, "A row holds the lowest and the highest value, and a voxel's activity in Bq without a unit.");
    return { ...rangeOf(row), activityBq: activityOf(row, 2) };
  });
}

function readCurve(path: string): Pick<ActivityCurve, 'timesS' | 'activitiesBq'> {
  const [timesS, activitiesBq]: number[][] = [[], []];
  for (const row of countedRows(path)) {
    row.expectColumns(2, "A row holds a time in s and a voxel's activity in Bq, without units.");
    const timeS = row.number(0, 'the time');
    if (timeS <= (timesS.at(-1) ?? -Infinity)) {
      throw new InputError(`${timeS} s follows ${timesS.at(-1)} s.`, {
        location: row.location,
        hint: 'List the times in ascending order.',
      });
    }
    timesS.push(timeS);
    activitiesBq.push(activityOf(row, 1));
  }
  return { timesS, activitiesBq };
}

export function readActivityCurves(path: string): ActivityCurve[] {
  return countedRows(path).map((row) => {
    if (row.words.length < 3) row.expectColumns(3, "A row holds the lowest and the highest value, and a curve's file.");
    const curvePath = row.words.slice(2).join(' ');
    return { ...rangeOf(row), path: curvePath, ...atLocation(row.location, () => readCurve(curvePath)) };
  });
}
