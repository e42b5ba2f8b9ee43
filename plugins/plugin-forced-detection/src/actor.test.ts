import { readFileSync } from 'node:fs';
import { readImage } from '@postern/formats';
import { conformanceChecks } from '@postern/sdk/testing';
import { runSimulation } from 'postern';
import { describe, expect, test } from 'vitest';
import * as scenes from '../../../tests/support/forced-detection.js';
import { scratchFolder } from '../../../tests/support/scratch.js';
import { box, simulate, sumOf } from '../../../tests/support/simulate.js';
import { runSnippet } from '../../../tests/support/snippet.js';

const { detectorPlane, focusedBeam, forcedActor, outputs, photons } = scenes;
const scratch = scratchFolder();
const PHANTOM = { name: 'phantom', shape: scenes.waterCylinder(scratch, 8, 80, 'G4_CESIUM_IODIDE') };
const PLANE = detectorPlane(300, -150);
const BEAM = photons(0.06, focusedBeam(400, 90));
const CT = { volumes: [PHANTOM, PLANE], sources: [BEAM] };
/** Half of its events emit nothing. */
const HALF_EMPTY = { type: 'lines' as const, energiesMeV: [0, 0.06], weights: [1, 1] };
const SCATTER = ['compton', 'rayleigh', 'fluorescence'];

const run = (options, parts = {}, events = 300, entry = {}) =>
  simulate({ ...CT, actors: [forcedActor({ resolution: [3, 2], ...options }, entry)], ...parts }, events);
const withVolumes = (...more) => ({ volumes: [PHANTOM, PLANE, ...more] });
const withSource = (changes) => ({ sources: [{ ...BEAM, ...changes }] });
const lead = (translationMm, rest = {}) => box('block', 'G4_Pb', [20, 20, 20], { translationMm, ...rest });

test("the guide's commands write their files, which add up", async () => {
  const images = ['primary', 'attenuation', 'flatField', ...SCATTER, 'secondary', 'total'];
  const commands = [
    'attachTo world',
    'setDetector plane',
    'setDetectorResolution 4 3',
    `responseDetectorFilename ${scratch.write('response.txt', '0 0\n1 1\n')}`,
    ...images.map((name) => `${name}Filename ${name}%04d.mha`),
    'enableSquaredSecondary true',
    'enableUncertaintySecondary true',
    'geometryFilename geometry.xml',
    'phaseSpaceFilename points.root',
    'noisePrimaryNumber 100000',
    'energyResolvedBinSize 10 keV',
    'saveEveryNEvents 200',
  ];
  const snippet = ['addActor FixedForcedDetectionActor a', ...commands.map((command) => `a/${command}`)];
  const kept = await runSnippet(snippet.map((line) => `/gate/actor/${line}`).join('\n'), CT, 500);
  const extras = [...SCATTER, 'secondary'].flatMap((name) => [`${name}0000-Squared`, `${name}0000-Uncertainty`]);
  const names = [...images.map((name) => `${name}0000`), ...extras].map((name) => `${name}.mha`);
  expect(Object.keys(kept.images).sort()).toEqual(names.sort());
  const totalOf = (name, suffix = '') => sumOf(kept.images[`${name}0000${suffix}.mha`].values);
  expect(kept.images['total0000.mha'].geometry.resolution).toEqual([4, 3, 7]);
  expect(sumOf(SCATTER.map((name) => totalOf(name))) / totalOf('secondary')).toBeCloseTo(1, 12);
  expect((totalOf('primary') + totalOf('secondary')) / totalOf('total')).toBeCloseTo(1, 12);
  expect(totalOf('secondary', '-Squared')).toBeGreaterThan(sumOf(SCATTER.map((name) => totalOf(name, '-Squared'))));

  const { columns } = kept.records['points.root'];
  const rowsOf = (process) => [...columns.Order.keys()].filter((row) => columns.ProductionProcessStep[row] === process);
  ['compt', 'Rayl', 'phot'].forEach((process, at) => {
    expect(sumOf(rowsOf(process).map((row) => columns.TotalContribution[row])) / totalOf(SCATTER[at])).toBeCloseTo(
      1,
      9,
    );
  });
  expect(rowsOf('phot').map((row) => columns.MaterialZ[row])).toEqual(expect.arrayContaining([53, 55]));
  expect(rowsOf('phot').filter((row) => columns.MaterialZ[row] === 0)).toEqual([]);
  const orders = columns.EventID.map((event, row) => row + 1 - columns.EventID.indexOf(event));
  expect(columns.Order).toEqual(orders);
});

