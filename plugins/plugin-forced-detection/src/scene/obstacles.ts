// Rays see the image and the world's material. Any other matter must stay out of their way.
import { photonAttenuationPerMm } from '@postern/materials';
import { frameOf, InputError, type Scene, type SceneVolume, type Vector3 } from '@postern/sdk';
import { cornersOf } from '../vector.js';
import type { Phantom } from './phantom.js';

/** A volume whose material changes no ray by more than this, such as one air in another, counts as the world. */
const NEGLIGIBLE_DEPTH = 1e-3;
const COMPARED_AT_MEV = 0.03;

export class Obstacles {
  /** The outermost volumes of other matter. */
  readonly volumes: readonly SceneVolume[];

  /** The volumes in `letBe` do not count, nor do their daughters. */
  constructor(scene: Scene, phantom: Phantom, letBe: readonly SceneVolume[]) {
    const perMm = (material: Phantom['materials'][number]): number =>
      photonAttenuationPerMm(material, COMPARED_AT_MEV).total;
    const worldPerMm = perMm(phantom.materials[phantom.materials.length - 1]);
    const differs = ({ material, extent }: SceneVolume): boolean =>
      material === undefined ||
      Math.abs(perMm(material) - worldPerMm) * Math.hypot(...extent.sizeMm) > NEGLIGIBLE_DEPTH;
    const settled = new Set([phantom.volume, ...letBe]);
    this.volumes = scene.volumes.filter((volume) => {
      const isSettled = settled.has(volume) || (volume.mother !== undefined && settled.has(volume.mother));
      if (isSettled || differs(volume)) settled.add(volume);
      return !isSettled && settled.has(volume);
    });
  }

  /** `isClear` judges the box around each copy of an obstacle, by its corners in the world at this time. */
  check(timeNs: number, way: string, isClear: (cornersMm: readonly Vector3[]) => boolean): void {
    for (const volume of this.volumes) {
      for (let copy = 0; copy < volume.copies; copy++) {
        if (isClear(cornersOf(frameOf(volume, copy, timeNs), volume.extent.centreMm, volume.extent.sizeMm))) continue;
        const matter = volume.material?.name ?? 'a mesh';
        throw new InputError(`A second object lies ${way}: the box around "${volume.name}", of ${matter}.`, {
          hint:
            "Rays see only the image and the world's material. Draw the object into the image, or remove it. " +
            'For a collimator, use generatePhotons or connectARF.',
        });
      }
    }
  }
}
