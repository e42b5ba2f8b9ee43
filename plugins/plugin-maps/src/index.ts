import { definePlugin } from '@postern/sdk';
import { fluenceActor } from './fluence-actor.js';
import { particleInVolumeActor } from './particle-in-volume-actor.js';
import { productionAndStoppingActor } from './production-and-stopping-actor.js';
import { qvalueActor } from './qvalue-actor.js';
import { scatterOrderActor } from './scatter-order-actor.js';
import { stoppingPowerActor } from './stopping-power-actor.js';

export {
  fluenceActor,
  particleInVolumeActor,
  productionAndStoppingActor,
  qvalueActor,
  scatterOrderActor,
  stoppingPowerActor,
};

export default definePlugin({
  name: '@postern/plugin-maps',
  actors: [
    fluenceActor,
    particleInVolumeActor,
    productionAndStoppingActor,
    qvalueActor,
    scatterOrderActor,
    stoppingPowerActor,
  ],
});
