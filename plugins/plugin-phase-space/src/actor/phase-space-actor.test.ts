import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openRecordFile } from '@postern/formats';
import { runSimulation } from '@postern/runner';
import { conformanceChecks } from '@postern/sdk/testing';
import { describe, expect, test } from 'vitest';
import { postern, ROOT } from '../../../../tests/support/command.js';
import { readRecords, readTreeWithJsroot } from '../../../../tests/support/records.js';
import { scratchFolder } from '../../../../tests/support/scratch.js';
import { beam, box, sumOf } from '../../../../tests/support/simulate.js';
import { readSnippet, runSnippet } from '../../../../tests/support/snippet.js';
import { options as declared } from './options.js';

const scratch = scratchFolder();
const C_MM_PER_NS = 299.792458;
const DEFAULT_COLUMNS = `AtomicNumber Charge Ekine Weight Mass X Y Z dX dY dZ ParticleName ProductionVolume
  CreatorProcess ProcessDefinedStep TrackID ParentID EventID RunID`.split(/\s+/);
const slab = box('slab', 'G4_WATER', [400, 400, 100]);
const plane = (zMm) => box('plane', 'G4_Galactic', [1000, 1000, 1], { translationMm: [0, 0, zMm + 0.5] });
const isotropic = { ...beam('gamma', 1, [0, 0, 0]), direction: { type: 'iso' } };

/** Lines for an actor, each "command value". */
const macro = (name, volume, lines = [], save = `${name}.root`) =>
  [
    `/gate/actor/addActor PhaseSpaceActor ${name}`,
    ...[`save ${save}`, `attachTo ${volume}`, ...lines].map((line) => `/gate/actor/${name}/${line}`),
  ].join('\n');
const enabled = (names) => names.split(' ').map((name) => `enable${name} true`);

function rowsOf(columns) {
  const entries = Object.entries(columns);
  return entries[0][1].map((_, row) => Object.fromEntries(entries.map(([name, values]) => [name, values[row]])));
}

/** The rows that each of several actors stores, in one simulation. */
async function record(actors, scene, primaries) {
  const text = actors.map(([volume, ...lines], index) => macro(`a${index}`, volume, lines)).join('\n');
  const { records } = await runSnippet(text, scene, primaries);
  return actors.map((_, index) => rowsOf(records[`a${index}.root`].columns));
}

async function runToDisk(text, scene, primaries) {
  const world = { sizeMm: [2000, 2000, 2000], material: 'G4_Galactic' };
  const { actors } = await readSnippet(text);
  const simulation = { world, physics: { list: 'emstandard_opt4' }, seed: 1, ...scene, actors };
  return runSimulation({ ...simulation, acquisition: { primaries } }, { threads: 2 });
}

function expectBinomial(count, trials, chance, relativeError = 0) {
  const allowed = 4 * Math.sqrt(trials * chance * (1 - chance)) + relativeError * trials * chance;
  expect(Math.abs(count - trials * chance)).toBeLessThan(allowed);
}

describe('conformance', () => {
  const options = { localTime: true, primaryEnergy: true, trackLength: true, emissionPoint: true, secondaries: true };
  const actor = { type: 'PhaseSpaceActor', attachTo: 'insert', save: 'p.root', options };
  for (const { name, run } of conformanceChecks({ plugins: ['phase-space'], actor, primaries: 100 })) test(name, run);
});

