import { InputError, type SourceLocation } from '@postern/kernel';
import { atLocation, contentLines } from './lines.js';
import { parseInteger, parseNumber } from './number.js';
import { readTextFile } from './read-text-file.js';

/** A line of a text table. Its methods throw an `InputError` at that line; `what` is a name, as "the energy". */
export interface TextRow {
  /** At least one. */
  readonly words: readonly string[];
  readonly location: SourceLocation;
  /** The finite number in a column, counted from 0. */
  number(column: number, what: string): number;
  /** The whole number in a column, in any spelling: 1000000, 1e6 or 1000000.0. */
  integer(column: number, what: string): number;
  /** Refuses a row that has not exactly `count` words. `hint` tells the user what a row holds. */
  expectColumns(count: number, hint: string): void;
}

class Row implements TextRow {
  constructor(
    readonly words: readonly string[],
    readonly location: SourceLocation,
  ) {}

  number(column: number, what: string): number {
    return atLocation(this.location, () => parseNumber(this.words[column] ?? '', what));
  }

  integer(column: number, what: string): number {
    return atLocation(this.location, () => parseInteger(this.words[column] ?? '', what));
  }

  expectColumns(count: number, hint: string): void {
    const { words, location } = this;
    if (words.length === count) return;
    const found = `${words.length} ${words.length === 1 ? 'value' : 'values'}`;
    const separators = words.some((word) => /[,;]/.test(word)) ? ' Only spaces and tabs separate values.' : '';
    throw new InputError(`The row has ${found}, not ${count}.`, { location, hint: hint + separators });
  }
}

/** The rows of a text file as `readTextFile` reads it, split at spaces and tabs, less "#" comments and empty lines. */
export function readTextRows(path: string): TextRow[] {
  return contentLines(readTextFile(path), path).map(({ text, location }) => new Row(text.split(/\s+/), location));
}
