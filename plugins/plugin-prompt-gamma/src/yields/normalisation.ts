// A database does not say what its yields are per. GATE 9 divides them by the density of stage 0, GATE 8 does not, and
// files that were added up hold a multiple. But yields over photons per reaction give the reaction rate that was used,
// and that is known well enough to tell.
import { centresOf, type Axis } from '../axis.js';
import type { StoredElement } from './database.js';
import { reactionsPerMm, type Element } from './yields.js';

/** Models of the reaction cross section differ most below this. */
const COMPARED_FROM_MEV = 30;
/** They mostly agree to the first factor, and always to the second. */
const USUAL_FACTOR = 1.1;
const WIDEST_FACTOR = 1.33;
/** SigmaInelastic over the rate in the yields: GATE 8 has both per mm; GATE 9 has the first per cm. */
const OF_GATE_8 = 1;
const OF_GATE_9_AT_UNIT_DENSITY = 10;
const MARK_TOLERANCE = 0.02;

export interface Normalised {
  /** Per mm at 1 g/cm3. */
  readonly yields: Float64Array;
  /** The reaction rate behind the stored yields, over Postern's at 1 g/cm3. NaN without photons. */
  readonly ratio: number;
  /** "assumed" if they are taken to be for 1 g/cm3 but need not be; "rebuilt" if they were not. */
  readonly finding: 'sound' | 'assumed' | 'rebuilt';
}

export function normalised(stored: StoredElement, element: Element, protons: Axis): Normalised {
  const { yields, photonCounts, reactionCounts, rates } = stored;
  const photonBins = yields.length / protons.bins;
  const sumOf = (table: Float64Array, bin: number): number =>
    table.subarray(bin * photonBins, (bin + 1) * photonBins).reduce((sum, value) => sum + value, 0);
  const energiesMeV = centresOf(protons);
  const ownRates = energiesMeV.map((energyMeV) => reactionsPerMm(element, energyMeV));
  const filled = [...energiesMeV.keys()].filter((bin) => sumOf(photonCounts, bin) > 0);
  const fast = filled.filter((bin) => energiesMeV[bin] >= COMPARED_FROM_MEV);
  const total = (term: (bin: number) => number): number =>
    (fast.length > 0 ? fast : filled).reduce((sum, bin) => sum + term(bin), 0);

  const used = total((bin) => sumOf(yields, bin) * reactionCounts[bin]);
  const ratio = used / total((bin) => sumOf(photonCounts, bin) * ownRates[bin]);
  const factor = Math.max(ratio, 1 / ratio);
  if (factor > WIDEST_FACTOR) {
    const rebuilt = photonCounts.map((count, at) => {
      const bin = Math.floor(at / photonBins);
      return reactionCounts[bin] && (count * ownRates[bin]) / reactionCounts[bin];
    });
    return { yields: rebuilt, ratio, finding: 'rebuilt' };
  }
  const mark = total((bin) => sumOf(photonCounts, bin) * rates[bin]) / used;
  const isMarked = (expected: number): boolean => Math.abs(mark / expected - 1) < MARK_TOLERANCE;
  const isInDoubt = isMarked(OF_GATE_8) || (factor > USUAL_FACTOR && !isMarked(OF_GATE_9_AT_UNIT_DENSITY));
  return { yields, ratio, finding: isInDoubt ? 'assumed' : 'sound' };
}
