// Refuses placements, moves and repeaters that make no sense, before any copy is made, and warns of those that surprise.
import { InputError, type Move, type Orbit, type Repeater, type Rotation, type Volume } from '@postern/kernel';
import { add, apply, orbitAxis, placementsFrom, scale, type Placing } from '@postern/kernel/internal';

/** Of all repeated volumes together, each counted within one mother. A thread needs some 160 bytes for each. */
const MOST_PLACEMENTS = 4_000_000;
/** With those of nested repeaters. The engine numbers them in 32 bits. */
const MOST_COPIES = 2 ** 31 - 1;
/** Of a length, an angle or a speed: far beyond any use, and so small that no sum or product of them overflows. */
const LARGEST_NUMBER = 1e15;

function checkSizes(name: string, value: unknown, pointer: string): void {
  if (typeof value === 'number' && Math.abs(value) > LARGEST_NUMBER) {
    throw new InputError(`${value} is too large a number for a move or a repeater of "${name}".`, {
      pointer,
      hint: 'Check its exponent and its unit.',
    });
  }
  if (typeof value !== 'object' || value === null) return;
  for (const [key, part] of Object.entries(value)) {
    if (key !== 'timeNs' && key !== 'maxRangeMm') checkSizes(name, part, `${pointer}/${key}`);
  }
}

function checkRotation(name: string, rotation: Rotation | undefined, pointer: string): void {
  if (rotation === undefined || rotation.angleRad === 0 || Math.hypot(...rotation.axis) > 0) return;
  throw new InputError(`"${name}" is rotated about an axis of no length.`, {
    pointer,
    hint: 'Give an axis such as 0 0 1.',
  });
}

function checkOrbit(name: string, orbit: Orbit, pointer: string): void {
  if (Math.hypot(...orbitAxis(orbit)) > 0) return;
  throw new InputError(`The two points of the axis that "${name}" goes round are the same.`, {
    pointer,
    hint: 'Give two different points. By default they are 0 0 0 and 0 0 1 mm.',
  });
}

function checkTimes(name: string, table: readonly { readonly timeNs: number }[], pointer: string): void {
  const early = table.findIndex(({ timeNs }, row) => row > 0 && timeNs < table[row - 1].timeNs);
  if (early < 0) return;
  throw new InputError(`A placement of "${name}" has an earlier time than the one before it.`, {
    pointer: `${pointer}/table/${early}`,
    hint: 'Sort the rows by time.',
  });
}

function checkMove(name: string, move: Move, pointer: string): void {
  if (move.type === 'placement') checkRotation(name, move.rotation, `${pointer}/rotation`);
  if (move.type === 'rotation' && move.axis) checkRotation(name, { axis: move.axis, angleRad: 1 }, `${pointer}/axis`);
  if (move.type === 'orbiting') checkOrbit(name, move, pointer);
  if (move.type !== 'generic') return;
  checkTimes(name, move.table, pointer);
  move.table.forEach(({ rotation }, row) => checkRotation(name, rotation, `${pointer}/table/${row}`));
}

function checkRepeater(name: string, repeater: Repeater, pointer: string): void {
  if (repeater.type === 'ring') checkOrbit(name, repeater, pointer);
  if (repeater.type === 'generic') {
    repeater.placements.forEach(({ rotation }, row) => checkRotation(name, rotation, `${pointer}/placements/${row}`));
  }
  if (repeater.type !== 'timed') return;
  checkTimes(name, repeater.table, pointer);
  const count = repeater.table[0].placements.length;
  for (const [row, { placements }] of repeater.table.entries()) {
    for (const { rotation } of placements) checkRotation(name, rotation, `${pointer}/table/${row}`);
    if (placements.length === count) continue;
    throw new InputError(`"${name}" has ${count} placements at first, and later ${placements.length}.`, {
      pointer: `${pointer}/table/${row}`,
      hint: 'Give every time the same number. A copy that is not needed can be moved out of the way.',
    });
  }
}

