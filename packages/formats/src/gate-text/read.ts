import { InputError, type ImageGeometry, type Vector3 } from '@postern/kernel';
import { perAxis } from '@postern/kernel/internal';
import { withInputFile, type InputFile } from '../files/input-file.js';
import { geometryFromCorner } from '../image/axes.js';
import { voxelCount, type Image } from '../image/image.js';
import { TextVoxels } from '../image/text-voxels.js';
import { decodeLeniently } from '../text/decode.js';
import { atLocation, withoutComment, type TextLine } from '../text/lines.js';
import { parseInteger, parseNumber } from '../text/number.js';

/** The matrix size and the voxel size each have six digits. */
const SIZE_TOLERANCE = 1e-4;
const LONGEST_HEADER_BYTES = 2 ** 16;

function headerField(lines: readonly string[], file: string, key: string): TextLine | undefined {
  const pattern = new RegExp(`^\\s*#\\s*${key.replace(' ', '\\s*')}\\s*=(.*)`, 'i');
  const index = lines.findIndex((line) => pattern.test(line));
  return index < 0
    ? undefined
    : { text: withoutComment(lines[index].replace(pattern, '$1')).trim(), location: { file, line: index + 1 } };
}

function tripleOf({ text, location }: TextLine, key: string, parse: typeof parseNumber): Vector3 {
  const words = /^\((.*)\)$/.exec(text)?.[1].split(',');
  if (words?.length === 3) {
    const numbers = atLocation(location, () => perAxis((axis) => parse(words[axis].trim(), key)));
    if (numbers.every((number) => number > 0)) return numbers;
  }
  throw new InputError(`${key} is "${text}".`, {
    hint: 'Write three numbers above zero and without a decimal comma, as in (10,10,2.5).',
    location,
  });
}

function readGeometry(header: readonly string[], path: string): ImageGeometry {
  const required = (key: string, parse: typeof parseNumber): Vector3 => {
    const field = headerField(header, path, key);
    if (field !== undefined) return tripleOf(field, key, parse);
    throw new InputError(`The image "${path}" has no line "# ${key} = (x,y,z)" before its values.`, {
      hint: 'Give a text file as an image actor saves it, with its six lines of header.',
    });
  };
  const resolution = required('Resol', parseInteger);
  const spacingMm = required('VoxelSize', parseNumber);
  const size = headerField(header, path, 'Matrix Size');
  const fits = (length: number, axis: number): boolean =>
    Math.abs(length / (resolution[axis] * spacingMm[axis]) - 1) <= SIZE_TOLERANCE;
  if (size !== undefined && !tripleOf(size, 'Matrix Size', parseNumber).every(fits)) {
    throw new InputError(`Matrix Size is ${size.text}, which is not Resol times VoxelSize.`, {
      hint: 'Correct one of the three lines.',
      location: size.location,
    });
  }
  return geometryFromCorner(resolution, spacingMm);
}

function readHeader(file: InputFile): string[] {
  const lines = decodeLeniently(file.read(0, LONGEST_HEADER_BYTES)).split('\n');
  const firstValues = lines.findIndex((line) => /^\s*[^\s#]/.test(line));
  return firstValues < 0 ? lines : lines.slice(0, firstValues);
}

export function readGateText(path: string): Image {
  const geometry = readGeometry(withInputFile(path, readHeader), path);
  const voxels = new TextVoxels(path, geometry.resolution);
  withInputFile(path, (file) => voxels.read(file));
  const { found, values } = voxels;
  if (found === voxelCount(geometry.resolution)) return { geometry, values };
  throw new InputError(
    `The image "${path}" holds ${found} values, but has ${geometry.resolution.join(' x ')} voxels.`,
    {
      hint: 'Copy the file again if it was cut short, or correct Resol.',
    },
  );
}
