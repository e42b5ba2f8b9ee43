import { InputError, type PhotonProcess } from '@postern/kernel';
import { HIGHEST_ENERGY_MEV, LOWEST_ENERGY_MEV } from '../constants.js';
import type { Material } from '../material.js';
import { atomsPerMm3 } from '../number-density.js';
import type { Curve } from './curve.js';
import { type PhotonElement, thresholdFactor } from './data-format.js';
import { photonElement } from './element-data.js';

export const MM2_PER_BARN = 1e-22;

export interface ByPhotonProcess {
  photoelectric: number;
  compton: number;
  rayleigh: number;
  /** In the fields of the nucleus and of the electrons. */
  pair: number;
  total: number;
}

export function pairBarn(element: PhotonElement, energyMeV: number): number {
  return aboveThreshold(element.reducedPair, energyMeV) + aboveThreshold(element.reducedTriplet, energyMeV);
}

function aboveThreshold(reduced: Curve, energyMeV: number): number {
  return energyMeV > reduced.x[0] ? reduced.at(energyMeV) * thresholdFactor(energyMeV, reduced.x[0]) : 0;
}

export type ProcessesOff = readonly PhotonProcess[];

export function crossSectionsBarn(element: PhotonElement, energyMeV: number, off: ProcessesOff = []): ByPhotonProcess {
  const photoelectric = off.includes('photoelectric') ? 0 : element.photoelectric.at(energyMeV);
  const compton = off.includes('compton') ? 0 : element.compton.at(energyMeV);
  const rayleigh = off.includes('rayleigh') ? 0 : element.rayleigh.at(energyMeV);
  const pair = off.includes('pair') ? 0 : pairBarn(element, energyMeV);
  return { photoelectric, compton, rayleigh, pair, total: photoelectric + compton + rayleigh + pair };
}

export function checkPhotonEnergy(energyMeV: number): void {
  if (!(energyMeV >= LOWEST_ENERGY_MEV && energyMeV <= HIGHEST_ENERGY_MEV)) {
    throw new InputError(`There are no photon data at ${energyMeV} MeV.`, {
      hint: `Use an energy from ${LOWEST_ENERGY_MEV} to ${HIGHEST_ENERGY_MEV} MeV.`,
    });
  }
}

/** Linear attenuation coefficients, straight from the element data. The engine's tables follow them within 0.1%. */
export function photonAttenuationPerMm(material: Material, energyMeV: number): ByPhotonProcess {
  checkPhotonEnergy(energyMeV);
  const sum: ByPhotonProcess = { photoelectric: 0, compton: 0, rayleigh: 0, pair: 0, total: 0 };
  for (const constituent of material.constituents) {
    const barn = crossSectionsBarn(photonElement(constituent.atomicNumber), energyMeV, material.photonProcessesOff);
    const perMmPerBarn = atomsPerMm3(material, constituent) * MM2_PER_BARN;
    for (const process of Object.keys(sum) as (keyof ByPhotonProcess)[]) sum[process] += perMmPerBarn * barn[process];
  }
  return sum;
}
