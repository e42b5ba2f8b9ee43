import { add, scale } from '@postern/kernel/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildScene } from '../packages/transport/dist/internal.js';
import { postern } from './support/command.js';
import { hazeOf, inspector } from './support/inspector.js';
import { MACRO_ENDING } from './support/macro.js';
import { blockSurface, gridMesh, meshShape, stlBytes, surfaceShape } from './support/meshes.js';
import { inputErrorOf, scratchFolder } from './support/scratch.js';
import { holds, placementsWithin, SHAPES, toLocal } from './support/shapes.js';
import { box, simulate } from './support/simulate.js';

const scratch = scratchFolder();
const VACUUM = 'G4_Galactic';
const solid = (name, shape, rest = {}) => ({ name, material: VACUUM, shape, ...rest });
const cube = (name, sideMm, rest) => box(name, VACUUM, [sideMm, sideMm, sideMm], rest);
const tube = (rMinMm, rMaxMm, heightMm) => ({ type: 'cylinder', rMinMm, rMaxMm, heightMm });
const at = (...translationMm) => ({ translationMm });
const turned = (degrees, axis = [0, 0, 1]) => ({ rotation: { axis, angleRad: (degrees * Math.PI) / 180 } });
const anyShape = fc.oneof(...Object.values(SHAPES));

function build(volumes, { merged = [], startsNs = [0] } = {}) {
  const simulation = { world: { sizeMm: [2000, 2000, 2000] }, physics: { list: 'emstandard' }, sources: [], volumes };
  const precedence = merged.map((name) => ({ name, pointer: '/actors/0' }));
  return buildScene(
    simulation,
    (_, material) => material,
    precedence,
    startsNs.map((startNs) => ({ startNs })),
  );
}

const messagesOf = (...given) => build(...given).overlaps.map(({ message }) => message);

test('of any two shapes, every overlap that a lattice of points shows is found, and each found is real', () => {
  const seen = { overlapping: 0, apart: 0 };
  const property = fc.property(
    anyShape,
    anyShape,
    placementsWithin(22),
    fc.boolean(),
    (first, second, placement, isMother) => {
      const volumes = [solid('a', first), solid('b', second, { ...placement, mother: isMother ? 'a' : 'world' })];
      const isInOverlap = (point) => holds(first, point) !== isMother && holds(second, toLocal(point, placement));
      const [found] = build(volumes).overlaps;
      seen[found === undefined ? 'apart' : 'overlapping']++;
      if (found !== undefined) return isInOverlap(found.pointMm);
      const pointOf = (n) => [0.8191725134, 0.6710436067, 0.5497004779].map((step) => 70 * (((n * step) % 1) - 0.5));
      return !Array.from({ length: 3000 }).some((_, n) => isInOverlap(add(pointOf(n), placement.translationMm)));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 400 });
  expect(seen.apart).toBeGreaterThan(25);
  expect(seen.overlapping).toBeGreaterThan(200);
});

