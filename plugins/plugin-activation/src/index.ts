import { definePlugin } from '@postern/sdk';
import { crossSectionProductionActor } from './production/actor.js';

export { crossSectionProductionActor };

export default definePlugin({ name: '@postern/plugin-activation', actors: [crossSectionProductionActor] });
