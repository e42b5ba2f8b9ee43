import assert from 'node:assert/strict';
import { crc32 } from 'node:zlib';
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

test('a file of version 1, laid out by hand from its description, opens', () => {
  const entry = (header, payloadHex = '') => {
    const [text, payload] = [Buffer.from(JSON.stringify(header)), Buffer.from(payloadHex, 'hex')];
    const rest = Buffer.concat([Buffer.from(Uint32Array.of(text.length, payload.length).buffer), text, payload]);
    return Buffer.concat([Buffer.from(Uint32Array.of(crc32(rest)).buffer), rest]);
  };
  const end = { kind: 'end', events: 2, seconds: 1, balance: { Emitted: 4 } };
  const bytes = Buffer.concat([
    Buffer.from('POSTERN\n\x01\0\0\0'),
    entry({ kind: 'run', index: 0 }),
    entry(
      { kind: 'rows', actor: 'a', file: 0, count: 1, types: ['float64', 'float32', 'string'], words: ['e-'] },
      '000000000000f03f' + '00002040' + '00000000',
    ),
    entry({
      kind: 'tallies',
      actor: 'a',
      events: 2,
      histories: 2,
      tallies: [{ name: 't', layout: 'grid 4', length: 4 }],
    }),
    entry({ kind: 'values', tally: 't', first: 1, count: 1 }, '00000000000008c0' + '0200'),
    entry(end),
  ]);
  expect(read(bytes)).toMatchObject([
    { kind: 'run', index: 0 },
    { kind: 'rows', actor: 'a', file: 0, batch: { count: 1, values: Float64Array.of(1, 2.5, 0), words: ['e-'] } },
    { kind: 'tallies', actor: 'a', state: { events: 2, tallies: { t: { values: Float64Array.of(0, 0, 0, -3) } } } },
    end,
  ]);
});
