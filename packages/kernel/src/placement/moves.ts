import type { Move, Orbit } from '../simulation/placement.js';
import { add, multiply, scale, type Frame, type Vector3 } from '../vector.js';
import { matrixOf, orbitAxis, positionOnOrbit, rotationOnOrbit, rowAt } from './turns.js';

const NS_PER_SECOND = 1e9;

function shifted({ rotation, translationMm }: Frame, shiftMm: Vector3): Frame {
  return { rotation, translationMm: add(translationMm, shiftMm) };
}

function orbited({ rotation, translationMm }: Frame, orbit: Orbit, angleRad: number): Frame {
  const turn = matrixOf({ axis: orbitAxis(orbit), angleRad });
  return {
    rotation: rotationOnOrbit(orbit, turn, rotation),
    translationMm: positionOnOrbit(orbit, turn, translationMm),
  };
}

/** Where a move has taken a frame, within its mother, by a time on the acquisition's clock. */
export function moved(frame: Frame, move: Move, timeNs: number): Frame {
  const seconds = timeNs / NS_PER_SECOND;
  switch (move.type) {
    case 'placement':
      return {
        rotation: multiply(frame.rotation, matrixOf(move.rotation)),
        translationMm: add(frame.translationMm, move.translationMm ?? [0, 0, 0]),
      };
    case 'translation':
      return shifted(frame, scale(move.velocityMmPerS, seconds));
    case 'rotation': {
      const turn = matrixOf({ axis: move.axis ?? [0, 0, 1], angleRad: move.speedRadPerS * seconds });
      return { ...frame, rotation: multiply(frame.rotation, turn) };
    }
    case 'orbiting':
      return orbited(frame, move, move.speedRadPerS * seconds);
    case 'oscillation': {
      const phaseRad = 2 * Math.PI * move.frequencyHz * seconds + (move.phaseRad ?? 0);
      return shifted(frame, scale(move.amplitudeMm, Math.sin(phaseRad)));
    }
    case 'eccentricRotation':
      return orbited(shifted(frame, move.shiftMm), {}, move.speedRadPerS * seconds);
    case 'generic': {
      const { rotation, translationMm = frame.translationMm } = rowAt(move.table, timeNs);
      return { rotation: rotation === undefined ? frame.rotation : matrixOf(rotation), translationMm };
    }
  }
}
