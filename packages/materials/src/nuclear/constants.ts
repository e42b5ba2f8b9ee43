// AssemblyScript compiles this file too, so it holds plain numbers only.
export const MILLIBARN_PER_FM2 = 10;
export const HBAR_C_MEV_FM = 197.327;
/** e^2 / (4 pi epsilon0). */
export const COULOMB_MEV_FM = 1.44;
/** The mean of proton and neutron. */
export const NUCLEON_MEV = 938.92;
export const MM2_PER_MILLIBARN = 1e-25;
