import type { RecordColumn, RecordLayout } from '@postern/kernel';
import type { RecordBatch, RecordFormat, RecordWriter } from '../records/record-writer.js';
import { PendingFile } from '../files/pending-file.js';
import { MAGIC } from './format.js';

/** GATE's width of a string. */
const DEFAULT_STRING_BYTES = 256;
/** NumPy aligns the data so, for memory mapping. */
const ALIGNMENT_BYTES = 64;
const NUMBER_TYPES = { int32: '<i4', float32: '<f4', float64: '<f8' };

function bytesOf({ type, maxBytes = DEFAULT_STRING_BYTES }: RecordColumn): number {
  return type === 'string' ? maxBytes : type === 'float64' ? 8 : 4;
}

function bytesPerRecord({ columns }: RecordLayout): number {
  return columns.reduce((sum, column) => sum + bytesOf(column), 0);
}

/** Version 1.0. Its length does not depend on the count, so the data can be written first. */
function headerOf({ columns }: RecordLayout, count: number): Buffer {
  const fields = columns.map((column) => {
    if (!/^[\w .-]+$/.test(column.name)) throw new RangeError(`"${column.name}" cannot name a field of an array.`);
    return `('${column.name}', '${column.type === 'string' ? `|S${bytesOf(column)}` : NUMBER_TYPES[column.type]}')`;
  });
  const text = `{'descr': [${fields.join(', ')}], 'fortran_order': False, 'shape': (${String(count).padStart(16)},), }`;
  const startBytes = MAGIC.length + 4;
  const header = Buffer.alloc(ALIGNMENT_BYTES * Math.ceil((startBytes + text.length + 1) / ALIGNMENT_BYTES), ' ');
  header.write(`${MAGIC}\x01\x00..${text}`, 'latin1');
  header.writeUInt16LE(header.length - startBytes, startBytes - 2);
  header.write('\n', header.length - 1);
  return header;
}

class NpyWriter implements RecordWriter {
  private readonly startBytes: number;
  private readonly recordBytes: number;
  private readonly file: PendingFile;
  private bytes = Buffer.alloc(0);
  private count = 0;

  constructor(
    path: string,
    private readonly layout: RecordLayout,
  ) {
    this.startBytes = headerOf(layout, 0).length;
    this.recordBytes = bytesPerRecord(layout);
    this.file = new PendingFile(path);
  }

  append({ columns, events }: RecordBatch): void {
    const lengthBytes = events.length * this.recordBytes;
    if (this.bytes.length < lengthBytes) this.bytes = Buffer.alloc(2 * lengthBytes);
    this.bytes.fill(0, 0, lengthBytes);
    let offsetBytes = 0;
    for (const column of this.layout.columns) {
      const values = columns[column.name];
      if (ArrayBuffer.isView(values)) this.putNumbers(column, values, offsetBytes);
      else this.putStrings(column, values, offsetBytes);
      offsetBytes += bytesOf(column);
    }
    this.file.write(this.startBytes + this.count * this.recordBytes, this.bytes.subarray(0, lengthBytes));
    this.count += events.length;
  }

  close(): void {
    this.file.write(0, headerOf(this.layout, this.count));
    this.file.commit();
  }

  discard(): void {
    this.file.discard();
  }

  private putNumbers({ type }: RecordColumn, values: ArrayLike<number>, offsetBytes: number): void {
    const view = new DataView(this.bytes.buffer, this.bytes.byteOffset);
    for (let row = 0, at = offsetBytes; row < values.length; row++, at += this.recordBytes) {
      if (type === 'float32') view.setFloat32(at, values[row], true);
      else if (type === 'int32') view.setInt32(at, values[row], true);
      else view.setFloat64(at, values[row], true);
    }
  }

  private putStrings(column: RecordColumn, values: readonly string[], offsetBytes: number): void {
    const { bytes } = this;
    const encodings = new Map<string, Buffer>();
    for (let row = 0, at = offsetBytes; row < values.length; row++, at += this.recordBytes) {
      let encoded = encodings.get(values[row]);
      if (encoded === undefined) encodings.set(values[row], (encoded = Buffer.from(values[row])));
      if (encoded.length > bytesOf(column)) {
        throw new RangeError(`"${values[row]}" is longer than the ${bytesOf(column)} bytes of ${column.name}.`);
      }
      for (let index = 0; index < encoded.length; index++) bytes[at + index] = encoded[index];
    }
  }
}

/** A structured array of one dimension, as GATE 9 writes. */
export const NPY: RecordFormat = {
  files: (path) => [path],
  bytesPerRecord,
  create: (path, layout) => new NpyWriter(path, layout),
};
