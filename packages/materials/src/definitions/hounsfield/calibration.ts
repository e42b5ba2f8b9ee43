import { atLocation, contentLines, parseNumber, type TextLine } from '@postern/formats/internal';
import { InputError } from '@postern/kernel';
import { sum } from '../mixture.js';

export interface DensityPoint {
  readonly hounsfield: number;
  readonly densityGramPerCm3: number;
}

/** A composition that holds from its Hounsfield value up to that of the next. */
export interface Tissue {
  readonly hounsfield: number;
  readonly name: string;
  readonly parts: readonly { readonly element: TextLine; readonly massFraction: number }[];
}

/** Reads a row from each line, and checks that the Hounsfield values rise. */
function readRows<Row extends { hounsfield: number }>(
  lines: readonly TextLine[],
  read: (words: string[]) => Row,
): Row[] {
  let previous = -Infinity;
  return lines.map(({ text, location }) =>
    atLocation(location, () => {
      const row = read(text.split(/\s+/));
      if (row.hounsfield <= previous) {
        throw new InputError(`The Hounsfield value ${row.hounsfield} follows ${previous}.`, {
          hint: 'Put the rows in rising order, each value once.',
        });
      }
      previous = row.hounsfield;
      return row;
    }),
  );
}

function readDensityPoint(words: readonly string[]): DensityPoint {
  if (words.length !== 2) {
    throw new InputError(`Expected 2 columns, but found ${words.length}.`, {
      hint: 'Give a Hounsfield value and a density in g/cm3, with spaces between. Comments start with "#".',
    });
  }
  const hounsfield = parseNumber(words[0], 'the Hounsfield value');
  const densityGramPerCm3 = parseNumber(words[1], 'the density');
  if (densityGramPerCm3 >= 0) return { hounsfield, densityGramPerCm3 };
  throw new InputError(`The density ${words[1]} is negative.`, { hint: 'The Hounsfield value comes first.' });
}

export function readDensityTable(text: string, file: string): DensityPoint[] {
  const points = readRows(contentLines(text, file), readDensityPoint);
  if (points.length >= 2) return points;
  throw new InputError(`The density table "${file}" has fewer than two rows.`, {
    hint: 'Give rows of Hounsfield value and density.',
  });
}

function readTissue(words: readonly string[], elements: readonly TextLine[]): Tissue {
  if (words.length !== elements.length + 2) {
    throw new InputError(`Expected ${elements.length + 2} columns, but found ${words.length}.`, {
      hint: `Give a Hounsfield value, a share of the mass for each of the ${elements.length} elements, and a name.`,
    });
  }
  const name = words[words.length - 1];
  if (/^[+[]|:/.test(name)) {
    throw new InputError(`"${name}" cannot name a material.`, { hint: 'Start with a letter, and use no colon.' });
  }
  const hounsfield = parseNumber(words[0], 'the Hounsfield value');
  const shares = elements.map((element, index) => parseNumber(words[index + 1], `the share of ${element.text}`));
  const total = sum(shares);
  if (total <= 0 || shares.some((share) => share < 0)) {
    throw new InputError(`The shares of "${name}" are negative or all zero.`, { hint: 'Give percentages by mass.' });
  }
  const parts = elements.map((element, index) => ({ element, massFraction: shares[index] / total }));
  return { hounsfield, name, parts: parts.filter((part) => part.massFraction > 0) };
}

export function readTissueTable(text: string, file: string): Tissue[] {
  const lines = contentLines(text, file);
  const rowsStart = lines.findIndex((line) => line.text.endsWith('[/Elements]')) + 1;
  const [opening, ...elements] = lines
    .slice(0, rowsStart)
    .flatMap((line) => line.text.split(/\s+/).map((word) => ({ ...line, text: word })))
    .slice(0, -1);
  if (opening?.text !== '[Elements]') {
    throw new InputError(`The material table "${file}" does not begin with a list of elements.`, {
      hint: 'Name the elements of its columns between a line "[Elements]" and a line "[/Elements]".',
    });
  }
  const tissues = readRows(lines.slice(rowsStart), (words) => readTissue(words, elements));
  if (tissues.length >= 2) return tissues;
  throw new InputError(`The material table "${file}" has fewer than two rows.`, {
    hint: 'Each row holds up to the next, so end with a row at the highest Hounsfield value.',
  });
}