test('the table of attenuation is a 2D image of doubles, by material and keV, with the world last', async () => {
  const materialMu = scratch.path('mu.mha');
  const world = { sizeMm: [1000, 1000, 1000], material: 'G4_AIR' } as const;
  const rest = { world, physics: { list: 'emlivermore' }, acquisition: { primaries: 0 } };
  await runSimulation({ ...CT, ...rest, actors: [forcedActor({ materialMu })] }, { threads: 1 });
  expect(readFileSync(materialMu, 'latin1')).toMatch(/NDims = 2\n.*DimSize = 4 61\n.*MET_DOUBLE/s);
  const [air, water, , worldAir] = readImage(materialMu).values.slice(4 * 60);
  // Hubbell and Seltzer, NISTIR 5632.
  expect([water / 0.02059, air / (0.01875 * 1.205e-3), worldAir / air]).toEqual(
    [1, 1, 1].map((one) => expect.closeTo(one, 2)),
  );
});

test('each run is a projection of its own, with the uncertainty that the runs show', async () => {
  const acquisition = { primariesPerRun: 200, timeStopNs: 60, timeSliceNs: 1 };
  const options = { resolution: [1, 1], compton: 'c%d.mha', flatField: 'f%d.mha', uncertainty: true };
  const { images } = await run(options, { acquisition });
  const byRun = (name) => Array.from({ length: 60 }, (_, index) => images[name.replace('%', index)].values[0]);
  expect(byRun('f%.mha')).toEqual(Array(60).fill(expect.closeTo(200, 4)));
  const mean = sumOf(byRun('c%.mha')) / 60;
  const spread = Math.sqrt(sumOf(byRun('c%.mha').map((value) => (value / mean - 1) ** 2)) / 59);
  expect(spread / (sumOf(byRun('c%-Uncertainty.mha')) / 60)).toSatisfy((ratio) => ratio > 0.75 && ratio < 1.3);
});

test('forced emissions follow an image that moves, and give the primary that is cast', async () => {
  const moves = [{ type: 'translation', velocityMmPerS: [-200, 0, 0] }];
  const scene = {
    volumes: [{ ...PHANTOM, translationMm: [230, 0, 0], moves }, PLANE],
    sources: [photons(1, { position: { type: 'point', centreMm: [0, 0, 100] }, energy: HALF_EMPTY })],
    acquisition: { primariesPerRun: 4000, timeStopNs: 2e9, timeSliceNs: 1e9 },
  };
  const [forced, cast] = await Promise.all(
    [{ sourceType: 'isotropic', binning: [3, 3] }, { binning: [50, 50] }].map(async (options) => {
      const { images } = await run({ primary: 'p%d.mha', ...options }, scene);
      return ['p0.mha', 'p1.mha'].flatMap((name) => Array.from(images[name].values));
    }),
  );
  expect(cast[8] / cast[2]).toBeLessThan(0.6);
  expect(forced.map((sum, at) => sum / cast[at])).toEqual(Array(12).fill(expect.closeTo(1, 1)));
});

test('a filter selects the collisions that are forced', async () => {
  const filters = [{ type: 'particleFilter', options: { particles: ['e-'] } }];
  const { images } = await run(outputs('primary', 'secondary'), {}, 100, { filters });
  expect([sumOf(images['secondary.mha'].values), sumOf(images['primary.mha'].values) > 10]).toEqual([0, true]);
});

