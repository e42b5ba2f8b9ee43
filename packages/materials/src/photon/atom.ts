import { FINE_STRUCTURE_CONSTANT } from '../constants.js';
import { crossSectionsBarn, type ByPhotonProcess } from './cross-sections.js';
import { photonElement } from './element-data.js';
import { QuantileGrid } from './tables.layout.js';

export interface AtomicShell {
  readonly bindingMeV: number;
  readonly electrons: number;
  /** From its Compton profile: the |pz| / mc that is exceeded with this chance. */
  momentum(chance: number): number;
}

/** The data from which the engine samples a photon's scattering by a free atom. */
export interface PhotonAtom {
  crossSectionsBarn(energyMeV: number): ByPhotonProcess;
  /** F and S, by the momentum transfer 2 E sin(theta / 2). */
  formFactor(transferMeV: number): number;
  scatteringFunction(transferMeV: number): number;
  /** The occupied ones, in the order K, L1, L2, L3, M1... */
  readonly shells: readonly AtomicShell[];
}

const SMALLEST_CHANCE = 2 ** -QuantileGrid.Octaves;

export function photonAtom(atomicNumber: number): PhotonAtom {
  const element = photonElement(atomicNumber);
  return {
    crossSectionsBarn: (energyMeV) => crossSectionsBarn(element, energyMeV),
    formFactor: (transferMeV) => element.formFactor.at(transferMeV),
    scatteringFunction: (transferMeV) => element.scatteringFunction.at(transferMeV),
    shells: element.shells.map(({ bindingMeV, electrons, momentumQuantile }) => ({
      bindingMeV,
      electrons,
      momentum: (chance) => FINE_STRUCTURE_CONSTANT * (momentumQuantile.at(Math.max(SMALLEST_CHANCE, chance)) - 1),
    })),
  };
}
