import { expect, test } from 'vitest';
import { beam, simulate, sumOf } from '../../../../tests/support/simulate.js';

const { PI } = Math;
const slab = { type: 'trapezoid', x1Mm: 30, y1Mm: 20, x2Mm: 30, y2Mm: 20, heightMm: 10 };
const tube = { rMinMm: 9.9, rMaxMm: 10, heightMm: 20 };
const end = { lowXMm: 20, highXMm: 20, yMm: 4 };

test.each([
  ['hexagon', { type: 'hexagon', apothemMm: 5, heightMm: 10 }, 500 * Math.sqrt(3)],
  ['wedge', { type: 'wedge', lowXMm: 30, highXMm: 2, yMm: 10, heightMm: 5 }, 800],
  ['thin frame', { ...slab, cavity: { sizeMm: [29.6, 19.6, 10], centreMm: [0.1, 0, 0] } }, 10 * (600 - 29.6 * 19.6)],
  ['slit', { ...slab, cavity: { sizeMm: [0.1, 15, 20], centreMm: [3.3, 0, 0] } }, 5985],
  ['half ellipsoid', { type: 'ellipsoid', semiAxesMm: [3, 9, 6], bottomCutMm: 0 }, 108 * PI],
  ['thin cut tube', { type: 'cutTube', ...tube, normal1: [0.3, 0, -1], normal2: [0, 0, 1] }, 39.8 * PI],
  ['thin hyperbolic tube', { type: 'hyperbolicTube', ...tube }, 39.8 * PI],
  ['torus', { type: 'torus', ringRadiusMm: 15, rMaxMm: 1 }, 30 * PI * PI],
  ['twisted box', { type: 'twistedTrapezoid', end1: end, end2: end, heightMm: 10, twistRad: 1 }, 800],
])('the voxels of the default grid share the whole mass of a %s', async (_, shape, volumeMm3) => {
  const options = { dose: false, exportMassImage: 'mass.mhd', resolution: [2, 3, 4] };
  const { images } = await simulate(
    {
      volumes: [{ name: 'solid', material: 'G4_WATER', shape }],
      sources: [beam('gamma', 1)],
      actors: [{ type: 'DoseActor', name: 'dose', attachTo: 'solid', options }],
    },
    0,
  );
  expect(Math.abs((1e6 * sumOf(images['mass.mhd'].values)) / volumeMm3 - 1)).toBeLessThan(1e-3);
});
