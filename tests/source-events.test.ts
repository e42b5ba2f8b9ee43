import { resolve } from 'node:path';
import { dot } from '@postern/kernel/internal';
import { expect, test } from 'vitest';
import { birthsIn, lamp, poissonDeviate } from './support/births.js';
import { beam, box, simulate, sumOf } from './support/simulate.js';
import { readSnippet } from './support/snippet.js';
import { CHI_SQUARE_LIMIT, chiSquareDeviate } from './support/statistics.js';

async function sourcesOf(type, commands) {
  const common = 'gps/particle gamma; gps/energy 511 keV; gps/ang/type iso';
  const lines = `${common}; ${commands}`.split('; ').map((line) => `/gate/source/s/${line}`);
  return (await readSnippet([`/gate/source/addSource s ${type}`, ...lines].join('\n'))).sources;
}

const near = (pointMm) => pointMm.map((value) => expect.closeTo(value, 6));
const BALL = 'gps/pos/type Volume; gps/pos/shape Sphere; gps/pos/radius 5';

test.each([
  ['backtoback', BALL],
  ['gps', `${BALL}; setType backtoback`],
])('a %s source with "%s" emits opposite pairs from one point, as one event', async (type, commands) => {
  const volumes = [box('water', 'G4_WATER', [60, 60, 60])];
  const { births, result } = await birthsIn({ sources: await sourcesOf(type, commands), volumes }, 500);
  expect(result.balance.emittedMeV).toBeCloseTo(511, 9);
  for (let event = 0; event < 500; event++) {
    const own = births.filter((birth) => birth.event === event);
    const [first, second, ...more] = own.filter(({ parentId }) => parentId === 0);
    expect([second, more]).toEqual([{ ...first, id: 2, at: near(first.at), to: first.to.map((value) => -value) }, []]);
    expect(new Set(own.map(({ id }) => id)).size).toBe(own.length);
  }
});

test.each([
  ['', 0.5],
  ['; setAccoValue 2 deg', 2],
])('acollinearity%s is a Gaussian of that full width in each plane', async (value, widthDeg) => {
  const sources = await sourcesOf('backtoback', `gps/direction 0 0 1; setAccolinearityFlag true${value}`);
  const seconds = (await birthsIn({ sources }, 10_000)).births.filter(({ id }) => id === 2);
  // 76.1% of a Gaussian lies within its full width at half maximum.
  const within = seconds.map(({ to }) => [0, 1].map((axis) => Math.abs(to[axis] / to[2]) < (widthDeg * Math.PI) / 360));
  const counts = [0, 1, 2].map((planes) => within.filter((flags) => sumOf(flags.map(Number)) === planes).length);
  expect(chiSquareDeviate(counts, [0.239 ** 2, 2 * 0.239 * 0.761, 0.761 ** 2])).toBeLessThan(CHI_SQUARE_LIMIT);
});

test('gps/number gives an event several primaries from one point, each with its own direction and energy', async () => {
  const commands = `${BALL}; gps/number 3; gps/ene/type Range; setMinEnergy 1 MeV; setEnergyRange 2 MeV`;
  const { births } = await birthsIn({ sources: await sourcesOf('gps', commands) }, 2000);
  expect(births.slice(0, 3)).toMatchObject(
    [1, 2, 3].map((id) => ({ id, event: 0, parentId: 0, at: near(births[0].at) })),
  );
  const pairs = births.filter(({ id }) => id === 1).map((first, event) => [first, births[3 * event + 2]]);
  const cells = new Array(8).fill(0);
  for (const [a, b] of pairs)
    cells[4 * Math.floor(a.energyMeV - 1) + 2 * Math.floor(b.energyMeV - 1) + Number(dot(a.to, b.to) > 0)]++;
  expect(chiSquareDeviate(cells, new Array(8).fill(1))).toBeLessThan(CHI_SQUARE_LIMIT);
});

test('the probe draws whole events, from the source of the event in progress', async () => {
  const seen = new Set();
  const create = ({ probe }) => ({
    beginTrack(track) {
      const energies = [];
      probe.primaries(track, 2, ({ energyMeV }) => energies.push(energyMeV));
      seen.add(`${track.energyMeV}: ${energies}`);
    },
  });
  const sources = [lamp(1, { activityBq: 20, backToBack: {} }), lamp(2, { activityBq: 20 })];
  await simulate({ sources, acquisition: {} }, 0, [{ create }]);
  expect(seen).toEqual(new Set(['1: 1,1,1,1', '2: 2,2']));
});

const NESTED = [
  box('outer', 'G4_Galactic', [40, 40, 40], { translationMm: [10, 0, 0] }),
  box('inner', 'G4_Galactic', [20, 20, 20], { mother: 'outer' }),
];
const CUBE = 'attachTo outer; gps/pos/type Volume; gps/pos/shape Para; gps/halfx 3; gps/halfy 3; gps/halfz 3';