test('the command of each column adds or drops it, and is refused at its line without a value', async () => {
  const switches = Object.values(declared).filter(({ help }) =>
    /^The (integer )?column|^(When false, d|D)rops/.test(help),
  );
  const actors = switches.map(({ macro: [name], default: isOn }) => [
    'slab',
    `${name} ${!isOn}`,
    ...(name === 'enableNuclearFlag' ? ['enableProductionProcess false'] : []),
  ]);
  const results = await record(actors, { volumes: [slab], sources: [beam('gamma', 1)] }, 1);
  switches.forEach(({ help, default: isOn }, at) => {
    const [row] = results[at];
    expect(Object.keys(row), help).not.toEqual(DEFAULT_COLUMNS);
    const name = /^The columns? (\w+)/.exec(help)?.[1];
    if (name !== undefined) expect(name in row, help).toBe(!isOn);
    expect(Object.values(row), help).not.toContain(NaN);
  });
  expect(results.flat().find((row) => 'PDGCode' in row).PDGCode).toBe(22);
  await expect(readSnippet(macro('a', 'slab', ['enablePDGCode']))).rejects.toMatchObject({
    message: '/gate/actor/a/enablePDGCode lacks true or false.',
    location: { line: 4 },
  });
});

test('what enters, leaves and is born in a slab follows Beer-Lambert', async () => {
  const primaries = 4000;
  const [entering, leaving, all, ends] = await record(
    [
      ['slab'],
      ['slab', 'storeOutgoingParticles true'],
      ['slab', 'storeSecondaries true'],
      ['slab', 'storeAllStep true'],
    ],
    { volumes: [slab], sources: [beam('gamma', 1)] },
    primaries,
  );
  expect(Object.keys(entering[0])).toEqual(DEFAULT_COLUMNS);
  const values = [
    0,
    0,
    1,
    1,
    0,
    0,
    0,
    expect.closeTo(-50, 5),
    0,
    0,
    1,
    'gamma',
    'world_log',
    '',
    'Transportation',
    1,
    0,
  ];
  expect(entering.map(Object.values)).toEqual(Array.from({ length: primaries }, (_, event) => [...values, event, 0]));

  // XCOM: 0.07072 cm²/g for water at 1 MeV.
  const transmission = Math.exp(-0.7072);
  const untouched = leaving.filter(({ Ekine, dX, dY }) => Ekine === 1 && dX === 0 && dY === 0);
  expectBinomial(untouched.length, primaries, transmission);
  for (const { X, Y, Z } of leaving) expect(Math.max(...[X / 200, Y / 200, Z / 50].map(Math.abs))).toBeCloseTo(1, 5);
  expect(leaving.some(({ ParticleName, Charge }) => ParticleName === 'e-' && Charge === -1)).toBe(true);

  const born = all.filter(({ ParentID }) => ParentID > 0);
  expect(all.length - born.length).toBe(primaries);
  expect(new Set(born.map((row) => `${row.ProductionVolume}:${row.ProcessDefinedStep}`))).toEqual(
    new Set(['slab_log:']),
  );
  expect(new Set(all.map(({ EventID, TrackID }) => `${EventID} ${TrackID}`)).size).toBe(all.length);
  expectBinomial(new Set(born.map(({ EventID }) => EventID)).size, primaries, 1 - transmission, 0.01);

  // Compton's formula at each first collision. Binding blurs it by a few keV.
  const firsts = ends.filter((row, at) => row.EventID !== ends[at - 1]?.EventID && row.ProcessDefinedStep === 'compt');
  const errorsMeV = firsts.map(({ Ekine, dZ }) => Math.abs(Ekine - 1 / (1 + (1 - dZ) / 0.511))).sort((a, b) => a - b);
  expectBinomial(firsts.length, primaries, 1 - transmission, 0.01);
  expect(errorsMeV[firsts.length >> 1]).toBeLessThan(0.005);
});

test('a track is stored once however often it enters, and also when it leaves the world', async () => {
  const shell = { name: 'shell', material: 'G4_Galactic', shape: { type: 'sphere', rMinMm: 20, rMaxMm: 30 } };
  const out = 'storeOutgoingParticles true';
  const lists = await record(
    [['shell'], ['shell', out], ['shell', out, 'storeAllStep true'], ['world', out]],
    { volumes: [shell], sources: [beam('gamma', 1)] },
    1,
  );
  expect(lists.map((rows) => rows.map(({ Z }) => Math.round(Z)))).toEqual([[-30], [-20], [-20, 30], [1000]]);
});

