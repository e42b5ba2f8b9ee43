import { definePlugin } from '@postern/sdk';
import { fixedForcedDetectionActor } from './actor.js';
import { arfProjectionActor } from './arf/projection/actor.js';
import { arfTableActor } from './arf/table/actor.js';

export { arfProjectionActor, arfTableActor, fixedForcedDetectionActor };

export default definePlugin({
  name: '@postern/plugin-forced-detection',
  actors: [arfProjectionActor, arfTableActor, fixedForcedDetectionActor],
});
