import { inflateRawSync } from 'node:zlib';
import { isInputError } from '@postern/kernel';
import type { InputFile } from '../files/input-file.js';
import { DataSet } from './data-set.js';
import { DICTIONARY, IMPLICIT_LITTLE_ENDIAN, ITEM_TAG, PREAMBLE_BYTES, type Keyword } from './dictionary.js';

const DEFLATED = '1.2.840.10008.1.2.1.99';
const EXPLICIT_BIG_ENDIAN = '1.2.840.10008.1.2.2';
const ITEM_END_TAG = 0xfffe_e00d;
const SEQUENCE_END_TAG = 0xfffe_e0dd;
const UNDEFINED_LENGTH = 0xffff_ffff;
/** These have their length in 16 bits (PS3.5, 7.1.2); any other, future ones included, in 32. */
const SHORT_REPRESENTATIONS = new Set('AE AS AT CS DA DS DT FD FL IS LO LT PN SH SL SS ST TM UI UL US'.split(' '));
const DEEPEST_NESTING = 64;
const LONGEST_VALUE_BYTES = 2 ** 24;
const LARGEST_INFLATED_BYTES = 2 ** 28;
/** Zeros pack well, and read as empty elements without end. */
const MOST_ELEMENTS = 2 ** 21;
const WINDOW_BYTES = 2 ** 13;

const KEYWORDS: ReadonlyMap<number, Keyword> = new Map(
  Object.entries(DICTIONARY).map(([keyword, [tag]]) => [tag, keyword as Keyword]),
);

interface Element {
  readonly tag: number;
  /** Empty if implicit. */
  readonly representation: string;
  readonly lengthBytes: number;
}

/** Walks through the elements of a file without loading what it skips, so that a folder is searched quickly. */
class Walker {
  private window: Buffer = Buffer.alloc(0);
  private windowStart = 0;
  private elements = 0;

  constructor(
    readonly file: InputFile,
    public position: number,
    private readonly set: DataSet,
  ) {}

  /** Up to `count` bytes, without moving on. */
  peek(count: number): Buffer {
    if (this.position + count > this.windowStart + this.window.length) {
      this.windowStart = this.position;
      this.window = this.file.read(this.position, Math.max(count, WINDOW_BYTES));
    }
    return this.window.subarray(this.position - this.windowStart, this.position - this.windowStart + count);
  }

  /** Some writers name one encoding and use the other, so the first element decides. */
  looksExplicit(): boolean {
    return /^[A-Z]{2}$/.test(this.peek(6).toString('latin1', 4, 6));
  }

  /** Reads one element of the top level, and keeps it if it is in the dictionary. */
  readAttribute(explicit: boolean): void {
    const { bigEndian } = this.set;
    const element = this.readHead(explicit, bigEndian);
    const { lengthBytes, representation } = element;
    const keyword = KEYWORDS.get(element.tag);
    const isKept = keyword !== undefined && keyword !== 'PixelData' && DICTIONARY[keyword][1] !== 'SQ';
    if (isKept && lengthBytes > LONGEST_VALUE_BYTES) this.set.refuse(`has a ${keyword} of ${lengthBytes} bytes`);
    const offsetBytes = this.position;
    const value = Buffer.from(isKept ? this.peek(lengthBytes) : []);
    this.skipValue(element, explicit, bigEndian, 0);
    if (keyword !== undefined && lengthBytes > 0) this.set.values.set(keyword, value);
    if (keyword === 'PixelData' && lengthBytes !== UNDEFINED_LENGTH) {
      this.set.pixels = { offsetBytes, lengthBytes, isInWords: representation !== 'OB' };
    }
  }

  private skip(count: number): void {
    this.position += count;
    const { sizeBytes } = this.file;
    if (this.position > sizeBytes) {
      this.set.refuse(`is cut short or damaged: it has ${sizeBytes} bytes, but an attribute ends at ${this.position}`);
    }
  }

  private readHead(explicit: boolean, bigEndian: boolean): Element {
    if (++this.elements > MOST_ELEMENTS) this.set.refuse(`has more than ${MOST_ELEMENTS} attributes`);
    const head = this.peek(12);
    this.skip(8);
    const uint = (at: number, size: number): number =>
      bigEndian ? head.readUIntBE(at, size) : head.readUIntLE(at, size);
    const tag = uint(0, 2) * 0x1_0000 + uint(2, 2);
    if (!explicit || tag >= ITEM_TAG) return { tag, representation: '', lengthBytes: uint(4, 4) };
    const representation = head.toString('latin1', 4, 6);
    if (SHORT_REPRESENTATIONS.has(representation)) return { tag, representation, lengthBytes: uint(6, 2) };
    if (!/^[A-Z]{2}$/.test(representation)) this.set.refuse(`is damaged at byte ${this.position - 4}`);
    this.skip(4);
    return { tag, representation, lengthBytes: uint(8, 4) };
  }

