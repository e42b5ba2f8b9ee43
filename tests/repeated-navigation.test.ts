import { frameOf } from '@postern/kernel';
import { add, normalise, placementOf, placementsOf, scale } from '@postern/kernel/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { askEachRun, axisAndAngleOf } from './support/copies.js';
import { voxelPhantom } from './support/phantom.js';
import { scratchFolder } from './support/scratch.js';
import { beam, box, simulate } from './support/simulate.js';

const scratch = scratchFolder();

/** Evenly spread, unlike fast-check's own doubles. */
const between = (low, high) => fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((n) => low + ((high - low) * n) / 1e6);
const vector = (reach) => fc.tuple(between(-reach, reach), between(-reach, reach), between(-reach, reach));
const direction = vector(1).map((raw) => normalise(add(raw, [1e-7, 0, 0])));
const rotation = fc.record({ axis: direction, angleRad: between(-3, 3) });
const count = (max) => fc.integer({ min: 1, max });
const ball = (name, rMaxMm, rest) => ({ name, material: 'G4_WATER', shape: { type: 'sphere', rMaxMm }, ...rest });

/** Each holds a ball of 2.4 mm about its origin, and lies within one of 5 mm. */
const shape = fc.constantFrom(
  { type: 'box', sizeMm: [5, 6, 6] },
  { type: 'cylinder', rMaxMm: 3, heightMm: 7 },
  { type: 'hexagon', apothemMm: 2.5, heightMm: 8 },
  { type: 'cone', rMax1Mm: 2.5, rMax2Mm: 4, heightMm: 5 },
);

/** Stacks that keep the copies of a volume at (40, 0, 0) more than 10 mm apart. */
const row = fc.record({
  type: fc.constant('linear'),
  count: count(3),
  stepMm: fc.constant([1, 2, 11]),
  centred: fc.boolean(),
});
const ring = fc.record({
  type: fc.constant('ring'),
  count: count(7),
  firstAngleRad: between(0, 6),
  turning: fc.constantFrom('own', 'rigid', 'none'),
});
const array = fc.record({
  type: fc.constant('cubicArray'),
  counts: fc.tuple(count(5), count(5), count(4)),
  stepMm: fc.constant([10.5, 11, 12]),
});
const listed = fc.array(rotation, { minLength: 1, maxLength: 4 }).map((rotations) => ({
  type: 'generic',
  placements: rotations.map((own, at) => ({ rotation: own, translationMm: [0, 0, 12 * at] })),
}));
const repeaters = fc.oneof(
  fc.tuple(array),
  fc.tuple(row, ring),
  fc.tuple(listed, ring),
  fc.constant([{ type: 'quadrant', lines: 4, spacingMm: 11, orientationRad: 2 }]),
  fc.constant([{ type: 'sphere', radiusMm: 30, thetaCount: 6, thetaStepRad: 1, phiCount: 3, phiStepRad: 0.5 }]),
);

function stretchesOf(probe, startMm, along, lengthMm) {
  const stretches = [];
  probe.trace(startMm, along, lengthMm, ({ volume, copy, toMm }) => stretches.push({ name: volume.name, copy, toMm }));
  return stretches;
}

/** Every copy as a volume of its own, named "<name>#<copy>". */
function oneByOne(volumes, scene, timeNs) {
  return volumes.flatMap(({ name, mother, shape: own, material }) => {
    const volume = scene.volumes.find((each) => each.name === name);
    const placements = placementsOf(volume, timeNs);
    return Array.from({ length: volume.copies }, (_, copy) => {
      const { rotation: matrix, translationMm } = placementOf(placements, copy % placements.count);
      const motherCopy = mother && `${mother}#${Math.floor(copy / placements.count)}`;
      return {
        name: `${name}#${copy}`,
        mother: motherCopy,
        shape: own,
        material,
        translationMm,
        rotation: axisAndAngleOf(matrix),
      };
    });
  });
}

