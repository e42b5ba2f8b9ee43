import { add, normalise, scale } from '@postern/kernel/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blockSurface, gridMesh, meshShape, stlText, surfaceShape } from './support/meshes.js';
import { voxelPhantom } from './support/phantom.js';
import { scratchFolder } from './support/scratch.js';
import { triple } from './support/shapes.js';
import { beam, box, simulate, sumOf } from './support/simulate.js';

const scratch = scratchFolder();
const VACUUM = 'G4_Galactic';
const { PI } = Math;
const onLattice = (node) => node.map((index) => 2 * index - 2);
const notched = (cube) => cube.some((index) => index === 0);
const end = { lowXMm: 4, highXMm: 4, yMm: 4 };
const tube = { rMinMm: 2, rMaxMm: 4, heightMm: 4 };

/** Their faces, edges and tangents fall on one lattice, and some are thinner than the engine's step past a surface. */
const SHAPES = [
  ...[4, 1e-6, 2e-8, 1e-9].map((mm) => ({ type: 'box', sizeMm: [4, 8, mm] })),
  ...[0, 2, 4 - 1e-8].flatMap((rMinMm) => [
    { type: 'sphere', rMinMm, rMaxMm: 4 },
    { type: 'cylinder', ...tube, rMinMm },
  ]),
  { type: 'sphere', rMaxMm: 4, deltaThetaRad: PI / 4, deltaPhiRad: 1.5 * PI },
  { type: 'cylinder', ...tube, deltaPhiRad: PI },
  { type: 'cone', rMax1Mm: 4, rMax2Mm: 0, heightMm: 4 },
  { type: 'hexagon', apothemMm: 2, heightMm: 4 },
  { type: 'wedge', lowXMm: 8, highXMm: 1e-9, yMm: 8, heightMm: 4 },
  {
    type: 'trapezoid',
    x1Mm: 8,
    y1Mm: 8,
    x2Mm: 4,
    y2Mm: 8,
    heightMm: 4,
    cavity: { sizeMm: [4, 4, 4], centreMm: [0, 2, 0] },
  },
  {
    type: 'tetrahedron',
    verticesMm: [
      [0, 0, 0],
      [4, 0, 0],
      [0, 4, 0],
      [0, 0, 4],
    ],
  },
  {
    type: 'genericTrapezoid',
    verticesMm: [
      [-2, -2],
      [2, -2],
      [2, 2],
      [-2, 2],
      [-2, 0],
      [0, -2],
      [2, 0],
      [0, 2],
    ],
    heightMm: 4,
  },
  { type: 'ellipsoid', semiAxesMm: [2, 4, 6], topCutMm: 0 },
  { type: 'ellipticalTube', semiAxesMm: [2, 4], heightMm: 4 },
  { type: 'ellipticalCone', semiAxesMm: [4, 2], heightMm: 4, apexMm: 2 },
  { type: 'paraboloid', r1Mm: 0, r2Mm: 4, heightMm: 4 },
  { type: 'hyperbolicTube', ...tube, rMinMm: 0, outerStereoRad: PI / 4, innerStereoRad: PI / 4 },
  { type: 'cutTube', ...tube, normal1: [0, 0, -1], normal2: [1, 0, 1] },
  { type: 'torus', ringRadiusMm: 4, rMaxMm: 2 },
  { type: 'twistedTrapezoid', end1: end, end2: end, heightMm: 4, twistRad: PI / 4 },
  { type: 'twistedTube', rMinMm: 2, rMaxMm: 4, deltaPhiRad: PI, z1Mm: -2, z2Mm: 2, twistRad: PI / 2 },
  surfaceShape(scratch, stlText(blockSurface([2, 2, 2], onLattice, notched))),
  surfaceShape(scratch, stlText(blockSurface([2, 2, 2], onLattice, notched).slice(3))),
  voxelPhantom(
    scratch,
    { resolution: [2, 2, 2], spacingMm: [2, 2, 2] },
    [VACUUM, 'G4_WATER'],
    (i, j, k) => (i + j + k) % 2,
  ),
];
const MESH = meshShape(
  scratch,
  gridMesh([2, 2, 2], onLattice, (cube) => (notched(cube) ? 0 : undefined)),
  [VACUUM],
);

