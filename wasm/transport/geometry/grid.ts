// A uniform grid over placements in one mother, in her frame. Each cell lists those whose boxes meet it, so a question
// costs the same however many there are. packages/transport/src/scene/grid.ts chooses the cells and fills the lists.
import { greater, lesser } from '../numbers';
import { Track } from '../track';
import { isWithinBorders } from './borders';
import { takePlacement } from './copies';
import { solidContains, solidDistanceIn, solidSafety } from './solid';
import { Local, localisePoint, localiseTrack, volumeAt } from './volume';

@unmanaged
export class Grid {
  lowX: f64;
  lowY: f64;
  lowZ: f64;
  sideX: f64;
  sideY: f64;
  sideZ: f64;
  cellsPerMmX: f64;
  cellsPerMmY: f64;
  cellsPerMmZ: f64;
  /** How far around the track safety is looked for: the shortest side along an axis that has several cells. */
  reachMm: f64;
  countX: i32;
  countY: i32;
  countZ: i32;
  /** For each cell, x fastest, and once more: the address at which its list of placements' addresses starts. */
  lists: usize;
  mother: usize;
  /** The mother's next grid, or 0. */
  next: usize;
}

// @inline
export function gridAt(address: usize): Grid {
  return changetype<Grid>(address);
}

// A placement lies in several cells. This small table of those that the present question has met spares most repeats.
const MET_SLOTS: u32 = 64;
const MET: usize = memory.data(16 * MET_SLOTS, 16);
let question: u64 = 0;

// @inline
function isNewlyMet(placement: usize): bool {
  const slot = MET + <usize>(((<u32>placement * 0x9e3779b1) >> 26) << 4);
  if (load<u64>(slot) == question && load<usize>(slot, 8) == placement) return false;
  store<u64>(slot, question);
  store<usize>(slot, placement, 8);
  return true;
}

/** `offsetMm` counts from the grid's low face. Beyond the grid it gives the nearest cell. */
// @inline
function cellAlong(offsetMm: f64, cellsPerMm: f64, count: i32): i32 {
  return <i32>lesser(greater(offsetMm * cellsPerMm, 0), <f64>(count - 1));
}

// @inline
function listOf(grid: Grid, i: i32, j: i32, k: i32): usize {
  return grid.lists + ((<usize>(i + grid.countX * (j + grid.countY * k))) << 2);
}

/** Puts in `Local` the track's offset from the grid's low corner, and returns how far outside the grid it is. */
// @inline
function localiseInGrid(grid: Grid): f64 {
  localisePoint(volumeAt(grid.mother), Track.x, Track.y, Track.z);
  Local.x -= grid.lowX;
  Local.y -= grid.lowY;
  Local.z -= grid.lowZ;
  const alongX = greater(-Local.x, Local.x - grid.sideX * grid.countX);
  const alongY = greater(-Local.y, Local.y - grid.sideY * grid.countY);
  return greater(greater(alongX, alongY), greater(-Local.z, Local.z - grid.sideZ * grid.countZ));
}

// @inline
function listAtLocal(grid: Grid): usize {
  const i = cellAlong(Local.x, grid.cellsPerMmX, grid.countX);
  const j = cellAlong(Local.y, grid.cellsPerMmY, grid.countY);
  return listOf(grid, i, j, cellAlong(Local.z, grid.cellsPerMmZ, grid.countZ));
}

/** The volume that holds the track, with the frame of that copy; 0 if there is none. */
export function volumeInGrid(grid: Grid, heedsBorders: bool): usize {
  if (localiseInGrid(grid) > 0) return 0;
  const list = listAtLocal(grid);
  for (let entry = load<usize>(list); entry < load<usize>(list, 4); entry += 4) {
    const volume = takePlacement(load<usize>(entry));
    if (solidContains(volume) && (volume.borders == 0 || !heedsBorders || isWithinBorders(volume)))
      return changetype<usize>(volume);
  }
  return 0;
}

function safetyInList(list: usize, safetyMm: f64): f64 {
  for (let entry = load<usize>(list); entry < load<usize>(list, 4); entry += 4) {
    if (isNewlyMet(load<usize>(entry)))
      safetyMm = lesser(safetyMm, solidSafety(takePlacement(load<usize>(entry)), false));
  }
  return safetyMm;
}