test.each([
  ['gps/pos/confine outer', [0, 56, 0]],
  ['gps/confine inner_phys', [8, 0, 0]],
  ['gps/Forbid outer', [8, 0, 152]],
  ['gps/Forbid inner; gps/Forbid world', [0, 56, 0]],
  ['gps/confine inner; gps/confine NULL', [8, 56, 152]],
])('%s leaves these volumes in cm3: %j', async (commands, volumesCm3) => {
  const { births } = await birthsIn({ sources: await sourcesOf('gps', `${CUBE}; ${commands}`), volumes: NESTED }, 4000);
  const counts = [0, 0, 0];
  for (const { at } of births)
    counts[Math.floor(Math.max(Math.abs(at[0] - 10), Math.abs(at[1]), Math.abs(at[2])) / 10)]++;
  counts.forEach((count, shell) => {
    const mean = (4000 * volumesCm3[shell]) / sumOf(volumesCm3);
    expect(Math.abs(count - mean)).toBeLessThanOrEqual(4 * Math.sqrt(mean));
  });
});

test.each([
  [{ confineTo: 'outr' }, /no volume "outr"/],
  [{ confineTo: 'inner', position: { type: 'point', centreMm: [-5, 0, 0] } }, /found no point/],
])('%j is refused before the run', async (rest, message) => {
  await expect(birthsIn({ sources: [lamp(1, rest)], volumes: NESTED }, 0)).rejects.toThrow(message);
});

const world = { sizeMm: [20, 20, 20], material: 'G4_Galactic' };
const RING = resolve(import.meta.dirname, 'fixtures/ring-source.js');

test('particles from outside the world fly into it, or are lost, with a warning', async () => {
  const position = { type: 'rectangle', halfSizeMm: [20, 20], centreMm: [0, 0, 20] };
  const sources = [{ ...beam('gamma', 1, undefined, [0, 0, -1]), position }];
  const { births, result } = await birthsIn({ world, sources }, 4000);
  expect(poissonDeviate(births.length, 1000)).toBeLessThan(4);
  expect(births.every(({ at }) => Math.abs(at[2] - 10) < 1e-6)).toBe(true);
  expect(result.warnings.join()).toMatch(/about 100% of its particles start outside the world.* 2\d% fly into it/);
  expect(result.balance.escapedMeV).toBeCloseTo(4000, 6);
});

test.each([
  beam('gamma', 1, [0, 0, 11]),
  beam('gamma', 1, [0, 0, -31]),
  lamp(1, {
    position: { type: 'disc', radiusMm: 30, innerRadiusMm: 20 },
    direction: { type: 'fixed', vector: [0, 0, 1] },
  }),
  { ...lamp(1), particle: 'F18', energy: { type: 'decay' }, position: { type: 'point', centreMm: [11, 0, 0] } },
  { type: 'pencilBeam', name: 's', particle: 'proton', energyMeV: 9, centreMm: [11, 0, -50] },
  { type: 'plugin', source: 'Ring', name: 'ring', options: { radiusMm: 15 } },
])('source %# cannot reach the world, and is refused before the run', async (source) => {
  await expect(birthsIn({ world, sources: [source] }, 5, [RING])).rejects.toThrow(/outside the world/);
});

test('attached sources move and turn with their volume, whatever their shape, aim and type', async () => {
  const pose = { translationMm: [30, 0, 5], rotation: { axis: [1, 2, 3], angleRad: 1 } };
  const start = { translationMm: [0, -9, 0], rotation: { axis: [0, 1, 0], angleRad: 2 } };
  const position = { type: 'rectangle', halfSizeMm: [1, 2], sigmaMm: [3, 4], centreMm: [5, 6, 7] };
  const sources = [
    lamp(2, { position, direction: { type: 'focused', pointMm: [0, 1, 20], radiusMm: 3 } }),
    lamp(3, { position, direction: { type: 'iso', maxThetaRad: 0.3 } }),
    lamp(4, { direction: { type: 'fixed', vector: [1, 1, 0] } }),
    { type: 'plugin', source: 'Ring', name: 'ring' },
  ].map((source) => ({ ...source, attachTo: 'arm' }));
  const secondRun = async (placement) => {
    const volumes = [box('arm', 'G4_Galactic', [1, 1, 1], placement)];
    const acquisition = { primariesPerRun: 24, timeSliceNs: 5e8 };
    return (await birthsIn({ sources, volumes, acquisition }, 0, [RING])).births.filter(({ run }) => run === 1);
  };
  const still = await secondRun(pose);
  const table = [start, pose].map((row, run) => ({ timeNs: 5e8 * run, ...row }));
  expect(new Set(still.map(({ energyMeV }) => energyMeV)).size).toBe(4);
  expect(await secondRun({ moves: [{ type: 'generic', table }] })).toEqual(
    still.map((birth) => ({ ...birth, at: near(birth.at), to: near(birth.to) })),
  );
});

test('a source can fill all copies of a volume, and warns if it is attached to them', async () => {
  const repeaters = [{ type: 'linear', count: 2, stepMm: [40, 0, 0] }];
  const volumes = [box('rod', 'G4_Galactic', [10, 10, 10], { repeaters })];
  const sources = [
    lamp(1, { confineTo: 'rod', position: { type: 'box', halfSizeMm: [70, 5, 5] } }),
    lamp(2, { attachTo: 'rod', intensity: 1e-9 }),
  ];
  const { births, result } = await birthsIn({ sources, volumes }, 2000);
  expect(births.every(({ at }) => Math.abs(Math.abs(at[0]) - 20) < 5)).toBe(true);
  expect(poissonDeviate(births.filter(({ at }) => at[0] > 0).length, 1000)).toBeLessThan(4);
  expect(result.warnings.join()).toMatch(/"lamp2".*first of the 2 copies/);
});
