import type { OpticalProcess, Simulation, Source, Vector3 } from '@postern/kernel';
import type { Scratch } from './scratch.js';
import { beam, box, simulate, type Simulated, type Spy } from './simulate.js';

/** A number holds from 1 to 3 eV; a list is of points, in eV and mm. */
export type Optics = Readonly<Record<string, number | readonly (readonly [number, number])[]>>;

export const ALL_OPTICAL_PROCESSES: OpticalProcess[] = [
  'OpticalAbsorption',
  'NanoAbsorption',
  'OpticalMie',
  'OpticalRayleigh',
  'OpticalBoundary',
];

export function materialsXml(materials: Readonly<Record<string, Optics>>): string {
  const propertyOf = ([name, value]: [string, Optics[string]]): string => {
    if (/^(MIEHG_|ISO|RS_)/.test(name)) return `<property name="${name}" value="${String(value)}"/>`;
    const points = typeof value === 'number' ? [1, 3].map((energyEv) => [energyEv, value]) : value;
    const rows = points.map(([energyEv, each]) => `<ve energy="${energyEv}" value="${each}"/>`);
    return `<propertyvector name="${name}" energyunit="eV">${rows.join('')}</propertyvector>`;
  };
  const entries = Object.entries(materials).flatMap(([name, optics]) => [
    `<material name="${name}"><propertiestable>`,
    ...Object.entries(optics).map(propertyOf),
    '</propertiestable></material>',
  ]);
  return ['<materials>', ...entries, '</materials>'].join('\n');
}

/** With one Henyey-Greenstein lobe. */
export function turbid(index: number, absorptionPerMm: number, scatteringPerMm: number, g: number): Optics {
  const lobe = { MIEHG: 1 / scatteringPerMm, MIEHG_FORWARD: g, MIEHG_FORWARD_RATIO: 1 };
  return { RINDEX: index, ABSLENGTH: 1 / absorptionPerMm, ...lobe };
}

/** A pencil beam of 2 eV. */
export function laser(centreMm: Vector3, direction: Vector3 = [0, 0, 1], polarisation?: Vector3): Source {
  return { ...beam('opticalphoton', 2e-6, centreMm, direction), polarisation } as Source;
}

let written = 0;

/** The parts of a simulation that switch all optical processes on. The vacuum of the world has an index of 1. */
export function withOptics(
  scratch: Pick<Scratch, 'write'>,
  materials: Readonly<Record<string, Optics>>,
): Required<Pick<Simulation, 'materials' | 'physics'>> {
  const xml = materialsXml({ G4_Galactic: { RINDEX: 1 }, ...materials });
  return {
    materials: { opticalProperties: scratch.write(`optics${written++}.xml`, xml) },
    physics: { list: 'emstandard', opticalProcesses: ALL_OPTICAL_PROCESSES },
  };
}

export interface Slab {
  readonly thicknessMm: number;
  readonly index: number;
  readonly absorptionPerMm: number;
  readonly scatteringPerMm: number;
  readonly g: number;
}

/** Van de Hulst, Multiple Light Scattering (1980), table 35, as commonly quoted. */
export const THIN_SLAB = { thicknessMm: 0.2, index: 1, absorptionPerMm: 1, scatteringPerMm: 9, g: 0.75 };
export const THIN_SLAB_SHARES = { reflected: 0.09739, transmitted: 0.66096 };
/** Giovanelli, Optica Acta 2, 153 (1955), as commonly quoted. */
export const HALF_SPACE = { thicknessMm: 200, index: 1.5, absorptionPerMm: 1, scatteringPerMm: 9, g: 0 };
export const HALF_SPACE_SHARES = { reflected: 0.26 };

/** A beam at normal incidence on a wide slab, named "slab". */
export function slabScene(scratch: Pick<Scratch, 'write'>, slab: Slab): Partial<Simulation> {
  const { thicknessMm, index, absorptionPerMm, scatteringPerMm, g } = slab;
  return {
    ...withOptics(scratch, { G4_WATER: turbid(index, absorptionPerMm, scatteringPerMm, g) }),
    volumes: [box('slab', 'G4_WATER', [1000, 1000, thicknessMm])],
    sources: [laser([0, 0, -500])],
  };
}

/** The shares of the photons that leave the world against and along z. */
export async function escapingShares(
  scene: Partial<Simulation>,
  photons: number,
): Promise<Simulated & { reflected: number; transmitted: number }> {
  const counts = { reflected: 0, transmitted: 0 };
  const spy: Spy = {
    create: () => ({
      endTrack({ energyMeV, directionZ }): void {
        if (energyMeV > 0) counts[directionZ < 0 ? 'reflected' : 'transmitted']++;
      },
    }),
  };
  const result = await simulate(scene, photons, [spy]);
  return { ...result, reflected: counts.reflected / photons, transmitted: counts.transmitted / photons };
}

/** How many standard deviations a share of `trials` lies from a chance. */
export function binomialDeviate(share: number, chance: number, trials: number): number {
  return Math.abs(share - chance) / Math.sqrt((chance * (1 - chance)) / trials);
}
