import { readFileSync } from 'node:fs';

/** The exports of wasm/ray-casting/projector, which documents them. Arrays go by their addresses. */
export interface Projector {
  readonly memory: WebAssembly.Memory;
  reserve(bytes: number): number;
  arraysAddress(): number;
  targetsAddress(): number;
  trialsAddress(): number;
  installLabels(firstInside: number): void;
  installAxis(axis: number, count: number, spacingMm: number, strideBytes: number): void;
  installSegments(index: number, bounds: number, rows: number, labelCount: number, flags: number): void;
  installCompositions(pairs: number, labelCount: number, sums: number, count: number, list: number): void;
  startAt(count: number, xMm: number, yMm: number, zMm: number): void;
  aimAtLattice(count: number, firstColumn: number, columns: number, areaTimesHeightMm3: number): void;
  beginCollision(energyMeV: number, directionX: number, directionY: number, directionZ: number): void;
  emitEvenly(count: number, density: number): void;
  emitRayleigh(count: number, squaredFormFactor: number, scale: number): void;
  emitCompton(count: number, scatteringFunction: number, scale: number, outermostBindingMeV: number): void;
  transmit(count: number, stopsAtExit: boolean): void;
  transmitSpectrum(count: number, seesImage: boolean, lines: number, lineCount: number, signals: number): void;
}

/** What the module calls back for. */
export interface ProjectorHost {
  fillRow(segment: number): void;
  drawTrial(index: number): void;
}

let compiled: WebAssembly.Module | undefined;

export function instantiateProjector({ fillRow, drawTrial }: ProjectorHost): Projector {
  compiled ??= new WebAssembly.Module(readFileSync(new URL('../../dist/projector.wasm', import.meta.url)));
  const imports = { transmission: { fillRow }, emission: { drawTrial } };
  return new WebAssembly.Instance(compiled, imports).exports as unknown as Projector;
}

/** Zeroed memory. It may move the module's buffer, which ends all views of it. */
export function reserve(wasm: Projector, bytes: number): number {
  const address = wasm.reserve(bytes) >>> 0;
  if (address !== 0) return address;
  throw new Error(`The ray caster has no memory for another ${Math.ceil(bytes / 1e6)} MB. Use a coarser image.`);
}

export function upload(wasm: Projector, values: Float32Array | Int32Array): number {
  const address = reserve(wasm, values.byteLength);
  const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
  new Uint8Array(wasm.memory.buffer).set(bytes, address);
  return address;
}
