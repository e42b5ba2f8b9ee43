import { PendingFile } from '../files/pending-file.js';
import { formatGeneral } from '../text/general-number.js';
import type { RecordFormat } from './record-writer.js';

/** With the comma. A float is at most as long as -1.23457e-05. */
const COLUMN_BYTES = { int32: 8, float32: 13, float64: 20, string: 16 };

/** GATE 9's: "#" and the names, then a line for each record, with commas between. Doubles keep all their digits. */
export const TEXT: RecordFormat = {
  files: (path) => [path],
  bytesPerRecord: ({ columns }) => columns.reduce((sum, { type }) => sum + COLUMN_BYTES[type], 0),
  create(path, layout) {
    const file = new PendingFile(path);
    let sizeBytes = 0;
    const write = (text: string): void => {
      const bytes = Buffer.from(text);
      file.write(sizeBytes, bytes);
      sizeBytes += bytes.length;
    };
    write(`#${layout.columns.map(({ name }) => name).join(',')}\n`);
    return {
      append({ columns, events }) {
        const cells = layout.columns.map(({ name, type }) => {
          const values = columns[name];
          return (row: number): string =>
            type === 'float32' ? formatGeneral(values[row] as number) : String(values[row]);
        });
        write(Array.from(events, (_, row) => `${cells.map((cell) => cell(row)).join(',')}\n`).join(''));
      },
      close: () => file.commit(),
      discard: () => file.discard(),
    };
  },
};
