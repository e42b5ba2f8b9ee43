import { InputError, type ActorEntry, type OwnCommands, type TypeDescription, type TypeLookup } from '@postern/kernel';
import { suggestName } from '@postern/kernel/internal';
import { unsupported } from '../command-table.js';
import type { Reading } from '../reading.js';

/** Adds an actor, and with it the commands of its options. */
type AddActor = (description: TypeDescription, name: string) => ActorEntry;

function refuseListed({ refused = [] }: OwnCommands, command: string): void {
  const covers = (path: string): boolean => (path.endsWith('/') ? command.startsWith(path) : command === path);
  const refusal = refused.find(({ paths }) => paths.some(covers));
  if (refusal !== undefined) throw unsupported(`${refusal.feature} (${command})`, refusal.hint);
}

/** Has the commands that actor types own outside /gate/actor appear when the macro first uses one. */
export function supplyOwnCommands(
  { commands }: Reading,
  types: TypeLookup,
  actors: readonly ActorEntry[],
  addActor: AddActor,
): void {
  /** By type, what fixed commands have set before there was an actor. */
  const waiting = new Map<string, Record<string, unknown>>();

  commands.supplier = async (path) => {
    const description = await types.commandOwner?.(path);
    if (description?.commands === undefined) return;
    const { type, options, commands: own } = description;
    const { name, attachTo, fixed = {} } = own;
    refuseListed(own, path);
    const early = waiting.get(type) ?? {};
    waiting.set(type, early);
    if (Object.hasOwn(fixed, path)) {
      commands.directory('', 'start').add(path, (args) => {
        args.skipRest();
        Object.assign(actors.findLast((actor) => actor.type === type)?.options ?? early, fixed[path]);
      });
      return;
    }
    const spellings = Object.values(options).flatMap(({ macro }) => macro);
    if (!spellings.includes(path)) {
      const known = [...spellings, ...Object.keys(fixed)];
      throw new InputError(`Unknown command "${path}".`, { hint: suggestName(path, known) });
    }
    const actor = addActor(description, name);
    actor.attachTo = attachTo;
    Object.assign(actor.options ?? {}, early);
  };
}
