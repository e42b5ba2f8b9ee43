import { PLUGIN_API_VERSION, type ActorType, type FilterType, type Plugin } from './contract/actor.js';
import type { SourceType } from './contract/source.js';
import { InputError } from './errors.js';
import { closestName, suggestName } from './suggest.js';
import type { TypeDescription, TypeLookup } from './type-lookup.js';

/** The names of the types in a plugin, as the "postern" field of its package.json lists them. */
export interface Provided {
  readonly actors?: readonly string[];
  readonly filters?: readonly string[];
  readonly sources?: readonly string[];
  /** By actor type, the `paths` of its own commands. */
  readonly commands?: Readonly<Record<string, readonly string[]>>;
}

/** A plugin that can be loaded. Plain data, so that every thread can load the same. */
export interface PluginSource {
  readonly name: string;
  readonly url: string;
  /** When known, the module is loaded only if one of these is asked for. */
  readonly provides?: Provided;
}

export interface PluginSources {
  readonly available: readonly PluginSource[];
  /** Says how to get a type that no available plugin has, by package name. */
  readonly missing?: readonly { readonly provides: Provided; readonly hint: string }[];
}

type Group = Exclude<keyof Provided, 'commands'>;

function ownerIn({ commands = {} }: Provided, command: string): string | undefined {
  const covers = (path: string): boolean => (path.endsWith('/') ? command.startsWith(path) : command === path);
  return Object.keys(commands).find((type) => commands[type].some(covers));
}

async function importPlugin({ name, url }: PluginSource): Promise<Plugin> {
  let plugin: Plugin | undefined;
  try {
    plugin = ((await import(url)) as { default?: Plugin }).default;
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new InputError(`The plugin ${name} does not load: ${cause}`, { hint: 'Build or reinstall it.' });
  }
  if (typeof plugin?.apiVersion !== 'number') {
    throw new InputError(`${name} is not a plugin.`, { hint: 'Its default export must come from definePlugin().' });
  }
  if (plugin.apiVersion !== PLUGIN_API_VERSION) {
    throw new InputError(
      `${name} is built for plugin API ${plugin.apiVersion}; this Postern has ${PLUGIN_API_VERSION}.`,
      {
        hint: `Update ${plugin.apiVersion > PLUGIN_API_VERSION ? 'Postern' : name}.`,
      },
    );
  }
  return plugin;
}

/** Finds actor, filter and source types by name, and loads no plugin that is known not to have the one asked for. */
export class Registry implements TypeLookup {
  private readonly loaded = new Map<string, Promise<Plugin>>();
  private readonly holders = new Map<TypeDescription, PluginSource>();

  constructor(readonly sources: PluginSources) {}

  actor(type: string): Promise<ActorType> {
    return this.find('actors', type) as Promise<ActorType>;
  }

  filter(type: string): Promise<FilterType> {
    return this.find('filters', type) as Promise<FilterType>;
  }

  source(type: string, builtIn?: readonly string[]): Promise<SourceType> {
    return this.find('sources', type, builtIn) as Promise<SourceType>;
  }

  /** Of a type that it has found. */
  holderOf(type: TypeDescription): PluginSource | undefined {
    return this.holders.get(type);
  }

  /** The plugins of all types that it has found. */
  used(): PluginSource[] {
    return [...new Set(this.holders.values())];
  }

  async commandOwner(command: string): Promise<ActorType | undefined> {
    const { available, missing = [] } = this.sources;
    const manifests = await Promise.all(available.map((source) => source.provides ?? this.commandsOf(source)));
    const type = [...manifests, ...missing.map(({ provides }) => provides)]
      .map((provides) => ownerIn(provides, command))
      .find((owner) => owner !== undefined);
    return type === undefined ? undefined : this.actor(type);
  }

  load(source: PluginSource): Promise<Plugin> {
    const plugin = this.loaded.get(source.url) ?? importPlugin(source);
    this.loaded.set(source.url, plugin);
    return plugin;
  }

  /** For a plugin without a manifest. */
  private async commandsOf(source: PluginSource): Promise<Provided> {
    const { actors = [] } = await this.load(source);
    return { commands: Object.fromEntries(actors.map(({ type, commands }) => [type, commands?.paths ?? []])) };
  }

  private async namesIn(source: PluginSource, group: Group): Promise<readonly string[]> {
    if (source.provides !== undefined) return source.provides[group] ?? [];
    return ((await this.load(source))[group] ?? []).map(({ type }) => type);
  }

  private async find(group: Group, type: string, builtIn: readonly string[] = []): Promise<TypeDescription> {
    const noun = group.slice(0, -1);
    const { available, missing = [] } = this.sources;
    const names = await Promise.all(available.map((source) => this.namesIn(source, group)));
    const [holder, rival] = available.filter((_, index) => names[index].includes(type));
    if (rival !== undefined) {
      throw new InputError(`Both ${holder.name} and ${rival.name} have the ${noun} ${type}.`, {
        hint: 'Choose one with --plugins.',
      });
    }
    if (holder !== undefined) {
      const found = (await this.load(holder))[group]?.find((candidate) => candidate.type === type);
      if (found !== undefined) {
        this.holders.set(found, holder);
        return found;
      }
      throw new InputError(`${holder.name} lists the ${noun} ${type} in its package.json, but does not have it.`);
    }
    const absent = missing.find(({ provides }) => provides[group]?.includes(type));
    if (absent !== undefined) throw new InputError(`The plugin for ${type} is not available.`, { hint: absent.hint });
    const known = [...builtIn, ...names.flat(), ...missing.flatMap(({ provides }) => provides[group] ?? [])];
    const otherwise = closestName(type, known) === undefined ? ' Or install a plugin that has it.' : '';
    throw new InputError(`Unknown ${noun} type "${type}".`, { hint: suggestName(type, known) + otherwise });
  }
}
