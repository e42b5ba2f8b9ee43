import { readFile } from 'node:fs/promises';
import type { Plan } from '../plan/plan.js';
import { sourceFollower } from '../sources/mounts.js';
import { uploaderFor } from './engine-memory.js';
import type { EngineExports, Upload } from './exports.js';
import { loadGeometry } from './load-geometry.js';

/** The functions of wasm/transport/stepping/host.ts. */
export type EngineHost = Readonly<{ deliver(rows: number): void; steer(demand: number, row: number): void }>;

/** For an engine that runs no histories. */
export const NO_HOST: EngineHost = { deliver: () => undefined, steer: () => undefined };

export interface LoadedEngine {
  /** Its memory has its final size, so views of it stay valid. */
  readonly wasm: EngineExports;
  readonly sourcesAddress: number;
  /** Moves the engine's volumes and sources to where the plan's scene now has them. */
  followScene(): void;
}

/** Threads that are sent the same module share its machine code. */
export async function compileEngine(): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await readFile(new URL('../engine.wasm', import.meta.url)));
}

function loadSources(wasm: EngineExports, upload: Upload, { sources, scene }: Plan): LoadedEngine {
  const address = upload(sources.table);
  wasm.installSources(address);
  const followScene = sourceFollower(sources.table, sources.mounts, scene, { memory: wasm.memory, address });
  return { wasm, sourcesAddress: address, followScene };
}

/** Starts an instance that can do no more than draw the primaries of sources that are not confined. */
export function loadSourcesAlone(module: WebAssembly.Module, plan: Plan): LoadedEngine {
  const wasm = new WebAssembly.Instance(module, { host: NO_HOST }).exports as unknown as EngineExports;
  return loadSources(wasm, uploaderFor(wasm), plan);
}

/** Starts an instance of the engine and copies a plan into it. */
export function loadEngine(module: WebAssembly.Module, plan: Plan, host: EngineHost): LoadedEngine {
  const wasm = new WebAssembly.Instance(module, { host }).exports as unknown as EngineExports;
  const upload = uploaderFor(wasm);
  wasm.installPhotonTables(upload(plan.photonTables));
  wasm.installElectronTables(upload(plan.electronTables));
  const densities = Float64Array.from(plan.materialOfMedium, (at) => plan.scene.materials[at].densityGramPerCm3);
  wasm.installMedia(upload(plan.materialOfMedium), upload(densities));
  if (plan.hadrons !== undefined) {
    wasm.installMassTable(upload(plan.hadrons.masses));
    wasm.installHadronTables(upload(plan.hadrons.stoppingTables));
    if (plan.hadrons.nuclearTables !== undefined) wasm.installNuclearReactions(upload(plan.hadrons.nuclearTables));
  }
  if (plan.splitting !== undefined) wasm.installSplitting(upload(plan.splitting));
  if (plan.sources.optics !== undefined) wasm.installOpticalTables(upload(plan.sources.optics.tables));
  wasm.installLimitedParticles(plan.limitClasses.stepLimited, plan.limitClasses.specialCut);
  const sources = loadSources(wasm, upload, plan);
  const watched = Int32Array.from(plan.watchedAncestors.flatMap((particle, bit) => [particle, 1 << bit]));
  wasm.installWatchedAncestors(upload(watched), plan.watchedAncestors.length);
  const followVolumes = loadGeometry(wasm, upload, plan);
  const followScene = (): void => {
    followVolumes();
    sources.followScene();
  };
  return { ...sources, followScene };
}
