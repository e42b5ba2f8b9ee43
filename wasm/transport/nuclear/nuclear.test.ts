import fc from 'fast-check';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { nistMaterial } from '../../../packages/materials/src/definitions/index.js';
import { isotopesOf } from '../../../packages/materials/src/nuclear/isotopes.js';
import {
  isBoundNuclide,
  nuclearCrossSections,
  nuclearMassMeV,
  type Nuclide,
} from '../../../packages/materials/src/nuclear/index.js';
import {
  loadNuclearProbe,
  materialOf,
  type NuclearProbe,
  type NuclearProduct,
  nuclide,
} from '../../../tests/support/nuclear-probe.js';
import {
  binIntegrals,
  CHI_SQUARE_LIMIT,
  chiSquareDeviate,
  histogramOf,
  linearEdges,
} from '../../../tests/support/statistics.js';

// One file, because compiling the probe is most of the time.
const [NEUTRON, PROTON, CARBON, OXYGEN, LEAD] = [
  [0, 1],
  [1, 1],
  [6, 12],
  [8, 16],
  [82, 208],
].map(([z, a]) => nuclide(z, a));
const [NONE, ELASTIC, INELASTIC, CAPTURE] = [0, 1, 2, 3];
const THERMAL_MEV = 2 ** -25;
const WATER = nistMaterial('G4_WATER')!;

let probe: NuclearProbe;
beforeAll(async () => void (probe = await loadNuclearProbe()), 120_000);
beforeEach(() => void probe.call.seed(1));

const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;
const deviation = (ours: number, published: number) => Math.abs(ours / published - 1);
const massOf = ({ atomicNumber, massNumber }: Nuclide) =>
  massNumber === 0 ? 0 : nuclearMassMeV(atomicNumber, massNumber);
const momentumOf = (particle: Nuclide, energyMeV: number) => Math.sqrt(energyMeV * (energyMeV + 2 * massOf(particle)));
const is = (z: number, a: number) => (each: Nuclide) => each.atomicNumber === z && each.massNumber === a;
const isLine = (lowMeV: number, highMeV: number) => (each: NuclearProduct) =>
  each.massNumber === 0 && each.energyMeV > lowMeV && each.energyMeV < highMeV;
const trackDirection = () => [0, 1, 2].map((axis) => probe.call.trackDirection(axis));

function interact(material: number, projectile: Nuclide, energyMeV: number, direction = [0, 0, 1]) {
  probe.call.setTrack(0, energyMeV, ...direction);
  return probe.call.interactNucleus(material, projectile.atomicNumber, projectile.massNumber);
}

function expectFit(low: number, high: number, draw: () => number, density: (x: number) => number) {
  const edges = linearEdges(low, high, 40);
  expect(chiSquareDeviate(histogramOf(edges, 40_000, draw), binIntegrals(edges, density))).toBeLessThan(
    CHI_SQUARE_LIMIT,
  );
}

