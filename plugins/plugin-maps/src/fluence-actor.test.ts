import { expect, test } from 'vitest';
import { binomialDeviate, WATER_PER_MM, weighing } from '../../../tests/support/counting.js';
import { voxelPhantom } from '../../../tests/support/phantom.js';
import { scratchFolder } from '../../../tests/support/scratch.js';
import { beam, box, simulate, sumOf } from '../../../tests/support/simulate.js';
import { runSnippet } from '../../../tests/support/snippet.js';

const scratch = scratchFolder();
const GUIDE = `
  /gate/actor/addActor FluenceActor      Detector
  /gate/actor/Detector/save              output/detector.mhd
  /gate/actor/Detector/attachTo          DetectorPlane
  /gate/actor/Detector/stepHitType       pre
  /gate/actor/Detector/setSize           10 410 410 mm
  /gate/actor/Detector/setResolution     1 256 256
  /gate/actor/Detector/enableScatter     true`;
const DETECTOR = box('DetectorPlane', 'G4_Galactic', [10, 410, 410], { translationMm: [210, 0, 0] });
const FOIL = box('plane', 'G4_Galactic', [100, 100, 1e-6], { translationMm: [0, 0, 536] });

const fluence = (options, rest = {}) => ({
  type: 'FluenceActor',
  name: 'f',
  attachTo: 'plane',
  save: 'f.mhd',
  options,
  ...rest,
});
const totalsOf = ({ images }) =>
  Object.fromEntries(Object.entries(images).map(([path, { values }]) => [path, sumOf(values)]));
const count = (options, parts, primaries, spies = []) =>
  simulate({ volumes: [FOIL], sources: [beam('gamma', 1)], actors: [fluence(options)], ...parts }, primaries, spies);

test("with the guide's commands, all less the scatter follows Beer and Lambert, in the beam's pixel alone", async () => {
  const volumes = [DETECTOR, box('slab', 'G4_WATER', [100, 100, 100])];
  const { images } = await runSnippet(
    GUIDE,
    { volumes, sources: [beam('gamma', 1, [-200, 10, -20], [1, 0, 0])] },
    10_000,
  );
  const [all, scatter] = ['detector', 'detector-scatter'].map((name) => images[`output/${name}.mhd`].values);
  const primary = all.map((value, pixel) => value - scatter[pixel]);
  const [column, row] = [10, -20].map((placeMm) => Math.floor(((placeMm + 205) * 256) / 410));
  expect(primary[column + 256 * row]).toBe(sumOf(primary));
  expect(binomialDeviate(sumOf(primary), 10_000, Math.exp(-100 * WATER_PER_MM))).toBeLessThan(3);
  expect(sumOf(scatter)).toBeGreaterThan(1000);
});

test("a cube's face takes a sixth of a point source at its centre", async () => {
  const sources = [{ ...beam('gamma', 1, [0, 0, 0]), direction: { type: 'iso' } }];
  const totals = totalsOf(await runSnippet(GUIDE, { volumes: [DETECTOR], sources }, 30_000));
  expect(binomialDeviate(totals['output/detector.mhd'], 30_000, 1 / 6)).toBeLessThan(3);
  expect(totals['output/detector-scatter.mhd']).toBe(0);
});

test('a photon that Rayleigh scattering has only turned is scatter', async () => {
  const volumes = [{ ...FOIL, translationMm: [0, 0, 1] }, box('lead', 'G4_Pb', [9, 9, 0.05])];
  const filters = [{ type: 'energyFilter', options: { minMeV: 0.05999 } }];
  const parts = { volumes, sources: [beam('gamma', 0.06)], actors: [fluence({ scatter: true }, { filters })] };
  const totals = totalsOf(await count({}, parts, 20_000));
  // NIST has 5.021 cm2/g, of which 0.49 are coherent.
  const unscattered = Math.exp(-5.021 * 11.35 * 0.005);
  expect(binomialDeviate(totals['f.mhd'] - totals['f-scatter.mhd'], 20_000, unscattered)).toBeLessThan(3);
  expect(totals['f-scatter.mhd']).toBeGreaterThan(200);
});

