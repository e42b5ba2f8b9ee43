import { existsSync } from 'node:fs';
import { InputError, type ImageGeometry, type Voxels } from '@postern/sdk';
import { atOption, readImageOnGrid, voxelName } from '../named-files.js';
import type { DoseSetup } from '../options.js';
import type { Selection } from '../selection.js';
import { volumesOn } from './footprints.js';
import { integrateMasses } from './integrate.js';
import { axesOf, moved, type PlacedGrid } from './ray-frame.js';

/** But for `check`, for `save` only: masses are computed when first asked for, so threads never compute them. */
export interface VoxelMasses {
  /** Refuses a scene whose masses are not defined, or too intricate, if they are to be exported or to divide by. */
  check(divides: boolean): void;
  kilogramsAt(voxel: number): number;
  /** For a voxel that has energy. It is 0, with a warning, if no mass is found there. */
  perKilogram(voxel: number): number;
  /** Exports the masses, if that was asked for. */
  save(): void;
}

/** A voxel that has energy and seems empty is searched again, as a grid of this many parts along each side. */
const SEARCH_PARTS = 32;
const REMAKE = 'Export it again with this actor, or remove importMassImage: computing masses takes seconds.';

/** GATE's guide names a mass image without an extension. */
function withFormat(path: string): string {
  return /(^|[\\/])[^.\\/]+$/.test(path) && !existsSync(path) ? `${path}.mha` : path;
}

function importMasses(setup: DoseSetup, path: string, geometry: ImageGeometry): ArrayLike<number> {
  const { values, displacement, hasOrigin } = readImageOnGrid(setup, path, geometry, REMAKE);
  if (displacement !== undefined && hasOrigin) throw new InputError(displacement, { hint: REMAKE });
  if (displacement !== undefined) setup.warn(`${displacement} The masses are applied by voxel index.`);
  const faulty = values.findIndex((kilograms) => !(kilograms >= 0 && kilograms < Infinity));
  if (faulty < 0) return values;
  throw new InputError(`${path} holds ${values[faulty]} at voxel ${voxelName(faulty, geometry)}, which is no mass.`, {
    hint: REMAKE,
  });
}

function placedGrid({ volume, options }: DoseSetup, { resolution, spacingMm }: ImageGeometry): PlacedGrid {
  const axes = axesOf(volume);
  const lowMm = options.positionMm.map((mm, axis) => mm - 0.5 * resolution[axis] * spacingMm[axis]);
  return { cornerMm: moved(volume.frame.translationMm, axes, lowMm), axes, resolution, spacingMm };
}

function gridWithin({ cornerMm, axes, resolution, spacingMm }: PlacedGrid, voxel: number): PlacedGrid {
  const strides = [1, resolution[0], resolution[0] * resolution[1]];
  const lowMm = strides.map((stride, axis) => (Math.floor(voxel / stride) % resolution[axis]) * spacingMm[axis]);
  return {
    cornerMm: moved(cornerMm, axes, lowMm),
    axes,
    resolution: [SEARCH_PARTS, SEARCH_PARTS, SEARCH_PARTS],
    spacingMm: spacingMm.map((mm) => mm / SEARCH_PARTS),
  };
}

export function voxelMasses(setup: DoseSetup, voxels: Voxels, selection: Selection, isByMass: boolean): VoxelMasses {
  const { geometry } = voxels;
  const { importMassImage, exportMassImage } = setup.options;
  const [importPath, exportPath] = [importMassImage, exportMassImage].map((path) => path && withFormat(path));
  const imported =
    importPath === undefined || !isByMass
      ? undefined
      : atOption('importMassImage', () => importMasses(setup, importPath, geometry));
  if (importPath !== undefined && !isByMass) {
    atOption('importMassImage', () => setup.inputFile(importPath));
    setup.warn(`${importPath} is not used, since setDoseAlgorithm is not MassWeighting.`);
  }
  const file =
    exportPath === undefined ? undefined : atOption('exportMassImage', () => setup.imageFile({ path: exportPath }));

  // The volume may have moved since the masses were last looked for.
  const grid = (): PlacedGrid => placedGrid(setup, geometry);
  const compute = (): Float64Array => {
    const { kilograms, coarseRaySpacingMm: spacingMm } = integrateMasses(setup, grid(), selection);
    if (spacingMm !== undefined)
      setup.warn(`The geometry is intricate, so masses come from rays up to ${spacingMm.toPrecision(2)} mm apart.`);
    return kilograms;
  };
  let computed: Float64Array | undefined;
  const all = (): ArrayLike<number> => imported ?? (computed ??= compute());

  const searched = new Set<number>();
  /** What it finds counts for regions and the exported image too. */
  const search = (voxel: number): number => {
    if (computed === undefined || searched.has(voxel)) return 0;
    searched.add(voxel);
    const parts = integrateMasses(setup, gridWithin(grid(), voxel), selection).kilograms;
    return (computed[voxel] = parts.reduce((sum, part) => sum + part));
  };
  let hasWarned = false;
  return {
    check(divides): void {
      if (!divides && file === undefined) return;
      const { volume, scene } = setup;
      if (!volume.hasFixedContents) {
        throw new InputError(
          `The masses in "${volume.name}" may differ between runs or copies, so a voxel has no one mass.`,
          {
            hint: 'Something moves within it or cuts into it. Attach the actor to what moves, or do without MassWeighting, setVolumeFilter, setMaterialFilter and exportMassImage.',
          },
        );
      }
      if (imported === undefined) volumesOn(grid(), scene.volumes, volume);
    },
    kilogramsAt: (voxel) => all()[voxel],
    perKilogram(voxel): number {
      const kilograms = all()[voxel] || search(voxel);
      if (kilograms > 0) return 1 / kilograms;
      if (!hasWarned) {
        const where = `${imported ? ` in ${importPath}` : ''}, such as ${voxelName(voxel, geometry)}`;
        setup.warn(`Some voxels have energy but no mass${where}. Their dose is written as 0.`);
      }
      hasWarned = true;
      return 0;
    },
    save(): void {
      if (file === undefined) return;
      const masses = all();
      file.write(geometry, masses instanceof Float64Array ? masses : Float64Array.from(masses));
    },
  };
}
