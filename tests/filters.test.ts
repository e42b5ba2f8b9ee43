import { conformanceChecks } from '@postern/sdk/testing';
import { describe, expect, test } from 'vitest';
import { PROCESS_NAMES } from '../packages/kernel/src/steps/process-names.js';
import { processesNamed } from '../plugins/filter-creator-process/src/process-names.js';
import { voxelPhantom } from './support/phantom.js';
import { scratchFolder } from './support/scratch.js';
import { beam, box, simulate, sumOf } from './support/simulate.js';
import { readSnippet } from './support/snippet.js';

const scratch = scratchFolder();
const BONE = 'G4_BONE_COMPACT_ICRU';
const filter = (type, options, invert = false) => ({ type: `${type}Filter`, options, invert });
const scene = {
  volumes: [
    box('phantom', 'G4_WATER', [60, 60, 60]),
    box('insert', BONE, [30, 30, 30], { mother: 'phantom' }),
    box('marrow', 'G4_WATER', [10, 10, 10], { mother: 'insert' }),
  ],
  sources: [beam('gamma', 8, [0, 0, -100])],
};

/** Each filter, and the same condition in other words. */
const CASES = [
  ['particle', { particles: ['e-'] }, (step) => step.particle === 11],
  ['ID', { ids: [2] }, (step) => step.trackId === 2],
  ['volume', { volumes: ['insert'] }, (step) => ['insert', 'marrow'].includes(step.volume.name)],
  ['energy', { minMeV: 0.5, maxMeV: 8 }, (step) => step.preEnergyMeV >= 0.5 && step.preEnergyMeV < 8],
  ['angle', { halfAngleRad: 0.5, axis: [0, 0, 7] }, (step) => Math.acos(Math.min(1, step.postDirectionZ)) <= 0.5],
  ['material', { materials: [BONE] }, (step) => step.volume.name === 'insert'],
  ['creatorProcess', { processes: ['compt', 'GammaConversion'] }, (step) => /^(compt|conv)$/.test(step.creatorProcess)],
];

/** Notes what reaches each kind of hook, if it meets the condition. */
function witness(settings, condition = () => true) {
  const seen = { beginTrack: [], steps: [], afterStep: [], endTrack: [] };
  const note = (hook) => (step) => condition(step) && seen[hook].push(`${step.event} ${step.trackId} ${step.postZ}`);
  const hooks = {
    needs: 'steps',
    beginTrack: note('beginTrack'),
    endTrack: note('endTrack'),
    steer: { afterStep: note('afterStep') },
    steps(steps) {
      while (steps.next()) note('steps')(steps);
    },
  };
  return { seen, spy: { ...settings, create: () => hooks } };
}

describe('every hook gets just the steps and tracks that pass, and the rest when inverted', async () => {
  const witnesses = CASES.map(([type, options, condition]) => ({
    type,
    filtered: [false, true].map((invert) => witness({ filters: [filter(type, options, invert)] })),
    expected: [witness({}, condition), witness({}, (step) => !condition(step))],
  }));
  const spies = witnesses.flatMap(({ filtered, expected }) => [...filtered, ...expected].map(({ spy }) => spy));
  const { warnings } = await simulate(scene, 200, spies);

  test.each(witnesses)('$type', ({ filtered, expected }) => {
    expect(filtered.map(({ seen }) => seen)).toEqual(expected.map(({ seen }) => seen));
    for (const list of filtered.flatMap(({ seen }) => Object.values(seen))) expect(list.length).toBeGreaterThan(5);
  });

  test('with no warning', () => expect(warnings).toEqual([]));
});

describe('conformance of an actor with all filters', () => {
  const packages = ['particle', 'id', 'volume', 'energy', 'angle', 'material', 'creator-process'];
  const plugins = ['run-control', ...packages.map((name) => `@postern/filter-${name}`)];
  const filters = CASES.map(([type, options]) => filter(type, options));
  const actor = { type: 'SimulationStatisticActor', save: 'stat.txt', filters };
  const subject = { plugins, actor, simulation: scene, primaries: 300, volatileLines: /ElapsedTime|Date|per sec/ };
  for (const { name, run } of conformanceChecks(subject)) test(name, run);
});

test('with "or", one filter is enough, and two may be of one type', async () => {
  const filters = [
    filter('energy', { maxMeV: 0.5 }),
    filter('energy', { minMeV: 2 }),
    filter('ID', { ids: [2] }, true),
  ];
  const passed = witness({ filters, filterLogic: 'or' });
  const expected = witness({}, (step) => step.preEnergyMeV < 0.5 || step.preEnergyMeV >= 2 || step.trackId !== 2);
  const all = witness({});
  await simulate(scene, 100, [passed.spy, expected.spy, all.spy]);
  expect(passed.seen).toEqual(expected.seen);
  expect(passed.seen.steps.length).toBeLessThan(all.seen.steps.length);
});

