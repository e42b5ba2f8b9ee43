import {
  InputError,
  isWithin,
  option,
  suggestName,
  type ActorSetup,
  type OptionValues,
  type SceneVolume,
} from '@postern/sdk';
import { WIDEST_ANGLE_RAD } from '../angles.js';
import { inKeV } from '../energy-ranges.js';
import type { AcquisitionWindow, EnergyRange } from '../table-file.js';

const ENERGY = { dimension: 'energy', minimum: 0 } as const;

export const tableOptions = {
  crystal: option.text({ macro: ['setCrystal'], help: 'The volume in the head whose deposits make the pulse.' }),
  incidentEdgesMeV: option.numbers({
    ...ENERGY,
    macro: ['addIncidentEnergyEdge'],
    help: 'Rising edges of the ranges of incident energy. Each range, with its upper edge, gets a table.',
  }),
  thresholdMeV: option.number({
    ...ENERGY,
    macro: ['setEnergyDepositionThreshHold'],
    help: 'The lower end of the energy window.',
  }),
  upholdMeV: option.number({ ...ENERGY, macro: ['setEnergyDepositionUpHold'], help: 'Its upper end.' }),
  resolution: option.number({
    macro: ['setEnergyResolution'],
    minimum: 0,
    maximum: 1,
    default: 0,
    help: "The pulse's relative FWHM at the energy of reference. The FWHM grows as the square root of the deposit.",
  }),
  referenceMeV: option.number({
    dimension: 'energy',
    exclusiveMinimum: 0,
    default: 0.1405,
    macro: ['setEnergyOfReference'],
    help: 'The energy at which the resolution is given.',
  }),
  maxAngleRad: option.number({
    dimension: 'angle',
    exclusiveMinimum: 0,
    maximum: Math.PI / 2,
    macro: ['setMaxAngle'],
    help: "The tables are zero beyond this angle from the head's x axis, and beyond 78.5 degrees in any case.",
  }),
};

export type TableSetup = ActorSetup<OptionValues<typeof tableOptions>>;

export interface TableSettings {
  readonly crystal: SceneVolume;
  readonly ranges: readonly EnergyRange[];
  readonly window: AcquisitionWindow;
  readonly maxAngleRad: number;
}

function crystalOf({ name, options, scene, volume: head }: TableSetup): SceneVolume {
  const parts = scene.volumes.filter((volume) => isWithin(volume, head));
  const crystal = parts.find((part) => part.name === options.crystal);
  if (crystal !== undefined) return crystal;
  if (options.crystal === undefined) {
    throw new InputError(`The actor "${name}" has no crystal.`, {
      hint: `Add /gate/actor/${name}/setCrystal <volume>.`,
    });
  }
  const names = parts.map((part) => part.name);
  throw new InputError(`The head "${head.name}" holds no volume "${options.crystal}".`, {
    pointer: '/options/crystal',
    hint: suggestName(options.crystal, names),
  });
}

function rangesOf({ name, options: { incidentEdgesMeV: edges } }: TableSetup): EnergyRange[] {
  if (edges.length < 2) {
    throw new InputError(`The actor "${name}" has no range of incident energy.`, {
      hint: `Give at least two edges, each by /gate/actor/${name}/addIncidentEnergyEdge <energy> keV.`,
    });
  }
  return edges.slice(1).map((highMeV, index) => {
    if (highMeV > edges[index]) return { lowMeV: edges[index], highMeV };
    throw new InputError(`The edge at ${inKeV(highMeV)} keV follows one at ${inKeV(edges[index])} keV.`, {
      pointer: `/options/incidentEdgesMeV/${index + 1}`,
      hint: 'List the edges in rising order.',
    });
  });
}

function windowOf({ name, options }: TableSetup): AcquisitionWindow {
  const { thresholdMeV: lowMeV, upholdMeV: highMeV, resolution, referenceMeV } = options;
  if (lowMeV === undefined || highMeV === undefined) {
    throw new InputError(`The actor "${name}" has no energy window.`, {
      hint: 'Give its ends by setEnergyDepositionThreshHold and setEnergyDepositionUpHold.',
    });
  }
  if (lowMeV < highMeV) return { lowMeV, highMeV, resolution, referenceMeV };
  throw new InputError(`The energy window begins at ${inKeV(lowMeV)} keV and ends at ${inKeV(highMeV)} keV.`, {
    pointer: '/options/upholdMeV',
    hint: 'End it above its beginning. An energy without a unit is in MeV.',
  });
}

export function tableSettingsOf(setup: TableSetup): TableSettings {
  if (setup.hasFilters) {
    throw new InputError('A filter would hide a part of the pulses from the tables.', {
      pointer: '/filters/0',
      hint: 'Remove the filter.',
    });
  }
  const maxAngleRad = Math.min(setup.options.maxAngleRad ?? Infinity, WIDEST_ANGLE_RAD);
  return { crystal: crystalOf(setup), ranges: rangesOf(setup), window: windowOf(setup), maxAngleRad };
}