test("the frame is the attached volume's, also in a daughter, and points can be moved along their lines", async () => {
  const rotation = { axis: [1, 0, 0], angleRad: Math.PI / 2 };
  const mother = box('mother', 'G4_Galactic', [100, 40, 100], { translationMm: [10, 20, 30], rotation });
  const daughter = box('daughter', 'G4_Galactic', [30, 10, 30], { mother: 'mother', translationMm: [-5, 0, 15] });
  const sphere = ['enableSphereProjection true', 'setSphereProjectionCenter 3 0 0 cm'];
  const [local, ends, named, projected, missed, moved] = await record(
    [
      ['mother', 'useVolumeFrame true'],
      ['mother', 'useVolumeFrame true', 'storeAllStep true'],
      ['mother', 'setCoordinateFrame daughter'],
      ['mother', ...sphere, 'setSphereProjectionRadius 5 cm'],
      ['mother', ...sphere, 'setSphereProjectionRadius 2 cm'],
      ['mother', 'enableTranslationAlongDirection true', 'setTranslationAlongDirectionLength -1 cm'],
    ],
    { volumes: [mother, daughter], sources: [beam('gamma', 1)] },
    1,
  ).then((lists) => lists.map((rows) => rows.map(({ X, Y, Z, dX, dY, dZ }) => [X, Y, Z, dX, dY, dZ])));
  const near = (...rows) => rows.map((row) => row.map((value) => expect.closeTo(value, 4)));
  // The mother's y axis is the world's z, and her z axis the world's -y.
  expect(local).toEqual(near([-10, -20, 20, 0, 1, 0]));
  expect(ends).toEqual(near(...[-5, 5, 20].map((y) => [-10, y, 20, 0, 1, 0])));
  expect(named).toEqual(near([-5, -20, 5, 0, 1, 0]));
  expect([projected, missed, moved]).toEqual([near([0, 0, 40, 0, 0, 1]), [], near([0, 0, 0, 0, 0, 1])]);
});

test("a photon's origin, times and path are right behind a filter that hides its ancestors", async () => {
  const lines = enabled('PrimaryEnergy EmissionPoint Time IonTime TOut TProd TimeFromBeginOfEvent TrackLength PDGCode');
  const filter = ['addFilter particleFilter', 'particleFilter/addParticle gamma'];
  const [rows, local] = await record(
    [
      ['plane', ...lines, ...filter],
      ['plane', 'enableLocalTime true', ...filter],
    ],
    {
      volumes: [box('target', 'G4_W', [5, 5, 2]), plane(100)],
      sources: [beam('e-', 6), { ...beam('e-', 4), name: 'second' }],
      acquisition: { primaries: 400, timeStopNs: 4000, timeSliceNs: 2000 },
    },
    400,
  );
  expect(rows.length).toBeGreaterThan(50);
  expect(new Set(rows.map(({ PrimaryEnergy }) => PrimaryEnergy))).toEqual(new Set([4, 6]));
  rows.forEach((row, at) => {
    const chordMm = Math.hypot(row.X - row.EmissionPointX, row.Y - row.EmissionPointY, row.Z - row.EmissionPointZ);
    const speedMmPerNs = C_MM_PER_NS * Math.sqrt(1 - (0.511 / (0.511 + row.PrimaryEnergy)) ** 2);
    expect(row).toMatchObject({ PDGCode: 22, ProductionVolume: 'target_log', ProcessDefinedStep: 'Transportation' });
    expect(row.Ekine).toBeLessThan(row.PrimaryEnergy);
    expect(Math.abs(row.EmissionPointZ)).toBeLessThanOrEqual(1);
    expect(row.trackLength - chordMm).toSatisfy((detourMm) => detourMm > -1e-3 && detourMm < 15);
    expect([row.TOut, local[at].Time, row.Time - row.TProd]).toEqual(
      Array(3).fill(expect.closeTo(row.trackLength / C_MM_PER_NS, 5)),
    );
    expect(row.IonTime).toBeCloseTo(2000 * row.RunID + 10 * row.EventID, 6);
    expect(row.TimeFromBeginOfEvent).toBeCloseTo(row.Time - row.IonTime, 6);
    expect(row.TProd - row.IonTime).toBeCloseTo(500 / speedMmPerNs, 1);
  });
});

