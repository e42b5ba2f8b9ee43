import type { Vector3 } from '../vector.js';

/** A volume that overlaps a sister or another of its own copies, or reaches out of its mother. */
export interface Overlap {
  readonly volume: string;
  /** The sister, the volume itself, or the mother. */
  readonly other: string;
  /** JSON pointer to `volume`. */
  readonly pointer: string;
  /** In the world. */
  readonly pointMm: Vector3;
  /** How far the surface of one lies in the other, or outside the mother, at least. */
  readonly depthMm: number;
  /** All this in words, with the volume that takes the place. */
  readonly message: string;
}
