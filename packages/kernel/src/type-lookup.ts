import type { Options } from './options/option.js';

/**
 * Lets an actor type stand for a part of GATE whose commands lie outside /gate/actor. Its options spell those commands
 * in full, from the first slash, and the first of them that a macro uses adds the actor.
 */
export interface OwnCommands {
  /** The commands, and directories that end in a slash, that the type answers for. Its manifest lists them too. */
  readonly paths: readonly string[];
  /** Of the actor that is added. */
  readonly name: string;
  readonly attachTo?: string;
  /** Commands that add no actor and read no value, each with the options that it sets: none if it has no effect. */
  readonly fixed?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  /** Commands and directories that are unsupported. */
  readonly refused?: readonly { readonly paths: readonly string[]; readonly feature: string; readonly hint: string }[];
}

/** What a front end needs to know of an actor, filter or source type to read its settings. */
export interface TypeDescription {
  readonly type: string;
  readonly help: string;
  readonly options: Options;
  /** For an actor type only. */
  readonly commands?: OwnCommands;
}

/** Finds types by name, loading their plugins on demand. Rejects with an `InputError` that says what to install. */
export interface TypeLookup {
  actor(type: string): Promise<TypeDescription>;
  filter(type: string): Promise<TypeDescription>;
  /** The actor type that answers for a macro command outside /gate/actor, if any does. */
  commandOwner?(command: string): Promise<TypeDescription | undefined>;
  /** `builtIn` are the names that the caller knows itself, to be suggested for a misspelt one. */
  source(type: string, builtIn?: readonly string[]): Promise<TypeDescription>;
}