test('an angle of 0 passes a beam along an oblique axis, and nothing that has scattered', async () => {
  const passed = witness({ filters: [filter('angle', { halfAngleRad: 0, axis: [0.1, 0.2, 0.7] })] });
  // A photon that is absorbed keeps its direction.
  const unscattered = witness({}, (step) => step.preEnergyMeV === 8 && [0, 8].includes(step.postEnergyMeV));
  const sources = [beam('gamma', 8, [-10, -20, -70], [1, 2, 7])];
  await simulate({ ...scene, sources }, 100, [passed.spy, unscattered.spy]);
  expect(passed.seen.steps).toEqual(unscattered.seen.steps);
  expect(passed.seen.beginTrack).toHaveLength(100);
});

describe('materialFilter in an image', () => {
  const geometry = { resolution: [4, 4, 20], spacingMm: [5, 5, 5] };
  const shape = voxelPhantom(scratch, geometry, ['G4_WATER', BONE], (_i, _j, k) => Number(k % 5 === 3));
  const layers = { volumes: [{ name: 'ct', shape }], sources: [beam('gamma', 8, [1, 1, -100])] };
  const inBone = [filter('material', { materials: [BONE] })];

  test("gives the part of a photon's flight that lies in the material", async () => {
    const [pathsMm, scattered] = [new Array(100).fill(0), new Set()];
    const eachStep = (visit) => () => ({
      needs: 'steps',
      steps(steps) {
        while (steps.next()) visit(steps);
      },
    });
    await simulate(layers, 100, [
      { filters: inBone, create: eachStep((step) => (pathsMm[step.event] += step.lengthMm)) },
      { create: eachStep((step) => step.process === 'Transportation' || scattered.add(step.event)) },
    ]);
    const straightMm = pathsMm.filter((_, event) => !scattered.has(event));
    expect(straightMm.length).toBeGreaterThan(50);
    expect(straightMm).toEqual(straightMm.map(() => expect.closeTo(20, 4)));
  });

  test('keeps the dose of its voxels and no other, and leaves the histories as they were', async () => {
    const options = { resolution: [1, 1, 20], edep: true, dose: false };
    const dose = (name, filters) => ({
      type: 'DoseActor',
      name,
      attachTo: 'ct',
      save: `${name}.mhd`,
      options,
      filters,
    });
    // At 60 keV a part of the energy is left by the photons themselves, at the ends of flights across voxels.
    const soft = { ...layers, sources: [beam('gamma', 0.06, [1, 1, -100])] };
    const [all, bone] = [
      (await simulate({ ...soft, actors: [dose('all', [])] }, 1000)).images['all-Edep.mhd'].values,
      (await simulate({ ...soft, actors: [dose('bone', inBone)] }, 1000)).images['bone-Edep.mhd'].values,
    ];
    expect(Array.from(bone)).toEqual(Array.from(all, (edepMeV, k) => (k % 5 === 3 ? edepMeV : 0)));
    expect(sumOf(bone)).toBeGreaterThan(5);
  });

  test('takes a track that is killed as it leaves a material for one that ends there', async () => {
    const actors = [{ type: 'KillActor', name: 'kill', attachTo: 'ct', filters: inBone }];
    const ends = witness({ filters: inBone }, (track) => track.trackId === 1 && track.energyMeV === 8);
    await simulate({ ...layers, actors }, 100, [ends.spy]);
    expect(ends.seen.endTrack.length).toBeGreaterThan(90);
  });
});

