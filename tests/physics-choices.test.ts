import { nistMaterial, photonAttenuationPerMm } from '@postern/materials';
import { beforeAll, expect, test } from 'vitest';
import { beam, box, simulate } from './support/simulate.js';

test.each([
  [['rayleigh'], 0.03],
  [['compton', 'pair'], 0.03],
  [['photoelectric', 'rayleigh', 'compton'], 10],
])('with %j off, the other processes keep their own coefficients at %d MeV', async (off, energyMeV) => {
  const names = { photoelectric: 'phot', compton: 'compt', rayleigh: 'Rayl', pair: 'conv' };
  const counts = { phot: 0, compt: 0, Rayl: 0, conv: 0 };
  let pathMm = 0;
  let sceneTotal;
  const create = ({ volume }) => {
    sceneTotal = photonAttenuationPerMm(volume.material, energyMeV).total;
    const afterStep = (step, control) => {
      if (step.trackId === 1) {
        pathMm += step.lengthMm;
        if (step.process in counts) counts[step.process]++;
      }
      control.kill();
    };
    return { steer: { afterStep } };
  };
  const parts = { volumes: [box('slab', 'G4_WATER', [900, 900, 900])], sources: [beam('gamma', energyMeV)] };
  await simulate({ ...parts, physics: { photonProcessesOff: off } }, 20_000, [{ attachTo: 'slab', create }]);
  const perMm = photonAttenuationPerMm(nistMaterial('G4_WATER'), energyMeV);
  const on = Object.keys(names).filter((process) => !off.includes(process));
  expect(sceneTotal).toBeCloseTo(
    on.reduce((sum, process) => sum + perMm[process], 0),
    12,
  );
  for (const [process, name] of Object.entries(names)) {
    const expected = on.includes(process) ? perMm[process] * pathMm : 0;
    expect(Math.abs(counts[name] - expected)).toBeLessThanOrEqual(4 * Math.sqrt(expected));
  }
});

/** The weighted photons that 6 MeV electrons radiate in a tungsten target: below 1 MeV, and above. */
async function radiated(bremsstrahlungSplitting, primaries) {
  const [sums, squares, event] = [0, 1, 2].map(() => [0, 0]);
  const weights = new Set();
  const create = () => ({
    beginTrack(track) {
      if (track.creatorProcess !== 'eBrem') return;
      weights.add(track.weight);
      event[track.energyMeV < 1 ? 0 : 1] += track.weight;
    },
    endEvent() {
      event.forEach((sum, bin) => ([sums[bin], squares[bin]] = [sums[bin] + sum, squares[bin] + sum * sum]));
      event.fill(0);
    },
  });
  const parts = { volumes: [box('target', 'G4_W', [10, 10, 1])], sources: [beam('e-', 6)] };
  const physics = { bremsstrahlungSplitting };
  const { balance } = await simulate({ ...parts, physics }, primaries, [{ attachTo: 'target', create }]);
  const means = sums.map((sum) => sum / primaries);
  const variances = means.map((mean, bin) => (squares[bin] / primaries - mean * mean) / primaries);
  return { means, variances, weights: [...weights].toSorted(), killedShare: balance.killedMeV / balance.emittedMeV };
}

let plain;
beforeAll(async () => {
  plain = await radiated([], 20_000);
});

test.each([
  [{ volume: 'target', factor: 20 }, [0.05]],
  [{ factor: 20, belowMeV: 1 }, [0.05, 1]],
  [{ volume: 'world', factor: 20 }, [1]],
  [{ particle: 'e+', factor: 0.25 }, [1, 4]],
])('splitting by %j changes the weights to %j and leaves the spectrum', async (rule, weights) => {
  const split = await radiated([rule], rule.particle ? 20_000 : 3000);
  expect(split.weights).toEqual(weights);
  for (const bin of [0, 1]) {
    const sigma = Math.sqrt(plain.variances[bin] + split.variances[bin]);
    expect(Math.abs(split.means[bin] - plain.means[bin])).toBeLessThan(4 * sigma);
  }
  expect(Math.abs(split.killedShare)).toBeLessThan(0.02);
});

test('splitting pauses before it fills the stack, and each emission still weighs 1', async () => {
  let [emissions, weight, heaviest] = [0, 0, 0];
  const create = () => ({
    beginTrack(track) {
      if (track.creatorProcess !== 'eBrem' || track.parentId !== 1) return;
      weight += track.weight;
      heaviest = Math.max(heaviest, track.weight);
    },
    steer: {
      afterStep(step, control) {
        if (step.trackId !== 1) control.kill();
        else if (step.process === 'eBrem') emissions++;
      },
    },
  });
  const parts = { volumes: [box('target', 'G4_W', [99, 99, 99])], sources: [beam('e-', 900)] };
  await simulate({ ...parts, physics: { bremsstrahlungSplitting: [{ factor: 100_000 }] } }, 1, [{ create }]);
  expect(emissions).toBeGreaterThan(11);
  expect([weight, heaviest]).toEqual([expect.closeTo(emissions, 6), 1]);
});

test('Russian roulette leaves the yield', async () => {
  const thinned = await radiated([{ factor: 0.25 }], 20_000);
  expect(thinned.weights[0]).toBeGreaterThan(1);
  const sigma = Math.sqrt(plain.variances[0] + thinned.variances[0]);
  expect(Math.abs(thinned.means[0] - plain.means[0])).toBeLessThan(4 * sigma);
});

test('radioactive decay is refused with a beam of protons', async () => {
  const physics = { list: 'QGSP_BIC', radioactiveDecay: true };
  await expect(simulate({ physics, sources: [beam('proton', 100)] }, 1)).rejects.toThrow('decay of nuclei in flight');
});
