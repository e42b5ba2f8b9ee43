import type { Material } from '../material.js';
import { compositionsOf } from './composition.js';
import { commonBounds, endFractions, totalOn } from './segments.js';

/** The engine's own attenuation, for use along every ray. It is linear within a segment, and may jump at a bound. */
export interface PhotonAttenuationTable {
  /** Ascending, from below 1 keV to above 1 GeV, with every edge of every material. */
  readonly boundsMeV: Float64Array;
  /**
   * For each material, two values a segment: at its start and at its end. Materials that differ in density only share
   * one array.
   */
  readonly attenuationCm2PerGram: readonly Float32Array[];
}

/** From 1/mm at 1 g/cm3. */
export const TO_CM2_PER_GRAM = 10;

export function photonAttenuationTable(materials: readonly Material[]): PhotonAttenuationTable {
  const compositions = compositionsOf(materials);
  const distinct = [...new Set(compositions)];
  const boundsMeV = commonBounds(distinct.map(({ attenuation }) => attenuation));
  const fractions = endFractions(boundsMeV);
  const values = distinct.map(({ attenuation }) =>
    totalOn(boundsMeV, attenuation).map(
      (_, end, lines) => TO_CM2_PER_GRAM * (lines[end & ~1] + lines[end | 1] * fractions[end]),
    ),
  );
  return { boundsMeV, attenuationCm2PerGram: compositions.map((composition) => values[distinct.indexOf(composition)]) };
}
