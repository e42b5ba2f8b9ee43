import { definePlugin } from '@postern/sdk';

export default definePlugin({ name: '@postern/plugin-activation', actors: [] });
