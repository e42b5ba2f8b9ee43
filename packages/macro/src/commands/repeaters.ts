import { InputError, type Repeater, type TimedPlacements, type Vector3 } from '@postern/kernel';
import { cross, perAxis } from '@postern/kernel/internal';
import { describeLocation } from '../reading.js';
import { NON_NEGATIVE } from '../syntax/arguments.js';
import { toInternalUnit } from '../syntax/units.js';
import { addSwitch, type EntryCommands, type EntryScope } from './insertion-list.js';
import { readPlacementFile, type PlacementFileKind } from './placement-file.js';

type RepeaterOf<Type> = Extract<Repeater, { type: Type }>;

const AT_LEAST_ONE = { minimum: 1 };
export const LENGTH = { quantity: 'length' } as const;
export const ANGLE = { quantity: 'angle' } as const;
const MOST_Z_SHIFTS = 8;

function linear({ directory }: EntryScope): () => Repeater {
  const repeater: RepeaterOf<'linear'> = { type: 'linear', count: 1, stepMm: [0, 0, 0] };
  directory.add('setRepeatNumber', (args) => (repeater.count = args.integer(AT_LEAST_ONE)));
  directory.add('setRepeatVector', (args) => (repeater.stepMm = args.vector(LENGTH)));
  directory.add('autoCenter', (args) => (repeater.centred = args.flag(true)));
  return () => repeater;
}

function cubicArray({ directory }: EntryScope): () => Repeater {
  const counts: [number, number, number] = [1, 1, 1];
  const repeater: RepeaterOf<'cubicArray'> = { type: 'cubicArray', counts, stepMm: [0, 0, 0] };
  for (const [axis, letter] of ['X', 'Y', 'Z'].entries()) {
    directory.add(`setRepeatNumber${letter}`, (args) => (counts[axis] = args.integer(AT_LEAST_ONE)));
  }
  directory.add('setRepeatVector', (args) => (repeater.stepMm = args.vector(LENGTH)));
  directory.add('autoCenter', (args) => (repeater.centred = args.flag(true)));
  return () => repeater;
}

/** GATE reads a ring's points in mm whatever unit follows them. That matters only if the unit would give another line. */
function addRingAxis({ reading, directory, location }: EntryScope): () => { point1Mm: Vector3; point2Mm: Vector3 } {
  const points: Vector3[] = [
    [0, 0, 0],
    [0, 0, 1],
  ];
  const unitsMm = [1, 1];
  for (const index of [0, 1]) {
    directory.add(`setPoint${index + 1}`, (args) => {
      points[index] = args.vector();
      unitsMm[index] = args.remaining > 0 ? toInternalUnit(1, args.word('a unit'), 'length') : 1;
    });
  }
  return () => {
    const [point1Mm, point2Mm] = points;
    const isOnLine = (point: Vector3, index: number): boolean => {
      const fromFirstMm = perAxis((axis) => unitsMm[index] * point[axis] - point1Mm[axis]);
      return (
        Math.hypot(
          ...cross(
            fromFirstMm,
            perAxis((axis) => point2Mm[axis] - point1Mm[axis]),
          ),
        ) < 1e-9
      );
    };
    if (!points.every(isOnLine)) {
      reading.warnings.push(
        `${describeLocation(location)}: As in GATE, the points of this ring's axis are taken in mm, whatever unit they have.`,
      );
    }
    return { point1Mm, point2Mm };
  };
}

function ring(scope: EntryScope): () => Repeater {
  const { directory } = scope;
  const repeater: RepeaterOf<'ring'> = { type: 'ring', count: 1 };
  const zShiftsMm = new Array<number>(MOST_Z_SHIFTS).fill(0);
  let [period, isRigid] = [1, false];
  const axisOf = addRingAxis(scope);
  const turns = addSwitch(directory, 'AutoRotation');
  directory.add('setRepeatNumber', (args) => (repeater.count = args.integer(AT_LEAST_ONE)));
  directory.add('setFirstAngle', (args) => (repeater.firstAngleRad = args.number(ANGLE)));
  directory.add('setAngularSpan', (args) => (repeater.spanRad = args.number(ANGLE)));
  directory.add('combineWithRotationFirst', (args) => (isRigid = args.flag(false)));
  directory.add('setModuloNumber', (args) => (period = args.integer({ minimum: 1, maximum: MOST_Z_SHIFTS })));
  zShiftsMm.forEach((_, at) => directory.add(`setZShift${at + 1}`, (args) => (zShiftsMm[at] = args.number(LENGTH))));
  return () => ({
    ...repeater,
    ...axisOf(),
    zShiftsMm: zShiftsMm.slice(0, period),
    turning: turns() ? (isRigid ? 'rigid' : 'own') : 'none',
  });
}

