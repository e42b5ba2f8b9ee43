import type { CurveName, OpticalProperties } from './properties.js';
import { OpticalField, OpticalHeader } from './tables.layout.js';

const FIELDS: readonly (readonly [CurveName, OpticalField])[] = [
  ['RINDEX', OpticalField.IndexCurve],
  ['GROUPVEL', OpticalField.SpeedCurveMmPerNs],
  ['ABSLENGTH', OpticalField.AbsorptionCurveMm],
  ['NANOABSLENGTH', OpticalField.NanoCurveMm],
  ['MIEHG', OpticalField.MieCurveMm],
  ['RAYLEIGH', OpticalField.RayleighCurveMm],
];

/** Takes, for each material, only the properties that are in force. */
export function buildOpticalTables(materials: readonly OpticalProperties[], hasBoundaries: boolean): Uint8Array {
  const table = new Array<number>(OpticalHeader.Length + materials.length * OpticalField.Length).fill(0);
  table[OpticalHeader.HasBoundaries] = Number(hasBoundaries);
  for (const [index, { curves, constants }] of materials.entries()) {
    const record = OpticalHeader.Length + index * OpticalField.Length;
    for (const [name, field] of FIELDS) {
      const points = curves[name]?.points ?? [];
      table[record + field] = points.length;
      table[record + field + 1] = table.length;
      for (const point of points) table.push(...point);
    }
    table[record + OpticalField.ForwardShare] = constants.MIEHG_FORWARD_RATIO ?? 1;
    table[record + OpticalField.ForwardCosine] = constants.MIEHG_FORWARD ?? 0;
    // Geant4 mirrors the second lobe, so a positive MIEHG_BACKWARD points backwards.
    table[record + OpticalField.BackwardCosine] = -(constants.MIEHG_BACKWARD ?? 0);
  }
  return new Uint8Array(Float64Array.from(table).buffer);
}
