import { InputError } from '@postern/kernel';
import { readTextRows } from './table.js';

/** What a detector makes of a particle, by its energy. */
export interface ResponseCurve {
  /** Linear between the file's rows, and undefined beyond them. */
  at(energyMeV: number): number | undefined;
}

const LAYOUT_HINT = 'Give two or more rows, each of an energy in MeV and the response to it.';

function rowsOf(path: string): [energyMeV: number, response: number][] {
  const responses = new Map<number, number>();
  for (const row of readTextRows(path)) {
    row.expectColumns(2, LAYOUT_HINT);
    const [energyMeV, response] = [row.number(0, 'the energy'), row.number(1, 'the response')];
    if ((responses.get(energyMeV) ?? response) !== response) {
      throw new InputError(`An earlier row has another response at ${energyMeV} MeV.`, {
        location: row.location,
        hint: 'For an edge, give two energies that differ a little.',
      });
    }
    responses.set(energyMeV, response);
  }
  if (responses.size >= 2) return [...responses].sort(([a], [b]) => a - b);
  throw new InputError('The response needs at least two energies.', { location: { file: path }, hint: LAYOUT_HINT });
}

/** Reads GATE's detector response: rows of an energy in MeV and a value, in any order. */
export function readResponseCurve(path: string): ResponseCurve {
  const rows = rowsOf(path);
  const [energiesMeV, responses] = [0, 1].map((column) => Float64Array.from(rows, (row) => row[column]));
  return {
    at(energyMeV): number | undefined {
      let low = 0;
      let high = rows.length - 1;
      if (!(energyMeV >= energiesMeV[low] && energyMeV <= energiesMeV[high])) return undefined;
      while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (energyMeV < energiesMeV[middle]) high = middle;
        else low = middle;
      }
      const share = (energyMeV - energiesMeV[low]) / (energiesMeV[high] - energiesMeV[low]);
      return responses[low] + share * (responses[high] - responses[low]);
    },
  };
}
