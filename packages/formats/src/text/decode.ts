import { isAscii, isUtf8 } from 'node:buffer';

export type ByteOrder = 'little' | 'big';

const SNIFFED_BYTES = 512;
/** "\r\r\n" is what a second conversion to CRLF leaves. Editors show the two Unicode separators as line ends. */
const LINE_ENDS = /\r\r\n|\r\n?|[\u2028\u2029]/g;
const UNUSUAL_SPACES = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g;
/** Zero-width and direction marks, and the byte-order marks that joined files carry in their middle. */
const INVISIBLES = /[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g;
/** Word processors turn a typed minus into a dash. It counts only as a number's sign, for a path may hold one. */
const MINUS_SIGNS = /[\u2212\ufe63\uff0d]|[\u2010-\u2014](?<=(?:^|[\s=,;:(["']|[\d.][eEdD]).)(?=\.?\d)/g;
/** Ctrl-Z, with which DOS programs end a text. */
const END_OF_FILE_MARK = 0x1a;
// eslint-disable-next-line no-control-regex -- control characters are what tells a binary file
const CONTROL_CHARACTERS = /[\u0000-\u0008\u000e-\u001a]/g;
/** Where Windows has dashes and quotes, Latin-1 has unused control characters. */
const WINDOWS_PUNCTUATION = '\u2018\u2019\u201c\u201d\u2022\u2013\u2014';
const FIRST_WINDOWS_PUNCTUATION = 0x91;

/** Undefined for an encoding of single bytes. */
export function utf16ByteOrder(bytes: Buffer): ByteOrder | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'little';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'big';
  // Without a mark, mostly-ASCII text shows as a zero in every other byte.
  const sniffed = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = [0, 0];
  sniffed.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > sniffed.length / 4 && zeros[0] === 0) return 'little';
  if (zeros[0] > sniffed.length / 4 && zeros[1] === 0) return 'big';
  return undefined;
}

/** Word by word, since a file that two editors have touched can be UTF-8 in parts and Latin-1 in others. */
function decodeMixed(bytes: Buffer): string {
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (run) => {
    const own = Buffer.from(run, 'latin1');
    if (isUtf8(own)) return own.toString('utf8');
    return run.replace(/[\x91-\x97]/g, (mark) => WINDOWS_PUNCTUATION[mark.charCodeAt(0) - FIRST_WINDOWS_PUNCTUATION]);
  });
}

function decodeCharacters(bytes: Buffer, byteOrder: ByteOrder | undefined): string {
  if (byteOrder !== undefined) {
    const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
    return (byteOrder === 'big' ? Buffer.from(whole).swap16() : whole).toString('utf16le');
  }
  const content = bytes.at(-1) === END_OF_FILE_MARK ? bytes.subarray(0, -1) : bytes;
  return isUtf8(content) ? content.toString('utf8') : decodeMixed(content);
}

/** Any bytes as text with "\n" line ends, plain spaces and plain minus signs. */
export function plainText(bytes: Buffer, byteOrder: ByteOrder | undefined): string {
  const text = decodeCharacters(bytes, byteOrder).replace(LINE_ENDS, '\n');
  if (byteOrder === undefined && isAscii(bytes)) return text;
  return text.replace(INVISIBLES, '').replace(UNUSUAL_SPACES, ' ').replace(MINUS_SIGNS, '-');
}

/** As `plainText`, or `undefined` when the bytes are not text. */
export function decodeText(bytes: Buffer): string | undefined {
  const byteOrder = utf16ByteOrder(bytes);
  if (byteOrder === undefined ? bytes.includes(0) : bytes.length % 2 !== 0) return undefined;
  const text = plainText(bytes, byteOrder);
  return text.search(CONTROL_CHARACTERS) < 0 ? text : undefined;
}

/** For headers into which programs copy raw bytes: control characters become spaces. */
export function decodeLeniently(bytes: Buffer): string {
  return plainText(bytes, utf16ByteOrder(bytes)).replace(CONTROL_CHARACTERS, ' ');
}
