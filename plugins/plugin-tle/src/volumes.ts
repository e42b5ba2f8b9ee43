import { frameOf, isWithin, type Scene, type SceneVolume } from '@postern/sdk';

/** Volumes that only touch do not overlap. */
const TOUCH_TOLERANCE_MM = 1e-6;
/** Of one volume's copies, in all runs. Past that it is taken to be in the way. */
const MOST_PLACES_TO_TRY = 100_000;

type PlacedBox = Pick<SceneVolume, 'frame' | 'boundsMm'>;

/** Whether the bounding box of `other` lies wholly beyond one of the faces of that of `volume`. */
function isBeyondFace(other: PlacedBox, volume: PlacedBox): boolean {
  return volume.boundsMm.some((sizeMm, axis) => {
    const along = (vector: readonly number[]): number =>
      volume.frame.rotation.reduce((sum, row, at) => sum + row[axis] * vector[at], 0);
    const apartMm = Math.abs(along(other.frame.translationMm) - along(volume.frame.translationMm));
    const otherSizeMm = other.boundsMm.reduce(
      (sum, lengthMm, own) => sum + lengthMm * Math.abs(along(other.frame.rotation.map((row) => row[own]))),
      0,
    );
    return apartMm + TOUCH_TOLERANCE_MM >= 0.5 * (sizeMm + otherSizeMm);
  });
}

function staysClear(other: SceneVolume, volume: SceneVolume, { runStartsNs }: Scene): boolean {
  const timesNs = other.isMoving || volume.isMoving ? runStartsNs : runStartsNs.slice(0, 1);
  if (other.copies * timesNs.length > MOST_PLACES_TO_TRY) return false;
  return timesNs.every((timeNs) => {
    const own = { boundsMm: volume.boundsMm, frame: frameOf(volume, 0, timeNs) };
    for (let copy = 0; copy < other.copies; copy++) {
      const box = { boundsMm: other.boundsMm, frame: frameOf(other, copy, timeNs) };
      if (!isBeyondFace(box, own) && !isBeyondFace(own, box)) return false;
    }
    return true;
  });
}

/** True only if no other volume takes a part of this one's bounding box, in any run. */
export function isUndisturbed(volume: SceneVolume, scene: Scene): boolean {
  // The holes of a collimator are wherever the collimator is.
  const goesWithMother = (other: SceneVolume): boolean =>
    other.copies > 1 && other.mother !== undefined && !isWithin(volume, other.mother);
  return (
    volume.copies === 1 &&
    scene.volumes.every((other) => isWithin(volume, other) || goesWithMother(other) || staysClear(other, volume, scene))
  );
}

export function isInWorld({ volumes }: Scene, x: number, y: number, z: number): boolean {
  const sizeMm = volumes[0].boundsMm;
  return 2 * Math.abs(x) <= sizeMm[0] && 2 * Math.abs(y) <= sizeMm[1] && 2 * Math.abs(z) <= sizeMm[2];
}
