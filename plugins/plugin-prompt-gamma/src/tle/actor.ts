import { defineActor, option, voxelsOf } from '@postern/sdk';
import { photonAxisOf, yieldImageOptions } from '../options.js';
import { PROTON } from '../particles.js';
import { flightTimes } from '../scoring/flight-times.js';
import { histogramImageFile } from '../scoring/histogram-image-file.js';
import { requireNuclearReactions } from '../scoring/reaction-photons.js';
import { withDatabase } from '../yields/database.js';
import { ModelYields } from '../yields/model.js';
import { storedYields } from '../yields/stored.js';
import type { Yields } from '../yields/yields.js';
import { DebugOutputs } from './debug-outputs.js';
import { photonsPerEvent, spectraOfMaterials } from './fold.js';
import { materialAtCentres, materialsMet } from './materials.js';
import { TrackLengths } from './track-lengths.js';

export const promptGammaTleActor = defineActor({
  type: 'PromptGammaTLEActor',
  help: 'Estimates from the tracks of protons the prompt gammas of each voxel, by energy, for each primary.',
  options: {
    ...yieldImageOptions,
    modelReactions: option.integer({
      minimum: 1,
      macro: ['setModelReactions'],
      help: 'Without a database, the reactions drawn for the yields; by default ten for each history, from 2^20 to 2^23.',
    }),
    debug: option.flag({
      default: false,
      macro: ['enableDebugOutput'],
      help: 'Also writes track lengths, variances and tables.',
    }),
    outputMatch: option.flag({
      default: false,
      macro: ['enableOutputMatch'],
      help: "Gives all of a voxel the image's material at its centre.",
    }),
  },
  create(setup) {
    const { options, scene } = setup;
    const stored = withDatabase(setup, (database) => storedYields(setup, database, materialsMet(setup)));
    const photons = photonAxisOf(options, stored?.photons);
    const yields: Yields = stored ?? new ModelYields(setup.probe, photons, options.modelReactions);
    if (stored === undefined) {
      requireNuclearReactions(setup);
      setup.describe('yields from the nuclear model');
    } else if (!scene.hasNuclearReactions) {
      setup.warn('The physics has no nuclear reactions, so too many protons reach each depth.');
    }
    const voxels = voxelsOf(setup, 'points');
    const file = histogramImageFile(setup, '', voxels, photons, 'MeV');
    const times = flightTimes(setup, voxels);
    const debug = options.debug ? new DebugOutputs(setup, voxels, yields) : undefined;
    const materialAt = options.outputMatch ? materialAtCentres(setup, voxels) : undefined;
    const lengths = new TrackLengths(setup, voxels, yields, { times, debug, materialAt });
    return {
      needs: 'steps',
      review: (highestEnergiesMeV) => yields.review?.(highestEnergiesMeV.get(PROTON) ?? 0),
      steps(steps) {
        while (steps.next()) if (steps.particle === PROTON) lengths.add(steps);
      },
      endRun() {
        const { beyondMm, allMm } = lengths;
        if (allMm.value === 0) setup.warn('No proton crossed its grid.');
        if (beyondMm.value === 0) return;
        const percent = ((100 * beyondMm.value) / allMm.value).toPrecision(2);
        setup.warn(
          `${percent}% of the protons' path was above ${yields.highestMeV} MeV, where the yields end, and scored nothing.`,
        );
      },
      save(progress) {
        const scored = lengths.rows.byVoxel();
        const spectra = spectraOfMaterials(scored, scene.materials, yields, progress.histories);
        const sums = file.write(
          scored.voxels,
          photonsPerEvent(scored, scene.materials, spectra, photons.bins, progress.events),
        );
        times?.save(scored.voxels, sums);
        debug?.save(progress);
      },
    };
  },
});
