export { angleFilter } from '@postern/filter-angle';
export { creatorProcessFilter } from '@postern/filter-creator-process';
export { energyFilter } from '@postern/filter-energy';
export { idFilter } from '@postern/filter-id';
export { materialFilter } from '@postern/filter-material';
export { particleFilter } from '@postern/filter-particle';
export { volumeFilter } from '@postern/filter-volume';
export { InputError, isInputError } from '@postern/kernel';
export type { Acquisition, ActorEntry, FilterEntry, Physics, Shape, Simulation, Source, Volume } from '@postern/kernel';
export { crossSectionProductionActor, washOutActor } from '@postern/plugin-activation';
export { doseActor, tetMeshDoseActor } from '@postern/plugin-dose';
export { emCalculatorActor } from '@postern/plugin-em-calculator';
export { arfProjectionActor, arfTableActor, fixedForcedDetectionActor } from '@postern/plugin-forced-detection';
export { energySpectrumActor, secondaryProductionActor, trackLengthActor } from '@postern/plugin-histograms';
export { letActor } from '@postern/plugin-let';
export {
  fluenceActor,
  particleInVolumeActor,
  productionAndStoppingActor,
  qvalueActor,
  scatterOrderActor,
  stoppingPowerActor,
} from '@postern/plugin-maps';
export { mergedVolumeActor } from '@postern/plugin-merged-volume';
export { phaseSpaceActor, phaseSpaceSource } from '@postern/plugin-phase-space';
export {
  promptGammaAnalogActor,
  promptGammaSource,
  promptGammaStatisticActor,
  promptGammaTleActor,
} from '@postern/plugin-prompt-gamma';
export { killActor, statisticsActor, stopOnScriptActor } from '@postern/plugin-run-control';
export { tepcActor } from '@postern/plugin-tepc';
export { thermalActor } from '@postern/plugin-thermal';
export { setleDoseActor, tleDoseActor } from '@postern/plugin-tle';
export { checkSimulation, mergeShares, runSimulation } from '@postern/runner';
export type { CheckSettings, EnergyBalance, MergeSettings, RunResult, RunSettings, SetupReport } from '@postern/runner';
export { actor, filter, source } from './entries.js';
export { loadMacro, type LoadSettings } from './macro.js';
