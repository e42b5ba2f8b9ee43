import { COLUMNS, ROW_EDGES, ROWS, solidAngleSr } from '../angles.js';
import type { ResponseTable } from '../table-file.js';

/** Successive azimuths a golden angle apart cover the circle evenly, however many they are. */
const GOLDEN_ANGLE_RAD = Math.PI * (3 - Math.sqrt(5));
const [COS_STEP, SIN_STEP] = [Math.cos(GOLDEN_ANGLE_RAD), Math.sin(GOLDEN_ANGLE_RAD)];

/** Each row's solid angle times the root mean square of its chances: the density of least variance for an even azimuth. */
function importancesOf(tables: readonly ResponseTable[]): Float64Array {
  const squares = new Float64Array(ROWS);
  for (const { chances } of tables)
    for (let column = 0; column < COLUMNS; column++)
      for (let row = 0; row < ROWS; row++) squares[row] += chances[row === 0 ? 0 : row + ROWS * column] ** 2;
  return squares.map((sum, row) => Math.sqrt(sum) * solidAngleSr(row, row + 1));
}

/**
 * Draws directions along +x where the tables count photons. A collimator's response can be narrower than a pixel, so
 * rays to the pixels' centres would be a biased sample of it; these have the right mean for pixels of any size.
 */
export class Directions {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly z: Float64Array;
  /** The solid angle that each stands for. */
  readonly solidAnglesSr: Float64Array;
  /** The importance of all rows before each. */
  private readonly before = new Float64Array(ROWS + 1);
  /** The solid angle of a row for each unit of its importance. */
  private readonly srPerImportance: Float64Array;

  constructor(
    tables: readonly ResponseTable[],
    private readonly count: number,
  ) {
    [this.x, this.y, this.z, this.solidAnglesSr] = Array.from({ length: 4 }, () => new Float64Array(count));
    importancesOf(tables).forEach((importance, row) => (this.before[row + 1] = this.before[row] + importance));
    this.srPerImportance = Float64Array.from(
      { length: ROWS },
      (_, row) => solidAngleSr(row, row + 1) / (this.before[row + 1] - this.before[row]),
    );
  }

  /** Fills the arrays with a lattice that two uniform numbers shift. Returns the count: 0 if the tables are all zero. */
  draw(polarShift: number, azimuthShift: number): number {
    const { before, count } = this;
    const share = before[ROWS] / count;
    if (share === 0) return 0;
    let cosPhi = Math.cos(2 * Math.PI * azimuthShift);
    let sinPhi = Math.sin(2 * Math.PI * azimuthShift);
    let row = 0;
    for (let index = 0; index < count; index++) {
      const place = Math.min((index + polarShift) * share, before[ROWS] * (1 - Number.EPSILON));
      for (let high = ROWS; high - row > 1;) {
        const middle = (row + high) >> 1;
        if (before[middle] <= place) row = middle;
        else high = middle;
      }
      const within = (place - before[row]) / (before[row + 1] - before[row]);
      const cosTheta = ROW_EDGES[row] + within * (ROW_EDGES[row + 1] - ROW_EDGES[row]);
      const sinTheta = Math.sqrt(1 - cosTheta * cosTheta);
      this.x[index] = cosTheta;
      this.y[index] = sinTheta * sinPhi;
      this.z[index] = sinTheta * cosPhi;
      this.solidAnglesSr[index] = share * this.srPerImportance[row];
      const nextCos = cosPhi * COS_STEP - sinPhi * SIN_STEP;
      sinPhi = sinPhi * COS_STEP + cosPhi * SIN_STEP;
      cosPhi = nextCos;
    }
    return count;
  }
}
