import fc from 'fast-check';
import { expect, test } from 'vitest';
import { portionsOf } from './frames.js';
import { diffuse, sumOf } from './heat-map.js';
import { gaussianKernel } from './kernel.js';

const STILL = { diffusivityMm2PerS: 0.14, washoutPerS: 0, isInsulated: false };

function indicesOf([columns, rows], voxel) {
  return [voxel % columns, Math.floor(voxel / columns) % rows, Math.floor(voxel / columns / rows)];
}

/** What becomes of a unit deposit in the middle voxel of a grid of odd counts. */
function fromPoint(geometry, tissue, portions) {
  const values = new Float64Array(geometry.resolution.reduce((a, b) => a * b));
  values[(values.length - 1) / 2] = 1;
  diffuse(values, geometry, tissue, portions);
  return values;
}

test.each([0.001, 0.1, 1, 10])(
  'a point spreads to sqrt(2 K t) along unequal sides in %s s, and loses nothing',
  (ageS) => {
    const geometry = { resolution: [71, 37, 19], spacingMm: [0.25, 0.5, 1] };
    const values = fromPoint(geometry, STILL, [{ ageS, share: 1 }]);
    expect(sumOf(values)).toBeCloseTo(1, 5);
    for (const [axis, count] of geometry.resolution.entries()) {
      const offsetMm = (voxel) =>
        (indicesOf(geometry.resolution, voxel)[axis] - (count - 1) / 2) * geometry.spacingMm[axis];
      const sigmaMm = Math.sqrt(values.reduce((sum, value, voxel) => sum + value * offsetMm(voxel) ** 2, 0));
      expect(sigmaMm / Math.sqrt(2 * 0.14 * ageS)).toBeCloseTo(1, 4);
    }
  },
);

test("it has the shape and height of Pennes' Green function, also where the grid cuts it off", () => {
  const geometry = { resolution: [35, 9, 5], spacingMm: [0.5, 0.4, 1] };
  const values = fromPoint(geometry, { ...STILL, washoutPerS: 0.03 }, [{ ageS: 20, share: 1 }]);
  const spread = 4 * 0.14 * 20;
  const errors = values.map((value, voxel) => {
    const [i, j, k] = indicesOf(geometry.resolution, voxel);
    const radiusMm = Math.hypot(0.5 * (i - 17), 0.4 * (j - 4), k - 2);
    return Math.abs(value / ((0.2 * Math.exp(-(radiusMm ** 2) / spread - 0.6)) / (Math.PI * spread) ** 1.5) - 1);
  });
  expect(Math.max(...errors)).toBeLessThan(1e-5);
});

test('time frames converge to the continuous solution for a point source, with an error that falls as 1 / frames', () => {
  const geometry = { resolution: [41, 41, 41], spacingMm: [0.25, 0.25, 0.25] };
  const [radiusMm, seconds, washoutPerS] = [2, 30, 0.02];
  // The Green function, integrated over the illumination by the midpoint rule.
  let exact = 0;
  for (let ageS = 0.0005; ageS < seconds; ageS += 0.001) {
    const spread = 4 * 0.14 * ageS;
    exact +=
      ((0.001 / seconds) * 0.25 ** 3 * Math.exp(-(radiusMm ** 2) / spread - washoutPerS * ageS)) /
      (Math.PI * spread) ** 1.5;
  }
  const errors = [30, 300, 3000].map((count) => {
    const portions = portionsOf({ count, frameS: seconds / count, youngestS: 0 }, washoutPerS);
    const values = fromPoint(geometry, { ...STILL, washoutPerS }, portions);
    return Math.abs(values[(values.length - 1) / 2 + radiusMm / 0.25] / exact - 1);
  });
  expect(errors[0] / errors[1]).toBeGreaterThan(8);
  expect(errors[0] / errors[1]).toBeLessThan(12);
  expect(errors[2]).toBeLessThan(2e-4);
});

test('the few portions that stand for many frames give the geometric sum of any decay', () => {
  const power = (low, high) => fc.double({ min: low, max: high, noNaN: true }).map((exponent) => 10 ** exponent);
  const property = fc.property(
    power(0, 6),
    power(-3, 3),
    power(-6, 0),
    power(-8, 2),
    (frames, youngestS, washout, decay) => {
      const count = Math.round(frames);
      const frameS = 100 / count;
      const portions = portionsOf({ count, frameS, youngestS }, washout);
      const sumAt = (rate) =>
        portions.reduce((sum, { ageS, share }) => sum + share * Math.exp(-rate * (ageS - youngestS)), 0);
      const geometric = (rate) => Math.expm1(-rate * 100) / Math.expm1(-rate * frameS) / count;
      expect(portions.length).toBeLessThanOrEqual(Math.min(count, 60));
      const error = Math.abs(sumAt(washout + decay) - geometric(washout + decay)) * Math.exp(-decay * youngestS);
      expect(error / geometric(washout)).toBeLessThan(5e-5);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('any grid agrees with a sum over sources and their mirror images; insulated, it keeps its heat', () => {
  const count = fc.oneof(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 30, max: 37 }));
  const side = fc.double({ min: 0.2, max: 1, noNaN: true });
  const grids = fc.record({ resolution: fc.tuple(count, count, count), spacingMm: fc.tuple(side, side, side) });
  const property = fc.property(
    grids,
    fc.boolean(),
    fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
    (geometry, isInsulated, picks) => {
      const { resolution, spacingMm } = geometry;
      const values = new Float64Array(resolution.reduce((a, b) => a * b));
      const sources = picks.map((pick) => pick % values.length);
      for (const source of sources) values[source]++;
      diffuse(values, geometry, { diffusivityMm2PerS: 0.5, washoutPerS: 0, isInsulated }, [{ ageS: 1, share: 1 }]);
      const profiles = sources.map((source) =>
        indicesOf(resolution, source).map((from, axis) => {
          const periods = Array.from({ length: 61 }, (_, period) => 2 * resolution[axis] * (period - 30));
          const images = isInsulated ? periods.flatMap((shift) => [shift + from, shift - 1 - from]) : [from];
          const density = (offset) =>
            (spacingMm[axis] * Math.exp(-0.5 * (offset * spacingMm[axis]) ** 2)) / Math.sqrt(2 * Math.PI);
          return Array.from({ length: resolution[axis] }, (_, to) =>
            images.reduce((sum, image) => sum + density(to - image), 0),
          );
        }),
      );
      const worst = values.reduce((most, value, voxel) => {
        const [i, j, k] = indicesOf(resolution, voxel);
        return Math.max(most, Math.abs(value - profiles.reduce((sum, [x, y, z]) => sum + x[i] * y[j] * z[k], 0)));
      }, 0);
      expect(worst / values.reduce((a, b) => Math.max(a, b))).toBeLessThan(1e-5);
      if (isInsulated) expect(sumOf(values) / sources.length).toBeCloseTo(1, 5);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('no time and no diffusivity leave a map as it is', () => {
  expect([...gaussianKernel(0, 5, false)]).toEqual([1]);
  const values = Float64Array.of(1e-30, 0, 3e-30);
  diffuse(values, { resolution: [1, 3, 1], spacingMm: [1, 1, 1] }, STILL, [{ ageS: 0, share: 1 }]);
  expect([...values.map((value) => value * 1e30)]).toEqual([expect.closeTo(1, 6), 0, expect.closeTo(3, 6)]);
});
