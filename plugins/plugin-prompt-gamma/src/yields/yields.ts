import { protonReactionsPerMm } from '@postern/materials';
import type { Material } from '@postern/sdk';
import type { Axis } from '../axis.js';
import type { Columns } from '../scoring/columns.js';

export type Element = Material['constituents'][number];

/** Photons per mm at 1 g/cm3, with a row of photon bins for each column of proton energy. */
export interface Spectra {
  readonly values: Float64Array;
  /** From the counts behind the values. */
  readonly variances: Float64Array;
}

/** How far protons went through an element in each column, in mm times its density in g/cm3. */
export interface Exposure {
  readonly element: Element;
  readonly paths: Float64Array;
}

/** The prompt gammas of the elements, from a database or from the nuclear model. */
export interface Yields {
  readonly photons: Axis;
  readonly protons: Columns;
  readonly highestMeV: number;
  /** Photons per mm at 1 g/cm3 in each column. They may be rough: they only weight times within a voxel. */
  roughTotals(element: Element): Float64Array;
  /** One for each exposure, valid in the columns that have a path. */
  spectra(exposures: readonly Exposure[], histories: number): Spectra[];
  /** Even bins of proton energy, with yields whose columns they are. */
  binned(): { readonly axis: Axis; readonly yields: Yields };
  /** Warns or throws if the yields do not suit a beam that reaches this energy. */
  review?(beamMeV: number): void;
}

export function keyOf({ atomicNumber, molarMassGramPerMole }: Element): string {
  return `${atomicNumber}/${molarMassGramPerMole}`;
}

/** Hydrogen makes no prompt gammas. */
export function emittersIn({ constituents }: Material): Element[] {
  return constituents.filter(({ atomicNumber }) => atomicNumber > 1);
}

/** In the pure element, at 1 g/cm3. */
export function reactionsPerMm(element: Element, energyMeV: number): number {
  const constituents = [{ ...element, massFraction: 1 }];
  const pure = { name: '', densityGramPerCm3: 1, meanExcitationEnergyMeV: 0, state: 'solid', constituents } as const;
  return protonReactionsPerMm(pure, energyMeV);
}
