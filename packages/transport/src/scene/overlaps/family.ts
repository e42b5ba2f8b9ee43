// All placements of a mother's daughters at one time, and which of them come near one another.
import type { SceneVolume, Vector3 } from '@postern/kernel';
import { apply, dot, placementOf, placementsOf, type Placements } from '@postern/kernel/internal';
import { boxesAround, gridOver, MARGIN_MM } from '../grid.js';
import { TOUCHING_MM, type Pose } from './searcher.js';

/** Vectors that no symmetry of a geometry turns into one another. */
const FIRST_MARK: Vector3 = [Math.LN2, Math.LOG10E, 1 / Math.sqrt(3)];
const SECOND_MARK: Vector3 = [Math.PI / 4, -1 / Math.E, Math.SQRT1_2];
/** Poses that differ by less, in mm or in rad, are the same. */
const LEAST_SHIFT_MM = 1e-8;
const LEAST_TURN_RAD = 1e-11;

interface Daughter {
  readonly volume: SceneVolume;
  readonly placements: Placements;
  /** The number of her first copy among all members. */
  readonly first: number;
  /** For each of her rotations, what it makes of the two marks. */
  readonly marks: readonly (readonly [Vector3, Vector3])[];
}

/** A member is one copy of one daughter. */
export class Family {
  readonly size: number;
  private readonly daughters: Daughter[] = [];
  private readonly daughterOf: Uint32Array;
  private readonly bounds: Float64Array;

  constructor(
    readonly mother: SceneVolume,
    sisters: readonly SceneVolume[],
    timeNs: number,
  ) {
    this.bounds = boxesAround(sisters, timeNs);
    this.size = this.bounds.length / 6;
    this.daughterOf = new Uint32Array(this.size);
    let first = 0;
    for (const volume of sisters) {
      const placements = placementsOf(volume, timeNs);
      const marks = placements.rotations.map((turn) => [apply(turn, FIRST_MARK), apply(turn, SECOND_MARK)] as const);
      this.daughterOf.fill(this.daughters.length, first, first + placements.count);
      this.daughters.push({ volume, placements, first, marks });
      first += placements.count;
    }
  }

  volumeOf(member: number): SceneVolume {
    return this.daughters[this.daughterOf[member]].volume;
  }

  copyOf(member: number): number {
    return member - this.daughters[this.daughterOf[member]].first;
  }

  poseOf(member: number): Pose {
    const { volume, placements, first } = this.daughters[this.daughterOf[member]];
    return { volume, frame: placementOf(placements, member - first) };
  }

  /** Equal for two pairs of the same volumes that lie alike to each other, and all but surely not otherwise. */
  relativePose(member: number, other: number): number {
    const [own, its] = [this.daughters[this.daughterOf[member]], this.daughters[this.daughterOf[other]]];
    const [ownCopy, itsCopy] = [member - own.first, other - its.first];
    const [mark] = own.marks[own.placements.rotationIndices[ownCopy]];
    const [, otherMark] = its.marks[its.placements.rotationIndices[itsCopy]];
    let shiftMm = 0;
    for (let axis = 0; axis < 3; axis++) {
      const ownMm = own.placements.translationsMm[3 * ownCopy + axis];
      shiftMm += mark[axis] * (its.placements.translationsMm[3 * itsCopy + axis] - ownMm);
    }
    return Math.round(shiftMm / LEAST_SHIFT_MM) + Math.SQRT2 * Math.round(dot(mark, otherMark) / LEAST_TURN_RAD);
  }

  isWithinMothersBox(member: number): boolean {
    const { centreMm, sizeMm } = this.mother.extent;
    for (let end = 0; end < 6; end++) {
      const offMm = Math.abs(this.bounds[6 * member + end] - centreMm[end % 3]);
      if (offMm > 0.5 * sizeMm[end % 3] + MARGIN_MM + TOUCHING_MM) return false;
    }
    return true;
  }

  /** Visits once each pair whose boxes overlap, the earlier member first, for as long as `affords` allows a cell. */
  forEachNearPair(affords: (pairs: number) => boolean, visit: (member: number, other: number) => void): void {
    const { bounds } = this;
    const { starts, boxes, lowMm, sideMm, counts } = gridOver(bounds);
    // A pair belongs to the cell of the low corner of the box that it shares.
    const cellOf = (member: number, other: number): number => {
      let cell = 0;
      for (let axis = 2; axis >= 0; axis--) {
        const [ownAt, otherAt] = [6 * member + axis, 6 * other + axis];
        const depthMm = Math.min(bounds[ownAt + 3] - bounds[otherAt], bounds[otherAt + 3] - bounds[ownAt]);
        if (depthMm <= 2 * MARGIN_MM + TOUCHING_MM) return -1;
        const index = (Math.max(bounds[ownAt], bounds[otherAt]) - lowMm[axis]) / sideMm[axis];
        cell = cell * counts[axis] + Math.min(Math.floor(index), counts[axis] - 1);
      }
      return cell;
    };
    for (let cell = 0; cell + 1 < starts.length; cell++) {
      for (let at = starts[cell] + 1; at < starts[cell + 1]; at++) {
        if (!affords(at - starts[cell])) return;
        for (let before = starts[cell]; before < at; before++) {
          if (cellOf(boxes[before], boxes[at]) === cell) visit(boxes[before], boxes[at]);
        }
      }
    }
  }
}
