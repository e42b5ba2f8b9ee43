import { existsSync } from 'node:fs';
import { readImage, writeImage } from '@postern/formats';
import { IDENTITY } from '@postern/kernel/internal';
import fc from 'fast-check';
import { checkSimulation, runSimulation } from 'postern';
import { expect, test } from 'vitest';
import { distanceMap } from '../packages/transport/src/scene/dumps/distance-map.js';
import { readLines } from './support/macro.js';
import { scratchFolder } from './support/scratch.js';
import { simulate } from './support/simulate.js';

const scratch = scratchFolder();
const geometry = { resolution: [4, 1, 1], spacingMm: [2, 3, 5], originMm: [7, 8, 9], axes: IDENTITY };
const ct = scratch.path('ct.mhd');
writeImage(ct, { geometry, values: Int16Array.of(-900, 20, 150, 700) });
const table = scratch.write('table.txt', '-1050 -100 G4_AIR\n-100 100 G4_WATER\n100 300 G4_WATER\n300 2000 G4_Al\n');

async function simulationWith(type, ...commands) {
  const head = ['/gate/world/daughters/name ct', `/gate/world/daughters/insert ${type}`];
  const { simulation } = await readLines([...head, ...commands.map((command) => `/gate/ct/${command}`)]);
  return { ...simulation, acquisition: { primaries: 1 } };
}

const dumping = (...dumps) =>
  simulationWith(
    'ImageRegionalizedVolume',
    ...[`SetImage ${ct}`, `SetHUToMaterialFile ${table}`, 'distanceMap none.mhd', ...dumps].map(
      (rest) => `geometry/${rest}`,
    ),
  );

test('a run writes the images of the voxels, and a check does not', async () => {
  const kinds = ['LabeledImage', 'DensityImage', 'MassImage', 'DistanceTransfo'];
  const paths = kinds.map((kind) => scratch.path(`dumps/${kind}.mhd`));
  const simulation = await dumping(...kinds.map((kind, at) => `buildAndDump${kind} ${paths[at]}`));
  await checkSimulation(simulation);
  expect(existsSync(scratch.path('dumps'))).toBe(false);
  expect((await runSimulation(simulation, { threads: 1 })).files).toEqual(paths);
  const [labels, density, mass, distance] = paths.map((path) => readImage(path));
  const densities = [0.00120479, 1, 1, 2.699];
  expect(labels.values).toEqual(Float32Array.of(-500, 0, 200, 1150));
  expect([...density.values]).toEqual(densities.map((value) => expect.closeTo(value, 6)));
  expect([...mass.values]).toEqual(densities.map((value) => expect.closeTo(0.03 * value, 7)));
  for (const image of [labels, density, mass]) expect(image.geometry).toMatchObject(geometry);
  expect(distance.geometry).toMatchObject({ resolution: [6, 3, 3], originMm: [5, 5, 4] });
});

test.each([
  [ct, /volume "ct" would overwrite .* an input/],
  [scratch.path('density.png'), /not supported/],
  [scratch.path('density.dcm'), /Cannot write/],
])('a dump to %s is refused beforehand', async (path, message) => {
  await expect(checkSimulation(await dumping(`buildAndDumpDensityImage ${path}`))).rejects.toMatchObject({
    message: expect.stringMatching(message),
    pointer: '/volumes/0/shape/dumps/density',
  });
});

test('the distance map is that of a search of all voxels', () => {
  const triple = (min, max) => fc.array(fc.integer({ min, max }), { minLength: 3, maxLength: 3 });
  const indicesOf = (at, [x, y]) => [at % x, Math.floor(at / x) % y, Math.floor(at / (x * y))];
  let farthestMm = 0;
  fc.assert(
    fc.property(
      triple(1, 11),
      triple(1, 4),
      fc.array(triple(0, 10), { maxLength: 3 }),
      (resolution, spacingMm, spots) => {
        const labelAt = (voxel) =>
          voxel.some((index, axis) => index < 0 || index >= resolution[axis])
            ? -1
            : Number(spots.some((spot) => `${spot}` === `${voxel}`));
        const voxels = Array.from({ length: resolution.reduce((a, b) => a * b) }, (_, at) => indicesOf(at, resolution));
        const rim = voxels.filter((voxel) =>
          voxel.some((index, axis) => [-1, 1].some((by) => labelAt(voxel.with(axis, index + by)) !== labelAt(voxel))),
        );
        const map = distanceMap(Uint16Array.from(voxels, labelAt), { ...geometry, resolution, spacingMm });
        const expected = map.values.map((_, at) => {
          const voxel = indicesOf(at, map.geometry.resolution).map((index) => index - 1);
          const distanceTo = (other) =>
            Math.hypot(...other.map((index, axis) => (index - voxel[axis]) * spacingMm[axis]));
          return labelAt(voxel) < 0 ? 0 : Math.min(...rim.map(distanceTo));
        });
        expect(map.values).toEqual(expected);
        farthestMm = Math.max(farthestMm, ...expected);
      },
    ),
    { seed: 2, numRuns: 40 },
  );
  expect(farthestMm).toBeGreaterThan(5);
});

test.each([
  [
    'range',
    '3\n0 200 G4_WATER true 1 1 1 0.2\n-2000 100 G4_AIR\n150 150 G4_Pb\n',
    [],
    ['G4_AIR', 'G4_WATER', 'G4_WATER', 'G4_Galactic'],
  ],
  [
    'tabulated',
    '3\n20 G4_Pb\n700 G4_Al false 0 0 0 1\n20 G4_WATER',
    ['setDefaultMaterial G4_AIR'],
    ['G4_AIR', 'G4_WATER', 'G4_AIR', 'G4_Al'],
  ],
])('a voxel matrix follows its %s translator', async (kind, rows, more, expected) => {
  scratch.write('mouse.i33', new Uint8Array(Int16Array.of(-900, 20, 150, 700).buffer));
  const header = [
    ...['!INTERFILE :=', '!name of data file := mouse.i33', 'imagedata byte order := LITTLEENDIAN'],
    ...['!matrix size [1] := 4', '!matrix size [2] := 1', '!number of slices := 1', '!number format := signed integer'],
    ...['!number of bytes per pixel := 2', 'slice thickness (pixels) := 1'],
    ...['scaling factor (mm/pixel) [1] := 1', 'scaling factor (mm/pixel) [2] := 1', '!END OF INTERFILE :='],
  ];
  const commands = [
    ...[`insertTranslator ${kind}`, `${kind}Translator/readTable ${scratch.write('rows.dat', rows)}`],
    ...[`${kind}Translator/describe 1`, `readFile ${scratch.write('mouse.h33', header.join('\n'))}`, ...more],
  ];
  const simulation = await simulationWith(
    'compressedMatrix',
    'geometry/insertReader interfile',
    ...commands.map((command) => `interfileReader/${command}`),
  );
  let voxels;
  const spy = { attachTo: 'ct', create: ({ volume }) => ((voxels = volume.voxels), {}) };
  const { warnings } = await simulate(simulation, 1, [spy]);
  expect(Array.from(voxels.labels, (label) => voxels.materials[label].name)).toEqual(expected);
  expect(warnings).toContainEqual(expect.stringMatching(/values are in no row/));
});
