import type { ImageGeometry } from '../vector.js';

/** A suffix to go before the extension of the `save` path; that with another extension; or a path of its own. */
export type FileName =
  string | (({ readonly suffix?: string; readonly extension?: string } | { readonly path: string }) & RunInName);

interface RunInName {
  /**
   * With "suffix", the name always ends in `_<run>`, as if the user had asked not to overwrite files. With "printf",
   * the run's number takes the place of a `%d` or `%04d` in the path, if it has one.
   */
  readonly runNumber?: 'suffix' | 'printf';
}

export interface TextFile {
  /** A text that may be too long for one string, 500 MB, can be given in parts. */
  write(text: string | Iterable<string>): void;
}

/** A file in a format of the actor's own. */
export interface BinaryFile {
  /** The path that `write` would write to now, for a header that names it. */
  path(): string;
  /** Numbers are written little-endian, one part after another. Each is done with before the next is asked for. */
  write(parts: Iterable<Uint8Array | Float32Array | Float64Array>): void;
}

export interface ImageFile {
  /**
   * The values run x fastest. Floats are written with 32 bits, as GATE's are. A "table", of one slice, keeps 64 bits
   * where the format can, and has two dimensions in a MetaImage.
   */
  write(geometry: ImageGeometry, values: Float64Array | Float32Array | Int32Array, kind?: 'table'): void;
}

export interface HistogramAxis {
  /** Rising, and one more than there are bins. */
  readonly edges: readonly number[];
  /** One for each bin. */
  readonly labels?: readonly string[];
  readonly title?: string;
}

export interface NamedHistogram {
  /** A slash puts it in a directory. */
  readonly name: string;
  readonly title?: string;
  /** One, two or three. */
  readonly axes: readonly HistogramAxis[];
  /** Along each axis the underflow, the bins and the overflow; the first axis fastest. Kept in this precision. */
  readonly contents: Float64Array | Float32Array;
  /** The sum of squared weights in each cell. */
  readonly squaredWeights?: Float64Array;
  /** The number of fills. */
  readonly entries?: number;
}

/** A ROOT file. */
export interface HistogramFile {
  write(histograms: readonly NamedHistogram[]): void;
}

export interface RecordColumn {
  readonly name: string;
  readonly type: 'int32' | 'float32' | 'float64' | 'string';
  /** Of its longest string in UTF-8, for a .npy file, where all have one width. By default 256. */
  readonly maxBytes?: number;
  /** An IAEA file keeps only its mean, in the header, and the user is warned if it varied. Other formats keep it all. */
  readonly isConstant?: boolean;
}

export interface RecordLayout {
  /** Of the tree, in a ROOT file. */
  readonly name: string;
  readonly columns: readonly RecordColumn[];
  /** Before a file would pass this size, uncompressed, the next begins, named with _1, _2... No event is split. */
  readonly maxBytes?: number;
}

/** A file that grows during the run. Its records are in the order of their events, on any number of threads. */
export interface RecordFile {
  /** From any hook that runs on a thread. The values, one for each column, are copied. */
  add(values: readonly (number | string)[]): void;
}

export interface Script {
  /** Runs it with bash and waits. Returns its exit status, or undefined if it could not start or was killed. */
  run(args: readonly string[]): number | undefined;
}
