import { truncateSync, statSync } from 'node:fs';
import { checkSimulation } from '@postern/runner';
import { expect, test } from 'vitest';
import { phaseSpace, writePhaseSpace } from '../../../../tests/support/phase-spaces.js';
import { scratchFolder } from '../../../../tests/support/scratch.js';
import { box, simulate } from '../../../../tests/support/simulate.js';
import { runSnippet } from '../../../../tests/support/snippet.js';
import { CHI_SQUARE_LIMIT, chiSquareDeviate } from '../../../../tests/support/statistics.js';

const scratch = scratchFolder();
let written = 0;
const file = (records, extension = 'npy', histories?) =>
  writePhaseSpace(scratch.path(`${written++}.${extension}`), records, histories);
const rounded = (...values) => values.map((value) => Number(value.toFixed(5)) + 0);

/** Its x axis is the world's y, its y the world's z, and its z the world's x. */
const turned = box('head', 'G4_Galactic', [10, 10, 10], {
  translationMm: [100, 0, 0],
  rotation: { axis: [1, 1, 1], angleRad: (2 * Math.PI) / 3 },
});

/** The primaries of a source "s" with these commands. */
async function emitted(commands, primaries, scene = {}) {
  const lines = commands.map((line) => (line.startsWith('/') ? line : `/gate/source/s/${line}`));
  const tracks = [];
  const create = ({ histories }) => ({
    beginTrack({ parentId, particle, energyMeV, weight, timeNs, x, y, z, directionX, directionY, directionZ }) {
      if (parentId !== 0) return;
      const [at, along] = [rounded(x, y, z), rounded(directionX, directionY, directionZ)];
      tracks.push({ particle, energyMeV, weight, timeNs, at, along, history: histories.current });
    },
    save: ({ histories: count }) => void (tracks.histories = count),
  });
  const snippet = ['/gate/source/addSource s phaseSpace', ...lines].join('\n');
  const result = await runSnippet(snippet, { volumes: [turned], ...scene }, primaries, [{ create }]);
  return { ...result, histories: tracks.histories, of: (field) => tracks.map((track) => track[field]) };
}

test('files of three formats are chained, each with its own histories', async () => {
  const files = [
    file(
      [
        { PDGCode: undefined, ParticleName: 'e-', Ekine: 2, Weight: 0.5, RunID: 0, EventID: 40 },
        { ParticleName: 'C12', Ekine: 3, Weight: 2, RunID: 0, EventID: 40 },
        { ParticleName: 'gamma', Ekine: 4, Weight: 1, RunID: 0, EventID: 45 },
        { ParticleName: 'gamma', Ekine: 5, Weight: 1, RunID: 1, EventID: 45 },
      ],
      'root',
    ),
    file([]),
    file(
      [2, 2, 7].map((EventID) => ({ PDGCode: -11, X: 25, dX: 0.6, dZ: -0.8, EventID })),
      'IAEAphsp',
      100,
    ),
    file([{ PDGCode: 2112, Ekine: 6, EventID: 0 }]),
  ];
  const run = await emitted(
    files.map((path) => `addPhaseSpaceFile ${path}`),
    8,
  );
  expect(run.of('particle')).toEqual([11, 1000060120, 22, 22, -11, -11, -11, 2112]);
  expect(run.of('energyMeV')).toEqual([2, 3, 4, 5, 1, 1, 1, 6]);
  expect(run.of('weight')).toEqual([0.5, 2, 1, 1, 1, 1, 1, 1]);
  expect([run.of('at')[4], run.of('along')[4]]).toEqual([
    [25, 0, 0],
    [0.6, 0, -0.8],
  ]);
  expect(run.of('history')).toEqual([0, 0, 2, 3, 4, 4, 6, 7]);
  // Events 40 to 45 of one run and 0 to 45 of the next, the header's 100, and 1.
  expect(run.histories).toBe(153);
  expect(run.sourceNotes).toEqual([expect.stringContaining('8 primaries stand for about 153 original histories')]);
  expect(run.warnings).toEqual([]);
});

test("records are in the volume's frame or the world's, and turn evenly about the volume's z axis", async () => {
  const commands = ['attachTo head', 'useRegularSymmetry'];
  const local = file([{ X: 2, Z: 3, dX: 0.6, dZ: 0.8 }]);
  const world = file([{ X: 103, Y: 2, dX: 0.8, dY: 0.6, dZ: 0 }]);
  for (const more of [[`addPhaseSpaceFile ${local}`], [`addPhaseSpaceFile ${world}`, 'setPhaseSpaceInWorldFrame']]) {
    const run = await emitted([...commands, ...more], 4);
    expect(run.of('at').join(' ')).toBe('103,2,0 103,0,2 103,-2,0 103,0,-2');
    expect(run.of('along').join(' ')).toBe('0.8,0.6,0 0.8,0,0.6 0.8,-0.6,0 0.8,0,-0.6');
    expect(run.of('history')).toEqual([0, 0, 0, 0]);
  }
});

