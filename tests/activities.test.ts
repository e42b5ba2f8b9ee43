import { resolve } from 'node:path';
import { Lane, prepare } from '@postern/runner/internal';
import { checkSimulation, loadMacro } from 'postern';
import { expect, test } from 'vitest';
import { birthsIn, lamp, poissonDeviate } from './support/births.js';
import { postern } from './support/command.js';
import { scratchFolder } from './support/scratch.js';
import { binIntegrals, CHI_SQUARE_LIMIT, chiSquareDeviate, linearEdges } from './support/statistics.js';

const scratch = scratchFolder();
const S = 1e9;
const RING = resolve(import.meta.dirname, 'fixtures/ring-source.js');
const ring = (rest) => ({ type: 'plugin', source: 'Ring', name: 'ring', ...rest });
const SCENE = { world: { sizeMm: [100, 100, 100], material: 'G4_Galactic' }, physics: { list: 'emstandard' } };

/** Each source is told by its energy: 1 MeV for the ring. */
const SOURCES = [
  ring({ activityBq: 3000, halfLifeNs: 4 * S }),
  lamp(2, { activityBq: 1000 }),
  lamp(3, { activityBq: 9000, halfLifeNs: 1.5 * S }),
  lamp(4, { activityBq: 6000, halfLifeNs: 1.5 * S, startNs: 4.5 * S }),
];
const RATES_BQ = [
  (t) => 3000 * 2 ** (-t / 4),
  () => 1000,
  (t) => 9000 * 2 ** (-t / 1.5),
  (t) => (t < 4.5 ? 0 : 6000 * 2 ** (-(t - 4.5) / 1.5)),
];

/** By source and half second, from 1 s to 11 s. */
function cellsOf(births) {
  const counts = new Array(80).fill(0);
  for (const { energyMeV, timeS } of births) counts[20 * (energyMeV - 1) + Math.floor(2 * (timeS - 1))]++;
  return { counts, means: RATES_BQ.flatMap((rate) => binIntegrals(linearEdges(1, 11, 20), rate)) };
}
const TIMES = { timeStartNs: S, timeStopNs: 11 * S };

test.each([{ ...TIMES }, { ...TIMES, timeSliceNs: 0.13 * S }, { sliceEdgesNs: [S, 1.1 * S, 7 * S, 11 * S] }])(
  'activities give each source its events at each time, with the slices %j',
  async (acquisition) => {
    const { births, result } = await birthsIn({ sources: SOURCES, acquisition }, 0, [RING]);
    const { counts, means } = cellsOf(births);
    const expected = means.reduce((sum, mean) => sum + mean);
    expect(births.length).toBe(result.primaries);
    expect(poissonDeviate(births.length, expected)).toBeLessThan(4);
    expect(chiSquareDeviate(counts, means)).toBeLessThan(CHI_SQUARE_LIMIT);
    expect(counts.filter((_, cell) => means[cell] === 0)).toEqual(new Array(7).fill(0));
    expect(Number(/give (\S+) events/.exec(result.sourceNotes[0])![1]) / expected).toBeCloseTo(1, 4);
  },
);

test('a total is a sample of the same events, and the run gives the factor', async () => {
  const acquisition = { ...TIMES, timeSliceNs: 3 * S, primaries: 20_000 };
  const { births, result } = await birthsIn({ sources: SOURCES, acquisition }, 0, [RING]);
  const { counts, means } = cellsOf(births);
  expect(births.length).toBe(20_000);
  expect(chiSquareDeviate(counts, means)).toBeLessThan(CHI_SQUARE_LIMIT);
  const factor = Number(/multiply by (\S+)\./.exec(result.sourceNotes[0])![1]);
  expect((20_000 * factor) / means.reduce((sum, mean) => sum + mean)).toBeCloseTo(1, 4);
});

