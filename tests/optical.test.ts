import { expect, test } from 'vitest';
import {
  binomialDeviate,
  escapingShares,
  HALF_SPACE,
  HALF_SPACE_SHARES,
  laser,
  slabScene,
  THIN_SLAB,
  THIN_SLAB_SHARES,
  turbid,
  withOptics,
} from './support/optics.js';
import { scratchFolder } from './support/scratch.js';
import { beam, box, simulate } from './support/simulate.js';
import { readSnippet } from './support/snippet.js';
import { binIntegrals, CHI_SQUARE_LIMIT, chiSquareDeviate, histogramOf, linearEdges } from './support/statistics.js';

const scratch = scratchFolder();
const SPEED_OF_LIGHT_MM_PER_NS = 299.792458;
const tank = box('tank', 'G4_WATER', [1000, 1000, 1000]);

/** The first step of each photon, which starts in the middle of a large tank. */
async function firstSteps(optics, photons, source = laser([0, 0, 0]), parts = {}) {
  const found = [];
  const afterStep = (step, control) => {
    const { process, lengthMm, edepMeV, postTimeNs, preTimeNs, preEnergyMeV } = step;
    const direction = [step.postDirectionX, step.postDirectionY, step.postDirectionZ];
    found.push({ process, lengthMm, edepMeV, direction, ns: postTimeNs - preTimeNs, eV: 1e6 * preEnergyMeV });
    control.kill();
  };
  const scene = { ...withOptics(scratch, { G4_WATER: optics }), volumes: [tank], sources: [source], ...parts };
  const acquisition = { primaries: photons, timeStopNs: 1 };
  await simulate({ ...scene, acquisition }, photons, [{ create: () => ({ steer: { afterStep } }) }]);
  return found;
}

function deviateOf(values, density, edges = linearEdges(-1, 1, 40)) {
  let next = 0;
  return chiSquareDeviate(
    histogramOf(edges, values.length, () => values[next++]),
    binIntegrals(edges, density, 400),
  );
}

test('a turbid slab reflects and transmits the published shares of a million photons', async () => {
  const { reflected, transmitted, balance } = await escapingShares(slabScene(scratch, THIN_SLAB), 1e6);
  expect(binomialDeviate(reflected, THIN_SLAB_SHARES.reflected, 1e6)).toBeLessThan(3);
  expect(binomialDeviate(transmitted, THIN_SLAB_SHARES.transmitted, 1e6)).toBeLessThan(3);
  expect(balance.depositedMeV / balance.emittedMeV).toBeCloseTo(1 - reflected - transmitted, 8);
});

test('a half-space of index 1.5 reflects the published share of a million photons', async () => {
  const { reflected, warnings } = await escapingShares(slabScene(scratch, HALF_SPACE), 1e6);
  expect(binomialDeviate(reflected, HALF_SPACE_SHARES.reflected, 1e6)).toBeLessThan(3);
  expect(warnings).toEqual([]);
});

test('the four processes compete by their mean free paths, and only absorption deposits', async () => {
  const steps = await firstSteps({ ...turbid(1, 0.1, 0.4, 0.5), NANOABSLENGTH: 5, RAYLEIGH: 1 / 0.3 }, 20_000);
  const names = ['OpticalAbsorption', 'NanoAbsorption', 'OpticalRayleigh', 'OpticalMie'];
  const counts = names.map((name) => steps.filter(({ process }) => process === name).length);
  expect(chiSquareDeviate(counts, [1, 2, 3, 4])).toBeLessThan(CHI_SQUARE_LIMIT);
  const lengths = steps.map(({ lengthMm }) => lengthMm);
  expect(deviateOf(lengths, (mm) => Math.exp(-mm), linearEdges(0, 20, 80))).toBeLessThan(CHI_SQUARE_LIMIT);
  expect(steps.every(({ process, edepMeV }) => edepMeV === (process.endsWith('Absorption') ? 2e-6 : 0))).toBe(true);
});

