import type { ActorEntry, Source, Vector3, Volume } from '@postern/kernel';
import { writeFileAtomically } from '@postern/formats';
import { CELLS, ROW_EDGES, ROWS } from '../../plugins/plugin-forced-detection/src/arf/angles.js';
import { encodeResponseTables } from '../../plugins/plugin-forced-detection/src/arf/table-file.js';
import { box, type Simulated } from './simulate.js';

/** The head's face lies this far before its centre. */
export const FACE_MM = 25;

export function head(rest: Partial<Volume> = {}, material = 'G4_Galactic'): Volume {
  return box('SPECThead', material, [2 * FACE_MM, 400, 400], rest);
}

/** Writes a file that a run kept in memory, or that was encoded, and returns its path. */
export function store(path: string, parts: Iterable<ArrayBufferView>): string {
  writeFileAtomically(path, Buffer.concat([...parts].map((part) => new Uint8Array(part.buffer))));
  return path;
}

/** Tables by a formula of the angle in the middle of a row, and of the range. They count the pulses of all ranges. */
export function writeTables(
  path: string,
  edgesMeV: readonly number[],
  chance: (thetaRad: number, range: number) => number,
): string {
  const window = { lowMeV: edgesMeV[0], highMeV: Math.max(...edgesMeV), resolution: 0, referenceMeV: 0.14 };
  const parts = encodeResponseTables(edgesMeV.length - 1, (range) => {
    const rows = ROW_EDGES.slice(1).map((cos, row) => chance(Math.acos((cos + ROW_EDGES[row]) / 2), range));
    const chances = new Float64Array(CELLS);
    for (let first = 0; first < CELLS; first += ROWS) chances.set(rows, first);
    return { incident: { lowMeV: edgesMeV[range], highMeV: edgesMeV[range + 1] }, window, chances };
  });
  return store(path, parts);
}

/** Writes out/view.sin, of square pixels. */
export function projection(tableFiles: string[], pixels: number, pixelMm: number, more: object = {}): ActorEntry {
  const matrix = { columns: pixels, rows: pixels, pixelWidthMm: pixelMm, pixelHeightMm: pixelMm };
  const options = { tableFiles, fileName: 'out/view', ...matrix, ...more };
  return { type: 'ARFProjectionActor', name: 'projection', attachTo: 'SPECThead', options };
}

export function slicesOf({ binaries }: Simulated, name = 'view'): readonly Float64Array[] {
  return binaries[`out/${name}.sin`] as Float64Array[];
}

/** Photons into a cone along +x. */
export function cone(
  maxThetaRad: number,
  energyMeV: number,
  position: Extract<Source, { type: 'gps' }>['position'],
): Source {
  const direction = { type: 'iso', maxThetaRad, axes: { x: [0, 0, 1], y: [0, 1, 0] } } as const;
  const name = `cone${Math.round(1e3 * maxThetaRad)}at${Math.round(1e6 * energyMeV)}`;
  return { type: 'gps', name, particle: 'gamma', position, direction, energy: { type: 'mono', energyMeV } };
}

export const HOLES = { acrossMm: 1.5, pitchMm: 1.7, lengthMm: 35 };
const ROW_PITCH_MM = Math.sqrt(3) * HOLES.pitchMm;

/** A whole number of the collimator's cells, just before the face of a head at the origin. */
export const PATCH = {
  type: 'rectangle',
  centreMm: [-FACE_MM - 0.01, 0, 0],
  halfSizeMm: [5 * HOLES.pitchMm, 3 * ROW_PITCH_MM],
  axes: { x: [0, 1, 0], y: [0, 0, 1] },
} as const;

/** What is in a head: hexagonal holes through lead, from its face on, and 9.5 mm of sodium iodide behind them. */
export function collimatorAndCrystal(): Volume[] {
  const { acrossMm, pitchMm, lengthMm } = HOLES;
  const at = (xMm: number): Partial<Volume> => ({ mother: 'SPECThead', translationMm: [xMm - FACE_MM, 0, 0] });
  const stepMm: Vector3 = [0, pitchMm, ROW_PITCH_MM];
  return [
    box('collimator', 'G4_Pb', [lengthMm, 400, 400], at(lengthMm / 2)),
    {
      name: 'hole',
      mother: 'collimator',
      material: 'G4_Galactic',
      shape: { type: 'hexagon', apothemMm: acrossMm / 2, heightMm: lengthMm },
      rotation: { axis: [0, 1, 0], angleRad: Math.PI / 2 },
      repeaters: [
        { type: 'cubicArray', counts: [1, 234, 135], stepMm },
        { type: 'linear', count: 2, stepMm: [0, pitchMm / 2, ROW_PITCH_MM / 2] },
      ],
    },
    box('crystal', 'G4_SODIUM_IODIDE', [9.5, 400, 400], at(lengthMm + 4.75)),
  ];
}

/** The mean of independent batches, and its standard error. */
export function meanOf(batches: readonly number[]): { mean: number; error: number } {
  const mean = batches.reduce((sum, value) => sum + value, 0) / batches.length;
  const squares = batches.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return { mean, error: Math.sqrt(squares / (batches.length - 1) / batches.length) };
}
