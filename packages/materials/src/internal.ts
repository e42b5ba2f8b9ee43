// For Postern's own packages only: any release may change what is exported here.
export { aliasTable } from './alias-table.js';
export * from './constants.js';
export * from './decay/index.js';
export * from './definitions/index.js';
export * from './electron/index.js';
export { gridEnergiesMeV } from './energy-grid.js';
export { atomsPerMm3, electronsPerMm3 } from './number-density.js';
export * from './photon/index.js';
export * from './hadron/index.js';
export * from './nuclear/index.js';
export * from './optical/index.js';
