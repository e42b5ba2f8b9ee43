import { InputError, type SourceLocation } from '@postern/kernel';
import { closestName } from '@postern/kernel/internal';
import { atLocation, withoutComment, type TextLine } from '../text/lines.js';
import { parseNumber } from '../text/number.js';

/** The keys that bear on the image, each with its synonyms. A header may carry any others. */
const SYNONYMS = {
  ObjectType: [],
  NDims: [],
  DimSize: [],
  ElementType: [],
  ElementNumberOfChannels: [],
  ElementSpacing: [],
  ElementSize: [],
  Offset: ['Position', 'Origin'],
  TransformMatrix: ['Rotation', 'Orientation'],
  AnatomicalOrientation: [],
  DistanceUnits: [],
  ElementToIntensityFunctionSlope: [],
  ElementToIntensityFunctionOffset: [],
  BinaryData: [],
  BinaryDataByteOrderMSB: ['ElementByteOrderMSB'],
  CompressedData: [],
  HeaderSize: [],
  HistoMin: ['HistoMinInMeV'],
  HistoMax: ['HistoMaxInMeV'],
  ElementDataFile: [],
} as const;

export type Key = keyof typeof SYNONYMS;

const KEYS_BY_SPELLING: ReadonlyMap<string, Key> = new Map(
  Object.entries(SYNONYMS).flatMap(([key, others]) =>
    [key, ...others].map((spelling) => [spelling.toLowerCase(), key as Key] as const),
  ),
);

/** Misspelt, these would fall back to their defaults and give another image without a sign. */
const KEYS_WITH_SILENT_DEFAULTS: readonly Key[] = [
  'ElementSpacing',
  'Offset',
  'TransformMatrix',
  'BinaryDataByteOrderMSB',
];

function sameValue(a: string, b: string): boolean {
  const plain = (text: string): string =>
    text
      .split(/\s+/)
      .map((word) => (Number.isNaN(Number(word)) ? word.toLowerCase() : Number(word)))
      .join();
  return plain(a) === plain(b);
}

/** The `Key = value` lines of a MetaImage, with typed access whose errors point at the line. */
export class Header {
  /** The lines after `ElementDataFile = LIST`. */
  readonly listedFiles: TextLine[] = [];
  private readonly fields = new Map<Key, TextLine>();
  private readonly otherKeys: TextLine[] = [];

  constructor(
    text: string,
    readonly path: string,
  ) {
    text.split('\n').forEach((line, index) => {
      const content = line.trim();
      if (content !== '' && !content.startsWith('#')) this.addLine(content, { file: path, line: index + 1 });
    });
    this.refuseMisspeltKeys();
  }

  get listsFiles(): boolean {
    return /^LIST(\s|$)/.test(this.text('ElementDataFile') ?? '');
  }

  get isLocal(): boolean {
    return /^LOCAL$/i.test(withoutComment(this.text('ElementDataFile') ?? ''));
  }

  text(key: Key): string | undefined {
    return this.fields.get(key)?.text;
  }

  required(key: Key): TextLine {
    const field = this.fields.get(key);
    if (field !== undefined) return field;
    throw new InputError(`The image header "${this.path}" has no ${key}.`, {
      hint: `Check that it is a complete MetaImage header, and add a line "${key} = ...".`,
    });
  }

  flag(key: Key): boolean | undefined {
    const text = this.text(key);
    if (text === undefined) return undefined;
    if (/^(true|t|1)$/i.test(text)) return true;
    if (/^(false|f|0)$/i.test(text)) return false;
    throw this.fault(key, `${key} is "${text}".`, 'Write True or False.');
  }

  numbers(key: Key, count: number, parse: typeof parseNumber = parseNumber): number[] {
    const { text, location } = this.required(key);
    const numbers = atLocation(location, () => text.split(/\s+/).map((word) => parse(word, key)));
    if (numbers.length === count) return numbers;
    throw this.fault(key, `${key} has ${numbers.length} numbers, but needs ${count}.`, 'Check it against NDims.');
  }

  optionalNumbers(key: Key, count: number, parse: typeof parseNumber = parseNumber): number[] | undefined {
    return this.fields.has(key) ? this.numbers(key, count, parse) : undefined;
  }

  fault(key: Key, cause: string, hint: string): InputError {
    return new InputError(cause, { hint, location: this.fields.get(key)?.location });
  }

  private addLine(line: string, location: SourceLocation): void {
    if (this.listsFiles) {
      this.listedFiles.push({ text: line, location });
      return;
    }
    const separator = line.search(/[=:]/);
    if (separator < 0) {
      // Metadata that ITK copies from DICOM may run over several lines.
      if (!KEYS_BY_SPELLING.has(line.split(/\s/, 1)[0].toLowerCase())) return;
      throw new InputError(`"${line}" has no "=".`, { hint: 'Write "Key = value".', location });
    }
    const spelling = line.slice(0, separator).trim();
    const key = KEYS_BY_SPELLING.get(spelling.toLowerCase());
    if (key === undefined) this.otherKeys.push({ text: spelling, location });
    else {
      const value = line.slice(separator + 1).trim();
      this.addField(key, { text: key === 'ElementDataFile' ? value : withoutComment(value), location });
    }
  }

  private addField(key: Key, field: TextLine): void {
    const { location } = field;
    if (this.fields.has('ElementDataFile')) {
      throw new InputError(`${key} comes after ElementDataFile, where other programs ignore it.`, {
        hint: 'Make ElementDataFile the last line.',
        location,
      });
    }
    const earlier = this.fields.get(key);
    if (earlier !== undefined && !sameValue(earlier.text, field.text)) {
      throw new InputError(`${key} is "${field.text}" here, but "${earlier.text}" on line ${earlier.location.line}.`, {
        hint: 'Remove one of the two lines.',
        location,
      });
    }
    this.fields.set(key, field);
  }

  private refuseMisspeltKeys(): void {
    const absent = KEYS_WITH_SILENT_DEFAULTS.filter((key) => !this.fields.has(key));
    for (const { text, location } of this.otherKeys) {
      const meant = closestName(text, absent);
      if (meant !== undefined)
        throw new InputError(`Unknown key "${text}".`, { hint: `Did you mean "${meant}"?`, location });
    }
  }
}
