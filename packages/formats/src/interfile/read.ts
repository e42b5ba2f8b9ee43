import { basename, dirname, resolve } from 'node:path';
import type { ImageGeometry } from '@postern/kernel';
import { IDENTITY } from '@postern/kernel/internal';
import { withInputFile, type InputFile } from '../files/input-file.js';
import { canonicalPath, companionOf, statOf } from '../files/locate.js';
import type { ImageInput, ImageValues } from '../image/image.js';
import { readPayload } from '../image/payload.js';
import { checkedLengthBytes, decodePixels, type PixelArrayType } from '../image/pixels.js';
import { atLocation } from '../text/lines.js';
import { parseInteger } from '../text/number.js';
import { readText } from '../text/read-text-file.js';
import { InterfileHeader } from './header.js';

type Warn = (text: string) => void;

const BLOCK_BYTES = 2048;
const LONGEST_HEADER_BYTES = 2 ** 20;
const BYTE_ORDER = 'imagedata byte order';
const BYTES_PER_PIXEL = 'number of bytes per pixel';
const DATA_FILE = 'name of data file';
const NUMBER_FORMAT = 'number format';
const THICKNESS = 'slice thickness (pixels)';
const SLICE_COUNTS = ['number of slices', 'matrix size [3]', 'number of images', 'total number of images'];
/** What MedCon, STIR and CASToR add to the standard, each with the value that changes nothing. */
const VALUE_SCALES = {
  'NUD/rescale slope': 1,
  'NUD/rescale intercept': 0,
  'image scaling factor [1]': 1,
  'data rescale slope': 1,
  'data rescale offset': 0,
};

/** By number format, then by bytes per pixel. The default of 2 bytes is GATE's. */
const PIXEL_TYPES: ReadonlyMap<string, Readonly<Record<number | string, PixelArrayType | undefined>>> = new Map(
  Object.entries({
    unsignedinteger: { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array, 8: BigUint64Array, default: Uint16Array },
    signedinteger: { 1: Int8Array, 2: Int16Array, 4: Int32Array, 8: BigInt64Array, default: Int16Array },
    float: { 4: Float32Array, 8: Float64Array, default: Float32Array },
    shortfloat: { 4: Float32Array, default: Float32Array },
    longfloat: { 8: Float64Array, default: Float64Array },
    double: { 8: Float64Array, default: Float64Array },
  }),
);

/** Voxels may follow the header in its own file. */
function readHeader(file: InputFile): InterfileHeader {
  const end = /END OF INTERFILE *:=/i.exec(file.read(0, LONGEST_HEADER_BYTES).toString('latin1'));
  return new InterfileHeader(readText(file, end?.index), file.path);
}

/** The standard counts the thickness in pixels. GATE takes it for mm, and its users' headers are written so. */
function sliceSpacingMm(header: InterfileHeader, pixelMm: number, warn: Warn): number {
  const inMm = 'scaling factor (mm/pixel) [3]';
  const thickness = header.positive([THICKNESS, inMm]);
  if (header.field(inMm) !== undefined) {
    const spacingMm = header.positive([inMm]);
    if (spacingMm !== thickness) {
      warn(`"${header.path}" has slices of ${spacingMm} mm by its "${inMm}". GATE would take ${thickness} mm.`);
    }
    return spacingMm;
  }
  if (pixelMm !== 1 && thickness !== pixelMm) {
    warn(
      `As in GATE, "${THICKNESS}" of "${header.path}" is read as ${thickness} mm. Counted in pixels it would be ` +
        `${Number((thickness * pixelMm).toPrecision(6))} mm. Add "${inMm}" to settle it.`,
    );
  }
  return thickness;
}

function readGeometry(header: InterfileHeader, warn: Warn): ImageGeometry {
  const [columns, rows] = [1, 2].map((axis) => header.positive([`matrix size [${axis}]`], parseInteger));
  const [widthMm, heightMm] = [1, 2].map((axis) => header.positive([`scaling factor (mm/pixel) [${axis}]`]));
  return {
    resolution: [columns, rows, header.positive(SLICE_COUNTS, parseInteger)],
    spacingMm: [widthMm, heightMm, sliceSpacingMm(header, (widthMm + heightMm) / 2, warn)],
    originMm: [0, 0, 0],
    axes: IDENTITY,
  };
}

