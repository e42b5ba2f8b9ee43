import { readFile } from 'node:fs/promises';
import type { Plan } from '../plan/plan.js';
import { uploaderFor } from './engine-memory.js';
import type { EngineExports } from './exports.js';
import { loadGeometry } from './load-geometry.js';

/** The functions of wasm/transport/stepping/host.ts. */
export type EngineHost = Readonly<{ deliver(rows: number): void; steer(demand: number, row: number): void }>;

export interface LoadedEngine {
  /** Its memory has its final size, so views of it stay valid. */
  readonly wasm: EngineExports;
  readonly sourcesAddress: number;
  /** Moves the engine's volumes to where the plan's scene now has them. */
  followScene(): void;
}

/** Threads that are sent the same module share its machine code. */
export async function compileEngine(): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await readFile(new URL('../engine.wasm', import.meta.url)));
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
  wasm.installLimitedParticles(plan.limitClasses.stepLimited, plan.limitClasses.specialCut);
  const sourcesAddress = upload(plan.sourceTable);
  wasm.installSources(sourcesAddress);
  const watched = Int32Array.from(plan.watchedAncestors.flatMap((particle, bit) => [particle, 1 << bit]));
  wasm.installWatchedAncestors(upload(watched), plan.watchedAncestors.length);
  const followScene = loadGeometry(wasm, upload, plan);
  return { wasm, sourcesAddress, followScene };
}
