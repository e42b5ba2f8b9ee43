import { decaySchemes } from '@postern/materials/internal';
import { expect, test } from 'vitest';
import { birthsIn, lamp, poissonDeviate } from './support/births.js';
import { box, simulate, sumOf } from './support/simulate.js';
import { readSnippet } from './support/snippet.js';
import { binIntegrals, CHI_SQUARE_LIMIT, chiSquareDeviate, linearEdges } from './support/statistics.js';

const [PHOTON, ELECTRON, POSITRON] = [22, 11, -11];
const nuclide = (particle, rest = {}) => ({ ...lamp(1), particle, energy: { type: 'decay' }, ...rest });
const DECAYS = 40_000;

/** What each decay emits. */
async function decaysOf(name, count = DECAYS) {
  const decays = Array.from({ length: count }, () => []);
  const create = () => ({
    steer: { trackStart: (track, control) => track.parentId === 0 || control.kill() },
    beginTrack({ event, parentId, particle, energyMeV, timeNs }) {
      if (parentId === 1) decays[event].push({ particle, keV: 1e3 * energyMeV, timeNs });
    },
  });
  await simulate({ sources: [nuclide(name)] }, count, [{ create }]);
  return decays;
}

/** A mean over decays must be the expected one to within a share of it, and four standard errors. */
function expectMean(decays, valueOf, expected, share) {
  const values = decays.map((emissions) => sumOf(emissions.map(valueOf)));
  const mean = sumOf(values) / values.length;
  const error = Math.sqrt(sumOf(values.map((value) => (value - mean) ** 2))) / values.length;
  expect(Math.abs(mean - expected)).toBeLessThanOrEqual(share * expected + 4 * error);
}

// ICRP Publication 107, an evaluation apart from the DDEP's: the keV in a decay of photons and of electrons or
// positrons, and photon lines as keV and yield. The K-alpha lines are summed. Cs-137 includes 94.4% of Ba-137m.
// prettier-ignore
const PUBLISHED = [
  ['C11', 0, 384.72, []],
  ['N13', 0, 490.86, []],
  ['O15', 0, 734.69, []],
  ['F18', 0, 241.61, []],
  ['Ga68', 40.02, 737.94, [[1077.34, 0.0322]]],
  ['Tc99m', 126.59, 16.19, [[140.51, 0.8906], [18.3, 0.062]]],
  ['I123', 173.03, 28.19, [[158.97, 0.833], [27.35, 0.7148]]],
  ['I131', 382.76, 191.85, [[364.49, 0.817], [636.99, 0.0717], [284.3, 0.0614]]],
  ['Y90', 0, 933.11, []],
  ['Co60', 2503.84, 96.86, [[1332.49, 0.9998], [1173.23, 0.9985]]],
  ['Ir192', 816.49, 217.7, [[316.51, 0.8271], [468.07, 0.4781], [308.45, 0.2968], [295.96, 0.2872]]],
];

test.each(PUBLISHED)('%s emits what ICRP 107 says, to 1.5 per cent', async (name, photonsKeV, electronsKeV, lines) => {
  const decays = await decaysOf(name);
  if (photonsKeV > 0) expectMean(decays, ({ particle, keV }) => (particle === PHOTON ? keV : 0), photonsKeV, 0.015);
  expectMean(decays, ({ particle, keV }) => (particle === PHOTON ? 0 : keV), electronsKeV, 0.015);
  for (const [lineKeV, yielded] of lines) {
    const isOfLine = ({ particle, keV }) => Number(particle === PHOTON && Math.abs(keV - lineKeV) < 0.3);
    expectMean(decays, isOfLine, yielded, 0.015);
  }
});

const countOf =
  (wanted, lineKeV) =>
  ({ particle, keV }) =>
    Number(particle === wanted && Math.abs(keV - lineKeV) < 0.3);

