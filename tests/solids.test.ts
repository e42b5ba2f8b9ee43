import { add, cross, dot, normalise, scale } from '@postern/kernel/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { defineSolid } from '../packages/transport/src/engine/load-solid.js';
import { closedSurface } from '../packages/transport/src/scene/mesh/surface.js';
import { linkTetrahedra } from '../packages/transport/src/scene/mesh/tetrahedra.js';
import { checkedExtent } from '../packages/transport/src/scene/shapes.js';
import { faultOf, readLines } from './support/macro.js';
import { blockSurface } from './support/meshes.js';
import { loadProbe } from './support/probe.js';
import { inputErrorOf } from './support/scratch.js';
import { holds, SHAPES } from './support/shapes.js';

const { call, upload } = await loadProbe('solids');
const { PI, sqrt, tan } = Math;
const PAST_MM = 1e-8;

function load(shape) {
  const extent = checkedExtent('solid', shape);
  call.reserveVolumes(1);
  const boundsMm = extent.sizeMm.map((mm, axis) => mm + 2 * Math.abs(extent.centreMm[axis]));
  defineSolid(call, upload, { index: 0, name: 'solid', shape, boundsMm });
  return extent;
}

/** Where the side changes, going from boundary to boundary as a track does. */
function crossings(start, direction) {
  const found = [];
  call.aim(...start, ...direction);
  for (let at = call.distance(), side = call.contains(), steps = 0; at < Infinity; at += PAST_MM + call.distance()) {
    if (++steps > 40) throw new Error('The ray is stuck.');
    call.aim(...add(start, scale(direction, at + PAST_MM)), ...direction);
    if (call.contains() !== side) found.push(at);
    side = call.contains();
  }
  return found;
}

const chordMm = (start, direction) => crossings(start, direction).reduce((sum, at, n) => sum + (n % 2 ? at : -at), 0);
const normalAt = (tetrahedron = -1) => [0, 1, 2].map((axis) => call.normal(axis, tetrahedron));

let state = 1;
const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647 - 0.5;
const randomPoint = (widthMm) => [uniform() * widthMm, uniform() * widthMm, uniform() * widthMm];
const randomDirection = () => normalise(randomPoint(1));
const AXES = [0, 1, 2].map((axis) => [0, 0, 0].with(axis, 1));

describe.each(Object.keys(SHAPES))('a %s', (type) => {
  const forShapes = (check) => {
    state = 1;
    fc.assert(
      fc.property(SHAPES[type], (shape) => void check(shape, load(shape))),
      { seed: 3, numRuns: 25, endOnFailure: true },
    );
  };

  test('holds the right points, within its extent, and no surface is nearer than its safety', () => {
    let [inside, tightness, compared] = [0, 0, 0];
    forShapes((shape, { centreMm, sizeMm }) => {
      for (let count = 0; count < 100; count++) {
        const point = add(
          centreMm,
          randomPoint(1.3).map((share, axis) => share * sizeMm[axis]),
        );
        const isInside = holds(shape, point);
        call.aim(...point, 0, 0, 1);
        const safetyMm = call.safety();
        if (Boolean(call.contains()) !== isInside || !(safetyMm > 0)) throw new Error(`Wrong side at ${point}`);
        if (isInside && !holds({ type: 'box', sizeMm }, add(point, scale(centreMm, -1)))) throw new Error('Too far');
        let nearestMm = Infinity;
        for (let ray = 0; ray < 20; ray++) {
          const direction = randomDirection();
          call.aim(...point, ...direction);
          nearestMm = Math.min(nearestMm, call.distance());
          if (holds(shape, add(point, scale(direction, safetyMm))) !== isInside) throw new Error(`Unsafe at ${point}`);
        }
        if (nearestMm < safetyMm * (1 - 1e-12)) throw new Error(`A surface is within the safety of ${point}`);
        inside += Number(isInside);
        if (nearestMm < Infinity) [tightness, compared] = [tightness + safetyMm / nearestMm, compared + 1];
      }
    });
    expect(inside).toBeGreaterThan(50);
    expect(tightness / compared).toBeGreaterThan(0.4);
  });

  test('is crossed where its inside begins and ends, and its normals point straight out', () => {
    let crossed = 0;
    forShapes((shape) => {
      for (let ray = 0; ray < 30; ray++) {
        const direction = ray < 6 ? scale(AXES[ray % 3], ray < 3 ? 1 : -1) : randomDirection();
        const start = add(randomPoint(25), scale(direction, -80));
        const along = (mm) => add(start, scale(direction, mm));
        const found = crossings(start, direction);
        for (let mm = 30; mm < 130; mm += 0.73) {
          if (holds(shape, along(mm)) !== (found.filter((at) => at < mm).length % 2 === 1)) throw new Error('Missed');
        }
        for (const [count, at] of found.entries()) {
          const [before, after] = [-1e-9, 1e-9].map((by) => holds(shape, along(at + by)));
          if (before === after || after !== (count % 2 === 0)) throw new Error(`No surface at ${along(at)}`);
          call.aim(...along(at + PAST_MM), ...direction);
          const normal = normalAt();
          // A normal that is off by 0.1 mrad would bring one of these points to the wrong side.
          for (const sideways of AXES.map((axis) => cross(normal, axis))) {
            const beside = add(along(at), scale(sideways, 1e-5));
            const [under, over] = [-1e-9, 1e-9].map((by) => holds(shape, add(beside, scale(normal, by))));
            if (!under || over || Math.abs(dot(normal, normal) - 1) > 1e-12) throw new Error(`Normal at ${along(at)}`);
          }
          crossed++;
        }
      }
    });
    expect(crossed).toBeGreaterThan(200);
  });
});

