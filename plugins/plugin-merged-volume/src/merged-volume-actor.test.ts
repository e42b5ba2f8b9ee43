import { conformanceChecks } from '@postern/sdk/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { add, apply, rotationAbout, scale } from '../../../packages/kernel/src/vector.js';
import { blockSurface, gridMesh, meshShape, stlText, surfaceShape } from '../../../tests/support/meshes.js';
import { voxelPhantom } from '../../../tests/support/phantom.js';
import { scratchFolder } from '../../../tests/support/scratch.js';
import { beam, box, simulate } from '../../../tests/support/simulate.js';

const scratch = scratchFolder();
const MATERIALS = ['G4_WATER', 'G4_LUNG_ICRP', 'G4_Ti'];
const GRID = { resolution: [12, 12, 12], spacingMm: [2, 2, 2] };
const tissueAt = (_i, _j, k) => +(k >= 8);
const image = voxelPhantom(scratch, GRID, MATERIALS, tissueAt);
const merge = (...volumes) => ({ type: 'MergedVolumeActor', name: 'merge', attachTo: 'room', options: { volumes } });
const inRoom = (placement, ...volumes) => [
  box('room', 'G4_AIR', [70, 70, 70], placement),
  ...volumes.map((volume) => ({ mother: 'room', ...volume })),
];
const cubeOf = (sideMm) => (node) => node.map((index) => sideMm * (index - 0.5));

describe('a merged solid gives the dose of the same object drawn in voxels', () => {
  const drawn = voxelPhantom(scratch, GRID, MATERIALS, (i, j, k) =>
    i >= 4 && i < 8 && j >= 5 && j < 7 && k >= 2 && k < 3 ? 2 : tissueAt(i, j, k),
  );
  // Turned onto its place, in a room that is itself turned and moved.
  const plate = box('plate', 'G4_Ti', [4, 8, 2], {
    translationMm: [0, 0, -7],
    rotation: { axis: [0, 0, 1], angleRad: Math.PI / 2 },
  });
  const room = { translationMm: [3, 2, 1], rotation: { axis: [0, 0, 1], angleRad: 0.5 } };
  const options = { doseUncertainty: true, sizeMm: [24, 24, 24], resolution: [3, 1, 12], stepHitType: 'random' };
  const dose = { type: 'DoseActor', name: 'dose', attachTo: 'room', save: 'd.mhd', options };

  test.each([
    ['gamma', 0.05, 300_000],
    ['e-', 5, 15_000],
    ['proton', 50, 4000],
  ])('for %s of %s MeV', async (particle, energyMeV, primaries) => {
    const sources = [{ ...beam(particle, energyMeV), position: { type: 'disc', radiusMm: 7, centreMm: [3, 2, -15] } }];
    const doseOf = async (volumes, actors, seed) => {
      const { images, warnings } = await simulate({ volumes, sources, actors: [dose, ...actors], seed }, primaries);
      expect(warnings).toEqual([]);
      return [images['d-Dose.mhd'].values, images['d-Dose-Uncertainty.mhd'].values];
    };
    const [expected, errors] = await doseOf(inRoom(room, { name: 'ct', shape: drawn }), [], 1);
    const [merged] = await doseOf(inRoom(room, { name: 'ct', shape: image }, plate), [merge('plate')], 2);
    const deviates = Array.from(expected, (value, at) => (merged[at] / value - 1) / (Math.SQRT2 * errors[at])).filter(
      (_, at) => errors[at] < 0.1,
    );
    expect(deviates.length).toBeGreaterThan(24);
    expect(Math.max(...deviates.map(Math.abs))).toBeLessThan(3.7);
    expect(Math.hypot(...deviates) ** 2 / deviates.length).toBeLessThan(1.8);
  });
});

