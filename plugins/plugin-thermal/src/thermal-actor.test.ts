import { conformanceChecks } from '@postern/sdk/testing';
import { describe, expect, test } from 'vitest';
import { laser, turbid, withOptics } from '../../../tests/support/optics.js';
import { scratchFolder } from '../../../tests/support/scratch.js';
import { beam, box, simulate, sumOf } from '../../../tests/support/simulate.js';
import { readSnippet } from '../../../tests/support/snippet.js';

const scratch = scratchFolder();
const PHOTONS = 100;
const PEAK = (31 ** 3 - 1) / 2;

/** Every photon of 2 eV is absorbed where it starts, in the middle voxel, over 10 s. */
const POINT = {
  ...withOptics(scratch, { G4_WATER: { RINDEX: 1, ABSLENGTH: 1e-6, NANOABSLENGTH: 1e-6 } }),
  volumes: [box('tissue', 'G4_WATER', [31, 31, 31])],
  sources: [laser([0, 0, 0])],
  acquisition: { primaries: PHOTONS, timeStartNs: 5e9, timeStopNs: 15e9 },
};

const GUIDE = {
  setThermalDiffusivity: '0.32 mm2/s',
  setBloodDensity: '1.06E-6',
  setBloodHeatCapacity: '3.6E6',
  setTissueDensity: '1.04E-6',
  setTissueHeatCapacity: '3.65E6',
  setBloodPerfusionRate: '0.04',
  setNumberOfTimeFrames: '5',
  setDiffusionTime: '5 s',
};
const WASHOUT_PER_S = (0.04 * 1.06 * 3.6) / (1.04 * 3.65);

async function run(changes = {}, scene = {}, spies = []) {
  const commands = { save: 'a.mhd', attachTo: 'tissue', setVoxelSize: '1 1 1 mm', ...GUIDE, ...changes };
  const lines = Object.entries(commands).flatMap(([name, value]) =>
    value ? [`/gate/actor/heat/${name} ${value}`] : [],
  );
  const { actors } = await readSnippet(['/gate/actor/addActor ThermalActor heat', ...lines].join('\n'));
  const result = await simulate({ ...POINT, ...scene, actors }, PHOTONS, spies);
  return { ...result, map: (name) => result.images[`a-${name}.mhd`].values };
}

/** The mean over the frames of what is left of each, whose ages are 0, 2, 4, 6 and 8 s and then `laterS` more. */
function overFrames(laterS, ofAge) {
  return sumOf([0, 2, 4, 6, 8].map((ageS) => ofAge(ageS + laterS) * Math.exp(-WASHOUT_PER_S * (ageS + laterS)))) / 5;
}

test("GATE's two files hold the frames' energy in eV, times the scale, less what blood has carried off", async () => {
  const { images, map, warnings } = await run({ setSimulationScale: '1e10' });
  expect([Object.keys(images), warnings]).toEqual([['a-AbsorptionMap.mhd', 'a-HeatDiffusionMap.mhd'], []]);
  expect(sumOf(map('AbsorptionMap')) / (2e12 * overFrames(0, () => 1))).toBeCloseTo(1, 5);
  expect(sumOf(map('HeatDiffusionMap')) / (2e12 * overFrames(5, () => 1))).toBeCloseTo(1, 5);
  const peak = (ageS) => (ageS === 0 ? 1 : (4 * Math.PI * 0.32 * ageS) ** -1.5);
  expect(map('AbsorptionMap')[PEAK] / (2e12 * overFrames(0, peak))).toBeCloseTo(1, 5);
  expect(map('HeatDiffusionMap')[PEAK] / (2e12 * overFrames(5, peak))).toBeCloseTo(1, 4);
});

test('without perfusion all energy stays, and no density or heat capacity is needed', async () => {
  const { map } = await run({ setBloodPerfusionRate: '0', setBloodDensity: '', setTissueHeatCapacity: '' });
  expect(sumOf(map('HeatDiffusionMap')) / 200).toBeCloseTo(1, 5);
});

test('unit words are honoured, and a bare number means what it does in GATE', async () => {
  const [guide, other] = [
    await run({ setDiffusionTime: '6', setThermalDiffusivity: '0.32' }),
    await run({
      setDiffusionTime: '0.1 min',
      setThermalDiffusivity: '3.2e-7 m2/s',
      setBloodPerfusionRate: '2.4 1/min',
      setBloodDensity: '1060 kg/m3',
      setTissueHeatCapacity: '3.65 kJ/kg/K',
    }),
  ].map(({ map }) => map('HeatDiffusionMap')[PEAK]);
  expect(other / guide).toBeCloseTo(1, 6);
});

test('a joule in a cubic centimetre of water is 0.239 K', async () => {
  const { map } = await run({
    setVoxelSize: '20 10 5 mm',
    setResolution: '1 1 1',
    setEdges: 'insulated',
    setBloodPerfusionRate: '0',
    setTissueDensity: '1 g/cm3',
    setTissueHeatCapacity: '4184 J/kg/K',
    setSimulationScale: String(6.241509e18 / 200),
    enableTemperature: 'true',
  });
  for (const name of ['AbsorptionMap', 'HeatDiffusionMap'])
    expect(map(`${name}-Temperature`)[0]).toBeCloseTo(0.239006, 5);
});

