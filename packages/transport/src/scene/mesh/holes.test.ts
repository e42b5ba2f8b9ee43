import { cross, dot } from '@postern/kernel/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blockSurface } from '../../../../../tests/support/meshes.js';
import { pointAt } from './points.js';
import { closedSurface } from './surface.js';

const cube = (side, place = (node) => node) => blockSurface([side, side, side], place, () => true);

/** The volume by the divergence theorem, which depends on the origin unless the surface is closed. */
function closed(facets) {
  const { triangles, warnings } = closedSurface(Float64Array.from(facets.flat(2)));
  const [volumeMm3, fromAfar] = [0, 17].map((shiftMm) => {
    const corner = (at) =>
      pointAt(triangles.vertices, triangles.cells[at]).map((mm, axis) => mm + shiftMm * (axis + 1));
    let sum = 0;
    for (let at = 0; at < triangles.cells.length; at += 3)
      sum += dot(corner(at), cross(corner(at + 1), corner(at + 2)));
    return sum / 6;
  });
  expect(fromAfar).toBeCloseTo(volumeMm3, 8);
  return { volumeMm3, warnings };
}

test('flat holes of any outline are closed exactly', () => {
  const facets = cube(4);
  const isOnTop = (facet) => facet.every(([, , z]) => z === 4);
  const losses = fc.subarray(facets.filter(isOnTop), { minLength: 1 });
  fc.assert(
    fc.property(losses, (lost) => {
      const { volumeMm3, warnings } = closed(facets.filter((facet) => !lost.includes(facet)));
      expect(volumeMm3).toBeCloseTo(64, 9);
      expect(warnings[0]).toMatch(/is open/);
    }),
    { seed: 1 },
  );
});

test('a tube gets two lids, and the warning gives the larger', () => {
  const tube = cube(2, ([x, y, z]) => [x * (1 + z), y, z]).filter((facet) => facet.some(([, , z]) => z === 1));
  const { volumeMm3, warnings } = closed(tube);
  expect(volumeMm3).toBeCloseTo(16, 9);
  expect(warnings).toEqual([expect.stringMatching(/2 holes .* largest of 12 mm2 at \(3, 1, 2\)/)]);
});

test('loose facets whose corners differ by rounding are joined', () => {
  let count = 0;
  const loose = cube(3).map((facet) => facet.map((point) => point.map((mm) => mm + 3e-6 * Math.sin(++count))));
  const { volumeMm3, warnings } = closed(loose);
  expect(volumeMm3).toBeCloseTo(27, 3);
  expect(warnings).toEqual([expect.stringMatching(/cracks/)]);
});

test('patches that meet at different vertices, along a bent seam, enclose what they should', () => {
  const isNear = (facet) => [0, 1].some((axis) => facet.every((point) => point[axis] === 0));
  const coarse = cube(2, (node) => node.map((index) => 3 * index)).filter(isNear);
  const fine = cube(3, (node) => node.map((index) => 2 * index)).filter((facet) => !isNear(facet));
  expect(closed([...coarse, ...fine]).volumeMm3).toBeCloseTo(216, 9);
});

test('a fin adds nothing', () => {
  const fin = [
    [0, 0, 0],
    [0, 0, 1],
    [-1, -1, 0],
  ];
  expect(closed([...cube(1), fin]).volumeMm3).toBeCloseTo(1, 9);
});

test('a sheet has no inside, though rounding makes it uneven', () => {
  const slanted = ([x, y]) => [x, y, Math.fround(20 + x / 3 + y / 7)];
  const sheet = cube(4).filter((facet) => facet.every(([, , z]) => z === 4));
  expect(() => closed(sheet.map((facet) => facet.map(slanted)))).toThrow(/encloses no volume/);
});
