import { HBAR_C_MEV_MM } from '../constants.js';
import type { OpticalCurve } from './properties.js';

// Geant4's values, for 10 degrees Celsius.
const COMPRESSIBILITY_MM3_PER_MEV = 7.658e-14;
const THERMAL_ENERGY_MEV = 283.15 * 8.617333262e-11;

/** Einstein and Smoluchowski's mean free path for scattering on fluctuations of density, at each point of the index. */
export function waterRayleighCurve({ points, location }: OpticalCurve, scale: number = 1): OpticalCurve {
  const lengthMm = (energyMeV: number, index: number): number => {
    const response = ((index ** 2 - 1) * (index ** 2 + 2)) / 3;
    const strength = (scale * COMPRESSIBILITY_MM3_PER_MEV * THERMAL_ENERGY_MEV) / (6 * Math.PI);
    return Math.min(Number.MAX_VALUE, 1 / (strength * (energyMeV / HBAR_C_MEV_MM) ** 4 * response ** 2));
  };
  return { points: points.map(([energyMeV, index]) => [energyMeV, lengthMm(energyMeV, index)]), location };
}
