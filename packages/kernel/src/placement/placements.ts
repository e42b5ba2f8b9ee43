import type { Move, Repeater } from '../simulation/placement.js';
import { add, apply, multiply, type Frame, type Matrix3, type Vector3 } from '../vector.js';
import { moved } from './moves.js';
import { copyingOf, type Copying } from './repeaters.js';
import { withoutRounding } from './turns.js';

/** All that says where a volume lies in its mother. */
export interface Placing {
  readonly start: Frame;
  readonly moves: readonly Move[];
  readonly repeaters: readonly Repeater[];
  /** Of an image, in the frame that is moved and repeated: its file's directions, and its isocentre. */
  readonly inner?: Frame;
}

/** The frames of a volume's copies in its mother, in GATE's order. Most copies share a rotation, which saves memory. */
export interface Placements {
  readonly count: number;
  /** Three for each copy. */
  readonly translationsMm: Float64Array;
  /** For each copy, an index into `rotations`. */
  readonly rotationIndices: Uint32Array;
  readonly rotations: readonly Matrix3[];
}

function translationOf({ translationsMm }: Placements, copy: number): Vector3 {
  return [translationsMm[3 * copy], translationsMm[3 * copy + 1], translationsMm[3 * copy + 2]];
}

export function placementOf(placements: Placements, copy: number): Frame {
  const rotation = placements.rotations[placements.rotationIndices[copy]];
  return { rotation, translationMm: translationOf(placements, copy) };
}

/** The frame that lies at `inner` within `outer`. */
export function composed(outer: Frame, inner: Frame): Frame {
  return {
    rotation: withoutRounding(multiply(outer.rotation, inner.rotation)),
    translationMm: add(outer.translationMm, apply(outer.rotation, inner.translationMm)),
  };
}

/** Each placement gives way to all its copies, so the last repeater counts fastest. */
function repeated(before: Placements, { count: each, position, rotation }: Copying): Placements {
  const count = before.count * each;
  const [translationsMm, rotationIndices] = [new Float64Array(3 * count), new Uint32Array(count)];
  for (let original = 0, at = 0; original < before.count; original++) {
    const [positionMm, index] = [translationOf(before, original), before.rotationIndices[original]];
    for (let copy = 0; copy < each; copy++, at++) {
      translationsMm.set(position(copy, positionMm), 3 * at);
      rotationIndices[at] = rotation === undefined ? index : index * each + copy;
    }
  }
  const rotations =
    rotation === undefined
      ? before.rotations
      : before.rotations.flatMap((own) => Array.from({ length: each }, (_, copy) => rotation(copy, own)));
  return { count, translationsMm, rotationIndices, rotations };
}

/** The moves act in turn, and then the repeaters. */
export function placementsFrom({ start, moves, repeaters, inner }: Placing, timeNs: number): Placements {
  const { rotation, translationMm } = moves.reduce((frame, move) => moved(frame, move, timeNs), start);
  const placements = repeaters.reduce<Placements>((before, repeater) => repeated(before, copyingOf(repeater, timeNs)), {
    count: 1,
    translationsMm: Float64Array.from(translationMm),
    rotationIndices: new Uint32Array(1),
    rotations: [rotation],
  });
  for (let copy = 0; inner !== undefined && copy < placements.count; copy++) {
    placements.translationsMm.set(composed(placementOf(placements, copy), inner).translationMm, 3 * copy);
  }
  const rotations = placements.rotations.map((own) => withoutRounding(inner ? multiply(own, inner.rotation) : own));
  return { ...placements, rotations };
}

export function dependsOnTime({ moves, repeaters }: Placing): boolean {
  return moves.some(({ type }) => type !== 'placement') || repeaters.some(({ type }) => type === 'timed');
}
