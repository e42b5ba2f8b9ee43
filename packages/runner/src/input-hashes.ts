import { createHash } from 'node:crypto';
import { canonicalPath, withInputFile } from '@postern/formats/internal';

export interface HashedFile {
  readonly path: string;
  readonly bytes: number;
  readonly sha256: string;
  /** The hash is of evenly spread blocks alone. */
  readonly isSampled?: boolean;
}

const BLOCK_BYTES = 2 ** 20;
/** A thousand jobs must not each read a whole phase space once more. */
const MOST_BLOCKS = 256;

function hashFile(path: string): HashedFile {
  return withInputFile(path, ({ sizeBytes: bytes, read }) => {
    const hash = createHash('sha256');
    const isSampled = bytes > MOST_BLOCKS * BLOCK_BYTES;
    const strideBytes = isSampled ? (bytes - BLOCK_BYTES) / (MOST_BLOCKS - 1) : BLOCK_BYTES;
    for (let block = 0; block < MOST_BLOCKS && block * strideBytes < bytes; block++) {
      hash.update(read(Math.round(block * strideBytes), BLOCK_BYTES));
    }
    if (isSampled) hash.update(String(bytes));
    return { path, bytes, sha256: hash.digest('hex'), ...(isSampled && { isSampled }) };
  });
}

/** Each file once, under the first of its spellings. */
export function hashFiles(paths: Iterable<string>): HashedFile[] {
  const byFile = new Map([...paths].reverse().map((path) => [canonicalPath(path), path]));
  return [...byFile.values()].sort().map(hashFile);
}