describe('every interaction', () => {
  const projectiles = Array.from({ length: 11 * 33 }, (_, at) => nuclide(at % 11, Math.floor(at / 11))).filter(
    ({ atomicNumber, massNumber }) => isBoundNuclide(atomicNumber, massNumber),
  );
  const materials = [
    [1, 1],
    [1, 2],
    [1, 3],
    [2, 3],
    [2, 4],
    [3, 6],
    [3, 7],
    [4, 9],
    [5, 10],
    [6, 12],
    [7, 14],
    [8, 16],
    [13, 27],
    [20, 40],
    [29, 63],
    [64, 157],
    [82, 208],
    [98, 251],
  ].map(([z, a]) => materialOf(nuclide(z, a)));
  const isotopes = materials.map(({ constituents }) => isotopesOf(constituents[0]));
  const events = fc.record({
    projectile: fc.oneof(
      fc.constantFrom(...projectiles.slice(0, 6)),
      fc.constantFrom(...projectiles),
      fc.constant(NEUTRON),
    ),
    material: fc.nat(materials.length - 1),
    step: fc.nat(10_000),
    direction: fc.constantFrom([0, 0, 1], [0, 0, -1], [0.48, -0.6, 0.64], [1e-9, 0, -1]),
    seed: fc.nat(),
  });
  const energyOf = (projectile: Nuclide, step: number) => {
    const lowestMeV = projectile.atomicNumber === 0 && step % 2 === 0 ? 1e-9 : 0.4;
    return projectile.massNumber * lowestMeV * (600 / lowestMeV) ** (step / 10_000);
  };

  test('conserves charge, nucleons, energy and momentum, and leaves bound ground states', () => {
    probe.install(materials);
    const counts = [0, 0, 0, 0];
    const conserves = fc.property(events, ({ projectile, material, step, direction, seed }) => {
      probe.call.seed(seed);
      const energyMeV = energyOf(projectile, step);
      const outcome = interact(material, projectile, energyMeV, direction);
      counts[outcome]++;
      const [leftMeV, depositMeV, out] = [probe.call.trackEnergy(), probe.call.trackDeposit(), probe.products()];
      if (outcome === NONE) return leftMeV === energyMeV && out.length === 0;
      if (outcome === ELASTIC) out.push({ ...projectile, energyMeV: leftMeV, direction: trackDirection() });
      const sum = (value: (each: NuclearProduct) => number) => out.reduce((total, each) => total + value(each), 0);
      const isTrackable = (each: NuclearProduct) =>
        each.energyMeV > 0 &&
        Math.abs(Math.hypot(...each.direction) - 1) < 1e-9 &&
        (each.massNumber === 0 || isBoundNuclide(each.atomicNumber, each.massNumber));
      const missingMeV = energyMeV - sum((each) => each.energyMeV) - depositMeV - probe.call.massChange();
      if (!out.every(isTrackable) || !(Math.abs(missingMeV) < 1e-8) || (outcome !== ELASTIC && leftMeV !== 0))
        return false;
      // A recoil that is not worth a particle keeps its momentum to itself.
      if (outcome === ELASTIC && out.length === 1) return depositMeV >= 0 && depositMeV < 1e-3;

      const target = isotopes[material].find(
        is(
          sum((each) => each.atomicNumber) - projectile.atomicNumber,
          sum((each) => each.massNumber) - projectile.massNumber,
        ),
      );
      const missingMomenta = direction.map(
        (cosine, axis) =>
          cosine * momentumOf(projectile, energyMeV) -
          sum((each) => each.direction[axis] * momentumOf(each, each.energyMeV)),
      );
      return (
        target !== undefined &&
        Math.abs(sum(massOf) - massOf(projectile) - massOf(target) - probe.call.massChange()) < 1e-8 &&
        Math.hypot(...missingMomenta) < 1e-3
      );
    });
    fc.assert(conserves, { seed: 1, numRuns: 40_000 });
    expect(Math.min(counts[ELASTIC], counts[INELASTIC], 20 * counts[CAPTURE])).toBeGreaterThan(5000);
  });

  test('depends on its seed alone', () => {
    probe.install(materials);
    const run = ({
      projectile,
      material,
      step,
      seed,
    }: {
      projectile: Nuclide;
      material: number;
      step: number;
      seed: number;
    }) => {
      probe.call.seed(seed);
      return JSON.stringify([interact(material, projectile, energyOf(projectile, step)), probe.products()]);
    };
    const repeats = fc.property(events, events, (first, other) => {
      const before = run(first);
      run(other);
      return run(first) === before;
    });
    fc.assert(repeats, { seed: 1, numRuns: 1000 });
  });
});

describe('rates', () => {
  test('are the sums of the cross sections, and pick the channels in proportion', () => {
    probe.install([nistMaterial('G4_Galactic')!, WATER]);
    const perMillibarn = (6.02214e23 / 18.0153) * 1e-3 * 1e-25;
    for (const [projectile, energyMeV] of [
      [PROTON, 150],
      [NEUTRON, 14],
      [NEUTRON, 1e-7],
      [nuclide(1, 3), 50],
      [CARBON, 290],
    ] as const) {
      const [onHydrogen, onOxygen] = [PROTON, OXYGEN].map((target) => nuclearCrossSections(projectile, target));
      const millibarns = (['elastic', 'inelastic', 'capture'] as const).map(
        (channel) => 2 * onHydrogen[channel](energyMeV) + onOxygen[channel](energyMeV),
      );
      const totalMeV = energyMeV * projectile.massNumber;
      const perMm = probe.call.nuclearPerMm(1, projectile.atomicNumber, projectile.massNumber, totalMeV);
      expect(deviation(perMm, 3 * mean(millibarns) * perMillibarn)).toBeLessThan(0.005);
      const counts = histogramOf([1, 2, 3, 4], 10_000, () => interact(1, projectile, totalMeV));
      expect(chiSquareDeviate(counts, millibarns)).toBeLessThan(CHI_SQUARE_LIMIT);
    }
    expect(probe.call.nuclearPerMm(0, 1, 1, 150) * 1e28).toBeCloseTo((6.02214 / 1.008) * 0.24, 1);
  });

  test('are zero at rest and past neon, and finite past the grid', () => {
    probe.install([WATER]);
    expect([probe.call.nuclearPerMm(0, 1, 1, 0), probe.call.nuclearPerMm(0, 11, 23, 2000)]).toEqual([0, 0]);
    expect(interact(0, nuclide(11, 23), 2000)).toBe(NONE);
    expect(probe.call.nuclearPerMm(0, 0, 1, 0)).toBe(probe.call.nuclearPerMm(0, 0, 1, THERMAL_MEV));
    expect(probe.call.nuclearPerMm(0, 0, 1, 1e6)).toBe(probe.call.nuclearPerMm(0, 0, 1, 1023));
  });
});