test('nested, stacked and moving copies are met as if each were placed by hand', async () => {
  const scenes = fc.record({
    shape,
    repeaters,
    turns: fc.tuple(rotation, rotation),
    heads: count(2),
    moving: fc.constantFrom('head', 'cell', 'grain'),
    rays: fc.array(fc.tuple(direction, vector(2), fc.noBias(fc.nat())), { minLength: 60, maxLength: 60 }),
  });
  const property = fc.asyncProperty(scenes, async ({ turns, heads, moving, rays, ...cell }) => {
    const movesOf = (name) => (name === moving ? [{ type: 'orbiting', speedRadPerS: 0.7 }] : []);
    const volumes = [
      box('head', 'G4_AIR', [200, 200, 200], {
        translationMm: [300, 0, 0],
        rotation: turns[0],
        repeaters: [{ type: 'ring', count: heads }],
      }),
      { name: 'cell', mother: 'head', material: 'G4_Al', translationMm: [40, 0, 0], rotation: turns[1], ...cell },
      box('post', 'G4_Pb', [150, 150, 4], { mother: 'head', translationMm: [0, 0, -90] }),
      ball('grain', 1, { mother: 'cell', translationMm: [1.2, 0, 0], repeaters: [{ type: 'ring', count: 2 }] }),
    ].map((volume) => ({ ...volume, moves: movesOf(volume.name) }));
    const [, { aimed, found, byHand }] = await askEachRun(
      { volumes },
      ({ scene, probe }) => {
        const grain = scene.volumes.find(({ name }) => name === 'grain');
        const aimed = rays.map(([along, offMm, pick]) => [
          add(add(frameOf(grain, pick % grain.copies).translationMm, offMm), scale(along, -400)),
          along,
        ]);
        const found = aimed.map((ray) => stretchesOf(probe, ...ray, 900));
        return { aimed, found, byHand: oneByOne(volumes, scene, 1e9) };
      },
      2,
    );
    const [expected] = await askEachRun({ volumes: byHand }, ({ probe }) =>
      aimed.map((ray) => stretchesOf(probe, ...ray, 900)),
    );
    const names = found.flat().map(({ name, copy }) => (name === 'world' ? name : `${name}#${copy}`));
    expect(names).toEqual(expected.flat().map(({ name }) => name));
    expect(names.filter((name) => name.startsWith('grain')).length).toBeGreaterThan(3);
    const misses = expected.flat().map(({ toMm }, at) => Math.abs(toMm - found.flat()[at].toMm));
    expect(Math.max(...misses)).toBeLessThan(1e-6);
  });
  await fc.assert(property, { seed: 6, numRuns: 8, endOnFailure: true });
}, 120_000);

test('rays through thousands of balls, in clusters far apart, cut the chords that geometry gives', async () => {
  const [counts, stepMm, apartMm] = [
    [14, 12, 9],
    [2.1, 2.5, 3],
    [300, 40, -500],
  ];
  const stack = [
    { type: 'cubicArray', counts, stepMm, centred: false },
    { type: 'linear', count: 2, stepMm: apartMm, centred: false },
  ];
  const centres = [];
  for (let k = 0; k < counts[2]; k++)
    for (let j = 0; j < counts[1]; j++)
      for (let i = 0; i < counts[0]; i++) {
        const first = [i * stepMm[0], j * stepMm[1], k * stepMm[2]];
        centres.push(first, add(first, apartMm));
      }
  const alongAxes = fc.constantFrom([1, 0, 0], [0, -1, 0], [0, 0, 1], normalise(apartMm));
  const rays = fc.tuple(fc.oneof(direction, alongAxes), vector(1.5), fc.noBias(fc.nat(centres.length - 1)));
  await askEachRun(
    { volumes: [ball('ball', 1, { repeaters: stack })], world: { sizeMm: [4000, 4000, 4000] } },
    ({ probe }) => {
      const property = fc.property(rays, ([along, offMm, target]) => {
        const startMm = add(add(centres[target], offMm), scale(along, -700));
        const expected = centres
          .map((centre, copy) => {
            const to = add(centre, scale(startMm, -1));
            const nearestMm = to[0] * along[0] + to[1] * along[1] + to[2] * along[2];
            return { copy, toMm: nearestMm + Math.sqrt(1 - Math.hypot(...add(to, scale(along, -nearestMm))) ** 2) };
          })
          .filter(({ toMm }) => toMm > 0)
          .sort((a, b) => a.toMm - b.toMm);
        const found = stretchesOf(probe, startMm, along, 1400).filter(({ name }) => name === 'ball');
        expect(found.map(({ copy }) => copy)).toEqual(expected.map(({ copy }) => copy));
        found.forEach(({ toMm }, at) => expect(toMm).toBeCloseTo(expected[at].toMm, 5));
      });
      fc.assert(property, { seed: 7, numRuns: 200 });
    },
  );
});

