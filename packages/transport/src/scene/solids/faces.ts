// The faces that bound a solid, in the terms of engine/face.layout.ts.
import { InputError, type PhiRange, type Vector3 } from '@postern/kernel';
import { dot, normalise, perAxis } from '@postern/kernel/internal';
import { FaceField, FaceKind } from '../../engine/face.layout.js';
import type { Extent } from '../mesh/points.js';

export type Face = Readonly<Partial<Record<FaceField, number>>>;

/** The points that are within at least one face of every group. */
export interface FacedSolid {
  readonly groups: readonly (readonly Face[])[];
  readonly extent: Extent;
  /** Points at which it is likely to poke into a neighbour. Some may not be part of it. */
  readonly tipsMm: readonly Vector3[];
}

/** A range that falls short of the whole by less, such as 6.283185 rad, is meant as the whole. */
const ANGLE_TOLERANCE_RAD = 1e-6;
export const FULL_TURN_RAD = 2 * Math.PI;

export function roundedUpTo(wholeRad: number, angleRad: number): number {
  return angleRad > wholeRad - ANGLE_TOLERANCE_RAD ? wholeRad : angleRad;
}

export function refuse(cause: string, hint: string): never {
  throw new InputError(cause, { hint });
}

export function refuseRadii(name: string): never {
  refuse(`The inner radius of "${name}" leaves it no volume.`, 'Make the inner radius smaller than the outer.');
}

/** Of an angle by which something leans. */
export function checkedTangent(name: string, what: string, angleRad: number = 0): number {
  if (Math.abs(Math.cos(angleRad)) > ANGLE_TOLERANCE_RAD) return Math.tan(angleRad);
  refuse(`The ${what} of "${name}" is a right angle, which makes it endless.`, 'Set it; 0 is upright.');
}

export function plane(outward: Vector3, throughMm: Vector3): Face {
  const normal = normalise(outward);
  return {
    [FaceField.Kind]: FaceKind.Plane,
    [FaceField.LinearX]: normal[0],
    [FaceField.LinearY]: normal[1],
    [FaceField.LinearZ]: normal[2],
    [FaceField.Constant]: -dot(normal, throughMm),
  };
}

export function ends(z1Mm: number, z2Mm: number): Face[][] {
  return [[plane([0, 0, -1], [0, 0, z1Mm])], [plane([0, 0, 1], [0, 0, z2Mm])]];
}

type Terms = Partial<Record<'xx' | 'yy' | 'zz' | 'xz' | 'yz' | 'x' | 'y' | 'z' | 'constant', number>>;

export function quadric({ xx = 0, yy = 0, zz = 0, xz = 0, yz = 0, x = 0, y = 0, z = 0, constant = 0 }: Terms): Face {
  // Gershgorin's discs bound the eigenvalues.
  const radii = [Math.abs(xz) / 2, Math.abs(yz) / 2, (Math.abs(xz) + Math.abs(yz)) / 2];
  const most = (sign: number): number => Math.max(0, ...[xx, yy, zz].map((own, axis) => sign * own + radii[axis]));
  return {
    [FaceField.Kind]: FaceKind.Quadric,
    [FaceField.LinearX]: x,
    [FaceField.LinearY]: y,
    [FaceField.LinearZ]: z,
    [FaceField.Constant]: constant,
    [FaceField.XX]: xx,
    [FaceField.YY]: yy,
    [FaceField.ZZ]: zz,
    [FaceField.XZ]: xz,
    [FaceField.YZ]: yz,
    [FaceField.Rise]: most(1),
    [FaceField.Fall]: most(-1),
  };
}

/** `edgeAt` makes the face at an azimuth, whose inside lies at smaller angles if `sense` is 1, and at larger if -1. */
export function azimuthRange(
  { phiStartRad = 0, deltaPhiRad = FULL_TURN_RAD }: PhiRange,
  edgeAt: (cos: number, sin: number, sense: number) => Face = (cos, sin, sense) =>
    plane([-sense * sin, sense * cos, 0], [0, 0, 0]),
): Face[][] {
  if (roundedUpTo(FULL_TURN_RAD, deltaPhiRad) === FULL_TURN_RAD) return [];
  const edges = [phiStartRad, phiStartRad + deltaPhiRad].map((angleRad, end) =>
    edgeAt(Math.cos(angleRad), Math.sin(angleRad), 2 * end - 1),
  );
  return deltaPhiRad <= Math.PI ? edges.map((edge) => [edge]) : [edges];
}

export function extentAround(pointsMm: readonly Vector3[], marginMm: Vector3 = [0, 0, 0]): Extent {
  const lowMm = perAxis((axis) => Math.min(...pointsMm.map((point) => point[axis])));
  const highMm = perAxis((axis) => Math.max(...pointsMm.map((point) => point[axis])));
  return {
    centreMm: perAxis((axis) => 0.5 * (lowMm[axis] + highMm[axis])),
    sizeMm: perAxis((axis) => highMm[axis] - lowMm[axis] + 2 * marginMm[axis]),
  };
}

const RIM_POINTS = 64;

/** Points around an ellipse, among them its outermost along x and y. */
export function rim(semiXMm: number, semiYMm: number, zMm: number): Vector3[] {
  return Array.from({ length: RIM_POINTS }, (_, at) => {
    const angleRad = (FULL_TURN_RAD * at) / RIM_POINTS;
    return [semiXMm * Math.cos(angleRad), semiYMm * Math.sin(angleRad), zMm];
  });
}

/** A convex one, perhaps with a convex cavity as its last group. */
export function isPolyhedron({ groups }: FacedSolid): boolean {
  const isFlat = groups.flat().every((face) => face[FaceField.Kind] === FaceKind.Plane);
  return isFlat && groups.slice(0, -1).every((group) => group.length === 1);
}

/** False if in doubt. */
export function isConvex({ groups }: FacedSolid): boolean {
  const isConvexFace = (face: Face): boolean => face[FaceField.Kind] === FaceKind.Plane || face[FaceField.Fall] === 0;
  return groups.every((group) => group.length === 1 && isConvexFace(group[0]));
}

export function faceTable({ groups }: FacedSolid): Float64Array {
  const faces = groups.flatMap((group) =>
    group.map((face, at): Face => ({ ...face, [FaceField.OrNext]: at + 1 < group.length ? 1 : 0 })),
  );
  const table = new Float64Array(faces.length * FaceField.Count);
  faces.forEach((face, row) => {
    for (const [field, value] of Object.entries(face)) table[row * FaceField.Count + Number(field)] = value;
  });
  return table;
}
