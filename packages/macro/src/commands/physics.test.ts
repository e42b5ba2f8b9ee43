import { expect, test } from 'vitest';
import { MACRO_ENDING, readMacroText } from '../../../../tests/support/macro.js';

async function read(...commands) {
  const lines = commands.map((command) => `/gate/physics/${command}`);
  const { simulation, warnings } = await readMacroText(MACRO_ENDING.replace(/.*/, lines.join('\n')));
  return { ...simulation.physics, warnings };
}

test.each([
  ['QBBC', 'QGSP_BIC', 'QGSP_BIC'],
  ['QBBC', 'emlivermore', 'emlivermore'],
  ['emstandard_opt3', 'QBBC', 'emstandard_opt3'],
  ['emstandard', 'empenelope', 'emstandard'],
])('of the lists %s and %s, %s is in force', async (first, second, list) => {
  expect(await read(`addPhysicsList ${first}`, `addPhysicsList ${second}`)).toEqual({
    list,
    warnings: [expect.stringContaining(`in force is "${list}"`)],
  });
});

test('with an electromagnetic list, the activated particles obey special cuts', async () => {
  const cuts = ['MinKineticEnergy a 5 keV', 'MinRemainingRange a 1 cm', 'MaxTrackLength b 1 m', 'MaxToF b 2 us'];
  const commands = ['addPhysicsList emstandard', ...cuts.map((cut) => `Set${cut.replace(' ', 'InRegion ')}`)];
  expect(await read(...commands, 'ActivateSpecialCuts e-')).toEqual({
    list: 'emstandard',
    regions: { a: { minEnergyMeV: 0.005, minRangeMm: 10 }, b: { maxTrackLengthMm: 1000, maxTimeNs: 2000 } },
    specialCutParticles: ['e-'],
    warnings: [],
  });
  expect((await read(...commands)).warnings).toEqual([expect.stringMatching(/main.mac:2: .*no effect/)]);
});

test('with a reference list, all do', async () => {
  const { specialCutParticles } = await read('SetMaxToFInRegion a 1 s', 'addPhysicsList QBBC');
  expect(specialCutParticles).toEqual(expect.arrayContaining(['gamma', 'e-', 'neutron', 'proton', 'GenericIon']));
});

test("the MuHandler's tables and grids leave the physics as it is", async () => {
  const commands = ['setDatabase NIST', 'setEMax 1 MeV', 'setENumber 50'].map((command) => `MuHandler/${command}`);
  expect(await read('addPhysicsList emlivermore', ...commands)).toEqual({ list: 'emlivermore', warnings: [] });
  await expect(read('MuHandler/setDatabase mine')).rejects.toThrow('database of attenuation coefficients');
});

test('a list of processes switches photon processes and fluorescence, and warns of what stays on', async () => {
  const commands = ['addProcess Compton', 'processes/Compton/setModel PenelopeModel', 'addProcess RayleighScattering'];
  commands.push('addProcess PhotoElectric', 'removeProcess RayleighScattering', 'addProcess MultipleScattering e-');
  expect(await read(...commands)).toEqual({
    photonProcessesOff: ['rayleigh', 'pair'],
    fluorescence: false,
    warnings: [expect.stringMatching(/:1: .*not add: ElectronIonisation, Bremsstrahlung, PositronAnnihilation\.$/)],
  });
  expect((await read(...commands, 'addAtomDeexcitation')).fluorescence).toBe(true);
});

test('processes add to a physics list', async () => {
  const added = ['ProtonInelastic', 'OpticalMie', 'Compton', 'RadioactiveDecay'].map((name) => `addProcess ${name}`);
  expect(
    await read('addPhysicsList emstandard', ...added, 'processes/ProtonInelastic/PreCompound/setEmin 0 MeV'),
  ).toEqual({
    list: 'emstandard',
    nuclearReactions: true,
    radioactiveDecay: true,
    opticalProcesses: ['OpticalMie'],
    warnings: [expect.stringMatching(/:4: The list has Compton already/)],
  });
});

test("GATE's and Geant4's commands both split bremsstrahlung", async () => {
  const gate = ['Splitting e- 20', 'RussianRoulette e+ 4'].map((rest) => `processes/Bremsstrahlung/activate${rest}`);
  const geant4 = '/process/em/setSecBiasing eBrem target 100 5 keV';
  expect((await read(...gate, `addPhysicsList QBBC\n${geant4}`)).bremsstrahlungSplitting).toEqual([
    { particle: 'e-', factor: 20 },
    { particle: 'e+', factor: 0.25 },
    { volume: 'target', factor: 100, belowMeV: 0.005 },
  ]);
});

test.each([
  ['addProcess Comptn', 'no process "Comptn"'],
  ['removeProcess Bremsstrahlung', 'switching off Bremsstrahlung'],
  ['processes/Compton/activateSplitting gamma 10', 'this kind of biasing'],
  ['processes/ProtonInelastic/activateCSEnhancement proton 10', 'this kind of biasing'],
  ['processes/Compton/PenelopeModel/setEmax 1 MeV', 'this setting of a process'],
])('%s is refused', async (command, cause) => {
  await expect(read(command)).rejects.toThrow(cause);
});