async function shapeFrom(type, settings) {
  const commands = settings === '' ? [] : settings.split('; ').map((setting) => `/gate/it/geometry/${setting}`);
  const head = ['/gate/world/daughters/name it', `/gate/world/daughters/insert ${type}`, '/gate/it/setMaterial Air'];
  const { simulation, warnings } = await readLines([...head, ...commands]);
  return { shape: simulation.volumes[0].shape, warnings };
}

const lengths = (names, ...valuesMm) =>
  names
    .split(' ')
    .map((name, at) => `set${name} ${valuesMm[at]} mm`)
    .join('; ');
const TAPER = lengths('X1Length Y1Length X2Length Y2Length ZLength', 30, 20, 15, 10, 24);
const PYRAMID_MM3 = (24 / 3) * (600 + 150 + 300);
const SQUARES = ['-9 -9', '-9 9', '9 9', '9 -9', '-9 0', '0 9', '9 0', '0 -9'];

// Prismatoids by Simpson's rule, rings by Pappus' theorem, and sheared or twisted solids by Cavalieri's principle.
test.each([
  ['hexagone', lengths('Radius Height', 3, 7), 2 * sqrt(3) * 9 * 7],
  ['trpd', `${TAPER}; disableCavity true`, PYRAMID_MM3],
  [
    'trpd',
    `${TAPER}; ${lengths('XBoxLength YBoxLength ZBoxLength XBoxPos YBoxPos ZBoxPos', 9, 5, 24, 2, 1, 0)}`,
    PYRAMID_MM3 - 1080,
  ],
  ['trpd', lengths('X1Length Y1Length X2Length Y2Length ZLength', 40, 40, 40, 40, 40), 63000, /cube of 1 cm/],
  [
    'general_trpd',
    `${lengths('X1Length X2Length X3Length X4Length Y1Length Y2Length ZLength', 8, 12, 4, 6, 10, 5, 9)}; setTheta -20 deg`,
    3 * 175,
  ],
  ['trap', 'setTheta 10 deg; setDz 4 mm', 3200],
  ['wedge', lengths('XLength NarrowerXLength YLength', 20, 4, 6), 720],
  ['para', 'setXLength 7 mm; setAlpha 20 deg; setTheta 30 deg; setPhi 40 deg', 700],
  ['tetra', 'setVertex1 3 4 2 cm', 1000 / 3],
  [
    'generictrapezoid',
    SQUARES.map((xy, at) => `setVertex${at + 1} ${xy} 0 mm`).join('; '),
    (10 / 6) * (324 + 162 + 4 * 202.5),
  ],
  ['ellipsoid', lengths('XLength YLength ZLength', 3, 4, 5), 80 * PI],
  ['ellipsoid', 'setZTopCut 5 mm', PI * (500 - 125 / 3), /lies at z = 0/],
  ['eltub', '', 1500 * PI],
  ['ellipticalcone', '', (2000 * PI) / 3],
  ['ellipticalcone', lengths('ZLength ZCut', 30, 10), ((200 * PI * 20) / 3) * (7 / 8)],
  ['paraboloid', '', 2500 * PI, /GATE mixes them up/],
  ['hypertube', 'setInnerR 4 mm; setOuterStereo 45 deg', PI * (840 + 250 / 3)],
  ['cuttube', 'setPositiveNorm 0.2 0.1 1', 12000 * PI, /half the length/],
  ['torus', 'setTorusR 3 cm; setDeltaPhi 270 deg', 0.75 * 18000 * PI * PI],
  ['twistedbox', 'setXLength 2 cm', 2000],
  ['twistedtrd', TAPER, PYRAMID_MM3, /GATE gives both ends/],
  ['twistedtrap', '', 1000],
  ['twistedtubesegment', 'setTotalPhi 360 deg; setNSegment 3', 2000 * PI * (1 + tan(PI / 8) ** 2 / 3)],
])('GATE’s %s has its volume with "%s"', async (type, settings, volumeMm3, warning) => {
  const { shape, warnings } = await shapeFrom(type, settings);
  expect(warnings).toEqual(warning === undefined ? [] : [expect.stringMatching(warning)]);
  const { centreMm, sizeMm } = load(shape);
  // Slanting rays from a Fibonacci lattice, so that no flat side runs along them.
  const direction = normalise([1, sqrt(2), sqrt(5)]);
  const first = normalise(cross(direction, [0, 0, 1]));
  const [second, widthMm, rays] = [cross(direction, first), Math.hypot(...sizeMm), 17711];
  let sumMm = 0;
  for (let ray = 0; ray < rays; ray++) {
    const across = add(scale(first, ray / rays - 0.5), scale(second, ((ray * 10946) % rays) / rays - 0.5));
    sumMm += chordMm(add(centreMm, scale(add(across, scale(direction, -1)), widthMm)), direction);
  }
  expect(Math.abs((sumMm * widthMm ** 2) / rays / volumeMm3 - 1)).toBeLessThan(1e-3);
});

