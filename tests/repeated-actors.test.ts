// Whatever an actor scores on a moving or repeated volume, it also scores on volumes that were put there by hand.
import { runSimulation } from '@postern/runner';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { gridMesh, meshShape } from './support/meshes.js';
import { voxelPhantom } from './support/phantom.js';
import { scratchFolder } from './support/scratch.js';
import { beam, box, simulate, sumOf } from './support/simulate.js';

const scratch = scratchFolder();
const TWO_RUNS = { primariesPerRun: 1500, timeStopNs: 2e9, timeSliceNs: 1e9 };
const ct = voxelPhantom(
  scratch,
  { resolution: [4, 3, 2], spacingMm: [5, 6, 7] },
  ['G4_WATER', 'G4_Al'],
  (i, j, k) => (i * j + k) % 2,
);
const broad = (particle, energyMeV) => ({
  ...beam(particle, energyMeV),
  position: { type: 'disc', radiusMm: 45, centreMm: [0, 0, -100] },
});
const grid = { resolution: [4, 3, 2] };
const actor = (type, name, attachTo, options, rest = {}) => ({
  type,
  name,
  attachTo,
  save: `${name}.mhd`,
  options,
  ...rest,
});
const aboutZ = (angleRad) => ({ axis: [0, 0, 1], angleRad });
const faultOf = (parts) =>
  simulate({ sources: [beam('gamma', 1)], acquisition: TWO_RUNS, ...parts }, 0).then(
    () => 'accepted',
    (error) => `${error.pointer}: ${error.message}`,
  );

function expectSame(found, expected, what) {
  const most = Math.max(...Array.from(expected, Math.abs));
  expect(most, what).toBeGreaterThan(0);
  expect(found.length, what).toBe(expected.length);
  expect(Math.max(...Array.from(expected, (value, at) => Math.abs(value - found[at]))), what).toBeLessThan(1e-6 * most);
}

describe('a moving volume', () => {
  test('has the dose of a fixed pencil beam move across its grid, a column a run', async () => {
    const volumes = [
      box('couch', 'G4_Galactic', [99, 99, 99], { moves: [{ type: 'translation', velocityMmPerS: [-10, 0, 0] }] }),
      box('tank', 'G4_WATER', [40, 10, 10], { mother: 'couch', translationMm: [15, 0, 0] }),
    ];
    const acquisition = { primariesPerRun: 20, timeStopNs: 3e9, timeSliceNs: 1e9 };
    const actors = [actor('DoseActor', 'dose', 'tank', { resolution: [4, 1, 1], dose: true })];
    const { images, notes } = await simulate({ volumes, actors, acquisition, sources: [beam('proton', 10)] }, 0);
    // Each proton stops within a voxel of one gram.
    const gray = (20 * 10 * 1.602176634e-13) / 1e-3;
    expectSame(images['dose-Dose.mhd'].values, [gray, gray, gray, 0], 'dose');
    expect(notes.join()).toMatch(/on tank; they move with it/);
  });

  test('is scored in its second run as if it had been put there', async () => {
    const perRun = { overwriteFiles: false, resetAtEachRun: true };
    const actors = [
      actor('DoseActor', 'dose', 'ct', { ...grid, dose: true, algorithm: 'MassWeighting' }, perRun),
      actor(
        'DoseActor',
        'part',
        'gantry',
        { resolution: [3, 3, 3], sizeMm: [3, 18, 14], positionMm: [15, 0, 0] },
        perRun,
      ),
      actor('TLEDoseActor', 'tle', 'gantry', { resolution: [8, 8, 2], dose: true }, perRun),
      actor('SETLEDoseActor', 'setle', 'ct', { dose: true }, perRun),
      actor('FluenceActor', 'fluence', 'ct', grid, perRun),
      actor('PhaseSpaceActor', 'phase', 'ct', { volumeFrame: true }, { ...perRun, save: 'phase.root' }),
    ];
    const run = (placement) => {
      const volumes = [
        box('gantry', 'G4_WATER', [60, 60, 20], placement),
        { name: 'ct', mother: 'gantry', shape: ct, translationMm: [15, 0, 0] },
      ];
      return simulate({ volumes, actors, acquisition: TWO_RUNS, sources: [broad('gamma', 0.04)] }, 0);
    };
    const moving = await run({ translationMm: [8, 0, 0], moves: [{ type: 'orbiting', speedRadPerS: 2 }] });
    const fixed = await run({ translationMm: [8 * Math.cos(2), 8 * Math.sin(2), 0], rotation: aboutZ(2) });
    const second = Object.keys(fixed.images).filter((path) => /_1\b/.test(path));
    expect(new Set(second.map((path) => /^[a-z]+/.exec(path)[0])).size).toBe(5);
    for (const path of second) expectSame(moving.images[path].values, fixed.images[path].values, path);
    for (const name of ['X', 'Y', 'dZ'])
      expectSame(moving.records['phase_1.root'].columns[name], fixed.records['phase_1.root'].columns[name], name);
  });

  test('that leaves the beam gives an empty map, with a warning', async () => {
    const table = [{ timeNs: 0 }, { timeNs: 1e9, translationMm: [200, 0, 0] }];
    const volumes = [{ name: 'ct', shape: ct, moves: [{ type: 'generic', table }] }];
    const actors = [actor('DoseActor', 'dose', 'ct', grid, { overwriteFiles: false, resetAtEachRun: true })];
    const { warnings } = await simulate({ volumes, actors, acquisition: TWO_RUNS, sources: [broad('gamma', 0.04)] }, 0);
    expect(warnings).toEqual([expect.stringMatching(/_1.*holds only zeros/)]);
  });
});

