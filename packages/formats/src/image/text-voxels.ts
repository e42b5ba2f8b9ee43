import type { InputFile } from '../files/input-file.js';
import { parseNumber } from '../text/number.js';
import { forEachRow } from '../text/rows.js';
import { checkedLengthBytes } from './pixels.js';

const FIRST_LENGTH = 1024;

/** Collects voxels that are stored as text. It grows with what the files hold, not with what a header claims. */
export class TextVoxels {
  /** Surplus ones too. */
  found = 0;
  values: Float64Array;
  private readonly count: number;

  constructor(path: string, resolution: readonly number[]) {
    this.count = checkedLengthBytes(path, resolution, Float64Array.BYTES_PER_ELEMENT) / Float64Array.BYTES_PER_ELEMENT;
    this.values = new Float64Array(Math.min(this.count, FIRST_LENGTH));
  }

  read(file: InputFile, startByte: number = 0, skippedLines: number = 0): void {
    const addRow = (words: readonly string[], line: number): void => {
      if (line > skippedLines) for (const word of words) this.add(parseNumber(word, 'a voxel'));
    };
    forEachRow(file, addRow, startByte);
  }

  private add(value: number): void {
    const { values, count } = this;
    if (this.found === values.length && this.found < count) {
      (this.values = new Float64Array(Math.min(count, 2 * this.found))).set(values);
    }
    if (this.found < count) this.values[this.found] = value;
    this.found++;
  }
}
