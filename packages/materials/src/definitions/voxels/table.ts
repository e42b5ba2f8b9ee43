import {
  atLocation,
  contentLines,
  isNumber,
  parseInteger,
  parseNumber,
  type TextLine,
} from '@postern/formats/internal';
import { InputError, type SourceLocation } from '@postern/kernel';
import type { Warn } from '../warnings.js';

export interface TableRow {
  readonly lower: number;
  readonly upper: number;
  readonly material: string;
  readonly location: SourceLocation;
}

/** A row's index must fit a 16-bit label. */
export const MOST_TABLE_ROWS = 65_535;

const ROW_HINT = 'Give a lower bound, an upper bound and a material, with spaces between. Comments start with "#".';

/** Visibility and colour, which serve only GATE's viewer. */
function isAppearance([visible, ...colour]: readonly string[]): boolean {
  return /^(true|false|0|1)$/i.test(visible) && colour.every((word) => isNumber(word.replace(',', '.')));
}

function readRow({ text, location }: TextLine): TableRow {
  const [first, second, material, ...rest] = text.split(/\s+/);
  if (material === undefined) throw new InputError(`"${text}" has fewer than three columns.`, { hint: ROW_HINT });
  const [lower, upper] = [parseNumber(first, 'the lower bound'), parseNumber(second, 'the upper bound')];
  if (rest.length > 0 && !isAppearance(rest)) {
    throw new InputError(`Unexpected "${rest.join(' ')}" after the material "${material}".`, { hint: ROW_HINT });
  }
  if (upper < lower) throw new InputError(`The upper bound ${upper} is below the lower, ${lower}.`, { hint: ROW_HINT });
  return { lower, upper, material, location };
}

/** A first line with one number counts the rows, and GATE reads no more than that. */
function rowLines(lines: readonly TextLine[], warn: Warn): readonly TextLine[] {
  if (lines.length === 0 || !isNumber(lines[0].text)) return lines;
  const [{ text, location }, ...rows] = lines;
  const count = atLocation(location, () => parseInteger(text, 'the number of rows'));
  const mismatch = `The table announces ${count} rows, but has ${rows.length}.`;
  if (count < 1) throw new InputError(mismatch, { hint: 'Correct the number, or remove the line.', location });
  if (count > rows.length) warn(mismatch, location);
  if (count < rows.length) warn(`${mismatch} As in GATE, only the first ${count} are used.`, location);
  return rows.slice(0, count);
}

/** The rows of a range or Hounsfield table, by rising lower bound unless it is to keep its order. */
export function readVoxelTable(text: string, file: string, warn: Warn, sorts: boolean = true): TableRow[] {
  const lines = rowLines(contentLines(text, file), warn);
  if (lines.length === 0 || lines.length > MOST_TABLE_ROWS) {
    throw new InputError(`The table "${file}" has ${lines.length} rows; it needs 1 to ${MOST_TABLE_ROWS}.`, {
      hint: ROW_HINT,
    });
  }
  const rows = lines.map((line) => atLocation(line.location, () => readRow(line)));
  if (!sorts) return rows;
  const misplaced = rows.find((row, index) => index > 0 && row.lower < rows[index - 1].lower);
  if (misplaced !== undefined) {
    warn('The rows are not in rising order. They are sorted, which GATE does not do.', misplaced.location);
  }
  return rows.sort((a, b) => a.lower - b.lower);
}
