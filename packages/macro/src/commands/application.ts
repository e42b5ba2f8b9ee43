import { isNumber, parseInteger } from '@postern/formats/internal';
import { InputError, type Acquisition, type Simulation } from '@postern/kernel';
import { unsupported } from '../command-table.js';
import { describeLocation, type Reading } from '../reading.js';
import type { Arguments } from '../syntax/arguments.js';
import { addTimeCommands, readPrimariesByRun } from './slices.js';

function readSeed(reading: Reading, args: Arguments): Simulation['seed'] {
  const word = args.word('a seed');
  if (word === 'auto') return word;
  if (word === 'default') return undefined;
  if (word === 'random') {
    reading.warn('GATE reads the seed "random" as 0, and so does Postern. For a new seed each time, write "auto".');
    return 0;
  }
  if (isNumber(word) && Number(word) >= 0) return parseInteger(word, 'the seed');
  throw new InputError(`"${word}" is not a seed.`, { hint: 'Give a whole number from 0 up, "auto" or "default".' });
}

function addPrimariesCommands(reading: Reading, acquisition: Acquisition): void {
  const application = reading.commands.directory('/gate/application/', 'start');
  let setAt: string | undefined;
  const set = (field: 'primaries' | 'primariesPerRun'): void => {
    if (setAt !== undefined) {
      throw new InputError(`The number of primaries is already set, at ${setAt}.`, { hint: 'Keep one of the lines.' });
    }
    reading.mark(`/acquisition/${field}`);
    setAt = describeLocation(reading.location);
  };
  const setCount = (field: 'primaries' | 'primariesPerRun', args: Arguments): void => {
    set(field);
    const count = args.number({ minimum: 0, maximum: Number.MAX_SAFE_INTEGER });
    acquisition[field] = Math.round(count);
    if (!Number.isInteger(count)) reading.warn(`${count} primaries are rounded to ${Math.round(count)}.`);
  };
  application.add('setTotalNumberOfPrimaries', (args) => setCount('primaries', args));
  application.add(['setNumberOfPrimariesPerRun', 'SetNumberOfPrimariesPerRun'], (args) =>
    setCount('primariesPerRun', args),
  );
  application.add('readNumberOfPrimariesInAFile', (args) => {
    set('primariesPerRun');
    acquisition.primariesPerRun = readPrimariesByRun(args.text('a path'));
  });
}

function addRunCommands(reading: Reading): void {
  const gate = reading.commands.directory('/gate/', 'start');
  gate.add('run/initialize', () => (reading.initialisedAt ??= reading.location));
  gate.add(
    ['application/start', 'application/startDAQ'],
    (args) => {
      if (reading.startedAt !== undefined) {
        throw unsupported(
          `a second start (${args.command})`,
          `The first is at ${describeLocation(reading.startedAt)}. Give each simulation a macro of its own.`,
        );
      }
      reading.startedAt = reading.location;
      reading.mark('/acquisition');
    },
    'none',
  );
  gate.refuse(
    ['startDAQComplete', 'startDAQCluster', 'stopDAQ', 'pauseDAQ'].map((name) => `application/${name}`),
    'other ways to start and stop than /gate/application/start',
  );
  gate.ignore(['run/enableGlobalOutput', 'application/noGlobalOutput', 'application/verbose', 'application/describe']);
  gate.ignore(['application/enableTrackTimeStudy', 'application/enableStepAndTrackTimeStudy']);
}

/** The seed, the number of primaries, the times and the start. */
export function addApplicationCommands(reading: Reading): () => Pick<Simulation, 'seed' | 'acquisition'> {
  const acquisition: Acquisition = {};
  let seed: Simulation['seed'];
  addPrimariesCommands(reading, acquisition);
  const timesOf = addTimeCommands(reading);
  addRunCommands(reading);

  const random = reading.commands.directory('/gate/random/', 'start');
  random.add('setEngineSeed', (args) => {
    seed = readSeed(reading, args);
    reading.mark('/seed');
  });
  random.ignore(['setEngineName', 'verbose', 'showStatus']);
  random.refuse('resetEngineFrom', "a saved state of Geant4's random engine");

  return () => {
    if (reading.startedAt === undefined) {
      reading.warn('The macro has no /gate/application/start, so GATE would simulate nothing.');
    }
    return { seed, acquisition: { ...acquisition, ...timesOf() } };
  };
}