test('events are a Poisson process: in order, with exponential gaps, and counts whose variance is their mean', async () => {
  const acquisition = { timeStopNs: 60 * S, timeSliceNs: 20 * S };
  const timesS = (await birthsIn({ sources: [lamp(1, { activityBq: 1000 })], acquisition })).births.map((b) => b.timeS);
  const gaps = new Array(20).fill(0);
  const windows = new Array(120).fill(0);
  timesS.forEach((timeS, at) => {
    windows[Math.floor(2 * timeS)]++;
    if (at > 0) gaps[Math.floor(20 * Math.exp(-1000 * (timeS - timesS[at - 1])))]++;
  });
  expect(gaps.length).toBe(20);
  expect(chiSquareDeviate(gaps, new Array(20).fill(1))).toBeLessThan(CHI_SQUARE_LIMIT);
  expect(Math.abs(chiSquareDeviate(windows, new Array(120).fill(1)))).toBeLessThan(CHI_SQUARE_LIMIT);
});

test('an event follows from seed, run and event, however the run is cut', async () => {
  const simulation = { ...SCENE, sources: SOURCES, acquisition: { timeStopNs: 0.2 * S }, seed: 5 };
  const options = { secondaries: true, time: true };
  const actors = [{ type: 'PhaseSpaceActor', name: 'all', attachTo: 'world', save: scratch.path('all.root'), options }];
  const { lane: setup, runs } = await prepare({ ...simulation, actors }, { plugins: ['phase-space', RING] });
  const rowsOf = async (cuts) => {
    const lane = await Lane.open(setup);
    lane.beginRun(runs[0]);
    const parts = cuts.slice(1).map((end, at) => [cuts[at], end - cuts[at]]);
    const chunks = parts.reverse().map(([first, count]) => lane.simulate(first, count).rows[0][0]);
    return chunks.reverse().flatMap(({ values }) => [...values]);
  };
  const whole = await rowsOf([0, runs[0].primaries]);
  expect(whole.length).toBeGreaterThan(10 * runs[0].primaries);
  expect(await rowsOf([0, 1, 300, 777, 1500, runs[0].primaries])).toEqual(whole);
});

test.each([
  [[{ activityBq: 1 }, { activityBq: 3 }], [1, 3], false],
  [[{ activityBq: 1 }, { activityBq: 0 }, { activityBq: 1 }], [1, 0, 1], false],
  [[{ activityBq: 1, intensity: 2 }, { activityBq: 3 }], [2, 1], true],
  [[{ activityBq: 5 }, {}], [1, 1], true],
  [[{ halfLifeNs: S }, {}], [0.5 / Math.LN2, 1], false],
])('sources %j share a total as %j', async (strengths, shares, warns) => {
  const { births, result } = await birthsIn({ sources: strengths.map((rest, at) => lamp(at + 1, rest)) }, 8000);
  const counts = shares.map((_, at) => births.filter(({ energyMeV }) => energyMeV === at + 1).length);
  expect(chiSquareDeviate(counts, shares)).toBeLessThan(CHI_SQUARE_LIMIT);
  expect(counts.map((count) => count > 0)).toEqual(shares.map((share) => share > 0));
  expect(result.warnings.some((text) => text.includes('activities are ignored'))).toBe(warns);
});

test.each([
  [[lamp(1)], {}, /no number of primaries/, '/acquisition'],
  [[lamp(1, { activityBq: 1 }), lamp(2)], {}, /"lamp2" has no activity/, '/sources/1'],
  [[lamp(1, { activityBq: 1, intensity: 2 })], {}, /has an intensity/, '/sources/0'],
  [[lamp(1, { activityBq: 1e20 })], {}, /too many/, '/acquisition'],
  [[lamp(1, { startNs: 2 * S })], { primaries: 5 }, /No source emits from 0 s to 1 s/, '/acquisition'],
  [[lamp(1, { startNs: S / 2 })], { primariesPerRun: 5, timeSliceNs: S / 2 }, /0 s to 0.5 s/, '/acquisition'],
  [[lamp(1, { halfLifeNs: 'nuclide' })], { primaries: 1 }, /no half-life/, '/sources/0/halfLifeNs'],
  [[lamp(1)], { primaries: 1, primariesPerRun: 1 }, /twice/, '/acquisition/primariesPerRun'],
  [[lamp(1)], { primariesPerRun: [1], timeSliceNs: S / 2 }, /1 numbers.* 2 time/, '/acquisition/primariesPerRun'],
])('fault %# is refused', async (sources, acquisition, message, pointer) => {
  const error = await checkSimulation({ ...SCENE, sources, acquisition }).catch((thrown) => thrown);
  expect(error).toMatchObject({ name: 'InputError', message: expect.stringMatching(message), pointer });
});