// Here the evaluations differ. ICRP 107 has 3% more K X-rays of I-125 than the DDEP and fewer Auger
// electrons, 11.0% for the line of Lu-177 at 208 keV, and more energy in the second beta branch of Cs-137
// than was measured.
test('I-125 has the energy and the gamma of ICRP 107, and the X-rays that the DDEP lists', async () => {
  const decays = await decaysOf('I125');
  expectMean(decays, ({ keV }) => keV, 42.84 + 19.24, 0.015);
  expectMean(decays, countOf(PHOTON, 35.49), 0.0668, 0.015);
  expectMean(decays, countOf(PHOTON, 27.35), 1.125, 0.015);
  expectMean(decays, ({ particle, keV }) => Number(particle === PHOTON && keV > 26 && keV < 32), 1.379, 0.015);
});

test('Lu-177 has the electrons of ICRP 107, and the gamma yields of the DDEP', async () => {
  const decays = await decaysOf('Lu177');
  expectMean(decays, ({ particle, keV }) => (particle === ELECTRON ? keV : 0), 147.92, 0.015);
  expectMean(decays, countOf(PHOTON, 208.37), 0.1038, 0);
  expectMean(decays, countOf(PHOTON, 112.95), 0.062, 0);
});

test('Cs-137 has its measured beta energies, and its gamma comes with the half-life of Ba-137m', async () => {
  const decays = await decaysOf('Cs137');
  expectMean(decays, countOf(PHOTON, 661.66), 0.944 * 0.8974, 0.005);
  expectMean(decays, countOf(ELECTRON, 624.21), 0.944 * 0.0833, 0.015);
  // The beta particle is the first of the products, and so the last to be followed.
  expectMean(
    decays.map((emissions) => emissions.slice(-1)),
    ({ keV }) => keV,
    0.9461 * 173.67 + 0.0539 * 284.9,
    0.005,
  );
  const delaysS = decays.flatMap((emissions) =>
    emissions.filter(countOf(PHOTON, 661.66)).map(({ timeNs }) => (timeNs - emissions.at(-1).timeNs) / 1e9),
  );
  expect(poissonDeviate(delaysS.filter((delayS) => delayS > 2.552 * 60).length, delaysS.length / 2)).toBeLessThan(4);
});

test('a cascade comes whole: a decay of I-125 has a gamma or a conversion, and up to two K vacancies', async () => {
  const decays = await decaysOf('I125', 5000);
  const isK = ({ particle, keV }) => particle === PHOTON && keV > 27 && keV < 32;
  const mostOf = (wanted) => Math.max(...decays.filter(wanted).map((emissions) => emissions.filter(isK).length));
  expect([mostOf(() => true), mostOf((emissions) => emissions.some(countOf(PHOTON, 35.49)))]).toEqual([2, 1]);
  // The transition's 35.49 keV, and the binding energy of the captured electron: at most the 31.81 keV of K.
  const sumsKeV = decays.map((emissions) => sumOf(emissions.map(({ keV }) => keV)));
  expect([Math.min(...sumsKeV), Math.max(...sumsKeV)]).toEqual([expect.closeTo(35.49, 1), expect.closeTo(67.31, 1)]);
});

test('all nuclides decay in water with the energy balanced, as children of the first track', async () => {
  const sources = [...decaySchemes().keys()].map((name) => nuclide(name, { name }));
  const { births, result } = await birthsIn({ sources, volumes: [box('water', 'G4_WATER', [99, 99, 99])] }, 3000);
  const { emittedMeV, depositedMeV, escapedMeV, massChangeMeV } = result.balance;
  const products = births.filter(({ creator }) => creator === 'RadioactiveDecay');
  expect(products).toEqual(births.filter(({ parentId }) => parentId === 1));
  expect(sumOf(products.map(({ energyMeV }) => energyMeV))).toBeCloseTo(emittedMeV, 6);
  expect(depositedMeV + escapedMeV + massChangeMeV).toBeCloseTo(emittedMeV, 6);
  expect(massChangeMeV).toBeCloseTo(-1.0219979 * products.filter(({ particle }) => particle === POSITRON).length, 3);
  expect(result.physics).not.toMatch(/hadrons/);
});

