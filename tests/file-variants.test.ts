import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { isInputError } from '@postern/kernel';
import { describe, expect, test } from 'vitest';
import { TEXT_SAMPLES } from './support/samples/index.js';
import { scratchFolder } from './support/scratch.js';

const scratch = scratchFolder();

const utf16 = (text) => Buffer.from(text, 'utf16le');
const latin1 = (text) => Buffer.from(text, 'latin1');
const crlf = (text) => text.replaceAll('\n', '\r\n');
/** A space between letters may be in a file's name, which is not the reader's to change. */
const spaced = (text, space) => text.replace(/(?<!(?:the|own|a|slice)) /g, space).replaceAll('\n', `${space}\n`);
const signed = (text, sign) => text.replace(/(?<!utf|postern-test)-(?=\d)/g, sign);
const commented = (text, comment) => text.replaceAll('\n', ` ${comment('5 µm at 20 °C, "d = 1,5" / O\'Neil')}\n`);
const titled = (text, comment) => text.replace('\n', `\n${comment('Créé à Orléans')}\n`);
/** 1000000 as 1e+6, and 3 as 3e+0. */
const inExponent = (stretch) => stretch.replace(/\d+$/, (digits) => Number(digits).toExponential());

/** Each gives the file as someone would save it, or nothing if the format has no such thing. */
const VARIANTS = {
  CRLF: crlf,
  'CR alone': (text) => text.replaceAll('\n', '\r'),
  'CRLF, converted twice': (text) => crlf(crlf(text)),
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'UTF-16, big-endian': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 without a mark': utf16,
  "DOS's end mark": (text) => `${crlf(text)}\x1a`,
  'no final newline': (text) => text.trimEnd(),
  'blank lines': (text) => `\n${text.replaceAll('\n', '\n \n')}`,
  indentation: (text) => text.replace(/^/gm, '  '),
  tabs: (text) => spaced(text, '\t'),
  'non-breaking spaces': (text) => spaced(text, '\u00a0'),
  'non-breaking spaces in Latin-1': (text) => latin1(spaced(text, '\u00a0')),
  'Unicode minus signs': (text) => signed(text, '\u2212'),
  'en dashes': (text) => signed(text, '\u2013'),
  "Windows' en dashes": (text) => latin1(signed(text, '\x96')),
  'a Latin-1 comment': (text, { comment }) => comment && latin1(titled(text, comment)),
  'a Latin-1 comment in UTF-8': (text, { comment }) =>
    comment && latin1(titled(Buffer.from(signed(text, '\u2212')).toString('latin1'), comment)),
  'trailing comments': (text, { comment }) => comment && commented(text, comment),
  'a count with an exponent': (text, { count }) => count && text.replace(count, () => inExponent(count)),
  'many of these at once': (text, { comment }) =>
    utf16(`\ufeff${crlf(signed(spaced(comment ? commented(text, comment) : text, '\u00a0\t'), '\u2212')).trimEnd()}`),
};

/** Apart from the folder, and from lines, which comments move. */
async function resultOf(sample, folder, change?) {
  mkdirSync(folder, { recursive: true });
  const path = sample.write(folder);
  if (change !== undefined) {
    const clean = readFileSync(path);
    const changed = Buffer.from(change(clean.toString()));
    expect(changed.equals(clean), 'The sample must have what the variant changes.').toBe(false);
    writeFileSync(path, changed);
  }
  const withoutLines = (key, value) => (key === 'location' ? undefined : value);
  return JSON.stringify(await sample.read(path), withoutLines).replaceAll(folder, '');
}

describe.each(TEXT_SAMPLES)('$name', (sample) => {
  const folder = scratch.path(`${TEXT_SAMPLES.indexOf(sample)}`);
  const fitting = Object.entries(VARIANTS).filter(([, vary]) => vary('', sample) !== undefined);

  test.each(fitting)('reads the same with %s', async (_, vary) => {
    expect(await resultOf(sample, folder, (text) => vary(text, sample))).toBe(await resultOf(sample, folder));
  });

  test('reads the same in a folder with spaces and accents', async () => {
    expect(await resultOf(sample, `${folder}/Mes données (2)`)).toBe(await resultOf(sample, folder));
  });

  const { decimal } = sample;
  if (decimal === undefined) return;
  test('names a decimal comma', async () => {
    const withComma = (text) => text.replace(decimal, decimal.replace('.', ','));
    const error = await resultOf(sample, folder, withComma).catch((thrown) => thrown);
    expect(isInputError(error) && error.message).toMatch(/decimal comma/);
  });
});
