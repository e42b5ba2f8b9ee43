import { nuclideOf } from '@postern/kernel';
import { nuclearMassMeV } from '@postern/materials/internal';
import { expect, test } from 'vitest';
import { voxelPhantom } from './support/phantom.js';
import { scratchFolder } from './support/scratch.js';
import { beam, box, simulate, sumOf } from './support/simulate.js';
import { widthAtOneOverE } from './support/statistics.js';

const scratch = scratchFolder();
const NUCLEAR = { list: 'QGSP_BIC_EMZ' };
const tank = (lengthMm = 300) => box('tank', 'G4_WATER', [300, 300, lengthMm], { translationMm: [0, 0, lengthMm / 2] });

/** Where the primaries end. */
async function endsOf(parts, primaries) {
  const ends = [];
  const endTrack = ({ trackId, x, y, z, directionX, directionY, lengthMm, energyMeV }) =>
    trackId === 1 && ends.push({ x, y, z, directionX, directionY, lengthMm, energyMeV });
  await simulate(parts, primaries, [{ create: () => ({ endTrack }) }]);
  return ends;
}

const meanOf = (values) => sumOf(values) / values.length;

/** The sigma of the Gaussian whose Fourier transform falls to 1/e where the sample's does. Tails hardly move it. */
function coreSigma(values) {
  let [low, high] = [1e-6, 1e3];
  for (let round = 0; round < 40; round++) {
    const sigma = Math.sqrt(low * high);
    if (meanOf(values.map((value) => Math.cos((Math.SQRT2 * value) / sigma))) > Math.exp(-1)) high = sigma;
    else low = sigma;
  }
  return low;
}

test.each([
  ['proton', 200, 1500],
  ['neutron', 60, 500],
  ['alpha', 600, 300],
  ['C12', 4800, 100],
  ['Ne20', 10_000, 30],
])(
  'histories of %s at %s MeV conserve energy, with rest masses from the particles that come and go',
  async (particle, energyMeV, primaries) => {
    const materials = ['G4_WATER', 'G4_BONE_CORTICAL_ICRP', 'G4_AIR'];
    const shape = voxelPhantom(
      scratch,
      { resolution: [9, 9, 20], spacingMm: [10, 10, 10] },
      materials,
      (i, j, k) => (i + j + k) % 3,
    );
    const volumes = [{ name: 'ct', shape }, box('lead', 'G4_Pb', [90, 90, 30], { translationMm: [0, 0, 115] })];
    const residuals = [];
    let left;
    // The struck nucleus is no track, so it is known from what the products have over the projectile.
    const reactions = new Map();
    const ledger = (id) => reactions.get(id) ?? reactions.set(id, { z: 0, a: 0, massMeV: 0 }).get(id);
    const book = (id, code, sign) => {
      const { atomicNumber: z, massNumber: a } = nuclideOf(code);
      Object.assign(ledger(id), {
        z: ledger(id).z + sign * z,
        a: ledger(id).a + sign * a,
        massMeV: ledger(id).massMeV + sign * nuclearMassMeV(z, a),
      });
    };
    const targets = new Set();
    const create = () => ({
      needs: 'steps',
      beginEvent: () => ((left = energyMeV), reactions.clear()),
      beginTrack: (track) =>
        /Inelastic|Capture/.test(track.creatorProcess) &&
        nuclideOf(track.particle) &&
        book(track.parentId, track.particle, 1),
      steps(step) {
        while (step.next()) {
          left -= step.edepMeV + 2 * 0.51099895 * ((step.process === 'conv') - (step.process === 'annihil'));
          if (/Inelastic|Capture/.test(step.process)) book(step.trackId, step.particle, -1);
        }
      },
      endTrack: (track) => (left -= track.energyMeV),
      endEvent() {
        for (const { z, a, massMeV } of reactions.values()) {
          targets.add(z);
          left -= massMeV - nuclearMassMeV(z, a);
        }
        residuals.push(Math.abs(left));
      },
    });
    await simulate({ volumes, physics: NUCLEAR, sources: [beam(particle, energyMeV, [1, 2, -200])] }, primaries, [
      { create },
    ]);
    expect(Math.max(...residuals)).toBeLessThan(1e-7);
    expect([1, 6, 7, 8, 11, 12, 15, 16, 18, 20, 82]).toEqual(expect.arrayContaining([...targets]));
    expect(targets.size).toBeGreaterThan(2);
  },
);

test.each([undefined, 0.2])(
  '150 MeV protons have their range and its straggling, with a step limit of %s',
  async (maxStepMm) => {
    const physics = { list: 'emstandard_opt4', regions: { tank: { maxStepMm } }, stepLimitedParticles: ['proton'] };
    const paths = (await endsOf({ volumes: [tank()], physics, sources: [beam('proton', 150)] }, 4000)).map(
      (end) => end.lengthMm - 500,
    );
    // ICRU 90: 15.86 g/cm2. Janni's tables give a spread of 1.1% of the range.
    expect(Math.abs(meanOf(paths) - 158.6)).toBeLessThan(0.3);
    expect(Math.sqrt(meanOf(paths.map((path) => (path - meanOf(paths)) ** 2))) / 158.6).toSatisfy(
      (share) => share > 0.0103 && share < 0.0117,
    );
  },
);

test('protons leave a foil at the measured angle', async () => {
  // 158.6 MeV through 0.216 g/cm2 of aluminium: 3.534 mrad (Gottschalk et al., NIM B 74, 467).
  const ends = await endsOf(
    { volumes: [box('foil', 'G4_Al', [50, 50, 0.8])], sources: [beam('proton', 158.6)] },
    150_000,
  );
  const widthRad = Math.SQRT2 * 3.534e-3;
  const angles = ends.map((end) => Math.hypot(end.directionX, end.directionY));
  expect(Math.abs(widthAtOneOverE(angles, widthRad) / widthRad - 1)).toBeLessThan(0.03);
});