test('a filter finds the products of a decay, and the actor that counts secondaries labels them', async () => {
  const filters = [{ type: 'creatorProcessFilter', options: { processes: ['RadioactiveDecay'] } }];
  const actors = [{ type: 'SecondaryProductionActor', name: 'kinds', save: 'kinds.root', filters }];
  const { histograms } = await simulate({ sources: [nuclide('Na22')], actors }, 1000);
  const [{ axes, contents }] = histograms['kinds-Secondaries.root'];
  const countOfLabel = (label) => contents[1 + axes[0].labels.indexOf(label)];
  expect(poissonDeviate(1000 - countOfLabel('e+ Decay'), 96)).toBeLessThan(4);
  expect(countOfLabel('gamma Decay')).toBeGreaterThan(995);
});

test('a nuclide that flies warns that it does not decay', async () => {
  const { warnings } = await simulate({ sources: [lamp(100, { particle: 'C11' })] }, 1);
  expect(warnings.join()).toMatch(/C11 has an energy, so it flies and never decays/);
});

async function sourcesOf(commands) {
  const lines = commands.split('; ').map((line) => `/gate/source/s/${line}`);
  return (await readSnippet(['/gate/source/addSource s', ...lines].join('\n'))).sources;
}

test.each([
  ['Fluor18', 8, 633.9],
  ['Carbon11', 5, 960.5],
  ['Oxygen15', 7, 1735],
])("%s follows Fermi's spectrum, as the formula without relativity and screening has it", async (type, z, endKeV) => {
  const { births } = await birthsIn({ sources: await sourcesOf(`gps/particle e+; gps/energytype ${type}`) }, 30_000);
  const counts = new Array(20).fill(0);
  for (const { parentId, energyMeV } of births) if (parentId === 0) counts[Math.floor((20e3 * energyMeV) / endKeV)]++;
  const density = (keV) => {
    const [total, momentum] = [keV + 511, Math.sqrt(keV * (keV + 1022))];
    const repulsion = (2 * Math.PI * z * total) / (137.036 * momentum);
    return (momentum * total * (endKeV - keV) ** 2 * repulsion) / Math.expm1(repulsion);
  };
  expect(counts.length).toBe(20);
  expect(chiSquareDeviate(counts, binIntegrals(linearEdges(0, endKeV, 20), density))).toBeLessThan(CHI_SQUARE_LIMIT);
});

test("a macro's ion at rest decays, with its own half-life if asked", async () => {
  const sources = await sourcesOf(
    'gps/particle ion; gps/ion 43 99 0 142.68; gps/monoenergy 0; setActivity 1 Bq; setForcedUnstableFlag true; useDefaultHalfLife',
  );
  const { result } = await birthsIn({ sources, acquisition: { timeStopNs: 864e11, primaries: 1 } });
  const expected = ((6.0067 * 3600) / Math.LN2) * (1 - 2 ** (-24 / 6.0067));
  expect(Number(/give (\S+) events/.exec(result.sourceNotes[0])![1]) / expected).toBeCloseTo(1, 4);
});

test.each([
  ['88 223', /the decay of Ra223\./],
  ['43 99 0 0', /the decay of Tc99\..*gps\/ion 43 99 0 142.683/],
  ['43 99 0 140.511', /Tc99 at 140.511 keV.*142.683 for Tc99m/],
])('the ion %s at rest is refused by name', async (ion, message) => {
  const run = async () => birthsIn({ sources: await sourcesOf(`gps/particle ion; gps/ion ${ion}`) }, 1);
  expect(await run().catch((error) => `${error.message} ${error.hint}`)).toMatch(message);
});
