export { CURVE_OF_PROCESS, type CurveName, type OpticalCurve, type OpticalProperties } from './properties.js';
export { readOpticalProperties } from './read-properties.js';
export { buildOpticalTables } from './tables.js';
export { waterRayleighCurve } from './water.js';
