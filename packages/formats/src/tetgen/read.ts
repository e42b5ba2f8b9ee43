// TetGen's .node and .ele files. Each has a header that starts with its number of rows, and then those rows.
import { InputError } from '@postern/kernel';
import { withInputFile } from '../files/input-file.js';
import { parseInteger, parseNumber } from '../text/number.js';
import { forEachRow } from '../text/rows.js';

export interface TetGenMesh {
  /** x, y and z of each node, in the file's unit. */
  readonly nodes: Float64Array;
  /** Four nodes, counted from 0, for each tetrahedron. */
  readonly corners: Int32Array;
  readonly regions: Int32Array;
}

/** GATE's marker for tetrahedra that have none. */
const NO_REGION = -666;
/** Four numbers of one digit, and what parts them. */
const SHORTEST_ROW_BYTES = 8;
/** Of nodes, and of tetrahedra. The engine's memory has room for no more. */
const MOST_ROWS = 2 ** 25;
const INTACT_HINT = 'The file is cut short or damaged. Export the mesh again.';

interface Table {
  /** Plural, as in "nodes". */
  readonly what: string;
  /** Gets a count that the file has room for. Returns the number of words in a row. */
  begin(count: number, header: readonly number[]): number;
  readRow(words: readonly string[], row: number): void;
}

function readTable(path: string, { what, begin, readRow }: Table): void {
  let [count, width, rows] = [0, 0, 0];
  withInputFile(path, (file) =>
    forEachRow(file, (words) => {
      if (count === 0) {
        const header = words.map((word) => parseInteger(word, 'the header'));
        count = header[0];
        if (count < 1 || count * SHORTEST_ROW_BYTES > file.sizeBytes) {
          throw new InputError(`The header announces ${count} ${what}, in a file of ${file.sizeBytes} bytes.`, {
            hint: INTACT_HINT,
          });
        }
        if (count > MOST_ROWS) {
          throw new InputError(`The mesh has more than ${MOST_ROWS} ${what}.`, { hint: 'Use a coarser one.' });
        }
        width = begin(count, header);
      } else if (rows === count) {
        throw new InputError(`There are more than the ${count} ${what} that the header announces.`, {
          hint: 'Correct the header, or export the mesh again.',
        });
      } else if (words.length < width) {
        throw new InputError(`The row has ${words.length} numbers, but needs ${width}.`, { hint: INTACT_HINT });
      } else readRow(words, rows++);
    }),
  );
  if (rows > 0 && rows === count) return;
  const cause = count === 0 ? 'is empty' : `ends after ${rows} of its ${count} ${what}`;
  throw new InputError(`"${path}" ${cause}.`, { hint: INTACT_HINT, location: { file: path } });
}

function readNodes(path: string): { nodes: Float64Array; firstNumber: number } {
  let nodes = new Float64Array(0);
  let firstNumber = 0;
  readTable(path, {
    what: 'nodes',
    begin(count, [, dimensions = 3]) {
      if (dimensions !== 3) {
        throw new InputError(`The nodes have ${dimensions} dimensions.`, { hint: 'A mesh needs three.' });
      }
      nodes = new Float64Array(3 * count);
      return 4;
    },
    readRow(words, row) {
      const number = parseInteger(words[0], "the node's number");
      if (row === 0) firstNumber = number;
      if (number !== firstNumber + row) {
        throw new InputError(`Node ${number} follows node ${firstNumber + row - 1}.`, {
          hint: 'Number the nodes in order, with no gaps.',
        });
      }
      for (let axis = 0; axis < 3; axis++) nodes[3 * row + axis] = parseNumber(words[1 + axis], 'a coordinate');
    },
  });
  return { nodes, firstNumber };
}

/** The .node file that goes with an .ele file. */
export function nodePathOf(elementPath: string): string {
  return elementPath.replace(/\.ele$/, '.node');
}

export function readTetGen(elementPath: string): TetGenMesh {
  if (!elementPath.endsWith('.ele')) {
    throw new InputError(`"${elementPath}" is not an .ele file.`, {
      hint: "Name TetGen's .ele file, and keep the .node file beside it.",
    });
  }
  const { nodes, firstNumber } = readNodes(nodePathOf(elementPath));
  const lastNumber = firstNumber + nodes.length / 3 - 1;
  let [corners, regions] = [new Int32Array(0), new Int32Array(0)];
  let hasRegions = false;
  readTable(elementPath, {
    what: 'tetrahedra',
    begin(count, [, nodesEach = 4, attributes = 0]) {
      if (nodesEach !== 4 || (attributes !== 0 && attributes !== 1)) {
        throw new InputError(`The header gives each tetrahedron ${nodesEach} nodes and ${attributes} attributes.`, {
          hint: 'It needs 4 nodes, and at most its region. Run TetGen with -A and without -o2.',
        });
      }
      [corners, regions] = [new Int32Array(4 * count), new Int32Array(count)];
      hasRegions = attributes === 1;
      return 5 + attributes;
    },
    readRow(words, row) {
      parseInteger(words[0], "the tetrahedron's number");
      for (let corner = 0; corner < 4; corner++) {
        const node = parseInteger(words[1 + corner], 'a node');
        if (node < firstNumber || node > lastNumber) {
          throw new InputError(`There is no node ${node}: the nodes run from ${firstNumber} to ${lastNumber}.`, {
            hint: `Check that "${nodePathOf(elementPath)}" belongs to this file.`,
          });
        }
        corners[4 * row + corner] = node - firstNumber;
      }
      const region = hasRegions ? parseInteger(words[5], 'the region') : NO_REGION;
      if (region !== (region | 0)) {
        throw new InputError(`The region ${region} does not fit in 32 bits.`, { hint: 'Number the regions anew.' });
      }
      regions[row] = region;
    },
  });
  return { nodes, corners, regions };
}
