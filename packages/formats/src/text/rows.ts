import { InputError } from '@postern/kernel';
import { withDetails } from '@postern/kernel/internal';
import type { InputFile } from '../files/input-file.js';
import { plainText, utf16ByteOrder, type ByteOrder } from './decode.js';

const CHUNK_BYTES = 2 ** 22;
/** Room for a row of an image. At up to three bytes a character, a line that fills a chunk is longer. */
const LONGEST_LINE = 2 ** 20;
const [LINE_FEED, CARRIAGE_RETURN] = [0x0a, 0x0d];

/** How many bytes the whole lines of a chunk take. A carriage return at its very end may be half a line end. */
function wholeLinesBytes(chunk: Buffer, byteOrder: ByteOrder | undefined): number {
  const width = byteOrder === undefined ? 1 : 2;
  for (let end = chunk.length; end >= width; end -= width) {
    const code = byteOrder === 'big' ? chunk.readUInt16BE(end - 2) : chunk.readUIntLE(end - width, width);
    if (code === LINE_FEED || (code === CARRIAGE_RETURN && end < chunk.length)) return end;
  }
  return chunk.length;
}

/**
 * Gives the words of each line that has any, less "#" comments, and places the visitor's input errors at that line.
 * The file is read in pieces, for a mesh or an image can be larger than a string.
 */
export function forEachRow(
  file: InputFile,
  visit: (words: readonly string[], line: number) => void,
  startByte: number = 0,
): void {
  let line = 0;
  let byteOrder: ByteOrder | undefined;
  try {
    for (let offset = startByte, isLast = false; !isLast;) {
      const chunk = file.read(offset, CHUNK_BYTES);
      if (offset === startByte) byteOrder = utf16ByteOrder(chunk);
      isLast = chunk.length < CHUNK_BYTES;
      const lengthBytes = isLast ? chunk.length : wholeLinesBytes(chunk, byteOrder);
      offset += lengthBytes;
      const lines = plainText(chunk.subarray(0, lengthBytes), byteOrder).split('\n');
      if (lines.at(-1) === '') lines.pop();
      for (const content of lines) {
        line++;
        if (content.length > LONGEST_LINE || content.includes('\0')) {
          throw new InputError(`"${file.path}" is not plain text.`, {
            hint: `Save it as UTF-8, in lines of at most ${LONGEST_LINE} characters.`,
          });
        }
        const row = content.split('#', 1)[0].trim();
        if (row !== '') visit(row.split(/\s+/), line);
      }
    }
  } catch (error) {
    throw withDetails(error, { location: { file: file.path, line } });
  }
}
