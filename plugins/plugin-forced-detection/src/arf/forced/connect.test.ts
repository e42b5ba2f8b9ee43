import { conformanceChecks } from '@postern/sdk/testing';
import { describe, expect, test } from 'vitest';
import { voxelPhantom } from '../../../../../tests/support/phantom.js';
import { scratchFolder } from '../../../../../tests/support/scratch.js';
import { box, simulate, sumOf } from '../../../../../tests/support/simulate.js';
import { countsOf, differenceOf, FORCED, isotropic } from '../../../../../tests/support/spect-comparison.js';
import { cone, head, projection, slicesOf, writeTables } from '../../../../../tests/support/spect.js';
import { ROW_EDGES } from '../angles.js';

const scratch = scratchFolder();
const cube = (material: string) => ({
  name: 'phantom',
  shape: voxelPhantom(scratch, { resolution: [4, 4, 4], spacingMm: [30, 30, 30] }, [material], () => 0),
});
const [WATER, VACUUM] = [cube('G4_WATER'), cube('G4_Galactic')];
const WIDE = writeTables(scratch.path('wide.bin'), [0.09, 0.126, 0.15], (theta, range) =>
  Math.max(0, [0.2, 0.8][range] * (1 - theta / 0.6)),
);
/** The first four rows: 8.8 mrad, or 1.8 mm at the head. */
const NARROW = writeTables(scratch.path('narrow.bin'), [0.1, 0.15], (theta) =>
  Math.cos(theta) > ROW_EDGES[4] ? 0.5 : 0,
);
const NARROW_COUNTS = (0.5 * (1 - ROW_EDGES[4])) / 2;
const AT_200 = head({ translationMm: [200, 0, 0] });

test('a response far narrower than a pixel is counted whole, and shared rightly at an edge', async () => {
  const actors = [projection([NARROW], 4, 20), FORCED];
  const sources = [isotropic(0.14, { type: 'point', centreMm: [0, 7, 0] })];
  const [total, ...parts] = slicesOf(await simulate({ volumes: [AT_200, VACUUM], sources, actors }, 200));
  expect(sumOf(total) / (200 * NARROW_COUNTS)).toBeCloseTo(1, 6);
  expect(total[2 + 4] / sumOf(total)).toBeCloseTo(0.5, 2);
  expect(total[2 + 8] / sumOf(total)).toBeCloseTo(0.5, 2);
  // As in GATE: Compton, Rayleigh, fluorescence, primary.
  expect(parts.map(sumOf)).toEqual([0, 0, 0, sumOf(total)]);
});

test('each head sees the primary through its own depth of water as it orbits', async () => {
  const moves = [{ type: 'orbiting', speedRadPerS: Math.PI / 2 }] as const;
  const volumes = [{ ...AT_200, moves, repeaters: [{ type: 'ring', count: 2 }] }, WATER];
  const sources = [isotropic(0.15, { type: 'point', centreMm: [40, 10, 0] })];
  const acquisition = { primariesPerRun: 20, timeSliceNs: 1e9, timeStopNs: 2e9 };
  const actors = [projection([NARROW], 4, 50), FORCED];
  const primaries = slicesOf(await simulate({ volumes, sources, actors, acquisition }, 0)).slice(-4);
  const depthsCm = primaries.map((slice) => -Math.log(sumOf(slice) / (20 * NARROW_COUNTS)) / 0.1505);
  // NIST gives 0.1505 cm2/g. The heads look from +x and +y, and from -x and -y.
  [2, 5, 10, 7].forEach((depthCm, view) => expect(depthsCm[view] / depthCm).toBeCloseTo(1, 2));
});

