// Records as entries: column after column, each in the precision that its file will have.
import type { RecordColumn, RecordLayout } from '@postern/kernel';
import type { RowBatch } from '@postern/kernel/internal';
import { NUMBER_ARRAYS } from '../record-output.js';
import { encodeEntry, type Entry } from './entries.js';

const ARRAYS = { ...NUMBER_ARRAYS, string: Int32Array };

export interface RowsHeader {
  readonly kind: 'rows';
  readonly actor: string;
  /** Among the actor's record files. */
  readonly file: number;
  readonly count: number;
  /** The first column is the event. A string is an index into `words`. */
  readonly types: readonly RecordColumn['type'][];
  readonly words: readonly string[];
}

export function encodeRows(actor: string, file: number, layout: RecordLayout, batch: RowBatch): Buffer {
  const { count, values, words } = batch;
  const types = ['float64' as const, ...layout.columns.map(({ type }) => type)];
  const columns = types.map((type, offset) => {
    const column = new ARRAYS[type](count);
    for (let row = 0; row < count; row++) column[row] = values[row * types.length + offset];
    return column;
  });
  const header: RowsHeader = { kind: 'rows', actor, file, count, types, words };
  return encodeEntry(header, ...columns);
}

export function decodeRows({ header: { count, types, words }, payload }: Entry<RowsHeader>): RowBatch {
  const values = new Float64Array(count * types.length);
  let at = 0;
  for (const [offset, type] of types.entries()) {
    const column = new ARRAYS[type](count);
    at += payload.copy(new Uint8Array(column.buffer), 0, at, at + column.byteLength);
    for (let row = 0; row < count; row++) values[row * types.length + offset] = column[row];
  }
  return { count, values, words };
}