test('with one frame the absorption map is the absorbed energy, which can also be written itself', async () => {
  const [single, framed] = [await run({ setNumberOfTimeFrames: '1' }), await run({ enableAbsorbedEnergy: 'true' })];
  for (const values of [single.map('AbsorptionMap'), framed.map('AbsorbedEnergy')]) {
    expect([values[PEAK], sumOf(values)]).toEqual([expect.closeTo(200, 4), expect.closeTo(200, 4)]);
  }
});

test('time slices are one illumination, unless each run starts from nothing', async () => {
  const sliced = { acquisition: { ...POINT.acquisition, timeSliceNs: 5e9 } };
  const peakOf = async (changes, scene) => (await run(changes, scene)).map('HeatDiffusionMap')[PEAK];
  expect((await peakOf({}, sliced)) / (await peakOf())).toBeCloseTo(1, 6);
  const lastRun = await peakOf({}, { acquisition: { primaries: PHOTONS / 2, timeStopNs: 5e9 } });
  expect((await peakOf({ setResetDataAtEachRunFlag: 'true' }, sliced)) / lastRun).toBeCloseTo(1, 6);
});

test('an early stop leaves the maps of the whole illumination, for the photons done', async () => {
  const stopper = { saveEveryNEvents: PHOTONS / 4, create: () => ({ save: (_, control) => control.stop() }) };
  const [whole, stopped] = [await run(), await run({}, {}, [stopper])];
  for (const name of ['AbsorptionMap', 'HeatDiffusionMap'])
    expect(stopped.map(name)[PEAK] / whole.map(name)[PEAK]).toBeCloseTo(0.25, 6);
  expect(stopped.warnings).toEqual([expect.stringMatching(/25% of the run's light/)]);
});

test('it warns when much of the heat leaves the grid, when there is no light, and when volumes move', async () => {
  const atSurface = await run({}, { sources: [laser([0, 0, -50])] });
  expect(atSurface.warnings).toEqual([
    expect.stringMatching(/% of the heat.*AbsorptionMap/),
    expect.stringMatching(/HeatDiffusionMap/),
  ]);
  const electrons = await run({}, { sources: [beam('e-', 0.1, [0, 0, 0])] });
  expect(sumOf(electrons.map('AbsorptionMap'))).toBe(0);
  expect(electrons.warnings).toContainEqual(expect.stringMatching(/No source emits optical photons/));
  const moves = [{ type: 'translation', velocityMmPerS: [0.01, 0, 0] }];
  const moving = await run(
    {},
    { volumes: [{ ...POINT.volumes[0], moves }], acquisition: { ...POINT.acquisition, timeSliceNs: 5e9 } },
  );
  expect(moving.warnings).toContainEqual(expect.stringMatching(/absorbed evenly over the whole time/));
});

test.each([
  [{ startNs: 5e9 }, 0],
  [{ startNs: 14e9 }, 1],
  [{ halfLifeNs: 1e9 }, 1],
])('a source with %j gives %i warnings that the light is not steady', async (timing, count) => {
  const { warnings } = await run({}, { sources: [{ ...laser([0, 0, 0]), ...timing }] });
  expect(warnings.filter((text) => text.includes('starts late or fades'))).toHaveLength(count);
});

test.each([
  ...Object.keys(GUIDE).map((command) => [{ [command]: '' }, new RegExp(`lacks ${command}\\.`)]),
  [{ setThermalDiffusivity: '0.32 mm' }, /not a unit of diffusivity/],
  [{ setBloodDensity: '1060' }, /Blood would hold/],
  [{ setBloodDensity: '1060', setTissueDensity: '1040', enableTemperature: 'true' }, /as much heat as water/],
  [{ setVoxelSize: '0.04 0.04 0.04 mm' }, /too large to diffuse/],
])('%j is refused before the run', async (changes, message) => {
  await expect(run(changes)).rejects.toMatchObject({ name: 'InputError', message: expect.stringMatching(message) });
});

describe('conformance', () => {
  const options = {
    resolution: [6, 5, 4],
    diffusivityMm2PerS: 0.1,
    diffusionTimeNs: 1e10,
    timeFrames: 4,
    perfusionPerS: 0,
  };
  const checks = conformanceChecks({
    plugins: ['thermal'],
    actor: { type: 'ThermalActor', attachTo: 'tissue', save: 'a.mhd', options },
    simulation: {
      ...withOptics(scratch, { G4_WATER: turbid(1.4, 0.2, 1, 0.8) }),
      world: { sizeMm: [200, 200, 200], material: 'G4_Galactic' },
      volumes: POINT.volumes,
      sources: [laser([0, 0, -50], [0, 0.1, 1], [1, 0, 0])],
    },
  });
  for (const { name, run: check } of checks) test(name, check);
});
