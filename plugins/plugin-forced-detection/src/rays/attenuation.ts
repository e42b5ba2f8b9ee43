import { photonAttenuationTable } from '@postern/materials';
import type { Material } from '@postern/sdk';

const CM_PER_MM = 0.1;
/** A smaller step between two segments is rounding, not an edge. */
const LEAST_JUMP = 1e-3;

/** The engine's attenuation in some materials, as that of a few compositions times a density. */
export class Attenuation {
  readonly boundsMeV: Float64Array;
  readonly compositionCount: number;
  /** By material. */
  readonly compositionOf: readonly number[];
  private readonly compositions: readonly Float32Array[];

  constructor(readonly materials: readonly Material[]) {
    const { boundsMeV, attenuationCm2PerGram } = photonAttenuationTable(materials);
    this.boundsMeV = boundsMeV;
    this.compositions = [...new Set(attenuationCm2PerGram)];
    this.compositionCount = this.compositions.length;
    this.compositionOf = attenuationCm2PerGram.map((values) => this.compositions.indexOf(values));
  }

  segmentOf(energyMeV: number): number {
    let [low, high] = [0, this.boundsMeV.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (energyMeV >= this.boundsMeV[middle]) low = middle;
      else high = middle;
    }
    return low;
  }

  /** In 1/mm at 1 g/cm3, at a fraction of the way through a segment. */
  inSegment(composition: number, segment: number, fraction: number): number {
    const values = this.compositions[composition];
    return CM_PER_MM * (values[2 * segment] + fraction * (values[2 * segment + 1] - values[2 * segment]));
  }

  /** In 1/mm at 1 g/cm3. */
  ofComposition(composition: number, energyMeV: number): number {
    const segment = this.segmentOf(energyMeV);
    const [lowMeV, highMeV] = [this.boundsMeV[segment], this.boundsMeV[segment + 1]];
    return this.inSegment(composition, segment, (energyMeV - lowMeV) / (highMeV - lowMeV));
  }

  perMm(material: number, energyMeV: number): number {
    return this.materials[material].densityGramPerCm3 * this.ofComposition(this.compositionOf[material], energyMeV);
  }

  /** The energies at which any composition's attenuation jumps. */
  edgesMeV(): number[] {
    const jumpsAt = (bound: number): boolean =>
      this.compositions.some((values) => Math.abs(values[2 * bound] / values[2 * bound - 1] - 1) > LEAST_JUMP);
    return Array.from(this.boundsMeV).filter((_, bound) => jumpsAt(bound));
  }
}
