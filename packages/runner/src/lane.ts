import { extensionOf } from '@postern/formats/internal';
import type { ActorEntry, Material, Run, SourceSettings } from '@postern/kernel';
import {
  hostActors,
  performSharedWork,
  Registry,
  type ActorOutlet,
  type ActorState,
  type HostedActor,
  type PluginSources,
  type RowBatch,
} from '@postern/kernel/internal';
import { Engine, EngineProbe, PrimaryFeed, type Plan, type SimulatedEvents } from '@postern/transport/internal';

/** All that a thread needs to simulate its share. */
export interface LaneSetup {
  readonly module: WebAssembly.Module;
  readonly plan: Plan;
  readonly entries: readonly ActorEntry[];
  readonly sources: readonly SourceSettings[];
  /** Those that actors and filters asked for by name. */
  readonly namedMaterials: ReadonlyMap<string, Material>;
  readonly plugins: PluginSources;
  readonly seed: number;
}

/** What some events leave besides tallies. */
export interface Chunk extends SimulatedEvents {
  /** By actor and record file. */
  readonly rows: readonly (readonly RowBatch[])[];
}

function refuseWriting(): never {
  throw new Error('Files can be written and scripts run in the save hook only.');
}

function refuseMaterial(name: string): never {
  throw new Error(`Every copy must ask for the same materials in create, and the first did not ask for "${name}".`);
}

/** The merged copy of each actor does the writing and the talking. */
const silentOutlet = ({ save = '' }: ActorEntry): ActorOutlet => ({
  extension: extensionOf(save),
  textFile: () => ({ write: refuseWriting }),
  binaryFile: () => ({ path: refuseWriting, write: refuseWriting }),
  imageFile: () => ({ write: refuseWriting }),
  histogramFile: () => ({ write: refuseWriting }),
  recordFile: () => undefined,
  script: () => ({ run: refuseWriting }),
  describe: () => undefined,
  warn: () => undefined,
});

/** An engine with its own copy of the actors. */
export class Lane {
  private runIndex = 0;

  private constructor(
    private readonly engine: Engine,
    private readonly actors: readonly HostedActor[],
    private readonly seed: number,
  ) {}

  static async open({ module, plan, entries, sources, namedMaterials, plugins, seed }: LaneSetup): Promise<Lane> {
    const material = (name: string): Material => namedMaterials.get(name) ?? refuseMaterial(name);
    const [probe, registry] = [new EngineProbe(), new Registry(plugins)];
    const { actors } = await hostActors(entries, plan.scene, material, registry, probe, silentOutlet, sources);
    const feed = await PrimaryFeed.open(plan.sources, plan.scene, registry);
    probe.connect(module, plan, seed, feed);
    return new Lane(new Engine(module, plan, actors, feed), actors, seed);
  }

  beginRun(run: Run): void {
    this.runIndex = run.index;
    this.engine.beginRun(this.seed, run);
  }

  perform(actor: number, part: number): void {
    performSharedWork(this.actors[actor], this.seed, this.runIndex, part);
  }

  /** Takes the histories that begin at these events, so the chunk's ends may lie later. */
  simulate(firstEvent: number, count: number): Chunk {
    const simulated = this.engine.simulate(firstEvent, count);
    return { ...simulated, rows: this.actors.map(({ rows }) => rows.map((buffer) => buffer.take())) };
  }

  /** Gives up what one actor has scored since it was last drained. */
  drain(actor: number): ActorState {
    const { tallies } = this.actors[actor];
    const state = tallies.state();
    tallies.clear();
    return state;
  }
}
