// The images that a simulation asks to have written of its image volumes.
import { resolve } from 'node:path';
import { readImage, readTextFile, type Image } from '@postern/formats';
import { InputError, type ImageDumps, type ImageGeometry, type SceneVolume, type Simulation } from '@postern/kernel';
import { jsonPointer } from '@postern/kernel/internal';
import { middlesOfRows } from '@postern/materials/internal';
import type { BuiltScene } from '../build-scene.js';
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

function textOf(path: string, { generatedFiles }: BuiltScene): string {
  return [...generatedFiles].find(([generated]) => resolve(generated) === resolve(path))?.[1] ?? readTextFile(path);
}

function dumpsOf({ name, shape, image, voxels }: SceneVolume, pointer: string, built: BuiltScene): ImageDump[] {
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
      values: middlesOfRows(readImage(shape.image).values, table, textOf(table.path, built)),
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

/** Each is computed only when it is made. */
export function imageDumpsOf({ volumes = [] }: Simulation, built: BuiltScene): ImageDump[] {
  return built.scene.volumes.flatMap((volume) => {
    if (volume.image === undefined) return [];
    const index = volumes.findIndex(({ name }) => name === volume.name);
    return dumpsOf(volume, jsonPointer('volumes', index, 'shape'), built);
  });
}
