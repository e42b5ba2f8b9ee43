import type { Constituent, Material } from '../material.js';
import { atomsPerMm3 } from '../number-density.js';
import { MM2_PER_MILLIBARN } from './constants.js';
import { nuclearCrossSections } from './cross-sections.js';
import { isotopesOf } from './isotopes.js';
import { type Nuclide, PROTON } from './nuclide.js';

/** Each isotope of an element, with its part of the element's non-elastic cross section. */
export function protonTargets(element: Constituent, energyMeV: number): (Nuclide & { readonly millibarn: number })[] {
  return isotopesOf(element).map((isotope) => ({
    ...isotope,
    millibarn: energyMeV > 0 ? isotope.share * nuclearCrossSections(PROTON, isotope).inelastic(energyMeV) : 0,
  }));
}

/** The rate of a proton's non-elastic nuclear reactions. */
export function protonReactionsPerMm(material: Material, energyMeV: number): number {
  let perMm = 0;
  for (const element of material.constituents) {
    for (const { millibarn } of protonTargets(element, energyMeV))
      perMm += atomsPerMm3(material, element) * millibarn * MM2_PER_MILLIBARN;
  }
  return perMm;
}
