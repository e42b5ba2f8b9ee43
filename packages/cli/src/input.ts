import { createHash } from 'node:crypto';
import { extname, parse } from 'node:path';
import { readTextFile } from '@postern/formats';
import { listingOpenedFiles } from '@postern/formats/internal';
import { InputError, isInputError, type Simulation, type SourceLocation } from '@postern/kernel';
import { asOneError, Registry } from '@postern/kernel/internal';
import { parseAliases } from '@postern/macro';
import { surveyMacro } from '@postern/macro/internal';
import { checkSimulation, type RunSettings } from '@postern/runner';
import { findPlugins } from '@postern/runner/internal';

export interface InputFlags {
  readonly param?: readonly string[];
  readonly plugins?: readonly string[];
  readonly scripts?: boolean;
  readonly seed?: number;
  readonly primaries?: number;
  readonly workFolder?: string;
}

/** A simulation, and the way back from its parts to the lines that set them. */
export interface Input {
  readonly simulation: Simulation;
  readonly warnings: readonly string[];
  locate(pointer: string): SourceLocation | undefined;
  /** The aliases that came from outside the macro. */
  readonly aliases?: Readonly<Record<string, string>>;
  /** Lines that were left out, and the names of what they were about. */
  readonly faults?: { readonly errors: readonly InputError[]; readonly doubtfulNames: ReadonlySet<string> };
}

export interface ReadInput extends Pick<Input, 'simulation' | 'warnings' | 'locate'> {
  readonly settings: Pick<RunSettings, 'plugins' | 'scripts' | 'name' | 'workFolder' | 'origin'>;
}

/** The part of a simulation that the commands of each directory below /gate/ set. */
const DIRECTORY_OF_PART: Readonly<Record<string, string>> = { acquisition: 'application', materials: 'geometry' };

async function macroInput(path: string, { param = [], plugins }: InputFlags): Promise<Input> {
  const aliases = Object.assign({}, ...param.map((text) => parseAliases(text))) as Record<string, string>;
  const { result, environment, ...faults } = await surveyMacro(path, {
    aliases,
    types: new Registry(findPlugins(plugins)),
  });
  if (result === undefined) throw asOneError(faults.errors);
  const { simulation, locations, warnings } = result;
  return {
    simulation,
    warnings,
    locate: (pointer) => locations.get(pointer),
    aliases: { ...aliases, ...environment },
    faults,
  };
}

async function jsonInput(path: string, { param = [] }: InputFlags): Promise<Input> {
  if (param.length > 0) throw new InputError('Aliases apply to macros, not to JSON.', { hint: 'Leave out -a.' });
  const { readJson } = await import('./json-input.js');
  return { ...readJson(path, readTextFile(path)), warnings: [] };
}

function withOverrides(simulation: Simulation, { seed, primaries }: InputFlags): Simulation {
  const acquisition = { ...simulation.acquisition, primaries };
  delete acquisition.primariesPerRun;
  return {
    ...simulation,
    ...(seed === undefined ? {} : { seed }),
    ...(primaries === undefined ? {} : { acquisition }),
  };
}

/** Whether a fault of the simulation may only follow from a line that was left out. */
function isEcho({ message, pointer = '' }: InputError, simulation: Simulation, names: ReadonlySet<string>): boolean {
  const [, part, index] = pointer.split('/');
  const entries = part === 'volumes' || part === 'sources' || part === 'actors' ? simulation[part] : undefined;
  const entry = entries?.[Number(index)];
  const about = [DIRECTORY_OF_PART[part] ?? part, entry?.name, entry && 'attachTo' in entry ? entry.attachTo : ''];
  if (pointer.endsWith('/material') || pointer.endsWith('Table')) about.push('geometry', 'HounsfieldMaterialGenerator');
  return [...names].some((name) => about.includes(name) || message.includes(`"${name}"`));
}

function place(error: InputError, input: Input, path: string): void {
  if (error.pointer === undefined) return;
  // A part that took its default has no line of its own; the nearest part around it does.
  for (let pointer = error.pointer; pointer !== ''; pointer = pointer.slice(0, pointer.lastIndexOf('/'))) {
    error.location ??= input.locate(pointer);
  }
  error.location ??= { file: path };
}

/** One macro often runs many times at once with other aliases, and each such run needs a checkpoint of its own. */
function nameOf(path: string, aliases: Input['aliases'] = {}): string {
  const pairs = Object.entries(aliases).sort();
  const hash = createHash('sha256').update(JSON.stringify(pairs)).digest('hex').slice(0, 8);
  return parse(path).name + (pairs.length > 0 ? `-${hash}` : '');
}

/** Reads a macro or a JSON file and hands it to `use`, whose input errors then get their file and line. */
export async function withInput<Result>(
  path: string,
  flags: InputFlags,
  use: (input: ReadInput) => Promise<Result>,
): Promise<Result> {
  const read = extname(path).toLowerCase() === '.json' ? jsonInput : macroInput;
  const opened = new Set<string>();
  const input = await listingOpenedFiles(opened, () => read(path, flags));
  const { plugins, scripts, workFolder } = flags;
  const origin = { files: [...opened], command: process.argv.slice(2), warnings: input.warnings };
  const settings = { plugins, scripts, workFolder, name: nameOf(path, input.aliases), origin };
  const { errors: faultyLines = [], doubtfulNames = new Set<string>() } = input.faults ?? {};
  const simulation = withOverrides(input.simulation, flags);
  const errors = [...faultyLines];
  try {
    if (errors.length === 0) return await use({ simulation, warnings: input.warnings, locate: input.locate, settings });
    await checkSimulation(simulation, settings);
  } catch (error) {
    if (!isInputError(error)) throw errors.length === 0 ? error : asOneError(errors);
    const found = [error, ...(error.further ?? [])];
    for (const fault of found) place(fault, input, path);
    errors.push(...found.filter((fault) => !isEcho(fault, simulation, doubtfulNames)));
  }
  throw asOneError(errors);
}
