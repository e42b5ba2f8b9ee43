import type { OpticalProcess, SourceLocation } from '@postern/kernel';

/** A property against photon energy, linear between its points. */
export interface OpticalCurve {
  /** At least one, by rising energy. Values are in mm, mm/ns or pure numbers. */
  readonly points: readonly (readonly [energyMeV: number, value: number])[];
  readonly location: SourceLocation;
}

export type CurveName = 'RINDEX' | 'GROUPVEL' | 'ABSLENGTH' | 'NANOABSLENGTH' | 'MIEHG' | 'RAYLEIGH';

export type ConstantName =
  'MIEHG_FORWARD' | 'MIEHG_BACKWARD' | 'MIEHG_FORWARD_RATIO' | 'ISOTHERMAL_COMPRESSIBILITY' | 'RS_SCALE_FACTOR';

/** One material's entry in Materials.xml, by Geant4's names. */
export interface OpticalProperties {
  readonly curves: Partial<Record<CurveName, OpticalCurve>>;
  readonly constants: Partial<Record<ConstantName, number>>;
  readonly location: SourceLocation;
}

export const CURVE_OF_PROCESS: Readonly<Record<OpticalProcess, CurveName>> = {
  OpticalAbsorption: 'ABSLENGTH',
  NanoAbsorption: 'NANOABSLENGTH',
  OpticalMie: 'MIEHG',
  OpticalRayleigh: 'RAYLEIGH',
  OpticalBoundary: 'RINDEX',
};
