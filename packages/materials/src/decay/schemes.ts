// Reads data/decays.json, which data/decays.md describes.
import { readFileSync } from 'node:fs';
import { InputError } from '@postern/kernel';

/** How a beta spectrum departs from the allowed one. */
export type BetaShape = 'allowed' | 'firstUnique' | 'secondUnique' | 'neutrinoSquared';

/** One way out of a level. */
export interface DecayStep {
  /** In a decay of the parent. Only ratios within a level count. */
  readonly chance: number;
  /** The index of the level that it leads to; none for a ground state. */
  readonly next?: number;
  /** The atomic number afterwards. */
  readonly z: number;
  /** None for the capture of an electron. */
  readonly particle?: 'gamma' | 'e-' | 'e+';
  /** With a shape, the end point. */
  readonly keV?: number;
  readonly shape?: BetaShape;
  /** A vacancy that it leaves in K, L1, L2 or L3, counted from 0. */
  readonly shell?: number;
  /** The binding energy of a vacancy further out. */
  readonly outerKeV?: number;
}

export interface DecayLevel {
  /** None if it is below a picosecond or unknown, and for the parent. */
  readonly halfLifeS?: number;
  readonly steps: readonly DecayStep[];
}

export interface DecayScheme {
  readonly z: number;
  readonly a: number;
  /** Above 0 for an isomer. */
  readonly excitationKeV: number;
  readonly halfLifeS: number;
  /** The parent, and then the excited levels of its daughters. */
  readonly levels: readonly DecayLevel[];
}

let schemes: ReadonlyMap<string, DecayScheme> | undefined;

/** By names such as "F18" and "Tc99m". */
export function decaySchemes(): ReadonlyMap<string, DecayScheme> {
  if (schemes === undefined) {
    const text = readFileSync(new URL('../../data/decays.json', import.meta.url), 'utf8');
    schemes = new Map(Object.entries((JSON.parse(text) as { nuclides: Record<string, DecayScheme> }).nuclides));
  }
  return schemes;
}

export function decayScheme(nuclide: string): DecayScheme {
  const scheme = decaySchemes().get(nuclide);
  if (scheme !== undefined) return scheme;
  const isomer = decaySchemes().get(`${nuclide}m`);
  const advice = isomer && `For ${nuclide}m, write "gps/ion ${isomer.z} ${isomer.a} 0 ${isomer.excitationKeV}". `;
  throw new InputError(`Unsupported feature: the decay of ${nuclide}.`, {
    hint: `${advice ?? ''}There are decay data for ${[...decaySchemes().keys()].join(', ')}. An ion that is to fly needs an energy.`,
  });
}
