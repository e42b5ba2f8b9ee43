import { InputError } from '@postern/kernel';
import { gigabytes } from '@postern/kernel/internal';
import type { Plan } from '../plan/plan.js';
import type { EngineExports, Upload } from './exports.js';

/** A module addresses 4 GiB, and its stack of particles and list of volumes need some of that. */
const MOST_BYTES = 4e9;
/** AssemblyScript's allocator gives no block of 1 GiB, but puts each block right after the last. */
const PIECE_BYTES = 2 ** 29;

function checkFit(bytes: number): void {
  if (bytes <= MOST_BYTES) return;
  throw new InputError(
    `The images, meshes and tables need ${gigabytes(bytes)} in each thread, and can have ${gigabytes(MOST_BYTES)}.`,
    { hint: 'Crop or resample the images, or use coarser meshes or fewer materials.' },
  );
}

/** What an engine holds of a plan: the arrays in it, wherever they are. Refuses a plan that no engine has room for. */
export function checkedEngineBytes(plan: Plan): number {
  // The scene and the plugins' sources stay outside the engine.
  const parts = new Set<unknown>([{ ...plan, scene: undefined, sources: { table: plan.sources.table } }]);
  let bytes = 0;
  for (const part of parts) {
    if (ArrayBuffer.isView(part)) bytes += part.byteLength;
    else for (const value of Object.values(part as object)) if (typeof value === 'object' && value) parts.add(value);
  }
  checkFit(bytes);
  return bytes;
}

/** Copies arrays into the engine's memory for good. */
export function uploaderFor(wasm: Pick<EngineExports, 'reserve' | 'memory'>): Upload {
  // Addresses past 2 GB come back as negative integers.
  const reserve = (bytes: number): number => wasm.reserve(bytes) >>> 0;
  return ({ buffer, byteOffset, byteLength }) => {
    const address = reserve(0);
    // Past 4 GiB the allocator would start again from zero.
    checkFit(address + byteLength);
    for (let done = 0; done < byteLength; done += PIECE_BYTES) reserve(Math.min(PIECE_BYTES, byteLength - done));
    new Uint8Array(wasm.memory.buffer, address, byteLength).set(new Uint8Array(buffer, byteOffset, byteLength));
    return address;
  };
}