test('random symmetry turns position and direction alike, all but the first use, unless it is set to false', async () => {
  const add = `addPhaseSpaceFile ${file([{ X: 1, dX: 1, dZ: 0 }])}`;
  const run = await emitted([add, 'useRandomSymmetry'], 4000);
  const directions = run.of('along').flat();
  expect(
    run
      .of('at')
      .flat()
      .every((value, at) => Math.abs(value - directions[at]) < 1e-4),
  ).toBe(true);
  expect(run.of('at')[0]).toEqual([1, 0, 0]);
  const sectors = new Array(12).fill(0);
  for (const [x, y] of run.of('at')) sectors[Math.floor(6 + (6 * Math.atan2(y, x)) / Math.PI) % 12]++;
  expect(chiSquareDeviate(sectors, new Array(12).fill(1))).toBeLessThan(CHI_SQUARE_LIMIT);
  expect((await emitted([add, 'useRandomSymmetry false'], 2)).of('at').join(' ')).toBe('1,0,0 1,0,0');
});

test('a circle selects records, and the run starts where it is told to, wraps round and warns of uneven use', async () => {
  const records = [0, 8, 1, 11, 2].map((X, at) => ({ PDGCode: undefined, X, Y: X === 8 ? 8 : 0, Ekine: at + 1 }));
  const commands = [`addPhaseSpaceFile ${file(records)}`, 'setParticleType e-', 'setRmax 1 cm'];
  const run = await emitted([...commands, 'setStartingParticleId 2'], 7);
  expect(run.of('energyMeV')).toEqual([5, 5, 5, 1, 1, 3, 3]);
  expect(new Set(run.of('particle'))).toEqual(new Set([11]));
  expect(run.sourceNotes[0]).toMatch(/3 of 5 records, from an unknown number/);
  expect(run.warnings.join('\n')).toMatch(/Each record counts as one.*\n.*1 records are used 3 times, and the rest 2/);
  expect((await emitted(commands, 2)).warnings[1]).toMatch(/only 2 of its 3 records are used/);
});

test('sources have equal intensities, or those of their counts, and are told when they share a file', async () => {
  const [few, many] = [file([{ Ekine: 1 }]), file([{ Ekine: 2 }, { Ekine: 2 }, { Ekine: 2 }])];
  const both = (second) => [
    `addPhaseSpaceFile ${few}`,
    '/gate/source/addSource t phaseSpace',
    `/gate/source/t/addPhaseSpaceFile ${second}`,
  ];
  const byCount = ['useNbOfParticleAsIntensity true', '/gate/source/t/useNbOfParticleAsIntensity true'];
  expect((await emitted(both(many), 12)).balance.emittedMeV).toBe(6 + 2 * 6);
  expect((await emitted([...both(many), ...byCount], 12)).balance.emittedMeV).toBe(3 + 2 * 9);
  expect((await emitted(both(few), 2)).warnings).toContainEqual(expect.stringMatching(/1 more.*read more than once/));
});

test("time is the file's, the event's or their sum, weights can be ignored, and each run starts anew", async () => {
  const add = `addPhaseSpaceFile ${file([3, 4].map((Time) => ({ Time, Weight: Time, EventID: Time })))}`;
  const scene = { acquisition: { primariesPerRun: 2, timeStartNs: 100, timeStopNs: 140, timeSliceNs: 20 } };
  const plain = await emitted([add], 0, scene);
  expect(plain.of('timeNs')).toEqual([3, 4, 3, 4]);
  expect(plain.warnings).toEqual([expect.stringContaining('each run starts at the same record')]);
  expect((await emitted([add, 'useRelativeTime true'], 0, scene)).of('timeNs')).toEqual([103, 114, 123, 134]);
  const ignoring = await emitted([add, 'ignoreTime true', 'ignoreWeight true'], 0, scene);
  expect([ignoring.of('timeNs'), ignoring.of('weight')]).toEqual([
    [100, 110, 120, 130],
    [1, 1, 1, 1],
  ]);
});

test('EventIDs that wrap round after 2^31 go on counting', async () => {
  const records = [2 ** 31 - 3, 2 ** 31 + 1, 2 ** 32 - 1, 2 ** 32 + 2].map((event) => ({ EventID: event | 0 }));
  const run = await emitted([`addPhaseSpaceFile ${file(records)}`], 4);
  expect([run.histories, run.warnings]).toEqual([2 ** 31 + 6, []]);
});