describe('samplers', () => {
  test.each([0, 0.5, 8, 50])('follow exp(-%d x)', (slope) => {
    expectFit(
      0,
      1,
      () => probe.call.sampleTruncatedExponential(slope),
      (x) => Math.exp(-slope * x),
    );
  });

  test.each([
    [2, 0.5],
    [2, 1.6],
    [2, 12],
    [4, 2.6],
    [4, 2.8],
    [4, 20],
  ])('follow a gamma law of order %d up to %d', (order, limit) => {
    expectFit(
      0,
      limit,
      () => probe.call.sampleTruncatedGamma(order, limit),
      (x) => x ** (order - 1) * Math.exp(-x),
    );
  });

  function lostShare(projectile: Nuclide, target: Nuclide, energyMeV: number) {
    probe.call.setTrack(0, energyMeV, 0, 0, 1);
    probe.call.scatterElastically(
      projectile.atomicNumber,
      projectile.massNumber,
      target.atomicNumber,
      target.massNumber,
    );
    return 1 - probe.call.trackEnergy() / energyMeV;
  }

  test('share the energy of two nucleons by their angle in the centre of mass', () => {
    probe.install([WATER]);
    expectFit(
      0,
      0.5,
      () => lostShare(PROTON, PROTON, 150),
      () => 1,
    );
    expectFit(
      0,
      1,
      () => lostShare(NEUTRON, PROTON, 1),
      () => 1,
    );
    expectFit(
      0,
      1,
      () => lostShare(NEUTRON, PROTON, 90),
      (x) => 1 + 2 * (1 - 2 * x) ** 2,
    );
  });

  test('give carbon the diffraction peak of ICRU Report 63, whichever of the two moves', () => {
    probe.install([materialOf(CARBON)]);
    const [slope, widest] = [76e-6, 3e5];
    const density = (q2: number) => 0.94 * Math.exp(-slope * q2) + 0.015 * Math.exp((-slope * q2) / 4);
    const transfer = (projectile: Nuclide, target: Nuclide) => (): number => {
      const energyMeV = 150 * projectile.massNumber;
      const q2 = 2 * massOf(target) * energyMeV * lostShare(projectile, target, energyMeV);
      return q2 < widest ? q2 : transfer(projectile, target)();
    };
    expectFit(0, widest, transfer(PROTON, CARBON), density);
    expectFit(0, widest, transfer(CARBON, PROTON), density);
  });
});

