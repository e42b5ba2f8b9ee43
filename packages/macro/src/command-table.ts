import { InputError } from '@postern/kernel';
import { closestName, suggestName } from '@postern/kernel/internal';
import type { Arguments } from './syntax/arguments.js';

/** The command after which another no longer has its effect in GATE. */
export type Deadline = 'initialize' | 'start' | 'none';

export type Action = (args: Arguments) => unknown;

/** A "limited" command is accepted only with values that change nothing. */
export type Support = 'applied' | 'ignored' | 'limited' | 'refused';

export interface Command {
  readonly deadline: Deadline;
  /** May return a promise. */
  readonly action: Action;
  readonly support: Support;
}

/** One name, or its several spellings. A name that ends in a slash stands for all commands below it. */
type Names = string | readonly string[];

/** For what GATE does and Postern does not. */
export function unsupported(feature: string, hint?: string): InputError {
  return new InputError(`Unsupported feature: ${feature}.`, {
    hint: hint ?? 'Postern does not skip what would change the result. Remove the line if you can do without it.',
  });
}

/** Adds commands below one path. */
export class Directory {
  constructor(
    private readonly commands: Map<string, Command>,
    private readonly path: string,
    private readonly deadline: Deadline,
  ) {}

  add(names: Names, action: Action, deadline: Deadline = this.deadline): void {
    this.set(names, { deadline, action, support: 'applied' });
  }

  /** For commands that have no effect on the result. */
  ignore(names: Names): void {
    this.set(names, { deadline: 'none', action: (args) => args.skipRest(), support: 'ignored' });
  }

  refuse(names: Names, feature: string): void {
    const action: Action = (args) => {
      throw unsupported(`${feature} (${args.command})`);
    };
    this.set(names, { deadline: 'none', action, support: 'refused' });
  }

  /** For commands that are harmless when `changesNothing` says so of their arguments. */
  refuseUnless(names: Names, feature: string, changesNothing: (args: Arguments) => boolean): void {
    const action: Action = (args) => {
      if (!changesNothing(args)) throw unsupported(`${feature} (${args.command})`);
    };
    this.set(names, { deadline: this.deadline, action, support: 'limited' });
  }

  private set(names: Names, command: Command): void {
    for (const name of [names].flat()) this.commands.set(this.path + name, command);
  }
}

/** The commands that exist at one point of a macro. As in Geant4, each new object brings its own. */
export class CommandTable {
  private readonly commands: Map<string, Command> = new Map();
  private readonly explanations: Map<string, string> = new Map();

  /** Is asked about each command that the table does not have by name, and may add it. */
  supplier?: (path: string) => Promise<void>;

  /** `path` ends in a slash. */
  directory(path: string, deadline: Deadline): Directory {
    return new Directory(this.commands, path, deadline);
  }

  /** Adds a sentence to the hint for unknown commands of which `path` is the longest part that exists. */
  explain(path: string, sentence: string): void {
    this.explanations.set(path, sentence);
  }

  /** By path, in the order in which they were added. */
  list(): [string, Support][] {
    return [...this.commands].map(([path, { support }]) => [path, support]);
  }

  /** As `find`, once the supplier has had its turn. */
  async resolve(path: string): Promise<Command> {
    if (!this.commands.has(path)) await this.supplier?.(path);
    return this.find(path);
  }

  find(path: string): Command {
    let command = path.endsWith('/') ? undefined : this.commands.get(path);
    for (let end = path.length - 1; command === undefined && end > 0; end--) {
      if (path[end] === '/') command = this.commands.get(path.slice(0, end + 1));
    }
    if (command === undefined) throw new InputError(`Unknown command "${path}".`, { hint: this.hintFor(path) });
    return command;
  }

  private hintFor(path: string): string {
    if (!path.startsWith('/')) return 'A command starts with "/", and a comment with "#".';
    const below = (directory: string): string[] =>
      [...this.commands.keys()]
        .filter((name) => name.startsWith(directory))
        .map((name) => name.slice(directory.length));
    const [, ...parts] = path.split('/');
    let known = '/';
    while (parts.length > 1 && below(`${known}${parts[0]}/`).length > 0) known += `${parts.shift()}/`;

    const names = below(known);
    const firstParts = new Set(names.map((name) => name.split('/')[0]));
    const nearestPart = closestName(parts[0], firstParts);
    const nearest =
      names.find((name) => name.endsWith(`/${parts.join('/')}`)) ??
      closestName(parts.join('/'), names) ??
      (nearestPart === undefined || nearestPart === parts[0] ? undefined : [nearestPart, ...parts.slice(1)].join('/'));
    const suggestion = nearest === undefined ? suggestName('', firstParts) : `Did you mean "${known}${nearest}"?`;
    const lead = nearest === undefined ? `${known} has no "${parts[0]}". ` : '';
    return `${lead}${suggestion} ${this.explanations.get(known) ?? ''}`.trim();
  }
}
