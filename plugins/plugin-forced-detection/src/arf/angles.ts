// The cells of GATE's angular response tables (GateARFTable). Theta is the angle from the head's x axis, either way
// along it. Phi runs from its z axis to its y axis, and the four quadrants share their cells.

/** Rows are even in cos theta within each of these stretches. */
const STRETCHES = [
  { firstRow: 0, firstCos: 1, cosPerRow: 0.01 / 1024 },
  { firstRow: 1024, firstCos: 0.99, cosPerRow: 0.04 / 512 },
  { firstRow: 1536, firstCos: 0.95, cosPerRow: 0.2 / 256 },
  { firstRow: 1792, firstCos: 0.75, cosPerRow: 0.55 / 256 },
] as const;
const LAST_COS = 0.2;

export const ROWS = 2048;
/** Even in tan phi up to 45 degrees, and in its inverse from there on. */
export const COLUMNS = 512;
/** Cell `row + ROWS * column`. */
export const CELLS = ROWS * COLUMNS;
export const WIDEST_ANGLE_RAD = Math.acos(LAST_COS);

/** -1 beyond the widest angle. */
export function rowOf(directionX: number): number {
  const cos = Math.min(1, Math.abs(directionX));
  if (cos < LAST_COS) return -1;
  let stretch = 0;
  while (stretch < STRETCHES.length - 1 && cos <= STRETCHES[stretch + 1].firstCos) stretch++;
  const { firstRow, firstCos, cosPerRow } = STRETCHES[stretch];
  return Math.min(ROWS - 1, firstRow + Math.floor((firstCos - cos) / cosPerRow));
}

export function columnOf(directionY: number, directionZ: number): number {
  const y = Math.abs(directionY);
  const z = Math.abs(directionZ);
  if (y < z) return Math.floor((COLUMNS / 2) * (y / z));
  return y === 0 ? 0 : COLUMNS - 1 - Math.floor((COLUMNS / 2) * (z / y));
}

/** For a unit vector in the head's frame; -1 beyond the widest angle. Of the first row, GATE uses one cell. */
export function cellOf(directionX: number, directionY: number, directionZ: number): number {
  const row = rowOf(directionX);
  return row <= 0 ? row : row + ROWS * columnOf(directionY, directionZ);
}

/** cos theta where each row begins, and where the last ends. */
export const ROW_EDGES: Float64Array = Float64Array.from({ length: ROWS + 1 }, (_, row) => {
  const { firstRow, firstCos, cosPerRow } = STRETCHES.findLast((stretch) => stretch.firstRow <= row) ?? STRETCHES[0];
  return firstCos - (row - firstRow) * cosPerRow;
});

export function rowStartRad(row: number): number {
  return Math.acos(ROW_EDGES[row]);
}

export function columnStartRad(column: number): number {
  return Math.atan2(Math.min(column, COLUMNS / 2), Math.min(COLUMNS - column, COLUMNS / 2));
}

/** Of the rows and columns from the first up to the end, in all four quadrants of one side of the head. */
export function solidAngleSr(firstRow: number, endRow: number, firstColumn = 0, endColumn = COLUMNS): number {
  return 4 * (ROW_EDGES[firstRow] - ROW_EDGES[endRow]) * (columnStartRad(endColumn) - columnStartRad(firstColumn));
}
