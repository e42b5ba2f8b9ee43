import { particleCode, type GpsSource, type Source, type SourceSettings, type SpectrumPart } from '@postern/kernel';
import { atPointer, jsonPointer, Pdg } from '@postern/kernel/internal';
import { ELECTRON_MASS_MEV } from '@postern/materials/internal';
import { Body } from './body.js';
import { betaSegments, layOutDecay } from './decay.js';
import { SegmentLaw } from './source.layout.js';
import { segmentsOf, spanOf, type Segment } from './spectrum.js';

const WIDEST_STEP = 0.005;
const STEPS_OF_GAUSSIAN = 240;

/** At a fraction of the way through the segment, in the variable in which its law is sampled. */
function logDensity({ law, lowMeV, highMeV, parameters: [first, second] }: Segment, fraction: number): number {
  if (law === SegmentLaw.Linear) return Math.log(first + fraction * (second - first));
  if (law !== SegmentLaw.Gauss) return first * fraction;
  return -0.5 * ((lowMeV + fraction * (highMeV - lowMeV) - first) / second) ** 2;
}

function partsOf(segment: Segment, share: number): SpectrumPart[] {
  const { law, lowMeV, highMeV } = segment;
  if (law === SegmentLaw.Uniform) return [{ lowMeV, highMeV, share }];
  const width = law === SegmentLaw.Power ? Math.log(highMeV / lowMeV) : 1 - lowMeV / highMeV;
  const steps = Math.max(law === SegmentLaw.Gauss ? STEPS_OF_GAUSSIAN : 8, Math.ceil(width / WIDEST_STEP));
  const energyAt = (fraction: number): number =>
    law === SegmentLaw.Power ? lowMeV * (highMeV / lowMeV) ** fraction : lowMeV + fraction * (highMeV - lowMeV);
  const logs = Array.from({ length: steps }, (_, step) => logDensity(segment, (step + 0.5) / steps));
  const highest = Math.max(...logs);
  const sum = logs.reduce((total, log) => total + Math.exp(log - highest), 0);
  return logs.map((log, step) => ({
    lowMeV: energyAt(step / steps),
    highMeV: step === steps - 1 ? highMeV : energyAt((step + 1) / steps),
    share: (share * Math.exp(log - highest)) / sum,
  }));
}

/** Of the photons that a particle can bring about; undefined if that is not simple to tell. */
function photonReachMeV(particle: number, energyMeV: number): number | undefined {
  if (particle === Pdg.Positron) return energyMeV + 2 * ELECTRON_MASS_MEV;
  return particle === Pdg.Photon || particle === Pdg.Electron ? energyMeV : undefined;
}

function settingsOf(entry: GpsSource, pointer: string): SourceSettings {
  const { energy } = entry;
  if (energy.type === 'decay') {
    const { decay } = atPointer(`${pointer}/particle`, () => layOutDecay(entry.particle, new Body()));
    const reachesMeV = (decay?.products ?? []).map(([particle, energyMeV]) => photonReachMeV(particle, energyMeV) ?? 0);
    return { entry, highestPhotonMeV: Math.max(0, ...reachesMeV) };
  }
  const segments = atPointer(`${pointer}/energy${energy.type === 'file' ? '/path' : ''}`, () =>
    energy.type === 'beta' ? betaSegments(energy.nuclide) : segmentsOf(energy),
  );
  const total = segments.reduce((sum, { weight }) => sum + weight, 0);
  const particle = atPointer(`${pointer}/particle`, () => particleCode(entry.particle));
  return {
    entry,
    spectrum: segments.flatMap((segment) => partsOf(segment, segment.weight / total)),
    highestPhotonMeV: photonReachMeV(particle, spanOf(segments).highestEnergyMeV),
  };
}

/** What actors are told of validated sources. */
export function sourceSettingsOf(sources: readonly Source[]): SourceSettings[] {
  return sources.map((entry, index) =>
    entry.type === 'gps' ? settingsOf(entry, jsonPointer('sources', index)) : { entry },
  );
}