function quadrant({ directory }: EntryScope): () => Repeater {
  const repeater: RepeaterOf<'quadrant'> = { type: 'quadrant', lines: 1, spacingMm: 0 };
  directory.add('setLineNumber', (args) => (repeater.lines = args.integer(AT_LEAST_ONE)));
  directory.add('setOrientation', (args) => (repeater.orientationRad = args.number(ANGLE)));
  directory.add('setCopySpacing', (args) => (repeater.spacingMm = args.number(LENGTH)));
  directory.add('setMaxRange', (args) => (repeater.maxRangeMm = args.number({ ...LENGTH, ...NON_NEGATIVE })));
  return () => repeater;
}

function sphere({ reading, directory }: EntryScope): () => Repeater {
  const repeater: RepeaterOf<'sphere'> = {
    type: 'sphere',
    radiusMm: 10,
    thetaCount: 1,
    thetaStepRad: 0,
    phiCount: 1,
    phiStepRad: 0,
  };
  const turns = addSwitch(directory, 'AutoRotation');
  directory.add('setRadius', (args) => (repeater.radiusMm = args.number(LENGTH)));
  directory.add('setRepeatNumberWithTheta', (args) => (repeater.thetaCount = args.integer(AT_LEAST_ONE)));
  directory.add('setRepeatNumberWithPhi', (args) => (repeater.phiCount = args.integer(AT_LEAST_ONE)));
  directory.add('setThetaAngle', (args) => (repeater.thetaStepRad = args.number(ANGLE)));
  directory.add('setPhiAngle', (args) => (repeater.phiStepRad = args.number(ANGLE)));
  directory.add('autoCenter', (args) => {
    args.flag(true);
    reading.warn(`As in GATE, ${args.command} changes nothing: the first ring lies one phi angle below the equator.`);
  });
  return () => ({ ...repeater, autoRotation: turns() });
}

export function addPlacementFile(scope: EntryScope, kind: PlacementFileKind): () => TimedPlacements[] {
  const { name, path, directory, location } = scope;
  let table: TimedPlacements[] | undefined;
  directory.add('setPlacementsFilename', (args) => (table = readPlacementFile(args.text('a path'), kind)));
  return () => {
    if (table !== undefined) return table;
    throw new InputError(`"${name}" lacks its placements.`, { location, hint: `Add ${path}setPlacementsFilename.` });
  };
}

function addRelativeFlag({ directory }: EntryScope): () => boolean {
  let isRelative = true;
  directory.add('useRelativeTranslation', (args) => (isRelative = args.flag()));
  return () => isRelative;
}

function genericRepeater(scope: EntryScope): () => Repeater {
  const tableOf = addPlacementFile(scope, { hasSeveralAtATime: false, isTimed: false });
  const isRelative = addRelativeFlag(scope);
  return () => ({ type: 'generic', placements: tableOf().flatMap((row) => row.placements), relative: isRelative() });
}

/** It is inserted as a move, but takes its turn among the repeaters. Columns that its file lacks count as zero. */
export function genericRepeaterMove(scope: EntryScope): () => Repeater {
  const tableOf = addPlacementFile(scope, { hasSeveralAtATime: true, isTimed: true });
  const isRelative = addRelativeFlag(scope);
  const zero = { translationMm: [0, 0, 0], rotation: { axis: [0, 0, 1], angleRad: 0 } } as const;
  return () => ({
    type: 'timed',
    table: tableOf().map(({ timeNs, placements }) => ({
      timeNs,
      placements: placements.map((own) => ({ ...zero, ...own })),
    })),
    relative: isRelative(),
  });
}

export const REPEATER_TYPES: Readonly<Record<string, EntryCommands<Repeater>>> = {
  linear,
  cubicArray,
  ring,
  quadrant,
  sphere,
  genericRepeater,
};
