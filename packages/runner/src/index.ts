export type { EnergyBalance } from './balance.js';
export type { RunResult } from './ledger.js';
export { mergeShares, type MergeSettings } from './merge.js';
export type { CheckSettings, SetupReport } from './prepare.js';
export { checkSimulation, runSimulation, type RunSettings } from './run.js';
