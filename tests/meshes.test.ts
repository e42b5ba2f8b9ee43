import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { add, apply, cross, dot, normalise, rotationAbout, scale } from '../packages/kernel/src/vector.js';
import { blockSurface, gridMesh, inBall, meshShape, stlBytes, stlText, surfaceShape } from './support/meshes.js';
import { scratchFolder } from './support/scratch.js';
import { beam, box, simulate, sumOf } from './support/simulate.js';

const scratch = scratchFolder();
const VACUUM = 'G4_Galactic';
const MATERIALS = ['G4_WATER', 'G4_Al'];
const minus = (a, b) => add(a, scale(b, -1));
const toLocal = (point, { translationMm, rotation }) =>
  apply(rotationAbout(rotation.axis, -rotation.angleRad), minus(point, translationMm));
const pointsOf = (step) =>
  [0.001, 0.5, 0.999].map((at) =>
    add(scale([step.preX, step.preY, step.preZ], 1 - at), scale([step.postX, step.postY, step.postZ], at)),
  );
const haze = (particle, energyMeV) => ({
  ...beam(particle, energyMeV),
  position: { type: 'sphere', radiusMm: 12 },
  direction: { type: 'iso' },
});
const triple = (min, max) => fc.array(fc.integer({ min, max }), { minLength: 3, maxLength: 3 });
const placements = fc.record({
  translationMm: triple(-2, 2),
  rotation: fc.record({ axis: triple(1, 9), angleRad: fc.integer({ min: 0, max: 6 }) }),
});
const forEachStep = (needs, visit) => ({
  create: () => ({
    needs,
    steps(step) {
      while (step.next()) visit(step);
    },
  }),
});

/** Runs `ask` once, with a function that lists what a ray crosses. */
const withRays = (volumes, ask) =>
  simulate({ volumes, sources: [beam('gamma', 1, [900, 0, 0])] }, 1, [
    {
      create: ({ probe }) => ({
        beginEvent: () =>
          ask((start, direction) => {
            const stretches = [];
            probe.trace(start, direction, 100, ({ material, fromMm, toMm }) => {
              stretches.push({ material: material.name, fromMm, toMm });
            });
            return stretches;
          }),
      }),
    },
  ]);
const lengthIn = (stretches, name) =>
  sumOf(stretches.map(({ material, fromMm, toMm }) => (material === name ? toMm - fromMm : 0)));

describe('in a mesh with a bent grid and holes', () => {
  const place = (node) =>
    node.map((index, axis) => 5 * index - 10 + (index % 4 ? Math.sin(7 * dot(node, [1, 3, 9]) + axis) : 0));
  const mesh = gridMesh([4, 4, 4], place, ([i, j, k]) => [0, 1, 0, undefined][(i * j + k) % 4]);
  const shape = meshShape(scratch, mesh, MATERIALS);
  /** For each tetrahedron, its faces as a point and the normal that points in. */
  const faces = mesh.tetrahedra.map(({ corners }) =>
    corners.map((_, at) => {
      const [apex, a, b, c] = [0, 1, 2, 3].map((next) => mesh.nodes[corners[(at + next) % 4]]);
      const normal = normalise(cross(minus(b, a), minus(c, a)));
      return [a, scale(normal, Math.sign(dot(normal, minus(apex, a))))];
    }),
  );
  const holds = (tetrahedron, point, marginMm) =>
    faces[tetrahedron].every(([on, normal]) => dot(normal, minus(point, on)) > marginMm);

  test.each([
    ['voxel-steps', [haze('gamma', 0.1), haze('e-', 2), haze('proton', 30), haze('neutron', 1)], 0],
    // A photon's step then spans tetrahedra, and names the last.
    ['steps', [haze('gamma', 0.04)], 3],
  ])('each of the %s has the tetrahedron and the material at its place', async (needs, sources, firstPoint) => {
    const physics = { list: 'QGSP_BIC' };
    const placement = { translationMm: [1, 2, -1], rotation: { axis: [1, 2, 3], angleRad: 1 } };
    const counts = { inside: 0, between: 0, wrong: 0 };
    const spy = forEachStep(needs, (step) => {
      const { tetrahedron, volume, material } = step;
      const points = [...pointsOf(step), [step.postX, step.postY, step.postZ]].map((point) =>
        toLocal(point, placement),
      );
      if (volume.name === 'world') counts.wrong += tetrahedron !== -1;
      else if (tetrahedron < 0) {
        counts.between++;
        counts.wrong += material.name !== 'G4_AIR' || faces.some((_, at) => holds(at, points[1], 1e-6));
      } else {
        counts.inside++;
        counts.wrong += material.name !== MATERIALS[mesh.tetrahedra[tetrahedron].region];
        counts.wrong += !points.slice(firstPoint).every((point) => holds(tetrahedron, point, -1e-6));
      }
    });
    const volumes = [{ name: 'mesh', material: 'G4_AIR', shape, ...placement }];
    const { warnings } = await simulate({ volumes, physics, sources }, 2000, [spy]);
    expect([counts.wrong, warnings]).toEqual([0, []]);
    expect(Math.min(counts.inside, counts.between)).toBeGreaterThan(500);
  });
});

