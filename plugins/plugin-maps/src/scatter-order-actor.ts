import { defineActor } from '@postern/sdk';

export const scatterOrderActor = defineActor({
  type: 'ScatterOrderTrackInformationActor',
  help: "Marks the volume whose collisions count in a FluenceActor's maps by process and by order.",
  options: {},
  create(setup) {
    if (setup.hasFilters) setup.warn('Its filters have no effect: every collision in its volume counts.');
    return {};
  },
});