test.each([
  ['hexagone', lengths('Radius Height', 3, 7), [-50, 0, 0], [1, 0, 0], [50 - 2 * sqrt(3), 50 + 2 * sqrt(3)]],
  ['hexagone', lengths('Radius Height', 3, 7), [0, -50, 0], [0, 1, 0], [47, 53]],
  ['wedge', lengths('XLength NarrowerXLength YLength', 20, 4, 8), [-50, -2, 0], [1, 0, 0], [44, 60]],
  ['eltub', '', [6, -50, 0], [0, 1, 0], [38, 62]],
  ['torus', 'setTorusR 3 cm', [30, 0, -50], [0, 0, 1], [30, 40, 60, 70]],
  [
    'torus',
    'setTorusR 1 m; setInnerR 0 mm; setOuterR 1 um',
    [-2000, 0, 0],
    [1, 0, 0],
    [999.999, 1000.001, 2999.999, 3000.001],
  ],
  [
    'twistedbox',
    'setYLength 2 mm; setTwistAngle 80 deg',
    [4, 0, -50],
    [0, 0, 1],
    [-1, 1].map((side) => 50 + (side * Math.asin(0.25) * 22.5) / PI),
  ],
  [
    'ellipsoid',
    lengths('XLength YLength ZLength', 1e-4, 2e-4, 3e-4),
    [0, 0, -1e4],
    [0, 0, 1],
    [1e4 - 3e-4, 1e4 + 3e-4],
  ],
])('a chord of GATE’s %s with "%s"', async (type, settings, start, direction, expectedMm) => {
  load((await shapeFrom(type, settings)).shape);
  expect(crossings(start, direction)).toEqual(expectedMm.map((mm) => expect.closeTo(mm, 9)));
});

