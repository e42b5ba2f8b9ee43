import { createRequire } from 'node:module';
import type { Ajv, ErrorObject, ValidateFunction } from 'ajv';
import { InputError, jsonPointer, withDetails } from '../errors.js';
import { optionsSchema, type JsonSchema } from '../options/option-values.js';
import { suggestName } from '../suggest.js';
import type { TypeDescription, TypeLookup } from '../type-lookup.js';
import type { Simulation } from './simulation.js';

/** The published schema. It leaves the options of actors, filters and sources open, since those depend on the plugins. */
export function simulationSchema(): JsonSchema {
  return structuredClone(createRequire(import.meta.url)('../../simulation.schema.json') as JsonSchema);
}

function inputErrorFrom(error: ErrorObject, base: string): InputError {
  const pointer = base + error.instancePath;
  const place = pointer === '' ? 'The simulation' : pointer;
  if (error.keyword === 'additionalProperties') {
    const name = String(error.params.additionalProperty);
    const hint = suggestName(name, Object.keys((error.parentSchema?.properties as object | undefined) ?? {}));
    return new InputError(`${place} has no setting "${name}".`, { pointer: pointer + jsonPointer(name), hint });
  }
  if (error.keyword === 'enum') {
    const hint = suggestName(String(error.data), (error.params.allowedValues as unknown[]).map(String));
    return new InputError(`${place} cannot be ${JSON.stringify(error.data)}.`, { pointer, hint });
  }
  const value =
    typeof error.data === 'object'
      ? ''
      : `, but is ${typeof error.data === 'string' ? `"${error.data}"` : String(error.data)}`;
  return new InputError(`${place} ${error.message}${value}.`, {
    pointer,
    hint: 'Run "postern schema" for the format.',
  });
}

async function newChecker(): Promise<Ajv> {
  // Loaded here, because worker threads import the kernel too and validate nothing.
  const { Ajv } = await import('ajv');
  // The schemas are ours, so checking them and optimising their code would only slow the start.
  return new Ajv({
    verbose: true,
    strict: false,
    strictNumbers: true,
    meta: false,
    validateSchema: false,
    code: { optimize: false },
  });
}

let checker: Promise<Ajv> | undefined;
/** Compiling a schema takes longer than the rest of a small simulation's set-up, so each is compiled once. */
const compiled = new WeakMap<object, ValidateFunction>();

/** Checks a simulation against its schema, and the options of its plugins' types against their declarations. */
export async function validateSimulation(candidate: unknown, types: TypeLookup): Promise<Simulation> {
  const ajv = await (checker ??= newChecker());
  const check = (key: object, schemaOf: () => JsonSchema, value: unknown, pointer: string): void => {
    const validate = compiled.get(key) ?? ajv.compile(schemaOf());
    compiled.set(key, validate);
    if (!validate(value) && validate.errors) throw inputErrorFrom(validate.errors[0], pointer);
  };
  const checkEntry = async (
    lookUp: Promise<TypeDescription>,
    options: unknown,
    pointer: string,
    typeField = 'type',
  ): Promise<void> => {
    const type = await lookUp.catch((error: unknown) => {
      throw withDetails(error, { pointer: `${pointer}/${typeField}` });
    });
    if (options !== undefined) check(type.options, () => optionsSchema(type.options), options, `${pointer}/options`);
  };

  check(simulationSchema, simulationSchema, candidate, '');
  const simulation = candidate as Simulation;
  for (const [index, actor] of (simulation.actors ?? []).entries()) {
    await checkEntry(types.actor(actor.type), actor.options, `/actors/${index}`);
    for (const [position, filter] of (actor.filters ?? []).entries()) {
      await checkEntry(types.filter(filter.type), filter.options, `/actors/${index}/filters/${position}`);
    }
  }
  for (const [index, entry] of simulation.sources.entries()) {
    if (entry.type !== 'plugin') continue;
    await checkEntry(types.source(entry.source), entry.options, `/sources/${index}`, 'source');
  }
  return simulation;
}
