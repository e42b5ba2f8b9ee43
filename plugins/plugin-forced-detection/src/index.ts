import { definePlugin } from '@postern/sdk';
import { arfProjectionActor } from './arf/projection/actor.js';
import { arfTableActor } from './arf/table/actor.js';

export { arfProjectionActor, arfTableActor };

export default definePlugin({ name: '@postern/plugin-forced-detection', actors: [arfProjectionActor, arfTableActor] });