/** At most `safetyMm`. The track's own cell most often narrows the search to itself and a neighbour or two. */
export function safetyInGrid(grid: Grid, safetyMm: f64): f64 {
  const outsideMm = localiseInGrid(grid);
  if (outsideMm >= lesser(safetyMm, grid.reachMm)) return lesser(safetyMm, outsideMm);
  const x = Local.x;
  const y = Local.y;
  const z = Local.z;
  question++;
  const own = listAtLocal(grid);
  const reachMm = greater(0, safetyInList(own, lesser(safetyMm, grid.reachMm)));
  const firstI = cellAlong(x - reachMm, grid.cellsPerMmX, grid.countX);
  const lastI = cellAlong(x + reachMm, grid.cellsPerMmX, grid.countX);
  const firstJ = cellAlong(y - reachMm, grid.cellsPerMmY, grid.countY);
  const lastJ = cellAlong(y + reachMm, grid.cellsPerMmY, grid.countY);
  const lastK = cellAlong(z + reachMm, grid.cellsPerMmZ, grid.countZ);
  let leastMm = reachMm;
  for (let k = cellAlong(z - reachMm, grid.cellsPerMmZ, grid.countZ); k <= lastK; k++) {
    for (let j = firstJ; j <= lastJ; j++) {
      for (let i = firstI; i <= lastI; i++) {
        const list = listOf(grid, i, j, k);
        if (list != own) leastMm = safetyInList(list, leastMm);
      }
    }
  }
  return leastMm;
}

// @inline
function slabEntry(offsetMm: f64, direction: f64, widthMm: f64): f64 {
  if (direction == 0) return offsetMm >= 0 && offsetMm <= widthMm ? 0 : Infinity;
  return ((direction > 0 ? 0 : widthMm) - offsetMm) / direction;
}

// @inline
function cellExit(cell: i32, offsetMm: f64, direction: f64, sideMm: f64): f64 {
  return direction == 0 ? Infinity : (<f64>(cell + <i32>(direction > 0)) * sideMm - offsetMm) / direction;
}

/**
 * The distance to the first placement ahead, or `nearestMm` if that is less. It is exact up to `limitMm`, and past that
 * some distance that is past it too. The walk is Amanatides and Woo's (Eurographics 1987).
 */
export function distanceInGrid(grid: Grid, nearestMm: f64, limitMm: f64): f64 {
  localiseTrack(volumeAt(grid.mother));
  const x = Local.x - grid.lowX;
  const y = Local.y - grid.lowY;
  const z = Local.z - grid.lowZ;
  const dx = Local.directionX;
  const dy = Local.directionY;
  const dz = Local.directionZ;
  const entryMm = greater(
    greater(slabEntry(x, dx, grid.sideX * grid.countX), slabEntry(y, dy, grid.sideY * grid.countY)),
    greater(slabEntry(z, dz, grid.sideZ * grid.countZ), 0),
  );
  if (entryMm > lesser(nearestMm, limitMm)) return nearestMm;
  let i = cellAlong(x + entryMm * dx, grid.cellsPerMmX, grid.countX);
  let j = cellAlong(y + entryMm * dy, grid.cellsPerMmY, grid.countY);
  let k = cellAlong(z + entryMm * dz, grid.cellsPerMmZ, grid.countZ);
  let toX = cellExit(i, x, dx, grid.sideX);
  let toY = cellExit(j, y, dy, grid.sideY);
  let toZ = cellExit(k, z, dz, grid.sideZ);
  question++;
  // A ray that misses the grid tries one cell in vain, and then steps out of it.
  let isInGrid = true;
  while (isInGrid) {
    const list = listOf(grid, i, j, k);
    for (let entry = load<usize>(list); entry < load<usize>(list, 4); entry += 4) {
      if (isNewlyMet(load<usize>(entry)))
        nearestMm = lesser(nearestMm, solidDistanceIn(takePlacement(load<usize>(entry)), nearestMm));
    }
    const exitMm = lesser(lesser(toX, toY), toZ);
    if (exitMm > lesser(nearestMm, limitMm)) break;
    if (exitMm == toX) {
      i += dx > 0 ? 1 : -1;
      toX = cellExit(i, x, dx, grid.sideX);
      isInGrid = <u32>i < <u32>grid.countX;
    } else if (exitMm == toY) {
      j += dy > 0 ? 1 : -1;
      toY = cellExit(j, y, dy, grid.sideY);
      isInGrid = <u32>j < <u32>grid.countY;
    } else {
      k += dz > 0 ? 1 : -1;
      toZ = cellExit(k, z, dz, grid.sideZ);
      isInGrid = <u32>k < <u32>grid.countZ;
    }
  }
  return nearestMm;
}
