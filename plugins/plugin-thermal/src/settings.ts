import { formatGeneral } from '@postern/formats';
import { InputError } from '@postern/sdk';
import type { Tissue } from './heat-map.js';
import { thermalOptions, type ThermalOptions } from './options.js';

export interface ThermalSettings {
  readonly tissue: Tissue;
  readonly timeFrames: number;
  readonly diffusionTimeS: number;
  /** The tissue's; undefined unless temperatures are written. */
  readonly joulePerMm3K?: number;
}

export const SECONDS_PER_NS = 1e-9;
const KILOGRAM_PER_MM3 = 1e-6;
/** Tissues lie within a factor of ten of water, and a mistaken unit is off by a thousand. */
const WATER_JOULE_PER_MM3_K = 4.18e-3;
const PLAUSIBLE_FACTOR = 100;

const ALWAYS = ['diffusivityMm2PerS', 'diffusionTimeNs', 'timeFrames', 'perfusionPerS'] as const;
const OF_BLOOD = ['bloodDensityGramPerCm3', 'bloodHeatCapacityJoulePerKgK'] as const;
const OF_TISSUE = ['tissueDensityGramPerCm3', 'tissueHeatCapacityJoulePerKgK'] as const;
type Parameter = (typeof ALWAYS | typeof OF_BLOOD | typeof OF_TISSUE)[number];

function isPlausible(ratio: number): boolean {
  return ratio <= PLAUSIBLE_FACTOR && ratio >= 1 / PLAUSIBLE_FACTOR;
}

function unitFault(cause: string, name: Parameter): InputError {
  return new InputError(cause, {
    pointer: `/options/${name}`,
    hint: 'Give the units, as in "1.04 g/cm3" and "3650 J/kg/K". Without them a macro means kg/mm3 and mJ/kg/K.',
  });
}

export function settingsOf(name: string, options: ThermalOptions): ThermalSettings {
  const hasPerfusion = options.perfusionPerS !== 0;
  const needed = [
    ...ALWAYS,
    ...(hasPerfusion ? OF_BLOOD : []),
    ...(hasPerfusion || options.temperature ? OF_TISSUE : []),
  ];
  const missing = needed.filter((parameter) => options[parameter] === undefined);
  if (missing.length > 0) {
    const commands = missing.map((parameter) => thermalOptions[parameter].macro[0]);
    throw new InputError(`The ThermalActor "${name}" lacks ${commands.join(', ')}.`, {
      hint: `There is no default: add each under /gate/actor/${name}/, or in JSON give ${missing.join(', ')}.`,
    });
  }
  const given = options as Readonly<Record<Parameter, number>>;
  const joulePerMm3K = given.tissueDensityGramPerCm3 * KILOGRAM_PER_MM3 * given.tissueHeatCapacityJoulePerKgK;
  const ofBlood = given.bloodDensityGramPerCm3 * KILOGRAM_PER_MM3 * given.bloodHeatCapacityJoulePerKgK;
  if (hasPerfusion && !isPlausible(ofBlood / joulePerMm3K)) {
    const cause = `Blood would hold ${formatGeneral(ofBlood / joulePerMm3K)} times as much heat as the tissue.`;
    throw unitFault(cause, 'bloodDensityGramPerCm3');
  }
  if (options.temperature && !isPlausible(joulePerMm3K / WATER_JOULE_PER_MM3_K)) {
    const cause = `The tissue would hold ${formatGeneral(joulePerMm3K / WATER_JOULE_PER_MM3_K)} times as much heat as water.`;
    throw unitFault(cause, 'tissueDensityGramPerCm3');
  }
  return {
    tissue: {
      diffusivityMm2PerS: given.diffusivityMm2PerS,
      washoutPerS: hasPerfusion ? (given.perfusionPerS * ofBlood) / joulePerMm3K : 0,
      isInsulated: options.edges === 'insulated',
    },
    timeFrames: given.timeFrames,
    diffusionTimeS: given.diffusionTimeNs * SECONDS_PER_NS,
    joulePerMm3K: options.temperature ? joulePerMm3K : undefined,
  };
}
