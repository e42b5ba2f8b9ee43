// A uniform grid over boxes, for wasm/transport/geometry/grid.ts.
import type { SceneVolume, Vector3 } from '@postern/kernel';
import { perAxis, placementsOf } from '@postern/kernel/internal';
import { alignedBoxAround } from './placement.js';

export interface Cells {
  readonly lowMm: Vector3;
  readonly sideMm: Vector3;
  readonly counts: Vector3;
}

/** Cell c lists `boxes[starts[c]]` up to `boxes[starts[c + 1]]`. */
export interface BoxGrid extends Cells {
  readonly starts: Uint32Array;
  readonly boxes: Uint32Array;
}

/** So few are asked one by one. */
const MOST_BOXES_OF_ONE_CELL = 4;
/** Smaller cells have shorter lists, but a ray crosses more of them. */
const SIDE_IN_BOXES = 0.7;
const MOST_CELLS_PER_BOX = 8;
const MOST_ENTRIES_PER_BOX = 16;
/** Halves the number of cells in three dimensions. */
const COARSENING = Math.cbrt(2);
/** Above the rounding of coordinates, so that a point in a solid is never outside its cells. */
export const MARGIN_MM = 1e-6;

/** The boxes, along their mother's axes, around all placements of some sisters: three low and three high bounds each. */
export function boxesAround(sisters: readonly SceneVolume[], timeNs?: number): Float64Array {
  const bounds = new Float64Array(6 * sisters.reduce((sum, volume) => sum + placementsOf(volume).count, 0));
  let at = 0;
  for (const volume of sisters) {
    const { count, translationsMm, rotationIndices, rotations } = placementsOf(volume, timeNs);
    const { centreMm, sizeMm } = volume.extent;
    const turned = rotations.map((rotation) =>
      alignedBoxAround({ rotation, translationMm: [0, 0, 0] }, centreMm, sizeMm),
    );
    for (let copy = 0; copy < count; copy++, at += 6) {
      const { lowMm, highMm } = turned[rotationIndices[copy]];
      for (let axis = 0; axis < 3; axis++) {
        bounds[at + axis] = translationsMm[3 * copy + axis] + lowMm[axis] - MARGIN_MM;
        bounds[at + 3 + axis] = translationsMm[3 * copy + axis] + highMm[axis] + MARGIN_MM;
      }
    }
  }
  return bounds;
}

/** No grid over so many boxes has more cells and entries together, wherever they lie. */
export function mostWordsOfGrid(boxes: number): number {
  return (MOST_CELLS_PER_BOX + MOST_ENTRIES_PER_BOX) * boxes + 1;
}

/** Visits each box with the first and last of its cells along x, y and z, until `visit` returns false. */
function forEachSpan(bounds: Float64Array, cells: Cells, visit: (box: number, span: Int32Array) => boolean): boolean {
  const { lowMm, sideMm, counts } = cells;
  const span = new Int32Array(6);
  for (let box = 0; 6 * box < bounds.length; box++) {
    for (let end = 0; end < 6; end++) {
      const axis = end % 3;
      span[end] = Math.min((bounds[6 * box + end] - lowMm[axis]) / sideMm[axis], counts[axis] - 1);
    }
    if (!visit(box, span)) return false;
  }
  return true;
}

function isAffordable(bounds: Float64Array, cells: Cells): boolean {
  const boxes = bounds.length / 6;
  if (cells.counts[0] * cells.counts[1] * cells.counts[2] > MOST_CELLS_PER_BOX * boxes) return false;
  let entriesLeft = MOST_ENTRIES_PER_BOX * boxes;
  return forEachSpan(bounds, cells, (_, span) => {
    entriesLeft -= (span[3] - span[0] + 1) * (span[4] - span[1] + 1) * (span[5] - span[2] + 1);
    return entriesLeft >= 0;
  });
}

/** Cells take the shape of the typical box, by the geometric mean, and grow until memory is in proportion to the boxes. */
function cellsFor(bounds: Float64Array): Cells {
  const boxes = bounds.length / 6;
  const [lowMm, highMm, logSums] = [Infinity, -Infinity, 0].map((start) => new Float64Array(3).fill(start));
  for (let at = 0; at < bounds.length; at += 6) {
    for (let axis = 0; axis < 3; axis++) {
      lowMm[axis] = Math.min(lowMm[axis], bounds[at + axis]);
      highMm[axis] = Math.max(highMm[axis], bounds[at + 3 + axis]);
      logSums[axis] += Math.log(Math.max(MARGIN_MM, bounds[at + 3 + axis] - bounds[at + axis]));
    }
  }
  const widthMm = perAxis((axis) => Math.max(MARGIN_MM, highMm[axis] - lowMm[axis]));
  for (let share = boxes <= MOST_BOXES_OF_ONE_CELL ? Infinity : SIDE_IN_BOXES; ; share *= COARSENING) {
    const counts = perAxis((axis) =>
      Math.max(1, Math.round(widthMm[axis] / (share * Math.exp(logSums[axis] / boxes)))),
    );
    const cells = {
      lowMm: perAxis((axis) => lowMm[axis]),
      sideMm: perAxis((axis) => widthMm[axis] / counts[axis]),
      counts,
    };
    if (isAffordable(bounds, cells)) return cells;
  }
}

/** `bounds` is finite, and as `boxesAround` gives it. Each cell lists its boxes in their order. */
export function gridOver(bounds: Float64Array): BoxGrid {
  const cells = cellsFor(bounds);
  const [countX, countY, countZ] = cells.counts;
  const forEachEntry = (visit: (box: number, cell: number) => void): boolean =>
    forEachSpan(bounds, cells, (box, span) => {
      for (let k = span[2]; k <= span[5]; k++) {
        for (let j = span[1]; j <= span[4]; j++) {
          for (let i = span[0]; i <= span[3]; i++) visit(box, i + countX * (j + countY * k));
        }
      }
      return true;
    });
  const starts = new Uint32Array(countX * countY * countZ + 1);
  forEachEntry((_, cell) => void starts[cell + 1]++);
  for (let cell = 1; cell < starts.length; cell++) starts[cell] += starts[cell - 1];
  const [boxes, ends] = [new Uint32Array(starts[starts.length - 1]), starts.slice()];
  forEachEntry((box, cell) => void (boxes[ends[cell]++] = box));
  return { ...cells, starts, boxes };
}
