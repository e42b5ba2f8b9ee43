import { InputError, type Frame, type ImageGeometry, type Matrix3, type Vector3, type Volume } from '@postern/kernel';
import {
  add,
  apply,
  composed,
  dependsOnTime,
  dot,
  matrixOf,
  perAxis,
  placementOf,
  placementsFrom,
  scale,
  transpose,
  type PlacedVolume,
  type Placing,
} from '@postern/kernel/internal';

/** Headers give directions to a few digits; navigation needs them orthonormal (Gram-Schmidt). */
function orthonormalAxes(name: string, axes: Matrix3): Matrix3 {
  const made: Vector3[] = [];
  for (const axis of axes) {
    const across = made.reduce((rest, earlier) => add(rest, scale(earlier, -dot(axis, earlier))), axis);
    made.push(scale(across, 1 / Math.hypot(...across)));
    if (!(Math.hypot(...add(axis, scale(made[made.length - 1], -1))) < 1e-3)) {
      throw new InputError(`The axes of the image of "${name}" are not perpendicular unit vectors.`, {
        hint: 'Resample a sheared image, such as a CT with a tilted gantry, onto a rectangular grid.',
      });
    }
  }
  return [made[0], made[1], made[2]];
}

/**
 * An image keeps the directions that its file gives it. Its centre is what is placed, moved and repeated, unless it has
 * an isocentre, which then is.
 */
function imageFrame({ name, shape }: Volume, image: ImageGeometry): Frame {
  const toPatient = transpose(orthonormalAxes(name, image.axes));
  if (shape.type !== 'image' || shape.isocentreMm === undefined)
    return { rotation: toPatient, translationMm: [0, 0, 0] };
  const firstVoxelToCentre = perAxis((axis) => 0.5 * (image.resolution[axis] - 1) * image.spacingMm[axis]);
  const centreMm = add(image.originMm, apply(toPatient, firstVoxelToCentre));
  return { rotation: toPatient, translationMm: add(centreMm, scale(shape.isocentreMm, -1)) };
}

type Whereabouts = Pick<
  PlacedVolume,
  'frame' | 'isMoving' | 'copies' | 'placing' | 'movesInMother' | 'placements' | 'placedAtNs'
>;

/** Places a checked volume for the first run. */
export function whereaboutsOf(
  volume: Volume,
  image: ImageGeometry | undefined,
  mother: PlacedVolume | undefined,
  runStartsNs: readonly number[],
): Whereabouts {
  const { translationMm = [0, 0, 0], rotation, moves = [], repeaters = [] } = volume;
  const start = { rotation: matrixOf(rotation), translationMm };
  const placing: Placing = { start, moves, repeaters, inner: image && imageFrame(volume, image) };
  const placements = placementsFrom(placing, runStartsNs[0]);
  const movesInMother = runStartsNs.length > 1 && dependsOnTime(placing);
  return {
    frame: mother === undefined ? start : composed(mother.frame, placementOf(placements, 0)),
    isMoving: movesInMother || (mother?.isMoving ?? false),
    copies: placements.count * (mother?.copies ?? 1),
    placing,
    movesInMother,
    placements,
    placedAtNs: runStartsNs[0],
  };
}

export interface AlignedBox {
  readonly lowMm: Vector3;
  readonly highMm: Vector3;
}

/** The smallest box along the world's axes around a box in `frame`. */
export function alignedBoxAround(frame: Frame, centreMm: Vector3, sizeMm: Vector3): AlignedBox {
  const centre = add(frame.translationMm, apply(frame.rotation, centreMm));
  const half = perAxis(
    (row) =>
      0.5 *
      dot(
        perAxis((axis) => Math.abs(frame.rotation[row][axis])),
        sizeMm,
      ),
  );
  return { lowMm: add(centre, scale(half, -1)), highMm: add(centre, half) };
}
