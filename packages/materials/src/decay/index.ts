export { buildAtomTable } from '../photon/atom-table.js';
export { photonElement } from '../photon/element-data.js';
export { betaSpectrum } from './beta-spectrum.js';
export { decayScheme, decaySchemes, type DecayScheme, type DecayStep } from './schemes.js';
