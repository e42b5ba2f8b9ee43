import { SourceField } from '../../../packages/transport/src/sources/source.layout';
import { sourceRandom } from './strata';

// @inline
export function field(record: usize, index: i32): f64 {
  return load<f64>(record + <usize>index * 8);
}

// @inline
export function integerField(record: usize, index: i32): i32 {
  return <i32>field(record, index);
}

/** The address of the part whose index from `origin` is in a record's field. */
// @inline
export function partAt(origin: usize, record: usize, index: i32): usize {
  return origin + <usize>integerField(record, index) * 8;
}

// @inline
export function bodyOf(source: usize): usize {
  return partAt(source, source, SourceField.BodyOffset);
}

/** One component of the product of the matrix at `index` and a vector. */
// @inline
export function rowTimes(record: usize, index: i32, row: i32, x: f64, y: f64, z: f64): f64 {
  const first = index + 3 * row;
  return field(record, first) * x + field(record, first + 1) * y + field(record, first + 2) * z;
}

/** Draws one of `count` records of `length` fields, each of which starts with its cumulative chance. */
export function drawRecord(first: usize, count: i32, length: i32): usize {
  if (count == 1) return first;
  const chance = sourceRandom();
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (chance < field(first, middle * length)) high = middle;
    else low = middle + 1;
  }
  return first + <usize>(low * length) * 8;
}