test.each([
  ['trap', '', /theta of "solid" is a right angle/],
  ['trap', 'setTheta 0 deg; setDx1 2 cm', /not flat/],
  ['trpd', lengths('XBoxPos YBoxPos ZBoxPos', 0, 0, 0), /leaves it no volume/],
  ['tetra', 'setVertex1 1 1 0 cm', /is flat/],
  ['generictrapezoid', '', /no volume/],
  [
    'generictrapezoid',
    [0, 1, 2, 3, 4, 6, 5, 7].map((from, at) => `setVertex${at + 1} ${SQUARES[from]} 0 mm`).join('; '),
    /not convex/,
  ],
  ['ellipsoid', 'setZBottomCut 2 mm', /leave it no volume/],
  ['torus', '', /no hole/],
  ['cuttube', 'setPositiveNorm 3 0 1', /ends of "solid" cross/],
  ['hypertube', 'setInnerStereo 80 deg', /walls of "solid" cross/],
  ['twistedbox', 'setTwistAngle 90 deg', /too far/],
])('a %s with "%s" is refused', async (type, settings, cause) => {
  const { shape } = await shapeFrom(type, settings);
  expect(inputErrorOf(() => load(shape)).message).toMatch(cause);
});

test('a length for which GATE has no default must be given', async () => {
  expect(await faultOf(shapeFrom('hexagone', 'setRadius 1 mm'))).toMatch(/^2: .*geometry\/setHeight/);
});

describe('normals', () => {
  const define = (mesh) => call.defineIndexedMesh(...[mesh.vertices, mesh.cells, mesh.nodes, mesh.order].map(upload));
  const expectNormal = (point, direction, normal, tetrahedron) => {
    call.aim(...add(point, scale(normalise(direction), PAST_MM)), ...normalise(direction));
    expect(normalAt(tetrahedron)).toEqual(normalise(normal).map((part) => expect.closeTo(part, 12)));
  };

  test('a track that runs along a side gets the normal of the end', () => {
    load({ type: 'box', sizeMm: [2, 4, 6] });
    expectNormal([1, 0, -3], [0, 0, 1], [0, 0, -1]);
    load({ type: 'hexagon', apothemMm: 1, heightMm: 6 });
    expectNormal([0, 1, 3], [0, 0, 1], [0, 0, 1]);
  });

  test('of facets', () => {
    load({ type: 'box', sizeMm: [9, 9, 9] });
    const sheared = blockSurface(
      [2, 2, 2],
      ([x, y, z]) => [x + z, y, z],
      () => true,
    );
    call.defineTessellated(0, define(closedSurface(Float64Array.from(sheared.flat(2))).triangles));
    expectNormal([0.7, 0.3, 0.7], [1, 2, 0], [-1, 0, 1]);
    expectNormal([2.7, 1, 0.7], [1, 0, -3], [1, 0, -1]);
    expectNormal([1, 0, 0], [1, 0, 1], [0, 0, -1]);
    expectNormal([2.1, 2, 1.3], [1, 0, 0], [0, 1, 0]);
  });

  test.each([[[0, 1, 2, 3]], [[0, 2, 1, 3]]])('of a tetrahedron with corners %j', (order) => {
    load({ type: 'box', sizeMm: [9, 9, 9] });
    const vertices = Float64Array.from(order.flatMap((at) => [[0, 0, 0], ...AXES][at]));
    const { tetrahedra, hull } = linkTetrahedra(vertices, Int32Array.of(0, 1, 2, 3), Uint16Array.of(1));
    call.defineTetrahedra(0, define(tetrahedra), define(hull));
    expectNormal([0.2, 0.3, 0.5], [1, 0, 0], [1, 1, 1], 0);
    for (const [axis, unit] of AXES.entries())
      expectNormal([0.2, 0.2, 0.2].with(axis, 0), [1, 2, 3], scale(unit, -1), 0);
  });
});
