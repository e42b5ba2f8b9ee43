import { readFileSync } from 'node:fs';
import type { ImageGeometry } from '@postern/sdk';
import type { Portion } from './frames.js';
import { gaussianKernel } from './kernel.js';

/** The exports of wasm/convolution/blur.ts, which documents them. Arrays go by their addresses. */
interface BlurModule {
  readonly memory: WebAssembly.Memory;
  reserve(bytes: number): number;
  lineBytes(length: number): number;
  blurAxis(
    source: number,
    target: number,
    layers: number,
    length: number,
    width: number,
    weights: number,
    radius: number,
    mirrors: boolean,
    line: number,
  ): void;
  add(sum: number, term: number, voxels: number): void;
}

/** What Pennes' equation needs to know of a tissue. */
export interface Tissue {
  readonly diffusivityMm2PerS: number;
  /** The rate at which blood carries heat off. */
  readonly washoutPerS: number;
  /** Whether the grid's faces hold heat in. If not, the tissue goes on past them for ever. */
  readonly isInsulated: boolean;
}

/** Three arrays of 32-bit floats must fit in the 4 GB that WebAssembly can address, beside a line of the blur. */
export const MOST_VOXELS = 2 ** 28;
export const MOST_VOXELS_ON_AXIS = 2 ** 20;

let compiled: WebAssembly.Module | undefined;

export function sumOf(values: Float64Array): number {
  let sum = 0;
  for (let voxel = 0; voxel < values.length; voxel++) sum += values[voxel];
  return sum;
}

/** The share of the absorbed energy that blood has not carried off. */
export function remainingShare(portions: readonly Portion[], { washoutPerS }: Tissue): number {
  return portions.reduce((sum, { ageS, share }) => sum + share * Math.exp(-washoutPerS * ageS), 0);
}

/**
 * Replaces a map of absorbed energy with the heat that is left of it. By Pennes' equation, each portion is blurred by a
 * Gaussian of variance 2 K t and falls as exp(-washout t).
 */
export function diffuse(
  values: Float64Array,
  { resolution, spacingMm }: Pick<ImageGeometry, 'resolution' | 'spacingMm'>,
  tissue: Tissue,
  portions: readonly Portion[],
): void {
  compiled ??= new WebAssembly.Module(readFileSync(new URL('../dist/blur.wasm', import.meta.url)));
  const wasm = new WebAssembly.Instance(compiled).exports as unknown as BlurModule;
  const [count, longest] = [values.length, Math.max(...resolution)];
  // A single portion is blurred in place.
  const volumes = portions.length === 1 ? 1 : 3;
  const sizes = [4 * (longest + 1), wasm.lineBytes(longest), ...new Array<number>(volumes).fill(4 * count)];
  // Addresses beyond 2 GB come back negative.
  const addresses = sizes.map((bytes) => wasm.reserve(bytes) >>> 0);
  if (addresses.includes(0)) throw new Error(`There is no memory to diffuse ${count} voxels. Use larger ones.`);
  const [weights, line, source, blurred = source, sum = source] = addresses;
  const floatsAt = (address: number, length: number): Float32Array =>
    new Float32Array(wasm.memory.buffer, address, length);

  floatsAt(source, count).set(values);
  for (const portion of portions) {
    const sigmaMm = Math.sqrt(2 * tissue.diffusivityMm2PerS * portion.ageS);
    let width = 1;
    for (const [axis, length] of resolution.entries()) {
      const kernel = gaussianKernel(sigmaMm / spacingMm[axis], length, tissue.isInsulated);
      const factor = axis === 2 ? remainingShare([portion], tissue) : 1;
      floatsAt(weights, kernel.length).set(kernel.map((weight) => weight * factor));
      const [from, layers] = [axis === 0 ? source : blurred, count / length / width];
      wasm.blurAxis(from, blurred, layers, length, width, weights, kernel.length - 1, tissue.isInsulated, line);
      width *= length;
    }
    if (sum !== blurred) wasm.add(sum, blurred, count);
  }
  values.set(floatsAt(sum, count));
}
