import type { AcquisitionWindow } from '../table-file.js';

export const FWHM_PER_SIGMA = 2 * Math.sqrt(2 * Math.LN2);

/** The normal distribution's tail beyond `deviate`, within 7.5e-8 (Abramowitz and Stegun, 26.2.17). */
function normalTail(deviate: number): number {
  if (deviate < 0) return 1 - normalTail(-deviate);
  const t = 1 / (1 + 0.2316419 * deviate);
  const series = t * (0.31938153 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
  return (series * Math.exp((-deviate * deviate) / 2)) / Math.sqrt(2 * Math.PI);
}

/** The chance that a deposit is counted, after a Gaussian blur whose width grows as its square root. */
export function chanceInWindow(
  { lowMeV, highMeV, resolution, referenceMeV }: AcquisitionWindow,
  edepMeV: number,
): number {
  if (edepMeV === 0) return 0;
  if (resolution === 0) return edepMeV >= lowMeV && edepMeV < highMeV ? 1 : 0;
  const sigmaMeV = (resolution * Math.sqrt(referenceMeV * edepMeV)) / FWHM_PER_SIGMA;
  return Math.max(0, normalTail((lowMeV - edepMeV) / sigmaMeV) - normalTail((highMeV - edepMeV) / sigmaMeV));
}