test('a head behind another is in its shadow', async () => {
  const repeaters = [{ type: 'linear', count: 2, stepMm: [100, 210, 0], centred: false }] as const;
  const counts = async (yMm: number) => {
    const sources = [isotropic(0.14, { type: 'point', centreMm: [0, yMm, 0] })];
    const parts = {
      volumes: [{ ...AT_200, repeaters }, VACUUM],
      sources,
      actors: [projection([NARROW], 4, 100), FORCED],
    };
    return slicesOf(await simulate(parts, 5))
      .slice(0, 2)
      .map((slice) => Math.round(sumOf(slice) / NARROW_COUNTS));
  };
  expect([await counts(100), await counts(300)]).toEqual([
    [5, 0],
    [0, 5],
  ]);
});

test('primary and scatter agree with the analogue run', async () => {
  const heads = head({ translationMm: [230, 0, 0], repeaters: [{ type: 'ring', count: 4 }] });
  const scene = {
    volumes: [heads, WATER],
    sources: [isotropic(0.1405, { type: 'sphere', radiusMm: 20, centreMm: [20, -10, 15] })],
  };
  const analogue = await countsOf({ ...scene, seed: 2 }, { wide: WIDE }, 250_000);
  for (const [index, forced] of (await countsOf(scene, { wide: WIDE }, 5000, [FORCED])).entries()) {
    const { share, error } = differenceOf(forced, analogue[index]);
    expect(error, forced.label).toBeLessThan(forced.label.endsWith('all') ? 0.025 : 0.07);
    expect(Math.abs(share), forced.label).toBeLessThan(4 * error);
  }
});

test('isotropicWoP leaves out the primary alone, and generatePhotons yields to the tables', async () => {
  const run = (options: object) => {
    const actors = [projection([WIDE], 4, 100), { ...FORCED, options: { ...FORCED.options, ...options } }];
    return simulate({ volumes: [AT_200, WATER], sources: [isotropic(0.14, undefined)], actors }, 1000);
  };
  const [both, scatter] = [await run({ generatePhotons: true }), await run({ sourceType: 'isotropicWoP' })];
  expect(both.warnings).toEqual([expect.stringMatching(/generatePhotons has no effect/)]);
  const [[, compton, , , primary], [, comptonAlone, , , none]] = [both, scatter].map((result) =>
    slicesOf(result).map(sumOf),
  );
  expect([primary > 0, none]).toEqual([true, 0]);
  expect(comptonAlone / compton).toBeCloseTo(1, 1);
});

const TABLE = box('table', 'G4_WATER', [10, 100, 100], { translationMm: [100, 0, 0] });

test.each([
  ['no head', { actors: [FORCED] }, /needs one SPECT head/],
  ['disabled projections', { actors: [projection([NARROW], 4, 50, { isEnabled: false }), FORCED] }, /are enabled/],
  ['a second object', { volumes: [AT_200, WATER, TABLE] }, /"table"/],
  [
    'a plane source',
    { actors: [projection([NARROW], 4, 50), { ...FORCED, options: { connectArf: true } }] },
    /for isotropic sources/,
  ],
  ['a beam', { sources: [cone(0.1, 0.14, { type: 'point' })] }, /a part of the sphere/],
  [
    'two forcing actors',
    { actors: [projection([NARROW], 4, 50), FORCED, { ...FORCED, name: 'again' }] },
    /would overwrite/,
  ],
])('refuses %s', async (_, parts, cause) => {
  const sound = {
    volumes: [AT_200, WATER],
    sources: [isotropic(0.14, undefined)],
    actors: [projection([NARROW], 4, 50), FORCED],
  };
  await expect(simulate({ ...sound, ...parts }, 1)).rejects.toThrow(cause);
});

describe('conformance', () => {
  const checks = conformanceChecks({
    plugins: ['forced-detection'],
    actor: { ...FORCED, options: { ...FORCED.options, arfRays: 4 } },
    companions: [projection([NARROW], 4, 50, { intrinsicFwhmMm: 20 })],
    simulation: {
      volumes: [AT_200, WATER],
      sources: [isotropic(0.14, undefined)],
      world: { sizeMm: [900, 900, 900], material: 'G4_AIR' },
    },
    primaries: 100,
    volatileLines: /^study (date|time)/,
  });
  for (const { name, run } of checks) test(name, run);
});
