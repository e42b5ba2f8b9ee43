import { isInputError, type Option, type TypeDescription } from '@postern/kernel';
import { jsonPointer, perAxis } from '@postern/kernel/internal';
import type { Action, Deadline } from '../command-table.js';
import type { Reading } from '../reading.js';
import { INTERNAL_UNITS, type Arguments, type Measure } from '../syntax/arguments.js';

const LISTS: readonly Option['kind'][] = ['texts', 'integers', 'numbers', 'lines'];

function measureOf({ dimension, defaultUnit, minimum, exclusiveMinimum, maximum }: Option): Measure {
  const bounds = { minimum, exclusiveMinimum, maximum };
  if (dimension === undefined) return bounds;
  return { ...bounds, quantity: dimension, defaultUnit: defaultUnit ?? INTERNAL_UNITS[dimension] };
}

function readChoice({ choices = [], otherwise }: Option, args: Arguments): string {
  try {
    return args.choice(choices);
  } catch (error) {
    if (isInputError(error)) error.hint = otherwise ?? error.hint;
    throw error;
  }
}

function readValue(option: Option, args: Arguments): unknown {
  const measure = measureOf(option);
  switch (option.kind) {
    case 'flag':
      return args.flag(option.isSwitch || undefined);
    case 'integer':
    case 'integers':
      return args.integer(measure);
    case 'number':
    case 'numbers':
      return args.number(measure);
    case 'integers2':
      return [args.integer(measure), args.integer(measure)];
    case 'integers3':
      return perAxis(() => args.integer(measure));
    case 'numbers3':
      return args.vector(measure);
    case 'text':
    case 'lines':
      return args.text('a value');
    case 'texts': {
      const word = args.word('a name');
      args.forbidMore('Repeat the command for each name.');
      return word;
    }
    case 'choice':
      return readChoice(option, args);
  }
}

/**
 * Adds the commands that a plugin's type declares, below `path` unless spelt in full. They fill the object returned.
 * `note` opens the hint for an unknown command there.
 */
export function addOptionCommands(
  reading: Reading,
  path: string,
  { type, options }: TypeDescription,
  ownerPointer: string,
  note: string = '',
  deadline: Deadline = 'initialize',
): Record<string, unknown> {
  const directory = reading.commands.directory(path, deadline);
  // GATE's parts outside /gate/actor, such as its output modules, are set up after initialisation too.
  const root = reading.commands.directory('', 'start');
  const values: Record<string, unknown> = {};
  for (const [name, option] of Object.entries(options)) {
    const pointer = ownerPointer + jsonPointer('options', name);
    const action: Action = (args) => {
      const value = readValue(option, args);
      if (option.isSwitch && value === false) {
        reading.warn(
          `${args.command} is off, as written. GATE ignores the value and turns it on; for that, leave it out.`,
        );
      }
      if (LISTS.includes(option.kind)) {
        const count = ((values[name] ??= []) as unknown[]).push(value);
        reading.mark(`${pointer}/${count - 1}`);
      } else {
        values[name] = value;
      }
      reading.mark(pointer);
    };
    for (const command of option.macro) (command.startsWith('/') ? root : directory).add(command, action);
  }
  reading.commands.explain(path, `${note}If GATE's ${type} has this command, it is unsupported in Postern's.`);
  return values;
}
