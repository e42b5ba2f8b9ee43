import { conformanceChecks } from '@postern/sdk/testing';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../../../../tests/support/scratch.js';
import { beam, box, simulate, type Simulated } from '../../../../../tests/support/simulate.js';
import { collimatorAndCrystal, cone, head, HOLES, PATCH, store } from '../../../../../tests/support/spect.js';
import { cellOf, rowOf } from '../angles.js';
import { readResponseTables } from '../table-file.js';
import { bandsOf, chancesOf, SUMS_PER_TABLE, sumsAt } from './estimate.js';
import { chanceInWindow } from './pulse-height.js';

const scratch = scratchFolder();

function tableActor(incidentEdgesMeV: number[], more: object = {}) {
  const options = { crystal: 'crystal', incidentEdgesMeV, thresholdMeV: 0.001, upholdMeV: 1, ...more };
  return { type: 'ARFTableActor', name: 'tables', attachTo: 'SPECThead', save: 'arf.bin', options };
}

function tablesOf({ binaries }: Simulated) {
  return readResponseTables(store(scratch.path('arf.bin'), binaries['arf.bin']));
}

function summaryOf({ texts }: Simulated) {
  return texts['arf-summary.txt']
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split(' ').map(Number));
}

function directionAt(thetaRad: number, phiRad: number): [number, number, number] {
  return [Math.cos(thetaRad), Math.sin(thetaRad) * Math.sin(phiRad), Math.sin(thetaRad) * Math.cos(phiRad)];
}

const crystal = (thicknessMm: number) =>
  box('crystal', 'G4_SODIUM_IODIDE', [thicknessMm, 400, 400], { mother: 'SPECThead' });

test('a window of one FWHM takes 76.1% of a peak, at any energy', () => {
  const window = (peak: number, fwhm: number) => ({
    lowMeV: peak - fwhm / 2,
    highMeV: peak + fwhm / 2,
    resolution: 0.1,
    referenceMeV: 0.14,
  });
  // erf(sqrt(ln 2))
  expect(chanceInWindow(window(0.14, 0.014), 0.14)).toBeCloseTo(0.760968, 5);
  expect(chanceInWindow(window(0.56, 0.028), 0.56)).toBeCloseTo(0.760968, 5);
  expect(chanceInWindow({ ...window(0.14, 0.28), lowMeV: 0 }, 0)).toBe(0);
});

test("a bare crystal's tables follow its attenuation along the slant, for each range", async () => {
  const sources = [0.1, 0.2].map((energy) => cone(1.1, energy, PATCH));
  const actors = [tableActor([0.05, 0.1, 0.2], { maxAngleRad: 1 })];
  const result = await simulate({ volumes: [head(), crystal(2)], sources, actors }, 120_000);
  const tables = tablesOf(result);
  // XCOM without coherent scattering, in cm2/g, times 3.667 g/cm3 and 0.2 cm. Coherent scattering lengthens the path a little.
  for (const [range, depth] of [1.576 * 0.7334, 0.302 * 0.7334].entries()) {
    for (const [from, to] of [
      [0.1, 0.6],
      [0.8, 1],
    ]) {
      const angles = Array.from({ length: 400 }, (_, at) =>
        Math.acos(Math.cos(from) + ((at + 0.5) / 400) * (Math.cos(to) - Math.cos(from))),
      );
      const mean = (of: (theta: number) => number) => angles.reduce((sum, theta) => sum + of(theta), 0) / angles.length;
      const chance = mean((theta) => tables[range].chances[cellOf(...directionAt(theta, 1))]);
      expect(Math.abs(chance - mean((theta) => 1 - Math.exp(-depth / Math.cos(theta))))).toBeLessThan(0.013);
    }
    expect(tables[range].chances[cellOf(...directionAt(1.05, 1))]).toBe(0);
  }
});

test('an opaque collimator has the geometric efficiency, and passes its open share head-on', async () => {
  // At 20 keV the free path is 0.01 mm in lead and 0.13 mm in the crystal.
  const actors = [tableActor([0.01, 0.02], { maxAngleRad: 0.052 })];
  const volumes = [head(), ...collimatorAndCrystal()];
  const result = await simulate({ volumes, sources: [cone(0.055, 0.02, PATCH)], actors }, 200_000);
  const [holeMm2, cellMm2] = [HOLES.acrossMm, HOLES.pitchMm].map((acrossMm) => (Math.sqrt(3) / 2) * acrossMm ** 2);
  const [[, , , sensitivity, error]] = summaryOf(result);
  expect(error / sensitivity).toBeLessThan(0.006);
  expect(Math.abs(sensitivity - holeMm2 ** 2 / (4 * Math.PI * HOLES.lengthMm ** 2 * cellMm2))).toBeLessThan(3 * error);
  // Two holes that are shifted by s overlap by A - s P / pi on average, for a perimeter P. In the first row, s averages 0.103 mm.
  const overlapMm2 = holeMm2 - (0.103 * 2 * Math.sqrt(3) * HOLES.acrossMm) / Math.PI;
  expect(Math.abs(tablesOf(result)[0].chances[0] - overlapMm2 / cellMm2)).toBeLessThan(0.04);
  expect(result.warnings).toEqual([]);
});

