import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { readImage } from '@postern/formats';
import { conformanceChecks } from '@postern/sdk/testing';
import { expect, test } from 'vitest';
import { birthsIn, lamp, poissonDeviate } from '../../../../tests/support/births.js';
import { postern, ROOT } from '../../../../tests/support/command.js';
import { scratchFolder } from '../../../../tests/support/scratch.js';
import { binIntegrals } from '../../../../tests/support/statistics.js';
import { REMAINING, simulatedFractions, WASHOUT_TABLE } from '../../../../tests/support/washout.js';

const scratch = scratchFolder();
const washout = (text, name = 'washout') => ({
  type: 'WashOutActor',
  name,
  options: { table: scratch.write(`${name}.txt`, text) },
});

const actor = washout('1\ngamma Water 0.5 0.1 0.5 3 0 0', 'conforming');
const companions = [
  {
    type: 'DoseActor',
    name: 'dose',
    attachTo: 'phantom',
    save: 'dose.mhd',
    overwriteFiles: false,
    resetAtEachRun: true,
  },
];
for (const { name, run } of conformanceChecks({ plugins: ['activation', 'dose'], actor, companions, primaries: 200 }))
  test(name, run);

test.each([
  [10, 1],
  [60, 30],
  [600, 1],
  [1800, 30],
])('the published fractions remain at %d s, in %d slices', async (timeS, slices) => {
  const found = await simulatedFractions(scratch.write('rabbit.txt', WASHOUT_TABLE), timeS, slices, 100_000);
  found.forEach(({ fraction, error }, tissue) =>
    expect(Math.abs(fraction - REMAINING.get(timeS)![tissue])).toBeLessThan(4 * error),
  );
});

test("it counts from time 0, multiplies a source's own decay, and leaves other sources alone", async () => {
  const sources = [lamp(1, { activityBq: 2e4, startNs: 2e9, halfLifeNs: 3e9 }), lamp(2, { activityBq: 1e3 })];
  const actors = [washout('1\nlamp1 Water 0.6 1 0.41 1e3 0 0')];
  const { births, result } = await birthsIn({ sources, actors, acquisition: { timeStopNs: 6e9 } });
  const [mean] = binIntegrals([2, 6], (t) => 2e4 * 2 ** (-(t - 2) / 3) * (0.6 * 2 ** -t + 0.41 * 2 ** (-t / 1e3)));
  const countOf = (energyMeV) => births.filter((birth) => birth.energyMeV === energyMeV).length;
  expect(Math.max(poissonDeviate(countOf(1), mean), poissonDeviate(countOf(2), 6000))).toBeLessThan(4);
  expect(result.warnings.join()).toMatch(/add up to 1\.01\./);
});

test.each([
  ['1\n\nlamp2 Water 1 1 0 1 0 1', /no source "lamp2"/, 3],
  ['2\nlamp1 Water 1 1 0 1 0 1', /announces 2 rows and has 1/, 1],
  ['2\nlamp1 Water 1 1 0 1 0 1\nlamp1 Bone 1 1 0 1 0 1', /second row/, 3],
  ['1\nlamp1 Water 1 1 s 0 1 0 1', /9 values, not 11/, 2],
  ['1\nlamp1 Water 1 1 sec 0 1 s 0 1 s', /"sec" is not a unit/, 2],
  ['1\nlamp1 Water 35 2 30 140 35 1e4', /fraction cannot be 35/, 2],
  ['1\nlamp1 Water 1 0 0 1 0 1', /half-life cannot be 0/, 2],
])('the table %j is refused before the run', async (text, message, line) => {
  const error = await birthsIn({ sources: [lamp(1)], actors: [washout(text)] }).catch((thrown) => thrown);
  expect([error.message, error.location.line]).toEqual([expect.stringMatching(message), line]);
});

test('the example leaves less in the brain than in the muscle, by the ratio of their decays', () => {
  cpSync(join(ROOT, 'examples/washout'), scratch.path('example'), { recursive: true });
  expect(postern(scratch.path('example'), 'main.mac', '--threads', '1', '--primaries', '15000').status).toBe(0);
  const [brain, muscle] = readImage(scratch.path('example/output/frame-Edep_2.txt')).values;
  const decays = (...terms) =>
    binIntegrals([60, 600], (t) => terms.reduce((sum, [part, s]) => sum + part * 2 ** (-t / s - t / 1221.7), 0))[0];
  const expected = decays([0.3, 140], [0.35, 10191]) / decays([0.3, 10], [0.19, 195], [0.52, 3175]);
  // Some 3000 decays in each give the ratio to 3%.
  expect(brain / muscle / expected).toSatisfy((ratio) => Math.abs(ratio - 1) < 0.12);
});
