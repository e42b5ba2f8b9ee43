import type { RecordReader } from '@postern/formats';

/**
 * How a file tells its original histories apart: by IAEA's marks, by rising EventIDs whose gaps are histories without
 * a record, by EventIDs in no order, or not at all.
 */
export type HistoryMarks = 'marks' | 'rising-ids' | 'ids' | 'none';

export function hasNumbers({ columns }: RecordReader, column: string): boolean {
  return columns.some(({ name, type }) => name === column && type === 'number');
}

/** EventIDs are taken to rise until one is seen to fall. */
export function marksOf(reader: RecordReader): HistoryMarks {
  if (hasNumbers(reader, 'NewHistories')) return 'marks';
  return hasNumbers(reader, 'EventID') ? 'rising-ids' : 'none';
}

/** Stands for the count where EventID falls within a run, or is no event's number. */
export const OUT_OF_ORDER = -1;

/** An EventID of 32 bits goes on from 2^31 - 1 at -2^31. */
function rise(earlier: number, later: number): number {
  return later < 0 && earlier - later > 2 ** 31 ? later - earlier + 2 ** 32 : later - earlier;
}

function begunByIds(reader: RecordReader, first: number, count: number): Float64Array {
  const before = Math.min(first, 1);
  const read = (column: string): Float64Array => reader.read(column, first - before, count + before) as Float64Array;
  const [events, runs] = [read('EventID'), hasNumbers(reader, 'RunID') ? read('RunID') : undefined];
  const begun = new Float64Array(count);
  for (let at = 1; at < events.length; at++) {
    const gap =
      runs === undefined || runs[at] === runs[at - 1] ? rise(events[at - 1], events[at]) : events[at] + 1 || -1;
    begun[at - before] = Number.isInteger(gap) && gap >= 0 ? gap : OUT_OF_ORDER;
  }
  return begun;
}

/**
 * For each record, how many original histories begin with it or have gone by since the record before; 0 if it is of
 * the same. A file's first EventID counts for 1, since the file may be a later part of a run.
 */
export function historiesBegun(reader: RecordReader, marks: HistoryMarks, first: number, count: number): Float64Array {
  if (marks === 'none') return new Float64Array(count).fill(1);
  const begun =
    marks === 'marks' ? (reader.read('NewHistories', first, count) as Float64Array) : begunByIds(reader, first, count);
  if (first === 0) begun[0] = Math.max(1, begun[0]);
  return marks === 'ids' ? begun.map((gap) => Number(gap !== 0)) : begun;
}
