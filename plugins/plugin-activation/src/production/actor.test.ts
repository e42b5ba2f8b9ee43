import { join } from 'node:path';
import { readImage } from '@postern/formats';
import { conformanceChecks } from '@postern/sdk/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { postern, ROOT } from '../../../../tests/support/command.js';
import { voxelPhantom } from '../../../../tests/support/phantom.js';
import { scratchFolder } from '../../../../tests/support/scratch.js';
import { beam, box, simulate, sumOf } from '../../../../tests/support/simulate.js';
import { binIntegrals } from '../../../../tests/support/statistics.js';
import { ExcitationFunction } from './excitation-function.js';

const scratch = scratchFolder();
const physics = { list: 'QGSP_BIC_EMY' };
const actor = (options = {}) => ({
  type: 'CrossSectionProductionActor',
  name: 'beta',
  attachTo: 'target',
  save: 'beta.mhd',
  options: { oxygen15: true, ...options },
});
/** Atoms per mm3, times a millibarn in mm2. */
const [IN_GRAPHITE, IN_WATER] = [2.21 / 12.011, 1 / 18.015].map((molePerCm3) => molePerCm3 * 6.02214e20 * 1e-25);

describe('thin targets', () => {
  // EXFOR C0058, E2449 and C0223: MeV and millibarn.
  // prettier-ignore
  const MEASURED = [
    ['C11', 0, [[32.5, 72.5], [47.5, 79.8], [50.7, 85.2], [59.4, 71.2], [59.5, 80.3], [69.6, 71.9], [69.7, 75.6], [79.2, 72.6],
      [88.2, 67.2], [98.5, 62.7], [119.4, 56.4], [138.3, 52.5], [149.2, 50.6], [158.6, 47.8]]],
    ['O15', 1, [[20.7, 27.9], [31.6, 77.5], [39.8, 74.3], [46.8, 75.6], [53.1, 72.1], [58.8, 72.1], [69.1, 67.9], [146, 52]]],
    ['C11', 1, [[31.6, 3.6], [39.8, 14.1], [53.1, 18.1], [58.8, 17.3], [69.1, 18.1], [146, 12.7]]],
  ] as const;
  const THICKNESS_MM = 0.01;

  // Each beam has a voxel to itself.
  test.each(MEASURED)(
    'give the measured yield of %s from target %d within 15 per cent',
    async (isotope, target, points) => {
      const sources = points.map(([energyMeV], at) => ({
        ...beam('proton', energyMeV, [10 * (at + 0.5 - points.length / 2), 0, -1]),
        name: `beam${at}`,
      }));
      const volumes = [box('target', ['G4_GRAPHITE', 'G4_WATER'][target], [10 * points.length, 10, THICKNESS_MM])];
      const protons = points.map(() => 0);
      const count = () => ({
        beginTrack: ({ trackId, x }) => void (trackId === 1 && protons[Math.floor(x / 10 + points.length / 2)]++),
      });
      const actors = [actor({ resolution: [points.length, 1, 1] })];
      const { images } = await simulate({ volumes, physics, sources, actors }, 1000, [{ create: count }]);
      points.forEach(([energyMeV, millibarn], at) => {
        const expected = protons[at] * THICKNESS_MM * [IN_GRAPHITE, IN_WATER][target] * millibarn;
        expect(Math.abs(images[`beta-${isotope}.mhd`].values[at] / expected - 1), `${energyMeV} MeV`).toBeLessThan(
          0.15,
        );
      });
      if (target === 0) expect(sumOf(images['beta-O15.mhd'].values)).toBe(0);
    },
  );
});

test('each voxel of an image has its own material, and weights count', async () => {
  const shape = voxelPhantom(
    scratch,
    { resolution: [1, 1, 2], spacingMm: [10, 10, 0.1] },
    ['G4_WATER', 'G4_GRAPHITE'],
    (_i, _j, k) => k,
  );
  const triple = () => ({ steer: { trackStart: (track, control) => track.trackId === 1 && control.setWeight(3) } });
  const parts = { volumes: [{ name: 'target', shape }], physics, sources: [beam('proton', 100)] };
  const { images } = await simulate({ ...parts, actors: [actor({ resolution: [1, 1, 2] })] }, 100, [
    { create: triple },
  ]);
  const [carbon, oxygen] = ['C11', 'O15'].map((isotope) => images[`beta-${isotope}.mhd`].values);
  expect(carbon[0] / (30 * IN_WATER * 16.3)).toBeCloseTo(1, 1.7);
  expect(carbon[1] / (30 * IN_GRAPHITE * 62.9)).toBeCloseTo(1, 1.7);
  expect([oxygen[0] / (30 * IN_WATER * 55.3), oxygen[1]]).toEqual([expect.closeTo(1, 1.7), 0]);
});

