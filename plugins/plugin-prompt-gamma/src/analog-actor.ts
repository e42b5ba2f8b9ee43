import { defineActor, option, voxelsOf } from '@postern/sdk';
import { binOf } from './axis.js';
import { photonAxisOf, yieldImageOptions } from './options.js';
import { flightTimes } from './scoring/flight-times.js';
import { histogramImageFile, scaledBy } from './scoring/histogram-image-file.js';
import { reactionHooks, requireNuclearReactions } from './scoring/reaction-photons.js';
import { sparseRows } from './scoring/sparse-rows.js';
import { withDatabase } from './yields/database.js';

export const promptGammaAnalogActor = defineActor({
  type: 'PromptGammaAnalogActor',
  help: 'Counts the photons from reactions of protons, by voxel and energy, for each primary.',
  options: {
    ...yieldImageOptions,
    counts: option.flag({ default: false, macro: ['setOutputCount'], help: 'Writes totals, not yields per primary.' }),
  },
  create(setup) {
    requireNuclearReactions(setup);
    const axis = photonAxisOf(
      setup.options,
      withDatabase(setup, (database) => database.photons),
    );
    const voxels = voxelsOf(setup, 'points');
    const photons = sparseRows(setup, 'photons', voxels.count, 1, axis.bins);
    const file = histogramImageFile(setup, '', voxels, axis, 'MeV');
    const times = flightTimes(setup, voxels);
    return {
      ...reactionHooks<number>({
        step: (step, reacts) => (reacts ? voxels.at(step.postX, step.postY, step.postZ) : undefined),
        photon({ energyMeV, weight, timeNs, eventTimeNs }, voxel) {
          const bin = binOf(axis, energyMeV);
          if (voxel < 0 || bin < 0 || bin === axis.bins) return;
          photons.add(voxel, 0, bin, weight);
          times?.add(voxel, timeNs - eventTimeNs, timeNs - eventTimeNs, weight);
        },
      }),
      save({ events }) {
        const scored = photons.byVoxel();
        const yields = file.write(
          scored.voxels,
          scaledBy(scored, () => (setup.options.counts ? 1 : 1 / events)),
        );
        times?.save(scored.voxels, yields);
        if (events > 0 && scored.voxels.length === 0) setup.warn('No prompt gamma was made on its grid.');
      },
    };
  },
});
