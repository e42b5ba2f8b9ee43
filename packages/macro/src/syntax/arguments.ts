import { isNumber, parseInteger, parseNumber } from '@postern/formats/internal';
import { InputError, type Option, type Vector3 } from '@postern/kernel';
import { perAxis, suggestName } from '@postern/kernel/internal';
import { toInternalUnit, unitsHint, type Quantity } from './units.js';

export type Bounds = Pick<Option, 'minimum' | 'exclusiveMinimum' | 'maximum'>;

/** What a command takes. Bounds are in mm, MeV, ns or rad. */
export interface Measure extends Bounds {
  /** Absent for a pure number. */
  readonly quantity?: Quantity;
  /** Absent when the macro must give a unit. */
  readonly defaultUnit?: string;
}

export const POSITIVE: Bounds = { exclusiveMinimum: 0 };
export const NON_NEGATIVE: Bounds = { minimum: 0 };

export const INTERNAL_UNITS: Readonly<Record<Quantity, string>> = {
  length: 'mm',
  energy: 'MeV',
  time: 'ns',
  angle: 'rad',
  pressure: 'Pa',
  information: 'B',
  'energy per length': 'MeV/mm',
  density: 'g/cm3',
  activity: 'Bq',
  diffusivity: 'mm2/s',
  rate: '1/s',
  'heat capacity': 'J/kg/K',
};

const TRUE_WORDS: readonly string[] = ['true', 't', 'yes', 'y', '1'];
const FALSE_WORDS: readonly string[] = ['false', 'f', 'no', 'n', '0'];

/** The words after a command, which it takes from the left. */
export class Arguments {
  private next: number = 0;

  constructor(
    readonly command: string,
    private readonly words: readonly string[],
  ) {}

  get remaining(): number {
    return this.words.length - this.next;
  }

  /** `what` names the word if it is missing, as in "a volume". */
  word(what: string): string {
    if (this.remaining > 0 && this.words[this.next] !== '') return this.words[this.next++];
    throw new InputError(`${this.command} lacks ${what}.`, { hint: 'Add it to the line, after a space.' });
  }

  /** All that is left, which may be nothing. */
  skipRest(): string {
    const rest = this.words.slice(this.next).join(' ');
    this.next = this.words.length;
    return rest;
  }

  /** All that is left, so that a path may hold spaces. */
  text(what: string): string {
    return `${this.word(what)} ${this.skipRest()}`.trim();
  }

  choice<Choice extends string>(choices: readonly Choice[]): Choice {
    const word = this.word(`one of ${choices.join(', ')}`);
    const choice = choices.find((candidate) => candidate === word);
    if (choice !== undefined) return choice;
    throw new InputError(`${this.command} does not take "${word}".`, { hint: suggestName(word, choices) });
  }

  /** `omitted` is the value of a flag that the command lets one leave out. */
  flag(omitted?: boolean): boolean {
    if (this.remaining === 0 && omitted !== undefined) return omitted;
    const word = this.word('true or false');
    if (TRUE_WORDS.includes(word.toLowerCase())) return true;
    if (FALSE_WORDS.includes(word.toLowerCase())) return false;
    throw new InputError(`${this.command} takes true or false, not "${word}".`, {
      hint: 'Write true, false, yes, no, 1 or 0.',
    });
  }

  integer(bounds: Bounds = {}): number {
    return this.bounded(parseInteger(this.word('a whole number'), this.command), bounds);
  }

  number(measure: Measure = {}): number {
    return this.numbers(1, measure)[0];
  }

  vector(measure: Measure = {}): Vector3 {
    const values = this.numbers(3, measure);
    return perAxis((axis) => values[axis]);
  }

  /** A pure vector that is not zero. With `flat`, only x and y are read. */
  direction(flat: boolean = false): Vector3 {
    const vector: Vector3 = flat ? [this.number(), this.number(), 0] : this.vector();
    if (Math.hypot(...vector) > 0) return vector;
    throw new InputError(`${this.command} takes a direction, which 0 0 0 is not.`, {
      hint: 'Give a vector such as 0 0 1.',
    });
  }

  /** For a command that would seem to use further words, and does not. */
  forbidMore(hint: string): void {
    if (this.remaining === 0) return;
    throw new InputError(`${this.command} has more values than it takes: "${this.skipRest()}".`, { hint });
  }

  /** Words that the command left. Geant4 drops them; a number among them is an error, since "1 000" would mean 1. */
  surplus(): string | undefined {
    if (this.words.slice(this.next).some(isNumber)) {
      this.forbidMore('Remove them, or start a comment with "#". Write numbers without spaces in them.');
    }
    return this.remaining === 0 ? undefined : this.skipRest();
  }

  private numbers(count: number, measure: Measure): number[] {
    const { quantity, defaultUnit } = measure;
    const values = Array.from({ length: count }, () => {
      const word = this.word(count === 1 ? 'a number' : `one of its ${count} numbers`);
      const [, digits, letters] = /^([+-]?[\d.]+)([a-zA-Z]+)$/.exec(word) ?? [];
      if (letters === undefined || quantity === undefined) return parseNumber(word, this.command);
      throw new InputError(`"${word}" is not a number.`, {
        hint: `Put a space before the unit: ${digits} ${letters}.`,
      });
    });
    if (quantity === undefined) return values.map((value) => this.bounded(value, measure));
    const unit = this.remaining > 0 ? this.word('a unit') : defaultUnit;
    if (unit === undefined) throw new InputError(`${this.command} lacks a unit.`, { hint: unitsHint(quantity) });
    return values.map((value) => this.bounded(toInternalUnit(value, unit, quantity), measure));
  }

  private bounded(value: number, measure: Measure): number {
    const { minimum = -Infinity, exclusiveMinimum = -Infinity, maximum = Infinity, quantity } = measure;
    const show = (amount: number): string => `${amount}${quantity === undefined ? '' : ` ${INTERNAL_UNITS[quantity]}`}`;
    let demand: string;
    if (value < minimum) demand = `at least ${show(minimum)}`;
    else if (value <= exclusiveMinimum) demand = `more than ${show(exclusiveMinimum)}`;
    else if (value > maximum) demand = `at most ${show(maximum)}`;
    else return value;
    throw new InputError(`${show(value)} is out of range for ${this.command}.`, { hint: `Give ${demand}.` });
  }
}
