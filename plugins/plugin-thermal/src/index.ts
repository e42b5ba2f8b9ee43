import { definePlugin } from '@postern/sdk';
import { thermalActor } from './thermal-actor.js';

export { thermalActor };

export default definePlugin({ name: '@postern/plugin-thermal', actors: [thermalActor] });
