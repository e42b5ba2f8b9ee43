import { closeSync, fsyncSync, ftruncateSync, openSync } from 'node:fs';
import { whileWriting, writeAt } from '@postern/formats/internal';

/** A file that only grows. What lies past the length in the last checkpoint counts for nothing. */
export class Journal {
  private descriptor: number | undefined;

  /** Goes on from `lengthBytes`. */
  constructor(
    readonly path: string,
    private lengthBytes: number,
  ) {
    this.descriptor = whileWriting(path, () => openSync(path, lengthBytes === 0 ? 'w' : 'r+'));
    this.use((descriptor) => ftruncateSync(descriptor, lengthBytes));
  }

  append(entries: Iterable<Buffer>): void {
    for (const entry of entries) {
      this.use((descriptor) => writeAt(descriptor, this.lengthBytes, entry));
      this.lengthBytes += entry.length;
    }
  }

  /** Returns the length that would now survive a power cut. */
  flush(): number {
    this.use(fsyncSync);
    return this.lengthBytes;
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  private use(action: (descriptor: number) => void): void {
    const { descriptor } = this;
    if (descriptor === undefined) throw new Error(`${this.path} is closed.`);
    whileWriting(this.path, () => action(descriptor));
  }
}
