import { InputError } from '@postern/kernel';
import { atLocation, withoutComment, type TextLine } from '../text/lines.js';
import { parseNumber } from '../text/number.js';

/** Interfile ignores case, spaces, underscores and the "!" of a required key. */
export function plainWord(text: string): string {
  return text.toLowerCase().replace(/[\s_!]/g, '');
}

interface Field extends TextLine {
  /** What looks like a "#" comment may be part of a file's name. */
  readonly withComment: string;
}

/** The `key := value` lines of an Interfile header. A key without a value counts as absent. */
export class InterfileHeader {
  private readonly fields = new Map<string, Field[]>();

  constructor(
    private readonly text: string,
    readonly path: string,
  ) {
    for (const [index, line] of text.split('\n').entries()) {
      // GATE takes a bare "=" too.
      const [, key = '', value = ''] = /^([^;=]*?):?=([^;]*)/.exec(line) ?? [];
      const plainKey = plainWord(key);
      if (plainKey === 'endofinterfile') break;
      const text = withoutComment(value).trim();
      if (text === '') continue;
      const lines = this.fields.get(plainKey) ?? [];
      lines.push({ text, withComment: value.trim(), location: { file: path, line: index + 1 } });
      this.fields.set(plainKey, lines);
    }
  }

  /** Keys recur for each detector head or frame; the image is one volume only if they agree. */
  field(key: string): Field | undefined {
    const [first, ...others] = this.fields.get(plainWord(key)) ?? [];
    const other = others.find(({ text }) => plainWord(text) !== plainWord(first.text) && +text !== +first.text);
    if (other === undefined) return first;
    throw new InputError(`"${key}" is ${other.text} here, but ${first.text} on line ${first.location.line}.`, {
      hint: 'Remove one of the two lines.',
      location: other.location,
    });
  }

  /** The value in the spelling of `plainWord`. */
  word(key: string): string | undefined {
    const field = this.field(key);
    return field && plainWord(field.text);
  }

  number(key: string, parse: typeof parseNumber = parseNumber): number | undefined {
    const field = this.field(key);
    return field && atLocation(field.location, () => parse(field.text, `"${key}"`));
  }

  /** The value of the first of these keys that the header has. */
  positive(keys: readonly string[], parse: typeof parseNumber = parseNumber): number {
    for (const key of keys) {
      const value = this.number(key, parse);
      if (value === undefined) continue;
      if (value > 0) return value;
      throw this.fault(key, 'Give a number above zero.');
    }
    throw this.missing(keys[0]);
  }

  /** A value that only `key` takes, on a line without that key: its default would give another image without a sign. */
  refuseStrayValue(key: string, value: RegExp): void {
    const index = this.field(key)
      ? -1
      : this.text.split('\n').findIndex((line) => value.test(line.split(/[;#]/, 1)[0]));
    if (index < 0) return;
    throw new InputError(`This line seems meant for "${key}", but does not have that key.`, {
      hint: `Begin it with "${key} :=".`,
      location: { file: this.path, line: index + 1 },
    });
  }

  missing(key: string): InputError {
    return new InputError(`The image header "${this.path}" has no "${key}".`, {
      hint: `Check that it is a complete Interfile header, and add a line "${key} := ...".`,
    });
  }

  fault(key: string, hint: string): InputError {
    const field = this.field(key);
    return new InputError(`"${key}" cannot be ${field?.text}.`, { hint, location: field?.location });
  }
}
