import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Columns } from './columns.js';
import { histogramImageFile } from './histogram-image-file.js';
import { SparseRows } from './sparse-rows.js';

test('sparse rows, merged from any parts, hold the sums in order', () => {
  const voxel = fc.oneof(fc.nat(5), fc.nat(2 ** 30 - 1));
  const scores = fc.array(fc.tuple(voxel, fc.nat(999), fc.nat(249), fc.integer({ min: 1, max: 9 })), {
    maxLength: 400,
    size: 'max',
  });
  fc.assert(
    fc.property(fc.array(scores, { maxLength: 4 }), (parts) => {
      const [merged, part] = [0, 1].map(() => new SparseRows(2 ** 30, 1000, 250));
      const expected = new Map<number, number>();
      for (const each of parts) {
        for (const [at, kind, column, amount] of [...each, ...each]) {
          part.add(at, kind, column, amount);
          const key = (at * 1000 + kind) * 250 + column;
          expected.set(key, (expected.get(key) ?? 0) + amount);
        }
        merged.merge(part.data());
        part.clear();
      }
      const scored = merged.byVoxel();
      const found = [];
      scored.voxels.forEach((at, index) =>
        scored.visit(index, (kind, column, sum) => found.push([(at * 1000 + kind) * 250 + column, sum])),
      );
      expect(found).toEqual([...expected].sort(([a], [b]) => a - b));
    }),
    { seed: 1, numRuns: 30 },
  );
});

const POINTS = [1, 2, 4, 5, 8, 9];
const value = fc.oneof(
  fc.constantFrom(...POINTS),
  fc.integer({ min: 0, max: 1000 }).map((step) => step / 100),
);

test('bins get their overlap with a stretch, and points keep its part inside and that part’s mean', () => {
  const [bins, points] = [new Columns(POINTS, 'bins'), new Columns(POINTS, 'points')];
  const sharesOf = (columns, low, high) => {
    columns.spread(low, high);
    return [...columns.shares].map((share, at) => (at >= columns.first && at <= columns.last ? share : 0));
  };
  fc.assert(
    fc.property(value, value, (a, b) => {
      const [low, high] = [Math.min(a, b), Math.max(a, b)];
      const overlap = (from, to) => Math.max(0, Math.min(high, to) - Math.max(low, from)) / (high - low);
      const inside = high > low ? overlap(1, 9) : Number(low >= 1 && low <= 9);
      const [ofBins, ofPoints] = [bins, points].map((columns) => sharesOf(columns, low, high));
      if (high > low)
        expect(ofBins).toEqual(ofBins.map((_, at) => expect.closeTo(overlap(POINTS[at], POINTS[at + 1]), 9)));
      for (const shares of [ofBins, ofPoints])
        expect(shares.reduce((sum, share) => sum + share)).toBeCloseTo(inside, 9);
      const mean = (Math.max(low, 1) + Math.min(high, 9)) / 2;
      expect(ofPoints.reduce((sum, share, at) => sum + share * POINTS[at], 0)).toBeCloseTo(inside * mean, 9);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('an image too large for one block is written in several, each plane in its place', () => {
  const [count, bins] = [70_000, 250];
  const seen = [];
  const setup = {
    outputExtension: '.mhd',
    textFile: () => ({ write: () => undefined }),
    binaryFile: () => ({
      path: () => 'a.raw',
      write(planes) {
        for (const plane of planes) seen.push([plane[0], plane[1], plane[count]]);
      },
    }),
  };
  const geometry = { resolution: [count + 1, 1, 1], spacingMm: [1, 1, 1], originMm: [0, 0, 0], axes: [] };
  const firstBins = new Set();
  const file = histogramImageFile(setup, '', { geometry, count: count + 1 }, { bins, min: 0, max: 1 }, 'MeV');
  const sums = file.write(
    new Int32Array(count).map((_, index) => index + 1),
    (index, firstBin, values) => {
      firstBins.add(firstBin);
      if (index === 0 || index === count - 1) values.forEach((_, at) => (values[at] += index + firstBin + at));
    },
  );
  expect(firstBins.size).toBe(2);
  expect(seen).toEqual(Array.from({ length: bins }, (_, bin) => [0, bin, count - 1 + bin]));
  expect(sums[0]).toBe((249 * 250) / 2);
});
