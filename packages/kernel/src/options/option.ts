import type { Vector3 } from '../vector.js';

/**
 * A macro may use any unit of the dimension; the value reaches the plugin in mm, MeV, ns, rad, Pa, bytes, MeV/mm,
 * g/cm3, mm2/s, 1/s or J/kg/K.
 */
export type Dimension =
  | 'length'
  | 'energy'
  | 'time'
  | 'angle'
  | 'pressure'
  | 'information'
  | 'energy per length'
  | 'density'
  | 'diffusivity'
  | 'rate'
  | 'heat capacity';

export type OptionKind =
  | 'flag'
  | 'integer'
  | 'number'
  | 'integers2'
  | 'integers3'
  | 'numbers3'
  | 'text'
  | 'choice'
  | 'texts'
  | 'integers'
  | 'numbers'
  | 'lines';

interface Described {
  readonly help: string;
  /**
   * Macro commands that set the option, relative to the actor, filter or source; an actor type's own `commands` begin
   * with a slash. The first is the one documented.
   */
  readonly macro: readonly string[];
}

interface Bounded {
  readonly minimum?: number;
  readonly exclusiveMinimum?: number;
  readonly maximum?: number;
}

interface Measured extends Bounded {
  readonly dimension?: Dimension;
  /** The unit of a macro value given without one; mm, MeV, ns, rad or Pa unless stated. */
  readonly defaultUnit?: string;
}

interface Switchable {
  /** GATE's command takes no value and turns the flag on. Ours may be given one too. */
  readonly isSwitch?: boolean;
}

/** One setting of an actor, filter or source. Its macro command, schema, type and documentation all derive from this. */
export interface Option<Value = unknown> extends Described, Measured, Switchable {
  readonly kind: OptionKind;
  readonly default: Value;
  readonly choices?: readonly string[];
  /** The hint for a word in a macro that is none of the choices. */
  readonly otherwise?: string;
}

export type Options = Readonly<Record<string, Option>>;

export type OptionValues<Declared extends Options> = { readonly [Name in keyof Declared]: Declared[Name]['default'] };

/** With a default the option always has a value; without one it may be `undefined`. */
interface OptionFactory<Value, Extra = unknown> {
  (declaration: Described & Extra & { readonly default: Value }): Option<Value>;
  (declaration: Described & Extra): Option<Value | undefined>;
}

function factory<Value, Extra = unknown>(kind: OptionKind): OptionFactory<Value, Extra> {
  return ((declaration: Described): Option => ({ default: undefined, ...declaration, kind })) as OptionFactory<
    Value,
    Extra
  >;
}

export const option = {
  flag: factory<boolean, Switchable>('flag'),
  integer: factory<number, Bounded>('integer'),
  number: factory<number, Measured>('number'),
  integers2: factory<readonly [number, number], Bounded>('integers2'),
  integers3: factory<Vector3, Bounded>('integers3'),
  numbers3: factory<Vector3, Measured>('numbers3'),
  text: factory<string>('text'),
  choice<const Choice extends string>(
    declaration: Described &
      Pick<Option, 'otherwise'> & { readonly choices: readonly Choice[]; readonly default: NoInfer<Choice> },
  ): Option<Choice> {
    return { ...declaration, kind: 'choice' };
  },
  /** A list, empty by default, to which each use of the macro command adds one word. */
  texts(declaration: Described): Option<readonly string[]> {
    return { ...declaration, kind: 'texts', default: [] };
  },
  /** A list, empty by default, to which each use of the macro command adds all its words, as one text. */
  lines(declaration: Described): Option<readonly string[]> {
    return { ...declaration, kind: 'lines', default: [] };
  },
  /** A list, empty by default, to which each use of the macro command adds one number. */
  numbers(declaration: Described & Measured): Option<readonly number[]> {
    return { ...declaration, kind: 'numbers', default: [] };
  },
  /** A list, empty by default, to which each use of the macro command adds one integer. */
  integers(declaration: Described & Bounded): Option<readonly number[]> {
    return { ...declaration, kind: 'integers', default: [] };
  },
};
