import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { SourceEnergy, SourceSettings } from '@postern/kernel';
import { runSimulation } from '@postern/runner';
import { expect, test } from 'vitest';
import { scratchFolder } from './support/scratch.js';
import { beam, simulate } from './support/simulate.js';

const scratch = scratchFolder();

test('threads share work, with the same random numbers, in the scene that the actor amended', async () => {
  const textOn = async (threads: number) => {
    const save = scratch.path(`shared${threads}.txt`);
    await runSimulation(
      {
        world: { sizeMm: [100, 100, 100] },
        physics: { list: 'emstandard' },
        sources: [beam('gamma', 1, [0, 0, 0])],
        actors: [{ type: 'Sharing', name: 'sharing', save }],
        acquisition: { primariesPerRun: 0, timeStopNs: 2, timeSliceNs: 1 },
      },
      { threads, plugins: [resolve(import.meta.dirname, 'fixtures/sharing-plugin.js')] },
    );
    return readFileSync(save, 'utf8').split(' ');
  };
  const [volume, ...sums] = await textOn(1);
  expect(volume).toBe('for2runs');
  // Each of two runs adds 10 and a random number to each part.
  expect(sums.map((sum) => Math.floor(Number(sum) / 10))).toEqual([2, 2, 2, 2, 2]);
  expect(new Set(sums).size).toBe(5);
  expect(await textOn(2)).toEqual([volume, ...sums]);
});

test.each<[SourceEnergy, number]>([
  [{ type: 'lines', energiesMeV: [0.1, 0.2], weights: [3, 1] }, 0.125],
  [{ type: 'gauss', meanMeV: 0.1, sigmaMeV: 0.01, minMeV: 0.1 }, 0.1 + 0.01 * Math.sqrt(2 / Math.PI)],
  [{ type: 'interpolated', energiesMeV: [0, 0.3], densities: [0, 5] }, 0.2],
  [{ type: 'interpolated', energiesMeV: [1, 4], densities: [4, 1], interpolation: 'power' }, 3 / Math.log(4)],
  [
    { type: 'interpolated', energiesMeV: [1, 2], densities: [1, Math.E], interpolation: 'exponential' },
    Math.E / (Math.E - 1),
  ],
])('an actor is told the spectrum %j', async (energy, meanMeV) => {
  let told: SourceSettings['spectrum'] = [];
  const spy = { create: ({ sources }: { sources: readonly SourceSettings[] }) => ((told = sources[0].spectrum), {}) };
  await simulate({ sources: [{ ...beam('gamma', 1), energy } as SourceSettings['entry']] }, 0, [spy]);
  expect(told.reduce((sum, { share }) => sum + share, 0)).toBeCloseTo(1, 12);
  const toldMeV = told.reduce((sum, { lowMeV, highMeV, share }) => sum + (share * (lowMeV + highMeV)) / 2, 0);
  expect(toldMeV / meanMeV).toBeCloseTo(1, 4);
});
