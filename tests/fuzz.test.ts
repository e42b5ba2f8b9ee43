import { readFileSync } from 'node:fs';
import { InputError } from '@postern/kernel';
import { expect, test } from 'vitest';
import { fuzz } from './support/fuzz/harness.js';
import { SAMPLES } from './support/samples/index.js';
import { writing } from './support/samples/sample.js';
import { scratchFolder } from './support/scratch.js';

const scratch = scratchFolder();

test.each(SAMPLES)('a damaged $name gives a whole value or an input error', async (sample) => {
  const folder = scratch.path(`${SAMPLES.indexOf(sample)}`);
  const { faults, refused } = await fuzz(sample, folder, { mutations: 150, seed: 1 });
  expect(faults.map(({ cause }) => cause)).toEqual([]);
  expect(refused).toBeGreaterThan(0);
});

const kept = [];

test.each([
  ['a crash', () => JSON.parse('{'), /SyntaxError/],
  ['an error without a hint', () => Promise.reject(new InputError('Bad.')), /No hint/],
  ['a hang', () => /^(a+)+$/.test(`${'a'.repeat(60)}!`), /timed out/, 0.02],
  ['a huge allocation', () => kept.push(new Uint8Array(2 ** 30)), /allocated/],
])('the harness notices %s', async (name, fail, cause, hangSeconds?) => {
  const read = (path) => readFileSync(path, 'utf8') === 'a 1\nb 2\n' || fail();
  const sample = { name, write: writing({ 'a.txt': 'a 1\nb 2\n' }), read };
  const { faults } = await fuzz(sample, scratch.path(name), { mutations: 1, seed: 1, hangSeconds });
  expect(faults).toMatchObject([{ cause: expect.stringMatching(cause) }]);
});