describe('rays through vertices, and along edges and faces, of a pattern of cubes', () => {
  const SIDE = 4;
  const place = (node) => node.map((index) => 0.7 * (index - SIDE / 2));
  const patterns = fc.array(fc.boolean(), { minLength: SIDE ** 3, maxLength: SIDE ** 3 });
  const rays = fc.sample(
    fc.tuple(
      triple(0, 2 * SIDE),
      triple(-2, 2).filter((way) => way.some(Boolean)),
    ),
    { seed: 2, numRuns: 400 },
  );

  /** The path with filled cubes on all sides of the ray, and with one on any. They differ only along a face. */
  function pathBounds(isFilled, halfNode, way) {
    const bounds = [0, 0];
    for (let part = -40; part < 40; part++) {
      const point = add(scale(halfNode, 0.5), scale(way, (part + 0.5) / 4));
      const around = [0, 1, 2, 3, 4, 5, 6, 7].map((side) =>
        isFilled(point.map((value, axis) => Math.floor(value + ((side >> axis) & 1 ? 1e-6 : -1e-6)))),
      );
      bounds[0] += around.every(Boolean);
      bounds[1] += around.some(Boolean);
    }
    return bounds.map((parts) => (0.7 * parts * Math.hypot(...way)) / 4);
  }

  const asSurface = (isFilled) => ({
    material: 'G4_WATER',
    shape: surfaceShape(scratch, stlText(blockSurface([SIDE, SIDE, SIDE], place, isFilled))),
  });
  const asMesh = (emptyRegion) => (isFilled) => ({
    material: VACUUM,
    shape: meshShape(
      scratch,
      gridMesh([SIDE, SIDE, SIDE], place, (cube) => (isFilled(cube) ? 0 : emptyRegion)),
      MATERIALS,
    ),
  });

  test.each([
    ['an STL surface', asSurface],
    ['a mesh with holes', asMesh(undefined)],
    ['a mesh of two materials', asMesh(1)],
  ])('neither leak nor stick in %s', async (_, volumeOf) => {
    const still = { translationMm: [0, 0, 0], rotation: { axis: [0, 0, 1], angleRad: 0 } };
    await fc.assert(
      fc.asyncProperty(patterns, fc.oneof(fc.constant(still), placements), async (pattern, placement) => {
        // Two corners are filled, so that the mesh's box is the whole grid.
        const isFilled = (cube) =>
          cube.every((index) => index >= 0 && index < SIDE) &&
          (pattern[dot(cube, [1, SIDE, SIDE ** 2])] || sumOf(cube) % (3 * SIDE - 3) === 0);
        const turn = rotationAbout(placement.rotation.axis, placement.rotation.angleRad);
        const wrong = [];
        await withRays([{ name: 'cubes', ...volumeOf(isFilled), ...placement }], (trace) => {
          for (const [halfNode, way] of rays) {
            const start = add(apply(turn, add(place(scale(halfNode, 0.5)), scale(way, -7))), placement.translationMm);
            const pathMm = lengthIn(trace(start, apply(turn, normalise(way))), 'G4_WATER');
            const [leastMm, mostMm] = pathBounds(isFilled, halfNode, way);
            if (!(pathMm > leastMm - 1e-4 && pathMm < mostMm + 1e-4))
              wrong.push({ halfNode, way, pathMm, leastMm, mostMm });
          }
        });
        expect(wrong.slice(0, 3)).toEqual([]);
      }),
      { seed: 1, numRuns: 5, endOnFailure: true },
    );
  });

  test.each([
    ['an STL surface', asSurface],
    ['a mesh', asMesh(undefined)],
  ])('and those that leave %s at a grazing angle do not creep along it', async (_, volumeOf) => {
    // Two layers with a gap between them, so that the ray leaves a facet but not the box.
    const isFilled = (cube) => cube.every((index) => index >= 0 && index < SIDE) && cube[2] % 3 === 0;
    await withRays([{ name: 'layers', ...volumeOf(isFilled) }], (trace) => {
      for (const slope of [3e-3, 1e-3, 1e-4, 1e-5].flatMap((value) => [value, -value])) {
        const stretches = trace([-1.3, 0.2, -0.7 * Math.sign(slope) - slope], normalise([1, 0, slope]));
        expect(stretches.length).toBeLessThan(6);
        expect(lengthIn(stretches, 'G4_WATER')).toBeCloseTo(1, 4);
      }
    });
  });
});

