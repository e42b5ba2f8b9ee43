import { formatGeneral } from '@postern/formats';
import type { EnergyRange } from './table-file.js';

/** As in GATE, so that a line on an edge falls below it however the two were rounded. */
const EDGE_MEV = 1e-8;

/** The first range that holds the energy, or -1. */
export function rangeOf(ranges: readonly EnergyRange[], energyMeV: number): number {
  for (let index = 0; index < ranges.length; index++) {
    if (energyMeV - ranges[index].lowMeV > EDGE_MEV && energyMeV - ranges[index].highMeV < EDGE_MEV) return index;
  }
  return -1;
}

export function inKeV(energyMeV: number): string {
  return formatGeneral(1000 * energyMeV);
}

export function rangeText({ lowMeV, highMeV }: EnergyRange): string {
  return `${inKeV(lowMeV)} to ${inKeV(highMeV)} keV`;
}
