import { definePlugin } from '@postern/sdk';
import { crossSectionProductionActor } from './production/actor.js';
import { washOutActor } from './washout/washout-actor.js';

export { crossSectionProductionActor, washOutActor };

export default definePlugin({
  name: '@postern/plugin-activation',
  actors: [crossSectionProductionActor, washOutActor],
});
