import fc from 'fast-check';
import { expect, test } from 'vitest';
import { slicesOf } from './acquisition.js';

test('slices tile the acquisition', () => {
  const time = fc.double({ min: 1, max: 1e12, noNaN: true });
  fc.assert(
    fc.property(time, fc.double({ min: 0.02, max: 3, noNaN: true }), (duration, share) => {
      const slices = slicesOf({ timeStartNs: 5, timeStopNs: 5 + duration, timeSliceNs: share * duration });
      expect([5, ...slices.map(({ stopNs }) => stopNs)]).toEqual([
        ...slices.map(({ startNs }) => startNs),
        5 + duration,
      ]);
    }),
    { seed: 1 },
  );
});

test('a slice that divides the time but for rounding makes no extra run', () => {
  expect(slicesOf({ timeStopNs: 2.1, timeSliceNs: 0.7 }).length).toBe(3);
});

test.each([
  [{ timeStartNs: 2, timeStopNs: 1 }, /stops before/],
  [{ timeSliceNs: 1 }, /limit/],
  [{ sliceEdgesNs: [0, 1], timeStopNs: 1 }, /twice/],
  [{ sliceEdgesNs: [0, 1, 1] }, /does not end after/],
])('%j is refused', (acquisition, message) => expect(() => slicesOf(acquisition)).toThrow(message));
