import { formatGeneral } from '@postern/formats';
import { rowStartRad } from '../angles.js';
import { inKeV, rangeText } from '../energy-ranges.js';
import type { EnergyRange } from '../table-file.js';
import { halvesOf, sensitivityOf, type Pool } from './estimate.js';

/** One table's sums, and their bands. */
export interface Estimate {
  readonly range: EnergyRange;
  readonly sums: Float64Array;
  readonly bands: readonly Pool[];
}

const NOISY_SENSITIVITY = 0.05;
/** Of the photons, in either half of the azimuths. An even source gives a half. */
const LEAST_AZIMUTH_SHARE = 0.25;
/** With fewer, an even source could miss that share by chance. */
const PHOTONS_FOR_AZIMUTH = 100;

export function inDegrees(angleRad: number): string {
  return String(Number(((angleRad * 180) / Math.PI).toPrecision(3)));
}

function photonsIn(pools: readonly Pool[]): number {
  return pools.reduce((sum, { photons }) => sum + photons, 0);
}

function coverageWarning({ range, sums, bands }: Estimate): string | undefined {
  const photons = photonsIn(bands);
  const none = `No photon of ${rangeText(range)} came in`;
  if (photons === 0)
    return `${none} through the head's face, so that table is zero. Start the source outside the head, and aim it at the face.`;
  const empty = bands.filter((band) => band.photons === 0);
  if (empty.length > 0) {
    const [from, to] = [empty[0].firstRow, empty[empty.length - 1].endRow].map((row) => inDegrees(rowStartRad(row)));
    return `${none} at some or all angles from ${from} to ${to} degrees, so that table is zero there. Send more photons at those angles, or lower setMaxAngle.`;
  }
  const share = photonsIn(bands.map((band) => halvesOf(sums, band)[0])) / photons;
  if (photons < PHOTONS_FOR_AZIMUTH || Math.min(share, 1 - share) >= LEAST_AZIMUTH_SHARE) return undefined;
  return `The photons of ${rangeText(range)} favour some azimuths, which then stand for all. Let the source cover all of phi.`;
}

/** What makes the tables unfit for use. */
export function warningsOf(estimates: readonly Estimate[]): string[] {
  const warnings = estimates.flatMap((estimate) => coverageWarning(estimate) ?? []);
  const { value, error } = estimates
    .map(({ bands }) => sensitivityOf(bands))
    .reduce((a, b) => (b.value > a.value ? b : a));
  if (value === 0) {
    warnings.push(
      "No pulse fell in the energy window. Check its ends, the crystal, and that the holes run along the head's x axis.",
    );
  } else if (error > NOISY_SENSITIVITY * value) {
    const percent = Math.round((100 * error) / value);
    warnings.push(
      `The sensitivity is uncertain by ${percent}%, and so will every projection be. Simulate more photons.`,
    );
  }
  return warnings;
}

export function summaryOf(estimates: readonly Estimate[]): string {
  const rows = estimates.map(({ range, bands }) => {
    const { value, error } = sensitivityOf(bands);
    return [inKeV(range.lowMeV), inKeV(range.highMeV), photonsIn(bands), formatGeneral(value), formatGeneral(error)];
  });
  return [
    '# from_keV to_keV photons counts_per_photon_emitted standard_error',
    ...rows.map((row) => row.join(' ')),
    '',
  ].join('\n');
}