test.each([undefined, 1])(
  'a pencil of protons is as wide at its end as measured, with a step limit of %s',
  async (maxStepMm) => {
    // Preston and Koehler's fit for water: 0.0294 R^0.896, in cm.
    const physics = { list: 'emstandard_opt4', regions: { tank: { maxStepMm } }, stepLimitedParticles: ['proton'] };
    const ends = await endsOf({ volumes: [tank()], physics, sources: [beam('proton', 150)] }, 10_000);
    expect(Math.abs(coreSigma(ends.flatMap((end) => [end.x, end.y])) / (0.294 * 15.86 ** 0.896) - 1)).toBeLessThan(
      0.05,
    );
  },
);

test("nuclear products are tracked under Geant4's names, and only with a reference list", async () => {
  const madeWith = async (physics) => {
    const made = new Set();
    const beginTrack = ({ particle, creatorProcess }) => made.add(`${particle} ${creatorProcess}`);
    await simulate({ volumes: [tank()], physics, sources: [beam('proton', 200)] }, 3000, [
      { create: () => ({ beginTrack }) },
    ]);
    return [...made];
  };
  const inelastic = [22, 2112, 2212, 1000010020, 1000010030, 1000020030, 1000020040, 1000060110, 1000080150].map(
    (code) => `${code} protonInelastic`,
  );
  expect(await madeWith(NUCLEAR)).toEqual(
    expect.arrayContaining([...inelastic, '11 hIoni', '2212 hadElastic', '1000080160 hadElastic', '22 nCapture']),
  );
  expect((await madeWith({ list: 'emstandard_opt3' })).filter((entry) => /lastic/.test(entry))).toEqual([]);
});

test.each([
  // PSTAR gives 50 MeV protons a range of 22.3 mm in water.
  [{ minEnergyMeV: 50 }, 158.6 - 22.4],
  [{ minRangeMm: 10 }, 158.6 - 10],
  [{ maxTrackLengthMm: 540 }, 40],
  // At 0.507 c they reach the tank after 3.292 ns, and go 15.0 mm in the next 0.1 ns.
  [{ maxTimeNs: 3.392 }, 15],
])('the special cut %j ends protons at %s mm, and deposits their energy', async (cut, depthMm) => {
  const scene = (specialCutParticles) => ({
    volumes: [tank()],
    physics: { list: 'emstandard', regions: { world: cut }, specialCutParticles },
    sources: [beam('proton', 150)],
  });
  const ends = await endsOf(scene(['proton']), 500);
  expect(Math.abs(meanOf(ends.map((end) => end.lengthMm - 500)) - depthMm)).toBeLessThan(0.4);
  expect(Math.max(...ends.map((end) => end.energyMeV))).toBe(0);
  expect(meanOf((await endsOf(scene(['alpha']), 50)).map((end) => end.z))).toBeGreaterThan(157);
});

test('a positron that a special cut ends still annihilates', async () => {
  const physics = { list: 'emstandard', regions: { tank: { minEnergyMeV: 5 } }, specialCutParticles: ['e+'] };
  const { balance } = await simulate({ volumes: [tank(0.001)], physics, sources: [beam('e+', 2)] }, 10);
  expect([balance.depositedMeV, balance.massChangeMeV]).toEqual([expect.closeTo(20, 2), expect.closeTo(-10.22, 2)]);
});

test.each([
  ['proton', 501, /0.001 MeV to 500 MeV/],
  ['C12', 6001, /0.012 MeV to 6000 MeV/],
  ['Na23', 100, /up to neon/],
  ['Be8', 100, /Z and A/],
  ['opticalphoton', 1, /1e-8 MeV to 0.0001 MeV/],
])('%s of %s MeV is refused, with the range', async (particle, energyMeV, hint) => {
  await expect(simulate({ sources: [beam(particle, energyMeV)] }, 1)).rejects.toMatchObject({
    name: 'InputError',
    hint: expect.stringMatching(hint),
  });
});

test('a needle of protons is as peaked behind a gap of air as with fine steps', async () => {
  const onAxis = async (maxStepMm) => {
    const physics = { list: 'emstandard', regions: { gap: { maxStepMm } }, stepLimitedParticles: ['proton'] };
    let count = 0;
    const volumeEntry = (track, control) => (
      (count += track.trackId === 1 && Math.hypot(track.x, track.y) < 0.3),
      control.kill()
    );
    const volumes = [box('gap', 'G4_AIR', [200, 200, 500], { translationMm: [0, 0, -250] }), tank()];
    await simulate({ volumes, physics, sources: [beam('proton', 100)] }, 40_000, [
      { attachTo: 'tank', create: () => ({ steer: { volumeEntry } }) },
    ]);
    return count;
  };
  const [coarse, fine] = [await onAxis(undefined), await onAxis(10)];
  expect(Math.abs(coarse - fine)).toBeLessThan(0.015 * fine + 3 * Math.sqrt(2 * fine));
});

test('straggling takes slow protons through a foil as thick as their range', async () => {
  const through = async (maxStepMm) => {
    const physics = { list: 'emstandard', regions: { tank: { maxStepMm } }, stepLimitedParticles: ['proton'] };
    return (
      (await endsOf({ volumes: [tank(0.151)], physics, sources: [beam('proton', 3)] }, 2000)).filter((end) => end.z > 1)
        .length / 2000
    );
  };
  const [coarse, fine] = [await through(undefined), await through(0.001)];
  expect(fine).toSatisfy((share) => share > 0.2 && share < 0.7);
  expect(Math.abs(coarse - fine)).toBeLessThan(0.1);
});
