import { readFileSync } from 'node:fs';
import { readImage } from '@postern/formats';
import { conformanceChecks } from '@postern/sdk/testing';
import { describe, expect, test } from 'vitest';
import { postern } from '../../../../../tests/support/command.js';
import { detectorPlane, forcedActor, photons, waterCylinder } from '../../../../../tests/support/forced-detection.js';
import { scratchFolder } from '../../../../../tests/support/scratch.js';
import { beam, box, simulate, sumOf } from '../../../../../tests/support/simulate.js';
import { cone, head, projection, slicesOf, writeTables } from '../../../../../tests/support/spect.js';
import { projectionCommands } from './options.js';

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

test('refuses to sort generated photons into scatter, where all would seem scattered', async () => {
  const volumes = [AT_200, { name: 'phantom', shape: waterCylinder(scratch, 2, 80) }, detectorPlane(300, -150)];
  const generator = forcedActor({ sourceType: 'isotropic', generatePhotons: true });
  const run = (scatter) =>
    simulate({ volumes, sources: [photons(0.14)], actors: [generator, projection([TENTH], 8, 50, { scatter })] }, 1);
  await expect(run(true)).rejects.toThrow(/generatePhotons do not show/);
  expect((await run(false)).files).toContain('out/view.sin');
});

test('warns of photons that no table is for', async () => {
  const sources = [0.14, 0.364].map((energy) => cone(0.1, energy, { type: 'point' }));
  const { warnings } = await simulate({ volumes: [AT_200], sources, actors: [projection([FLAT], 8, 50)] }, 2000);
  expect(warnings).toEqual([
    expect.stringMatching(/up to 364 keV/),
    expect.stringMatching(/50 to 150 keV.* (4[7-9]|5[0-2])[.\d]*% lie outside/),
  ]);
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

test('warns that a stop has left a projection short of events', async () => {
  const stopper = { saveEveryNEvents: 30, create: () => ({ save: (_, control) => control.stop() }) };
  const parts = {
    volumes: [AT_200],
    sources: [cone(0.1, 0.14, { type: 'point' })],
    actors: [projection([TENTH], 8, 50)],
  };
  expect((await simulate(parts, 100, [stopper])).warnings).toEqual([expect.stringMatching(/of run 0 lack the events/)]);
});

test('the manifest lists the paths that the actor owns', () => {
  const manifest = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8'));
  expect(manifest.postern.commands).toEqual({ ARFProjectionActor: projectionCommands.paths });
});

const MACRO = `/gate/world/daughters/name SPECThead
/gate/world/daughters/insert box
/gate/systems/SPECThead/arf/setARFStage useTables
/gate/SPECThead/geometry/setXLength 1 cm
/gate/SPECThead/geometry/setYLength 4 cm
/gate/SPECThead/geometry/setZLength 4 cm
/gate/SPECThead/placement/setTranslation 10 0 0 cm
/gate/SPECThead/setMaterial G4_AIR
/gate/SPECThead/repeaters/insert ring
/gate/SPECThead/ring/setRepeatNumber 3
/gate/SPECThead/moves/insert orbiting
/gate/SPECThead/orbiting/setSpeed -20 deg/s
/gate/SPECThead/orbiting/setPoint1 0 0 0 cm
/gate/SPECThead/orbiting/setPoint2 0 0 1 cm
/gate/world/geometry/setXLength 1 m
/gate/world/geometry/setYLength 1 m
/gate/world/geometry/setZLength 1 m
/gate/world/setMaterial G4_Galactic
/gate/systems/SPECThead/attachToARFSD
/gate/systems/SPECThead/ARFTables/loadARFTablesFromBinaryFile flat.bin
/gate/systems/SPECThead/ARFTables/loadARFTablesFromBinaryFile tenth.bin
/gate/systems/SPECThead/describe
/gate/physics/addPhysicsList emstandard
/gate/run/initialize
/gate/source/addSource beam
/gate/source/beam/gps/particle gamma
/gate/source/beam/gps/energy 140 keV
/gate/source/beam/gps/direction 1 0 0
/gate/source/beam/gps/centre 0 5 15 mm
/gate/output/projection/enable
/gate/output/projection/pixelSizeX 1 cm
/gate/output/projection/pixelSizeY 2 cm
/gate/output/projection/pixelNumberX 4
/gate/output/projection/pixelNumberY 2
/gate/output/projection/projectionPlane YZ
/gate/output/projection/setFileName out/scan.v1
/gate/application/setTimeSlice 3 s
/gate/application/setTimeStop 12 s
/gate/application/setNumberOfPrimariesPerRun 40
/gate/application/start`;

function run(macro: string, command = 'run') {
  scratch.write('main.mac', macro);
  return postern(scratch.path(''), command, 'main.mac', ...(command === 'run' ? ['--threads', '1', '--quiet'] : []));
}

test("GATE's commands give a projection for each window, head and run, with its two headers", () => {
  expect(run(MACRO)).toMatchObject({ status: 0, stderr: '' });
  const { geometry, values } = readImage(scratch.path('out/scan.v1.mhd'));
  expect([geometry.resolution, geometry.spacingMm]).toEqual([
    [4, 2, 24],
    [10, 20, 1],
  ]);
  // The beam meets the first head in run 0, and after a turn of -120 degrees the second in run 2.
  const hits = countsOf(Float64Array.from(values, Number), 8).map(([pixel, slice, count]) => [
    pixel,
    slice,
    +count.toFixed(5),
  ]);
  expect(hits).toEqual([
    [2, 0, 10],
    [2, 4 + 2, 10],
    [2, 12, 4],
    [2, 12 + 4 + 2, 4],
  ]);
  const header = readFileSync(scratch.path('out/scan.v1.hdr'), 'utf8').split('\n');
  const valuesOf = (key: string) =>
    header.filter((line) => line.startsWith(`${key} :=`)).map((line) => line.split(':= ')[1]);
  const expected = {
    '!name of data file': ['scan.v1.sin'],
    '!total number of images': ['24'],
    'energy window lower level [2]': ['20'],
    'number of detector heads': ['3', '3'],
    'start angle': ['0', '-120', '-240', '0', '-120', '-240'],
    '!maximum pixel count': ['10', '10', '0', '4', '4', '0'],
    '!extent of rotation': Array(6).fill('-240'),
    '!direction of rotation': Array(6).fill('CCW'),
    '!time per projection (sec)': Array(6).fill('3'),
  };
  expect(Object.fromEntries(Object.keys(expected).map((key) => [key, valuesOf(key)]))).toEqual(expected);
});

test('each refusal names its line, and the way to compute tables', () => {
  const macro = MACRO.replace('useTables', 'generateData')
    .replace('describe', 'ARFTables/ComputeTablesFromEnergyWindows data.txt\n/gate/systems/SPECThead/crystal/attach x')
    .replace('Plane YZ', 'Plane XY');
  const { status, stderr } = run(macro, 'check');
  expect(status).toBe(2);
  for (const fault of [
    /mac:3\b[^]*generateData[^]*ARFTableActor/,
    /mac:22\b[^]*ARFTableActor/,
    /mac:23\b[^]*digitizers/,
    /"XY"[^]*Write YZ/,
  ])
    expect(stderr).toMatch(fault);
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