test.each([
  ['G4_Galactic', 0],
  ['G4_AIR', 10],
])('a proton that came through %s counts as scatter only if it lost energy', async (material, scattered) => {
  const parts = { world: { sizeMm: [2000, 2000, 2000], material }, sources: [beam('proton', 20, [0, 0, 500])] };
  expect(totalsOf(await count({ scatter: true }, parts, 10))).toEqual({ 'f.mhd': 10, 'f-scatter.mhd': scattered });
});

test('a particle counts once however many steps it takes, and not where it is born', async () => {
  const volumes = [box('plane', 'G4_WATER', [99, 99, 99])];
  const sources = (z) => [beam('proton', 50, [0, 0, z])];
  expect(totalsOf(await count({ resolution: [1, 1, 9] }, { volumes, sources: sources(-99) }, 10))['f.mhd']).toBe(10);
  expect(totalsOf(await count({}, { volumes, sources: sources(0) }, 10))['f.mhd']).toBe(0);
});

test('in an image, each voxel counts what enters it', async () => {
  const shape = voxelPhantom(scratch, { resolution: [1, 1, 4], spacingMm: [0.01, 0.01, 30] }, ['G4_WATER'], () => 0);
  const { images } = await count(
    { resolution: [1, 1, 4], scatter: true },
    { volumes: [{ name: 'plane', shape }] },
    5000,
  );
  const values = images['f.mhd'].values.map((all, voxel) => all - images['f-scatter.mhd'].values[voxel]);
  expect(values[0]).toBe(5000);
  for (const k of [1, 2, 3]) expect(binomialDeviate(values[k], 5000, Math.exp(-30 * k * WATER_PER_MM))).toBeLessThan(3);
});

test('the response multiplies the weight, but not the hits', async () => {
  const options = { response: scratch.write('response.txt', '0 0\n4 10\n'), hits: true, squares: true };
  const totals = totalsOf(await count(options, {}, 10, weighing(2)));
  expect(totals).toEqual({ 'f.mhd': 50, 'f-Squared.mhd': 250, 'f-NbOfHits.mhd': 20 });
  expect(totalsOf(await count({ ...options, ignoreWeight: true }, {}, 10, weighing(2)))['f.mhd']).toBe(25);
  const { warnings } = await count(options, { sources: [beam('gamma', 5)] }, 10);
  expect(warnings.join()).toMatch(/10 particles lay outside .*response.txt and scored 0/);
});

test("the uncertainty of a count is the binomial's", async () => {
  const source = { ...beam('gamma', 1), position: { type: 'disc', radiusMm: 100, centreMm: [0, 0, 0] } };
  const totals = totalsOf(await count({ uncertainty: true }, { sources: [source] }, 1000));
  expect(totals['f-Uncertainty.mhd']).toBeCloseTo(Math.sqrt((1000 / totals['f.mhd'] - 1) / 999), 12);
});

test.each([
  [false, 6, [expect.stringContaining('runs add up')]],
  [true, 3, []],
])(
  "a name takes the run's number; with a reset (%s) each file holds its run alone",
  async (resetAtEachRun, second, warnings) => {
    const actors = [fluence({ hits: true }, { save: 'f%03d.mhd', resetAtEachRun })];
    const result = await count({}, { actors, acquisition: { primariesPerRun: 3, timeStopNs: 2, timeSliceNs: 1 } }, 0);
    const expected = { 'f000.mhd': 3, 'f000-NbOfHits.mhd': 3, 'f001.mhd': second, 'f001-NbOfHits.mhd': second };
    expect([totalsOf(result), result.warnings]).toEqual([expected, warnings]);
  },
);

test.each([
  ['scatterOrderFilename order%d_%d.mhd', /needs a ScatterOrderTrackInformationActor/],
  ['separateProcessFilename process', /needs a ScatterOrderTrackInformationActor/],
  ['save a%s.mhd', /cannot take the run's number/],
  ['responseDetectorFilename absent.txt', /absent.txt/],
])('%s is refused', async (line, cause) => {
  const scene = { volumes: [DETECTOR], sources: [beam('gamma', 1)] };
  await expect(runSnippet(`${GUIDE}\n/gate/actor/Detector/${line}`, scene, 1)).rejects.toThrow(cause);
});
