// The expected places are worked out by hand from GATE's source.
import fc from 'fast-check';
import { isInputError } from '@postern/kernel';
import { apply, matrixOf, placementOf, placementsFrom } from '@postern/kernel/internal';
import { expect, test } from 'vitest';
import { mutationsOf } from '../../../../tests/support/mutations.js';
import { faultOf, readLines, readMacroText, writeMacroFile } from '../../../../tests/support/macro.js';
import { readPlacementFile } from './placement-file.js';

/** Commands of a box "a", with semicolons between them. The first is on line 3. */
const lines = (commands) => [
  '/gate/world/daughters/name a',
  '/gate/world/daughters/insert box',
  ...commands.split(';').map((command) => `/gate/a/${command.trim()}`),
];
const rounded = (vector) => vector.map((value) => Number(value.toFixed(3)) + 0).join(' ');

/** Each copy as "position", or as "position > where its own axis `shown` points". */
async function placesOf(commands, seconds = 0, shown = undefined) {
  const { simulation, warnings } = await readLines(lines(commands));
  expect(warnings.filter((warning) => !/already has/.test(warning))).toEqual([]);
  const { translationMm = [0, 0, 0], rotation, moves = [], repeaters = [] } = simulation.volumes[0];
  const all = placementsFrom(
    { start: { rotation: matrixOf(rotation), translationMm }, moves, repeaters },
    seconds * 1e9,
  );
  return Array.from({ length: all.count }, (_, copy) => placementOf(all, copy))
    .map((frame) => rounded(frame.translationMm) + (shown ? ` > ${rounded(apply(frame.rotation, shown))}` : ''))
    .join(', ');
}

const [X, Y, Z] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const AT_TEN = 'placement/setTranslation 1 0 0 cm';
const RING = `${AT_TEN}; repeaters/insert ring; ring/setRepeatNumber`;
const ROW = 'repeaters/insert linear; linear/setRepeatNumber 2; linear/setRepeatVector 0 0 4 mm';

test.each([
  [
    `${AT_TEN}; repeaters/insert linear; repeaters/insert cubicArray; repeaters/insert ring; repeaters/insert quadrant`,
    '10 0 0',
  ],
  [`${AT_TEN}; ${ROW}`, '10 0 -2, 10 0 2'],
  [`${ROW}; linear/autoCenter false`, '0 0 0, 0 0 4'],
  [`${ROW}; linear/disable`, '0 0 0'],
  [`${ROW}; repeaters/enable false`, '0 0 0'],
  [
    `${ROW}; repeaters/insert linear; linear2/setRepeatNumber 2; linear2/setRepeatVector 2 0 0 mm`,
    '-1 0 -2, 1 0 -2, -1 0 2, 1 0 2',
  ],
  ['repeaters/name row; repeaters/insert linear; row/setRepeatNumber 2; row/setRepeatVector 2 0 0 mm', '-1 0 0, 1 0 0'],
  [
    'repeaters/insert cubicArray; cubicArray/setRepeatNumberX 3; cubicArray/setRepeatNumberZ 2; cubicArray/setRepeatVector 1 2 4 mm',
    '-1 0 -2, 0 0 -2, 1 0 -2, -1 0 2, 0 0 2, 1 0 2',
  ],
  [
    `${RING} 4; ring/setModuloNumber 2; ring/setZShift1 -3500 mum; ring/setZShift2 1 mm; ring/setZShift3 9 mm`,
    '10 0 -3.5, 0 10 1, -10 0 -3.5, 0 -10 1',
  ],
  [`${RING} 3; ring/setFirstAngle 90 deg; ring/setAngularSpan 180 deg`, '0 10 0, -10 0 0, 0 -10 0'],
  [`${RING} 1; ring/setAngularSpan 90 deg`, '10 0 0'],
  [`${RING} 4; ring/setPoint1 0 1 0 cm; ring/setPoint2 0 0 0 cm`, '10 0 0, 0 0 10, -10 0 0, 0 0 -10'],
  [`${RING} 2; ring/setPoint1 4 0 0; ring/setPoint2 4 0 1`, '10 0 0, -2 0 0'],
  [
    'repeaters/insert quadrant; quadrant/setLineNumber 3; quadrant/setOrientation 90 deg; quadrant/setCopySpacing 2 mm; quadrant/setMaxRange 3.9 mm',
    '0 0 0, 1 1.732 0, -1 1.732 0, 0 3.464 0',
  ],
])('%s puts copies at %s', async (commands, places) => expect(await placesOf(commands)).toBe(places));

