import { imageOptions, InputError, option, type ActorSetup, type OptionValues } from '@postern/sdk';
import type { Axis } from './axis.js';

export const MOST_BINS = 10_000;
export const DEFAULT_PHOTON_AXIS: Axis = { bins: 250, min: 0, max: 10 };

const energy = { dimension: 'energy', minimum: 0 } as const;

export const photonAxisOptions = {
  gammaMinMeV: option.number({
    ...energy,
    macro: ['setGammaMinEnergy'],
    help: 'Where the spectra begin; by default at 0.',
  }),
  gammaMaxMeV: option.number({
    ...energy,
    macro: ['setGammaMaxEnergy'],
    help: 'Where they end; by default at 10 MeV.',
  }),
  gammaBins: option.integer({
    minimum: 1,
    maximum: MOST_BINS,
    macro: ['setGammaNbBins'],
    help: 'Their bins; by default 250.',
  }),
};

/** What the two actors that write yield images share. */
export const yieldImageOptions = {
  ...imageOptions,
  database: option.text({
    macro: ['setInputDataFile'],
    help: 'A database of yields, which also sets the bins of the spectra.',
  }),
  ...photonAxisOptions,
  timeBins: option.integer({
    minimum: 0,
    maximum: MOST_BINS,
    default: 250,
    macro: ['setTimeNbBins'],
    help: 'Bins of the time-of-flight image; 0 leaves it out.',
  }),
  timeMaxNs: option.number({
    dimension: 'time',
    exclusiveMinimum: 0,
    default: 5,
    macro: ['setTimeMax'],
    help: 'Where those bins end, from the start of the event.',
  }),
};

export type YieldImageSetup = ActorSetup<OptionValues<typeof yieldImageOptions>>;

export function checkedAxis(axis: Axis, what: string, pointer: string): Axis {
  if (axis.min < axis.max) return axis;
  throw new InputError(`The ${what} energies run from ${axis.min} to ${axis.max} MeV.`, {
    pointer,
    hint: 'Set a maximum above the minimum.',
  });
}

/** A database has bins of its own, which the options may repeat but not change. */
export function photonAxisOf(options: OptionValues<typeof photonAxisOptions>, ofDatabase?: Axis): Axis {
  const given = ofDatabase ?? DEFAULT_PHOTON_AXIS;
  const { gammaBins: bins = given.bins, gammaMinMeV: min = given.min, gammaMaxMeV: max = given.max } = options;
  if (ofDatabase !== undefined && (bins !== given.bins || min !== given.min || max !== given.max)) {
    throw new InputError(`The database has ${given.bins} bins from ${given.min} to ${given.max} MeV, not those set.`, {
      pointer: '/options/database',
      hint: 'Leave out either the database or the setGamma commands.',
    });
  }
  return checkedAxis({ bins, min, max }, 'photon', '/options/gammaMaxMeV');
}
