// How the host describes copies and their grids. packages/transport/src/engine/exports.ts has the types.
import { lesser } from '../numbers';
import { Grid, gridAt } from './grid';
import { volumeAddress, volumeAt } from './volume';

export { volumeAddress } from './volume';

/** Call it again when the volume has moved. One that is not repeated keeps the frame that the host gives it. */
export function definePlacements(index: i32, placements: usize, count: i32, isRepeated: bool): void {
  const volume = volumeAt(volumeAddress(index));
  volume.placements = placements;
  volume.placementCount = count;
  volume.isRepeated = isRepeated;
  volume.copy = isRepeated ? -1 : 0;
  volume.takenAxes = 0;
}

/** The mother's grids take the place of her list of daughters. `sole` is the index of its only volume, or else -1. */
export function defineGrid(motherIndex: i32, lists: usize, sole: i32): usize {
  const mother = volumeAt(volumeAddress(motherIndex));
  const address = heap.alloc(offsetof<Grid>());
  const grid = gridAt(address);
  grid.lists = lists;
  grid.mother = changetype<usize>(mother);
  grid.next = mother.grids;
  mother.grids = address;
  mother.daughtersEnd = mother.firstDaughter;
  if (sole >= 0) volumeAt(volumeAddress(sole)).ownGrid = address;
  return address;
}

/** Call it for x, y and z in turn. */
export function defineCells(address: usize, axis: i32, lowMm: f64, sideMm: f64, count: i32): void {
  const floats = address + 8 * <usize>axis;
  store<f64>(floats + offsetof<Grid>('lowX'), lowMm);
  store<f64>(floats + offsetof<Grid>('sideX'), sideMm);
  store<f64>(floats + offsetof<Grid>('cellsPerMmX'), 1 / sideMm);
  store<i32>(address + 4 * <usize>axis + offsetof<Grid>('countX'), count);
  const grid = gridAt(address);
  grid.reachMm = lesser(axis == 0 ? Infinity : grid.reachMm, count > 1 ? sideMm : Infinity);
}
