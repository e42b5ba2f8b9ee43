import { InputError, type ActorEntry, type FilterEntry, type TypeDescription, type TypeLookup } from '@postern/kernel';
import { jsonPointer } from '@postern/kernel/internal';
import type { Deadline } from '../command-table.js';
import type { Reading } from '../reading.js';
import { NON_NEGATIVE, type Arguments } from '../syntax/arguments.js';
import { checkNewName } from './names.js';
import { addOptionCommands } from './options.js';
import { supplyOwnCommands } from './own-commands.js';

type CommonCommand = { [Field in keyof ActorEntry]-?: readonly [Field, (args: Arguments) => ActorEntry[Field]] };

const COMMON_COMMANDS: Readonly<Record<string, CommonCommand[keyof ActorEntry]>> = {
  attachTo: ['attachTo', (args) => args.text('a volume')],
  save: ['save', (args) => args.text('a path')],
  saveEveryNEvents: ['saveEveryNEvents', (args) => args.integer(NON_NEGATIVE)],
  saveEveryNSeconds: ['saveEveryNSeconds', (args) => args.number(NON_NEGATIVE)],
  setOverWriteFilesFlag: ['overwriteFiles', (args) => args.flag()],
  setResetDataAtEachRunFlag: ['resetAtEachRun', (args) => args.flag()],
  setFilterLogic: ['filterLogic', (args) => args.choice(['and', 'or'] as const)],
};

/** Marks the line that adds a type of filter to an actor again. */
const REPEATED_FILTER = '/filters/repeated';

/** What is added after initialisation is set up after it too. What was there before can no longer change. */
function deadlineFromNow({ initialisedAt }: Reading): Deadline {
  return initialisedAt === undefined ? 'initialize' : 'start';
}

async function addFilter(
  reading: Reading,
  types: TypeLookup,
  actor: ActorEntry,
  pointer: string,
  name: string,
): Promise<void> {
  const description = await types.filter(name);
  const filters = (actor.filters ??= []);
  if (filters.some(({ type }) => type === description.type)) {
    // Geant4 drops a command whose name is taken, so all settings go to the first filter.
    reading.warn(`The actor "${actor.name}" already has its ${name}. As in GATE, the commands go on setting that one.`);
    reading.mark(pointer + REPEATED_FILTER);
    return;
  }
  const path = `/gate/actor/${actor.name}/${name}/`;
  const filterPointer = pointer + jsonPointer('filters', filters.length);
  const options = addOptionCommands(reading, path, description, filterPointer, '', deadlineFromNow(reading));
  const filter: FilterEntry = { type: description.type, options };
  filters.push(filter);
  reading.mark(filterPointer);
  reading.commands.directory(path, deadlineFromNow(reading)).add('invert', (args) => {
    if (!args.flag(true)) {
      throw new InputError(`${args.command} takes no value, and GATE would invert the filter all the same.`, {
        hint: 'Remove the line to leave the filter as it is.',
      });
    }
    filter.invert = true;
    reading.mark(`${filterPointer}/invert`);
  });
}

/** With OR, a second filter of one type can only be meant as an alternative, and it would change the first instead. */
function checkAlternatives(reading: Reading, { name, filterLogic }: ActorEntry, index: number): void {
  const pointer = jsonPointer('actors', index) + REPEATED_FILTER;
  if (filterLogic !== 'or' || !reading.locations.has(pointer)) return;
  throw reading.errorAt(
    pointer,
    `A macro cannot give the actor "${name}" two filters of one type as alternatives.`,
    'Add the type once and list the alternatives in it, invert it, or use JSON, which allows several.',
  );
}

export function addActorCommands(reading: Reading, types: TypeLookup): () => ActorEntry[] {
  const actors: ActorEntry[] = [];
  const directory = reading.commands.directory('/gate/actor/', 'start');
  let latecomers: ActorEntry[] = [];

  const addActor = (description: TypeDescription, name: string): ActorEntry => {
    checkNewName(name, 'actor', actors);
    const [path, pointer] = [`/gate/actor/${name}/`, jsonPointer('actors', actors.length)];
    const options = addOptionCommands(
      reading,
      path,
      description,
      pointer,
      "A filter's commands exist after addFilter. ",
      deadlineFromNow(reading),
    );
    const actor: ActorEntry = { type: description.type, name, options };
    actors.push(actor);
    reading.mark(pointer);

    const own = reading.commands.directory(path, deadlineFromNow(reading));
    for (const [command, [field, read]] of Object.entries(COMMON_COMMANDS)) {
      own.add(command, (values) => {
        Object.assign(actor, { [field]: read(values) });
        reading.mark(`${pointer}/${field}`);
      });
    }
    own.add('addFilter', (values) => addFilter(reading, types, actor, pointer, values.word('a type of filter')));
    return actor;
  };

  directory.add('addActor', async (args) => {
    const [type, name] = [args.word('a type'), args.word('a name')];
    const actor = addActor(await types.actor(type), name);
    if (reading.initialisedAt !== undefined) latecomers.push(actor);
  });
  supplyOwnCommands(reading, types, actors, addActor);
  directory.add('init', () => void (latecomers = []));
  directory.refuseUnless('resetAfterSaving', 'clearing the actors at each save', (args) => !args.flag());
  reading.commands.explain('/gate/actor/', 'The commands of an actor exist once addActor has made it.');
  return () => {
    actors.forEach((actor, index) => checkAlternatives(reading, actor, index));
    for (const actor of latecomers) {
      reading.warn(
        `The actor "${actor.name}" is added after /gate/run/initialize. It takes part in the run; in GATE it may not, without /gate/actor/init.`,
        jsonPointer('actors', actors.indexOf(actor)),
      );
    }
    return actors;
  };
}
