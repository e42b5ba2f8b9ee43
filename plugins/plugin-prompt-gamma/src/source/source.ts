import { atPointer, defineSource, InputError, option } from '@postern/sdk';
import { PHOTON } from '../particles.js';
import { locate } from './placement.js';
import { readYieldMap, type YieldMap } from './survey.js';
import { firstAbove, sampleHistogram } from './voxel-histograms.js';

/** As in GATE, the total of primaries counts protons if the only source has this name. */
const SCALING_NAME = 'PGS';

export const promptGammaSource = defineSource({
  type: 'SourceOfPromptGamma',
  help: 'Emits photons from an image of prompt-gamma yields. As the only source, and named PGS, its total counts protons.',
  options: {
    file: option.text({ macro: ['setFilename'], help: 'The 4D image of yields.' }),
    timeOfFlight: option.flag({
      default: false,
      macro: ['setTof'],
      help: 'Takes times from the "-tof" image beside it.',
    }),
  },
  survey(setup) {
    const { file, timeOfFlight } = setup.options;
    if (file === undefined) {
      throw new InputError(`The source "${setup.name}" has no image of yields.`, {
        hint: `Add /gate/source/${setup.name}/setFilename <file>.`,
      });
    }
    const data = atPointer('/options/file', () => readYieldMap(setup, file, timeOfFlight));
    const photonsPerProton = data.runningYields[data.voxels.length - 1];
    const isNamed = setup.name === SCALING_NAME;
    if (isNamed && !setup.isAlone)
      setup.warn('Beside other sources, the total of primaries counts photons, not protons.');
    return {
      data,
      totalFactor: isNamed && setup.isAlone ? photonsPerProton : undefined,
      review(counts) {
        const photons = counts.reduce((sum, count) => sum + count, 0);
        const protons = Number((photons / photonsPerProton).toPrecision(4));
        setup.describe(`${photons} photons stand for ${protons} protons, at ${photonsPerProton.toPrecision(4)} each.`);
      },
    };
  },
  create: (_setup, { placement, voxels, runningYields, energies, times }: YieldMap) => ({
    emit(_index, primary, random) {
      const last = voxels.length - 1;
      const index = firstAbove(runningYields, 0, 1, last, runningYields[last] * random());
      locate(placement, voxels[index], random, primary);
      primary.particle = PHOTON;
      primary.energyMeV = sampleHistogram(energies, index, random);
      const cosine = 2 * random() - 1;
      const sine = Math.sqrt(1 - cosine * cosine);
      const azimuthRad = 2 * Math.PI * random();
      primary.directionX = sine * Math.cos(azimuthRad);
      primary.directionY = sine * Math.sin(azimuthRad);
      primary.directionZ = cosine;
      // As in GATE, all protons then start at time 0, so that a detector's times are times of flight.
      if (times !== undefined) primary.timeNs = sampleHistogram(times, index, random);
    },
  }),
});
