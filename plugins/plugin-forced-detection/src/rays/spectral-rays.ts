import type { Vector3 } from '@postern/sdk';
import { along, difference, dot, scaled, toLocal, type Frame } from '../vector.js';
import { Batch, RayArray } from './batch.layout.js';
import type { Caster } from './caster.js';
import { reserve, upload } from './module.js';

/** A line of a spectrum that adds `amount` times its transmission to one of the sums. */
export interface Term {
  readonly energyMeV: number;
  readonly amount: number;
  readonly sum: number;
}

const AIMED = [
  RayArray.StartXMm,
  RayArray.StartYMm,
  RayArray.StartZMm,
  RayArray.DirectionX,
  RayArray.DirectionY,
  RayArray.DirectionZ,
  RayArray.LengthMm,
  RayArray.SkippedMm,
  RayArray.Weight,
];

/** Sums over a spectrum, for each ray of the batch that was last aimed. */
export class SpectralSums {
  private readonly lines: number;
  private readonly address: number;

  constructor(
    private readonly caster: Caster,
    private readonly terms: readonly Term[],
    private readonly sumCount: number,
  ) {
    const { attenuation, wasm } = caster;
    const stride = 2 + attenuation.compositionCount;
    const table = new Float32Array(terms.length * stride);
    terms.forEach(({ energyMeV, amount, sum }, line) => {
      new Int32Array(table.buffer)[line * stride] = sum;
      table[line * stride + 1] = amount;
      for (let at = 2; at < stride; at++) table[line * stride + at] = attenuation.ofComposition(at - 2, energyMeV);
    });
    this.lines = upload(wasm, table);
    this.address = reserve(wasm, 4 * Batch.Rays * sumCount);
  }

  /** A view, by sum and then by ray, `Batch.Rays` apart. Without `seesImage`, all is the world's material. */
  cast(count: number, seesImage: boolean): Float32Array {
    const { wasm } = this.caster;
    const sums = new Float32Array(wasm.memory.buffer, this.address, Batch.Rays * this.sumCount).fill(0);
    wasm.transmitSpectrum(count, seesImage, this.lines, this.terms.length, this.address);
    return sums;
  }
}

/** Aims a batch of rays, each between two points of the world. */
export function aimBetween(
  caster: Caster,
  imageFrame: Frame,
  count: number,
  endsOf: (ray: number) => readonly [Vector3, Vector3],
): void {
  const { boundsMm } = caster.phantom.volume;
  const reachMm = Math.hypot(...boundsMm) / 2;
  const [x, y, z, alongX, alongY, alongZ, lengthsMm, skippedMm, weights] = AIMED.map((array) => caster.array(array));
  weights.fill(1, 0, count).fill(0, count);
  for (let ray = 0; ray < count; ray++) {
    const [fromMm, toMm] = endsOf(ray);
    const startMm = toLocal(imageFrame, fromMm);
    const wayMm = difference(toLocal(imageFrame, toMm), startMm);
    const lengthMm = Math.sqrt(dot(wayMm, wayMm));
    const direction = scaled(wayMm, 1 / lengthMm);
    // 32 bits are too few to find a small voxel from far away.
    const skipMm = Math.min(lengthMm, Math.max(0, -dot(startMm, direction) - reachMm));
    const nearMm = along(along(startMm, direction, skipMm), boundsMm, 0.5);
    x[ray] = nearMm[0];
    y[ray] = nearMm[1];
    z[ray] = nearMm[2];
    alongX[ray] = direction[0];
    alongY[ray] = direction[1];
    alongZ[ray] = direction[2];
    lengthsMm[ray] = lengthMm - skipMm;
    skippedMm[ray] = skipMm;
  }
}