/** GATE looks in the working directory, and every other program beside the header. */
function dataFileOf(header: InterfileHeader, warn: Warn): string {
  const field = header.field(DATA_FILE);
  if (field === undefined) return companionOf(header.path, '.i33');
  const filesNamed = (name: string): string[] => {
    const beside = [name, basename(name.replaceAll('\\', '/'))].map((each) => resolve(dirname(header.path), each));
    return [name, ...beside].filter((path) => statOf(path) !== undefined);
  };
  const name = filesNamed(field.withComment).length > 0 ? field.withComment : field.text;
  const [found = name, other = found] = filesNamed(name);
  if (!/[\\/]/.test(name) && canonicalPath(found) !== canonicalPath(other)) {
    warn(`As in GATE, the voxels of "${header.path}" come from "${resolve(found)}", not from "${other}".`);
  }
  return found;
}

function pixelType(header: InterfileHeader): PixelArrayType {
  const format = header.word(NUMBER_FORMAT);
  if (format === undefined) throw header.missing(NUMBER_FORMAT);
  const bySize = PIXEL_TYPES.get(format);
  if (bySize === undefined) {
    throw header.fault(NUMBER_FORMAT, 'Store the voxels as unsigned integer, signed integer, short or long float.');
  }
  const type = bySize[header.number(BYTES_PER_PIXEL, parseInteger) ?? 'default'];
  if (type !== undefined) return type;
  throw header.fault(BYTES_PER_PIXEL, `Make it agree with "${NUMBER_FORMAT}".`);
}

function isBigEndian(header: InterfileHeader): boolean {
  header.refuseStrayValue(BYTE_ORDER, /little.?endian/i);
  const order = header.word(BYTE_ORDER) ?? 'bigendian';
  if (order === 'bigendian' || order === 'littleendian') return order === 'bigendian';
  throw header.fault(BYTE_ORDER, 'Write LITTLEENDIAN or BIGENDIAN.');
}

function dataOffsetBytes(header: InterfileHeader): number {
  const [bytes, blocks] = ['data offset in bytes', 'data starting block'].map((key) => {
    const count = header.number(key, parseInteger);
    if (count !== undefined && count < 0) throw header.fault(key, 'Give zero or more.');
    return count;
  });
  return bytes ?? BLOCK_BYTES * (blocks ?? 0);
}

function readValues(header: InterfileHeader, resolution: readonly number[], dataPath: string): ImageValues {
  for (const key of ['data compression', 'data encode']) {
    if ((header.word(key) ?? 'none') !== 'none') throw header.fault(key, 'Store the voxels as they are.');
  }
  const [type, bigEndian] = [pixelType(header), isBigEndian(header)];
  const payload = {
    offsetBytes: dataOffsetBytes(header),
    lengthBytes: checkedLengthBytes(header.path, resolution, type.BYTES_PER_ELEMENT),
    compressed: false,
    description: `${resolution.join(' x ')} voxels of ${8 * type.BYTES_PER_ELEMENT} bits take`,
    fields: `the matrix size, "${SLICE_COUNTS[0]}" and "${BYTES_PER_PIXEL}"`,
  };
  const location = header.field(DATA_FILE)?.location ?? { file: header.path };
  const bytes = atLocation(location, () => withInputFile(dataPath, (file) => readPayload(file, payload)));
  return decodePixels(bytes, type, bigEndian);
}

/** As GATE reads it: the first voxel's centre at zero, no orientation, and the values as stored. */
export function openInterfile(path: string): ImageInput {
  const header = withInputFile(path, readHeader);
  const warnings: string[] = [];
  const warn: Warn = (text) => void warnings.push(text);
  const geometry = readGeometry(header, warn);
  const dataPath = dataFileOf(header, warn);
  for (const [key, neutral] of Object.entries(VALUE_SCALES)) {
    const value = header.number(key) ?? neutral;
    if (value !== neutral) warn(`"${path}" has a "${key}" of ${value}. As in GATE, its values are used as stored.`);
  }
  return {
    files: [path, dataPath],
    warnings,
    read: () => ({ geometry, values: readValues(header, geometry.resolution, dataPath) }),
  };
}
