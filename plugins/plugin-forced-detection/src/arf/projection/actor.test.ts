import { conformanceChecks } from '@postern/sdk/testing';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../../../../tests/support/scratch.js';
import { beam, box, simulate, sumOf } from '../../../../../tests/support/simulate.js';
import { cone, head, projection, slicesOf, writeTables } from '../../../../../tests/support/spect.js';

const scratch = scratchFolder();
/** A half below 100 keV and a quarter above, within 0.5 rad. */
const FLAT = writeTables(scratch.path('flat.bin'), [0.05, 0.1, 0.15], (theta, range) =>
  theta < 0.5 ? [0.5, 0.25][range] : 0,
);
const TENTH = writeTables(scratch.path('tenth.bin'), [0.02, 0.15], () => 0.1);
const AT_200 = head({ translationMm: [200, 0, 0] });

function countsOf(slice: Float64Array, columns: number) {
  return [...slice].flatMap((count, at) => (count === 0 ? [] : [[at % columns, Math.floor(at / columns), count]]));
}

test.each([
  // The plane, the energy, and where a line along (10, 2, 1) meets it: y runs right and z up.
  [20, 0.14, [50 + 44, 50 - 23, 2.5]],
  [-20, 0.1, [50 + 36, 50 - 19, 5]],
])(
  'bins a photon where its line meets the plane at %i mm, weighted by its range',
  async (planeMm, energy, expected) => {
    const sources = [beam('gamma', energy, [0, 0.5, 0.5], [10, 2, 1])];
    const result = await simulate(
      { volumes: [AT_200], sources, actors: [projection([FLAT], 100, 1, { planeMm })] },
      10,
    );
    expect(slicesOf(result).map((slice) => countsOf(slice, 100))).toEqual([[expected]]);
    expect(result.balance.killedMeV).toBeCloseTo(10 * energy, 9);
    expect(result.warnings).toEqual([]);
  },
);

test("a point's counts are the table's integral over the solid angle", async () => {
  const sources = [cone(1, 0.14, { type: 'point' })];
  const result = await simulate({ volumes: [AT_200], sources, actors: [projection([FLAT], 8, 50)] }, 40_000);
  const share = (1 - Math.cos(0.5)) / (1 - Math.cos(1));
  const deviation = sumOf(slicesOf(result)[0]) / 0.25 - 40_000 * share;
  expect(Math.abs(deviation)).toBeLessThan(4 * Math.sqrt(40_000 * share * (1 - share)));
});

test('the intrinsic resolution is the FWHM of a Gaussian', async () => {
  const actors = [projection([TENTH], 61, 0.5, { intrinsicFwhmMm: 6 })];
  const [slice] = slicesOf(
    await simulate({ volumes: [AT_200], sources: [beam('gamma', 0.14, [0, 0, 0], [1, 0, 0])], actors }, 20_000),
  );
  // Half of a round Gaussian lies within its half maximum.
  const within = slice.filter((_, at) => 0.5 * Math.hypot((at % 61) - 30, Math.floor(at / 61) - 30) < 3.01);
  expect(sumOf(within) / 2000).toBeCloseTo(0.5, 1.6);
});

test('counts neither electrons nor what comes through a side, and says so', async () => {
  const sources = [beam('e-', 0.14, [0, 0, 0], [1, 0, 0]), beam('gamma', 0.14, [170, 210, 0], [1, -1, 0])];
  const result = await simulate({ volumes: [AT_200], sources, actors: [projection([TENTH], 8, 50)] }, 20);
  expect(sumOf(slicesOf(result)[0])).toBe(0);
  expect(result.balance.killedMeV).toBeCloseTo(20 * 0.14, 6);
  expect(result.warnings).toEqual([expect.stringMatching(/No photon .* came through/)]);
});

test('warns of photons that no table is for', async () => {
  const sources = [0.14, 0.364].map((energy) => cone(0.1, energy, { type: 'point' }));
  const { warnings } = await simulate({ volumes: [AT_200], sources, actors: [projection([FLAT], 8, 50)] }, 2000);
  expect(warnings).toEqual([expect.stringMatching(/50 to 150 keV.* (4[7-9]|5[0-2])[.\d]*% lie outside/)]);
});

test('the primary part falls by the law of Beer and Lambert, and the rest is scatter', async () => {
  const volumes = [AT_200, box('slab', 'G4_WATER', [50, 200, 200], { translationMm: [100, 0, 0] })];
  const actors = [projection([TENTH], 8, 50, { scatter: true })];
  const result = await simulate({ volumes, sources: [beam('gamma', 0.15, [0, 0, 0], [1, 0, 0])], actors }, 40_000);
  const [total, scatter] = ['view', 'view-scatter'].map((name) => sumOf(slicesOf(result, name)[0]) / 4000);
  // NIST gives 0.1505 cm2/g at 150 keV. The standard error is 0.0025.
  expect(Math.abs(total - scatter - Math.exp(-0.1505 * 5))).toBeLessThan(0.008);
  expect(scatter).toBeGreaterThan(0.1);
});

test.each([
  ['no table', [AT_200], projection([], 8, 50), /without ARF tables/],
  ['a missing file', [AT_200], projection(['absent.bin'], 8, 50), /"absent.bin" does not exist/],
  ['no pixel size', [AT_200], projection([TENTH], 8, 50, { pixelWidthMm: undefined }), /lack a setting/],
  ['a round head', [head({ shape: { type: 'sphere', rMaxMm: 9 } })], projection([TENTH], 8, 50), /is no box/],
])('refuses %s', async (_, volumes, actor, cause) => {
  await expect(simulate({ volumes, sources: [beam('gamma', 0.1)], actors: [actor] }, 1)).rejects.toThrow(cause);
});

describe('conformance', () => {
  const checks = conformanceChecks({
    plugins: ['forced-detection'],
    actor: projection([TENTH], 4, 100, { scatter: true, intrinsicFwhmMm: 30 }),
    simulation: {
      world: { sizeMm: [900, 900, 900], material: 'G4_AIR' },
      volumes: [AT_200, box('phantom', 'G4_WATER', [60, 60, 60])],
      sources: [cone(1, 0.14, { type: 'point' })],
    },
    primaries: 300,
    volatileLines: /^study (date|time)/,
  });
  for (const { name, run } of checks) test(name, run);
});
