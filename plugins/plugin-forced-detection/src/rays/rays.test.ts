import { nistMaterial, photonAttenuationPerMm } from '@postern/materials';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainCaster } from '../../../../tests/support/plain-caster.js';
import { beam, box, simulate } from '../../../../tests/support/simulate.js';
import { CHI_SQUARE_LIMIT, chiSquareDeviate } from '../../../../tests/support/statistics.js';
import { ScoringRandom } from '@postern/kernel/internal';
import { MOST_RAYS, Rays } from './rays.js';

const MATERIALS = ['G4_WATER', 'G4_Al', 'G4_LUNG_ICRP', 'G4_CESIUM_IODIDE', 'G4_AIR'].map(nistMaterial);
const stream = new ScoringRandom();
const particle = { random: () => stream.next(0) };

/** Its corner is the world's origin. */
function phantom(resolution, spacingMm) {
  const boundsMm = resolution.map((count, axis) => count * spacingMm[axis]);
  const rotation = [0, 1, 2].map((row) => [0, 1, 2].map((column) => Number(row === column)));
  const frame = { rotation, translationMm: boundsMm.map((sizeMm) => sizeMm / 2) };
  const labels = Uint16Array.from(
    { length: resolution[0] * resolution[1] * resolution[2] },
    (_, at) => ((at * at) % 7) % 4,
  );
  return { volume: { frame, boundsMm }, resolution, spacingMm, labels, materials: MATERIALS } as never;
}

const pointAt = ([x, y, z], energyMeV, component = 'primary', material = MATERIALS[0]) =>
  ({ component, x, y, z, energyMeV, direction: [0, 0, 1], material, particle }) as never;

test('any ray is attenuated as a plain walk in 64 bits says', () => {
  const triple = (part) => fc.tuple(part, part, part);
  const between = (low, high) =>
    fc.integer({ min: 0, max: 997 }).map((step) => low + ((high - low) * (step + 0.37)) / 998);
  const slope = fc.oneof(between(-1, 1), fc.constantFrom(0, 1, -1));
  const ray = fc.tuple(
    triple(slope).filter((vector) => Math.hypot(...vector) > 0.1),
    between(1, 100),
  );
  const scene = [triple(fc.integer({ min: 1, max: 12 })), triple(between(0.2, 2)), triple(between(-4, 12))] as const;
  const check = (resolution, spacingMm, startMm, energyMeV, aims) => {
    const image = phantom(resolution, spacingMm);
    const rays = new Rays(image);
    const directions = aims.map(([vector]) =>
      Float64Array.from(vector, (part: number) => part / Math.hypot(...vector)),
    );
    rays.start(pointAt(startMm, energyMeV));
    directions.forEach(([x, y, z], at) => rays.aim(at, x, y, z, aims[at][1]));
    rays.emit(aims.length);
    rays.transmit(aims.length);
    const perMm = MATERIALS.map((material) => photonAttenuationPerMm(material, energyMeV).total);
    const overWorld = plainCaster(
      image,
      Float64Array.from(perMm, (value) => value - perMm[4]),
    );
    directions.forEach((direction, at) => {
      const depth = overWorld(Float64Array.from(startMm), direction, aims[at][1]) + perMm[4] * aims[at][1];
      // The engine's tables follow the data within 0.1%.
      expect(Math.abs(-Math.log(4 * Math.PI * rays.weights[at]) - depth)).toBeLessThan(1e-4 + 1e-3 * depth);
    });
  };
  fc.assert(fc.property(...scene, between(0.04, 2), fc.array(ray, { minLength: 1, maxLength: 30 }), check), {
    seed: 1,
    numRuns: 60,
  });
});

const rays = new Rays(phantom([1, 1, 1], [1, 1, 1]));

function emitAtCosines(cosines) {
  cosines.forEach((cosine, ray) => rays.aim(ray, Math.sqrt(1 - cosine * cosine), 0, cosine, 1));
  rays.emit(cosines.length);
}

test.each(['G4_H', 'G4_C', 'G4_Ca', 'G4_Pb'])('in %s the chances of all directions sum to 1', (name) => {
  // Crowded towards the front, with 1 - cos(theta) = 2 t^4.
  const ts = Array.from({ length: MOST_RAYS }, (_, ray) => (ray + 0.5) / MOST_RAYS);
  for (const component of ['compton', 'rayleigh']) {
    for (const energyMeV of [0.01, 0.06, 0.14, 1.25]) {
      const sums = Array.from({ length: 20 }, () => {
        rays.start(pointAt([0, 0, 0], energyMeV, component, nistMaterial(name)));
        emitAtCosines(ts.map((t) => 1 - 2 * t ** 4));
        return ts.reduce((sum, t, ray) => sum + (rays.weights[ray] * 16 * Math.PI * t ** 3) / MOST_RAYS, 0);
      });
      expect(Math.abs(Math.max(...sums) - 1), `${component} at ${energyMeV} MeV`).toBeLessThan(2e-3);
    }
  }
});

test.each(['G4_WATER', 'G4_Pb'])('in %s a Compton photon has the angles and energies of the engine', async (name) => {
  const [energyMeV, angleBins, shiftBins] = [0.14, 4, 41];
  // By the shift from the line of a free electron, in steps of 0.5 keV: without Doppler broadening all share one bin.
  const cellOf = (cosine, scatteredMeV) => {
    const shift = Math.round((scatteredMeV - energyMeV / (1 + (energyMeV / 0.511) * (1 - cosine))) / 5e-4);
    const angle = Math.min(angleBins - 1, Math.floor((angleBins * (cosine + 1)) / 2));
    return angle * shiftBins + Math.max(0, Math.min(shiftBins - 1, shift + 20));
  };
  const [counts, expected] = [0, 1].map(() => new Float64Array(angleBins * shiftBins));
  const steps = (step) => {
    while (step.next())
      if (step.process === 'compt' && !step.isScattered && step.trackId === 1)
        counts[cellOf(step.postDirectionZ, step.postEnergyMeV)]++;
  };
  const scene = { volumes: [box('block', name, [10, 10, 300])], sources: [beam('gamma', energyMeV)] };
  await simulate(scene, name === 'G4_Pb' ? 6e4 : 6e3, [{ create: () => ({ steps }) }]);
  const material = nistMaterial(name);
  for (let collision = 0; collision < 6e4; collision++) {
    const cosines = [0, 1, 2, 3].map((quarter) => (quarter + particle.random()) / 2 - 1);
    rays.start(pointAt([0, 0, 0], energyMeV, 'compton', material));
    emitAtCosines(cosines);
    cosines.forEach((cosine, ray) => (expected[cellOf(cosine, rays.energiesMeV[ray])] += rays.weights[ray]));
  }
  expect(counts.filter((count) => count > 10).length).toBeGreaterThan(30);
  expect(chiSquareDeviate(counts, expected)).toBeLessThan(CHI_SQUARE_LIMIT);
});
