import type {
  CubicArrayRepeater,
  LinearRepeater,
  Placement,
  QuadrantRepeater,
  Repeater,
  RingRepeater,
  SphereRepeater,
} from '../simulation/placement.js';
import { add, multiply, scale, type Matrix3, type Vector3 } from '../vector.js';
import { matrixOf, orbitAxis, positionOnOrbit, rotationOnOrbit, rowAt } from './turns.js';

/** What a repeater makes of one placement. */
export interface Copying {
  readonly count: number;
  position(copy: number, positionMm: Vector3): Vector3;
  /** Absent if the copies keep the rotation. */
  rotation?(copy: number, rotation: Matrix3): Matrix3;
}

const DEGREE_RAD = Math.PI / 180;
/** GATE takes a span this near to 360 degrees for the full turn. */
const FULL_TURN_TOLERANCE_RAD = 5e-4 * DEGREE_RAD;
/** Keeps a copy that lies at the very range, whatever the rounding. */
const RANGE_TOLERANCE = 1e-12;

function linear({ count, stepMm, centred = true }: LinearRepeater): Copying {
  const first = centred ? (1 - count) / 2 : 0;
  return {
    count,
    position: (copy, [x, y, z]) => {
      const steps = first + copy;
      return [x + steps * stepMm[0], y + steps * stepMm[1], z + steps * stepMm[2]];
    },
  };
}

function cubicArray({ counts, stepMm, centred = true }: CubicArrayRepeater): Copying {
  const [countX, countY, countZ] = counts;
  const [firstX, firstY, firstZ] = counts.map((count) => (centred ? (1 - count) / 2 : 0));
  return {
    count: countX * countY * countZ,
    position: (copy, [x, y, z]) => [
      x + (firstX + (copy % countX)) * stepMm[0],
      y + (firstY + (Math.floor(copy / countX) % countY)) * stepMm[1],
      z + (firstZ + Math.floor(copy / (countX * countY))) * stepMm[2],
    ],
  };
}

function ring(repeater: RingRepeater): Copying {
  const { count, firstAngleRad = 0, spanRad = 2 * Math.PI, zShiftsMm = [0] } = repeater;
  const isFull = Math.abs(spanRad - 2 * Math.PI) < FULL_TURN_TOLERANCE_RAD;
  const pitchRad = spanRad / (isFull ? count : Math.max(1, count - 1));
  const axis = orbitAxis(repeater);
  const turns: Matrix3[] = [];
  const turnOf = (copy: number): Matrix3 =>
    (turns[copy] ??= matrixOf({ axis, angleRad: firstAngleRad + copy * pitchRad }));
  return {
    count,
    position: (copy, [x, y, z]) =>
      positionOnOrbit(repeater, turnOf(copy), [x, y, z + zShiftsMm[copy % zShiftsMm.length]]),
    rotation: (copy, rotation) => rotationOnOrbit(repeater, turnOf(copy), rotation),
  };
}

/** Line i starts i spacings from the tip, 30 degrees before the bisector, and has i + 1 copies across it. */
function quadrant({ lines, spacingMm, orientationRad = 0, maxRangeMm = Infinity }: QuadrantRepeater): Copying {
  const [down, across] = [-30, 90].map((degrees): Vector3 => {
    const angleRad = orientationRad + degrees * DEGREE_RAD;
    return [spacingMm * Math.cos(angleRad), spacingMm * Math.sin(angleRad), 0];
  });
  const offsetsMm: Vector3[] = [];
  for (let line = 0; line < lines; line++) {
    for (let place = 0; place <= line; place++) {
      const offsetMm = add(scale(down, line), scale(across, place));
      if (Math.hypot(...offsetMm) <= maxRangeMm * (1 + RANGE_TOLERANCE)) offsetsMm.push(offsetMm);
    }
  }
  return { count: offsetsMm.length, position: (copy, positionMm) => add(positionMm, offsetsMm[copy]) };
}

function sphere(repeater: SphereRepeater): Copying {
  const { radiusMm, thetaCount, thetaStepRad, phiCount, phiStepRad, autoRotation = true } = repeater;
  const turnOf = (copy: number): Matrix3 =>
    multiply(
      matrixOf({ axis: [0, 0, -1], angleRad: (copy % thetaCount) * thetaStepRad }),
      matrixOf({ axis: [1, 0, 0], angleRad: (Math.floor(copy / thetaCount) - 1) * phiStepRad }),
    );
  return {
    count: thetaCount * phiCount,
    position: (copy, positionMm) => {
      const [x, y, z] = turnOf(copy);
      return add(positionMm, scale([x[1], y[1], z[1]], radiusMm));
    },
    rotation: autoRotation ? (copy, rotation) => multiply(rotation, turnOf(copy)) : undefined,
  };
}

function generic(placements: readonly Placement[], isRelative: boolean): Copying {
  return {
    count: placements.length,
    position: (copy, positionMm) => {
      const { translationMm } = placements[copy];
      if (translationMm === undefined) return positionMm;
      return isRelative ? add(positionMm, translationMm) : translationMm;
    },
    rotation: (copy, own) => (placements[copy].rotation === undefined ? own : matrixOf(placements[copy].rotation)),
  };
}

export function copyingOf(repeater: Repeater, timeNs: number): Copying {
  switch (repeater.type) {
    case 'linear':
      return linear(repeater);
    case 'cubicArray':
      return cubicArray(repeater);
    case 'ring':
      return ring(repeater);
    case 'quadrant':
      return quadrant(repeater);
    case 'sphere':
      return sphere(repeater);
    case 'generic':
      return generic(repeater.placements, repeater.relative ?? true);
    case 'timed':
      return generic(rowAt(repeater.table, timeNs).placements, repeater.relative ?? true);
  }
}
