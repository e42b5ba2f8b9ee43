import { PendingFile } from './pending-file.js';

/** As `writeFileAtomically`, for content in several parts that are too large to join. */
export function writePartsAtomically(path: string, parts: Iterable<string | ArrayBufferView>): void {
  const file = new PendingFile(path);
  try {
    let offsetBytes = 0;
    for (const part of parts) {
      const bytes =
        typeof part === 'string' ? Buffer.from(part) : new Uint8Array(part.buffer, part.byteOffset, part.byteLength);
      file.write(offsetBytes, bytes);
      offsetBytes += bytes.length;
    }
    file.commit();
  } finally {
    file.discard();
  }
}

/** Creates missing folders and writes the file. Whatever happens, `path` holds its old content or all of the new. */
export function writeFileAtomically(path: string, data: string | ArrayBufferView): void {
  writePartsAtomically(path, [data]);
}
