import type { ImageFile } from '@postern/sdk';
import { Attenuation } from './rays/attenuation.js';
import type { Phantom } from './scene/phantom.js';

const STEP_MEV = 1e-3;

/** In 1/mm: the image's materials and then the world's along x, and each keV from 0 along y. */
export function writeMaterialTable(file: ImageFile, { materials }: Phantom, highestMeV: number): void {
  const attenuation = new Attenuation(materials);
  const energies = 1 + Math.ceil(highestMeV / STEP_MEV - 1e-9);
  const values = Float64Array.from({ length: materials.length * energies }, (_, at) => {
    const step = Math.floor(at / materials.length);
    return step === 0 ? 0 : attenuation.perMm(at % materials.length, step * STEP_MEV);
  });
  const axes = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ] as const;
  file.write(
    { resolution: [materials.length, energies, 1], spacingMm: [1, 1, 1], originMm: [0, 0, 0], axes },
    values,
    'table',
  );
}
