import { imageOptions, option, type OptionValues } from '@postern/sdk';

// Without a unit word, GATE's guide gives these two in kg/mm3 and mJ/kg/K.
const density = { dimension: 'density', defaultUnit: 'kg/mm3', exclusiveMinimum: 0 } as const;
const heatCapacity = { dimension: 'heat capacity', defaultUnit: 'mJ/kg/K', exclusiveMinimum: 0 } as const;

export const thermalOptions = {
  ...imageOptions,
  diffusivityMm2PerS: option.number({
    dimension: 'diffusivity',
    minimum: 0,
    macro: ['setThermalDiffusivity'],
    help: "The tissue's thermal diffusivity. Required.",
  }),
  diffusionTimeNs: option.number({
    dimension: 'time',
    defaultUnit: 's',
    minimum: 0,
    macro: ['setDiffusionTime'],
    help: 'How long the heat diffuses after the illumination. Required.',
  }),
  timeFrames: option.integer({
    minimum: 1,
    macro: ['setNumberOfTimeFrames'],
    help: 'The parts into which the illumination is cut. With 1, nothing diffuses during it. Required.',
  }),
  perfusionPerS: option.number({
    dimension: 'rate',
    minimum: 0,
    macro: ['setBloodPerfusionRate'],
    help: 'The volume of blood that passes through a volume of tissue. Required.',
  }),
  bloodDensityGramPerCm3: option.number({ ...density, macro: ['setBloodDensity'], help: 'Required with perfusion.' }),
  bloodHeatCapacityJoulePerKgK: option.number({
    ...heatCapacity,
    macro: ['setBloodHeatCapacity'],
    help: 'Required with perfusion.',
  }),
  tissueDensityGramPerCm3: option.number({
    ...density,
    macro: ['setTissueDensity'],
    help: 'Required with perfusion or temperature.',
  }),
  tissueHeatCapacityJoulePerKgK: option.number({
    ...heatCapacity,
    macro: ['setTissueHeatCapacity'],
    help: 'Required with perfusion or temperature.',
  }),
  simulationScale: option.number({
    default: 1,
    exclusiveMinimum: 0,
    macro: ['setSimulationScale'],
    help: 'The real photons that each simulated one stands for.',
  }),
  edges: option.choice({
    choices: ['open', 'insulated'],
    default: 'open',
    macro: ['setEdges'],
    help: "Whether heat passes the grid's faces as if the tissue went on, or stays inside.",
  }),
  temperature: option.flag({
    default: false,
    macro: ['enableTemperature'],
    help: 'Also writes both maps as a rise of temperature, in kelvin.',
  }),
  absorbedEnergy: option.flag({
    default: false,
    macro: ['enableAbsorbedEnergy'],
    help: 'Also writes the energy where it was absorbed, before any diffusion.',
  }),
};

export type ThermalOptions = OptionValues<typeof thermalOptions>;
