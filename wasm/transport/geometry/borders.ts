// Other volumes that a track must stay out of, or within, to be in a volume. packages/transport/src/scene/borders.ts
// lists them. Each is a 32-bit integer: twice the other volume's index, plus 1 if the track must stay within it.
import { lesser } from '../numbers';
import { distanceInGrid, gridAt, safetyInGrid, volumeInGrid } from './grid';
import { solidContains, solidDistanceIn, solidDistanceOut, solidSafety } from './solid';
import { Volume, volumeAddress, volumeAt } from './volume';

// @inline
function volumeOf(border: usize): Volume {
  return volumeAt(volumeAddress(load<i32>(border) >> 1));
}

// @inline
function keepsInside(border: usize): bool {
  return (load<i32>(border) & 1) != 0;
}

/** A track stays out of all copies of a volume. One that it stays within lies around it, and so has the right frame. */
// @inline
function isOfCopies(border: usize): bool {
  return volumeOf(border).isRepeated && !keepsInside(border);
}

export function isWithinBorders(volume: Volume): bool {
  for (let border = volume.borders; border < volume.bordersEnd; border += 4) {
    const other = volumeOf(border);
    const isInside = isOfCopies(border) ? volumeInGrid(gridAt(other.ownGrid), false) != 0 : solidContains(other);
    if (isInside != keepsInside(border)) return false;
  }
  return true;
}

/** At most `nearestMm`. */
export function distanceToBorders(volume: Volume, nearestMm: f64): f64 {
  for (let border = volume.borders; border < volume.bordersEnd; border += 4) {
    const other = volumeOf(border);
    if (isOfCopies(border)) nearestMm = distanceInGrid(gridAt(other.ownGrid), nearestMm, Infinity);
    else
      nearestMm = lesser(nearestMm, keepsInside(border) ? solidDistanceOut(other) : solidDistanceIn(other, nearestMm));
  }
  return nearestMm;
}

/** At most `safetyMm`. */
export function safetyFromBorders(volume: Volume, safetyMm: f64): f64 {
  for (let border = volume.borders; border < volume.bordersEnd; border += 4) {
    const other = volumeOf(border);
    if (isOfCopies(border)) safetyMm = safetyInGrid(gridAt(other.ownGrid), safetyMm);
    else safetyMm = lesser(safetyMm, solidSafety(other, keepsInside(border)));
  }
  return safetyMm;
}
