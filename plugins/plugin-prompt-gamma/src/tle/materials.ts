import {
  InputError,
  isWithin,
  type ActorSetup,
  type ImageOptionValues,
  type SceneMaterial,
  type Voxels,
} from '@postern/sdk';

/** Those that a proton can meet in the actor's volume. An image's table may list others. */
export function materialsMet({ scene, volume: attached }: ActorSetup): SceneMaterial[] {
  const met = new Set<SceneMaterial>();
  for (const volume of scene.volumes.filter((each) => isWithin(each, attached))) {
    if (volume.material !== undefined) met.add(volume.material);
    if (volume.tetrahedra !== undefined) met.add(volume.tetrahedra.materials[0]);
    const { labels = [], materials = [] } = volume.voxels ?? volume.tetrahedra ?? {};
    const isUsed = new Uint8Array(materials.length);
    for (let at = 0; at < labels.length; at++) isUsed[labels[at]] = 1;
    materials.forEach((material, label) => isUsed[label] && met.add(material));
  }
  return [...met];
}

/** Gives the material of the attached image at the centre of a voxel of the grid; undefined outside the image. */
export function materialAtCentres(
  { volume, options }: ActorSetup<ImageOptionValues>,
  { geometry }: Voxels,
): (voxel: number) => SceneMaterial | undefined {
  const { image, voxels } = volume;
  if (image === undefined || voxels === undefined) {
    throw new InputError(`enableOutputMatch takes materials from an image, and "${volume.name}" is none.`, {
      pointer: '/options/outputMatch',
      hint: 'Leave it out, or attach the actor to the image.',
    });
  }
  const [alongX, alongY, alongZ] = geometry.resolution.map((count, axis) =>
    Float64Array.from({ length: count }, (_, index) => {
      const centreMm = options.positionMm[axis] + (index + 0.5 - 0.5 * count) * geometry.spacingMm[axis];
      const inImage = Math.floor(centreMm / image.spacingMm[axis] + 0.5 * image.resolution[axis]);
      return inImage >= 0 && inImage < image.resolution[axis] ? inImage : NaN;
    }),
  );
  const [countX, countY] = geometry.resolution;
  return (voxel) => {
    const row = Math.floor(voxel / countX);
    const inImage =
      alongX[voxel % countX] +
      image.resolution[0] * (alongY[row % countY] + image.resolution[1] * alongZ[Math.floor(row / countY)]);
    return Number.isNaN(inImage) ? undefined : voxels.materials[voxels.labels[inImage]];
  };
}