test.each([
  [0.9, 0, 1],
  [1e-12, 0, 1],
  [-0.4, 0, 1],
  [0.8, 0.6, 0.7],
])('Mie scattering follows lobes of %s forwards and %s backwards, shared by %s', async (forward, backward, share) => {
  const lobes = { MIEHG_FORWARD: forward, MIEHG_BACKWARD: backward, MIEHG_FORWARD_RATIO: share };
  const steps = await firstSteps({ RINDEX: 1, MIEHG: 1, ...lobes }, 30_000);
  const lobe = (g, cosine) => (1 - g * g) / (1 + g * g - 2 * g * cosine) ** 1.5;
  const density = (cosine) => share * lobe(forward, cosine) + (1 - share) * lobe(backward, -cosine);
  expect(
    deviateOf(
      steps.map(({ direction }) => direction[2]),
      density,
    ),
  ).toBeLessThan(CHI_SQUARE_LIMIT);
});

test("Rayleigh scattering is a dipole's: 1 + cos² about unpolarised light, and sin² about the field", async () => {
  const optics = { RINDEX: 1, RAYLEIGH: 1 };
  const natural = (await firstSteps(optics, 30_000)).map(({ direction }) => direction[2]);
  expect(deviateOf(natural, (cosine) => 1 + cosine ** 2)).toBeLessThan(CHI_SQUARE_LIMIT);
  // Only the part of the vector that is across the beam counts.
  const polarised = await firstSteps(optics, 30_000, laser([0, 0, 0], [0, 0, 1], [0, 3, 4]));
  const toField = polarised.map(({ direction }) => direction[1]);
  expect(deviateOf(toField, (cosine) => 1 - cosine ** 2)).toBeLessThan(CHI_SQUARE_LIMIT);
});

test('each photon of a spectrum has the mean free path of its own energy, linear between the points', async () => {
  const source = { ...laser([0, 0, 0]), energy: { type: 'lines', energiesMeV: [1.5e-6, 2.75e-6], weights: [1, 1] } };
  // prettier-ignore
  const steps = await firstSteps({ RINDEX: 1, ABSLENGTH: [[3, 20], [1, 1], [2, 4]] }, 40_000, source);
  for (const [isLow, expectedMm] of [
    [true, 2.5],
    [false, 16],
  ]) {
    const lengths = steps.filter(({ eV }) => eV < 2 === isLow).map(({ lengthMm }) => lengthMm);
    const meanMm = lengths.reduce((sum, mm) => sum + mm) / lengths.length;
    expect(Math.abs(meanMm / expectedMm - 1)).toBeLessThan(4 / Math.sqrt(lengths.length));
  }
});

// prettier-ignore
test.each([
  [{ RINDEX: 1.4 }, SPEED_OF_LIGHT_MM_PER_NS / 1.4],
  [{ RINDEX: [[1, 1.4], [3, 1.6]] }, SPEED_OF_LIGHT_MM_PER_NS / (1.5 + 2 * 0.1)],
  [{ RINDEX: 1.4, GROUPVEL: 100 }, 100],
])('light travels at the group velocity in %j', async (optics, mmPerNs) => {
  const [{ lengthMm, ns }] = await firstSteps(optics, 1);
  expect(lengthMm / ns).toBeCloseTo(mmPerNs, 6);
});

test('special cuts end light by its time of flight', async () => {
  const scene = { ...withOptics(scratch, { G4_WATER: { RINDEX: 1.5 } }), volumes: [tank], sources: [laser([0, 0, 0])] };
  const physics = { ...scene.physics, regions: { tank: { maxTimeNs: 1 } }, specialCutParticles: ['opticalphoton'] };
  const ends = [];
  await simulate({ ...scene, physics }, 1, [{ create: () => ({ endTrack: ({ z }) => void ends.push(z) }) }]);
  expect(ends).toEqual([expect.closeTo(SPEED_OF_LIGHT_MM_PER_NS / 1.5, 5)]);
});

test('a DoseActor scores light where it is absorbed, by Beer and Lambert', async () => {
  const { images } = await simulate(
    {
      ...withOptics(scratch, { G4_WATER: { RINDEX: 1, ABSLENGTH: 5 } }),
      volumes: [box('tank', 'G4_WATER', [10, 10, 20])],
      sources: [laser([0, 0, -50])],
      actors: [
        {
          type: 'DoseActor',
          name: 'dose',
          attachTo: 'tank',
          save: 'a.mhd',
          options: { resolution: [1, 1, 20], edep: true },
        },
      ],
    },
    20_000,
  );
  const counts = Array.from(images['a-Edep.mhd'].values, (energyMeV) => energyMeV / 2e-6);
  expect(
    chiSquareDeviate(
      counts,
      counts.map((_, layer) => Math.exp(-layer / 5)),
    ),
  ).toBeLessThan(CHI_SQUARE_LIMIT);
});

