import { COLUMN_STORAGE } from '../column-types.js';
import type { RootColumnType, RootColumnValues } from '../types.js';
import type { StoredRecord } from './container.js';
import { Cursor } from './cursor.js';
import { damaged } from './faults.js';
import { readKey } from './key.js';

/** A run of entries of one branch. */
export interface Basket {
  readonly entries: number;
  readonly data: Buffer;
  /** Where in `data` each entry starts, if they differ in length. */
  readonly starts?: Int32Array;
}

/** Each takes one byte in the file, and eight or more in memory. */
const MOST_STRINGS = 2 ** 25;

function readHeader(cursor: Cursor): { entries: number; dataEnd: number; flag: number } {
  cursor.skip(6); // The version and the size of ROOT's buffer.
  // A negative entry size announces a byte of optional features.
  if (cursor.signed(4) < 0) cursor.skip(1);
  return { entries: cursor.unsigned(4), dataEnd: cursor.unsigned(4), flag: cursor.unsigned(1) };
}

function readStarts(cursor: Cursor, keyBytes: number): Int32Array {
  return cursor.numbers(Int32Array, cursor.signed(4)).map((start) => start - keyBytes);
}

export function basketOfRecord({ key, suffix, content }: StoredRecord): Basket {
  const { entries, dataEnd } = readHeader(new Cursor(suffix));
  const cursor = new Cursor(content);
  const data = cursor.take(dataEnd - key.keyBytes);
  return { entries, data, starts: data.length < content.length ? readStarts(cursor, key.keyBytes) : undefined };
}

/** A basket that was not full when its tree was saved lies inside the tree's record. */
export function readEmbeddedBasket(cursor: Cursor): Basket | undefined {
  const { keyBytes } = readKey(cursor);
  const { entries, dataEnd, flag } = readHeader(cursor);
  // The flag is 1 with starts or 2 without, plus 10 if data follow, plus 40 with displacements.
  if (entries === 0 || ![11, 12, 51].includes(flag)) return undefined;
  const starts = flag === 12 ? undefined : readStarts(cursor, keyBytes);
  if (flag === 51) readStarts(cursor, keyBytes);
  cursor.skip(keyBytes);
  return { entries, starts, data: cursor.take(dataEnd - keyBytes) };
}

function decodeStrings({ entries, data, starts }: Basket): string[] {
  if (entries > MOST_STRINGS) throw damaged(`a basket claims ${entries} strings, more than ${MOST_STRINGS}`);
  const cursor = new Cursor(data);
  const texts: string[] = [];
  for (let entry = 0; entry < entries; entry++) {
    if (starts !== undefined && starts[entry] !== cursor.position) throw damaged('the strings of a basket overlap');
    // Some versions of ROOT store nothing at all for an empty string.
    const isAbsent =
      starts !== undefined && cursor.position === (entry + 1 < entries ? starts[entry + 1] : data.length);
    texts.push(isAbsent ? '' : cursor.string());
  }
  if (cursor.position !== data.length) throw damaged('a basket is longer than its strings');
  return texts;
}

export function decodeBasket(basket: Basket, type: RootColumnType): RootColumnValues {
  const { array } = COLUMN_STORAGE[type];
  if (array === undefined) return decodeStrings(basket);
  if (basket.data.length !== basket.entries * array.BYTES_PER_ELEMENT) {
    throw damaged(`a basket has ${basket.data.length} bytes for ${basket.entries} values of type ${type}`);
  }
  const values = new Cursor(basket.data).numbers(array, basket.entries);
  return type === 'bool' ? (values as Uint8Array).map((value) => Math.min(value, 1)) : values;
}
