import { randomInt } from 'node:crypto';
import { listingOpenedFiles } from '@postern/formats/internal';
import type { Material, Overlap, Run, Simulation } from '@postern/kernel';
import {
  amendedBy,
  callAt,
  hostActors,
  materialChangeBy,
  precedenceBy,
  Registry,
  validateSimulation,
  type HostedActor,
  type PluginSource,
} from '@postern/kernel/internal';
import {
  buildPlan,
  buildScene,
  checkStarts,
  compileEngine,
  EngineProbe,
  planSources,
  sourceSettingsOf,
} from '@postern/transport/internal';
import { slicesOf } from './acquisition.js';
import { DISK, type FileSink } from './file-sink.js';
import { findPlugins } from './find-plugins.js';
import { claimDumps } from './image-dumps.js';
import { hashFiles, type HashedFile } from './input-hashes.js';
import type { LaneSetup } from './lane.js';
import { OutputPaths } from './output-paths.js';
import { Outputs } from './outputs.js';
import { sourceRemarks } from './source-remarks.js';

export interface CheckSettings {
  /** Short names such as "dose", package names, paths or file URLs. By default, every installed plugin. */
  readonly plugins?: readonly string[];
  /** When false, a simulation that would run a script is refused. True by default. */
  readonly scripts?: boolean;
}

/** What a simulation will do. */
export interface SetupReport {
  readonly primaries: number;
  readonly runs: number;
  readonly seed: number;
  /** The parts of the physics model that the list selected. */
  readonly physics: string;
  /** What the sources say of themselves, such as how many particles or histories the run stands for. */
  readonly sourceNotes: readonly string[];
  /** What the actors say of their set-up, such as their grids. */
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  /** Volumes that overlap a sister or reach out of their mother. Each one's message is among the warnings too. */
  readonly overlaps: readonly Overlap[];
}

/** A simulation that has passed every check, with nothing yet written. */
export interface Prepared {
  /** As it was given. */
  readonly simulation: Simulation;
  readonly lane: LaneSetup;
  readonly runs: readonly Run[];
  /** The copies that receive the merged tallies. */
  readonly actors: readonly HostedActor[];
  readonly outputs: Outputs;
  /** As the simulation spells them. */
  readonly outputPaths: readonly string[];
  readonly usedPlugins: readonly PluginSource[];
  readonly report: SetupReport;
  readonly startDate: Date;
  /** Whether what an event emits depends on how many events its run has. */
  readonly dependsOnCount: boolean;
  /** The files that it reads. They are hashed when first asked for. */
  inputs(): readonly HashedFile[];
  writeGeneratedFiles(): void;
}

const LARGEST_DRAWN_SEED = 2 ** 48 - 1;

export function prepare(candidate: Simulation, settings: CheckSettings = {}, sink: FileSink = DISK): Promise<Prepared> {
  const opened = new Set<string>();
  return listingOpenedFiles(opened, () => setUp(candidate, settings, sink, opened));
}

async function setUp(
  candidate: Simulation,
  { plugins: choices, scripts = true }: CheckSettings,
  sink: FileSink,
  opened: ReadonlySet<string>,
): Promise<Prepared> {
  const startDate = new Date();
  const [module, plugins] = [compileEngine(), findPlugins(choices)];
  const registry = new Registry(plugins);
  const given = await validateSimulation(candidate, registry);
  const slices = slicesOf(given.acquisition);
  const simulation = await amendedBy(given, slices, registry);
  const { actors: entries = [], seed: givenSeed = 0 } = simulation;
  const precedence = await precedenceBy(entries, registry);
  const built = buildScene(simulation, await materialChangeBy(entries, registry), precedence, slices);
  const paths = new OutputPaths(simulation, built.generatedFiles.keys());
  const outputs = new Outputs(paths, sink, scripts);
  const writeDumps = claimDumps(built, paths, sink);
  const namedMaterials = new Map<string, Material>();
  const material = (name: string): Material => {
    const named = built.material(name);
    namedMaterials.set(name, named);
    return named;
  };
  const probe = new EngineProbe();
  const sources = sourceSettingsOf(simulation.sources);
  const outletFor = outputs.outletFor.bind(outputs);
  const hosted = await hostActors(entries, built.scene, material, registry, probe, outletFor, sources);
  for (const [index, { entry, inputs }] of hosted.actors.entries()) {
    paths.protectInputs(`actor "${entry.name}"`, inputs, `/actors/${index}`);
  }
  for (const warning of built.warnings()) outputs.warnings.add(warning);
  // Last of the checks, since a source may read large files through.
  const seed = givenSeed === 'auto' ? randomInt(LARGEST_DRAWN_SEED) : givenSeed;
  const planned = await planSources(simulation, { scene: built.scene, slices, seed, hosted, registry });
  const { runs, findings } = planned;
  for (const { name, inputs, pointer } of findings) paths.protectInputs(`source "${name}"`, inputs, pointer);
  for (const warning of [...sourceRemarks(findings, 'warnings'), ...planned.warnings]) outputs.warnings.add(warning);
  paths.checkParts();
  const hasPluginSources = planned.plan.plugins.length > 0;
  if (hasPluginSources && outputs.records.size > 0) {
    outputs.warnings.add(
      'A file of records counts the events of this simulation as its histories, not those that its sources stand for. Keep that number.',
    );
  }
  const plan = buildPlan(simulation, built, hosted, planned.plan);
  for (const warning of await checkStarts(await module, plan, simulation.sources, { runs, seed, registry }))
    outputs.warnings.add(warning);
  for (const [index, { entry, hooks }] of hosted.actors.entries()) {
    callAt(entry, `/actors/${index}`, 'review', () => hooks.review?.(plan.sources.highestEnergiesMeV));
  }
  probe.connect(await module, plan, seed);
  let inputs: HashedFile[] | undefined;
  return {
    simulation: given,
    lane: { module: await module, plan, entries, sources, namedMaterials, plugins, seed },
    runs,
    actors: hosted.actors,
    outputs,
    outputPaths: paths.outputs,
    usedPlugins: registry.used(),
    startDate,
    dependsOnCount: hasPluginSources || !planned.plan.timing.isEven,
    inputs: () => (inputs ??= hashFiles(paths.inputsAmong(opened))),
    writeGeneratedFiles() {
      built.generatedFiles.forEach((text, path) => outputs.writeText(path, text));
      for (const path of writeDumps()) outputs.files.add(path);
    },
    report: {
      primaries: runs.reduce((sum, run) => sum + run.primaries, 0),
      runs: runs.length,
      seed,
      physics: plan.physicsDescription,
      sourceNotes: [...planned.notes, ...sourceRemarks(findings, 'notes')],
      notes: [...outputs.descriptions],
      warnings: [...outputs.warnings],
      overlaps: built.overlaps,
    },
  };
}
