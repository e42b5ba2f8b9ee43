// The tables of GATE's voxel translators, in which each value takes the first row that holds it.
import { InputError } from '@postern/kernel';
import type { Warn } from '../warnings.js';
import { MOST_TABLE_ROWS, readVoxelTable, type TableRow } from './table.js';

export interface Translator {
  /** A tabulated one has a value and a material in each row, and the last row for a value counts. */
  readonly kind: 'rangeTranslator' | 'tabulatedTranslator';
  readonly path: string;
  /** For values that no row holds. */
  readonly defaultMaterial: string;
}

/** The gaps between the rows need labels too. */
const MOST_ROWS = (MOST_TABLE_ROWS - 1) / 2;

function justAbove(value: number): number {
  return value + Math.max(Math.abs(value) * Number.EPSILON, Number.MIN_VALUE);
}

/** Rows that cover all numbers without overlap, rising. Those of the default material have no line. */
export function translatorRows(text: string, { kind, path, defaultMaterial }: Translator, warn: Warn): TableRow[] {
  const isTabulated = kind === 'tabulatedTranslator';
  const ranges = isTabulated ? text.replace(/^[^\S\n]*([^\s#]+)(?=[^\S\n]+[^\s#])/gm, '$1 $1') : text;
  const given = readVoxelTable(ranges, path, warn, false);
  if (given.length > MOST_ROWS) {
    throw new InputError(`The translator "${path}" has more than ${MOST_ROWS} rows.`, {
      hint: 'Join the rows of one material into ranges.',
    });
  }
  if (isTabulated) given.reverse();
  const bounds = [...new Set([-Infinity, ...given.flatMap(({ lower, upper }) => [lower, justAbove(upper)])])];
  return bounds
    .sort((a, b) => a - b)
    .map((lower, at) => {
      const row = given.find((candidate) => candidate.lower <= lower && lower <= candidate.upper);
      return { material: defaultMaterial, location: { file: path }, ...row, lower, upper: bounds[at + 1] ?? Infinity };
    });
}
