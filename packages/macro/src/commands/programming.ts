// Geant4's loops, conditions and arithmetic. Their numbers become text, in file names too, so they are spelt as there.
import { formatGeneral } from '@postern/formats';
import { InputError } from '@postern/kernel';
import type { Interpreter } from '../interpreter.js';
import type { Reading } from '../reading.js';
import type { Arguments } from '../syntax/arguments.js';

const MOST_TURNS = 100_000;
/** A loop's value that passes its end by less than this share of a step does so by rounding. */
const ROUNDING_PER_STEP = 1e-6;

const COMPARISONS = {
  '>': (left: number, right: number) => left > right,
  '>=': (left: number, right: number) => left >= right,
  '<': (left: number, right: number) => left < right,
  '<=': (left: number, right: number) => left <= right,
  '==': (left: number, right: number) => left === right,
  '!=': (left: number, right: number) => left !== right,
} as const;

const CONDITIONS: Readonly<Record<string, (args: Arguments) => boolean>> = {
  'if doif': (args) => {
    const left = args.number();
    return COMPARISONS[args.choice(Object.keys(COMPARISONS) as (keyof typeof COMPARISONS)[])](left, args.number());
  },
  'strif strdoif': (args) => {
    const [left, comparison, right] = [args.word('a word'), args.choice(['==', '!=']), args.word('a second word')];
    return (left === right) === (comparison === '==');
  },
  'ifBatch doifBatch': () => true,
};

const OPERATIONS: Readonly<Record<string, (args: Arguments) => number>> = {
  add: (args) => args.number() + args.number(),
  subtract: (args) => args.number() - args.number(),
  multiply: (args) => args.number() * args.number(),
  divide: (args) => args.number() / args.number(),
  remainder: (args) => args.integer() % args.integer(),
};

/** Six digits, but for a whole number that they would change. */
function spelt(value: number): string {
  const text = formatGeneral(value);
  return Number.isSafeInteger(value) && Number(text) !== value ? String(value) : text;
}

function loopValues(reading: Reading, args: Arguments): string[] {
  const [first, last] = [args.number(), args.number()];
  const step = args.remaining > 0 ? args.number() : 1;
  if (step === 0 || (last - first) / step >= MOST_TURNS) {
    throw new InputError(`The loop takes more than ${MOST_TURNS} turns.`, { hint: 'Check its ends and its step.' });
  }
  const values: string[] = [];
  let value = first;
  // Geant4 adds up the steps, with their rounding.
  for (; (last - value) / step >= 0; value += step) {
    if (spelt(value) === values.at(-1)) {
      throw new InputError(`The loop's step is lost in the six digits of ${spelt(value)}.`, {
        hint: 'Loop over whole numbers, and scale them.',
      });
    }
    values.push(spelt(value));
  }
  if ((value - last) / step < ROUNDING_PER_STEP) {
    reading.warn(`As in GATE, rounding keeps this loop from reaching ${last}. Give an end half a step further.`);
  }
  return values;
}

export function addProgrammingCommands(reading: Reading, interpreter: Interpreter): void {
  const control = reading.commands.directory('/control/', 'none');
  const addLoop = (name: string, valuesOf: (args: Arguments) => string[]): void =>
    control.add(name, async (args) => {
      const [macro, alias] = [args.word('the path of a macro'), args.word('the name of an alias')];
      for (const value of valuesOf(args)) {
        interpreter.aliases.set(alias, value);
        await interpreter.execute(macro);
      }
    });
  addLoop('loop', (args) => loopValues(reading, args));
  addLoop('foreach', (args) => args.text('a list of values').split(/\s+/));

  for (const [names, holds] of Object.entries(CONDITIONS)) {
    const [withMacro, withCommand] = names.split(' ');
    control.add(withMacro, async (args) => {
      const [isTrue, macro] = [holds(args), args.text('the path of a macro')];
      if (isTrue) await interpreter.execute(macro);
    });
    control.add(withCommand, async (args) => {
      const isTrue = holds(args);
      const words = [args.word('a command')];
      while (args.remaining > 0) words.push(args.word('a value').replace(/^.*\s.*$/, '"$&"'));
      if (isTrue) await interpreter.run(words.join(' '));
    });
  }

  let hasAllDigits = false;
  control.add('useDoublePrecision', (args) => (hasAllDigits = args.flag(true)));
  for (const [name, operate] of Object.entries(OPERATIONS)) {
    control.add(name, (args) => {
      const [alias, value] = [args.word('the name of an alias'), operate(args)];
      if (!Number.isFinite(value)) {
        throw new InputError(`${args.command} gives no finite number.`, { hint: 'Check for a division by zero.' });
      }
      interpreter.aliases.set(alias, hasAllDigits ? String(value) : spelt(value));
    });
  }
}
