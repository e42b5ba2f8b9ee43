import { InputError } from '@postern/kernel';
import { withInputFile, type InputFile } from '../files/input-file.js';
import { decodeText } from './decode.js';

/** A file within both, split into rows and words, fits the heap that Node gives a program by default. */
const LARGEST_TEXT_MIB = 64;
const MOST_LINES = 2_000_000;
const WRONG_FILE = 'Check that this is the file you meant';

function refuseManyLines(text: string, path: string): void {
  let lines = 0;
  for (let end = 0; end < text.length; end = text.indexOf('\n', end) + 1 || text.length) {
    if (++lines > MOST_LINES) {
      throw new InputError(`"${path}" has more than ${MOST_LINES} lines.`, { hint: `${WRONG_FILE}.` });
    }
  }
}

/** The text of an open file, up to `endByte`. */
export function readText(file: InputFile, endByte: number = file.sizeBytes): string {
  if (endByte > LARGEST_TEXT_MIB * 2 ** 20) {
    throw new InputError(`"${file.path}" has ${file.sizeBytes} bytes; a text file may have ${LARGEST_TEXT_MIB} MiB.`, {
      hint: `${WRONG_FILE}.`,
    });
  }
  const text = decodeText(file.read(0, endByte));
  if (text === undefined) {
    throw new InputError(`"${file.path}" is a binary file, where text is expected.`, {
      hint: `${WRONG_FILE}, and save it as plain text in UTF-8.`,
    });
  }
  refuseManyLines(text, file.path);
  return text;
}

/**
 * Reads UTF-8, UTF-16 or Latin-1 text. Lines end in "\n", and non-breaking spaces and Unicode minus signs are made
 * plain. An `InputError` from here names the file and has no location, so that the caller can give it one.
 */
export function readTextFile(path: string): string {
  return withInputFile(path, (file) => readText(file));
}