test('a track that passes a filter only inside is stored there, with the process that changed it', async () => {
  const [rows] = await record(
    [['slab', 'addFilter energyFilter', 'energyFilter/setEmax 900 keV']],
    { volumes: [slab], sources: [beam('gamma', 1)] },
    100,
  );
  expect(new Set(rows.map((row) => row.ProcessDefinedStep))).toEqual(new Set(['compt']));
});

test('protons: stopping power, nuclear flags, and killing', async () => {
  const flags = ['enableNuclearFlag true', 'enableProductionProcess false'];
  const scene = { physics: { list: 'QGSP_BIC_EMZ' }, volumes: [slab, plane(60)], sources: [beam('proton', 200)] };
  const [entering, behind] = await record(
    [
      ['slab', ...enabled('ElectronicDEDX TotalDEDX')],
      ['plane', ...flags],
    ],
    scene,
    400,
  );
  // PSTAR: 4.492 MeV cm²/g.
  const stopping = expect.closeTo(0.4492, 2);
  expect(entering[0]).toMatchObject({
    AtomicNumber: 1,
    Mass: 1,
    Charge: 1,
    ElectronicDEDX: stopping,
    TotalDEDX: stopping,
  });
  const primaries = behind.filter(({ TrackID }) => TrackID === 1);
  const scattered = primaries.filter(({ Order }) => Order > 0);
  expect(scattered.length).toBeGreaterThan(5);
  expect(primaries.map((row) => row.NuclearProcess)).toEqual(primaries.map(({ Order }) => Math.sign(Order)));
  // Multiple scattering alone spreads them by some 25 mrad.
  expect(primaries.filter(({ Order, dZ }) => Order === 0 && dZ < Math.cos(0.15)).length).toBeLessThan(3);
  expect(sumOf(scattered.map(({ dZ }) => Math.acos(dZ))) / scattered.length).toBeGreaterThan(0.1);
  expect(behind.some(({ CreatorProcess }) => CreatorProcess === 2)).toBe(true);

  const stop = { ...scene, volumes: [plane(-100), slab] };
  const counts = await record([['plane', 'killParticle true'], ['slab']], stop, 10);
  expect(counts.map((rows) => rows.length)).toEqual([10, 0]);
});

test("the guide's switches drop their columns", async () => {
  const off = `Ekine XPosition YPosition ZPosition XDirection YDirection ZDirection ProductionVolume ProductionProcess
    ParticleName Weight`.split(/\s+/);
  const lists = await record(
    [
      ['plane', ...off.map((name) => `enable${name} false`)],
      [
        'plane',
        'enableCompact true',
        ...['Direction', 'Mass', 'Charge', 'AtomicNumber'].map((name) => `enable${name} 0`),
      ],
    ],
    { volumes: [plane(0)], sources: [beam('C12', 1200)] },
    1,
  );
  expect(lists).toEqual([
    [{ AtomicNumber: 6, Charge: 6, Mass: 12, TrackID: 1, ParentID: 0, EventID: 0, RunID: 0 }],
    [{ Ekine: 1200, Weight: 1, X: 0, Y: 0, Z: expect.closeTo(0, 5), ParticleName: 'C12' }],
  ]);
});

