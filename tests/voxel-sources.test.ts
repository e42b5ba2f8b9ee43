import { writeImage } from '@postern/formats';
import { checkSimulation } from 'postern';
import { expect, test } from 'vitest';
import { birthsIn, lamp, poissonDeviate } from './support/births.js';
import { DIRECTIONS, voxelAt } from './support/images.js';
import { scratchFolder } from './support/scratch.js';
import { box, sumOf } from './support/simulate.js';
import { readSnippet } from './support/snippet.js';
import { CHI_SQUARE_LIMIT, chiSquareDeviate } from './support/statistics.js';

const scratch = scratchFolder();
const GEOMETRY = { resolution: [4, 3, 2], spacingMm: [2, 3, 5], originMm: [7, -20, 30], axes: DIRECTIONS.plain };
const VALUES = Float32Array.from({ length: 24 }, (_, voxel) => ((voxel * 7) % 11) - 2);

function image(name, geometry = GEOMETRY, values = VALUES) {
  writeImage(scratch.path(name), { geometry, values });
  return scratch.path(name);
}

async function sourcesOf(type, commands) {
  const lines = ['gps/particle gamma', 'gps/energy 1 MeV', ...commands].map((line) => `/gate/source/s/${line}`);
  return (await readSnippet([`/gate/source/addSource s ${type}`, ...lines].join('\n'))).sources;
}

const linear = (path, scale) => [
  'reader/insert image',
  'imageReader/translator/insert linear',
  `imageReader/linearTranslator/setScale ${scale}`,
  `imageReader/readFile ${path}`,
];

/** The starts must be spread over the voxels of `geometry` as the weights are. */
function expectVoxels(births, geometry, weights) {
  const counts = Array.from(weights, () => 0);
  for (const { at } of births) counts[voxelAt(geometry, at)]++;
  expect(sumOf(counts.filter((_, voxel) => weights[voxel] > 0))).toBe(births.length);
  expect(chiSquareDeviate(counts, weights)).toBeLessThan(CHI_SQUARE_LIMIT);
}

const POSITIVE = Array.from(VALUES, (value) => Math.max(0, value));

test('a linear translator gives each voxel its activity, evenly within it, from the corner that is set', async () => {
  const sources = await sourcesOf('voxel', [...linear(image('a.mhd'), '0.2 kBq'), 'setPosition -1 0 2 cm']);
  const { births } = await birthsIn({ sources, acquisition: { timeStopNs: 2e9 } });
  expect(poissonDeviate(births.length, 400 * sumOf(POSITIVE))).toBeLessThan(4);
  const halves = { ...GEOMETRY, resolution: [8, 6, 4], spacingMm: [1, 1.5, 2.5], originMm: [-9.5, 0.75, 21.25] };
  const whole = { ...GEOMETRY, originMm: [-9, 1.5, 22.5] };
  const weights = Array.from({ length: 192 }, (_, at) => {
    const centreMm = [at % 8, Math.floor(at / 8) % 6, Math.floor(at / 48)].map(
      (index, axis) => halves.originMm[axis] + index * halves.spacingMm[axis],
    );
    return POSITIVE[voxelAt(whole, centreMm)];
  });
  expectVoxels(births, halves, weights);
});

test('a source is turned and moved with the volume that it is attached to', async () => {
  const sources = await sourcesOf('voxel', [...linear(image('a.mhd'), '1 Bq'), 'attachTo bed']);
  const placed = { translationMm: [100, 0, 0], rotation: { axis: [0, 0, 1], angleRad: Math.PI / 2 } };
  const { births } = await birthsIn({ sources, volumes: [box('bed', 'G4_Galactic', [9, 9, 9], placed)] }, 5000);
  // prettier-ignore
  expectVoxels(births, { ...GEOMETRY, originMm: [98.5, 1, 2.5], axes: [[0, 1, 0], [-1, 0, 0], [0, 0, 1]] }, POSITIVE);
});

test.each(Object.keys(DIRECTIONS))('with an isocentre, a %s image lies where its file says', async (name) => {
  const geometry = { ...GEOMETRY, axes: DIRECTIONS[name] };
  const commands = [...linear(image(`${name}.mhd`, geometry), '1 Bq'), 'TranslateTheSourceAtThisIsoCenter 1 2 3 mm'];
  const { births } = await birthsIn({ sources: await sourcesOf('voxel', commands) }, 3000);
  expectVoxels(births, { ...geometry, originMm: [6, -22, 27] }, POSITIVE);
});

const HEADER = `!INTERFILE :=
!name of data file := labels.i33
imagedata byte order := LITTLEENDIAN
!matrix size [1] := 4
!matrix size [2] := 3
!number format := unsigned integer
!number of bytes per pixel := 2
scaling factor (mm/pixel) [1] := 2
scaling factor (mm/pixel) [2] := 2
!number of slices := 2
slice thickness (pixels) := 1
!END OF INTERFILE :=
`;
const LABELS = Uint16Array.from(VALUES, (value) => value + 2);
const LABEL_GRID = { ...GEOMETRY, spacingMm: [1, 1, 1], originMm: [0.5, 0.5, 0.5] };