describe('yields', () => {
  const EVENTS = 8000;
  function millibarn(
    projectile: Nuclide,
    target: Nuclide,
    energyMeV: number,
    counts: (each: NuclearProduct) => boolean,
  ) {
    probe.install([materialOf(target)]);
    const share = probe.productsOf(EVENTS, projectile, target, energyMeV).filter(counts).length / EVENTS;
    return share * nuclearCrossSections(projectile, target).inelastic(energyMeV);
  }

  // EXFOR entries C0058, E2449, C0223, D0655, O0550, O0331, O2067, O0025 and C0481.
  test.each([
    ['C-11 from carbon', 32.5, CARBON, is(6, 11), 72.5],
    ['C-11 from carbon', 69.7, CARBON, is(6, 11), 75.6],
    ['C-11 from carbon', 149.2, CARBON, is(6, 11), 50.6],
    ['O-15 from oxygen', 20.7, OXYGEN, is(8, 15), 27.9],
    ['O-15 from oxygen', 58.8, OXYGEN, is(8, 15), 72.1],
    ['O-15 from oxygen', 146, OXYGEN, is(8, 15), 52],
    ['C-11 from oxygen', 69.1, OXYGEN, is(6, 11), 18.1],
    ['4.44 MeV from carbon', 8, CARBON, isLine(4.2, 4.65), 175],
    ['4.44 MeV from carbon', 14, CARBON, isLine(4.2, 4.65), 225],
    ['4.44 MeV from carbon', 31.1, CARBON, isLine(4.2, 4.65), 60],
    ['4.44 MeV from carbon', 143, CARBON, isLine(4.2, 4.65), 6.6],
    ['4.44 MeV from oxygen', 17, OXYGEN, isLine(4.2, 4.65), 64],
    ['4.44 MeV from oxygen', 146, OXYGEN, isLine(4.2, 4.65), 8.3],
    ['6.13 MeV from oxygen', 18.3, OXYGEN, isLine(6, 6.25), 75.8],
    ['6.13 MeV from oxygen', 23.2, OXYGEN, isLine(6, 6.25), 59.4],
    ['6.1 to 6.3 MeV from oxygen', 146, OXYGEN, isLine(6, 6.45), 22.7],
  ])('of %s by %d MeV protons are within 30 per cent of the measurement', (_, energyMeV, target, counts, published) => {
    expect(deviation(millibarn(PROTON, target, energyMeV, counts), published)).toBeLessThan(0.3);
  });

  test('of an ion on hydrogen are those of a proton on that nucleus', () => {
    expect(
      deviation(millibarn(CARBON, PROTON, 100, is(6, 11)), millibarn(PROTON, CARBON, 100, is(6, 11))),
    ).toBeLessThan(0.1);
  });

  test('of the carbon line are the measured ones when the oxygen moves too', () => {
    const shifted = millibarn(OXYGEN, PROTON, 20, isLine(3.5, 5.2));
    expect(deviation(shifted, 137)).toBeLessThan(0.1);
  });

  test('of protons from lead are within 25% of ICRU Report 63', () => {
    probe.install([materialOf(LEAD)]);
    expect(deviation(probe.productsOf(2000, PROTON, LEAD, 150).filter(is(1, 1)).length / 2000, 0.813)).toBeLessThan(
      0.25,
    );
  });

  // EXFOR entry O2441: in water, 800 +- 58 mb change an alpha's mass and 568 +- 35 mb its charge.
  test('of He-3 from alphas in water are as measured', () => {
    const isFast = (each: NuclearProduct) => is(2, 3)(each) && each.energyMeV > 300;
    const [onHydrogen, onOxygen] = [PROTON, OXYGEN].map((target) => millibarn(nuclide(2, 4), target, 213, isFast));
    expect(Math.abs(2 * onHydrogen + onOxygen - 232)).toBeLessThan(68);
  });

  // Greiner et al., Phys. Rev. Lett. 35, 152, measured a width of 106 MeV/c.
  test('of B-11 from a carbon beam keep its velocity, with Goldhaber’s width', () => {
    probe.install([materialOf(CARBON)]);
    const fragments = probe
      .productsOf(EVENTS, CARBON, CARBON, 400)
      .filter((each) => is(5, 11)(each) && each.energyMeV > 2000);
    expect(deviation(mean(fragments.map((each) => each.energyMeV)), 11 * 400)).toBeLessThan(0.02);
    const widthMeV = Math.sqrt(
      mean(fragments.map((each) => (each.direction[0] * momentumOf(each, each.energyMeV)) ** 2)),
    );
    expect(deviation(widthMeV, 106)).toBeLessThan(0.2);
  });
});

describe('thermal neutrons', () => {
  function captured(material: number) {
    while (interact(material, NEUTRON, THERMAL_MEV) !== CAPTURE);
    return probe.products();
  }

  test('diffuse in water with the measured length of 27.6 mm, and end as 2.22 MeV photons', () => {
    probe.install([WATER]);
    const pathMm = 1 / probe.call.nuclearPerMm(0, 0, 1, THERMAL_MEV);
    let flights = 0;
    let lines = 0;
    for (let neutron = 0; neutron < 4000; neutron++) {
      do flights++;
      while (interact(0, NEUTRON, THERMAL_MEV) === ELASTIC && probe.call.trackEnergy() === THERMAL_MEV);
      lines += probe.products().filter(isLine(2.2225, 2.224)).length;
    }
    // Isotropic exponential flights add 2 path^2 each to the mean square distance, which is 6 L^2.
    expect(deviation(pathMm * Math.sqrt(flights / 4000 / 3), 27.6)).toBeLessThan(0.04);
    expect(lines).toBeGreaterThan(3990);
    expectFit(
      -1,
      1,
      () => (interact(0, NEUTRON, THERMAL_MEV) === ELASTIC ? trackDirection() : probe.products()[0].direction)[2],
      () => 1,
    );
  });

  test('make the known charged particles', () => {
    probe.install([nuclide(5, 10), nuclide(3, 6), nuclide(7, 14)].map(materialOf));
    const [boron, lithium, nitrogen] = [0, 1, 2].map((material) =>
      Array.from({ length: 2000 }, () => captured(material)).flat(),
    );
    expect(boron.filter(isLine(0.46, 0.49)).length / 2000).toBeCloseTo(0.937, 1.5);
    expect(mean(lithium.filter(is(1, 3)).map((each) => each.energyMeV))).toBeCloseTo(2.727, 2);
    expect(mean(nitrogen.filter(is(1, 1)).map((each) => each.energyMeV))).toBeCloseTo(0.584, 2);
  });
});