  private skipValue(element: Element, explicit: boolean, bigEndian: boolean, depth: number): void {
    if (element.lengthBytes !== UNDEFINED_LENGTH) return this.skip(element.lengthBytes);
    if (depth > DEEPEST_NESTING) this.set.refuse(`nests its sequences more than ${DEEPEST_NESTING} deep`);
    // A sequence of unknown representation is always implicit and little-endian inside (PS3.5, 6.2.2).
    const [innerExplicit, innerBigEndian] = element.representation === 'UN' ? [false, false] : [explicit, bigEndian];
    const endTag = element.tag === ITEM_TAG ? ITEM_END_TAG : SEQUENCE_END_TAG;
    for (;;) {
      const inner = this.readHead(innerExplicit, innerBigEndian);
      if (inner.tag === endTag) return;
      this.skipValue(inner, innerExplicit, innerBigEndian, depth + 1);
    }
  }
}

/** Old files have no preamble, and begin with an attribute of group 2 or 8. */
function firstElementByte(file: InputFile): number | undefined {
  const start = file.read(0, PREAMBLE_BYTES + 4);
  if (start.toString('latin1', PREAMBLE_BYTES) === 'DICM') return start.length;
  const isBare =
    start.length > PREAMBLE_BYTES && KEYWORDS.has(start.readUInt16LE(0) * 0x1_0000 + start.readUInt16LE(2));
  return isBare || /^080000000400|^08000000554c/.test(start.toString('hex', 0, 6)) ? 0 : undefined;
}

export function isDicomFile(file: InputFile): boolean {
  return firstElementByte(file) !== undefined;
}

function inflated({ file, position }: Walker, set: DataSet): InputFile {
  try {
    const bytes = inflateRawSync(file.read(position, LARGEST_INFLATED_BYTES), {
      maxOutputLength: LARGEST_INFLATED_BYTES,
    });
    const read = (offset: number, length: number): Buffer<ArrayBuffer> =>
      Buffer.from(bytes.subarray(offset, offset + length));
    return { path: file.path, sizeBytes: bytes.length, read };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') {
      set.refuse(`unpacks to more than ${LARGEST_INFLATED_BYTES} bytes`, 'Export it uncompressed.');
    }
    return set.refuse(`does not unpack: ${(error as Error).message}`);
  }
}

/** Returns what the place of the pixels refers to. */
function readAttributes(file: InputFile, set: DataSet): InputFile {
  const start = firstElementByte(file) ?? set.refuse('is not DICOM', 'Copy it again, or move it out of the folder.');
  let walker = new Walker(file, start, set);
  const metaIsExplicit = walker.looksExplicit();
  // A deflated stream may begin like group 2, so the group's length counts too.
  const metaEnd = (): number => {
    const length = set.values.get('FileMetaInformationGroupLength');
    return length?.length === 4 && set.text('TransferSyntaxUID') === DEFLATED
      ? start + 12 + length.readUInt32LE()
      : Infinity;
  };
  while (walker.position < metaEnd() && walker.peek(2).toString('hex') === '0200') walker.readAttribute(metaIsExplicit);
  const syntax = set.text('TransferSyntaxUID') ?? IMPLICIT_LITTLE_ENDIAN;
  if (syntax === DEFLATED) walker = new Walker(inflated(walker, set), 0, set);
  set.bigEndian = syntax === EXPLICIT_BIG_ENDIAN;
  const explicit = walker.looksExplicit();
  while (walker.position < walker.file.sizeBytes && !set.values.has('PixelData')) walker.readAttribute(explicit);
  return walker.file;
}

/** Reads the attributes up to the pixels. What is wrong with the file goes into `damage`. */
export function parseDicom(file: InputFile): { set: DataSet; content: InputFile } {
  const set = new DataSet(file.path);
  try {
    return { set, content: readAttributes(file, set) };
  } catch (error) {
    if (!isInputError(error)) throw error;
    set.damage = error;
    return { set, content: file };
  }
}
