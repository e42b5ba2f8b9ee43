// The transport engine's entry points. packages/transport/src/engine/exports.ts declares them for the host.
export { installElectronTables } from './electron/index';
export * from './geometry/define';
export { installHadronTables } from './hadron/index';
export { installMassTable } from './nuclear/index';
export { installOpticalTables } from './optical/tables';
export { installPhotonTables } from './photon/index';
export * from './probing';
export { starvedSource } from './source/primary';
export { balanceAddress } from './stepping/balance';
export {
  beginRun,
  installSources,
  primariesAddress,
  simulate,
  simulateArrivals,
  simulatePrimaries,
} from './stepping/history';
export { installLimitedParticles } from './stepping/limits';
export { installMedia } from './stepping/media';
export { installNuclearReactions } from './stepping/nucleus';
export { recordBytes, recordsAddress } from './stepping/records';
export { installSplitting } from './stepping/splitting';
export { installWatchedAncestors } from './stepping/stack';
export { emitParticle, killTrack, setTrackWeight } from './stepping/steering';

export function reserve(bytes: usize): usize {
  return heap.alloc(bytes);
}
