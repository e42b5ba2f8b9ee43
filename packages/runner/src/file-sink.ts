import { writeFileAtomically, writeImage, writeRootFile, type Image, type RootAxis } from '@postern/formats';
import { recordFormatOf, writePartsAtomically, type RecordWriter } from '@postern/formats/internal';
import type { HistogramAxis, NamedHistogram, RecordLayout } from '@postern/kernel';
import { spareArray } from '@postern/kernel/internal';
import { histogramsKeptIn } from './kept-histograms.js';

/** Where finished files go. */
export interface FileSink {
  text(path: string, text: string | Iterable<string>): void;
  binary(path: string, parts: Iterable<Uint8Array | Float32Array | Float64Array>): void;
  image(path: string, image: Image): void;
  histograms(path: string, histograms: readonly NamedHistogram[], isUpdate: boolean): void;
  records(path: string, layout: RecordLayout): RecordWriter;
}

/** These store more digits than a 32-bit float has. */
const FINE_FORMATS = /\.(txt|dcm)$/i;

const spare = spareArray(Float32Array);

function narrowed(values: ArrayLike<number>): Float32Array {
  const result = spare(values.length);
  result.set(values);
  return result;
}

function rootAxis({ edges, labels, title }: HistogramAxis): RootAxis {
  const bins = edges.length - 1;
  const [min, max] = [edges[0], edges[bins]];
  const isEven = edges.every((edge, at) => Math.abs(edge - min - ((max - min) * at) / bins) <= 1e-12 * (max - min));
  return { bins, min, max, edges: isEven ? undefined : edges, labels, title };
}

export const DISK: FileSink = {
  text: (path, text) => (typeof text === 'string' ? writeFileAtomically(path, text) : writePartsAtomically(path, text)),
  binary: writePartsAtomically,
  image(path, image) {
    const isNarrowed = image.values instanceof Float64Array && !image.isTable && !FINE_FORMATS.test(path);
    writeImage(path, isNarrowed ? { ...image, values: narrowed(image.values) } : image);
  },
  histograms: (path, histograms, isUpdate) =>
    writeRootFile(path, [
      ...(isUpdate ? histogramsKeptIn(path, histograms) : []),
      ...histograms.map((histogram) => ({ ...histogram, axes: histogram.axes.map(rootAxis) })),
    ]),
  records: (path, layout) => recordFormatOf(path).create(path, layout),
};