test('EventIDs out of order count no empty histories', async () => {
  const run = await emitted([`addPhaseSpaceFile ${file([900, 900, 5, 700].map((EventID) => ({ EventID })))}`], 4);
  expect([run.of('history'), run.histories]).toEqual([[0, 0, 2, 3], 3]);
  expect(run.warnings).toEqual([expect.stringContaining('EventIDs are out of order')]);
});

test('a save on the way, and a stop, come at the end of a history', async () => {
  const sources = [phaseSpace([file([0, 0, 0, 4, 5, 5].map((EventID) => ({ EventID })))])];
  const saves = [];
  const create = () => ({
    save({ events, histories }, control) {
      if (saves.push([events, histories]) === 2) control.stop();
    },
  });
  const { primaries } = await simulate({ sources }, 60, [{ create, saveEveryNEvents: 7 }]);
  expect([primaries, saves.join(' ')]).toEqual([40, '30,1 40,5 40,5']);
});

test('particles at rest or below the models stay where they are, and a positron annihilates', async () => {
  const slow = [22, 11, -11, 2212, 2112, 1000020040].flatMap((PDGCode) =>
    [0, 1e-12].map((Ekine) => ({ PDGCode, Ekine })),
  );
  const world = { sizeMm: [2, 2, 2], material: 'G4_WATER' };
  const { balance } = await simulate({ world, sources: [phaseSpace([file([...slow, {}])])] }, 13);
  expect(balance.massChangeMeV).toBeCloseTo(-4 * 0.511, 3);
});

const truncated = (path) => (truncateSync(path, statSync(path).size - 5), path);
/** In the second block. */
const late = (record, extension?) => file([...new Array(4100).fill({ Time: 0 }), { Time: 0, ...record }], extension);

test.each([
  [() => file([{ dY: undefined }]), /lacks the column dY/],
  [() => file([{ PDGCode: undefined }]), /neither the column PDGCode nor ParticleName/],
  [() => truncated(file([{}, {}])), /truncated/],
  [() => truncated(file([{}, {}], 'IAEAphsp')), /truncated/],
  [() => truncated(file([{}, {}], 'root')), /cut short/],
  [() => scratch.path('model.pt'), /Unsupported feature: a PyTorch model/],
  [
    () =>
      file(
        ['gamma', 'nu_e'].map((ParticleName) => ({ PDGCode: 0, ParticleName })),
        'root',
      ),
    /Record 1 .*"nu_e"/,
  ],
  [() => late({ PDGCode: 13 }), /Record 4100 .* particle 13 is outside the range/],
  [() => late({ PDGCode: 1000060129 }), /Record 4100 .* excited/],
  [() => late({ Ekine: 2000 }, 'IAEAphsp'), /Record 4100 .* gamma of 2000 MeV is outside/],
  [() => late({ Ekine: NaN }), /Record 4100 .* energy is NaN/],
  [() => late({ Z: Infinity }), /Record 4100 .* position/],
  [() => late({ dZ: 0 }), /Record 4100 .* direction is \(0, 0, 0\)/],
  [() => late({ Weight: -1 }), /Record 4100 .* weight is -1/],
  [() => late({ Time: NaN }), /Record 4100 .* time is NaN/],
])('bad file %# is refused before the run', async (write, cause) => {
  const fault = simulate({ sources: [phaseSpace([file([{}]), write()])] }, 1);
  await expect(fault).rejects.toMatchObject({ name: 'InputError', pointer: '/sources/0/options/files/1' });
  await expect(fault).rejects.toThrow(cause);
});

test.each([
  [{ files: [] }, /has no file/],
  [{ regularSymmetry: true, randomSymmetry: true }, /both regular and random/],
  [{ maxRadiusMm: 1 }, /No record .* within 1 mm/],
  [{ firstRecord: 1 }, /cannot start at record 1: it has 1/],
  [{ particle: 'foton' }, /Unknown particle "foton"/],
])('the options %j are refused', async (options, cause) => {
  await expect(simulate({ sources: [phaseSpace([file([{ X: 2 }])], options)] }, 1)).rejects.toThrow(cause);
});

test('no output may overwrite the file', async () => {
  const path = file([{}], 'root');
  const simulation = {
    world: { sizeMm: [9, 9, 9], material: 'G4_AIR' },
    physics: { list: 'emstandard' },
    sources: [phaseSpace([path])],
    actors: [{ type: 'SimulationStatisticActor', name: 'count', save: path }],
    acquisition: { primaries: 1 },
  };
  await expect(checkSimulation(simulation)).rejects.toThrow(/The source "beam" reads .* would be overwritten/);
});
