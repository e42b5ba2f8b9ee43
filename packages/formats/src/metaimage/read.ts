import { InputError } from '@postern/kernel';
import { suggestName } from '@postern/kernel/internal';
import { withInputFile, type InputFile } from '../files/input-file.js';
import { voxelCount, type ImageInput, type ImageValues } from '../image/image.js';
import { readPayload } from '../image/payload.js';
import { checkedLengthBytes, decodePixels, type PixelArrayType } from '../image/pixels.js';
import { TextVoxels } from '../image/text-voxels.js';
import { decodeLeniently } from '../text/decode.js';
import { atLocation, type TextLine } from '../text/lines.js';
import { parseInteger } from '../text/number.js';
import { readText } from '../text/read-text-file.js';
import { dataFiles } from './data-files.js';
import { ELEMENT_TYPES } from './element-types.js';
import { readGeometry } from './geometry.js';
import { Header } from './header.js';

const LONGEST_HEADER_BYTES = 2 ** 20;
const END_OF_LOCAL_HEADER = /^[ \t]*ElementDataFile[ \t]*[=:][ \t]*LOCAL(?:[ \t]*|[ \t]+#.*)\r?\n/im;

/** Calls `read` on each file that holds voxels, with the place where they start. */
type DataSources = readonly (<T>(read: (file: InputFile, offsetBytes: number, skippedLines?: number) => T) => T)[];

/** `localStart` is where the voxels begin, if they follow the header in its own file. */
export function readHeader(file: InputFile): { header: Header; localStart?: number } {
  const bytes = file.read(0, LONGEST_HEADER_BYTES);
  const start = bytes.toString('latin1');
  const local = END_OF_LOCAL_HEADER.exec(start);
  const localStart = local === null ? undefined : local.index + local[0].length;
  // ITK copies raw bytes of a NIfTI header into keys such as dim_info, so control characters do not mean binary here.
  const isWhole = localStart !== undefined || start.length === file.sizeBytes;
  const isHeader = isWhole && start.includes('NDims');
  const text = isHeader ? decodeLeniently(bytes.subarray(0, localStart)) : readText(file, localStart);
  return { header: new Header(text, file.path), localStart };
}

export function refuseOtherContent(header: Header): void {
  const objectType = header.text('ObjectType') ?? 'Image';
  if (objectType.toLowerCase() !== 'image') {
    throw header.fault('ObjectType', `The file holds a "${objectType}", not an image.`, 'Give a file with an image.');
  }
  const [channels] = header.optionalNumbers('ElementNumberOfChannels', 1) ?? [1];
  if (channels !== 1) {
    throw header.fault('ElementNumberOfChannels', `Each voxel has ${channels} values.`, 'Extract one channel.');
  }
  const identity = [
    ['ElementToIntensityFunctionSlope', 1],
    ['ElementToIntensityFunctionOffset', 0],
  ] as const;
  for (const [key, neutral] of identity) {
    if ((header.optionalNumbers(key, 1)?.[0] ?? neutral) !== neutral) {
      const cause = `${key} rescales the voxels, which some programs apply and others do not.`;
      throw header.fault(key, cause, 'Store the rescaled values, or remove the line to use the values as stored.');
    }
  }
}

function pixelType(header: Header): PixelArrayType {
  const name = header.required('ElementType').text;
  const type = ELEMENT_TYPES.get(name.toUpperCase().replace(/_ARRAY$/, ''));
  if (type !== undefined) return type;
  throw header.fault('ElementType', `Unknown ElementType "${name}".`, suggestName(name, ELEMENT_TYPES.keys()));
}

function dataSources(header: Header, dataPaths: readonly TextLine[], localStart: number | undefined): DataSources {
  const [skipped] = header.optionalNumbers('HeaderSize', 1, parseInteger) ?? [0];
  if (skipped < -1) throw header.fault('HeaderSize', `HeaderSize is ${skipped}.`, 'Give a number of bytes, or -1.');
  if (localStart !== undefined) {
    return [(read) => withInputFile(header.path, (file) => read(file, skipped === 0 ? localStart : skipped))];
  }
  if (header.isLocal) {
    // The header is not plain bytes, so an editor has saved the file. Only voxels as text survive that.
    const { line } = header.required('ElementDataFile').location;
    if (header.flag('BinaryData') === false)
      return [(read) => withInputFile(header.path, (file) => read(file, 0, line))];
    const hint = 'Copy the file again: it was cut short, or saved by a text editor.';
    throw header.fault('ElementDataFile', 'No binary voxels follow the header.', hint);
  }
  return dataPaths.map(
    ({ text, location }) =>
      (read) =>
        atLocation(location, () => withInputFile(text, (file) => read(file, skipped))),
  );
}

function readTextValues(header: Header, sources: DataSources, resolution: readonly number[]): ImageValues {
  const voxels = atLocation(header.required('DimSize').location, () => new TextVoxels(header.path, resolution));
  for (const source of sources) {
    source((file, offsetBytes, skippedLines) => voxels.read(file, Math.max(0, offsetBytes), skippedLines));
  }
  const count = voxelCount(resolution);
  if (voxels.found === count) return voxels.values;
  throw new InputError(`The image "${header.path}" holds ${voxels.found} values as text, but has ${count} voxels.`, {
    hint: 'Copy the file again if it was cut short, or correct DimSize.',
  });
}

function readBinaryValues(header: Header, sources: DataSources, resolution: readonly number[]): ImageValues {
  const type = pixelType(header);
  const voxels = `${resolution.join(' x ')} voxels of ${header.text('ElementType')}`;
  const totalBytes = atLocation(header.required('DimSize').location, () =>
    checkedLengthBytes(header.path, resolution, type.BYTES_PER_ELEMENT),
  );
  const payload = {
    lengthBytes: totalBytes / sources.length,
    compressed: header.flag('CompressedData') ?? false,
    description: sources.length === 1 ? `${voxels} take` : `its share of ${voxels} takes`,
    fields: 'DimSize, ElementType, HeaderSize and CompressedData',
  };
  const bigEndian = header.flag('BinaryDataByteOrderMSB') ?? false;
  const parts = sources.map((source) => source((file, offsetBytes) => readPayload(file, { ...payload, offsetBytes })));
  return decodePixels(parts.length === 1 ? parts[0] : Buffer.concat(parts), type, bigEndian);
}

export function openMetaImage(path: string): ImageInput {
  const { header, localStart } = withInputFile(path, readHeader);
  refuseOtherContent(header);
  const geometry = readGeometry(header);
  const dataPaths = header.isLocal ? [] : dataFiles(header, geometry.resolution);
  const sources = dataSources(header, dataPaths, localStart);
  return {
    files: [path, ...dataPaths.map(({ text }) => text)],
    read: () => ({
      geometry,
      values:
        header.flag('BinaryData') === false
          ? readTextValues(header, sources, geometry.resolution)
          : readBinaryValues(header, sources, geometry.resolution),
    }),
  };
}