describe('volumes that touch are no overlap, and a step closer they are', () => {
  const ball = (rMaxMm, rMinMm) => ({ type: 'sphere', rMaxMm, rMinMm });
  const hexagon = { type: 'hexagon', apothemMm: 1, heightMm: 30 };
  const wedge = { type: 'wedge', lowXMm: 30, highXMm: 10, yMm: 20, heightMm: 5 };
  const facets = blockSurface(
    [2, 2, 2],
    (node) => node.map((index) => 10.1 * (index - 1)),
    () => true,
  );
  const surface = surfaceShape(scratch, stlBytes(facets));
  const inA = { mother: 'a' };
  test.each([
    ['boxes', (mm) => [cube('a', 10), cube('b', 20, at(15 - mm, 3, 0))]],
    [
      'turned boxes',
      (mm) => [
        cube('a', 10, turned(30)),
        cube('b', 10, { ...turned(30), ...at(...scale([Math.sqrt(0.75), 0.5, 0], 10 - mm)) }),
      ],
    ],
    [
      'an edge and a face',
      (mm) => [cube('a', 10), cube('b', 10, { ...turned(45), ...at(5 + Math.sqrt(50) - mm, 0, 0) })],
    ],
    ['balls', (mm) => [solid('a', ball(10)), solid('b', ball(5), at(...scale([0.48, 0.6, 0.64], 15 - mm)))]],
    ['shells', (mm) => [solid('a', ball(10, 9)), solid('b', ball(11, 10 - mm))]],
    ['a rod and its sleeve', (mm) => [solid('a', tube(5, 9, 40)), solid('b', tube(0, 5 + mm, 90))]],
    [
      'crossed rods',
      (mm) => [
        solid('a', tube(0, 1, 900)),
        solid('b', tube(0, 1, 900), { ...turned(70, [1, 0, 0]), ...at(2 - mm, 0, 99) }),
      ],
    ],
    ['hexagons', (mm) => [solid('a', hexagon), solid('b', hexagon, at(...scale([Math.sqrt(0.75), 0.5, 0], 2 - mm)))]],
    ['wedges', (mm) => [solid('a', wedge), solid('b', wedge, { ...turned(180), ...at(20 - Math.SQRT2 * mm, 0, 0) })]],
    ['a surface and a box', (mm) => [solid('a', surface), cube('b', 10, at(0, 15.1 - mm, 0))]],
    ['a box that fills its mother', (mm) => [cube('a', 10), cube('b', 10, { ...inA, ...at(0, 0, mm) })]],
    ['a box in a cylinder as high', (mm) => [solid('a', tube(0, 5 - mm, 4)), box('b', VACUUM, [6, 8, 4], inA)]],
    ['a disc in a box', (mm) => [cube('a', 10), solid('b', tube(0, 5 + mm, 1e-6), { ...inA, ...turned(20) })]],
    ['a ring around a bore', (mm) => [solid('a', tube(2, 50, 90)), solid('b', tube(2 - mm, 40, 1), inA)]],
    [
      'a ball in a ball',
      (mm) => [solid('a', ball(10)), solid('b', ball(4), { ...inA, ...at(...scale([0.48, 0.6, 0.64], 6 + mm)) })],
    ],
  ])('%s', (_, volumesAt) => {
    const touching = build(volumesAt(0));
    expect(touching.warnings()).toEqual([]);
    expect(touching.boundaries.flatMap(({ borders }) => borders)).toEqual([]);
    const [{ depthMm, ...names }] = build(volumesAt(0.01)).overlaps;
    expect(names).toMatchObject({ volume: 'b', other: 'a', pointer: '/volumes/1' });
    expect(depthMm).toBeGreaterThan(0.005);
    expect(depthMm).toBeLessThan(0.010001);
  });
});

test('a plate across the thin bore of its mother is found', () => {
  const volumes = [solid('a', tube(0.01, 90, 90)), box('b', VACUUM, [70, 70, 1], { mother: 'a', ...at(9, 20, 0) })];
  expect(messagesOf(volumes)).toEqual([expect.stringMatching(/"b" reaches out of "a"/)]);
});

test('all are reported at once, in the world’s frame, but for those of a merged volume with its sisters', () => {
  const inRoom = (name, sideMm, xMm) => cube(name, sideMm, { mother: 'room', ...at(xMm, 0, 0) });
  const volumes = [
    cube('room', 100, { ...at(0, 0, 500), ...turned(90) }),
    ...[
      inRoom('left', 20, -20),
      inRoom('middle', 24, 0),
      inRoom('right', 20, 43),
      inRoom('core', 2, 0),
      inRoom('pin', 8, 12),
    ],
  ];
  expect(messagesOf(volumes, { merged: ['pin'] })).toEqual([
    expect.stringMatching(
      /^"middle" overlaps "left" by at least 2 mm, at \(\S+, -1[01][.\d]*, (49|50)\S+\) mm. "middle" wins there.$/,
    ),
    expect.stringMatching(
      /^"right" reaches out of "room" by at least 3 mm, at \(\S+, 5[0-2]\S*, \S+\) mm. That part is cut off.$/,
    ),
    expect.stringMatching(/^"core" overlaps "middle" .* "core" lies wholly within the other, and wins/),
  ]);
});

test('a volume that a later sister encloses is said to be hidden', () => {
  expect(messagesOf([cube('a', 2), cube('b', 4, at(1, 0, 0))])).toEqual([
    expect.stringMatching(/"a" lies .* is hidden/),
  ]);
});

