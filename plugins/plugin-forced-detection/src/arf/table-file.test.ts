import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byteMutationsOf } from '../../../../tests/support/byte-mutations.js';
import { inputErrorOf, scratchFolder } from '../../../../tests/support/scratch.js';
import { cellOf, COLUMNS, columnStartRad, ROW_EDGES, ROWS, solidAngleSr } from './angles.js';
import { encodeResponseTables, readResponseTables } from './table-file.js';

const scratch = scratchFolder();

/** As GATE's writer leaves a file: it seeks one byte on before each table, and never fills the last two numbers. */
function gatesBytes(tables: { fields: number[]; cells: Record<number, number> }[], litter = 0) {
  const bytes = Buffer.alloc(16 + tables.length * 8_388_673);
  bytes.writeDoubleLE(tables.length, 0);
  bytes.writeDoubleLE(1_048_576, 8);
  for (const [index, { fields, cells }] of tables.entries()) {
    const start = 17 + index * 8_388_673;
    fields.forEach((field, at) => bytes.writeDoubleLE(field, start + 8 * at));
    for (const [cell, chance] of Object.entries(cells)) bytes.writeDoubleLE(chance, start + 48 + 8 * Number(cell));
    bytes.fill(litter, start + 8_388_656, start + 8_388_672);
  }
  return bytes;
}

const TABLES = [
  { fields: [0.12, 0.14, 0.1, 0.1405, 0.126, 0.154], cells: { 0: 0.5, 2049: 0.25 } },
  { fields: [0.14, 0.141, 0.1, 0.1405, 0.126, 0.154], cells: { 1_048_575: 0.125 } },
];

test("reads GATE's layout, and writes it back byte for byte", () => {
  const tables = readResponseTables(scratch.write('two.bin', gatesBytes(TABLES, 0xff)));
  expect(tables.map(({ incident }) => incident)).toEqual([
    { lowMeV: 0.12, highMeV: 0.14 },
    { lowMeV: 0.14, highMeV: 0.141 },
  ]);
  expect(tables[1].window).toEqual({ lowMeV: 0.126, highMeV: 0.154, resolution: 0.1, referenceMeV: 0.1405 });
  expect([tables[0].chances[0], tables[0].chances[2049], tables[1].chances.at(-1)]).toEqual([0.5, 0.25, 0.125]);
  const parts = [...encodeResponseTables(2, (index) => tables[index])];
  expect(Buffer.concat(parts.map(({ buffer }) => new Uint8Array(buffer))).equals(gatesBytes(TABLES))).toBe(true);
});

test("seven tables take the 58,720,727 bytes of those that GateContrib's SPECT_FFD publishes", () => {
  const [table] = readResponseTables(scratch.write('one.bin', gatesBytes(TABLES.slice(1))));
  let bytes = 0;
  for (const { byteLength } of encodeResponseTables(7, () => table)) bytes += byteLength;
  expect(bytes).toBe(58_720_727);
});

test.each([
  ['a cut file', () => gatesBytes(TABLES).subarray(0, 9_000_000), /9000000 bytes, not the 16777362/],
  ['an empty file', () => Buffer.alloc(0), /only 0 bytes/],
  ['text', () => Buffer.from('0. 365. test1head 20\n'), /does not begin with a count/],
  ['a pointer', () => Buffer.from('version https://git-lfs.github.com/spec/v1\n'), /Git LFS pointer/],
  ['NaN', () => gatesBytes([{ ...TABLES[0], cells: { 4099: NaN } }]), /NaN in row 3 and column 2/],
  ['a backward range', () => gatesBytes([{ fields: [2, 1, 0, 0, 0, 1], cells: {} }]), /from 2 to 1 MeV/],
])('refuses %s', (_, bytes, cause) => {
  expect(inputErrorOf(() => readResponseTables(scratch.write('bad.bin', bytes())))?.message).toMatch(cause);
});

test('a damaged file is refused, or gives finite chances for a range of energy', () => {
  const whole = gatesBytes(TABLES.slice(0, 1));
  const path = scratch.write('whole.bin', whole);
  let refused = 0;
  fc.assert(
    fc.property(byteMutationsOf(readFileSync(path).subarray(0, 97)), (start) => {
      const damaged = scratch.write('damaged.bin', Buffer.concat([start, whole.subarray(97)]));
      const error = inputErrorOf(() => {
        const [{ incident, chances }] = readResponseTables(damaged);
        expect(incident.highMeV).toBeGreaterThan(incident.lowMeV);
        expect(chances.subarray(0, 8).every((chance) => chance >= 0 && chance < Infinity)).toBe(true);
      });
      if (error !== undefined) refused++;
    }),
    { seed: 1, numRuns: 40 },
  );
  expect(refused).toBeGreaterThan(10);
});

test.each([
  // cos theta, y / z, and the row and column by GateARFTable's steps
  [1 - 9e-6, 5, 0, 0],
  [1 - 1e-5, 0, 1, 0],
  [0.990001, 0.5001, 1023, 128],
  [0.98999, 0.9999, 1024, 255],
  [0.94999, 1.0001, 1536, 256],
  [0.85001, 2.001, 1663, 384],
  [0.74999, 1e9, 1792, 511],
  [0.20001, 1e-3, 2047, 0],
])('cos theta %f and tan phi %f lie in row %i and column %i', (cos, tan, row, column) => {
  const z = Math.sqrt((1 - cos * cos) / (1 + tan * tan));
  for (const sign of [1, -1]) expect(cellOf(sign * cos, -sign * z * tan, z)).toBe(row + 2048 * column);
});

test('each direction lies between the edges of its cell, and the cells fill the cone', () => {
  const angle = (max: number) => fc.noBias(fc.nat(1e9)).map((step) => 0.005 + (step / 1e9) * (max - 0.005));
  fc.assert(
    fc.property(angle(Math.acos(0.2)), angle(Math.PI / 2), (theta, phi) => {
      const cell = cellOf(Math.cos(theta), Math.sin(theta) * Math.sin(phi), Math.sin(theta) * Math.cos(phi));
      const [row, column] = [cell % ROWS, Math.floor(cell / ROWS)];
      expect((ROW_EDGES[row] - Math.cos(theta)) * (ROW_EDGES[row + 1] - Math.cos(theta))).toBeLessThan(1e-18);
      expect((columnStartRad(column) - phi) * (columnStartRad(column + 1) - phi)).toBeLessThan(1e-18);
    }),
    { seed: 2, numRuns: 2000 },
  );
  expect(solidAngleSr(0, ROWS, 0, COLUMNS)).toBeCloseTo(2 * Math.PI * 0.8, 12);
  expect(cellOf(0.19, 0.98, 0)).toBe(-1);
});
