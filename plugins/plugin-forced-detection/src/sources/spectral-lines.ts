// Turns a spectrum into a few lines that give the same signal behind any object. Each narrow band, in which attenuation
// is smooth, becomes the two lines of Gauss's quadrature: they keep the first four moments of the band's signal.
import type { SpectrumPart } from '@postern/sdk';

export interface SpectralLine {
  readonly energyMeV: number;
  /** Of the source's photons. */
  readonly share: number;
  /** The mean in its band. */
  readonly response: number;
}

export const LOWEST_ENERGY_MEV = 1e-3;
const BANDS_AN_OCTAVE = 16;
/** Samples of the response in each part of a band. */
const SAMPLES = 16;

/** The ascending bounds of the bands. */
function boundsOf(breaksMeV: readonly number[], highestMeV: number): number[] {
  const count = Math.ceil(BANDS_AN_OCTAVE * Math.log2(highestMeV / LOWEST_ENERGY_MEV)) + 2;
  const even = Array.from({ length: count }, (_, bound) => LOWEST_ENERGY_MEV * 2 ** (bound / BANDS_AN_OCTAVE));
  return [...new Set([...even, ...breaksMeV.filter((breakMeV) => breakMeV > LOWEST_ENERGY_MEV)])].sort((a, b) => a - b);
}

function samplesIn(parts: readonly SpectrumPart[], fromMeV: number, toMeV: number): Omit<SpectralLine, 'response'>[] {
  return parts.flatMap(({ lowMeV, highMeV, share }) => {
    if (lowMeV === highMeV) return lowMeV >= fromMeV && lowMeV < toMeV ? [{ energyMeV: lowMeV, share }] : [];
    const startMeV = Math.max(lowMeV, fromMeV);
    const stepMeV = (Math.min(highMeV, toMeV) - startMeV) / SAMPLES;
    return Array.from({ length: stepMeV > 0 ? SAMPLES : 0 }, (_, sample) => ({
      energyMeV: startMeV + (sample + 0.5) * stepMeV,
      share: (share * stepMeV) / (highMeV - lowMeV),
    }));
  });
}

function condensed(samples: readonly SpectralLine[]): readonly SpectralLine[] {
  if (samples.length <= 2) return samples;
  const sumOf = (term: (sample: SpectralLine) => number): number => samples.reduce((sum, one) => sum + term(one), 0);
  const signalOf = ({ share, response }: SpectralLine): number => share * response;
  const [photons, size] = [sumOf(({ share }) => share), sumOf((sample) => Math.abs(signalOf(sample)))];
  const response = sumOf(signalOf) / photons;
  const moment = (aboutMeV: number, power: number): number =>
    sumOf((sample) => (Math.abs(signalOf(sample)) / size) * (sample.energyMeV - aboutMeV) ** power);
  const meanMeV = moment(0, 1);
  const spreadMeV = Math.sqrt(moment(meanMeV, 2));
  if (!(spreadMeV > 1e-6 * meanMeV)) return size > 0 ? [{ energyMeV: meanMeV, share: photons, response }] : [];
  const halfSkew = moment(meanMeV, 3) / spreadMeV ** 3 / 2;
  const root = Math.hypot(1, halfSkew);
  return [-1, 1].map((sign) => ({
    energyMeV: meanMeV + spreadMeV * (halfSkew + sign * root),
    share: (photons * (1 - (sign * halfSkew) / root)) / 2,
    response,
  }));
}

/** No band spans a break. Photons under the lowest energy never leave the source. */
export function spectralLines(
  parts: readonly SpectrumPart[],
  breaksMeV: readonly number[],
  responseAt: (energyMeV: number) => number,
): SpectralLine[] {
  const highestMeV = parts.reduce((highest, { highMeV }) => Math.max(highest, highMeV), LOWEST_ENERGY_MEV);
  const boundsMeV = boundsOf(breaksMeV, highestMeV);
  return boundsMeV.slice(1).flatMap((toMeV, band) => {
    const samples = samplesIn(parts, boundsMeV[band], toMeV);
    return condensed(samples.map((sample) => ({ ...sample, response: responseAt(sample.energyMeV) })));
  });
}
