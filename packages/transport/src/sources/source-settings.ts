import type { Source, SourceSettings, SpectrumPart } from '@postern/kernel';
import { atPointer, jsonPointer } from '@postern/kernel/internal';
import { SegmentLaw } from './source.layout.js';
import { segmentsOf, type Segment } from './spectrum.js';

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

/** What actors are told of validated sources. */
export function sourceSettingsOf(sources: readonly Source[]): SourceSettings[] {
  return sources.map((entry, index) => {
    if (entry.type !== 'gps' || entry.energy.type === 'decay' || entry.energy.type === 'beta') return { entry };
    const { energy } = entry;
    const pointer = jsonPointer('sources', index, 'energy') + (energy.type === 'file' ? '/path' : '');
    const segments = atPointer(pointer, () => segmentsOf(energy));
    const total = segments.reduce((sum, { weight }) => sum + weight, 0);
    return { entry, spectrum: segments.flatMap((segment) => partsOf(segment, segment.weight / total)) };
  });
}
