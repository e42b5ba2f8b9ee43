import type { Actor, ActorSettings, Detail } from '../contract/actor.js';
import type {
  BinaryFile,
  FileName,
  HistogramFile,
  ImageFile,
  RecordLayout,
  Script,
  TextFile,
} from '../contract/files.js';
import type { Probe } from '../contract/probe.js';
import type { Material, Scene, SceneVolume } from '../contract/scene.js';
import type { SourceSettings } from '../contract/source.js';
import { InputError, isInputError } from '../errors.js';
import { optionValues } from '../options/option-values.js';
import { CurrentFrame } from '../placement/current-frame.js';
import type { Registry } from '../registry.js';
import type { ActorEntry } from '../simulation/simulation.js';
import { Demand } from '../steps/record.layout.js';
import { suggestName } from '../suggest.js';
import { WatchedAncestors } from './ancestors.js';
import { FilterChain, type ChainedFilter } from './filter-chain.js';
import { RowBuffer } from './row-buffer.js';
import { TallySet } from './tally-set.js';
import { Hook, whereabouts } from './whereabouts.js';

/** Where an actor's files and remarks go. The kernel itself touches neither disk nor terminal. */
export interface ActorOutlet {
  /** Of the `save` path. */
  readonly extension: string;
  textFile(name?: FileName): TextFile;
  binaryFile(name?: FileName): BinaryFile;
  imageFile(name: FileName | undefined, unit: string | undefined, volume: SceneVolume): ImageFile;
  histogramFile(name?: FileName, mode?: 'update'): HistogramFile;
  /** Declares the file. Its records come as `RowBatch`es. */
  recordFile(layout: RecordLayout, name?: FileName): void;
  script(path?: string): Script;
  describe(text: string): void;
  warn(text: string): void;
}

/** What the engine must do for one actor. */
export interface ActorDemand {
  readonly volume: number;
  /** `Demand` bits. */
  readonly bits: number;
  /** Those that hold in every volume. */
  readonly worldBits?: number;
  readonly details: readonly Detail[];
  readonly energyBoundsMeV: readonly number[];
}

/** One copy of an actor, with all that the kernel keeps for it. */
export interface HostedActor {
  /** Its place in the simulation. */
  readonly index: number;
  readonly entry: ActorEntry & Named;
  readonly hooks: Actor;
  readonly tallies: TallySet;
  readonly filters: FilterChain | undefined;
  readonly demand: ActorDemand;
  readonly currentFrame: CurrentFrame;
  /** One for each of its record files. */
  readonly rows: readonly RowBuffer[];
  /** The files that it reads. */
  readonly inputs: readonly { readonly path: string; readonly kind?: 'image' }[];
}

export interface HostedActors {
  readonly actors: readonly HostedActor[];
  /** PDG codes, by their bit in a record's ancestry. */
  readonly watchedAncestors: readonly number[];
}

/** 1 for the volume and for each of its descendants, by index. */
export function subtreeOf(scene: Scene, root: number): Uint8Array {
  const inside = new Uint8Array(scene.volumes.length);
  for (const { index, mother } of scene.volumes) inside[index] = index === root ? 1 : mother ? inside[mother.index] : 0;
  return inside;
}

export function volumeNamed(volumes: readonly SceneVolume[], name: string, pointer?: string): SceneVolume {
  const volume = volumes.find((candidate) => candidate.name === name);
  if (volume !== undefined) return volume;
  const hint = suggestName(
    name,
    volumes.map((candidate) => candidate.name),
  );
  throw new InputError(`There is no volume "${name}".`, { pointer, hint });
}

type Named = Pick<ActorEntry, 'type' | 'name'> & { readonly plugin?: string };

/** Names the actor or source and the hook in a plugin's failure. */
export function hookFailure({ type, name, plugin }: Named, hook: string, error: unknown): Error {
  const cause = error instanceof Error ? error.message : String(error);
  const origin = plugin === undefined ? '' : `\n  It is from the plugin ${plugin}.`;
  return new Error(`${type} "${name}" failed in ${hook}: ${cause}${origin}`, { cause: error });
}

function demandBits(
  { needs = 'deposits', steps, beginTrack, endTrack, steer = {} }: Actor,
  filters?: FilterChain,
): number {
  const when = (wanted: unknown, bit: Demand): number => (wanted ? bit : 0);
  // A photon's step across voxels has one material only as to the collision that ends it.
  const seesFlights = (steps !== undefined && needs === 'steps') || steer.afterStep !== undefined;
  return (
    when(steps, needs === 'deposits' ? Demand.Deposits : Demand.AllSteps) |
    when(needs === 'voxel-steps' || (seesFlights && filters?.readsMaterial), Demand.VoxelSteps) |
    when(beginTrack ?? endTrack, Demand.Tracks) |
    when(steer.trackStart, Demand.SteerTrackStart) |
    when(steer.volumeEntry, Demand.SteerEntry) |
    when(steer.interaction, Demand.SteerInteraction) |
    when(steer.afterStep, Demand.SteerStep)
  );
}