test.each([
  [`${RING} 4`, X, '10 0 0 > 1 0 0, 0 10 0 > 0 1 0, -10 0 0 > -1 0 0, 0 -10 0 > 0 -1 0'],
  [`${RING} 2; ring/disableAutoRotation`, X, '10 0 0 > 1 0 0, -10 0 0 > 1 0 0'],
  [`placement/alignToX; ${RING} 2`, Z, '10 0 0 > 1 0 0, -10 0 0 > 1 0 0'],
  [`placement/alignToX; ${RING} 2; ring/combineWithRotationFirst true`, Z, '10 0 0 > 1 0 0, -10 0 0 > -1 0 0'],
  [
    'repeaters/insert sphere; sphere/setRepeatNumberWithTheta 2; sphere/setThetaAngle 90 deg; sphere/setRepeatNumberWithPhi 2; sphere/setPhiAngle 30 deg',
    Y,
    '0 8.66 -5 > 0 0.866 -0.5, 8.66 0 -5 > 0.866 0 -0.5, 0 10 0 > 0 1 0, 10 0 0 > 1 0 0',
  ],
])('%s turns the axis %s as %s', async (commands, axis, places) =>
  expect(await placesOf(commands, 0, axis)).toBe(places),
);

const ORBIT = `${AT_TEN}; moves/insert orbiting; orbiting/setSpeed 45 deg/s`;

test.each([
  [`${AT_TEN}; moves/insert translation; translation/setSpeed 0 0 6 cm/min`, '10 0 2 > 1 0 0'],
  [`${AT_TEN}; moves/insert rotation; rotation/setSpeed 7.5 rot/min`, '10 0 0 > 0 1 0'],
  ['placement/alignToY; moves/insert rotation; rotation/setSpeed 45 deg/s; rotation/setAxis 0 0 2', '0 0 0 > 0 0 -1'],
  [ORBIT, '0 10 0 > 0 1 0'],
  [
    `${ORBIT}; orbiting/setPoint1 2 0 0 cm; orbiting/setPoint2 2 0 -1 cm; orbiting/enableAutoRotation false`,
    '20 10 0 > 1 0 0',
  ],
  [`${ORBIT}; moves/insert translation; translation/setSpeed 1 0 0 mm/s; ${ROW}`, '2 10 -2 > 0 1 0, 2 10 2 > 0 1 0'],
  [`${ORBIT}; moves/insert placement; placement2/setTranslation 0 0 1 mm; placement2/alignToX`, '0 10 1 > 0 0 -1'],
  ['moves/insert osc-trans; osc-trans/setAmplitude 0 1 0 cm; osc-trans/setPeriod 24 s', '0 5 0 > 1 0 0'],
  [
    'moves/insert osc-trans; osc-trans/setAmplitude 0 1 0 cm; osc-trans/setFrequency 0.25 Hz; osc-trans/setPhase 90 deg',
    '0 -10 0 > 1 0 0',
  ],
  [
    `${AT_TEN}; moves/insert eccent-rot; eccent-rot/setShiftXYZ 5 0 1 mm; eccent-rot/setSpeed 45 deg/s`,
    '0 15 1 > 0 1 0',
  ],
])('after 2 s, %s gives %s', async (commands, places) => expect(await placesOf(commands, 2, X)).toBe(places));

const HEADER = '# Placements\nTime s\nRotation deg\nTranslation cm\n';
const SEVERAL = HEADER.replace('Rotation', 'NumberOfPlacements 2\nRotation');
const withFile = (type, text) =>
  `${AT_TEN}; placement/alignToX; ${type === 'genericRepeater' ? 'repeaters' : 'moves'}/insert ${type}; ${type}/setPlacementsFilename ${writeMacroFile('a.placements', text)}`;

test('a generic move replaces the placement by the last row that has come, and turns against the right hand', async () => {
  const move = withFile('genericMove', `${HEADER}1 0 0 0 0 0 0 1\n2.1 90 0 0 1 0 2 0\n`);
  const places = [];
  for (const seconds of [0, 2, 0.7 * 3, 99]) places.push(await placesOf(move, seconds, X));
  expect(places).toEqual(['0 0 10 > 1 0 0', '0 0 10 > 1 0 0', '0 20 0 > 0 -1 0', '0 20 0 > 0 -1 0']);
  expect(await placesOf(withFile('genericMove', 'Time ms Translation mm\n0 1 2 3'), 0, X)).toBe('1 2 3 > 0 0 -1');
});

test('a generic repeater adds or replaces translations, replaces rotations, and ignores times', async () => {
  const repeater = withFile('genericRepeater', `${HEADER}5 0 0 0 1 0 0 1\n0 90 0 0 1 0 2 0\n`);
  expect(await placesOf(repeater, 0, X)).toBe('10 0 10 > 1 0 0, 10 20 0 > 0 -1 0');
  expect(await placesOf(`${repeater}; genericRepeater/useRelativeTranslation 0`)).toBe('0 0 10, 0 20 0');
  const shifts = withFile('genericRepeater', 'Time s\nTranslation mm\n0 0 0 1\n0 0 0 2');
  expect(await placesOf(shifts, 0, X)).toBe('10 0 1 > 0 0 -1, 10 0 2 > 0 0 -1');
});

