import type { Move, Repeater, Volume } from '@postern/kernel';
import { POSITIVE } from '../syntax/arguments.js';
import { addSwitch, InsertionList, type EntryCommands, type EntryScope } from './insertion-list.js';
import { addStepCommands } from './placement.js';
import { addPlacementFile, ANGLE, genericRepeaterMove, LENGTH, REPEATER_TYPES } from './repeaters.js';
import { frequencyHz, speedRadPerS, velocityMmPerS } from './speeds.js';
import type { VolumeScope } from './volume-scope.js';

type MoveOf<Type> = Extract<Move, { type: Type }>;

const NS_PER_SECOND = 1e9;

function placement(scope: EntryScope): () => Move {
  const stepOf = addStepCommands({ ...scope, add: (command, action) => scope.directory.add(command, action) });
  return () => ({ type: 'placement', ...stepOf() });
}

function translation({ directory }: EntryScope): () => Move {
  const move: MoveOf<'translation'> = { type: 'translation', velocityMmPerS: [0, 0, 0] };
  directory.add('setSpeed', (args) => (move.velocityMmPerS = velocityMmPerS(args)));
  return () => move;
}

function rotation({ directory }: EntryScope): () => Move {
  const move: MoveOf<'rotation'> = { type: 'rotation', speedRadPerS: 0 };
  directory.add('setSpeed', (args) => (move.speedRadPerS = speedRadPerS(args)));
  directory.add('setAxis', (args) => (move.axis = args.direction()));
  return () => move;
}

function orbiting({ directory }: EntryScope): () => Move {
  const move: MoveOf<'orbiting'> = { type: 'orbiting', speedRadPerS: 0 };
  const turns = addSwitch(directory, 'AutoRotation');
  directory.add('setSpeed', (args) => (move.speedRadPerS = speedRadPerS(args)));
  directory.add('setPoint1', (args) => (move.point1Mm = args.vector(LENGTH)));
  directory.add('setPoint2', (args) => (move.point2Mm = args.vector(LENGTH)));
  return () => ({ ...move, turning: turns() ? 'own' : 'none' });
}

function oscillation({ directory }: EntryScope): () => Move {
  const move: MoveOf<'oscillation'> = { type: 'oscillation', amplitudeMm: [0, 0, 0], frequencyHz: 0 };
  directory.add('setAmplitude', (args) => (move.amplitudeMm = args.vector(LENGTH)));
  directory.add('setFrequency', (args) => (move.frequencyHz = frequencyHz(args)));
  directory.add(
    'setPeriod',
    (args) => (move.frequencyHz = NS_PER_SECOND / args.number({ quantity: 'time', ...POSITIVE })),
  );
  directory.add('setPhase', (args) => (move.phaseRad = args.number(ANGLE)));
  return () => move;
}

function eccentricRotation({ directory }: EntryScope): () => Move {
  const move: MoveOf<'eccentricRotation'> = { type: 'eccentricRotation', shiftMm: [0, 0, 0], speedRadPerS: 0 };
  directory.add('setShiftXYZ', (args) => (move.shiftMm = args.vector(LENGTH)));
  directory.add('setSpeed', (args) => (move.speedRadPerS = speedRadPerS(args)));
  return () => move;
}

function genericMove(scope: EntryScope): () => Move {
  const tableOf = addPlacementFile(scope, { hasSeveralAtATime: false, isTimed: true });
  return () => ({ type: 'generic', table: tableOf().map(({ timeNs, placements }) => ({ timeNs, ...placements[0] })) });
}

export const MOVE_TYPES: Readonly<Record<string, EntryCommands<Move>>> = {
  placement,
  translation,
  rotation,
  orbiting,
  'osc-trans': oscillation,
  'eccent-rot': eccentricRotation,
  genericMove,
};

export function addMovesAndRepeaters(scope: VolumeScope): () => Pick<Volume, 'moves' | 'repeaters'> {
  const takenNames = new Set(['placement', 'geometry', 'daughters', 'moves', 'repeaters', 'vis', 'surfaces']);
  const moves = new InsertionList<Move>(scope, 'moves', takenNames);
  const repeaters = new InsertionList<Repeater>(scope, 'repeaters', takenNames);
  moves.onInsert([...Object.keys(MOVE_TYPES), 'genericRepeaterMove'], (type, entry) => {
    if (type === 'genericRepeaterMove') repeaters.append(entry, genericRepeaterMove);
    else moves.append(entry, MOVE_TYPES[type]);
  });
  repeaters.onInsert(Object.keys(REPEATER_TYPES), (type, entry) => repeaters.append(entry, REPEATER_TYPES[type]));
  // The volume's own placement heads GATE's list of moves, and would be switched off with it.
  scope.directory.refuseUnless('moves/enable', 'switching all moves and the placement off', (args) => args.flag(true));
  scope.directory.refuseUnless(
    'moves/disable',
    'switching all moves and the placement off',
    (args) => !args.flag(true),
  );
  return () => ({ moves: moves.finish(), repeaters: repeaters.finish() });
}