test('tessellated volumes nest off their origin, and a daughter ends where her mother does', async () => {
  const offset = [30, -20, 100];
  const solidOf = (sideMm, isFilled) =>
    surfaceShape(
      scratch,
      stlBytes(
        blockSurface(
          [3, 3, 3],
          (node) =>
            add(
              offset,
              node.map((index) => sideMm * (index - 1.5)),
            ),
          isFilled,
        ),
      ),
    );
  const isCross = (cube) => cube.filter((index) => index === 1).length >= 2;
  const isHollow = (cube) => cube.some((index) => index !== 1);
  const cubeAt = (point, sideMm) => point.map((value) => Math.floor(value / sideMm + 1.5));
  const holds = (isFilled, cube) => cube.every((index) => index >= 0 && index < 3) && isFilled(cube);
  const volumes = [
    { name: 'cross', material: 'G4_WATER', shape: solidOf(7, isCross), translationMm: scale(offset, -1) },
    { name: 'shell', mother: 'cross', material: 'G4_Al', shape: solidOf(3, isHollow) },
  ];
  const counts = { world: 0, cross: 0, shell: 0, wrong: 0 };
  const spy = forEachStep('steps', (step) => {
    if (step.lengthMm < 1e-3) return;
    counts[step.volume.name]++;
    for (const point of pointsOf(step)) {
      const inner = holds(isHollow, cubeAt(point, 3)) ? 'shell' : 'cross';
      counts.wrong += step.volume.name !== (holds(isCross, cubeAt(point, 7)) ? inner : 'world');
    }
  });
  const { warnings } = await simulate(
    { volumes, sources: [haze('gamma', 0.05), haze('e-', 2), haze('proton', 30)] },
    4000,
    [spy],
  );
  expect([counts.wrong, warnings]).toEqual([0, [expect.stringMatching(/"shell" reaches out of "cross"/)]]);
  expect(Math.min(counts.world, counts.cross, counts.shell)).toBeGreaterThan(2000);
});

test('a finely tessellated ball takes the dose of a sphere', async () => {
  const depositIn = async (shape) => {
    const source = { ...beam('e-', 1), position: { type: 'disc', radiusMm: 2.5, centreMm: [0, 0, -5] } };
    const { balance } = await simulate(
      { volumes: [{ name: 'ball', material: 'G4_WATER', shape }], sources: [source] },
      40_000,
    );
    return balance.depositedMeV;
  };
  const ball = surfaceShape(scratch, stlBytes(blockSurface([30, 30, 30], inBall(30, 2), () => true)));
  // Each deposit has a standard deviation of 0.5%.
  expect(Math.abs((await depositIn(ball)) / (await depositIn({ type: 'sphere', rMaxMm: 2 })) - 1)).toBeLessThan(0.02);
});

test('tetrahedra that touch without sharing nodes are crossed like any others', async () => {
  const whole = gridMesh(
    [2, 2, 2],
    (node) => scale(node, 3),
    () => 0,
  );
  const nodes = whole.tetrahedra.flatMap(({ corners }) => corners.map((node) => whole.nodes[node]));
  const tetrahedra = whole.tetrahedra.map((_, at) => ({
    region: 0,
    corners: [0, 1, 2, 3].map((corner) => 4 * at + corner),
  }));
  const shape = { ...meshShape(scratch, { nodes, tetrahedra }, MATERIALS), unitMm: 2 };
  const paths = [];
  await withRays([{ name: 'mesh', material: 'G4_Pb', shape }], (trace) => {
    for (const start of [
      [0, 0, -20],
      [1, 2.3, -20],
      [3, 3, -20],
    ])
      paths.push(lengthIn(trace(start, [0, 0, 1]), 'G4_WATER'));
  });
  expect(paths).toEqual(new Array(3).fill(expect.closeTo(12, 5)));
});

test('a mesh can have no daughters', async () => {
  const shape = meshShape(
    scratch,
    gridMesh(
      [1, 1, 1],
      (node) => node,
      () => 0,
    ),
    MATERIALS,
  );
  const volumes = [{ name: 'mesh', material: VACUUM, shape }, box('seed', VACUUM, [1, 1, 1], { mother: 'mesh' })];
  await expect(simulate({ volumes, sources: [beam('gamma', 1)] }, 1)).rejects.toMatchObject({
    pointer: '/volumes/1/mother',
  });
});
