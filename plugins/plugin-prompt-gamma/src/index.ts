import { definePlugin } from '@postern/sdk';
import { promptGammaAnalogActor } from './analog-actor.js';
import { promptGammaSource } from './source/source.js';
import { promptGammaStatisticActor } from './statistic-actor.js';
import { promptGammaTleActor } from './tle/actor.js';

export { promptGammaAnalogActor, promptGammaSource, promptGammaStatisticActor, promptGammaTleActor };

export default definePlugin({
  name: '@postern/plugin-prompt-gamma',
  actors: [promptGammaAnalogActor, promptGammaStatisticActor, promptGammaTleActor],
  sources: [promptGammaSource],
});
