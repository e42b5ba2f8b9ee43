import { pathToFileURL } from 'node:url';
import { Registry, type PluginSources } from '@postern/kernel/internal';
import { expect, test } from 'vitest';
import { faultOf, MACRO_ENDING, writeMacroFile } from '../../../../tests/support/macro.js';
import { readMacro } from '../read-macro.js';

const PATHS = ['/gate/systems/camera/', '/gate/output/film/'];
const CAMERA = {
  type: 'Camera',
  help: '',
  options: {
    edgesMeV: { kind: 'numbers', dimension: 'energy', default: [], macro: ['/gate/systems/camera/addEdge', 'addEdge'] },
    mode: { kind: 'choice', choices: ['use'], otherwise: 'Make it elsewhere.', macro: ['/gate/systems/camera/mode'] },
    isOn: { kind: 'flag', isSwitch: true, default: true, macro: ['/gate/output/film/enable'] },
  },
  commands: {
    paths: PATHS,
    name: 'film',
    attachTo: 'camera',
    fixed: { '/gate/output/film/disable': { isOn: false }, '/gate/systems/camera/describe': {} },
    refused: [{ paths: ['/gate/systems/camera/lens/'], feature: 'lenses', hint: 'Use a pinhole.' }],
  },
};
const url = pathToFileURL(
  writeMacroFile('camera.mjs', `export default ${JSON.stringify({ apiVersion: 1, actors: [CAMERA] })};`),
).href;
const provides = { actors: ['Camera'], commands: { Camera: PATHS } };

async function actorsOf(text: string, plugins: PluginSources = { available: [{ name: 'camera', url, provides }] }) {
  const macro = writeMacroFile('own.mac', text.includes('/start') ? text : `${text}\n${MACRO_ENDING}`);
  return (await readMacro(macro, { types: new Registry(plugins) })).simulation.actors;
}

test.each([provides, undefined])('the first own command adds the actor, with or without a manifest', async (given) => {
  const lines = `/gate/systems/camera/addEdge 20 keV
/gate/actor/film/addEdge 1
/gate/actor/film/saveEveryNEvents 5
${MACRO_ENDING.replace('/gate/application/start', '/gate/output/film/enable\n$&')}`;
  expect(await actorsOf(lines, { available: [{ name: 'camera', url, provides: given }] })).toEqual([
    {
      type: 'Camera',
      name: 'film',
      attachTo: 'camera',
      saveEveryNEvents: 5,
      options: { edgesMeV: [0.02, 1], isOn: true },
    },
  ]);
});

test('own commands go to an actor that addActor made', async () => {
  const actors = await actorsOf('/gate/actor/addActor Camera mine\n/gate/systems/camera/addEdge 2');
  expect(actors).toEqual([{ type: 'Camera', name: 'mine', options: { edgesMeV: [2] } }]);
});

test('fixed commands add no actor, and take effect in their order', async () => {
  const [off, on, mode] = ['output/film/disable', 'output/film/enable', 'systems/camera/mode use'].map(
    (command) => `/gate/${command}\n`,
  );
  expect(await actorsOf(`${off}/gate/systems/camera/describe`)).toEqual([]);
  const isOn = async (text: string) => (await actorsOf(text))![0].options!.isOn;
  expect([await isOn(off + mode), await isOn(off + on), await isOn(on + off)]).toEqual([false, true, false]);
});

test.each([
  ['/gate/systems/camera/lens/attach x', /^1: Unsupported feature: lenses \(.*lens\/attach\)\. Use a pinhole\.$/],
  ['/gate/systems/camera/addEgde 1', /^1: Unknown command.*"\/gate\/systems\/camera\/addEdge"/],
  ['/gate/systems/camera/mode make', /does not take "make"\. Make it elsewhere\./],
  ['/gate/systems/scanner/level1/attach x', /scanner systems and digitizers/],
])('refuses %s', async (line, fault) => {
  expect(await faultOf(actorsOf(line))).toMatch(fault);
});

test('a plugin is loaded only for its own commands, and a missing one is named', async () => {
  const broken = { available: [{ name: 'camera', url: `${url}.absent`, provides }] };
  expect(await actorsOf('/vis/open OGL', broken)).toEqual([]);
  const absent = { available: [], missing: [{ provides, hint: 'Run: npm install camera' }] };
  expect(await faultOf(actorsOf('/gate/output/film/enable', absent))).toMatch(/Camera.*npm install camera/);
});
