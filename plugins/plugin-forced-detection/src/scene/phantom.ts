import { InputError, type SceneMaterial, type SceneVolume, type Setup, type Vector3 } from '@postern/sdk';

/** The one image through which rays are cast. All around it they meet the world's material. */
export interface Phantom {
  readonly volume: SceneVolume;
  readonly resolution: Vector3;
  readonly spacingMm: Vector3;
  readonly labels: Uint16Array;
  /** By label, and then the world's. */
  readonly materials: readonly SceneMaterial[];
}

/** The last value of a 16-bit label stands for the world. */
const MOST_LABELS = 0xffff;

export function phantomOf({ scene }: Pick<Setup<unknown>, 'scene'>): Phantom {
  const images = scene.volumes.filter(({ voxels }) => voxels !== undefined);
  const [volume] = images;
  const world = scene.volumes[0].material;
  if (images.length !== 1 || volume.image === undefined || volume.voxels === undefined || world === undefined) {
    const found = images.length === 0 ? 'none' : images.map(({ name }) => `"${name}"`).join(' and ');
    throw new InputError(`Forced detection casts its rays through one image volume, but the scene has ${found}.`, {
      hint: 'Put all that the photons cross into one image.',
    });
  }
  if (volume.copies > 1) {
    throw new InputError(
      `Forced detection casts its rays through one image, but "${volume.name}" has ${volume.copies} copies.`,
      {
        hint: 'Put all that the photons cross into one image.',
      },
    );
  }
  const daughter = scene.volumes.find(({ mother }) => mother === volume);
  if (daughter !== undefined) {
    throw new InputError(`"${daughter.name}" lies inside the image "${volume.name}", where rays see only voxels.`, {
      hint: 'Draw it into the image, and remove the volume.',
    });
  }
  if (volume.voxels.materials.length > MOST_LABELS) {
    throw new InputError(`The image "${volume.name}" has more than ${MOST_LABELS} materials.`, {
      hint: 'Use a coarser table of materials.',
    });
  }
  const { resolution, spacingMm } = volume.image;
  return {
    volume,
    resolution,
    spacingMm,
    labels: volume.voxels.labels,
    materials: [...volume.voxels.materials, world],
  };
}