function ranges(table, ...more) {
  scratch.write('labels.i33', new Uint8Array(LABELS.buffer));
  return [
    'reader/insert interfile',
    'interfileReader/translator/insert range',
    `interfileReader/rangeTranslator/readTable ${scratch.write('ranges.dat', table)}`,
    'interfileReader/rangeTranslator/describe 1',
    `interfileReader/readFile ${scratch.write('labels.h33', HEADER)}`,
    'interfileReader/setVoxelSize 1 1 1 mm',
    ...more,
  ];
}

test('the first range that holds a value gives its activity, with both ends', async () => {
  const sources = await sourcesOf('Voxel', ranges('3\n2 4 500.\n4 6 100\n9 9 2e3\n'));
  const { births } = await birthsIn({ sources, acquisition: {} });
  const activitiesBq = Array.from(LABELS, (label) => [0, 0, 500, 500, 500, 100, 100, 0, 0, 2000, 0][label]);
  expect(poissonDeviate(births.length, sumOf(activitiesBq))).toBeLessThan(4);
  expectVoxels(births, LABEL_GRID, activitiesBq);
});

test('a range follows its curve in steps, and decays like the others', async () => {
  const curve = scratch.write('liver curve.txt', '2\n0 0\n4 4000');
  const commands = ranges(
    '2\n2 2 1000\n9 9 0',
    `interfileReader/SetTimeActivityTablesFrom ${scratch.write('curves.range', `1\n9 9 ${curve}`)}`,
    'interfileReader/SetTimeSampling 1 s',
    'setForcedUnstableFlag true',
    'setForcedHalfLife 3 s',
  );
  const acquisition = { timeStopNs: 6e9, timeSliceNs: 2.5e9 };
  const { births } = await birthsIn({ sources: await sourcesOf('voxel', commands), acquisition });
  for (const [label, levelsBq] of [
    [2, [1000, 1000, 1000, 1000, 1000, 1000]],
    [9, [0, 625, 2000, 3375, 4000, 4000]],
  ]) {
    const own = births.filter(({ at }) => LABELS[voxelAt(LABEL_GRID, at)] === label);
    levelsBq.forEach((levelBq, second) => {
      const decayedS = (3 / Math.LN2) * (2 ** (-second / 3) - 2 ** (-(second + 1) / 3));
      const mean = levelBq * decayedS * LABELS.filter((value) => value === label).length;
      const count = own.filter(({ timeS }) => Math.floor(timeS) === second).length;
      expect(Math.abs(count - mean)).toBeLessThanOrEqual(4 * Math.sqrt(mean));
    });
  }
});

test.each([
  ['2\n1 2 3', /announces 2 rows and has 1/, 1],
  ['1\n2 1 3', /holds nothing/, 2],
  ['1\n1 2 3 Bq', /4 values, not 3/, 2],
  ['1\n1 2 -3', /cannot be -3/, 2],
  ['1\n50 60 1', /No voxel/, undefined],
])('the table %j is refused', async (table, message, line) => {
  const error = await birthsIn({ sources: await sourcesOf('voxel', ranges(table)) }, 1).catch((thrown) => thrown);
  expect([error.message, error.location?.line]).toEqual([expect.stringMatching(message), line]);
});

test("an output cannot overwrite a source's image", async () => {
  const path = image('a.mhd');
  const simulation = {
    world: { sizeMm: [100, 100, 100], material: 'G4_AIR' },
    physics: { list: 'emstandard' },
    sources: [lamp(1, { position: { type: 'voxels', image: path, activities: { type: 'linear', scaleBq: 1 } } })],
    actors: [{ type: 'ParticleInVolumeActor', name: 'count', save: path }],
    acquisition: {},
  };
  await expect(checkSimulation(simulation)).rejects.toThrow(/a\.(mhd|raw)/);
});

test('a fluence image is placed by its own coordinates, and can be focused on a disc', async () => {
  const flat = { ...GEOMETRY, resolution: [6, 4, 1] };
  const sources = await sourcesOf('gps', [
    'gps/pos/type UserFluenceImage',
    `gps/pos/setImage ${image('flat.mhd', flat)}`,
    'gps/pos/centre 1 0 4 cm',
    'gps/pos/rot1 0 1 0',
    'gps/pos/rot2 -1 0 0',
    'gps/ang/type userFocused',
    'gps/ang/radius 2 mm',
    'gps/ang/centre 0 3 0 mm',
  ]);
  const { births } = await birthsIn({ sources }, 6000);
  expect(births.every(({ at }) => Math.abs(at[2] - 40) < 1e-6)).toBe(true);
  // prettier-ignore
  expectVoxels(births, { ...flat, originMm: [30, 7, 40], axes: [[0, 1, 0], [-1, 0, 0], [0, 0, 1]] }, POSITIVE);
  const sectors = new Array(16).fill(0);
  for (const { at, to } of births) {
    const [x, y] = [at[0] - (40 * to[0]) / to[2], at[1] - (40 * to[1]) / to[2] - 3];
    sectors[4 * Math.floor(x * x + y * y) + 2 * Number(x > 0) + Number(y > 0)]++;
  }
  expect(sectors.length).toBe(16);
  expect(chiSquareDeviate(sectors, new Array(16).fill(1))).toBeLessThan(CHI_SQUARE_LIMIT);
});
