import { expect, test } from 'vitest';
import { inputErrorOf, scratchFolder } from '../../../../tests/support/scratch.js';
import { readTextRows } from './table.js';

const scratch = scratchFolder();
const read = (text) => readTextRows(scratch.write('table.txt', text));

test('rows keep their lines, and give words and numbers', () => {
  const [first, second] = read('# title\n1e3\tWater # why\n\n -2.5 7');
  expect([first.words, first.location.line, second.location.line]).toEqual([['1e3', 'Water'], 2, 4]);
  expect([first.integer(0, 'the count'), second.number(0, 'the time')]).toEqual([1000, -2.5]);
});

test.each([
  ['1,5', (row) => row.number(0, 'the time'), /decimal comma.*the time/],
  ['1', (row) => row.number(1, 'the time'), /the time, but found nothing/],
  ['1.5', (row) => row.integer(0, 'the count'), /whole number for the count/],
  ['1;2', (row) => row.expectColumns(2, 'Give two.'), /1 value, not 2.*Give two\. Only spaces/],
])('%j is refused at its line', (text, use, cause) => {
  const { message, hint, location } = inputErrorOf(() => use(read(`\n${text}`)[0]));
  expect([`${message} ${hint}`, location.line]).toEqual([expect.stringMatching(cause), 2]);
});
