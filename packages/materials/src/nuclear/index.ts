export { type NuclearCrossSections, nuclearCrossSections } from './cross-sections.js';
export { buildMassTable, isBoundNuclide, nuclearMassMeV } from './masses.js';
export type { Nuclide } from './nuclide.js';
export { buildNuclearTables } from './tables.js';
export { protonTargets } from './proton-reactions.js';