function macro(lines) {
  const source = (name) => ['addSource ' + name, `${name}/gps/particle gamma`, `${name}/gps/energy 1 MeV`];
  return scratch.write(
    'main.mac',
    [
      '/gate/physics/addPhysicsList emstandard',
      '/gate/run/initialize',
      ...[...source('a'), ...source('b')].map((line) => `/gate/source/${line}`),
      ...lines.map((line) => `/gate/${/^[ab]\//.test(line) ? 'source' : 'application'}/${line}`),
      '/gate/application/start',
    ].join('\n'),
  );
}

test.each([
  ['setActivity 2 mCi; setStartTime 1 min', { activityBq: 7.4e7, startNs: 60 * S }, undefined],
  ['setForcedHalfLife 2 s; setForcedUnstableFlag true', { halfLifeNs: 2 * S }, undefined],
  ['setForcedUnstableFlag true; setForcedLifeTime 1 ns', { halfLifeNs: Math.LN2 }, undefined],
  ['setForcedHalfLife 2 s', {}, /lacks "setForcedUnstableFlag true"/],
  ['setForcedUnstableFlag true; useDefaultHalfLife', {}, /has no half-life/],
])('a macro has %s', async (commands, expected, warning) => {
  const lines = [...commands.split('; ').map((command) => `a/${command}`), 'setTotalNumberOfPrimaries 1'];
  const { simulation, warnings } = await loadMacro(macro(lines));
  const { activityBq, startNs, halfLifeNs } = simulation.sources[0];
  expect({ activityBq, startNs, halfLifeNs }).toEqual(expected);
  expect(warnings.filter((text) => text.includes('"a"'))).toEqual(warning ? [expect.stringMatching(warning)] : []);
});

test('--primaries keeps what the activities of a macro say', () => {
  const path = macro(['a/setActivity 1 GBq', 'a/setIntensity 3', 'setTimeStop 2 s']);
  const { status, stdout, stderr } = postern(scratch.path(''), 'check', path, '--primaries', '100');
  expect(status).toBe(0);
  expect(stdout + stderr).toMatch(/"b" emits nothing without setActivity/);
  expect(stdout + stderr).toMatch(/multiply by 20000000/);
});

test('slices and numbers of primaries come from commands and from files', async () => {
  const acquisitionOf = async (lines) => (await loadMacro(macro(lines))).simulation.acquisition;
  expect(await acquisitionOf(['setTimeStart 1 s', 'addSlice 2 s', 'addSlice 500 ms'])).toEqual({
    sliceEdgesNs: [S, 3 * S, 3.5 * S],
  });
  const slices = scratch.write('slices.txt', '# Three runs\nTime ms\n10\n20 # twenty\n50 60');
  const counts = scratch.write('counts.txt', '3\n0\n1e1\n');
  const acquisition = await acquisitionOf([`readTimeSlicesIn ${slices}`, `readNumberOfPrimariesInAFile ${counts}`]);
  const { births } = await birthsIn({ sources: [lamp(1)], acquisition });
  expect(births.map(({ run }) => run).join('')).toBe('0002222222222');
  expect([births[0].timeS, births[3].timeS]).toEqual([0.01, 0.05]);
  await expect(acquisitionOf(['addSlice 1 s', 'setTimeSlice 1 s'])).rejects.toThrow(/given twice/);
  await expect(acquisitionOf([`readTimeSlicesIn ${scratch.write('bad.txt', 'Time s\n2\n1')}`])).rejects.toMatchObject({
    message: expect.stringMatching(/out of order/),
    location: { line: 3 },
  });
});