describe('a repeated volume', () => {
  const angles = [0, 1, 2].map((copy) => (2 * Math.PI * copy) / 3);
  const repeated = (volume) => [
    { ...volume, name: 'copy', translationMm: [25, 0, 0], repeaters: [{ type: 'ring', count: 3 }] },
  ];
  const byHand = (volume) =>
    angles.map((angleRad, copy) => ({
      ...volume,
      name: `copy${copy}`,
      translationMm: [25 * Math.cos(angleRad), 25 * Math.sin(angleRad), 0],
      rotation: aboutZ(angleRad),
    }));
  /** `actorsOn` names its actors by the suffix that it is given. */
  async function both(volume, actorsOn, source, primaries) {
    const run = (volumes, suffixes) =>
      simulate({ volumes, actors: suffixes.flatMap(actorsOn), sources: [source] }, primaries);
    return [await run(repeated(volume), ['']), await run(byHand(volume), ['0', '1', '2'])];
  }

  test('has the sums of its copies in its maps, and the mean of their doses', async () => {
    const actorsOn = (n) => [
      actor('DoseActor', `dose${n}`, `copy${n}`, {
        ...grid,
        dose: true,
        edep: true,
        stepHitType: 'middle',
        exportMassImage: `mass${n}.mhd`,
      }),
      actor('TLEDoseActor', `tle${n}`, `copy${n}`, { resolution: [5, 2, 2], dose: true, edep: true }),
      actor('FluenceActor', `fluence${n}`, `copy${n}`, grid),
      actor('ParticleInVolumeActor', `tracks${n}`, `copy${n}`, grid),
      actor(
        'PhaseSpaceActor',
        `phase${n}`,
        `copy${n}`,
        { volumeFrame: true, allSteps: true },
        { save: `phase${n}.root` },
      ),
    ];
    const [shared, apart] = await both({ shape: ct }, actorsOn, broad('gamma', 0.06), 5000);
    expect(Object.keys(shared.images)).toHaveLength(7);
    for (const [path, { values }] of Object.entries(shared.images)) {
      const parts = [0, 1, 2].map((n) => apart.images[path.replace(/^[a-z]+/, `$&${n}`)].values);
      const divisor = /Dose/.test(path) ? 3 : 1;
      expectSame(
        values,
        parts[0].map((_, voxel) => sumOf(parts.map((part) => part[voxel])) / divisor),
        path,
      );
    }
    const sortedX = (...files) => files.flatMap(({ columns }) => columns.X).sort((a, b) => a - b);
    expectSame(sortedX(shared.records['phase.root']), sortedX(...Object.values(apart.records)), 'X');
    expect(shared.notes.join('\n')).toMatch(/its 3 copies share them[^]*a dose is their mean; GATE's is 3 times that/);
  });

  test('that is an image is crossed copy by copy by the rays of an actor around it', async () => {
    const wide = { sizeMm: [80, 80, 14], resolution: [8, 8, 2], dose: true };
    const actors = [actor('TLEDoseActor', 'tle', 'world', wide), actor('SETLEDoseActor', 'setle', 'world', wide)];
    const run = (volumes) => simulate({ volumes, actors, sources: [broad('gamma', 0.04)] }, 500);
    const [shared, apart] = [await run(repeated({ shape: ct })), await run(byHand({ shape: ct }))];
    for (const path of ['tle-Dose.mhd', 'setle-Dose.mhd'])
      expectSame(shared.images[path].values, apart.images[path].values, path);
  });

  test('has the mass of all its copies, and of no neighbour that its grid covers', async () => {
    const volumes = [
      box('row', 'G4_WATER', [4, 4, 4], { repeaters: [{ type: 'linear', count: 5, stepMm: [4, 0, 0] }] }),
      {
        name: 'bead',
        mother: 'row',
        material: 'G4_Pb',
        shape: { type: 'sphere', rMaxMm: 0.5 },
        translationMm: [1.2, 0, 0],
        repeaters: [{ type: 'ring', count: 3 }],
      },
    ];
    const options = (name) => ({ sizeMm: [12, 4, 4], resolution: [3, 1, 1], exportMassImage: `${name}.mhd` });
    const actors = [
      actor('DoseActor', 'a', 'row', options('own')),
      actor('DoseActor', 'b', 'world', { ...options('all'), materialFilter: 'G4_Pb' }),
    ];
    const { images } = await simulate({ volumes, actors, sources: [beam('gamma', 1)] }, 0);
    const beadsMm3 = 3 * (4 / 3) * Math.PI * 0.5 ** 3;
    const ratios = (path, mg) =>
      Array.from(images[path].values, (kilograms) => Number(((1e6 * kilograms) / mg).toFixed(2)));
    expect(ratios('own.mhd', 5 * (64 + 10.35 * beadsMm3))).toEqual([0, 1, 0]);
    expect(ratios('all.mhd', 11.35 * beadsMm3)).toEqual([1, 1, 1]);
  });

  test('that is a mesh has the mean dose of its copies in each tetrahedron', async () => {
    const shape = meshShape(
      scratch,
      gridMesh(
        [1, 1, 1],
        (node) => node.map((n) => 20 * n),
        () => 0,
      ),
      ['G4_WATER'],
    );
    const actorsOn = (n) => [actor('TetMeshDoseActor', `tets${n}`, `copy${n}`, undefined, { save: `tets${n}.csv` })];
    const [shared, apart] = await both({ shape, material: 'G4_AIR' }, actorsOn, broad('gamma', 0.02), 2000);
    const dosesOf = (text) =>
      text
        .trim()
        .split('\n')
        .slice(1)
        .map((row) => Number(row.split(',')[1]));
    const parts = Object.values(apart.texts).map(dosesOf);
    dosesOf(shared.texts['tets.csv']).forEach((gray, at) =>
      expect((3 * gray) / sumOf(parts.map((part) => part[at]))).toBeCloseTo(1, 4),
    );
  });

  test('that is a counter has a site in each copy, and an uncertainty that knows of their common tracks', async () => {
    const gas = { name: 'gas', material: 'G4_TISSUE-PROPANE', shape: { type: 'sphere', rMaxMm: 5 } };
    const source = { ...beam('proton', 10), position: { type: 'disc', radiusMm: 5, centreMm: [0, 0, -40] } };
    const summaryOf = async (count) => {
      const volumes = [{ ...gas, repeaters: [{ type: 'linear', count, stepMm: [0, 0, 10] }] }];
      const actors = [actor('TEPCActor', 'y', 'gas', { pressurePa: 5000 }, { save: 'y.txt' })];
      const { texts } = await simulate({ volumes, actors, sources: [source] }, 1500);
      return ['yF', 'yFUncertainty'].map((key) =>
        Number(new RegExp(`^# ${key}\\[\\S* = (.*)$`, 'm').exec(Object.values(texts).join(''))[1]),
      );
    };
    const [[one, oneError], [four, fourError]] = [await summaryOf(1), await summaryOf(4)];
    expect(Math.abs(four - one)).toBeLessThan(4 * oneError);
    // A track cuts the same chord in all four, so they do not halve the uncertainty.
    expect(fourError / oneError).toBeGreaterThan(0.65);
  });
});

test('two threads give what one gives, with copies that move', async () => {
  const leaves = {
    type: 'timed',
    table: [0, 1].map((run) => ({
      timeNs: run * 1e9,
      placements: Array.from({ length: 14 }, (_, leaf) => ({
        translationMm: [9 * run * Math.sin(leaf), 3 * leaf - 20, 0],
      })),
    })),
  };
  const volumes = [
    box('head', 'G4_AIR', [90, 90, 20], { moves: [{ type: 'rotation', speedRadPerS: 1 }] }),
    box('leaf', 'G4_Al', [30, 3, 10], { mother: 'head', repeaters: [leaves] }),
  ];
  const sums = [];
  for (const threads of [1, 2]) {
    const actors = [
      actor('DoseActor', 'dose', 'leaf', { ...grid, edep: true }, { save: scratch.path(`threads${threads}.mhd`) }),
    ];
    const simulation = {
      world: { sizeMm: [300, 300, 300] },
      physics: { list: 'emstandard' },
      volumes,
      actors,
      acquisition: TWO_RUNS,
      sources: [broad('e-', 1)],
    };
    await runSimulation(simulation, { threads });
    sums.push(new Float32Array(new Uint8Array(readFileSync(scratch.path(`threads${threads}-Edep.raw`))).buffer));
  }
  expectSame(sums[1], sums[0], 'Edep');
});

const tank = box('tank', 'G4_WATER', [99, 99, 99]);
const inner = (rest) => box('inner', 'G4_Al', [0.1, 0.1, 0.1], { mother: 'tank', ...rest });
const row = (count, stepMm = [1, 0, 0]) => ({ type: 'linear', count, stepMm });
const drifting = inner({ moves: [{ type: 'translation', velocityMmPerS: [1, 0, 0] }] });
const byMass = { dose: true, algorithm: 'MassWeighting' };

test.each([
  [
    [tank, drifting],
    actor('DoseActor', 'a', 'tank', byMass),
    /^\/actors\/0: The masses in "tank" may differ between runs/,
  ],
  [[tank, drifting], actor('DoseActor', 'a', 'inner', byMass), /accepted/],
  [[tank, drifting], actor('TLEDoseActor', 'a', 'tank', byMass), /The masses in "tank" may differ between runs/],
  [
    [tank, inner({ repeaters: [{ type: 'cubicArray', counts: [30, 30, 30], stepMm: [1, 1, 1] }] })],
    actor('DoseActor', 'a', 'tank', byMass),
    /more than 10000 copies/,
  ],
  [
    [tank, inner({ repeaters: [row(2)] })],
    actor('SETLEDoseActor', 'a', 'inner', {}),
    /^\/actors\/0\/attachTo: The rays/,
  ],
  [
    [tank, inner({ repeaters: [row(2)] })],
    actor('PhaseSpaceActor', 'a', 'tank', { frameVolume: 'inner' }, { save: 'a.root' }),
    /frameVolume: "inner" has 2 copies/,
  ],
  [
    [tank, inner({ repeaters: [row(3000), row(3000)] })],
    undefined,
    /^\/volumes\/1\/repeaters\/1: Repeaters make 9000000 copies of "inner"; the limit is 4000000/,
  ],
  [
    [{ ...tank, repeaters: [row(50_000)] }, inner({ repeaters: [row(50_000)] })],
    undefined,
    /2500000000 copies; the limit is 2147483647/,
  ],
  [
    [tank, inner({ repeaters: [{ type: 'ring', count: 2, point2Mm: [0, 0, 0] }] })],
    undefined,
    /repeaters\/0: The two points/,
  ],
  [
    [tank, inner({ moves: [{ type: 'generic', table: [{ timeNs: 1 }, { timeNs: 0 }] }] })],
    undefined,
    /moves\/0\/table\/1: .*earlier time/,
  ],
  [
    [
      tank,
      inner({
        repeaters: [
          {
            type: 'timed',
            table: [
              { timeNs: 0, placements: [{}] },
              { timeNs: 1, placements: [{}, {}] },
            ],
          },
        ],
      }),
    ],
    undefined,
    /1 placements at first, and later 2/,
  ],
  [[tank, inner({ repeaters: [row(9, [1e308, 0, 0])] })], undefined, /repeaters\/0\/stepMm\/0: .*too large/],
])('what cannot be right is refused before the run: case %#', async (volumes, entry, fault) => {
  expect(await faultOf({ volumes, actors: entry ? [entry] : [] })).toMatch(fault);
});

test('a rotated volume that would tumble on its way round draws a warning', async () => {
  const warningsOf = async (axis, turning) => {
    const volumes = [
      tank,
      inner({
        translationMm: [9, 0, 0],
        rotation: { axis, angleRad: 1 },
        repeaters: [{ type: 'ring', count: 4, turning }],
      }),
    ];
    return (await simulate({ volumes, sources: [beam('gamma', 1)] }, 0)).warnings;
  };
  expect(await warningsOf([0, 1, 0], 'own')).toEqual([expect.stringMatching(/"inner" turns about an axis in its own/)]);
  expect([...(await warningsOf([0, 1, 0], 'rigid')), ...(await warningsOf([0, 0, 1], 'own'))]).toEqual([]);
});
