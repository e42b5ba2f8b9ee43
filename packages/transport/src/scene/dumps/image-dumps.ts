// The images that a simulation asks to have written of its image volumes.
import { readImage, type Image } from '@postern/formats';
import { InputError, type ImageDumps, type ImageGeometry, type SceneVolume } from '@postern/kernel';
import { middlesOfRows, type MaterialLibrary } from '@postern/materials/internal';
import { voxelTableOf } from '../contents.js';
import { distanceMap } from './distance-map.js';

export interface ImageDump {
  readonly path: string;
  readonly volume: string;
  readonly pointer: string;
  /** The volume's own. */
  readonly geometry: ImageGeometry;
  make(): Image;
}

const CM3_PER_MM3 = 1e-3;

/** `pointer` is that of the shape. Each image is computed only when it is made. */
export function dumpsOf(
  { name, shape, image, voxels }: SceneVolume,
  pointer: string,
  library: MaterialLibrary,
): ImageDump[] {
  if (shape.type !== 'image' || shape.dumps === undefined || image === undefined || voxels === undefined) return [];
  const densityTimes = (factor: number): Image => {
    const byLabel = voxels.materials.map(({ densityGramPerCm3 }) => factor * densityGramPerCm3);
    return { geometry: image, values: new Float32Array(voxels.labels).map((label) => byLabel[label]) };
  };
  const table = voxelTableOf(name, shape, pointer);
  if (shape.dumps.labels !== undefined && shape.translator !== undefined) {
    const details = { pointer: `${pointer}/dumps/labels`, hint: 'Write the density image instead.' };
    throw new InputError(`"${name}" has a translator, and so no labelled image.`, details);
  }
  const makers: Record<keyof ImageDumps, () => Image> = {
    labels: () => ({
      geometry: image,
      values: middlesOfRows(readImage(shape.image).values, table, library.readText(table.path)),
    }),
    density: () => densityTimes(1),
    mass: () => densityTimes(image.spacingMm.reduce((product, mm) => product * mm, CM3_PER_MM3)),
    distance: () => distanceMap(voxels.labels, image),
  };
  return Object.entries(makers).flatMap(([kind, make]) => {
    const path = shape.dumps?.[kind as keyof ImageDumps];
    return path === undefined
      ? []
      : [{ path, volume: name, pointer: `${pointer}/dumps/${kind}`, geometry: image, make }];
  });
}
