import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mutationsOf } from '../../../../../tests/support/mutations.js';
import { planText, sourceDescriptionText } from '../../../../../tests/support/plan-files.js';
import { inputErrorOf, scratchFolder } from '../../../../../tests/support/scratch.js';
import { buildSourceTable } from '../index.js';

const scratch = scratchFolder();
// Each weight is a power of two, so that a total tells which spots are in it.
const layer = (energy, ...weights) => [energy, weights.map((weight) => [10, 20, weight])];
const FIELDS = [
  { id: 3, layers: [layer(100, 1, 0, 2), layer(120, 4)] },
  { id: 7, gantryDeg: 90, layers: [layer(140, 8), layer(160, 16, 32), layer(900, 0)] },
];
const PLAN = planText(FIELDS);
const MACHINE = sourceDescriptionText({ calibration: [10] });

function build({ plan = PLAN, machine = MACHINE, ...settings }) {
  const files = { plan: scratch.write('plan.txt', plan), sourceDescription: scratch.write('machine.txt', machine) };
  return buildSourceTable([{ type: 'treatmentPlan', name: 's', particle: 'proton', ...files, ...settings }], {});
}

test.each([
  [{}, 630],
  [{ spotWeights: 'particles', machine: sourceDescriptionText({ calibration: [] }) }, 63],
  [{ flatGeneration: true }, 630],
  [{ allowedFields: [7] }, 560],
  [{ allowedFields: [3, 7], excludedFields: [7] }, 70],
  [{ layer: 2 }, 520],
  [{ spot: 1 }, 20],
  [{ spot: 3 }, 80],
  [{ allowedFields: [7], layer: 2, spot: 1 }, 320],
])('with %j the plan stands for %d protons', (settings, count) => {
  const { notes } = build(settings);
  expect(notes).toHaveLength(1);
  expect(Number(/(\S+) particles/.exec(notes[0])![1])).toBe(count);
  expect(Number(/multiply by (\S+)/.exec(notes[0])![1])).toBe(settings.flatGeneration ? 6 : count);
});

test('the reach of a plan covers no empty layer', () => {
  expect(build({}).emissions).toEqual([{ particle: 2212, lowestEnergyMeV: 100, highestEnergyMeV: 160 }]);
});

test.each([
  [{ plan: planText([{ ...FIELDS[0], couchDeg: 90 }]) }, /couch angle of field 3, 90 deg/],
  [{ plan: planText([FIELDS[0], { ...FIELDS[1], isocentre: '0 0 0' }]) }, /different isocentres/],
  [{ plan: `${PLAN}\n1 2 3` }, /not read from line 53/],
  [{ plan: PLAN.replace('plan\n1', 'plan\n30') }, /30 fractions/],
  [{ excludedFields: [4] }, /no field 4/],
])('what has no effect is noted: %#', (settings, pattern) => {
  expect(build(settings).notes.slice(1)).toEqual([expect.stringMatching(pattern)]);
});

test.each([
  [{ plan: '' }, /^plan.txt:undefined .*ends before the name/],
  [{ plan: PLAN.replace('10 20 2', '10 20') }, /^plan.txt:21 Expected 3 numbers.*layer 0 of field 3/],
  [{ plan: PLAN.replace('10 20 2', '10 20 2,5') }, /^plan.txt:21 .*decimal comma/],
  [{ plan: PLAN.replace('10 20 2', '10 20 -2') }, /^plan.txt:21 .*weight -2/],
  [{ plan: PLAN.replace('100\n3', '100\n2') }, /^plan.txt:21 Expected one number.*each count/],
  [{ plan: PLAN.replace('900\n1', '900\n1e15') }, /^plan.txt:52 The file ends/],
  [{ machine: MACHINE.replace('500', '50 cm') }, /^machine.txt:1 .*no units/],
  [{ machine: MACHINE.replace('2000', '0') }, /^machine.txt:2 .*x scanning magnet/],
  [{ machine: `${MACHINE}\n5` }, /^machine.txt:23 "5" follows/],
  [{ machine: sourceDescriptionText({ calibration: [] }) }, /no calibration.*setSpotIntensityAsNbIons/],
  [{ machine: sourceDescriptionText({ y: [-1, 130] }) }, /^machine.txt:13 .*size in y gives -10 .*140 MeV/],
  [
    { machine: sourceDescriptionText({ x: [-0.01, 2], theta: [0.01], emittanceX: [0.02] }) },
    /^machine.txt:18 In x, the spot of 140 MeV at .*plan.txt:39 \(field 7, layer 0\).* 20 mm\*mrad.*18.8496/,
  ],
  [{ allowedFields: [1] }, /^\/sources\/0\/allowedFields .*are 3, 7/],
  [{ layer: 1 }, /^\/sources\/0\/layer .*0, 2/],
  [{ spot: 6 }, /^\/sources\/0\/spot .*0 to 5/],
])('a fault is placed and explained: %#', (settings, pattern) => {
  const { location, pointer, message, hint } = inputErrorOf(() => build(settings))!;
  const place = location ? `${location.file.split(/[\\/]/).at(-1)}:${location.line}` : pointer;
  expect(`${place} ${message} ${hint}`).toMatch(pattern);
});

test('comments, blank lines, tabs and Windows line ends change nothing', () => {
  const dressed = (text) => `\ufeff# title\r\n${text.replaceAll(' ', '\t ').replaceAll('\n', ' # a\r\n\r\n  ')}\r\n`;
  expect(build({ plan: dressed(PLAN), machine: dressed(MACHINE) })).toEqual(build({}));
});

test('a damaged file gives an input error or a table of finite numbers', () => {
  const damaged = fc.oneof(fc.record({ plan: mutationsOf(PLAN) }), fc.record({ machine: mutationsOf(MACHINE) }));
  const property = fc.property(damaged, (files) => {
    const error = inputErrorOf(() =>
      expect(new Float64Array(build(files).table.buffer).every(Number.isFinite)).toBe(true),
    );
    if (error !== undefined) expect(error.hint).toBeDefined();
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});