test('isotropicWoP gives the scatter of isotropic, and no primary', async () => {
  const spect = { sources: [photons(0.14)] };
  const [whole, scatter] = await Promise.all(
    ['isotropic', 'isotropicWoP'].map((sourceType) =>
      run({ sourceType, ...outputs('primary', 'secondary', 'total') }, spect, 3000),
    ),
  );
  const [primary, secondary, total] = ['primary', 'secondary', 'total'].map((name) =>
    sumOf(whole.images[`${name}.mha`].values),
  );
  expect(total).toBeCloseTo(primary + secondary, 9);
  expect(sumOf(scatter.images['total.mha'].values) / secondary).toBeCloseTo(1, 1);
  expect(scatter.warnings.join()).toMatch(/isotropicWoP, primary.mha \(primaryFilename\) is not written/);
});

const ALL = outputs('total');
const response = (rows) => ({ ...ALL, response: scratch.write(`response${rows.length}.txt`, rows) });
const sliding = { moves: [{ type: 'translation', velocityMmPerS: [-100, 0, 0] }] };
test.each([
  [/in the beam: the box around "block", of G4_Pb/, ALL, withVolumes(lead([0, 0, 200]))],
  [/between the image and the detector: the box around "block"/, outputs('compton'), withVolumes(lead([90, 0, -100]))],
  [
    /in the beam in run 2/,
    ALL,
    { ...withVolumes(lead([200, 0, 200], sliding)), acquisition: { primaries: 1, timeStopNs: 3e9, timeSliceNs: 1e9 } },
  ],
  [
    /in front of the detector/,
    { ...ALL, sourceType: 'isotropic' },
    { ...withVolumes(lead([0, 0, 200])), sources: [photons(0.1)] },
  ],
  [/"block" lies inside the image/, ALL, withVolumes(lead([0, 0, 0], { mother: 'phantom' }))],
  [
    /"phantom" has 2 copies/,
    ALL,
    { volumes: [{ ...PHANTOM, repeaters: [{ type: 'linear', count: 2, stepMm: [99, 0, 0] }] }, PLANE] },
  ],
  [/the scene has none/, ALL, { volumes: [PLANE] }],
  [
    /the scene has "phantom" and "second"/,
    ALL,
    withVolumes({ ...PHANTOM, name: 'second', translationMm: [300, 0, 0] }),
  ],
  [
    /"plane" is no box/,
    ALL,
    { volumes: [PHANTOM, { ...PLANE, shape: { type: 'cylinder', rMaxMm: 99, heightMm: 1e-6 } }] },
  ],
  [/is 2 mm thick/, ALL, { volumes: [PHANTOM, { ...PLANE, shape: { type: 'box', sizeMm: [99, 99, 2] } }] }],
  [
    /"plane" has 2 copies/,
    ALL,
    { volumes: [PHANTOM, { ...PLANE, repeaters: [{ type: 'linear', count: 2, stepMm: [0, 0, 9] }] }] },
  ],
  [/no volume "plan"/, { ...ALL, detector: 'plan' }, {}],
  [/emits 60 keV, outside the response curve/, response('0 1\n0.05 1\n'), {}],
  [/after one collision, 48.5\d* keV, outside/, response('0.055 1\n0.1 1\n'), {}],
  [
    /A source emits .* keV, outside the response curve/,
    { ...response('0 1\n0.5 1\n\n\n'), sourceType: 'isotropic' },
    {
      sources: [
        { type: 'gps', name: 'nuclide', particle: 'Cs137', direction: { type: 'iso' }, energy: { type: 'decay' } },
      ],
    },
  ],
  [/does not head for the detector/, ALL, withSource({ direction: { type: 'fixed', vector: [0, 0, 1] } })],
  [/it is a plane, but its direction is iso/, ALL, withSource({ direction: { type: 'iso' } })],
  [/its particle is not gamma/, ALL, withSource({ particle: 'e-' })],
  [/one source, but there are 2/, ALL, { sources: [BEAM, { ...BEAM, name: 'other' }] }],
  [
    /a part of the sphere only/,
    { ...ALL, sourceType: 'isotropic' },
    withSource({ direction: { type: 'iso', maxThetaRad: 1 } }),
  ],
  [/at a slant/, outputs('geometry'), withSource({ direction: { type: 'fixed', vector: [0.1, 0, -1] } })],
  [/fresnelFilename is for phase contrast/, { ...ALL, ...outputs('fresnel') }, {}],
])('refuses, saying %s', async (cause, options, parts) => {
  await expect(run(options, parts, 1)).rejects.toThrow(cause);
});

