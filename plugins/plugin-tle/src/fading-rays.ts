import { isWithin, type ActorSetup, type Sample, type Stretch } from '@postern/sdk';
import type { KermaMaps } from './kerma-maps.js';
import { isUndisturbed } from './volumes.js';

/** Scores what a photon would release, on average, on its flight up to its next collision. */
export type CastRay = (photon: Omit<Sample, 'particle' | 'weight'>, kind: number, weight: number) => void;

/**
 * The engine's geometry leads a ray through any scene. The caster is several times quicker, so it takes over in an
 * image that holds nothing else, and does without the engine if that image is alone in the world.
 */
export function fadingRays({ scene, volume, probe }: ActorSetup, { caster }: KermaMaps): CastRay {
  const { wasm } = caster;
  const image = isUndisturbed(volume, scene) ? caster.images[volume.index] : undefined;
  const surroundings = scene.volumes.length === 2 ? scene.volumes[0].material : undefined;
  const isScored = scene.volumes.map((part) => isWithin(part, volume));
  const visit = ({ volume: crossed, material, toMm }: Stretch): void => {
    if (isScored[crossed.index]) wasm.cross(material.index, toMm);
    else wasm.pass(material.index, toMm);
  };
  return ({ x, y, z, directionX, directionY, directionZ, energyMeV }, kind, weight) => {
    const outMm = wasm.aim(x, y, z, directionX, directionY, directionZ, Infinity);
    if (outMm === 0) return;
    const tracedMm = image ? wasm.distanceInto(image.lattice) : outMm;
    if (tracedMm === Infinity) return;
    caster.followHistory();
    wasm.launch(kind, energyMeV, weight, true);
    if (image && surroundings) wasm.pass(surroundings.index, tracedMm);
    else if (tracedMm > 0) probe.trace([x, y, z], [directionX, directionY, directionZ], tracedMm, visit);
    if (image) wasm.crossImage(image.lattice, image.materials);
    wasm.finish();
  };
}
