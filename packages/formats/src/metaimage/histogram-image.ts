// GATE's image of histograms: a 4D MetaImage of 32-bit floats, whose slowest axis is the histogram's.
import { basename } from 'node:path';
import { InputError, type ImageGeometry } from '@postern/kernel';
import { withInputFile } from '../files/input-file.js';
import { voxelCount } from '../image/image.js';
import { decodePixels } from '../image/pixels.js';
import { atLocation } from '../text/lines.js';
import { dataFiles } from './data-files.js';
import { readGeometry } from './geometry.js';
import type { Header } from './header.js';
import { readHeader, refuseOtherContent } from './read.js';

export interface HistogramImageLayout {
  readonly geometry: ImageGeometry;
  /** Of equal width, from `min` to `max`. */
  readonly bins: number;
  readonly min: number;
  readonly max: number;
}

export interface HistogramImage extends HistogramImageLayout {
  /** The header, and any file that it names. */
  readonly files: readonly string[];
  /** Reads the voxels of one bin, x fastest. */
  plane(bin: number): Float32Array;
}

/** For little-endian data. GATE 9 reads the range from HistoMin and HistoMax, and GATE 8 from those with "InMeV". */
export function histogramImageHeader(
  { geometry, bins, min, max }: HistogramImageLayout,
  data: { readonly path: string; readonly sum: number; readonly isInMeV: boolean },
): string {
  const fields = {
    ObjectType: 'Image',
    NDims: 4,
    BinaryData: 'True',
    BinaryDataByteOrderMSB: 'False',
    CompressedData: 'False',
    TransformMatrix: [...geometry.axes.flatMap((axis) => [...axis, 0]), 0, 0, 0, 1].join(' '),
    Offset: [...geometry.originMm, 0].join(' '),
    CenterOfRotation: '0 0 0 0',
    ElementSpacing: [...geometry.spacingMm, 1].join(' '),
    HistoMin: min,
    HistoMax: max,
    ...(data.isInMeV && { HistoMinInMeV: min, HistoMaxInMeV: max }),
    TotalSum: data.sum,
    DimSize: [...geometry.resolution, bins].join(' '),
    AnatomicalOrientation: '????',
    ElementType: 'MET_FLOAT',
    ElementDataFile: basename(data.path),
  };
  return Object.entries(fields)
    .map(([key, value]) => `${key} = ${value}\n`)
    .join('');
}

function refuseOtherStorage(header: Header): void {
  if (header.numbers('NDims', 1)[0] !== 4) {
    throw header.fault('NDims', 'The image is not 4D.', 'Give an image with a histogram in each voxel.');
  }
  const hint = 'Save it as uncompressed 32-bit floats, in one file.';
  const type = header.required('ElementType').text;
  if (type !== 'MET_FLOAT') throw header.fault('ElementType', `The histograms are stored as ${type}.`, hint);
  if (header.flag('CompressedData')) throw header.fault('CompressedData', 'The histograms are compressed.', hint);
  if (header.flag('BinaryData') === false) throw header.fault('BinaryData', 'The histograms are text.', hint);
  if (header.listsFiles) throw header.fault('ElementDataFile', 'The histograms are in several files.', hint);
  if ((header.optionalNumbers('HeaderSize', 1)?.[0] ?? 0) !== 0)
    throw header.fault('HeaderSize', 'The histograms follow another header.', hint);
}

/** Reads the header and checks the size of the data, which may be far larger than the memory. */
export function openHistogramImage(path: string): HistogramImage {
  const { header, localStart } = withInputFile(path, readHeader);
  refuseOtherContent(header);
  refuseOtherStorage(header);
  const geometry = readGeometry(header, 4);
  const bins = header.numbers('DimSize', 4)[3];
  const [[min], [max]] = [header.numbers('HistoMin', 1), header.numbers('HistoMax', 1)];
  if (!(min < max)) throw header.fault('HistoMax', `The bins run from ${min} to ${max}.`, 'Give a rising range.');

  const dataPath = localStart === undefined ? dataFiles(header, geometry.resolution)[0].text : path;
  const [startBytes, planeBytes] = [localStart ?? 0, 4 * voxelCount(geometry.resolution)];
  atLocation(header.required('ElementDataFile').location, () => {
    const foundBytes = withInputFile(dataPath, ({ sizeBytes }) => sizeBytes - startBytes);
    if (foundBytes === bins * planeBytes) return;
    throw new InputError(
      `"${dataPath}" holds ${foundBytes} bytes of histograms, but DimSize takes ${bins * planeBytes}.`,
      {
        hint: 'Copy the file again if it was cut short, or correct DimSize.',
      },
    );
  });
  const isBigEndian = header.flag('BinaryDataByteOrderMSB') ?? false;
  return {
    geometry,
    bins,
    min,
    max,
    files: [...new Set([path, dataPath])],
    plane(bin: number): Float32Array {
      const bytes = withInputFile(dataPath, (file) => file.read(startBytes + bin * planeBytes, planeBytes));
      return decodePixels(bytes, Float32Array, isBigEndian) as Float32Array;
    },
  };
}
