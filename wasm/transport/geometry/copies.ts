// A repeated volume, and each volume within it, is one `Volume` that takes the frame of whichever copy is asked about.
// The track's own volume and those around it always have the frames of the copies that hold it.
import { Volume, volumeAt } from './volume';

/** A copy of a volume in its mother's frame. packages/transport/src/engine/load-copies.ts writes these. */
@unmanaged
export class Placement {
  x: f64;
  y: f64;
  z: f64;
  /** Address of the copy's three axes, as nine numbers. */
  axes: usize;
  volume: usize;
}

const PLACEMENT_BYTES: usize = offsetof<Placement>();

/** Stores at `to` the world's view of the vector at `from`, which is in the mother's frame. */
// @inline
function turnIntoWorld(mother: Volume, from: usize, to: usize): void {
  const x = load<f64>(from);
  const y = load<f64>(from, 8);
  const z = load<f64>(from, 16);
  store<f64>(to, mother.axis1X * x + mother.axis2X * y + mother.axis3X * z);
  store<f64>(to, mother.axis1Y * x + mother.axis2Y * y + mother.axis3Y * z, 8);
  store<f64>(to, mother.axis1Z * x + mother.axis2Z * y + mother.axis3Z * z, 16);
}

function takeAxes(volume: Volume, mother: Volume, axes: usize): void {
  const own = changetype<usize>(volume) + offsetof<Volume>('axis1X');
  for (let at: usize = 0; at < 72; at += 24) turnIntoWorld(mother, axes + at, own + at);
  const slant = abs(volume.axis1Y) + abs(volume.axis1Z) + abs(volume.axis2Z);
  volume.isRotated = slant != 0 || volume.axis1X != 1 || volume.axis2Y != 1 || volume.axis3Z != 1;
  volume.takenAxes = axes;
  volume.takenMotherCopy = mother.copy;
}

/** Gives a volume the frame of one placement within its mother's present copy, and returns it. */
// @inline
export function takePlacement(address: usize): Volume {
  const placement = changetype<Placement>(address);
  const volume = volumeAt(placement.volume);
  const mother = volumeAt(volume.mother);
  const copy = mother.copy * volume.placementCount + <i32>((address - volume.placements) / PLACEMENT_BYTES);
  if (copy != volume.copy) {
    volume.copy = copy;
    turnIntoWorld(mother, address, placement.volume + offsetof<Volume>('centreX'));
    volume.centreX += mother.centreX;
    volume.centreY += mother.centreY;
    volume.centreZ += mother.centreZ;
    if (placement.axes != volume.takenAxes || mother.copy != volume.takenMotherCopy)
      takeAxes(volume, mother, placement.axes);
  }
  return volume;
}

/** Gives a volume, and those around it, the frames that go with one of its copies. */
export function takeCopy(volume: Volume, copy: i32): void {
  if (!volume.isRepeated) return;
  takeCopy(volumeAt(volume.mother), copy / volume.placementCount);
  takePlacement(volume.placements + <usize>(copy % volume.placementCount) * PLACEMENT_BYTES);
}
