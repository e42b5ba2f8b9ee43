import { InputError, isWithin, type SceneMaterial, type SceneVolume } from '@postern/sdk';
import type { DoseSetup } from './options.js';

/** The matter whose deposits and mass count. */
export interface Selection {
  readonly isFiltered: boolean;
  has(volume: SceneVolume, material: SceneMaterial): boolean;
}

const MOST_NAMES_IN_HINT = 20;

function chooseFrom(things: readonly { readonly name: string }[]): string {
  const names = [...new Set(things.map(({ name }) => name))];
  const rest = names.length > MOST_NAMES_IN_HINT ? ' and others' : '';
  return `Choose from ${names.slice(0, MOST_NAMES_IN_HINT).join(', ')}${rest}.`;
}

/** The attached volume and its daughters, narrowed by `setVolumeFilter` and `setMaterialFilter`. */
export function selectionOf({ scene, volume: attached, options }: DoseSetup): Selection {
  const { volumeFilter, materialFilter } = options;
  const seen = scene.volumes.filter((volume) => isWithin(volume, attached));
  const volumes = seen.filter(({ name }) => name === (volumeFilter ?? name));
  if (volumes.length === 0) {
    throw new InputError(`"${volumeFilter}" is neither "${attached.name}" nor a volume inside it.`, {
      pointer: '/options/volumeFilter',
      hint: chooseFrom(seen),
    });
  }
  const present = volumes.flatMap(
    ({ material, voxels, tetrahedra }) => material ?? (voxels ?? tetrahedra ?? scene).materials,
  );
  if (materialFilter !== undefined && !present.some(({ name }) => name === materialFilter)) {
    throw new InputError(`Nothing in "${volumeFilter ?? attached.name}" is made of "${materialFilter}".`, {
      pointer: '/options/materialFilter',
      hint: chooseFrom(present),
    });
  }
  const hasVolume = new Uint8Array(scene.volumes.length);
  for (const { index } of volumes) hasVolume[index] = 1;
  const hasMaterial = Uint8Array.from(scene.materials, ({ name }) => Number(name === (materialFilter ?? name)));
  return {
    isFiltered: (volumeFilter ?? materialFilter) !== undefined,
    has: (volume, material) => (hasVolume[volume.index] & hasMaterial[material.index]) === 1,
  };
}