test('a generic repeater move takes its turn among the repeaters, and its rows may span lines', async () => {
  const leaves = withFile(
    'genericRepeaterMove',
    `${SEVERAL}0 0 0 0 1 1 0 0 0 0 0 1 2 0 0\n1\n90 0 0 1 0 1 0\n0 0 0 1 0 2 0\n`,
  );
  expect(await placesOf(`${leaves}; ${ROW}`)).toBe('20 0 -2, 20 0 2, 30 0 -2, 30 0 2');
  expect(await placesOf(`${leaves}; genericRepeaterMove/useRelativeTranslation 0`, 1, X)).toBe(
    '0 10 0 > 0 -1 0, 0 20 0 > 1 0 0',
  );
});

test.each([
  ['repeaters/insert liner', /^3: .*Did you mean "linear"/],
  [`${ROW}; linear/setRepeatNumber 0`, /^6: .*at least 1/],
  [`${RING} 9; ring/setModuloNumber 9`, /^6: .*at most 8/],
  ['moves/insert rotation; rotation/setSpeed 1 deg', /^4: "deg" is not a unit of angular speed.*deg\/s/],
  ['moves/insert translation; translation/setSpeed 0 0 1', /^4: .*lacks a unit.*mm\/s/],
  ['moves/insert genericMove', /^3: "a" lacks its placements. Add \/gate\/a\/genericMove\/setPlacementsFilename/],
  ['moves/disable', /^3: Unsupported/],
])('%s is refused', async (commands, fault) => expect(await faultOf(readLines(lines(commands)))).toMatch(fault));

test.each([
  ['genericMove', 'Rotation deg\n0 0 0 1', /^1: Expected "Time"/],
  ['genericMove', 'Time s\nTranslation mm\nRotation deg\n', /^3: "Rotation" does not belong here/],
  ['genericMove', 'Time sec\n', /^1: "sec" is not a unit of time/],
  ['genericMove', HEADER, /holds no placement/],
  ['genericMove', `${HEADER}0 0 0 1 1 2 3\n1 0 0 1 1 2 3\n`, /^5: This row does not have 8 numbers/],
  ['genericMove', `${HEADER}0 0 0 0 1 1,5 2 3\n`, /^5: .*decimal comma/],
  ['genericMove', `${HEADER}1 0 0 0 1 1 2 3\n0 0 0 0 1 1 2 3\n`, /^6: This time is earlier/],
  ['genericRepeater', `${HEADER}0 10 0 0 0 1 2 3\n`, /^5: .*axis of no length/],
  ['genericRepeaterMove', `${HEADER}0 0 0 0 1 1 2 3\n`, /^3: "NumberOfPlacements" is missing/],
  ['genericRepeaterMove', `${SEVERAL.replace(' 2', ' 9e15')}0 0 0 0 1 1 2 3\n`, /^6: This row does not have/],
])('a file of %s that reads %j is refused at its line', async (type, text, fault) => {
  expect(await faultOf(readLines(lines(withFile(type, text))))).toMatch(fault);
});

test('a damaged file gives placements or an error of our own', () => {
  const property = fc.property(mutationsOf(`${SEVERAL}0 10 0 0 1 1 0 0 0 0 0 1 2 0 0\n`), (text) => {
    try {
      const table = readPlacementFile(writeMacroFile('damaged', text), { hasSeveralAtATime: true, isTimed: true });
      return table.length > 0 && !JSON.stringify(table).includes('null');
    } catch (error) {
      return isInputError(error);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a unit that GATE drops from a ring's axis draws a warning", async () => {
  const { warnings } = await readLines(lines(`${RING} 2; ring/setPoint1 4 0 0 cm; ring/setPoint2 4 0 1 cm`));
  expect(warnings).toEqual([expect.stringMatching(/:4: As in GATE.*in mm/)]);
});

test('a placement after initialisation counts once the geometry is rebuilt, and is refused otherwise', async () => {
  const macro = (rebuild) =>
    [
      ...lines(AT_TEN),
      '/gate/physics/addPhysicsList emstandard',
      '/gate/run/initialize',
      '/gate/a/placement/setTranslation 0 0 5 mm',
      rebuild,
      '/gate/source/addSource s\n/gate/source/s/gps/particle gamma\n/gate/source/s/gps/energy 1 MeV',
      '/gate/application/start',
    ].join('\n');
  expect((await readMacroText(macro('/gate/geometry/rebuild'))).simulation.volumes[0].translationMm).toEqual([0, 0, 5]);
  expect(await faultOf(readMacroText(macro('')))).toMatch(/^6: Unsupported.*no rebuild/);
});
