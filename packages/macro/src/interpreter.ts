import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { readTextFile } from '@postern/formats';
import { InputError, isInputError } from '@postern/kernel';
import { withDetails } from '@postern/kernel/internal';
import { unsupported, type Deadline } from './command-table.js';
import { describeLocation, type Reading } from './reading.js';
import { expandAliases } from './syntax/aliases.js';
import { Arguments } from './syntax/arguments.js';
import { splitWords, statementsOf } from './syntax/statements.js';

const DEEPEST_NESTING = 64;
/** Macros that each execute the next several times would otherwise run for ever. */
const MOST_COMMANDS = 1_000_000;

/** Runs macro files, a command at a time. It notes a faulty command and goes on, unless a whole file is lost. */
export class Interpreter {
  readonly aliases: Map<string, string>;
  /** The variables that the macro has read. */
  readonly environment: Record<string, string> = {};
  /** Folders that are searched for a macro before the working directory. */
  macroFolders: readonly string[] = [];
  private readonly openFiles: { readonly path: string; readonly realPath: string }[] = [];
  private commandCount: number = 0;
  private isAborting: boolean = false;

  constructor(
    private readonly reading: Reading,
    aliases: Readonly<Record<string, string>>,
  ) {
    this.aliases = new Map(Object.entries(aliases));
  }

  async execute(name: string): Promise<void> {
    const { location: caller } = this.reading;
    try {
      const path = this.macroFolders.map((folder) => join(folder, name)).find(existsSync) ?? name;
      const text = readTextFile(path);
      this.countCommand();
      this.enter(path);
      for (const { text: statement, location } of statementsOf(text, path)) {
        if (statement === 'exit') break;
        this.reading.location = location;
        await this.attempt(statement);
      }
    } catch (error) {
      this.isAborting = true;
      throw error;
    }
    this.openFiles.pop();
    this.reading.location = caller;
  }

  private async attempt(statement: string): Promise<void> {
    const { location, faults } = this.reading;
    let expanded = statement;
    try {
      expanded = expandAliases(statement, this.aliases);
      await this.run(expanded);
    } catch (error) {
      withDetails(error, { location });
      if (this.isAborting || faults.isFull || !isInputError(error)) throw error;
      faults.add(error, expanded.split(/\s+/));
    }
  }

  /** Runs one command whose aliases have been replaced. */
  async run(statement: string): Promise<void> {
    this.countCommand();
    const [name, ...words] = splitWords(statement);
    if (name === undefined) return;
    const path = name.replace(/\/{2,}/g, '/');
    this.reading.faults.see([path, ...words]);
    const { deadline, action } = await this.reading.commands.resolve(path);
    this.checkDeadline(path, deadline);
    const args = new Arguments(path, words);
    await action(args);
    const surplus = args.surplus();
    if (surplus !== undefined) this.reading.warn(`${path} has no use for "${surplus}", which is ignored.`);
  }

  private countCommand(): void {
    if (++this.commandCount <= MOST_COMMANDS) return;
    this.isAborting = true;
    throw new InputError(`The macros run more than ${MOST_COMMANDS} commands.`, {
      hint: 'Look for loops within loops, and for macros that execute one another many times.',
    });
  }

  private enter(path: string): void {
    const files = this.openFiles;
    files.push({ path, realPath: realpathSync(path) });
    if (files.length <= DEEPEST_NESTING) return;
    // With a condition, a macro may execute itself a few times.
    const repeat = files.findIndex(({ realPath }, at) => files.findIndex((file) => file.realPath === realPath) < at);
    if (repeat >= 0) {
      const chain = files.slice(0, repeat + 1).map((file) => file.path);
      throw new InputError(`A macro executes itself: ${chain.join(' -> ')}.`, {
        hint: 'Remove this /control/execute.',
      });
    }
    throw new InputError(`Macros are nested more than ${DEEPEST_NESTING} deep.`, {
      hint: 'Execute them one after another instead.',
    });
  }

  private checkDeadline(path: string, deadline: Deadline): void {
    const { initialisedAt, startedAt } = this.reading;
    if (deadline !== 'none' && startedAt !== undefined) {
      throw unsupported(
        `${path} after the start of the simulation`,
        `A macro describes one simulation, which starts at ${describeLocation(startedAt)}. Move the line above that.`,
      );
    }
    if (deadline === 'initialize' && initialisedAt !== undefined) {
      throw unsupported(
        `${path} after /gate/run/initialize`,
        `GATE applies it only in part by then, or not at all. Move it above ${describeLocation(initialisedAt)}.`,
      );
    }
  }
}
