import { nistMaterial, photonAttenuationPerMm, photonEnergyAbsorptionCm2PerGram } from '@postern/materials';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Caster } from './caster.js';
import { Lattice } from './lattice.js';

const materials = ['G4_WATER', 'G4_Al'].map((name, index) => ({ ...nistMaterial(name), index }));
const ENERGY_MEV = 1 / 32;
const mus = materials.map((material) => photonAttenuationPerMm(material, ENERGY_MEV).total);
const muEns = materials.map((one) => 0.1 * one.densityGramPerCm3 * photonEnergyAbsorptionCm2PerGram(one, ENERGY_MEV));

/** Boxes of voxels about the origin; the image is turned by a quarter about z. */
const GRID = { resolution: [5, 9, 10], spacingMm: [2, 1, 0.5], turn: (v) => v };
const IMAGE = { resolution: [6, 3, 2], spacingMm: [2, 4, 3], turn: ([x, y, z]) => [y, -x, z] };
const labels = Uint16Array.from({ length: 36 }, (_, at) => Number((at * 7) % 5 < 2));
const placed = (index, rotation) => ({ index, copies: 1, frame: { rotation, translationMm: [0, 0, 0] } });
const rows = (turn) => [0, 1, 2].map((axis) => turn([0, 1, 2].map((at) => Number(at === axis))));
const volumes = [placed(0, rows(GRID.turn)), { ...placed(1, rows(IMAGE.turn)), voxels: { labels, materials } }];
const [grid, image] = [GRID, IMAGE].map((box, at) => new Lattice(volumes[at], box.resolution, box.spacingMm));
const caster = new Caster(
  {
    scene: { volumes, materials, hasFluorescence: true },
    grid,
    images: new Map([[volumes[1], image]]),
    maps: [{ kinds: 1, isEnergy: true, factor: 1, hasSquares: true }],
    isScored: () => true,
  },
  { current: 0 },
);

/** Cuts the ray at every plane of both boxes, and looks up the middle of each piece. Water surrounds the image. */
function byBruteForce(start, direction, lengthMm, fades) {
  const cuts = [0, lengthMm];
  for (const { resolution, spacingMm, turn } of [GRID, IMAGE]) {
    resolution.forEach((count, axis) => {
      for (let face = 0; face <= count; face++)
        cuts.push(((face - count / 2) * spacingMm[axis] - turn(start)[axis]) / turn(direction)[axis]);
    });
  }
  const sorted = cuts.filter((mm) => mm >= 0 && mm <= lengthMm).sort((a, b) => a - b);
  const voxelAt = ({ resolution, spacingMm, turn }, point) => {
    const [i, j, k] = turn(point).map((mm, axis) => Math.floor(mm / spacingMm[axis] + resolution[axis] / 2));
    const isInside = [i, j, k].every((index, axis) => index >= 0 && index < resolution[axis]);
    return isInside ? i + resolution[0] * (j + resolution[1] * k) : -1;
  };
  const energies = new Float64Array(450);
  let carriedMeV = 2 * ENERGY_MEV;
  sorted.slice(1).forEach((toMm, at) => {
    const middle = start.map((mm, axis) => mm + 0.5 * (toMm + sorted[at]) * direction[axis]);
    const [label, voxel, mm] = [labels[voxelAt(IMAGE, middle)], voxelAt(GRID, middle), toMm - sorted[at]];
    if (label === undefined) return void (carriedMeV *= fades ? Math.exp(-mus[0] * mm) : 1);
    const pathMm = fades ? -Math.expm1(-mus[label] * mm) / mus[label] : mm;
    if (voxel >= 0) energies[voxel] += carriedMeV * muEns[label] * pathMm;
    if (fades) carriedMeV *= Math.exp(-mus[label] * mm);
  });
  return energies;
}

test('any ray gives each voxel what brute force does, also from faces and through edges', () => {
  const triple = (part) => fc.tuple(part, part, part);
  const coordinate = fc.oneof(
    fc.integer({ min: -5, max: 5 }),
    fc.integer({ min: -7e6, max: 7e6 }).map((nm) => nm / 1e6),
  );
  const rays = fc.tuple(triple(coordinate), triple(coordinate), fc.integer({ min: 1, max: 20 }), fc.boolean());
  let scoring = 0;
  const property = fc.property(rays, ([start, vector, lengthMm, fades]) => {
    fc.pre(Math.hypot(...vector) > 0);
    const direction = vector.map((part) => part / Math.hypot(...vector));
    const { wasm, images } = caster;
    if (wasm.aim(...start, ...direction, lengthMm) > 0 && wasm.distanceInto(images[1].lattice) < Infinity) {
      caster.followHistory();
      wasm.launch(1, ENERGY_MEV, 2, fades);
      wasm.pass(0, wasm.distanceInto(images[1].lattice));
      wasm.crossImage(images[1].lattice, images[1].materials);
      wasm.finish();
    }
    const moments = new Float64Array(900);
    caster.drain(0, moments);
    const expected = byBruteForce(start, direction, lengthMm, fades);
    if (expected.some((energy) => energy > 0)) scoring++;
    const isOff = (energy, voxel) =>
      !(Math.abs(moments[2 * voxel] - energy) <= 2e-4 * energy + 1e-12) ||
      !(Math.abs(moments[2 * voxel + 1] - moments[2 * voxel] ** 2) <= 1e-6 * moments[2 * voxel + 1]);
    expect(expected.findIndex(isOff)).toBe(-1);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
  expect(scoring).toBeGreaterThan(700);
});
