import type { Image } from '@postern/formats';
import type { RecordWriter } from '@postern/formats/internal';
import type { NamedHistogram, RecordLayout } from '@postern/kernel';
import type { FileSink } from './file-sink.js';

export interface KeptRecords {
  readonly columns: Readonly<Record<string, (number | string)[]>>;
  readonly events: number;
}

/** Keeps the files of a run by path, for tests. */
export class MemorySink implements FileSink {
  readonly kept = {
    texts: {} as Record<string, string>,
    binaries: {} as Record<string, readonly (Uint8Array | Float32Array | Float64Array)[]>,
    images: {} as Record<string, Image>,
    histograms: {} as Record<string, readonly NamedHistogram[]>,
    records: {} as Record<string, KeptRecords>,
  };

  text(path: string, text: string | Iterable<string>): void {
    this.kept.texts[path] = typeof text === 'string' ? text : [...text].join('');
  }

  binary(path: string, parts: Iterable<Uint8Array | Float32Array | Float64Array>): void {
    this.kept.binaries[path] = Array.from(parts, (part) => part.slice());
  }

  image(path: string, image: Image): void {
    this.kept.images[path] = structuredClone(image);
  }

  histograms(path: string, histograms: readonly NamedHistogram[]): void {
    this.kept.histograms[path] = structuredClone(histograms);
  }

  records(path: string, layout: RecordLayout): RecordWriter {
    const columns: KeptRecords['columns'] = Object.fromEntries(layout.columns.map(({ name }) => [name, []]));
    return {
      append(batch): void {
        for (const { name } of layout.columns) for (const value of batch.columns[name]) columns[name].push(value);
      },
      close: (events) => void (this.kept.records[path] = { columns, events }),
      discard: () => undefined,
    };
  }
}
