// What plugins may use. Every later release keeps these working.
export { atomicNumberOf, elementName } from './definitions/atomic-number.js';
export { nistMaterial } from './definitions/named-materials.js';
export { radiationLengthMm } from './hadron/radiation-length.js';
export type { Constituent, Material } from './material.js';
export { protonReactionsPerMm } from './nuclear/proton-reactions.js';
export { atomsPerMm3, electronsPerMm3 } from './number-density.js';
export { photonAtom, type PhotonAtom } from './photon/atom.js';
export { photonAttenuationTable, type PhotonAttenuationTable } from './photon/attenuation-table.js';
export { photonAttenuationPerMm, type ByPhotonProcess } from './photon/cross-sections.js';
export {
  photonCoefficientTable,
  photonEnergyAbsorptionCm2PerGram,
  type PhotonCoefficientTable,
} from './photon/energy-absorption.js';
export { stoppingPowerMeVPerMm, type StoppingPowerParts } from './stopping/any-particle.js';
export { stoppingPowerTable, type StoppingPowerCurve, type StoppingPowerTable } from './stopping/table.js';