test('pooling keeps a star that stands out, and levels what is noise', () => {
  const sums = new Float64Array(SUMS_PER_TABLE);
  for (let step = 0; step < 9000; step++) {
    const phiRad = ((step + 0.5) / 9000) * (Math.PI / 2);
    for (const [theta, isCounted] of [
      [0.05, step % 7 === 0],
      [0.3, Math.abs(phiRad - Math.PI / 6) < 0.05],
    ] as const) {
      const [x, y, z] = directionAt(theta, phiRad);
      [1, 1, Number(isCounted)].forEach((value, sum) => (sums[sumsAt(rowOf(x), y, z) + sum] += value));
    }
  }
  const chances = chancesOf(sums, bandsOf(sums, 2048));
  const around = (theta: number) => [0.1, Math.PI / 6, 1.4].map((phi) => chances[cellOf(...directionAt(theta, phi))]);
  expect(around(0.3)).toEqual([0, 1, 0]);
  expect(around(0.05)).toEqual(Array(3).fill(1286 / 9000));
});

const NARROW = { maxAngleRad: 0.1 };

test.each([
  [
    'a fixed beam',
    beam('gamma', 0.14, [-100, 0, 0], [1, 0, 0]),
    NARROW,
    /No source sends photons of 100 to 150 keV at 0.0448 deg/,
  ],
  ['a cone that is too narrow', cone(0.1, 0.14, PATCH), {}, /at 6.74 degrees.* reach 78.5 degrees/],
  [
    'a cone along z',
    { ...cone(0.2, 0.14, PATCH), direction: { type: 'iso', maxThetaRad: 0.2 } },
    NARROW,
    /No source sends/,
  ],
  ['another energy', cone(0.2, 0.16, PATCH), NARROW, /No source emits photons of 100 to 150 keV/],
  ['a crystal elsewhere', cone(0.2, 0.14, PATCH), { crystal: 'world' }, /holds no volume "world"/],
  ['falling edges', cone(0.2, 0.14, PATCH), { incidentEdgesMeV: [0.2, 0.1] }, /100 keV follows one at 200/],
  ['an empty window', cone(0.2, 0.14, PATCH), { thresholdMeV: 126 }, /begins at 126000 keV/],
])('refuses %s before the run', async (_, source, options, cause) => {
  const parts = { volumes: [head(), crystal(5)], sources: [source], actors: [tableActor([0.1, 0.15], options)] };
  await expect(simulate(parts, 1)).rejects.toThrow(cause);
});

test.each([
  [
    'a far source whose wide angles miss the head',
    cone(0.6, 0.14, { type: 'point', centreMm: [-900, 0, 0] }),
    /from 1[3-9].* to 28.* degrees/,
  ],
  ['a source inside the head', cone(0.6, 0.14, { type: 'point' }), /No photon of 100 to 150 keV came in through/],
  ['pairs of photons', { ...cone(0.6, 0.14, PATCH), particlesPerEvent: 2 }, /two particles came into the head/],
])('warns of %s', async (_, source, warning) => {
  const parts = {
    volumes: [head(), crystal(5)],
    sources: [source],
    actors: [tableActor([0.1, 0.15], { maxAngleRad: 0.5 })],
  };
  expect((await simulate(parts, 5000)).warnings.join('\n')).toMatch(warning);
});

describe('conformance', () => {
  const checks = conformanceChecks({
    plugins: ['forced-detection'],
    actor: tableActor([0.1, 0.15], { maxAngleRad: 0.05, thresholdMeV: 0.126, resolution: 0.1 }),
    simulation: {
      world: { sizeMm: [900, 900, 900], material: 'G4_AIR' },
      volumes: [head(), crystal(5)],
      sources: [cone(0.05, 0.14, PATCH)],
    },
    primaries: 200,
  });
  for (const { name, run } of checks) test(name, run);
});
