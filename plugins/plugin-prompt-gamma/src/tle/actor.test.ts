import { beforeAll, describe, expect, test } from 'vitest';
import { voxelPhantom } from '../../../../tests/support/phantom.js';
import { HADRONIC, multiplicitySpy, projectionsOf, yieldActor } from '../../../../tests/support/prompt-gammas.js';
import { scratchFolder } from '../../../../tests/support/scratch.js';
import { beam, box, simulate, sumOf } from '../../../../tests/support/simulate.js';
import { CHI_SQUARE_LIMIT, chiSquareDeviate } from '../../../../tests/support/statistics.js';

const scratch = scratchFolder();
/** Electrons make no prompt gammas. */
const physics = { ...HADRONIC, regions: { world: { electronCutMm: 1000 } } };

describe('in layers of PMMA, lung and bone', () => {
  const PROTONS = 50_000;
  const { spy, varianceFactor } = multiplicitySpy();
  let run;
  beforeAll(async () => {
    const materials = ['G4_PLEXIGLASS', 'G4_LUNG_ICRP', 'G4_BONE_COMPACT_ICRU'];
    const shape = voxelPhantom(
      scratch,
      { resolution: [1, 1, 9], spacingMm: [60, 60, 3] },
      materials,
      (_i, _j, k) => k % 3,
    );
    // The grid's faces are not the image's.
    const options = { resolution: [1, 1, 14], timeBins: 100, timeMaxNs: 1 };
    const onProtons = { ...yieldActor('Analog', { ...options, counts: true }), name: 'filtered', save: 'filtered.mhd' };
    const actors = [
      yieldActor('TLE', { ...options, modelReactions: 300_000 }),
      yieldActor('Analog', options),
      { ...onProtons, filters: [{ type: 'particleFilter', options: { particles: ['proton'] } }] },
    ];
    run = await simulate(
      { volumes: [{ name: 'phantom', shape }], physics, sources: [beam('proton', 60, [0, 0, -30])], actors },
      PROTONS,
      [spy],
    );
  }, 120_000);

  test.each(['', '-tof'])('the estimator%s agrees with the photons that are made', (suffix) => {
    const [tle, analogue] = ['TLE', 'Analog'].map((name) =>
      projectionsOf(run, name + suffix, PROTONS / varianceFactor()),
    );
    expect(Math.abs(analogue.sum - tle.sum)).toBeLessThan(3.5 * Math.sqrt(tle.sum));
    expect(chiSquareDeviate(analogue.byVoxel, tle.byVoxel)).toBeLessThan(CHI_SQUARE_LIMIT);
    expect(chiSquareDeviate(analogue.byBin, tle.byBin)).toBeLessThan(CHI_SQUARE_LIMIT);
  });

  test('times begin when the beam arrives, and each voxel has as many as it has photons', () => {
    const [energies, times] = ['TLE', 'TLE-tof'].map((stem) => projectionsOf(run, stem));
    // 16.5 mm at 0.3413 c take 0.161 ns.
    expect(times.byBin.findIndex((value) => value > 0)).toBe(16);
    expect(times.byVoxel.slice(0, 10)).toEqual(energies.byVoxel.slice(0, 10).map((value) => expect.closeTo(value, 6)));
    expect(Number(/TotalSum = (.*)/.exec(run.texts['TLE.mhd'])![1]) / energies.sum).toBeCloseTo(1, 6);
  });

  test('the analogue actor’s filters see the proton, and it can write counts', () => {
    expect(projectionsOf(run, 'filtered').sum).toBe(Math.round(projectionsOf(run, 'Analog', PROTONS).sum));
  });
});

// EXFOR O0550, O0025 and C0223.
test.each([
  ['4.44 MeV from carbon', 'G4_C', 2 / 12.011, 19.4, [4.2, 4.64], 127],
  ['6.13 MeV from oxygen', 'G4_WATER', 1 / 18.015, 18.3, [6, 6.24], 75.8],
  ['4.44 MeV from oxygen', 'G4_WATER', 1 / 18.015, 146, [4.2, 4.64], 8.3],
])(
  'a thin target gives %s within 30 per cent (%s)',
  async (_, material, molePerCm3, energyMeV, [low, high], millibarn) => {
    const actors = [yieldActor('TLE', { timeBins: 0, modelReactions: 50_000 })];
    const run = await simulate(
      { volumes: [box('phantom', material, [9, 9, 0.01])], physics, sources: [beam('proton', energyMeV)], actors },
      5,
    );
    const photons = sumOf(projectionsOf(run, 'TLE').byBin.slice(Math.round(low * 25), Math.round(high * 25)));
    expect(Math.abs(photons / (0.01 * molePerCm3 * 6.022e-5 * millibarn) - 1)).toBeLessThan(0.3);
  },
);

test('enableOutputMatch takes the material at a voxel’s centre, and late photons get a warning', async () => {
  const shape = voxelPhantom(
    scratch,
    { resolution: [3, 1, 2], spacingMm: [5, 5, 1] },
    ['G4_WATER', 'G4_lH2'],
    (i, _j, k) => Number(i === 1 && k === 0),
  );
  const actors = [yieldActor('TLE', { resolution: [1, 1, 2], outputMatch: true, modelReactions: 1000, timeMaxNs: 1 })];
  const run = await simulate(
    { volumes: [{ name: 'phantom', shape }], physics, sources: [beam('proton', 100, [5, 0, -500])], actors },
    5,
  );
  expect(projectionsOf(run, 'TLE').byVoxel.map(Math.sign)).toEqual([0, 1]);
  expect(run.warnings.join()).toMatch(/100% of the photons come after 1 ns/);
});

test.each([
  [{ physics: { list: 'emstandard' } }, {}, /no nuclear reactions/],
  [{}, { save: 'yields.nii' }, /cannot be saved as ".nii"/],
  [{}, { options: { outputMatch: true } }, /"phantom" is none/],
  [{}, { options: { gammaMinMeV: 11 } }, /from 11 to 10 MeV/],
])('what cannot work is refused: %j %j', async (parts, entry, message) => {
  const base = { volumes: [box('phantom', 'G4_WATER', [9, 9, 9])], physics, sources: [beam('proton', 50)] };
  await expect(simulate({ ...base, ...parts, actors: [{ ...yieldActor('TLE'), ...entry }] }, 1)).rejects.toThrow(
    message,
  );
});
