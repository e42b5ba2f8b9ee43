import { isUtf8 } from 'node:buffer';
import fc from 'fast-check';
import { byteMutationsOf } from '../byte-mutations.js';
import { mutationsOf } from '../mutations.js';

const AWKWARD_NUMBERS = '0 -1 -0 0.5 1e-320 1e-9 1e9 1e308 -1e308 1e999 65536 2147483648 4294967297 9007199254740993';
const AWKWARD_WORDS = [...' \n"\'{}[]<>\\/#$*%=;:', '', 'NaN', 'null', '__proto__', 'constructor', '/*', '%9d', '..'];
/** As lengths, counts, positions and floats, in both byte orders. */
const AWKWARD_FIELDS =
  '7fff ff7f 0000 ffff 00000000 ffffffff 7fffffff ffffff7f 3fffffff ffffff3f 00000064 7f800000 0000807f';
/** Enough to show a search whose time grows with the square of the length, or a parser that calls itself. */
const REPEATS = [100, 30_000];

function placeIn({ length }: { readonly length: number }): fc.Arbitrary<number> {
  return fc.noBias(fc.nat(length - 1));
}

/** Up to three of the parts replaced. The pattern that splits the text keeps what it splits at. */
function replacements(parts: string[], isTarget: RegExp, others: readonly string[]): fc.Arbitrary<string> {
  const places = parts.flatMap((part, place) => (isTarget.test(part) ? [place] : []));
  const edit = fc.tuple(placeIn(places), fc.noBias(fc.constantFrom(...others)));
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) => edits.reduce((all, [at, other]) => all.with(places[at], other), parts).join(''));
}

function textDamage(text: string): fc.Arbitrary<Uint8Array>[] {
  const [words, lines] = [text.split(/([\w.+-]+)/), text.split(/(?<=\n)/)];
  return [
    mutationsOf(text),
    replacements(text.split(/(-?\d[\d.]*)/), /\d/, AWKWARD_NUMBERS.split(' ')),
    replacements(words, /\w/, [...AWKWARD_WORDS, ...new Set(words)]),
    replacements(lines, /./, ['', ...lines, ...lines.map((line) => line + line)]),
  ].map((texts) => texts.map((each) => Buffer.from(each)));
}

function fieldDamage(bytes: Buffer): fc.Arbitrary<Uint8Array> {
  const edit = fc.tuple(placeIn(bytes), fc.noBias(fc.constantFrom(...AWKWARD_FIELDS.split(' '))));
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => {
    const copy = Buffer.from(bytes);
    for (const [at, hex] of edits) copy.write(hex, at, 'hex');
    return copy;
  });
}

function stutter(bytes: Buffer): fc.Arbitrary<Uint8Array> {
  return fc
    .tuple(placeIn(bytes), fc.integer({ min: 1, max: 4 }), fc.constantFrom(...REPEATS))
    .map(([at, size, times]) => {
      const stretch = bytes.subarray(at, at + size);
      return Buffer.concat([bytes.subarray(0, at), Buffer.alloc(stretch.length * times, stretch), bytes.subarray(at)]);
    });
}

/** A file with bytes overwritten, cut off or repeated, and if it is text, with other numbers, words and lines. */
export function damageTo(bytes: Buffer): fc.Arbitrary<Uint8Array> {
  const isText = isUtf8(bytes) && !bytes.includes(0);
  const kinds = [byteMutationsOf(bytes), ...(isText ? textDamage(bytes.toString()) : [fieldDamage(bytes)])];
  return fc.noBias(
    fc.oneof(
      { arbitrary: stutter(bytes), weight: 1 },
      ...kinds.map((arbitrary) => ({ arbitrary, weight: isText ? 2 : 5 })),
    ),
  );
}
