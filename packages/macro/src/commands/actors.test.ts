import { expect, test } from 'vitest';
import { faultOf, MACRO_ENDING, readMacroText } from '../../../../tests/support/macro.js';

const INITIALIZE = '/gate/run/initialize';
const ADD = '/gate/actor/addActor probe late';
const SETTINGS = ['save a.txt', 'enable true', 'addFilter probeFilter', 'probeFilter/invert'].map(
  (line) => `/gate/actor/late/${line}`,
);

const read = (...lines) => readMacroText(MACRO_ENDING.replace(INITIALIZE, lines.join('\n')));

test('an actor may be added after initialisation, with a warning unless /gate/actor/init follows', async () => {
  const early = await read(ADD, ...SETTINGS, INITIALIZE);
  const late = await read(INITIALIZE, ADD, ...SETTINGS);
  const initialised = await read(INITIALIZE, ADD, ...SETTINGS, '/gate/actor/init');
  expect(late.simulation.actors).toEqual(early.simulation.actors);
  expect([late, initialised].map(({ warnings }) => warnings.length - early.warnings.length)).toEqual([1, 0]);
});

test('an actor that is already initialised cannot change', async () => {
  expect(await faultOf(read(ADD, INITIALIZE, SETTINGS[0]))).toMatch(/^4: Unsupported.*after \/gate\/run\/initialize/);
});
