import type { PhotonProcess } from '@postern/kernel';
import { crossSectionsBarn, pairBarn, type ProcessesOff } from './cross-sections.js';
import { justBelow } from './curve.js';
import type { PhotonElement } from './data-format.js';
import { boundsWith, endFractions, linesThrough, type Segments } from './segments.js';
import { AttenuationGrid } from './tables.layout.js';

/** The relative error of the total that a kink may cause, and that curvature may cause besides. */
const KINK_TOLERANCE = 3e-4;
const CURVATURE_TOLERANCE = 5e-4;
const WIDEST_BIN = 2 ** -AttenuationGrid.Bits;

/**
 * Where photoabsorption needs more bounds than the grid has. Over a relative width h, a straight line misses a change
 * d in the exponent by up to d h / 4, and the power law of exponent s by s (s - 1) h^2 / 8.
 */
function kinksMeV(element: PhotonElement): number[] {
  const { x: knotsMeV, exponents } = element.photoelectric;
  const bounds: number[] = [];
  for (let i = 1; i < knotsMeV.length; i++) {
    const [lowMeV, highMeV, exponent] = [knotsMeV[i - 1], knotsMeV[i], exponents[i - 1]];
    const kinkError = (Math.abs(exponents[i] - exponent) * WIDEST_BIN) / 4;
    if (kinkError > KINK_TOLERANCE) {
      const { photoelectric, total } = crossSectionsBarn(element, highMeV);
      if (kinkError * photoelectric > KINK_TOLERANCE * total) bounds.push(highMeV);
    }
    const width = Math.sqrt((8 * CURVATURE_TOLERANCE) / Math.abs(exponent * (exponent - 1)));
    if (width >= WIDEST_BIN) continue;
    for (let boundMeV = lowMeV; boundMeV < highMeV; boundMeV *= 1 + width) bounds.push(Math.fround(boundMeV));
  }
  return bounds;
}

/** Adds a continuous function, given at the bounds, to values at both ends of each segment. */
function plus(ends: Float64Array, atBounds: Float64Array): Float64Array {
  const sum = new Float64Array(ends.length);
  for (let end = 0; end < ends.length; end++) sum[end] = ends[end] + atBounds[(end + 1) >> 1];
  return sum;
}

/** An element's cross sections in barn, summed as in `PhotonRow`. */
export function elementSegments(element: PhotonElement, off: ProcessesOff): Segments {
  const edgesMeV = element.shells.map((shell) => shell.bindingMeV);
  const thresholdsMeV = [element.reducedPair.x[0], element.reducedTriplet.x[0]];
  const boundsMeV = boundsWith([...edgesMeV, ...thresholdsMeV, ...kinksMeV(element)]);
  const fractions = endFractions(boundsMeV);

  const photoelectric = plus(new Float64Array(fractions.length), element.photoelectric.atEach(boundsMeV));
  for (const edgeMeV of edgesMeV) {
    const bound = boundsMeV.indexOf(edgeMeV);
    if (bound > 0) photoelectric[2 * bound - 1] = element.photoelectric.at(justBelow(edgeMeV));
  }
  const ifOn = (process: PhotonProcess, barn: Float64Array): Float64Array =>
    off.includes(process) ? barn.fill(0) : barn;
  const withRayleigh = plus(ifOn('photoelectric', photoelectric), ifOn('rayleigh', element.rayleigh.atEach(boundsMeV)));
  const pair = boundsMeV.map((energyMeV) => pairBarn(element, energyMeV));
  const allButCompton = plus(withRayleigh, ifOn('pair', pair));
  const total = plus(allButCompton, ifOn('compton', element.compton.atEach(boundsMeV)));
  const lines = [total, allButCompton, withRayleigh, photoelectric].map((ends) => linesThrough(fractions, ends));
  return { boundsMeV, lines };
}