test('refuses to force collisions from a volume without the image', async () => {
  await expect(run(ALL, {}, 1, { attachTo: 'plane' })).rejects.toThrow(/"plane", which does not hold the image/);
  expect((await run(outputs('primary'), {}, 1, { attachTo: 'plane' })).files).toEqual(['primary.mha']);
});

test.each([
  [/What "block" and the world's material scatter is left out/, ALL, withVolumes(lead([200, 0, 200]))],
  [/What "block" and the world's material scatter is left out/, ALL, withVolumes(lead([0, 0, -160.000001]))],
  [/% of the forced photons lay outside .* and scored 0/, response('0.04 1\n0.06 1\n\n'), {}],
  [/bremsstrahlung and annihilation would have added about/, ALL, { sources: [photons(15, focusedBeam(400, 90))] }],
  [/has no output/, {}, {}],
])('warns, saying %s', async (cause, options, parts) => {
  expect((await run(options, parts, 500)).warnings.join()).toMatch(cause);
});

test.each([
  ['phantom', 40, [expect.stringMatching(/(4[5-9]|5[0-5])% of the photons were emitted outside "phantom"/)]],
  ['phantom', 0, []],
  ['world', 40, []],
])('attached to the %s, it tells what the primary lacks of a ball at z = %i mm', async (attachTo, zMm, expected) => {
  const sources = [photons(0.14, { position: { type: 'sphere', radiusMm: 30, centreMm: [0, 0, zMm] } })];
  const { warnings } = await run({ sourceType: 'isotropic', ...outputs('primary') }, { sources }, 1000, { attachTo });
  expect(warnings).toEqual(expected);
});

test.each([
  ['primary', 3, [expect.stringMatching(/runs differ in their numbers of primaries/)]],
  ['primary', 4, []],
  ['attenuation', 3, []],
])('tells whether the %s images of %i primaries in two runs differ in scale', async (output, primaries, expected) => {
  const acquisition = { primaries, timeStopNs: 2, timeSliceNs: 1 };
  expect((await run({ [output]: 'p%d.mha', resolution: [1, 1] }, { acquisition })).warnings).toEqual(expected);
});

describe('conformance', () => {
  // A point is both isotropic and a beam, so the images are forced and cast at once.
  const sources = [photons(0.14, { position: { type: 'point', centreMm: [0, 0, 20] } })];
  const files = { ...outputs('total', 'attenuation', 'secondary'), geometry: 'g.xml', phaseSpace: 'p.root' };
  const actor = forcedActor({
    sourceType: 'isotropic',
    resolution: [2, 2],
    uncertainty: true,
    noisePrimaries: 1e6,
    ...files,
  });
  const simulation = { ...CT, world: { sizeMm: [1000, 1000, 1000] }, sources } as const;
  for (const { name, run } of conformanceChecks({ plugins: ['forced-detection'], simulation, actor, primaries: 20 }))
    test(name, run);
});

test('a noisy primary in many parts is the same on one thread and on two', async () => {
  const imageOn = async (threads) => {
    const primary = scratch.path(`threads${threads}.mha`);
    const actors = [forcedActor({ primary, resolution: [50, 70], binning: [2, 2], noisePrimaries: 50 })];
    const rest = {
      world: { sizeMm: [1000, 1000, 1000] },
      physics: { list: 'emlivermore' },
      acquisition: { primaries: 9 },
    } as const;
    await runSimulation({ ...CT, ...rest, actors }, { threads });
    return readImage(primary).values;
  };
  const alone = await imageOn(1);
  expect(new Set(alone).size).toBeGreaterThan(50);
  expect(await imageOn(2)).toEqual(alone);
});
