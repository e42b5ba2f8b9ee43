import { readdirSync } from 'node:fs';
import { openRootFile } from '@postern/formats';
import { Conductor, Lane, prepare } from '@postern/runner/internal';
import { histogram } from '@postern/sdk';
import { expect, test } from 'vitest';
import { scratchFolder } from './support/scratch.js';
import { beam, simulate } from './support/simulate.js';

const scratch = scratchFolder();
const scene = { sources: [beam('gamma', 1)] };
const twoRuns = { ...scene, acquisition: { primariesPerRun: 30, timeStopNs: 2, timeSliceNs: 1 } };
const columns = [
  { name: 'event', type: 'int32' },
  { name: 'parity', type: 'string' },
];

/** Event n leaves n mod 3 records, each of 20 bytes. */
const recorder = (settings, maxBytes, more = () => ({})) => ({
  save: 'r.root',
  ...settings,
  create(setup) {
    const file = setup.recordFile({ name: 'tree', columns, maxBytes });
    return {
      ...more(setup),
      beginEvent(event) {
        for (let n = 0; n < event % 3; n++) file.add([event, event % 2 ? 'odd' : 'even']);
      },
    };
  },
});
const eventsOfRun = [...new Array(30).keys()].flatMap((event) => new Array(event % 3).fill(event));

test('a record file goes on over runs, or starts anew when each is to stand alone', async () => {
  const spies = [
    recorder({}),
    recorder({ save: 'each.root', overwriteFiles: false }),
    recorder({ save: 'last.root', resetAtEachRun: true }),
  ];
  const { records } = await simulate(twoRuns, 0, spies);
  expect(records['r.root']).toMatchObject({ events: 60, columns: { event: [...eventsOfRun, ...eventsOfRun] } });
  expect(records['r.root'].columns.parity.slice(0, 4)).toEqual(['odd', 'even', 'even', 'even']);
  for (const path of ['each_0.root', 'each_1.root', 'last.root'])
    expect(records[path]).toMatchObject({ events: 30, columns: { event: eventsOfRun } });
});

test.each([20, 80, 200])('files of at most %i bytes share out whole events, and count them all', async (maxBytes) => {
  const { records, files } = await simulate(twoRuns, 0, [recorder({}, maxBytes)]);
  const parts = files.map((path) => records[path]);
  expect(files.slice(0, 3)).toEqual(['r.root', 'r_1.root', 'r_2.root']);
  expect(parts.flatMap((part) => part.columns.event)).toEqual([...eventsOfRun, ...eventsOfRun]);
  expect(parts.reduce((sum, part) => sum + part.events, 0)).toBe(60);
  for (const [
    at,
    {
      columns: { event },
    },
  ] of parts.entries()) {
    expect(event.length).toBeLessThanOrEqual(Math.max(2, maxBytes / 20));
    expect(event[0]).not.toBe(parts[at - 1]?.columns.event.at(-1));
  }
});

test('an actor that stops the simulation sees the others save first, and all files are completed', async () => {
  const log = [];
  const stopper = {
    saveEveryNEvents: 10,
    create: () => ({
      savesAll: true,
      save: ({ events, isEndOfRun }, control) => (
        log.push(`stopper ${events} ${isEndOfRun}`),
        events === 20 && control.stop()
      ),
    }),
  };
  const other = recorder({}, undefined, () => ({ save: ({ events }) => log.push(`other ${events}`) }));
  const result = await simulate(twoRuns, 0, [stopper, other]);
  expect(log).toEqual(['other 10', 'stopper 10 false', 'other 20', 'stopper 20 false', 'other 20', 'stopper 20 true']);
  expect(result).toMatchObject({ primaries: 20, runs: 1, stoppedBy: 'spy0', records: { 'r.root': { events: 20 } } });
});

/** Runs one actor with its files on disk. */
async function onDisk({ create, save }) {
  globalThis.posternSpies = { spy: create };
  const simulation = {
    ...twoRuns,
    world: { sizeMm: [2e3, 2e3, 2e3] },
    physics: { list: 'emstandard' },
    actors: [{ type: 'Spy', name: 'spy', save }],
  };
  const prepared = await prepare(simulation, { plugins: [new URL('fixtures/spy-plugin.js', import.meta.url).href] });
  await new Conductor(prepared, [await Lane.open(prepared.lane), await Lane.open(prepared.lane)]).conduct();
}

test('records and histograms reach their ROOT files', async () => {
  const withHistogram = (setup) => {
    const [tally, file] = [histogram(setup, 'h', { low: 0, high: 20, bins: 2 }), setup.histogramFile('-h')];
    return { endEvent: (event) => tally.add(event, 0.5), save: () => file.write([tally.named('Events', 'Number')]) };
  };
  await onDisk(recorder({ save: scratch.path('good/r.root') }, undefined, withHistogram));
  expect([...openRootFile(scratch.path('good/r.root')).tree('tree').read('event')]).toEqual([
    ...eventsOfRun,
    ...eventsOfRun,
  ]);
  expect(openRootFile(scratch.path('good/r-h.root')).histogram('h')).toMatchObject({
    axes: [{ bins: 2, min: 0, max: 20, title: 'Number' }],
    contents: Float64Array.of(0, 10, 10, 10),
    squaredWeights: Float64Array.of(0, 5, 5, 5),
    entries: 60,
  });
});

test('a failed run leaves no part of a record file', async () => {
  const failing = () => ({ endEvent: (event) => event === 25 && JSON.parse('{') });
  await expect(onDisk(recorder({ save: scratch.path('failed/r.root') }, undefined, failing))).rejects.toThrow(
    /failed in endEvent/,
  );
  expect(readdirSync(scratch.path('failed'))).toEqual([]);
});

test('an actor that fails to save does not keep the others from it', async () => {
  const saved = [];
  const spies = [
    { create: () => ({ endRun: () => JSON.parse('{'), save: () => JSON.parse('{') }) },
    { create: () => ({ save: ({ events }) => saved.push(events) }) },
  ];
  await expect(simulate(scene, 5, spies)).rejects.toThrow(/"spy0" failed in endRun/);
  expect(saved).toEqual([5]);
});

test('parts that an earlier run left are not listed, and a part that would overwrite a file is refused beforehand', async () => {
  const uneven = { ...scene, acquisition: { primaries: 36, timeStopNs: 6, timeSliceNs: 5 } };
  const { files, warnings } = await simulate(uneven, 0, [recorder({ resetAtEachRun: true }, 200)]);
  expect([files, warnings]).toEqual([['r.root'], [expect.stringMatching(/r_1.root and any later parts are left/)]]);
  const clash = simulate(scene, 0, [recorder({}, 200), recorder({ save: 'r_2.root' })]);
  await expect(clash).rejects.toMatchObject({ name: 'InputError', message: expect.stringMatching(/later part/) });
});

test.each([
  ['a.mha', [expect.stringContaining('each run replaces a.mha')]],
  ['a%d.mha', []],
])('an image of each run that is named %s warns if only the last would be kept', async (path, expected) => {
  const create = (setup) => (setup.imageFile({ path, runNumber: 'printf' }), {});
  const acquisition = { primaries: 2, timeStopNs: 2, timeSliceNs: 1 };
  expect((await simulate({ sources: [beam('gamma', 1)], acquisition }, 2, [{ create }])).warnings).toEqual(expected);
});
