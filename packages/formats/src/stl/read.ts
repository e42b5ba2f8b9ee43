import { InputError } from '@postern/kernel';
import { withInputFile, type InputFile } from '../files/input-file.js';
import { plainText, utf16ByteOrder } from '../text/decode.js';
import { parseNumber } from '../text/number.js';
import { forEachRow } from '../text/rows.js';

const COUNT_AT_BYTES = 80;
const HEADER_BYTES = 84;
/** A normal, three corners and two spare bytes. */
const FACET_BYTES = 50;
const NORMAL_BYTES = 12;
const FACETS_A_READ = 2 ** 16;
/** The engine's memory has room for this many. */
const MOST_FACETS = 2 ** 25;
const SNIFFED_BYTES = 512;
const INTACT_HINT = 'The file is cut short or damaged. Export the surface again.';

/** What may follow each line of a text file, by its first word. */
const SUCCESSORS: ReadonlyMap<string, readonly string[]> = new Map([
  ['solid', ['facet', 'endsolid']],
  ['facet', ['outer']],
  ['outer', ['vertex']],
  ['vertex', ['vertex', 'endloop']],
  ['endloop', ['endfacet']],
  ['endfacet', ['facet', 'endsolid']],
  ['endsolid', ['solid']],
]);

function damage(file: InputFile, cause: string): InputError {
  return new InputError(`"${file.path}" ${cause}.`, { hint: INTACT_HINT, location: { file: file.path } });
}

function checkCount(file: InputFile, facets: number): void {
  if (facets <= MOST_FACETS) return;
  throw new InputError(`"${file.path}" has more than ${MOST_FACETS} facets.`, { hint: 'Simplify the surface.' });
}

function readBinary(file: InputFile, facets: number): Float64Array {
  checkCount(file, facets);
  const corners = new Float64Array(9 * facets);
  for (let first = 0; first < facets; first += FACETS_A_READ) {
    const bytes = file.read(HEADER_BYTES + first * FACET_BYTES, FACETS_A_READ * FACET_BYTES);
    for (let facet = first; facet < Math.min(facets, first + FACETS_A_READ); facet++) {
      for (let part = 0; part < 9; part++) {
        const value = bytes.readFloatLE((facet - first) * FACET_BYTES + NORMAL_BYTES + 4 * part);
        if (!Number.isFinite(value)) throw damage(file, `has a coordinate of ${value} in facet ${facet + 1}`);
        corners[9 * facet + part] = value;
      }
    }
  }
  return corners;
}

function readAscii(file: InputFile): Float64Array {
  let corners = new Float64Array(9 * 1024);
  let filled = 0;
  const addTriangle = (...points: number[][]): void => {
    checkCount(file, filled / 9 + 1);
    if (filled === corners.length) {
      const full = corners;
      (corners = new Float64Array(2 * filled)).set(full);
    }
    for (const point of points) for (const value of point) corners[filled++] = value;
  };
  let previous = 'endsolid';
  const loop: number[][] = [];
  forEachRow(file, ([first, ...rest]) => {
    const keyword = first.toLowerCase();
    const expected = SUCCESSORS.get(previous) ?? [];
    if (!expected.includes(keyword)) {
      throw new InputError(`Expected "${expected.join('" or "')}", but found "${first}".`, { hint: INTACT_HINT });
    }
    previous = keyword;
    if (keyword === 'vertex') {
      if (rest.length !== 3) throw new InputError(`A vertex has ${rest.length} coordinates.`, { hint: INTACT_HINT });
      loop.push(rest.map((word) => parseNumber(word, 'a coordinate')));
    }
    if (keyword !== 'endloop' && loop.length <= 4) return;
    if (loop.length < 3 || loop.length > 4) {
      throw new InputError('A facet needs three or four vertices.', { hint: 'Export the surface as triangles.' });
    }
    addTriangle(loop[0], loop[1], loop[2]);
    if (loop.length === 4) addTriangle(loop[0], loop[2], loop[3]);
    loop.length = 0;
  });
  if (previous !== 'endsolid') throw damage(file, 'ends without "endsolid"');
  return corners.subarray(0, filled);
}

/** Nine coordinates for each triangle of a binary or text STL file. As in GATE, the normals are not used. */
export function readStl(path: string): Float64Array {
  return withInputFile(path, (file) => {
    const start = file.read(0, SNIFFED_BYTES);
    const announced = start.length < HEADER_BYTES ? undefined : start.readUInt32LE(COUNT_AT_BYTES);
    const held = Math.floor((file.sizeBytes - HEADER_BYTES) / FACET_BYTES);
    // By its size first, since binary files too may start with "solid".
    if (announced === held) return readBinary(file, held);
    const text = plainText(start, utf16ByteOrder(start));
    if (/^\W*solid/i.test(text.replace(/#.*/g, '')) && !text.includes('\0')) return readAscii(file);
    if (announced === undefined) throw damage(file, `has ${file.sizeBytes} bytes, too few for an STL file`);
    throw damage(file, `announces ${announced} facets, but holds ${held}`);
  });
}