test('a thick target makes about as many nuclei as the nuclear model does, whatever the grid', async () => {
  let made = 0;
  const count = () => ({
    beginTrack: ({ particle, creatorProcess }) =>
      void (particle === 1000060110 && creatorProcess === 'protonInelastic' && made++),
  });
  const parts = { volumes: [box('target', 'G4_PLEXIGLASS', [100, 100, 100])], physics, sources: [beam('proton', 100)] };
  const coarse = await simulate({ ...parts, actors: [actor()] }, 20_000, [{ create: count }]);
  const fine = await simulate({ ...parts, actors: [actor({ resolution: [1, 1, 200] })] }, 2000);
  const perProton = sumOf(coarse.images['beta-C11.mhd'].values) / 20_000;
  expect(Math.abs(made / 20_000 / perProton - 1)).toBeLessThan(0.2);
  expect(Math.abs(sumOf(fine.images['beta-C11.mhd'].values) / 2000 / perProton - 1)).toBeLessThan(0.02);
});

test('a beam above the cross sections, and no isotope, are refused before the run', async () => {
  const run = (energyMeV, options = {}) =>
    simulate(
      {
        volumes: [box('target', 'G4_WATER', [9, 9, 9])],
        physics,
        sources: [beam('proton', energyMeV)],
        actors: [actor(options)],
      },
      1,
    );
  await expect(run(300)).rejects.toMatchObject({
    message: expect.stringMatching(/300 MeV.*270 MeV/),
    pointer: '/actors/0',
  });
  await expect(run(100, { carbon11: false, oxygen15: false })).rejects.toThrow(/no isotope/);
  expect(sumOf((await run(250)).images['beta-O15.mhd'].values)).toBeGreaterThan(0);
});

test('the mean of a cross section over any span is its integral', () => {
  const tent = new ExcitationFunction([
    [10, 0],
    [20, 30],
    [50, 15],
  ]);
  const at = (energyMeV) => Math.max(0, Math.min(3 * (energyMeV - 10), Math.max(15, 40 - energyMeV / 2)));
  const energy = fc.double({ min: 0, max: 70, noNaN: true });
  fc.assert(
    fc.property(energy, energy, (a, b) => {
      const [low, high] = [Math.min(a, b), Math.max(a, b)];
      const mean = high - low < 1e-9 ? at(low) : binIntegrals([low, high], at, 2000)[0] / (high - low);
      expect(tent.meanMillibarn(low, high)).toBeCloseTo(mean, 3);
    }),
    { seed: 1 },
  );
});

describe('conformance', () => {
  const subject = { ...actor({ resolution: [2, 2, 5], uncertainty: true }), attachTo: 'phantom' };
  const simulation = { physics, sources: [beam('proton', 50, [0, 0, -50])] };
  for (const { name, run } of conformanceChecks({ plugins: ['activation'], simulation, actor: subject, primaries: 30 }))
    test(name, run);
});

test('in the example, activity ends a few millimetres before the dose does', () => {
  const settings = ['--primaries', '2000', '--threads', '1', '--quiet'];
  const { status, stderr } = postern(scratch.path(''), 'run', join(ROOT, 'examples/activation/main.mac'), ...settings);
  expect([status, stderr]).toEqual([0, '']);
  const [doseMm, carbonMm, oxygenMm] = ['dose-Edep', 'beta-C11', 'beta-O15'].map((name) => {
    const { values } = readImage(scratch.path(`output/${name}.mhd`));
    return values.findLastIndex((value) => value > Math.max(...values) / 2);
  });
  // Protons near the thresholds, of 22 MeV, have 4.4 mm to go in PMMA.
  for (const endMm of [carbonMm, oxygenMm]) expect(doseMm - endMm).toSatisfy((gapMm) => gapMm >= 3 && gapMm <= 7);
});
