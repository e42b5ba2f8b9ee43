import { statOf } from '@postern/formats/internal';
import { InputError, type Material, type OpticalProcess, type Scene, type Simulation } from '@postern/kernel';
import {
  buildOpticalTables,
  CURVE_OF_PROCESS,
  readOpticalProperties,
  waterRayleighCurve,
  type OpticalCurve,
  type OpticalProperties,
} from '@postern/materials/internal';
import type { Light } from './lights.js';

export interface OpticalPlan {
  readonly tables: Uint8Array;
  /** For the line that tells the user what physics was selected. */
  readonly description: string;
  /** No source emits anything else. */
  readonly isAlone: boolean;
  readonly warnings: readonly string[];
}

const PROCESSES = Object.keys(CURVE_OF_PROCESS) as OpticalProcess[];
/** An energy that was worked out from a wavelength may be rounded differently in the table and in the source. */
const ROUNDING = 0.005;
/** Databases do not always say that a gas or a vacuum is one. */
const DENSEST_GAS_GRAM_PER_CM3 = 0.01;

function inEv(lowMeV: number, highMeV: number = lowMeV): string {
  const [low, high] = [lowMeV, highMeV].map((energyMeV) => Number((1e6 * energyMeV).toPrecision(4)));
  return low === high ? `${low} eV` : `${low} to ${high} eV`;
}

function checkLobes(name: string, { constants }: OpticalProperties, { location }: OpticalCurve): void {
  const { MIEHG_FORWARD_RATIO: share, MIEHG_FORWARD: forward, MIEHG_BACKWARD: backward } = constants;
  const missing = [
    ...(share !== 0 && forward === undefined ? ['MIEHG_FORWARD'] : []),
    ...(share === undefined ? ['MIEHG_FORWARD_RATIO'] : share < 1 && backward === undefined ? ['MIEHG_BACKWARD'] : []),
  ];
  if (missing.length === 0) return;
  throw new InputError(`${name} has MIEHG, but no ${missing.join(' and no ')}.`, {
    location,
    hint: 'For one Henyey-Greenstein lobe, give its g as the <property> MIEHG_FORWARD, and 1 as MIEHG_FORWARD_RATIO.',
  });
}

/** Without the curves of the processes that are off. The index stays, since it also sets the speed. */
function inForce(name: string, given: OpticalProperties, processes: readonly OpticalProcess[]): OpticalProperties {
  const { constants, location } = given;
  const curves = { ...given.curves };
  for (const process of PROCESSES) {
    if (process !== 'OpticalBoundary' && !processes.includes(process)) curves[CURVE_OF_PROCESS[process]] = undefined;
  }
  if (processes.includes('OpticalBoundary') && curves.RINDEX === undefined) {
    throw new InputError(`${name} has no refractive index, which OpticalBoundary needs.`, {
      location,
      hint: 'Give it RINDEX. GATE would end every photon that meets it; for that effect, also give it an ABSLENGTH of 0.',
    });
  }
  if (curves.MIEHG !== undefined) checkLobes(name, given, curves.MIEHG);
  if (processes.includes('OpticalRayleigh') && curves.RAYLEIGH === undefined && curves.RINDEX !== undefined) {
    // Geant4 goes by this name.
    if (name === 'Water') curves.RAYLEIGH = waterRayleighCurve(curves.RINDEX, constants.RS_SCALE_FACTOR);
    else if (constants.ISOTHERMAL_COMPRESSIBILITY !== undefined) {
      throw new InputError(`Unsupported feature: Rayleigh scattering from the ISOTHERMAL_COMPRESSIBILITY of ${name}.`, {
        location,
        hint: 'Give the mean free path itself, as RAYLEIGH.',
      });
    }
  }
  return { curves, constants, location };
}

