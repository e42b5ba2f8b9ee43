// mu_en = mu_tr (1 - g), as Seltzer defines it (Radiat. Res. 136, 147). The radiated part g is the material's yield at
// the energy-weighted mean energy of the electrons, which is exact to first order. Positrons count as electrons.
import type { Material } from '../material.js';
import { photonAttenuationTable, TO_CM2_PER_GRAM, type PhotonAttenuationTable } from './attenuation-table.js';
import { type Composition, compositionsOf } from './composition.js';
import { checkPhotonEnergy } from './cross-sections.js';
import { justBelow } from './curve.js';
import { energyTransfer, type Transfer } from './energy-transfer.js';
import { radiationYield } from './radiation-yield.js';
import type { PhotonSettings } from './tables.js';

export interface PhotonCoefficientTable extends PhotonAttenuationTable {
  /** Laid out like the attenuation. */
  readonly energyAbsorptionCm2PerGram: readonly Float32Array[];
}

function absorptionCm2PerGram(
  material: Material,
  { parts }: Composition,
  energyMeV: number,
  transferOf: (atomicNumber: number) => Transfer,
): number {
  let [meVPerMm, meV2PerMm] = [0, 0];
  for (const { atomicNumber, weight } of parts) {
    const { barnMeV, barnMeV2 } = transferOf(atomicNumber);
    meVPerMm += weight * barnMeV;
    meV2PerMm += weight * barnMeV2;
  }
  if (meVPerMm === 0) return 0;
  return ((TO_CM2_PER_GRAM * meVPerMm) / energyMeV) * (1 - radiationYield(material).at(meV2PerMm / meVPerMm));
}

/** The mass energy-absorption coefficient that follows from the engine's photon and electron physics. */
export function photonEnergyAbsorptionCm2PerGram(
  material: Material,
  energyMeV: number,
  { fluorescence }: PhotonSettings = { fluorescence: true },
): number {
  checkPhotonEnergy(energyMeV);
  const [composition] = compositionsOf([material]);
  return absorptionCm2PerGram(material, composition, energyMeV, (z) =>
    energyTransfer(z, energyMeV, fluorescence, material.photonProcessesOff),
  );
}

/** All materials must have the same processes off. */
export function photonCoefficientTable(
  materials: readonly Material[],
  { fluorescence }: PhotonSettings = { fluorescence: true },
): PhotonCoefficientTable {
  const compositions = compositionsOf(materials);
  const { boundsMeV, attenuationCm2PerGram } = photonAttenuationTable(materials);
  const endsMeV = Float64Array.from({ length: 2 * (boundsMeV.length - 1) }, (_, end) =>
    end % 2 === 0 ? boundsMeV[end / 2] : justBelow(boundsMeV[(end + 1) / 2]),
  );
  const transfers: Transfer[][] = [];
  const transfersOf = (z: number): Transfer[] =>
    (transfers[z] ??= Array.from(endsMeV, (energyMeV) =>
      energyTransfer(z, energyMeV, fluorescence, materials[0].photonProcessesOff),
    ));
  return {
    boundsMeV,
    attenuationCm2PerGram,
    energyAbsorptionCm2PerGram: materials.map((material, index) =>
      Float32Array.from(endsMeV, (energyMeV, end) =>
        absorptionCm2PerGram(material, compositions[index], energyMeV, (z) => transfersOf(z)[end]),
      ),
    ),
  };
}
