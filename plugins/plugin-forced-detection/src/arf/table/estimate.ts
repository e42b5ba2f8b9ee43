// A table has a million cells, more than a simulation can fill. So cells are pooled, first rows into bands and then
// the columns of a band, and each pool holds its counts over the photons that came in.
import { CELLS, columnOf, COLUMNS, ROWS, rowStartRad, solidAngleSr } from '../angles.js';

const SECTORS = 64;
const COLUMNS_PER_SECTOR = COLUMNS / SECTORS;
/** The photons that came in, their weight, and the weight counted. */
const SUMS = 3;
export const SUMS_PER_TABLE = SUMS * SECTORS * ROWS;

/** A band ends when it has so many photons, and no pool is split into parts with fewer. */
const POOL_PHOTONS = 50;
/** Or when it is as wide as the greater of these. */
const WIDEST_BAND_RAD = 0.005;
const WIDEST_BAND_SHARE = 0.2;
/** Two neighbouring pools of a band stay apart if they differ by so many standard deviations. */
const DISTINCT_DEVIATIONS = 3;

/** Where the three sums of a direction begin. */
export function sumsAt(row: number, directionY: number, directionZ: number): number {
  return SUMS * (SECTORS * row + Math.floor(columnOf(directionY, directionZ) / COLUMNS_PER_SECTOR));
}

/** A block of rows and sectors. */
export interface Pool {
  readonly firstRow: number;
  readonly endRow: number;
  readonly firstSector: number;
  readonly endSector: number;
  readonly photons: number;
  readonly chance: number;
}

function poolOf(sums: Float64Array, firstRow: number, endRow: number, firstSector = 0, endSector = SECTORS): Pool {
  let [photons, weight, counted] = [0, 0, 0];
  for (let row = firstRow; row < endRow; row++) {
    for (let at = SUMS * (SECTORS * row + firstSector); at < SUMS * (SECTORS * row + endSector); at += SUMS) {
      photons += sums[at];
      weight += sums[at + 1];
      counted += sums[at + 2];
    }
  }
  return { firstRow, endRow, firstSector, endSector, photons, chance: weight > 0 ? counted / weight : 0 };
}

/** The rows before `endRow`, in bands. They follow from where photons came in, not from what became of them. */
export function bandsOf(sums: Float64Array, endRow: number): Pool[] {
  const bands: Pool[] = [];
  let [first, photons] = [0, 0];
  for (let row = 0; row < endRow; row++) {
    photons += poolOf(sums, row, row + 1).photons;
    const widestRad = Math.max(WIDEST_BAND_RAD, WIDEST_BAND_SHARE * rowStartRad(first));
    if (photons < POOL_PHOTONS && rowStartRad(row + 1) - rowStartRad(first) < widestRad) continue;
    bands.push(poolOf(sums, first, row + 1));
    [first, photons] = [row + 1, 0];
  }
  if (first < endRow) bands.push(poolOf(sums, bands.pop()?.firstRow ?? 0, endRow));
  return bands;
}

/** The pool's columns up to their middle, and from it on. */
export function halvesOf(sums: Float64Array, { firstRow, endRow, firstSector, endSector }: Pool): [Pool, Pool] {
  const middle = (firstSector + endSector) / 2;
  return [poolOf(sums, firstRow, endRow, firstSector, middle), poolOf(sums, firstRow, endRow, middle, endSector)];
}

/** Keeps the structure in azimuth, such as the star of septal penetration, that stands out from the noise. */
function resolved(sums: Float64Array, pool: Pool): Pool[] {
  if (pool.endSector - pool.firstSector === 1 || pool.chance === 0) return [pool];
  const [low, high] = halvesOf(sums, pool);
  if (Math.min(low.photons, high.photons) < POOL_PHOTONS) return [pool];
  const parts = [...resolved(sums, low), ...resolved(sums, high)];
  const variance = pool.chance * (1 - pool.chance) * (1 / low.photons + 1 / high.photons);
  return parts.length > 2 || (low.chance - high.chance) ** 2 > DISTINCT_DEVIATIONS ** 2 * variance ? parts : [pool];
}

export function chancesOf(sums: Float64Array, bands: readonly Pool[]): Float64Array {
  const chances = new Float64Array(CELLS);
  for (const { firstRow, endRow, firstSector, endSector, chance } of bands.flatMap((band) => resolved(sums, band))) {
    for (let column = COLUMNS_PER_SECTOR * firstSector; column < COLUMNS_PER_SECTOR * endSector; column++)
      chances.fill(chance, firstRow + ROWS * column, endRow + ROWS * column);
  }
  // One cell stands for the whole first row.
  for (let column = 0; column < COLUMNS; column++) chances[ROWS * column] = bands[0].chance;
  return chances;
}

/** The counts for each photon that a point emits in front of a wide head, with their binomial standard error. */
export function sensitivityOf(bands: readonly Pool[]): { value: number; error: number } {
  let [value, variance] = [0, 0];
  for (const { firstRow, endRow, photons, chance } of bands.filter((band) => band.photons > 0)) {
    const share = solidAngleSr(firstRow, endRow) / (4 * Math.PI);
    value += share * chance;
    variance += (share * share * chance * (1 - chance)) / photons;
  }
  return { value, error: Math.sqrt(variance) };
}
