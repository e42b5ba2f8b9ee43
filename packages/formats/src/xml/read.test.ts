import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../../tests/support/scratch.js';
import { readXmlFile } from './read.js';

const scratch = scratchFolder();
function read(text) {
  writeFileSync(scratch.path('a.xml'), text);
  return readXmlFile(scratch.path('a.xml'));
}

test('elements come with their attributes, text and line', () => {
  const root = read('<?xml version="1.0"?>\r\n<!DOCTYPE A>\r\n<a>\r\n <!-- x -->\r\n <b c="1 &lt; 2"> 5 </b>\r\n</a>');
  expect(root.children).toMatchObject([{ name: 'b', attributes: { c: '1 < 2' }, text: '5', location: { line: 5 } }]);
});

test('a fault is an input error at its line', () => {
  expect(() => read('<a>\n<b>\n</a>')).toThrow(
    expect.objectContaining({ name: 'InputError', location: expect.objectContaining({ line: 3 }) }),
  );
  expect(() => read('<a>'.repeat(100_000))).toThrow(/nested too deeply/);
});