const hair = fc.constantFrom(0, 0, 0, 0, 1e-15, -1e-12, 1e-9, -1e-8, 1e-7);
const near = (whole) => triple(fc.tuple(whole, hair).map(([value, by]) => value + by));
const lattice = near(fc.constantFrom(0, 0, 2, -2, 4, -4));
const heading = near(fc.constantFrom(0, 0, 1, -1))
  .filter((vector) => Math.hypot(...vector) > 0.5)
  .map(normalise);
const part = fc.record({
  shape: fc.constantFrom(...SHAPES),
  material: fc.constantFrom(VACUUM, VACUUM, 'G4_WATER'),
  translationMm: lattice,
  rotation: fc.record({ axis: heading, angleRad: fc.constantFrom(0, 0, PI / 2, PI, PI / 4, 1e-9) }),
  repeaters: fc.constantFrom([], [], [], [{ type: 'ring', count: 4 }]),
  motherAt: fc.integer({ min: -6, max: 5 }),
});

test('no track sticks or creeps among coincident faces, slivers and overlaps, on which it starts and along which it runs', async () => {
  const rays = fc
    .sample(fc.tuple(lattice, heading, fc.constantFrom(0, -12)), { seed: 1, numRuns: 1500 })
    .map(([point, direction, backMm]) => [add(point, scale(direction, backMm)), direction]);
  const sources = rays.slice(0, 30).map(([start, direction], at) => ({
    ...beam(['gamma', 'e-', 'proton'][at % 3], [0.05, 1, 20][at % 3], start, direction),
    name: `beam${at}`,
  }));
  const property = fc.asyncProperty(
    fc.array(part, { minLength: 8, maxLength: 8 }),
    fc.boolean(),
    async (parts, hasMesh) => {
      const volumes = parts.map(({ motherAt, ...rest }, at) => ({
        ...rest,
        ...(rest.shape.type === 'image' && { material: undefined }),
        name: `v${at}`,
        mother: motherAt >= 0 && motherAt < at ? `v${motherAt}` : 'world',
      }));
      if (hasMesh) volumes.push({ name: 'mesh', material: VACUUM, shape: MESH });
      const most = { stretches: 0, steps: 0 };
      let [isTraced, steps] = [false, 0];
      const create = ({ probe }) => ({
        needs: 'steps',
        beginEvent() {
          for (const [start, direction] of isTraced ? [] : rays) {
            let stretches = 0;
            probe.trace(start, direction, 40, ({ volume, fromMm, toMm }) => {
              if (++stretches > 200)
                throw new Error(`${start} along ${direction} creeps by ${toMm - fromMm} in ${volume.name}.`);
            });
            most.stretches = Math.max(most.stretches, stretches);
          }
          isTraced = true;
        },
        beginTrack: () => void (steps = 0),
        steps(step) {
          while (step.next()) most.steps = Math.max(most.steps, ++steps);
        },
      });
      const { warnings } = await simulate({ volumes, sources }, 150, [{ create }]);
      expect(warnings.filter((warning) => /stuck/.test(warning))).toEqual([]);
      expect(most.stretches).toBeGreaterThan(2);
      expect(most.steps).toBeLessThan(1000);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 12, endOnFailure: true });
});

test('a track that takes too many steps is killed, counted and reported', async () => {
  const physics = { list: 'emstandard', stepLimitedParticles: ['gamma'], regions: { gap: { maxStepMm: 1e-9 } } };
  const { warnings, balance } = await simulate(
    { physics, volumes: [box('gap', VACUUM, [1, 1, 1])], sources: [beam('gamma', 1)] },
    1,
  );
  expect(warnings).toEqual([expect.stringMatching(/^1 track.* stuck/)]);
  expect(balance).toMatchObject({ emittedMeV: 1, killedMeV: 1 });
});

test('a track along a mapped plane of 1 nm takes steps that suit the other sides of its voxels', async () => {
  let steps = 0;
  const count = (step) => {
    while (step.next()) steps++;
  };
  const { images } = await simulate(
    {
      volumes: [box('plane', 'G4_AIR', [1e-6, 10, 10])],
      sources: [beam('proton', 200, [0, 0.5, -4.9])],
      actors: [
        {
          type: 'DoseActor',
          name: 'dose',
          attachTo: 'plane',
          save: 'd.mhd',
          options: { edep: true, resolution: [1, 10, 10] },
        },
      ],
    },
    20,
    [{ attachTo: 'plane', create: () => ({ needs: 'steps', steps: count }) }],
  );
  expect(sumOf(images['d-Edep.mhd'].values)).toBeGreaterThan(0);
  expect(steps / 20).toBeLessThan(300);
});
