import type { Phantom } from '../scene/phantom.js';
import { Attenuation } from './attenuation.js';
import { Batch, EnergyIndex, RayArray } from './batch.layout.js';
import { instantiateProjector, reserve, upload, type Projector, type ProjectorHost } from './module.js';

const LABEL_BYTES = 2;
const PAIR_BYTES = 8;
const PACKET_BYTES = 16;

/** An instance of the ray caster, loaded with an image and its materials. */
export class Caster {
  readonly wasm: Projector;
  readonly attenuation: Attenuation;
  /** Set by whoever emits Compton photons. */
  drawTrial: ProjectorHost['drawTrial'] = () => undefined;
  private readonly rows: number;

  constructor(readonly phantom: Phantom) {
    this.wasm = instantiateProjector({
      fillRow: (segment) => this.fillRow(segment),
      drawTrial: (index) => this.drawTrial(index),
    });
    this.attenuation = new Attenuation(phantom.materials);
    this.installLabels();
    this.rows = this.installSegments();
    this.installCompositions();
  }

  /** A view, which the next `reserve` ends. */
  array(array: RayArray): Float32Array {
    return new Float32Array(this.wasm.memory.buffer, this.wasm.arraysAddress() + 4 * Batch.Rays * array, Batch.Rays);
  }

  private installLabels(): void {
    const { wasm } = this;
    const { resolution, spacingMm, labels, materials } = this.phantom;
    const [countX, countY, countZ] = resolution;
    const strides = [1, countX + 2, (countX + 2) * (countY + 2)];
    const cells = strides[2] * (countZ + 2);
    const address = reserve(wasm, LABEL_BYTES * cells);
    const padded = new Uint16Array(wasm.memory.buffer, address, cells).fill(materials.length - 1);
    const first = strides[0] + strides[1] + strides[2];
    for (let z = 0, from = 0; z < countZ; z++) {
      for (let y = 0; y < countY; y++, from += countX) {
        padded.set(labels.subarray(from, from + countX), first + y * strides[1] + z * strides[2]);
      }
    }
    wasm.installLabels(address + LABEL_BYTES * first);
    strides.forEach((stride, axis) => wasm.installAxis(axis, resolution[axis], spacingMm[axis], LABEL_BYTES * stride));
  }

  private installSegments(): number {
    const { wasm, attenuation } = this;
    const { boundsMeV, materials } = attenuation;
    const segments = boundsMeV.length - 1;
    const leadingBits = Int32Array.from({ length: 2 ** (31 - EnergyIndex.DroppedBits) }, (_, leading) => {
      return leading << EnergyIndex.DroppedBits;
    });
    const index = Int32Array.from(new Float32Array(leadingBits.buffer), (lowMeV) => attenuation.segmentOf(lowMeV));
    const bounds = Float32Array.from(boundsMeV).fill(Infinity, segments);
    const rows = reserve(wasm, PAIR_BYTES * materials.length * segments);
    wasm.installSegments(upload(wasm, index), upload(wasm, bounds), rows, materials.length, reserve(wasm, segments));
    return rows;
  }

  private fillRow(segment: number): void {
    const { attenuation } = this;
    const { materials, compositionOf } = attenuation;
    const address = this.rows + PAIR_BYTES * materials.length * segment;
    const row = new Float32Array(this.wasm.memory.buffer, address, 2 * materials.length);
    materials.forEach(({ densityGramPerCm3 }, label) => {
      const atStart = densityGramPerCm3 * attenuation.inSegment(compositionOf[label], segment, 0);
      row[2 * label] = atStart;
      row[2 * label + 1] = densityGramPerCm3 * attenuation.inSegment(compositionOf[label], segment, 1) - atStart;
    });
  }

  private installCompositions(): void {
    const { wasm } = this;
    const { materials, compositionOf, compositionCount } = this.attenuation;
    const sums = reserve(wasm, PACKET_BYTES * compositionCount);
    const pairs = new Int32Array(2 * materials.length);
    const densities = new Float32Array(pairs.buffer);
    materials.forEach(({ densityGramPerCm3 }, label) => {
      densities[2 * label] = densityGramPerCm3;
      pairs[2 * label + 1] = sums + PACKET_BYTES * compositionOf[label];
    });
    const list = reserve(wasm, 4 * compositionCount);
    wasm.installCompositions(upload(wasm, pairs), materials.length, sums, compositionCount, list);
  }
}

const casters = new WeakMap<Phantom, Caster>();

/** Made at first use, so that the copy of an actor that only writes files never holds the image. */
export function casterOf(phantom: Phantom): Caster {
  const caster = casters.get(phantom) ?? new Caster(phantom);
  casters.set(phantom, caster);
  return caster;
}
