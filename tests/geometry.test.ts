import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hazeOf, inspector } from './support/inspector.js';
import { voxelPhantom } from './support/phantom.js';
import { scratchFolder } from './support/scratch.js';
import { holds, placementsWithin, SHAPES, toLocal } from './support/shapes.js';
import { beam, box, simulate } from './support/simulate.js';

const scratch = scratchFolder();
const VACUUM = 'G4_Galactic';
const shapes = fc.oneof(...Object.values(SHAPES));
const placements = placementsWithin(5);
const haze = (particle, energyMeV) => hazeOf(particle, energyMeV, 28);

test('every step lies wholly in the volume that it reports, for any nested solid', async () => {
  await fc.assert(
    fc.asyncProperty(shapes, placements, placements, async (shape, inner, outer) => {
      const volumes = [
        box('mother', 'G4_WATER', [110, 110, 110], outer),
        { name: 'solid', mother: 'mother', material: 'G4_WATER', shape, ...inner },
      ];
      const { counts, spy } = inspector(
        (step, point) => holds(shape, toLocal(toLocal(point, outer), inner)) === (step.volume.name === 'solid'),
      );
      const { warnings } = await simulate({ volumes, sources: [haze('gamma', 1), haze('e-', 2)] }, 400, [spy]);
      expect([counts.wrong, warnings]).toEqual([0, []]);
      expect(counts.points).toBeGreaterThan(5000);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test.each([
  ['sphere', { type: 'sphere', rMaxMm: 20, rMinMm: 10 }, (4 / 3) * Math.PI * 7000],
  ['hemisphere', { type: 'sphere', rMaxMm: 20, deltaThetaRad: Math.PI / 2 }, (2 / 3) * Math.PI * 8000],
  [
    'half pipe',
    { type: 'cylinder', rMaxMm: 15, rMinMm: 5, heightMm: 30, deltaPhiRad: Math.PI },
    0.5 * Math.PI * 200 * 30,
  ],
  ['pointed cone', { type: 'cone', rMax1Mm: 18, rMax2Mm: 0, heightMm: 24 }, (Math.PI / 3) * 324 * 24],
])('track length over fluence gives the volume of a %s', async (_, shape, volumeMm3) => {
  let lengthMm = 0;
  const spy = {
    attachTo: 'solid',
    create: () => ({
      needs: 'steps',
      steps(steps) {
        while (steps.next()) lengthMm += steps.lengthMm;
      },
    }),
  };
  const source = { ...beam('gamma', 1), position: { type: 'disc', radiusMm: 23, centreMm: [0, 0, -900] } };
  await simulate(
    {
      volumes: [{ name: 'solid', material: VACUUM, shape, rotation: { axis: [1, 2, 0], angleRad: 1 } }],
      sources: [source],
    },
    400_000,
    [spy],
  );
  expect(Math.abs(((lengthMm / 400_000) * Math.PI * 23 ** 2) / volumeMm3 - 1)).toBeLessThan(0.008);
});

test.each([0, 1e-16, 1e-12, 1e-7])(
  'a beam along a shared face, tilted by %s, goes through one side or the other',
  async (angleRad) => {
    let lengthMm = 0;
    const halves = [-1, 1].map((side) =>
      box(`half${side}`, VACUUM, [10, 10, 10], { mother: 'pair', translationMm: [5 * side, 0, 0] }),
    );
    const volumes = [
      box('pair', VACUUM, [20, 10, 10], { translationMm: [300.1, 0, 0], rotation: { axis: [0, 1, 0], angleRad } }),
      ...halves,
    ];
    const steps = (step) => {
      while (step.next()) if (step.volume.name.startsWith('half')) lengthMm += step.lengthMm;
    };
    const { warnings } = await simulate({ volumes, sources: [beam('gamma', 1, [300.1, 0, -500])] }, 1, [
      { create: () => ({ needs: 'steps', steps }) },
    ]);
    expect([lengthMm, warnings]).toEqual([expect.closeTo(10, 5), []]);
  },
);

const MATERIALS = ['G4_AIR', 'G4_WATER', 'G4_Al'];
const labelAt = (i, j, k) => (i * i + 2 * j + (k >> 1)) % 3;

test.each([
  [
    'plain',
    [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
  ],
  [
    'prone',
    [
      [-1, 0, 0],
      [0, -1, 0],
      [0, 0, 1],
    ],
  ],
  [
    'mirrored',
    [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, -1],
    ],
  ],
  [
    'sagittal',
    [
      [0, 1, 0],
      [0, 0, 1],
      [1, 0, 0],
    ],
  ],
])(
  "in a %s image placed by its isocentre, each step has the material at the patient's coordinates",
  async (_, axes) => {
    const geometry = { resolution: [7, 6, 9], spacingMm: [5, 6, 4], originMm: [100, -50, 20], axes };
    const isocentreMm = geometry.originMm.map(
      (value, i) => value + 12 * axes[0][i] + 17 * axes[1][i] + 15 * axes[2][i],
    );
    const placement = { translationMm: [1, 2, 3], rotation: { axis: [1, 1, 0], angleRad: 0.4 } };
    const shape = { ...voxelPhantom(scratch, geometry, MATERIALS, labelAt), isocentreMm };
    const { counts, spy } = inspector((step, point) => {
      const offset = toLocal(point, placement).map((value, i) => value + isocentreMm[i] - geometry.originMm[i]);
      const index = axes.map((axis, n) =>
        Math.round(axis.reduce((sum, value, i) => sum + value * offset[i], 0) / geometry.spacingMm[n]),
      );
      const isInside = index.every((value, n) => value >= 0 && value < geometry.resolution[n]);
      return step.material.name === (isInside ? MATERIALS[labelAt(...index)] : VACUUM);
    }, 'voxel-steps');
    await simulate(
      { volumes: [{ name: 'ct', shape, ...placement }], sources: [haze('gamma', 0.1), haze('e-', 2)] },
      2000,
      [spy],
    );
    expect(counts.wrong).toBe(0);
    expect(counts.points).toBeGreaterThan(20_000);
  },
);

test.each([
  [[box('a', VACUUM, [1, 1, 1]), box('a', VACUUM, [1, 1, 1])], '/volumes/1/name', /Two volumes/],
  [[box('a', VACUUM, [1, 1, 1], { mother: 'wrold' })], '/volumes/0/mother', /not in the world/],
  [[box('a', VACUUM, [1, 1, 1], { mother: 'a' })], '/volumes/0/mother', /not in the world/],
  [[box('a', VACUUM, [1, 0, 1])], '/volumes/0/shape/sizeMm/1', /must be > 0/],
  [[box('a', 'Watr', [1, 1, 1])], '/volumes/0/material', /Watr/],
  [[{ name: 'a', material: VACUUM, shape: { type: 'sphere', rMaxMm: 1, rMinMm: 1 } }], '/volumes/0/shape', /no volume/],
  [[{ name: 'a', shape: { type: 'image', image: 'ct.mhd' } }], '/volumes/0/shape', /one table/],
])('a bad geometry is refused at its place (%#)', async (volumes, pointer, message) => {
  await expect(simulate({ volumes, sources: [beam('gamma', 1)] }, 1)).rejects.toMatchObject({
    name: 'InputError',
    pointer,
    message: expect.stringMatching(message),
  });
});