test('every step lies in the strongest volume at its place, in any order of declaration, with its weight', async () => {
  const triple = (min, max) => fc.array(fc.integer({ min, max }), { minLength: 3, maxLength: 3 });
  const placements = fc.record({
    translationMm: triple(-9, 9),
    rotation: fc.record({ axis: triple(1, 9), angleRad: fc.integer({ min: 0, max: 6 }) }),
  });
  const toLocal = (point, { translationMm, rotation }) =>
    apply(rotationAbout(rotation.axis, -rotation.angleRad), add(point, scale(translationMm, -1)));
  const inCube = (sideMm) => (point) => point.every((value) => Math.abs(value) < sideMm / 2);
  // From the strongest on. The last is a daughter of the image, and ends with it.
  const kinds = [
    ['ball', { type: 'sphere', rMaxMm: 6 }, (point) => Math.hypot(...point) < 6],
    ['stl', surfaceShape(scratch, stlText(blockSurface([1, 1, 1], cubeOf(13), () => true))), inCube(13)],
    ['rod', { type: 'cylinder', rMaxMm: 4, heightMm: 30 }, ([x, y, z]) => Math.hypot(x, y) < 4 && Math.abs(z) < 15],
    ['ct', image, inCube(24)],
    ['seed', { type: 'box', sizeMm: [9, 9, 9] }, inCube(9)],
  ];
  const sources = [
    ['gamma', 0.06],
    ['e-', 0.3],
    ['e-', 3],
    ['proton', 20],
  ].map(([particle, energyMeV], at) => ({
    ...beam(particle, energyMeV),
    name: `source${at}`,
    position: { type: 'sphere', radiusMm: 15 },
    direction: { type: 'iso' },
  }));
  const orders = fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 });
  await fc.assert(
    fc.asyncProperty(fc.array(placements, { minLength: 6, maxLength: 6 }), orders, async (placed, order) => {
      const volumeAt = (point) => {
        const inRoomMm = toLocal(point, placed[5]);
        const found = kinds.slice(0, 4).findIndex(([, , holds], at) => holds(toLocal(inRoomMm, placed[at])));
        if (found === 3 && kinds[4][2](toLocal(toLocal(inRoomMm, placed[3]), placed[4]))) return 'seed';
        return kinds[found]?.[0];
      };
      const counts = { steps: 0, wrong: 0 };
      const steps = (step) => {
        while (step.next()) {
          if (step.lengthMm < 1e-3) continue;
          const name = ['room', 'world'].includes(step.volume.name) ? undefined : step.volume.name;
          const along = (at) =>
            add(scale([step.preX, step.preY, step.preZ], 1 - at), scale([step.postX, step.postY, step.postZ], at));
          counts.steps += name !== undefined;
          counts.wrong += step.weight !== 0.25 || [0.001, 0.3, 0.6, 0.999].some((at) => volumeAt(along(at)) !== name);
        }
      };
      const trackStart = (_track, control) => control.setWeight(0.25);
      const volumes = order.map((at) => {
        const [name, shape] = kinds[at];
        return { name, shape, material: 'G4_Al', ...placed[at], ...(name === 'seed' && { mother: 'ct' }) };
      });
      await simulate({ volumes: inRoom(placed[5], ...volumes), sources, actors: [merge('ball, stl', 'rod')] }, 400, [
        { create: () => ({ needs: 'steps', steps, steer: { trackStart } }) },
      ]);
      expect(counts.wrong).toBe(0);
      expect(counts.steps).toBeGreaterThan(500);
    }),
    { seed: 1, numRuns: 8, endOnFailure: true },
  );
});

const plate = box('plate', 'G4_Ti', [4, 4, 4]);
const ct = { name: 'ct', shape: image };
const mesh = {
  name: 'mesh',
  material: 'G4_Al',
  shape: meshShape(
    scratch,
    gridMesh([1, 1, 1], cubeOf(6), () => 0),
    ['G4_Pb'],
  ),
};
const run = (volumes, actors, spies) => simulate({ volumes, actors, sources: [beam('gamma', 1)] }, 1, spies);

test('a mesh can be merged too, and rays see it', async () => {
  const seen = [];
  const note = ({ material, toMm }) =>
    seen.at(-1)?.[0] === material.name ? (seen.at(-1)[1] = toMm) : seen.push([material.name, toMm]);
  const create = ({ probe }) => ({ beginEvent: () => probe.trace([1, 2, -12], [0, 0, 1], 24, note) });
  await run(inRoom({}, ct, mesh), [merge('mesh')], [{ create }]);
  const expected = [
    ['G4_WATER', 9],
    ['G4_Pb', 15],
    ['G4_WATER', 16],
    ['G4_LUNG_ICRP', 24],
  ];
  expect(seen.slice(0, 4)).toEqual(expected.map(([name, toMm]) => [name, expect.closeTo(toMm, 6)]));
});

test.each([
  [inRoom({}, ct, plate), [], /"plate" overlaps "ct" .* lies wholly within/],
  [inRoom({}, ct, { ...plate, mother: 'ct', translationMm: [11, 0, 0] }), [], /"plate" reaches out of "ct"/],
  [inRoom({}, plate), [merge('plate')], /"plate" is alone in "room"/],
])('a doubtful geometry draws a warning (%#)', async (volumes, actors, message) => {
  expect((await run(volumes, actors)).warnings).toEqual([expect.stringMatching(message)]);
});

test.each([
  [merge(), /no volume to merge/],
  [merge('plate,plat'), /no volume "plat"/],
  [merge('world'), /world cannot be merged/],
  [merge('plate'), /into the box of the mesh/],
])('a bad list is refused (%#)', async (actor, message) => {
  await expect(run(inRoom({}, mesh, plate), [actor])).rejects.toMatchObject({
    pointer: '/actors/0',
    message: expect.stringMatching(message),
  });
});

describe('conformance', () => {
  const simulation = { volumes: inRoom({}, ct, plate) };
  const subject = { plugins: ['@postern/plugin-merged-volume'], actor: merge('plate'), simulation, primaries: 200 };
  for (const { name, run: check } of conformanceChecks(subject)) test(name, check);
});
