// Physics that a macro builds process by process, as a choice among the parts of the one model.
import { InputError, type OpticalProcess, type PhotonProcess, type Physics } from '@postern/kernel';
import { suggestName } from '@postern/kernel/internal';
import { unsupported } from '../command-table.js';
import type { Reading } from '../reading.js';
import type { Arguments } from '../syntax/arguments.js';
import { addSplittingCommands } from './splitting.js';

const PHOTON: Readonly<Record<string, PhotonProcess>> = {
  PhotoElectric: 'photoelectric',
  Compton: 'compton',
  RayleighScattering: 'rayleigh',
  GammaConversion: 'pair',
};
const ELECTRON = ['ElectronIonisation', 'Bremsstrahlung', 'eMultipleScattering', 'PositronAnnihilation'];
const HADRON = ['HadronIonisation', 'IonIonisation', 'hMultipleScattering'];
const NUCLEAR = ['HadronElastic', 'ProtonInelastic', 'NeutronInelastic', 'IonInelastic'];
const OPTICAL: readonly OpticalProcess[] = [
  'OpticalAbsorption',
  'NanoAbsorption',
  'OpticalMie',
  'OpticalRayleigh',
  'OpticalBoundary',
];
/** Of particles that Postern never makes, or parts of its nuclear model. */
const WITHOUT_EFFECT = `Decay MuBremsstrahlung MuIonisation MuPairProduction PionMinusInelastic PionPlusInelastic
  NeutronCapture Fission`.split(/\s+/);
const UNSUPPORTED = ['Cerenkov', 'Scintillation', 'OpticalWLS', 'SingleScattering', 'XrayBoundary', 'Fictitious'];
const FORMER_NAMES: Readonly<Record<string, readonly string[]>> = {
  MultipleScattering: ['eMultipleScattering', 'hMultipleScattering'],
  UHadronElastic: ['HadronElastic'],
};
const ELECTROMAGNETIC = [...Object.keys(PHOTON), ...ELECTRON, ...HADRON];
const KNOWN = [...ELECTROMAGNETIC, ...NUCLEAR, ...OPTICAL, ...WITHOUT_EFFECT, 'RadioactiveDecay'];

/** Choices among Geant4's models, data and step sizes. Postern has one model, and picks its own steps. */
const TUNING = `setModel unSetModel modelList setDataSet unSetDataSet dataSetList setStepFunction setLinearLossLimit
  setGeometricalStepLimiterType setNuclearStoppingOn`.split(/\s+/);

function processesNamed(args: Arguments): readonly string[] {
  const name = args.word('a process');
  args.skipRest();
  if (UNSUPPORTED.includes(name)) throw unsupported(`the process ${name}`);
  if (KNOWN.includes(name)) return [name];
  if (Object.hasOwn(FORMER_NAMES, name)) return FORMER_NAMES[name];
  throw new InputError(`There is no process "${name}".`, { hint: suggestName(name, KNOWN) });
}

function addTuningCommands({ commands }: Reading): void {
  const processes = commands.directory('/gate/physics/processes/', 'initialize');
  processes.refuse('', 'this setting of a process');
  for (const name of [...KNOWN, ...Object.keys(FORMER_NAMES)]) {
    // Below a nuclear process are the energy ranges of its models.
    const isNuclear = [...NUCLEAR, ...WITHOUT_EFFECT, 'UHadronElastic'].includes(name);
    processes.ignore((isNuclear ? [''] : TUNING).map((command) => `${name}/${command}`));
    const biasing = ['activateSplitting', 'activateRussianRoulette', 'activateCSEnhancement', 'addFilter'];
    processes.refuse(
      biasing.map((command) => `${name}/${command}`),
      'this kind of biasing',
    );
  }
}

/** Returns what the processes make of the physics, given its list and the sources' particles. */
export function addProcessCommands(
  reading: Reading,
): (list: string | undefined, particles: readonly string[]) => Physics | undefined {
  const directory = reading.commands.directory('/gate/physics/', 'initialize');
  const added = new Set<string>();
  let hasDeexcitation = false;
  const pointerOf = (name: string): string => `/physics/${name === 'RadioactiveDecay' ? 'radioactiveDecay' : name}`;
  directory.add('addProcess', (args) => {
    for (const name of processesNamed(args)) {
      added.add(name);
      reading.mark(pointerOf(name));
      if (!reading.locations.has('/physics')) reading.mark('/physics');
      if (OPTICAL.includes(name as OpticalProcess)) reading.mark('/physics/opticalProcesses');
    }
  });
  directory.add('removeProcess', (args) => {
    const isForOneParticle = args.remaining > 1;
    for (const name of processesNamed(args)) {
      // Lists take ions out of HadronIonisation to give them IonIonisation.
      if (name === 'HadronIonisation' && isForOneParticle) continue;
      if ([...ELECTRON, ...HADRON].includes(name) || (NUCLEAR.includes(name) && isForOneParticle)) {
        throw unsupported(`switching off ${name}`);
      }
      if (!added.delete(name)) reading.warn(`As in GATE, this has no effect on a process that addProcess did not add.`);
    }
  });
  directory.add('addAtomDeexcitation', () => (hasDeexcitation = true));
  directory.ignore('init');
  addTuningCommands(reading);
  const splitting = addSplittingCommands(reading);

  return (list, particles) => {
    if (list === undefined && added.size === 0) return undefined;
    const has = (name: string): boolean => added.has(name);
    const opticalProcesses = OPTICAL.filter(has);
    const physics: Physics = {
      nuclearReactions: NUCLEAR.some(has) || undefined,
      radioactiveDecay: has('RadioactiveDecay') || undefined,
      opticalProcesses: opticalProcesses.length > 0 ? opticalProcesses : undefined,
      bremsstrahlungSplitting: splitting.length > 0 ? splitting : undefined,
    };
    const hasHadrons = particles.some((name) => !['gamma', 'e-', 'e+', 'opticalphoton'].includes(name));
    const isOptical = particles.every((name) => name === 'opticalphoton');
    const implied = [
      ...(list === undefined && !isOptical ? ELECTRON : []),
      ...(list === undefined && hasHadrons ? HADRON : []),
      ...(hasHadrons && physics.nuclearReactions ? NUCLEAR : []),
    ].filter((name) => !has(name));
    if (implied.length > 0) {
      reading.warn(`Postern also simulates what the macro does not add: ${implied.join(', ')}.`, '/physics');
    }
    if (list === undefined) {
      const off = Object.keys(PHOTON).filter((name) => !has(name));
      return { ...physics, photonProcessesOff: off.map((name) => PHOTON[name]), fluorescence: hasDeexcitation };
    }
    for (const name of ELECTROMAGNETIC.filter(has)) {
      reading.warn(
        `The list has ${name} already. GATE would simulate it twice; Postern does so once.`,
        pointerOf(name),
      );
    }
    return physics;
  };
}