test('a ray goes from a copy straight into the one that touches it, also along their common faces', async () => {
  const volumes = [
    box('brick', 'G4_WATER', [2, 2, 2], { repeaters: [{ type: 'cubicArray', counts: [6, 6, 6], stepMm: [2, 2, 2] }] }),
  ];
  const [[through, alongFace, diagonal]] = await askEachRun({ volumes }, ({ probe }) =>
    [
      [
        [-20, -5, -3],
        [1, 0, 0],
      ],
      [
        [-20, 0, 0],
        [1, 0, 0],
      ],
      [[-20, -20, -20], normalise([1, 1, 1])],
    ].map((ray) =>
      stretchesOf(probe, ...ray, 70).map((stretch) => ({ ...stretch, toMm: Number(stretch.toMm.toFixed(5)) })),
    ),
  );
  expect(through.slice(1, -1)).toEqual(
    [0, 1, 2, 3, 4, 5].map((i) => ({ name: 'brick', copy: 36 + i, toMm: 16 + 2 * i })),
  );
  expect(alongFace.map(({ toMm }) => toMm)).toEqual([14, 16, 18, 20, 22, 24, 26, 70]);
  expect(diagonal.slice(1, -1).map(({ copy }) => copy)).toEqual([0, 43, 86, 129, 172, 215]);
});

test.each([
  ['e-', 2, 300],
  ['proton', 40, 60],
  ['gamma', 1, 2000],
])(
  'each step of a shower from %s lies in the copy that it names, and none passes through one',
  async (particle, energyMeV, primaries) => {
    const pitchMm = 1.5;
    const volumes = [
      box('slab', 'G4_WATER', [30, 30, 9], { repeaters: [{ type: 'linear', count: 3, stepMm: [0, 0, 9] }] }),
      ball('bead', 0.6, {
        mother: 'slab',
        material: 'G4_Al',
        repeaters: [{ type: 'cubicArray', counts: [20, 20, 6], stepMm: [pitchMm, pitchMm, pitchMm] }],
      }),
    ];
    const seen = { slab: 0, bead: 0, wrong: 0 };
    const check = (step) => {
      const { preX, preY, preZ, postX, postY, postZ } = step;
      seen[step.volume.name]++;
      for (const share of [0.01, 0.25, 0.5, 0.75, 0.99]) {
        const point = [preX + share * (postX - preX), preY + share * (postY - preY), preZ + share * (postZ - preZ)];
        const cells = point.map((mm, axis) => Math.floor(mm / pitchMm + (axis < 2 ? 10 : 9)));
        const offMm = Math.hypot(...point.map((mm, axis) => mm - (cells[axis] + 0.5 - (axis < 2 ? 10 : 9)) * pitchMm));
        const [name, copy] =
          offMm < 0.6 ? ['bead', cells[0] + 20 * cells[1] + 400 * cells[2]] : ['slab', Math.floor(cells[2] / 6)];
        if (step.lengthMm > 1e-5 && (step.volume.name !== name || step.copy !== copy)) seen.wrong++;
      }
    };
    const spy = {
      attachTo: 'slab',
      create: () => ({
        needs: 'steps',
        steps: (steps) => {
          while (steps.next()) check(steps);
        },
      }),
    };
    const physics = { list: 'emstandard_opt4', regions: { world: { electronCutMm: 0.05 } } };
    const sources = [beam(particle, energyMeV, [0.3, 0.4, -14], [0.1, 0.2, 1])];
    const { warnings } = await simulate({ volumes, physics, sources }, primaries, [spy]);
    expect(Math.min(seen.slab, seen.bead)).toBeGreaterThan(1000);
    expect(seen.wrong).toBe(0);
    expect(warnings).toEqual([]);
  },
);

test('merged seeds that are repeated and move replace the voxels wherever they are', async () => {
  const ct = voxelPhantom(
    scratch,
    { resolution: [1, 1, 2], spacingMm: [40, 40, 20] },
    ['G4_WATER', 'G4_Al'],
    (_i, _j, k) => k,
  );
  const seeds = {
    material: 'G4_Ti',
    repeaters: [{ type: 'linear', count: 3, stepMm: [0, 0, 8] }],
    moves: [{ type: 'translation', velocityMmPerS: [0, 0, 12] }],
  };
  const parts = {
    volumes: [{ name: 'ct', shape: ct }, ball('seed', 1, seeds)],
    actors: [{ type: 'MergedVolumeActor', name: 'merge', options: { volumes: ['seed'] } }],
  };
  const runs = await askEachRun(
    parts,
    ({ probe }) =>
      stretchesOf(probe, [0, 0, -30], [0, 0, 1], 60)
        .map(({ name, toMm }) => `${name} ${Math.round(toMm - 30)}`)
        .join(', '),
    2,
  );
  expect(runs).toEqual([
    'world -20, ct -9, seed -7, ct -1, seed 1, ct 7, seed 9, ct 20, world 30',
    'world -20, ct 0, ct 3, seed 5, ct 11, seed 13, ct 19, seed 21, world 30',
  ]);
});