test('copies and runs are searched', () => {
  const ring = (count) => [{ type: 'ring', count }];
  const crystal = (count) => cube('crystal', 10, { ...at(105, 0, 0), repeaters: ring(count) });
  // Their inner edges meet when 10 mm is the side of a polygon around a radius of 100 mm.
  expect(messagesOf([crystal(62)])).toEqual([]);
  expect(messagesOf([crystal(63)])).toEqual([
    expect.stringMatching(/"crystal" \(copy \d+\) overlaps "crystal" \(copy/),
  ]);
  const table = [0, 100, 0].map((yMm, run) => ({ timeNs: run, translationMm: [0, yMm, 0] }));
  const probe = cube('probe', 2, { moves: [{ type: 'generic', table }] });
  expect(messagesOf([crystal(4), probe], { startsNs: [0, 2] })).toEqual([]);
  expect(messagesOf([crystal(4), probe], { startsNs: [0, 1, 2] })).toEqual([
    expect.stringMatching(/"probe" overlaps "crystal" \(copy 1\) by at least 1 mm, .* in run 1/),
  ]);
});

test('a search that would take too long says what it left out', () => {
  const rods = solid('rod', tube(0, 0.01, 10), {
    mother: 'ring',
    ...at(99.99, 0, 0),
    repeaters: [{ type: 'ring', count: 9000 }],
  });
  expect(build([solid('ring', tube(90, 100, 10)), rods]).warnings()).toEqual([
    expect.stringMatching(/left out some .* "rod"/),
  ]);
});

test('a mesh wins over a sister, and two meshes may not overlap', () => {
  const mesh = solid(
    'mesh',
    meshShape(
      scratch,
      gridMesh(
        [1, 1, 1],
        (node) => scale(node, 10),
        () => 0,
      ),
      [VACUUM],
    ),
  );
  expect(messagesOf([mesh, cube('b', 10, at(5, 0, 0))])).toEqual([expect.stringMatching(/"mesh" wins there/)]);
  const twins = [mesh, { ...mesh, name: 'twin', ...at(5, 0, 0) }];
  expect(inputErrorOf(() => build(twins))).toMatchObject({
    message: expect.stringMatching(/overlaps the box/),
    pointer: '/volumes/1',
  });
});

test('where volumes overlap, a point is in the same volume whichever way a track comes', async () => {
  const placed = fc.tuple(anyShape, placementsWithin(12));
  const property = fc.asyncProperty(fc.tuple(placed, placed, placed, placed), async (parts) => {
    const mothers = ['world', 'world', 'world', 'v1'];
    const volumes = parts.map(([shape, placement], n) => solid(`v${n}`, shape, { ...placement, mother: mothers[n] }));
    const isIn = (n, point) => holds(parts[n][0], toLocal(point, parts[n][1]));
    const nameAt = (point) => {
      const owner = [2, 1, 0].find((n) => isIn(n, point));
      if (owner === 1 && isIn(3, toLocal(point, parts[1][1]))) return 'v3';
      return owner === undefined ? 'world' : `v${owner}`;
    };
    const { counts, spy } = inspector((step, point) => nameAt(point) === step.volume.name);
    await simulate({ volumes, sources: [hazeOf('gamma', 1, 40)] }, 500, [spy]);
    expect(counts.points).toBeGreaterThan(2000);
    expect(counts.wrong).toBe(0);
  });
  await fc.assert(property, { seed: 1, numRuns: 12, endOnFailure: true });
});

test('a check ends with the overlaps and their lines, and a run warns of them', () => {
  const insert = (name) => `/gate/world/daughters/name ${name}\n/gate/world/daughters/insert box\n`;
  scratch.write('main.mac', `${insert('a')}${insert('b')}/gate/b/placement/setTranslation 0 0 9 mm\n${MACRO_ENDING}`);
  const overlap = /main.mac:4: "b" overlaps "a" by at least 1 mm, at .* "b" wins there.\n/.source;
  expect(postern(scratch.path(''), 'check', 'main.mac', '--primaries', '1')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(`overlap: ${overlap}.* has 1 overlap.\n$`),
  });
  expect(postern(scratch.path(''), 'run', 'main.mac', '--threads', '1', '--primaries', '1')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(`warning: ${overlap}`),
  });
});