describe('warnings', () => {
  const warningsOf = async (settings, parts = {}) =>
    (await simulate({ ...scene, ...parts }, 50, [witness(settings).spy])).warnings;
  const aside = box('aside', 'G4_WATER', [1e-3, 1e-3, 1e-3], { translationMm: [0, 0, -900] });
  const [photons, protons] = ['gamma', 'proton'].map((name) => filter('particle', { particles: [name] }));

  test('name each filter that matches nothing, inverted or not, and no other', async () => {
    const unmatched = Object.entries({
      particle: { atomicNumbers: [6] },
      ID: { ids: [5000] },
      volume: { volumes: ['aside'] },
      energy: { minMeV: 9 },
      angle: { halfAngleRad: 0, axis: [1, 0, 0] },
      material: { materials: ['G4_Au'] },
      creatorProcess: { processes: ['protonInelastic'] },
    });
    const spies = unmatched.flatMap(([type, options]) =>
      [false, true].map((invert) => witness({ filters: [filter(type, options, invert), photons] }).spy),
    );
    expect((await simulate({ ...scene, volumes: [...scene.volumes, aside] }, 50, spies)).warnings).toEqual(
      unmatched.flatMap(([type], index) => [
        `spy${2 * index}: nothing passed its ${type}Filter.`,
        `spy${2 * index + 1}: nothing matched its inverted ${type}Filter, so everything passed it.`,
      ]),
    );
  });

  test('blame neither of two filters that exclude one another', async () => {
    const filters = [photons, filter('creatorProcess', { processes: ['compt'] })];
    expect(await warningsOf({ filters })).toEqual([
      'spy0: something passed each of its filters, but nothing passed them all.',
    ]);
    expect(await warningsOf({ filters, filterLogic: 'or' })).toEqual([]);
  });

  test('name an alternative that never applied', async () => {
    const warnings = await warningsOf({ filters: [filter('ID', { ids: [1] }), protons], filterLogic: 'or' });
    expect(warnings).toEqual(['spy0: nothing passed its particleFilter.']);
  });

  test('tell an empty volume from a filter that matches nothing, and are silent without events', async () => {
    const warnings = await warningsOf({ filters: [photons], attachTo: 'aside' }, { volumes: [aside] });
    expect(warnings).toEqual(['spy0: no step or track reached its filters.']);
    expect(await warningsOf({ filters: [protons] }, { acquisition: { primaries: 0 } })).toEqual([]);
  });

  test('count all runs, though the actor is reset at each', async () => {
    const [runsWithMatch, runs] = [new Set(), []];
    const hooks = { beginRun: ({ index }) => runs.push(index), beginTrack: () => runsWithMatch.add(runs.at(-1)) };
    const spy = {
      filters: [filter('creatorProcess', { processes: ['conv'] })],
      resetAtEachRun: true,
      create: () => hooks,
    };
    const acquisition = { primariesPerRun: 1, timeStopNs: 100, timeSliceNs: 1 };
    const { warnings } = await simulate({ ...scene, acquisition }, 0, [spy]);
    expect([runsWithMatch.size > 0, runsWithMatch.has(99), warnings]).toEqual([true, false, []]);
  });
});

test.each([
  ['volume', { volumes: ['insert', 'marow'] }, '/options/volumes/1', /Did you mean "marrow"/],
  ['volume', {}, '', /addVolume/],
  ['material', { materials: ['G4_WATR'] }, '/options/materials/0', /Did you mean "G4_WATER"/],
  ['material', {}, '', /addMaterial/],
  ['creatorProcess', { processes: ['eBrems'] }, '/options/processes/0', /Did you mean "eBrem"/],
  ['creatorProcess', { processes: ['Scintillation'] }, '/options/processes/0', /Choose from: phot, .* ionInelastic/],
  ['creatorProcess', {}, '', /addCreatorProcess/],
  ['particle', { ancestors: ['genericIon'] }, '/options/ancestors/0', /Did you mean "GenericIon"/],
  ['energy', { minMeV: 2, maxMeV: 1 }, '/options/maxMeV', /invert/],
  ['angle', { halfAngleRad: 1 }, '', /setDirection/],
  ['angle', { halfAngleRad: 1, axis: [0, 0, 0] }, '/options/axis', /0 0 1/],
])('%sFilter with %j is refused before the run', async (type, options, pointer, hint) => {
  await expect(simulate(scene, 1, [witness({ filters: [filter(type, options)] }).spy])).rejects.toMatchObject({
    pointer: `/actors/0/filters/0${pointer}`,
    hint: expect.stringMatching(hint),
  });
});

test("the creatorProcessFilter knows each of the engine's processes that can make a particle", () => {
  const barren = ['', 'Transportation', 'StepLimiter', 'msc', 'UserSpecialCut', 'nKiller'];
  barren.push('OpticalAbsorption', 'NanoAbsorption', 'OpticalMie', 'OpticalRayleigh');
  const names = PROCESS_NAMES.filter((name) => !barren.includes(name));
  expect(names.flatMap(processesNamed)).toEqual(names);
});

describe('a macro that adds one type of filter twice', () => {
  const lines = [
    'addFilter energyFilter',
    'energyFilter/setEmin 1',
    'addFilter energyFilter',
    'energyFilter/setEmax 2',
  ];
  const read = (...own) =>
    readSnippet(['/gate/actor/addActor KillActor a', ...own.map((line) => `/gate/actor/a/${line}`)].join('\n'));

  test('sets one filter', async () => {
    expect((await read(...lines)).actors[0].filters).toEqual([
      { type: 'energyFilter', options: { minMeV: 1, maxMeV: 2 } },
    ]);
  });

  test('is refused with "or", since it must mean two', async () => {
    await expect(read(...lines, 'setFilterLogic or')).rejects.toMatchObject({ location: { line: 4 } });
  });
});
