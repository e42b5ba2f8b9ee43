import { InputError, type GaussEnergy, type InterpolatedSpectrum, type SourceEnergy } from '@postern/kernel';
import { SegmentField, SegmentLaw } from './source.layout.js';
import { readSpectrumFile } from './spectrum-file.js';

/** A spectrum that needs no nuclear data. */
export type GivenEnergy = Exclude<SourceEnergy, { type: 'beta' | 'decay' }>;

/** A stretch of a spectrum that has one law. */
export interface Segment {
  /** The relative number of particles. */
  readonly weight: number;
  readonly law: SegmentLaw;
  readonly lowMeV: number;
  readonly highMeV: number;
  /** As `SegmentLaw` describes. */
  readonly parameters: readonly number[];
}

/** Two particles in a billion lie further out. */
const GAUSS_REACH_SIGMAS = 6;

function uniform(lowMeV: number, highMeV: number, weight: number): Segment {
  return { weight, law: SegmentLaw.Uniform, lowMeV, highMeV, parameters: [] };
}

/** Running sums, scaled to end at 1. */
export function cumulativeShares(weights: readonly number[]): number[] {
  let sum = 0;
  return weights.map((weight) => (sum += weight)).map((partial) => partial / sum);
}

export function segmentFields(segments: readonly Segment[]): Float64Array {
  const target = new Float64Array(segments.length * SegmentField.Length);
  const cumulative = cumulativeShares(segments.map(({ weight }) => weight));
  segments.forEach(({ law, lowMeV, highMeV, parameters }, index) => {
    const fields = target.subarray(index * SegmentField.Length);
    fields[SegmentField.Cumulative] = cumulative[index];
    fields[SegmentField.Law] = law;
    fields[SegmentField.LowMeV] = lowMeV;
    fields[SegmentField.HighMeV] = highMeV;
    fields.set(parameters, SegmentField.First);
  });
  return target;
}

/** The energies that some segments span. */
export function spanOf(segments: readonly Segment[]): { lowestEnergyMeV: number; highestEnergyMeV: number } {
  return {
    lowestEnergyMeV: segments.reduce((lowestMeV, { lowMeV }) => Math.min(lowestMeV, lowMeV), Infinity),
    highestEnergyMeV: segments.reduce((highestMeV, { highMeV }) => Math.max(highestMeV, highMeV), 0),
  };
}

function checkCount(values: readonly number[], expected: number, what: string): void {
  if (values.length === expected) return;
  throw new InputError(`The spectrum has ${values.length} ${what}, where its energies call for ${expected}.`, {
    hint: 'Give one for each line, bin or point. A histogram has one edge more than it has bins.',
  });
}

function checkAscending(energiesMeV: readonly number[]): void {
  const index = energiesMeV.findIndex((energyMeV, at) => at > 0 && energyMeV < energiesMeV[at - 1]);
  if (index < 0) return;
  throw new InputError(`In the spectrum, ${energiesMeV[index]} MeV follows ${energiesMeV[index - 1]} MeV.`, {
    hint: 'List the energies in ascending order.',
  });
}

export function gaussSegment({ meanMeV, sigmaMeV, minMeV = 0, maxMeV = Infinity }: GaussEnergy): Segment {
  const lowMeV = Math.max(minMeV, meanMeV - GAUSS_REACH_SIGMAS * sigmaMeV);
  const highMeV = Math.min(maxMeV, meanMeV + GAUSS_REACH_SIGMAS * sigmaMeV);
  if (lowMeV > highMeV) {
    throw new InputError(`The energy bounds leave nothing of the Gaussian around ${meanMeV} MeV.`, {
      hint: 'Check the lowest and the highest energy, and their units.',
    });
  }
  if (lowMeV === highMeV) return uniform(lowMeV, highMeV, 1);
  return { weight: 1, law: SegmentLaw.Gauss, lowMeV, highMeV, parameters: [meanMeV, sigmaMeV] };
}

/** The mean over an interval of a function that runs exponentially between two positive values. */
function logarithmicMean(first: number, second: number): number {
  const logRatio = Math.abs(Math.log(second) - Math.log(first));
  return logRatio === 0 ? first : (-Math.max(first, second) * Math.expm1(-logRatio)) / logRatio;
}

function interpolatedSegments({ energiesMeV, densities, interpolation = 'linear' }: InterpolatedSpectrum): Segment[] {
  checkCount(densities, energiesMeV.length, 'densities');
  checkAscending(energiesMeV);
  if (interpolation !== 'linear' && (densities.includes(0) || (interpolation === 'power' && energiesMeV[0] === 0))) {
    throw new InputError(`The spectrum has a zero, which ${interpolation} interpolation cannot reach.`, {
      hint: 'Leave out that point, or interpolate linearly.',
    });
  }
  return energiesMeV.slice(1).map((highMeV, index): Segment => {
    const lowMeV = energiesMeV[index];
    const [atLow, atHigh] = [densities[index], densities[index + 1]];
    if (interpolation === 'linear') {
      const sum = atLow + atHigh;
      const weight = (sum / 2) * (highMeV - lowMeV);
      return { weight, law: SegmentLaw.Linear, lowMeV, highMeV, parameters: [atLow / sum, atHigh / sum] };
    }
    // A power law is an exponential in the logarithm of energy, where the density is E times as large.
    const [law, first, second, width] =
      interpolation === 'power'
        ? [SegmentLaw.Power, atLow * lowMeV, atHigh * highMeV, Math.log(highMeV / lowMeV)]
        : [SegmentLaw.Exponential, atLow, atHigh, highMeV - lowMeV];
    const parameters = [Math.log(second) - Math.log(first)];
    return { weight: logarithmicMean(first, second) * width, law, lowMeV, highMeV, parameters };
  });
}

function allSegments(energy: GivenEnergy): Segment[] {
  switch (energy.type) {
    case 'mono':
      return [uniform(energy.energyMeV, energy.energyMeV, 1)];
    case 'gauss':
      return [gaussSegment(energy)];
    case 'lines':
      checkCount(energy.weights, energy.energiesMeV.length, 'weights');
      return energy.energiesMeV.map((energyMeV, line) => uniform(energyMeV, energyMeV, energy.weights[line]));
    case 'histogram':
      checkCount(energy.weights, energy.edgesMeV.length - 1, 'weights');
      checkAscending(energy.edgesMeV);
      return energy.weights.map((weight, bin) => uniform(energy.edgesMeV[bin], energy.edgesMeV[bin + 1], weight));
    case 'interpolated':
      return interpolatedSegments(energy);
    case 'file':
      return allSegments(readSpectrumFile(energy.path));
  }
}

/** The parts of a spectrum in which particles are emitted; there is at least one. */
export function segmentsOf(energy: GivenEnergy): Segment[] {
  const segments = allSegments(energy).filter(({ weight }) => weight !== 0);
  const total = segments.reduce((sum, { weight }) => sum + weight, 0);
  if (!(total > 0 && total < Infinity)) {
    throw new InputError(`The weights of the spectrum add up to ${total}.`, {
      hint: 'Give at least one line, bin or interval a positive weight.',
    });
  }
  if (segments.every(({ highMeV }) => highMeV <= 0)) {
    throw new InputError('All particles of the source would have no energy.', {
      hint: 'Give a weight to an energy above 0 MeV.',
    });
  }
  return segments;
}