test.each([
  [['enableNuclearFlag true'], 'a.root', /both make a column named CreatorProcess/],
  [['setCoordinateFrame nowhere'], 'a.root', /no volume "nowhere"/],
  [['enableSphereProjection true'], 'a.root', /no radius/],
  [['setMaxFileSize 1 MeV'], 'a.root', /not a unit of information/],
  [[], 'a.mhd', /cannot be saved as a.mhd/],
])('refuses %o for %s before the run', async (lines, save, cause) => {
  const scene = { volumes: [slab], sources: [isotropic] };
  await expect(runSnippet(macro('a', 'slab', lines, save), scene, 1)).rejects.toThrow(cause);
});

test('every format holds the solid angle of a square, and the same particles', async () => {
  const [primaries, path] = [6000, scratch.path];
  const actors = [
    ...['root', 'npy', 'txt', 'IAEAphsp'].map((kind) => macro(kind, 'plane', ['enableTime true'], path(`a.${kind}`))),
    macro('parts', 'plane', ['setMaxFileSize 24.75 kB'], path('part.IAEAheader')),
    macro('guide', 'plane', ['enableProductionProcess false', 'enableDirection false'], path('guide.IAEAphsp')),
  ];
  const { warnings } = await runToDisk(actors.join('\n'), { volumes: [plane(-501)], sources: [isotropic] }, primaries);
  const tree = await readTreeWithJsroot(path('a.root'), 'PhaseSpace');
  // The square is one face of a cube around the source.
  expectBinomial(tree.X.length, primaries, 1 / 6);
  expect(Object.keys(tree)).toEqual(DEFAULT_COLUMNS.toSpliced(4, 0, 'Time'));
  expect(readRecords(path('a.root'))).toEqual(tree);
  expect(readRecords(path('a.npy'))).toEqual(tree);
  const lines = readFileSync(path('a.txt'), 'utf8').trim().split('\n');
  expect(lines[0]).toBe(`#${Object.keys(tree).join(',')}`);
  expect(lines.slice(1).map((line) => Number(line.split(',')[6]))).toEqual(tree.X.map((x) => expect.closeTo(x, 2)));

  const iaea = readRecords(path('a.IAEAphsp'));
  for (const name of ['Ekine', 'X', 'Y', 'Z', 'dX', 'dY', 'dZ', 'Weight']) {
    expect(iaea[name], name).toEqual(tree[name].map((value) => expect.closeTo(value, 3)));
  }
  expect(iaea.NewHistories).toEqual(tree.EventID.map((event, at) => event - (tree.EventID[at - 1] ?? -1)));

  // 24.75 × 1024 bytes are 768 records of 33.
  const parts = ['part.IAEAphsp', 'part_1.IAEAphsp'].map((name) => openRecordFile(path(name)));
  expect(parts.map(({ count }) => count)).toEqual([768, tree.X.length - 768]);
  expect(sumOf(parts.map(({ originalHistories }) => originalHistories))).toBe(primaries);
  expect(parts.flatMap((part) => [...part.read('X', 0, 768)])).toEqual(iaea.X);
  for (const part of parts) part.close();

  expect([...warnings].sort()).toEqual(
    [/^IAEAphsp: .* cannot hold Time/, /^guide: .* dX is not stored/, /^guide: .* dY is not stored/].map((text) =>
      expect.stringMatching(text),
    ),
  );
});

test('the example records photons that were made in the target, in both of its files', () => {
  const main = join(ROOT, 'examples/phase-space/main.mac');
  const { status, stderr } = postern(scratch.path(''), main, '--primaries', '2000', '--threads', '1');
  expect([status, stderr]).toEqual([0, '']);
  const [all, photons] = ['beam.IAEAphsp', 'photons.npy'].map((name) => readRecords(scratch.path(`output/${name}`)));
  expect(photons.Ekine.length).toBeGreaterThan(100);
  expect(all.Ekine.filter((_, at) => all.PDGCode[at] === 22)).toEqual(photons.Ekine);
  expect(all.Z[0]).toBeCloseTo(100, 4);
  expect(Math.max(...photons.EmissionPointZ.map(Math.abs))).toBeLessThanOrEqual(1.5);
});
