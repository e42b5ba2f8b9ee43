import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CHI_SQUARE_LIMIT, chiSquareDeviate } from '../../../../../tests/support/statistics.js';
import { curveLevels } from '../voxels/curve-levels.js';
import { Arrivals } from './arrivals.js';
import { KeyedRandom } from './keyed-random.js';
import { RateProfile } from './rate-profile.js';
import { decayingRate } from './rate.js';
import { sourceRates } from './source-rates.js';
import { countRuns } from './timing.js';

test.each([0.7, 30, 201, 1500])('counts with a mean of %d follow the Poisson law from run to run', (mean) => {
  const chances = [-mean];
  for (let count = 1; count < 2 * mean + 30; count++) chances.push(chances[count - 1] + Math.log(mean / count));
  const counts = chances.map(() => 0);
  for (let run = 0; run < 20_000; run++) counts[new KeyedRandom(1, run, 0, 0).poisson(mean)]++;
  expect(chiSquareDeviate(counts, chances.map(Math.exp))).toBeLessThan(CHI_SQUARE_LIMIT);
});

test('counts with a mean of 1e15 have that variance from seed to seed', () => {
  const deviates = Array.from(
    { length: 4000 },
    (_, seed) => (new KeyedRandom(seed, 0, 0, 0).poisson(1e15) - 1e15) / 1e15 ** 0.5,
  );
  expect(Math.abs(deviates.reduce((sum, value) => sum + value) / 4000)).toBeLessThan(4 / 4000 ** 0.5);
  expect(Math.abs(deviates.reduce((sum, value) => sum + value ** 2, 0) / 4000 - 1)).toBeLessThan(4 / 2000 ** 0.5);
});

const span = (low, high) => fc.double({ min: Math.log(low), max: Math.log(high), noNaN: true }).map(Math.exp);
const rates = fc.array(
  fc
    .tuple(span(1e-3, 1e9), fc.nat(90), fc.oneof(span(1e-3, 1e9), fc.constant(Infinity)))
    .map((parts) => decayingRate(...parts)),
  { minLength: 1, maxLength: 4 },
);

test('times are in order and within the run, whichever is asked for first, and their sources have started', () => {
  fc.assert(
    fc.property(rates, fc.integer({ min: 1, max: 800 }), (own, count) => {
      const open = () => new Arrivals(new RateProfile(own, 0, 100), count, (place) => new KeyedRandom(1, 0, 0, place));
      const [forwards, backwards] = [open(), open()];
      const times = Array.from({ length: count }, (_, index) => forwards.timeNs(index));
      expect(times.map((_, index) => backwards.timeNs(count - 1 - index)).reverse()).toEqual(times);
      const isSound = (timeNs, index) =>
        timeNs <= 100 && timeNs >= (times[index - 1] ?? 0) - 1e-9 && timeNs >= own[forwards.pick(index)].startNs;
      expect(times.every(isSound)).toBe(true);
    }),
    { seed: 1 },
  );
});

test('runs share out exactly a total, in proportion to their lengths if the rate is constant', () => {
  const timing = { shares: [[decayingRate(1, 0, Infinity)]], drawsCounts: false, isEven: true };
  fc.assert(
    fc.property(fc.nat(2 ** 31 - 1), fc.array(span(1, 1e12), { minLength: 1 }), (total, lengths) => {
      let edgeNs = 0;
      const slices = lengths.map((length, index) => ({ index, startNs: edgeNs, stopNs: (edgeNs += length) }));
      const { runs } = countRuns(timing, 0, slices, { total });
      expect(runs.reduce((sum, run) => sum + run.primaries, 0)).toBe(total);
      for (const { primaries, index } of runs)
        expect(Math.abs(primaries - (total * lengths[index]) / edgeNs)).toBeLessThan(1.001);
    }),
    { seed: 1 },
  );
});

test('a curve is the cubic spline with level ends, and holds its last value', () => {
  // A cubic whose slope is zero at 0 s and at 10 s is its own spline, whatever the knots.
  const cubic = (t) => 5 + 15 * t ** 2 - t ** 3;
  const timesS = [0, 1, 4.5, 7, 10];
  const { values } = curveLevels({ path: '', timesS, activitiesBq: timesS.map(cubic) }, 0.75e9);
  expect([...values]).toEqual(Array.from({ length: 15 }, (_, at) => expect.closeTo(cubic(Math.min(10, 0.75 * at)), 9)));
});

test('the intensity of a source whose voxels follow curves is its highest rate, whatever their activities', () => {
  const levels = { stepNs: 1e9, values: Float64Array.of(0, 1000, 500) };
  const parts = [{ activityBq: 2000 }, { activityBq: 2, levels }];
  const sources = [{ entry: { name: 'voxels', intensity: 3 }, parts }, { entry: { name: 'point' } }];
  const eventsIn = (rates) => [0, 1, 2].map((at) => new RateProfile(rates, at * 1e9, (at + 1) * 1e9).expected);
  expect(sourceRates(sources, [], true).rates.flatMap(eventsIn)).toEqual(
    [1.5, 3, 2.25, 1, 1, 1].map((events) => expect.closeTo(events, 9)),
  );
});
