// GATE's binary file of angular response tables (GateARFTableMgr). All numbers are little-endian 64-bit floats: the
// count of tables and of cells in each; then for each table one unused byte, six fields, the cells, two unused numbers.
import { withInputFile, type InputFile } from '@postern/formats';
import { InputError } from '@postern/sdk';
import { CELLS, ROWS } from './angles.js';

export interface EnergyRange {
  readonly lowMeV: number;
  readonly highMeV: number;
}

/** The pulse heights that a camera accepts, and how it blurs them. */
export interface AcquisitionWindow extends EnergyRange {
  /** The relative full width at half maximum at `referenceMeV`. */
  readonly resolution: number;
  readonly referenceMeV: number;
}

export interface ResponseTable {
  /** The photons that it is for: above the lower energy, up to the higher. */
  readonly incident: EnergyRange;
  readonly window: AcquisitionWindow;
  /** By cell, the chance that a photon which reaches the head is counted in the window. */
  readonly chances: Float32Array | Float64Array;
}

const NUMBER_BYTES = 8;
const HEADER_BYTES = 2 * NUMBER_BYTES;
const FIELDS = 6;
const UNUSED_NUMBERS = 2;
const TABLE_BYTES = 1 + NUMBER_BYTES * (FIELDS + CELLS + UNUSED_NUMBERS);
/** GATE estimates a chance from counts, so noise can lift it past 1; never so far in a table of any use. */
const HIGHEST_CHANCE = 1000;

function damage({ path }: InputFile, cause: string): InputError {
  return new InputError(`"${path}" is not a whole file of ARF tables: ${cause}.`, {
    hint: "Copy it again, or compute it with an ARFTableActor. GATE's own come from saveARFTablesToBinaryFile.",
  });
}

function countOfTables(file: InputFile): number {
  if (file.sizeBytes < HEADER_BYTES) throw damage(file, `it has only ${file.sizeBytes} bytes`);
  const header = file.read(0, HEADER_BYTES);
  const [tables, cells] = [header.readDoubleLE(0), header.readDoubleLE(NUMBER_BYTES)];
  if (!Number.isInteger(tables) || tables < 1 || cells !== CELLS) {
    throw damage(file, `it does not begin with a count of tables and their size, ${CELLS}`);
  }
  const sizeBytes = HEADER_BYTES + tables * TABLE_BYTES;
  if (file.sizeBytes === sizeBytes) return tables;
  throw damage(file, `it has ${file.sizeBytes} bytes, not the ${sizeBytes} that its count of tables, ${tables}, takes`);
}

function readTable(file: InputFile, index: number): ResponseTable {
  const { buffer } = file.read(HEADER_BYTES + index * TABLE_BYTES + 1, NUMBER_BYTES * (FIELDS + CELLS));
  const [lowMeV, highMeV, resolution, referenceMeV, thresholdMeV, upholdMeV] = new Float64Array(buffer, 0, FIELDS);
  if (!(lowMeV >= 0 && lowMeV < highMeV && highMeV < Infinity)) {
    throw damage(file, `table ${index + 1} is for photons from ${lowMeV} to ${highMeV} MeV`);
  }
  if (!(thresholdMeV >= 0 && thresholdMeV < upholdMeV)) {
    throw damage(file, `table ${index + 1} counts pulses from ${thresholdMeV} to ${upholdMeV} MeV`);
  }
  const stored = new Float64Array(buffer, NUMBER_BYTES * FIELDS, CELLS);
  for (let cell = 0; cell < CELLS; cell++) {
    if (stored[cell] >= 0 && stored[cell] <= HIGHEST_CHANCE) continue;
    const place = `row ${cell % ROWS} and column ${Math.floor(cell / ROWS)}`;
    throw damage(file, `table ${index + 1} has a chance of ${stored[cell]} in ${place}`);
  }
  const window = { lowMeV: thresholdMeV, highMeV: upholdMeV, resolution, referenceMeV };
  return { incident: { lowMeV, highMeV }, window, chances: new Float32Array(stored) };
}

export function readResponseTables(path: string): ResponseTable[] {
  return withInputFile(path, (file) =>
    Array.from({ length: countOfTables(file) }, (_, index) => readTable(file, index)),
  );
}

/** The parts of a file. `tableAt` is called as they are taken, so only one table need be in memory. */
export function* encodeResponseTables(
  count: number,
  tableAt: (index: number) => ResponseTable,
): Generator<Uint8Array | Float64Array> {
  yield Float64Array.of(count, CELLS);
  for (let index = 0; index < count; index++) {
    const { incident, window, chances } = tableAt(index);
    const numbers = new Float64Array(FIELDS + CELLS + UNUSED_NUMBERS);
    numbers.set([
      incident.lowMeV,
      incident.highMeV,
      window.resolution,
      window.referenceMeV,
      window.lowMeV,
      window.highMeV,
    ]);
    numbers.set(chances, FIELDS);
    yield new Uint8Array(1);
    yield numbers;
  }
}
