import assert from 'node:assert/strict';
import { TallySet } from '@postern/kernel/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { counter, grid, gridWithSquares, histogram, table } from '../index.js';

const CELLS = 3000;

function allKinds() {
  const set = new TallySet();
  const setup = { addTally: (name, tally) => set.add(name, tally), histories: set.histories };
  const kinds = {
    counter: counter(setup, 'counter'),
    grid: grid(setup, 'grid', CELLS),
    squared: gridWithSquares(setup, 'squared', CELLS),
    histogram: histogram(setup, 'histogram', { low: 100, high: 2000, bins: 7 }),
    table: table(setup, 'table', ['count', 'sum']),
  };
  const score = (history, hits) => {
    set.histories.current = history;
    set.histories.count++;
    for (const [cell, amount] of hits) {
      kinds.counter.add(amount);
      kinds.grid.add(cell, amount);
      kinds.squared.add(cell, amount);
      kinds.histogram.add(cell, amount);
      kinds.table.add(`key ${cell % 5}`, 'count', 1);
      kinds.table.add(`key ${cell % 5}`, 'sum', amount);
    }
  };
  return { set, score, ...kinds };
}

// Whole amounts add exactly in any order. Long histories make the hash table grow; the few cells make them repeat.
const hit = fc.tuple(fc.oneof(fc.nat(9), fc.nat(CELLS - 1)), fc.integer({ min: -5, max: 50 }));
const histories = fc.array(fc.array(hit, { maxLength: 400, size: 'max' }), { maxLength: 8 });

test('any split of the histories, merged, gives the tallies of the whole', () => {
  fc.assert(
    fc.property(histories, fc.func(fc.nat(2)), (all, laneOf) => {
      const [whole, merged, ...lanes] = [0, 1, 2, 3, 4].map(allKinds);
      all.forEach((hits, history) => [whole, lanes[laneOf(history)]].forEach(({ score }) => score(history, hits)));
      for (const { set } of lanes) merged.set.merge(structuredClone(set.state()));
      assert.deepEqual(merged.set.state(), whole.set.state());
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("squares are those of each history's total in a cell", () => {
  fc.assert(
    fc.property(histories, (all) => {
      const { score, squared } = allKinds();
      const expected = new Float64Array(CELLS);
      all.forEach((hits, history) => {
        score(history, hits);
        const totals = new Map();
        for (const [cell, amount] of hits) totals.set(cell, (totals.get(cell) ?? 0) + amount);
        for (const [cell, total] of totals) expected[cell] += total * total;
      });
      expect(squared.squares().join()).toBe(expected.join());
    }),
    { seed: 2, numRuns: 40 },
  );
});

test('the uncertainty is the standard error of the mean over the mean, and 1 where nothing is known', () => {
  const { score, squared } = allKinds();
  score(0, [
    [0, 1],
    [0, 1],
    [1, 3],
  ]);
  expect([...squared.relativeUncertainties().slice(0, 3)]).toEqual([1, 1, 1]);
  score(1, [
    [0, 4],
    [1, 3],
  ]);
  score(2, [[1, 3]]);
  // Cell 0 had 2, 4 and 0: a mean of 2 and a sample standard deviation of 2.
  expect([...squared.relativeUncertainties().slice(0, 3)]).toEqual([expect.closeTo(1 / Math.sqrt(3), 14), 0, 1]);
});

test.each([false, true])('a value on an edge goes to the bin above (logarithmic: %s)', (logarithmic) => {
  const tally = histogram({ addTally() {} }, 'h', { low: 0.1, high: 0.7, bins: 60, logarithmic });
  for (const edge of [0, ...tally.edges]) tally.add(edge, 2);
  expect([tally.underflow, ...tally.contents, tally.overflow]).toEqual(new Array(62).fill(2));
});

test('tallies of another shape do not merge', () => {
  const other = new TallySet();
  grid({ addTally: (name, tally) => other.add(name, tally) }, 'grid', 5);
  expect(() => allKinds().set.merge(other.state())).toThrow(/do not merge/);
});
