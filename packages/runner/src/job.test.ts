import fc from 'fast-check';
import { expect, test } from 'vitest';
import { portionsOf, rangesText } from './job.js';

test('the jobs cover every event once and in order, start every run once, and differ by one event at most', () => {
  const counts = fc.array(
    fc.oneof(
      fc.constant(0),
      fc.nat(20),
      fc.nat(2 ** 31).map((n) => n * 2 ** 18),
    ),
    { minLength: 1, maxLength: 6 },
  );
  fc.assert(
    fc.property(counts, fc.integer({ min: 1, max: 30 }), (primaries, count) => {
      const runs = primaries.map((events, index) => ({ index, primaries: events, startNs: index, stopNs: index + 1 }));
      const jobs = Array.from({ length: count }, (_, at) => portionsOf(runs, { index: at + 1, count }));
      const all = jobs.flat();
      expect(all.map(({ run }) => run.index)).toEqual(all.map(({ run }) => run.index).toSorted());
      for (const run of runs) {
        const own = all.filter((portion) => portion.run === run);
        expect([0, ...own.map(({ end }) => end)]).toEqual([...own.map(({ first }) => first), run.primaries]);
        expect(own.filter(({ first }) => first === 0)).toHaveLength(1);
      }
      const sizes = jobs.map((portions) => portions.reduce((sum, { first, end }) => sum + end - first, 0));
      expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(1);
    }),
    { seed: 1 },
  );
});

test('job numbers are listed as ranges', () => {
  expect(rangesText([1, 2, 3, 7, 9, 10])).toBe('1-3, 7, 9-10');
});