/** Geant4 silently takes a curve's nearest value. That is harmless in a gas, and for the tail of a spectrum. */
function coverageWarnings(material: Material, { curves }: OpticalProperties, light: Light): string[] {
  const isGas = material.state === 'gas' || material.densityGramPerCm3 < DENSEST_GAS_GRAM_PER_CM3;
  const { source, lowestEnergyMeV, highestEnergyMeV } = light;
  const emission = `the source "${source}" emits ${inEv(lowestEnergyMeV, highestEnergyMeV)}`;
  const shortCurves = Object.entries(curves).flatMap(([name, curve]) => {
    if (curve === undefined) return [];
    const [firstMeV, lastMeV] = [curve.points[0][0], curve.points[curve.points.length - 1][0]];
    const [lowMeV, highMeV] = [firstMeV * (1 - ROUNDING), lastMeV * (1 + ROUNDING)];
    if (lowestEnergyMeV >= lowMeV && highestEnergyMeV <= highMeV) return [];
    const span = `${name} only for ${inEv(firstMeV, lastMeV)}`;
    if (isGas || (highestEnergyMeV >= lowMeV && lowestEnergyMeV <= highMeV)) return [span];
    throw new InputError(`${material.name} has ${span}, but ${emission}.`, {
      location: curve.location,
      hint: 'Add a point at that energy, or check the energyunit. GATE would take the nearest value without a word.',
    });
  });
  if (shortCurves.length === 0) return [];
  return [`${material.name} has ${shortCurves.join(' and ')}, but ${emission}. The nearest value is taken.`];
}

function unusedDataWarnings(all: ReadonlyMap<string, OpticalProperties>, off: readonly OpticalProcess[]): string[] {
  return off.flatMap((process) => {
    const curve = CURVE_OF_PROCESS[process];
    const owners = [...all].filter(([, { curves }]) => curves[curve] !== undefined).map(([name]) => name);
    const indices = [...all.values()].flatMap(({ curves }) => curves.RINDEX?.points.map(([, index]) => index) ?? []);
    if (owners.length === 0 || (process === 'OpticalBoundary' && new Set(indices).size === 1)) return [];
    return [`${process} is off, as it is not among the processes, though ${curve} is given for ${owners.join(', ')}.`];
  });
}

/** Reads the optical properties, holds them against the sources, and builds the tables. Nothing without light. */
export function opticalPlan(simulation: Simulation, scene: Scene, lights: readonly Light[]): OpticalPlan | undefined {
  if (lights.length === 0) return undefined;
  const path = simulation.materials?.opticalProperties ?? 'Materials.xml';
  const names = [...new Set(scene.materials.map(({ name }) => name))];
  if (statOf(path) === undefined) {
    throw new InputError(`The source "${lights[0].source}" emits optical photons, but there is no file "${path}".`, {
      pointer: `/sources/${simulation.sources.findIndex(({ name }) => name === lights[0].source)}`,
      hint: `Write the optical properties of ${names.join(', ')} into it, in the working directory.`,
    });
  }
  const all = readOpticalProperties(path, names);
  const lacking = names.filter((name) => Object.keys(all.get(name)?.curves ?? {}).length === 0);
  if (lacking.length > 0) {
    throw new InputError(`There are no optical properties for ${lacking.join(', ')}.`, {
      location: { file: path },
      hint: 'Every material in the geometry needs a <material> of its name, with RINDEX at the least.',
    });
  }
  const on = PROCESSES.filter((process) => simulation.physics.opticalProcesses?.includes(process));
  const off = PROCESSES.filter((process) => !on.includes(process));
  const properties = scene.materials.map(({ name }) => inForce(name, all.get(name) as OpticalProperties, on));
  const shortfalls = scene.materials.flatMap((material) =>
    lights.flatMap((light) => coverageWarnings(material, properties[material.index], light)),
  );
  return {
    tables: buildOpticalTables(properties, on.includes('OpticalBoundary')),
    description: `optical photons with ${on.length === 0 ? 'no process' : on.join(', ')}`,
    isAlone: lights.length === simulation.sources.length && simulation.sources.every(({ type }) => type !== 'plugin'),
    warnings: [...unusedDataWarnings(all, off), ...shortfalls],
  };
}