test('a process that is not listed is off, with a warning if the materials have data for it', async () => {
  const scene = slabScene(scratch, { ...THIN_SLAB, index: 1.5 });
  const physics = { list: 'emstandard', opticalProcesses: ['OpticalAbsorption'] };
  const { reflected, transmitted, warnings } = await escapingShares({ ...scene, physics }, 20_000);
  expect(reflected).toBe(0);
  expect(binomialDeviate(transmitted, Math.exp(-0.2), 20_000)).toBeLessThan(4);
  expect(warnings).toEqual([
    expect.stringMatching(/^OpticalMie is off.*MIEHG is given for G4_WATER/),
    expect.stringMatching(/^OpticalBoundary is off/),
  ]);
});

// prettier-ignore
test.each([
  [{}, /no optical properties for G4_WATER/, undefined],
  [{ G4_WATER: { ABSLENGTH: 1 } }, /G4_WATER has no refractive index/, 5],
  [{ G4_WATER: { RINDEX: 1, ABSLENGTH: [[2.5, 1], [3, 1]] } }, /ABSLENGTH only for 2.5 to 3 eV, but .* emits 2 eV/, 7],
  [{ G4_WATER: { RINDEX: 1, MIEHG: 1, MIEHG_FORWARD: 0.9 } }, /no MIEHG_FORWARD_RATIO/, 7],
  [{ G4_WATER: { RINDEX: 1, MIEHG: 1, MIEHG_FORWARD: 0.9, MIEHG_FORWARD_RATIO: 0.5 } }, /no MIEHG_BACKWARD/, 7],
  [{ G4_WATER: { RINDEX: 1, ISOTHERMAL_COMPRESSIBILITY: 1e-13 } }, /Unsupported/, 5],
])('missing optical data is refused before the run: %j', async (materials, message, line) => {
  const scene = { ...withOptics(scratch, materials), volumes: [tank], sources: [laser([0, 0, 0])] };
  const error = await simulate(scene, 1).catch((thrown) => thrown);
  expect([error.name, error.message, error.location.line]).toEqual(['InputError', expect.stringMatching(message), line]);
});

test('a gas, and the tail of a spectrum, take the nearest data with a warning', async () => {
  const source = { ...laser([0, 0, 0]), energy: { type: 'gauss', meanMeV: 2e-6, sigmaMeV: 2e-7 } };
  const materials = { G4_Galactic: { RINDEX: [[5, 1]] }, G4_WATER: { RINDEX: 1 } };
  const { warnings } = await simulate({ ...withOptics(scratch, materials), volumes: [tank], sources: [source] }, 1);
  expect(warnings).toEqual([
    expect.stringMatching(/^G4_Galactic has RINDEX only for 5 eV/),
    expect.stringMatching(/^G4_WATER has RINDEX only for 1 to 3 eV, but .* emits 0.8 to 3.2 eV/),
  ]);
});

test('light needs the file of properties, and only light can be polarised or emitted as light', async () => {
  await expect(simulate({ sources: [laser([0, 0, 0])] }, 1)).rejects.toThrow(/no file "Materials.xml"/);
  const gamma = beam('gamma', 1);
  await expect(simulate({ sources: [{ ...gamma, polarisation: [1, 0, 0] }] }, 1)).rejects.toThrow(/polarisation/);
  const light = { particle: -22, energyMeV: 2e-6, positionMm: [0, 0, 0], direction: [0, 0, 1], weight: 1 };
  const emitter = { create: () => ({ steer: { trackStart: (_, control) => control.emit(light) } }) };
  await expect(simulate({ sources: [gamma] }, 1, [emitter])).rejects.toThrow(/only if a source does/);
});

test('a macro gives light its energy in eV and its polarisation', async () => {
  const { sources } = await readSnippet(`/gate/source/addSource laser gps
    /gate/source/laser/gps/polarization 1 0 0
    /gate/source/laser/gps/particle opticalphoton
    /gate/source/laser/gps/monoenergy 1.51 eV`);
  expect(sources).toMatchObject([{ polarisation: [1, 0, 0], energy: { energyMeV: 1.51e-6 } }]);
});
