import type { Frame, Vector3 } from '@postern/kernel';
import type { Levels } from './time/rate.js';

export interface SourceContext {
  /** Of the world's box. Without it, no primary is ever outside. */
  readonly worldSizeMm?: Vector3;
  /** Where a volume lies in the world. Throws an `InputError` for an unknown name. */
  frameOf(volume: string): Frame;
  /** Its index in the scene; likewise. */
  indexOf(volume: string): number;
}

/** What a source has to tell the user, and the files that it reads beyond those that its entry names. */
export interface Remarks {
  readonly inputs: { readonly path: string; readonly kind?: 'image' }[];
  readonly notes: string[];
  readonly warnings: string[];
}

/** What one source can emit. */
export interface Emission {
  /** PDG code. */
  readonly particle: number;
  /** Zero when the spectrum reaches down to it. A line at zero gives primaries that are gone from the start. */
  readonly lowestEnergyMeV: number;
  readonly highestEnergyMeV: number;
  /** Only of a nuclide at rest: its half-life, and each PDG code that it can emit with an energy in MeV. */
  readonly decay?: { readonly halfLifeNs: number; readonly products: readonly (readonly [number, number])[] };
}

/** A record of the table, and its body. A source has one, unless parts of it follow different curves in time. */
export interface LaidOutSource {
  /** Without the fields that all types of source have. */
  readonly record: Float64Array;
  readonly body: Float64Array;
  /** The particle is the entry's unless it is given here. */
  readonly reach: Omit<Emission, 'particle'> & { readonly particle?: number };
  /** Of voxels. */
  readonly activity?: { readonly activityBq: number; readonly levels?: Levels };
  readonly notes?: readonly string[];
}
