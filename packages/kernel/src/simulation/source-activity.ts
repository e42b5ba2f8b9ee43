import type { Vector3 } from '../vector.js';
import type { NonNegative, Positive } from './volume.js';

/** How often a source emits. */
export interface SourceStrength {
  /** Sources share a given number of primaries in proportion to this, unless all go by activity; 1 by default. */
  intensity?: Positive;
  /** Events in a second, at `startNs`. */
  activityBq?: NonNegative;
  /** When it begins to emit, and to decay; 0 by default. */
  startNs?: NonNegative;
  /** Without it the source stays constant, even if it is a nuclide. "nuclide" is that of the nuclide which decays. */
  halfLifeNs?: Positive | 'nuclide';
}

/** A voxel's activity is its value times a scale, or none for a negative value. */
export interface LinearActivities {
  type: 'linear';
  scaleBq: Positive;
}

/** A voxel's activity is that of the first range which holds its value, or none. */
export interface RangeActivities {
  type: 'ranges';
  /** Path of a table of ranges in GATE's format. */
  path: string;
  /** Activities of ranges against time. They replace those of the table. */
  curves?: {
    /** Path of a list of ranges and their curves' files, in GATE's format. */
    path: string;
    /** The curves are read at each multiple of this time, and that activity holds until the next. */
    samplingNs: Positive;
  };
}

/** @discriminator type */
export type VoxelActivities = LinearActivities | RangeActivities;

/** The voxels of an image, each with its own activity. Their sum is the source's, so it takes no `activityBq`. */
export interface VoxelPosition {
  type: 'voxels';
  /** Path of the image. */
  image: string;
  activities: VoxelActivities;
  /** The outer corner of the first voxel, from which the indices grow along x, y and z; the origin by default. */
  cornerMm?: Vector3;
  /** In place of `cornerMm`: the image lies as its file says, moved so that this point of it is at the origin. */
  isocentreMm?: Vector3;
  /** Replaces the image's own. */
  spacingMm?: readonly [Positive, Positive, Positive];
}
