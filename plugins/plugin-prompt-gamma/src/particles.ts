import { particleCode } from '@postern/sdk';

export const PROTON: number = particleCode('proton');
export const PHOTON: number = particleCode('gamma');

/** As in GATE, softer photons are not prompt gammas: none would leave a patient. */
export const SOFTEST_PHOTON_MEV = 0.04;