function demandOf(hooks: Actor, volume: number, details: Detail[], filters?: FilterChain): ActorDemand {
  const { birth, step, seesAllSteps = false } = hooks.witness ?? {};
  const stepBit = step === undefined ? 0 : Demand.AllSteps;
  const worldBits = (birth === undefined ? 0 : Demand.Tracks) | (seesAllSteps ? stepBit : 0);
  return {
    volume,
    bits: demandBits(hooks, filters) | stepBit,
    worldBits,
    details,
    energyBoundsMeV: filters?.energyBoundsMeV ?? [],
  };
}

/** A plugin points into its own entry; the user needs a pointer into the simulation. */
export function callAt<Result>(entry: Named, pointer: string, hook: string, call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    if (!isInputError(error)) throw hookFailure(entry, hook, error);
    error.pointer = pointer + (error.pointer ?? '');
    throw error;
  }
}

/** Makes one copy of every actor of a validated simulation. */
export async function hostActors(
  entries: readonly ActorEntry[],
  scene: Scene,
  material: (name: string) => Material,
  registry: Registry,
  probe: Probe,
  outletFor: (entry: ActorEntry) => ActorOutlet,
  sources: readonly SourceSettings[],
): Promise<HostedActors> {
  const ancestors = new WatchedAncestors();
  const common = { scene, material, ancestorTest: ancestors.test.bind(ancestors) };
  const settings: ActorSettings[] = [];
  for (const { type, name, attachTo, options } of entries) {
    settings.push({ type, name, attachTo, options: optionValues((await registry.actor(type)).options, options) });
  }
  const actors: HostedActor[] = [];
  for (const [index, given] of entries.entries()) {
    const entry = { ...given, plugin: registry.holderOf(await registry.actor(given.type))?.name };
    whereabouts.set([index + 1, Hook.Create]);
    const pointer = `/actors/${index}`;
    if (entries.findIndex(({ name }) => name === entry.name) < index) {
      throw new InputError(`Two actors are named "${entry.name}".`, { pointer, hint: 'Rename one.' });
    }
    const tallies = new TallySet();
    const chained: ChainedFilter[] = [];
    for (const [position, { type, invert = false, options }] of (entry.filters ?? []).entries()) {
      const filterType = await registry.filter(type);
      const setup = { ...common, options: optionValues(filterType.options, options) };
      chained.push({
        type,
        invert,
        filter: callAt(entry, `${pointer}/filters/${position}`, 'create', () => filterType.create(setup)),
      });
    }
    const filters = chained.length === 0 ? undefined : new FilterChain(chained, entry.filterLogic);
    if (filters !== undefined) tallies.add('(filters)', filters.counts);

    const type = await registry.actor(entry.type);
    const volume = volumeNamed(scene.volumes, entry.attachTo ?? 'world', `${pointer}/attachTo`);
    const outlet = outletFor(entry);
    const currentFrame = new CurrentFrame(volume);
    const details: Detail[] = [];
    const rows: RowBuffer[] = [];
    const inputs: HostedActor['inputs'][number][] = [];
    const hooks = callAt(entry, pointer, 'create', () =>
      type.create({
        ...common,
        name: entry.name,
        options: settings[index].options,
        actors: settings,
        sources,
        volume,
        isAttached: entry.attachTo !== undefined,
        currentFrame: currentFrame.get,
        hasFilters: filters !== undefined,
        hasOutput: entry.save !== undefined,
        savesOnTheWay: (entry.saveEveryNEvents ?? 0) > 0 || (entry.saveEveryNSeconds ?? 0) > 0,
        outputExtension: outlet.extension,
        histories: tallies.histories,
        addTally: (name, tally) => tallies.add(name, tally),
        probe,
        inputFile: (path, kind) => void inputs.push({ path, kind }),
        textFile: (name) => outlet.textFile(name),
        binaryFile: (name) => outlet.binaryFile(name),
        imageFile: (name, unit) => outlet.imageFile(name, unit, volume),
        histogramFile: (name, mode) => outlet.histogramFile(name, mode),
        recordFile(layout, name) {
          outlet.recordFile(layout, name);
          return rows[rows.push(new RowBuffer(layout, tallies.histories)) - 1];
        },
        script: (path) => outlet.script(path),
        requestDetail: (detail) => void details.push(detail),
        describe: (text) => outlet.describe(text),
        warn: (text) => outlet.warn(text),
      }),
    );
    const seen = hooks.seesWorld === true ? scene.volumes[0] : volume;
    if (seen !== volume && details.length > 0)
      throw hookFailure(entry, 'create', 'It sees the world, but asks for detail.');
    const demand = demandOf(hooks, seen.index, details, filters);
    actors.push({ index, entry, hooks, tallies, filters, demand, currentFrame, inputs, rows });
  }
  whereabouts[0] = 0;
  return { actors, watchedAncestors: ancestors.particles };
}
