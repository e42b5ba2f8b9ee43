import { readImage, type ImageValues } from '@postern/formats';
import { atPointer, InputError, type ActorSetup, type ImageGeometry } from '@postern/sdk';

/** In voxels, at either end of the grid. */
const MOST_MISPLACEMENT = 0.1;
const EXPORT_HINT = 'Have a DoseActor with the same grid and filters write it with exportMassImage.';

function liesOn(own: ImageGeometry, grid: ImageGeometry): boolean {
  // A format that keeps no origin gives zeros.
  const isPlaced = own.originMm.some((mm) => mm !== 0);
  return grid.resolution.every((count, axis) => {
    const stretchMm = count * Math.abs(own.spacingMm[axis] - grid.spacingMm[axis]);
    const shiftMm = isPlaced ? Math.abs(own.originMm[axis] - grid.originMm[axis]) : 0;
    return own.resolution[axis] === count && Math.max(stretchMm, shiftMm) <= MOST_MISPLACEMENT * grid.spacingMm[axis];
  });
}

function described({ resolution, spacingMm, originMm }: ImageGeometry): string {
  const rounded = (values: readonly number[]): number[] => values.map((mm) => Number(mm.toPrecision(6)));
  return `${resolution.join(' x ')} voxels of ${rounded(spacingMm).join(' x ')} mm from (${rounded(originMm).join(', ')})`;
}

/** The voxels' masses in kg. */
export function importedMasses(setup: ActorSetup, path: string | undefined, grid: ImageGeometry): ImageValues {
  if (!setup.volume.hasFixedContents) {
    throw new InputError(
      `The masses in "${setup.volume.name}" may differ between runs or copies, so no image holds them.`,
      {
        hint: 'Something moves within it or cuts into it. Attach the actor to what moves, or do without MassWeighting, setVolumeFilter and setMaterialFilter.',
      },
    );
  }
  if (path === undefined) {
    throw new InputError(`"${setup.name}" divides by the voxels' masses, and needs importMassImage for them.`, {
      hint: EXPORT_HINT,
    });
  }
  return atPointer('/options/importMassImage', () => {
    setup.inputFile(path, 'image');
    const { geometry, values } = readImage(path);
    if (!liesOn(geometry, grid)) {
      throw new InputError(`${path} has ${described(geometry)}, but the actor has ${described(grid)}.`, {
        hint: EXPORT_HINT,
      });
    }
    if (values.every((kilograms: number) => Number.isFinite(kilograms) && kilograms >= 0)) return values;
    throw new InputError(`${path} holds a value that is no mass.`, { hint: EXPORT_HINT });
  });
}
