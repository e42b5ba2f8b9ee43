import { recordFormatOf, type RecordBatch, type RecordWriter } from '@postern/formats/internal';
import type { RecordLayout } from '@postern/kernel';
import type { RowBatch } from '@postern/kernel/internal';

export const NUMBER_ARRAYS = { int32: Int32Array, float32: Float32Array, float64: Float64Array };

/** Turns rows `start` to `end` into columns. */
function columnsOf(
  { values, words }: RowBatch,
  layout: RecordLayout,
  start: number,
  end: number,
  eventShift: number,
): RecordBatch {
  const width = layout.columns.length + 1;
  const gather = <Column extends Int32Array | Float32Array | Float64Array>(
    column: Column,
    offset: number,
    shift = 0,
  ): Column => {
    for (let row = start; row < end; row++) column[row - start] = values[row * width + offset] + shift;
    return column;
  };
  const columns = layout.columns.map(({ name, type }, index) => {
    if (type !== 'string') return [name, gather(new NUMBER_ARRAYS[type](end - start), index + 1)] as const;
    return [
      name,
      Array.from({ length: end - start }, (_, row) => words[values[(start + row) * width + index + 1]]),
    ] as const;
  });
  return { columns: Object.fromEntries(columns), events: gather(new Float64Array(end - start), 0, eventShift) };
}

export interface RecordDestination {
  /** The path of part 0, 1... for the current run. */
  pathOf(part: number): string;
  create(path: string): RecordWriter;
  closed(path: string, records: number, warnings: readonly string[]): void;
  /** The file is complete in this many parts. */
  finished(parts: number): void;
}

/** One record file of an actor, with the files that it rolls over into. */
export class RecordOutput {
  private readonly mostRecords: number;
  private open: { writer: RecordWriter; path: string; firstEvent: number; records: number } | undefined;
  private part = 0;

  constructor(
    readonly layout: RecordLayout,
    private readonly destination: RecordDestination,
  ) {
    const { maxBytes = Infinity } = layout;
    this.mostRecords = Math.floor(maxBytes / recordFormatOf(destination.pathOf(0)).bytesPerRecord(layout));
  }

  /** Opens the first part, unless one is open. Events are counted over all runs. */
  begin(firstEvent: number): void {
    if (this.open !== undefined) return;
    this.part = 0;
    this.openPart(firstEvent);
  }

  /** The batch holds whole events, numbered from the run's `runFirstEvent`. */
  append(batch: RowBatch, runFirstEvent: number): void {
    const eventOf = (row: number): number => runFirstEvent + batch.values[row * (this.layout.columns.length + 1)];
    for (let start = 0; start < batch.count && this.open !== undefined;) {
      const { writer, firstEvent, records } = this.open;
      let end = Math.min(batch.count, start + Math.max(0, this.mostRecords - records));
      while (end > start && end < batch.count && eventOf(end) === eventOf(end - 1)) end--;
      // An event that is too large for any file gets one to itself.
      if (end === start && records === 0) while (end < batch.count && eventOf(end) === eventOf(start)) end++;
      if (end > start) writer.append(columnsOf(batch, this.layout, start, end, runFirstEvent - firstEvent));
      this.open.records += end - start;
      start = end;
      if (end === batch.count) return;
      this.closePart(eventOf(end));
      this.part++;
      this.openPart(eventOf(end));
    }
  }

  close(endEvent: number): void {
    if (this.open === undefined) return;
    this.closePart(endEvent);
    this.destination.finished(this.part + 1);
  }

  private closePart(endEvent: number): void {
    if (this.open === undefined) return;
    const { writer, path, firstEvent, records } = this.open;
    writer.close(endEvent - firstEvent);
    this.open = undefined;
    this.destination.closed(path, records, writer.warnings ?? []);
  }

  discard(): void {
    this.open?.writer.discard();
    this.open = undefined;
  }

  private openPart(firstEvent: number): void {
    const path = this.destination.pathOf(this.part);
    this.open = { writer: this.destination.create(path), path, firstEvent, records: 0 };
  }
}
