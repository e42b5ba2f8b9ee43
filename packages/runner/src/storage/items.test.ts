import assert from 'node:assert/strict';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inputErrorOf, scratchFolder } from '../../../../tests/support/scratch.js';
import { fileStart } from './entries.js';
import { readItems } from './items.js';
import { encodeRows } from './rows.js';
import { encodeTallies } from './tallies.js';

const scratch = scratchFolder();
const read = (bytes) => [...readItems(scratch.write('stored.bin', bytes))];

test('tallies come back as they were, across blocks of zeros', () => {
  const cells = fc.array(
    fc.tuple(
      fc.nat(200_000),
      fc.double().filter((value) => value !== 0),
    ),
  );
  fc.assert(
    fc.property(cells, fc.array(fc.string()), (filled, keys) => {
      const values = new Float64Array(200_001);
      for (const [cell, value] of filled) values[cell] = value;
      const rows = { layout: 'table', keys, values: Float64Array.from(keys, (key) => key.length) };
      const state = { events: 2 ** 53 - 1, histories: 7, tallies: { grid: { layout: 'grid', values }, rows } };
      const bytes = Buffer.concat([fileStart(), ...encodeTallies('a', state)]);
      assert.deepEqual(read(bytes), [{ kind: 'tallies', actor: 'a', state }]);
      expect(bytes.length).toBeLessThan(2000 + 10 * filled.length);
    }),
    { seed: 1, numRuns: 25 },
  );
});

const columns = ['int32', 'float32', 'float64', 'string'].map((type) => ({ name: type, type }));
const batch = { count: 2, values: Float64Array.of(2 ** 40, -3, 0.1, 0.1, 1, 5, 4, 2, 3, 0), words: ['e-', 'γ'] };
const stored = Buffer.concat([fileStart(), encodeRows('a', 0, { name: '', columns }, batch)]);

test('records come back in the precision of their columns', () => {
  expect(read(stored)).toMatchObject([{ batch: { ...batch, values: batch.values.with(2, Math.fround(0.1)) } }]);
});

test('any changed or missing byte is an input error', () => {
  for (let at = 0; at < stored.length; at++) {
    expect(inputErrorOf(() => read(Buffer.from(stored).fill(stored[at] ^ 0x41, at, at + 1)))).toBeDefined();
    if (at !== fileStart().length) expect(inputErrorOf(() => read(stored.subarray(0, at)))).toBeDefined();
  }
  expect(() => read(Buffer.from(stored).fill(2, 8, 9))).toThrow('format version 2');
});
