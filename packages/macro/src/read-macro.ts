import { isInputError, type InputError, type Simulation, type SourceLocation, type TypeLookup } from '@postern/kernel';
import { asOneError, withDetails } from '@postern/kernel/internal';
import { addActorCommands } from './commands/actors.js';
import { addApplicationCommands } from './commands/application.js';
import { addControlCommands } from './commands/control.js';
import { addMaterialCommands } from './commands/materials.js';
import { addOtherCommands } from './commands/others.js';
import { addPhysicsCommands } from './commands/physics.js';
import { addSourceCommands } from './commands/sources.js';
import { addVolumeCommands } from './commands/volumes.js';
import { Interpreter } from './interpreter.js';
import { Reading } from './reading.js';

export interface MacroSettings {
  readonly types: TypeLookup;
  /** Defined before the first line is read, as by GATE's `-a`. */
  readonly aliases?: Readonly<Record<string, string>>;
}

export interface MacroResult {
  readonly simulation: Simulation;
  /** The line that set each part of the simulation, by JSON pointer. The empty pointer leads to the macro itself. */
  readonly locations: Map<string, SourceLocation>;
  /** Each starts with its file and line. */
  readonly warnings: string[];
}

export interface MacroSurvey {
  /** Without the faulty lines; absent if too little is left. */
  readonly result?: MacroResult;
  readonly errors: readonly InputError[];
  /** The volumes, sources, actors and directories below /gate/ that a faulty line was about. */
  readonly doubtfulNames: ReadonlySet<string>;
  /** The environment variables that it read. */
  readonly environment?: Readonly<Record<string, string>>;
}

/** Each gives its part of the simulation, once the macro has been executed. */
interface Parts {
  readonly materials: ReturnType<typeof addMaterialCommands>;
  readonly geometry: ReturnType<typeof addVolumeCommands>;
  readonly physics: ReturnType<typeof addPhysicsCommands>;
  readonly sources: ReturnType<typeof addSourceCommands>;
  readonly actors: ReturnType<typeof addActorCommands>;
  readonly application: ReturnType<typeof addApplicationCommands>;
}

/** With the commands that exist before the first line. */
export function macroReader(
  path: string,
  settings: MacroSettings,
): { reading: Reading; interpreter: Interpreter; parts: Parts } {
  const reading = new Reading(path);
  const interpreter = new Interpreter(reading, settings.aliases ?? {});
  addControlCommands(reading, interpreter);
  addOtherCommands(reading);
  const parts = {
    materials: addMaterialCommands(reading),
    geometry: addVolumeCommands(reading),
    physics: addPhysicsCommands(reading),
    sources: addSourceCommands(reading, settings.types),
    actors: addActorCommands(reading, settings.types),
    application: addApplicationCommands(reading),
  };
  return { reading, interpreter, parts };
}

/** Reads a macro as far as it can, and lists its faults. */
export async function surveyMacro(path: string, settings: MacroSettings): Promise<MacroSurvey> {
  const { reading, interpreter, parts } = macroReader(path, settings);
  const { faults, locations, warnings } = reading;
  const { errors, doubtfulNames } = faults;
  let isWhole = true;
  const attempt = async <Part>(directory: string, read: () => Part): Promise<Awaited<Part> | undefined> => {
    try {
      return await read();
    } catch (error) {
      if (!isInputError(error)) throw error;
      withDetails(error, directory === '' ? {} : { location: { file: path } });
      if (!doubtfulNames.has(directory)) faults.add(error);
      isWhole = false;
      return undefined;
    }
  };

  await attempt('', () => interpreter.execute(path));
  if (!isWhole) return { errors, doubtfulNames };

  reading.location = { file: path };
  const sources = await attempt('source', parts.sources);
  const simulation = {
    materials: await attempt('geometry', parts.materials),
    ...(await attempt('world', parts.geometry)),
    physics: await attempt('physics', () => parts.physics(sources ?? [])),
    sources,
    actors: await attempt('actor', parts.actors),
    ...(await attempt('application', parts.application)),
  };
  // The round trip drops the fields that no command has set.
  const plain = JSON.parse(JSON.stringify(simulation)) as Simulation;
  const result = isWhole ? { simulation: plain, locations, warnings } : undefined;
  return { result, errors, doubtfulNames, environment: interpreter.environment };
}

/** Reads a GATE macro and those that it executes. Rejects with an `InputError`, whose `further` has the other faults. */
export async function readMacro(path: string, settings: MacroSettings): Promise<MacroResult> {
  const { result, errors } = await surveyMacro(path, settings);
  if (result !== undefined && errors.length === 0) return result;
  throw asOneError(errors);
}
