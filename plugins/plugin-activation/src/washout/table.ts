import { readTextRows, type TextRow } from '@postern/formats';
import { InputError, type ActivityScaling } from '@postern/sdk';

const COMPONENTS = 3;
/** GATE's words, and the longer units of its macros. */
const UNITS_NS: ReadonlyMap<string, number> = new Map(
  Object.entries({ ps: 1e-3, ns: 1, mus: 1e3, us: 1e3, ms: 1e6, s: 1e9, min: 60e9, h: 3600e9, d: 86_400e9 }),
);
const ROW_HINT =
  'A row has a source, a material, and three times a fraction and a half-life: in seconds, or all three with a unit.';

function readTerm(row: TextRow, column: number, unit: string): ActivityScaling['terms'][number] {
  const refuse = (cause: string, hint: string): InputError => new InputError(cause, { location: row.location, hint });
  const [fraction, halfLife] = [row.number(column, 'a fraction'), row.number(column + 1, 'a half-life')];
  const unitNs = UNITS_NS.get(unit);
  if (unitNs === undefined) throw refuse(`"${unit}" is not a unit of time.`, `Use ${[...UNITS_NS.keys()].join(', ')}.`);
  if (fraction < 0 || fraction > 1) throw refuse(`A fraction cannot be ${fraction}.`, 'Give 0 to 1: 0.35 for 35%.');
  if (fraction === 0) return { fraction, halfLifeNs: Infinity };
  if (halfLife * unitNs > 0) return { fraction, halfLifeNs: halfLife * unitNs };
  throw refuse(`A half-life cannot be ${halfLife} ${unit}.`, 'Give one above 0.');
}

function readRow(row: TextRow): ActivityScaling {
  const { words, location } = row;
  const width = words.length > 2 + 2 * COMPONENTS ? 3 : 2;
  row.expectColumns(2 + width * COMPONENTS, ROW_HINT);
  const terms = Array.from({ length: COMPONENTS }, (_, component) => {
    const column = 2 + width * component;
    return readTerm(row, column, width === 3 ? words[column + 2] : 's');
  });
  return { source: words[0], terms, location };
}

/** Reads the number of rows, and then a row for each source. */
export function readWashOutTable(path: string): ActivityScaling[] {
  const [first, ...rows] = readTextRows(path);
  const hint = 'The first line holds the number of rows that follow it, and nothing else.';
  if (first === undefined) throw new InputError(`"${path}" is empty.`, { hint });
  first.expectColumns(1, hint);
  const count = first.integer(0, 'the number of rows');
  if (count !== rows.length) {
    throw new InputError(`The table announces ${count} rows and has ${rows.length}.`, {
      location: first.location,
      hint,
    });
  }
  const sources = new Set<string>();
  return rows.map(readRow).map((scaling) => {
    if (sources.has(scaling.source)) {
      throw new InputError(`The source "${scaling.source}" has a second row.`, {
        location: scaling.location,
        hint: 'A row applies to a whole source, whatever its material. Give each tissue a source of its own.',
      });
    }
    sources.add(scaling.source);
    return scaling;
  });
}