/** Before a quadrant's range leaves any out. */
function copiesAskedOf(repeater: Repeater): number {
  switch (repeater.type) {
    case 'linear':
    case 'ring':
      return repeater.count;
    case 'cubicArray':
      return repeater.counts[0] * repeater.counts[1] * repeater.counts[2];
    case 'quadrant':
      return (repeater.lines * (repeater.lines + 1)) / 2;
    case 'sphere':
      return repeater.thetaCount * repeater.phiCount;
    case 'generic':
      return repeater.placements.length;
    case 'timed':
      return repeater.table[0].placements.length;
  }
}

/** `placedBefore` counts the placements of the repeated volumes so far. */
export function checkPlacing(volume: Volume, pointer: string, motherCopies: number, placedBefore: number): void {
  const { name, rotation, moves = [], repeaters = [] } = volume;
  checkRotation(name, rotation, `${pointer}/rotation`);
  checkSizes(name, { moves, repeaters }, pointer);
  moves.forEach((move, index) => checkMove(name, move, `${pointer}/moves/${index}`));
  let count = 1;
  for (const [index, repeater] of repeaters.entries()) {
    const at = `${pointer}/repeaters/${index}`;
    checkRepeater(name, repeater, at);
    count *= copiesAskedOf(repeater);
    if (placedBefore + count > MOST_PLACEMENTS) {
      const others = placedBefore > 0 ? `, after ${placedBefore} of other volumes` : '';
      throw new InputError(`Repeaters make ${count} copies of "${name}"${others}; the limit is ${MOST_PLACEMENTS}.`, {
        pointer: at,
        hint: 'Check the numbers. For more copies, repeat a mother that holds a part of them: those count only once.',
      });
    }
    if (motherCopies * count > MOST_COPIES) {
      throw new InputError(
        `With those of its mother, "${name}" has ${motherCopies * count} copies; the limit is ${MOST_COPIES}.`,
        { pointer: at, hint: 'Check the numbers of the repeaters of this volume and of those around it.' },
      );
    }
  }
}

/** Whether a volume that goes round an axis turns about another, because it was rotated before. */
function tumbles(before: Placing, orbit: Orbit, timeNs: number): boolean {
  if ((orbit.turning ?? 'own') !== 'own') return false;
  const axis = orbitAxis(orbit);
  return placementsFrom(before, timeNs).rotations.some(
    (rotation) => Math.hypot(...add(apply(rotation, axis), scale(axis, -1))) > 1e-6 * Math.hypot(...axis),
  );
}

export function placingWarnings(volume: Volume, placing: Placing, runStartsNs: readonly number[]): string[] {
  const { name, shape, rotation } = volume;
  const { start, moves, repeaters } = placing;
  const warnings: string[] = [];
  if (shape.type === 'image' && shape.isocentreMm !== undefined) {
    if ((rotation?.angleRad ?? 0) !== 0) {
      warnings.push(
        `"${name}" is rotated about its isocentre. By default GATE turns it about the image's corner instead.`,
      );
    }
    const onlyShifts = ['translation', 'oscillation', 'linear', 'cubicArray', 'quadrant'];
    if ([...moves, ...repeaters].some(({ type }) => !onlyShifts.includes(type))) {
      warnings.push(`Moves and repeaters place and turn the isocentre of "${name}". GATE's act on the image's centre.`);
    }
  }
  const timeNs = runStartsNs[runStartsNs.length - 1];
  const tumblesInMove = (move: Move, index: number): boolean =>
    (move.type === 'orbiting' || move.type === 'eccentricRotation') &&
    move.speedRadPerS * timeNs !== 0 &&
    tumbles({ start, moves: moves.slice(0, index), repeaters: [] }, move.type === 'orbiting' ? move : {}, timeNs);
  const tumblesInRing = (repeater: Repeater, index: number): boolean =>
    repeater.type === 'ring' && tumbles({ start, moves, repeaters: repeaters.slice(0, index) }, repeater, timeNs);
  if (moves.some(tumblesInMove) || repeaters.some(tumblesInRing)) {
    warnings.push(
      `As in GATE, "${name}" turns about an axis in its own, rotated frame as it goes round, and so does not keep one ` +
        'face to the centre. If it should, put it in an unrotated mother that goes round instead.',
    );
  }
  return warnings;
}
