import type { Dimension, Option, Options } from './option.js';

export type JsonSchema = Record<string, unknown>;

const UNITS: Readonly<Record<Dimension, string>> = {
  length: 'mm',
  energy: 'MeV',
  time: 'ns',
  angle: 'rad',
  pressure: 'Pa',
  information: 'B',
  'energy per length': 'MeV/mm',
  density: 'g/cm3',
  diffusivity: 'mm2/s',
  rate: '1/s',
  'heat capacity': 'J/kg/K',
};

function valueSchema(option: Option): JsonSchema {
  const { minimum, exclusiveMinimum, maximum } = option;
  const bounded = (type: string): JsonSchema => ({ type, minimum, exclusiveMinimum, maximum });
  const triple = (type: string): JsonSchema => ({ type: 'array', items: bounded(type), minItems: 3, maxItems: 3 });
  switch (option.kind) {
    case 'flag':
      return { type: 'boolean' };
    case 'integer':
    case 'number':
      return bounded(option.kind);
    case 'integers2':
      return { ...triple('integer'), minItems: 2, maxItems: 2 };
    case 'integers3':
      return triple('integer');
    case 'numbers3':
      return triple('number');
    case 'text':
      return { type: 'string' };
    case 'choice':
      return { enum: option.choices };
    case 'texts':
    case 'lines':
      return { type: 'array', items: { type: 'string' } };
    case 'numbers':
      return { type: 'array', items: bounded('number') };
    case 'integers':
      return { type: 'array', items: bounded('integer') };
  }
}

/** The unit in which JSON gives the option, and the plugin gets it. */
export function optionUnit(option: Option): string | undefined {
  return option.dimension && UNITS[option.dimension];
}

/** The JSON schema of an entry's `options`. */
export function optionsSchema(options: Options): JsonSchema {
  const properties = Object.entries(options).map(([name, option]): [string, JsonSchema] => {
    const unit = optionUnit(option);
    const description = unit === undefined ? option.help : `${option.help} In ${unit}.`;
    return [name, { ...valueSchema(option), description, default: option.default }];
  });
  return { type: 'object', properties: Object.fromEntries(properties), additionalProperties: false };
}

/** Fills in the defaults. */
export function optionValues(options: Options, given: Readonly<Record<string, unknown>> = {}): Record<string, unknown> {
  return Object.fromEntries(Object.entries(options).map(([name, option]) => [name, given[name] ?? option.default]));
}
