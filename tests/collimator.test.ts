import { nistMaterial, photonAttenuationPerMm } from '@postern/materials';
import { expect, test } from 'vitest';
import { collimator } from './support/copies.js';
import { beam, box, simulate } from './support/simulate.js';

/** 54,000 holes. */
const [COLUMNS, ROWS] = [150, 180];
const leadPerMm = (energyMeV) => photonAttenuationPerMm(nistMaterial('G4_Pb'), energyMeV).total;

/** The share of a broad source's photons that come through unscattered, less `expected`, in standard deviations. */
async function deviateOf(volumes, energyMeV, direction, primaries, expected) {
  const position = { type: 'rectangle', halfSizeMm: [200, 140], centreMm: [0, 0, -30] };
  let count = 0;
  const counter = {
    attachTo: 'crystal',
    create: () => ({
      needs: 'steps',
      steps(steps) {
        while (steps.next()) if (steps.parentId === 0 && !steps.isScattered) count++;
      },
    }),
  };
  const crystal = box('crystal', 'G4_Galactic', [600, 600, 1], { translationMm: [0, 0, 30] });
  const sources = [{ ...beam('gamma', energyMeV), position, direction }];
  const { warnings } = await simulate({ volumes: [...volumes, crystal], sources }, primaries, [counter]);
  expect(warnings).toEqual([]);
  return (count - primaries * expected) / Math.sqrt(primaries * expected * (1 - expected));
}

test('a parallel beam passes the holes whole, and the septa by Beer and Lambert', async () => {
  const { volumes, openShare } = collimator(COLUMNS, ROWS, 5);
  const expected = openShare + (1 - openShare) * Math.exp(-5 * leadPerMm(0.5));
  expect(Math.abs(await deviateOf(volumes, 0.5, { type: 'fixed', vector: [0, 0, 1] }, 100_000, expected))).toBeLessThan(
    3.5,
  );
});

// The overlap of a hole's two ends, integrated over their offset, is its area squared. So a hole accepts the solid angle
// area / length^2, at small angles. Penetration of its rims shortens it by 2 / mu.
test('the geometric efficiency is that of the solid angle of a hole', async () => {
  const { volumes, holeMm2, openShare } = collimator(COLUMNS, ROWS, 35);
  const [energyMeV, coneRad] = [0.02, 0.055];
  const acceptedSr = (openShare * holeMm2) / (35 - 2 / leadPerMm(energyMeV)) ** 2;
  const expected = acceptedSr / (2 * Math.PI * (1 - Math.cos(coneRad)));
  const cone = { type: 'iso', minThetaRad: Math.PI - coneRad };
  expect(Math.abs(await deviateOf(volumes, energyMeV, cone, 200_000, expected))).toBeLessThan(3.5);
});
