import { InputError, type Physics, type Region, type Source } from '@postern/kernel';
import { jsonPointer } from '@postern/kernel/internal';
import { unsupported } from '../command-table.js';
import type { Reading } from '../reading.js';
import { NON_NEGATIVE, POSITIVE, type Measure } from '../syntax/arguments.js';
import { addProcessCommands } from './processes.js';

type RegionCommands = Readonly<Record<string, readonly [keyof Region, Measure]>>;

const RANGE: Measure = { quantity: 'length', ...NON_NEGATIVE };
const DISTANCE: Measure = { quantity: 'length', ...POSITIVE };

const SPECIAL_CUT_COMMANDS: RegionCommands = {
  SetMinKineticEnergyInRegion: ['minEnergyMeV', { quantity: 'energy', ...NON_NEGATIVE }],
  SetMinRemainingRangeInRegion: ['minRangeMm', RANGE],
  SetMaxTrackLengthInRegion: ['maxTrackLengthMm', DISTANCE],
  SetMaxToFInRegion: ['maxTimeNs', { quantity: 'time', ...POSITIVE }],
};

const REGION_COMMANDS: RegionCommands = {
  'Gamma/SetCutInRegion': ['gammaCutMm', RANGE],
  'Electron/SetCutInRegion': ['electronCutMm', RANGE],
  'Positron/SetCutInRegion': ['positronCutMm', RANGE],
  'Proton/SetCutInRegion': ['protonCutMm', RANGE],
  SetMaxStepSizeInRegion: ['maxStepMm', DISTANCE],
  ...SPECIAL_CUT_COMMANDS,
};

const ACTIVATIONS = {
  ActivateStepLimiter: 'stepLimitedParticles',
  ActivateSpecialCuts: 'specialCutParticles',
} as const;

const ALL_PARTICLES: readonly string[] =
  'gamma e- e+ neutron proton deuteron triton He3 alpha GenericIon opticalphoton'.split(' ');

/** Nothing is transported below this, so a lower floor on the cuts changes nothing. */
const LOWEST_ENERGY_MEV = 1e-3;

function isElectromagnetic(list: string): boolean {
  return list.startsWith('em');
}

/**
 * GATE builds an electromagnetic list at once, and then no reference list; without one, it builds the last reference
 * list. The electromagnetic lists that Postern knows all select the same physics.
 */
function listInForce(earlier: string, later: string): string {
  const known = /^(emstandard(_opt[1-4])?|emlivermore|empenelope|[A-Z]\w+)$/;
  const other = [later, earlier].find((list) => !known.test(list));
  if (other !== undefined) throw unsupported(`the physics list "${other}" together with another`);
  return isElectromagnetic(earlier) ? earlier : later;
}

export function addPhysicsCommands(reading: Reading): (sources: readonly Source[]) => Physics {
  const directory = reading.commands.directory('/gate/physics/', 'initialize');
  const physics: Partial<Physics> = {};
  const regions = new Map<string, Region>();

  directory.add('addPhysicsList', (args) => {
    const list = args.word('the name of a physics list');
    const earlier = physics.list ?? list;
    physics.list = earlier === list ? list : listInForce(earlier, list);
    if (earlier !== list) {
      const lacking = isElectromagnetic(physics.list) ? ', which has no nuclear reactions' : '';
      reading.warn(
        `The physics list "${list}" follows "${earlier}". As in GATE, the one in force is "${physics.list}"${lacking}.`,
      );
    }
    if (physics.list !== list) return;
    reading.mark('/physics');
    reading.mark('/physics/list');
  });
  const processes = addProcessCommands(reading);
  for (const [name, field] of Object.entries(ACTIVATIONS)) {
    directory.add(name, (args) => {
      const count = (physics[field] ??= []).push(args.word('a particle'));
      reading.mark(jsonPointer('physics', field, count - 1));
    });
  }
  let specialCutPointer: string | undefined;
  for (const [name, [field, measure]] of Object.entries(REGION_COMMANDS)) {
    directory.add(name, (args) => {
      const volume = args.word('a volume').replace(/^DefaultRegionForTheWorld$/, 'world');
      const pointer = jsonPointer('physics', 'regions', volume);
      if (!regions.has(volume)) reading.mark(pointer);
      regions.set(volume, { ...regions.get(volume), [field]: args.number(measure) });
      reading.mark(`${pointer}/${field}`);
      if (name in SPECIAL_CUT_COMMANDS) specialCutPointer ??= `${pointer}/${field}`;
    });
  }

  directory.ignore(['print', 'processList', 'displayCuts']);
  directory.ignore(['setDEDXBinning', 'setLambdaBinning', 'setEMin', 'setEMax', 'setSplineFlag']);
  directory.refuseUnless(
    'SetEnergyRangeMinLimit',
    'a floor above 1 keV on the production cuts',
    (args) => args.number({ quantity: 'energy' }) <= LOWEST_ENERGY_MEV,
  );
  directory.refuseUnless('setUseICRU90DataFlag', 'ICRU 90 stopping powers', (args) => !args.flag());
  directory.refuse(
    ['addProcessMixed', 'addPhysicsListMixed', 'ConstructProcessMixed', 'SetDNAInRegion'],
    'Geant4-DNA physics',
  );
  directory.refuse(
    ['Gamma', 'Electron', 'Positron', 'Proton'].map((particle) => `${particle}/RemoveDefaultCut`),
    'removing the default cut',
  );
  // These choose the source and the grid of the track-length estimators' coefficients. Postern derives them from the
  // cross sections that it transports with.
  directory.refuseUnless('MuHandler/setDatabase', 'this database of attenuation coefficients', (args) =>
    ['EPDL', 'NIST', 'simulated'].includes(args.word('a database')),
  );
  directory.ignore(['EMin', 'EMax', 'ENumber', 'AtomicShellEMin', 'Precision'].map((name) => `MuHandler/set${name}`));

  return (sources) => {
    // Of a nuclide at rest, only photons and electrons fly.
    const particles = sources.map((source) =>
      source.type === 'plugin' || (source.type === 'gps' && source.energy.type === 'decay') ? 'gamma' : source.particle,
    );
    const byProcess = processes(physics.list, particles);
    if (byProcess === undefined) {
      throw new InputError('The macro has no physics list.', {
        hint: 'Add "/gate/physics/addPhysicsList emstandard_opt3" before /gate/run/initialize.',
      });
    }
    if (specialCutPointer !== undefined && physics.list !== undefined && !isElectromagnetic(physics.list)) {
      // GATE adds G4StepLimiterPhysics to a reference list, which has every particle obey.
      const activated = physics.specialCutParticles ?? [];
      physics.specialCutParticles = [...activated, ...ALL_PARTICLES.filter((name) => !activated.includes(name))];
    } else if (specialCutPointer !== undefined && physics.specialCutParticles === undefined) {
      reading.warn(
        'As in GATE, special cuts have no effect without /gate/physics/ActivateSpecialCuts.',
        specialCutPointer,
      );
    }
    return { ...physics, ...byProcess, regions: regions.size > 0 ? Object.fromEntries(regions) : undefined };
  };
}
