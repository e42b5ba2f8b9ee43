// The solids with straight edges, and the twisted trapezoid, which is made from one. Their parameters are Geant4's.
import type {
  GeneralTrapezoidShape,
  GenericTrapezoidShape,
  HexagonShape,
  ParallelepipedShape,
  Slant,
  TetrahedronShape,
  TrapezoidEnd,
  TrapezoidShape,
  TwistedTrapezoidShape,
  Vector3,
  WedgeShape,
} from '@postern/kernel';
import { add, apply, cross, dot, normalise, perAxis, rotationAbout, scale } from '@postern/kernel/internal';
import { FaceField, FaceKind } from '../../engine/face.layout.js';
import { checkedTangent, ends, extentAround, plane, quadric, refuse, type Face, type FacedSolid } from './faces.js';

/** A side whose corners are this near to a plane is flat, as in Geant4; and a cavity this thin is none. */
const FLAT_MM = 1e-6;
const ROUNDING_MM = 1e-9;
const TWIST_SLICES = 64;

function minus(a: Vector3, b: Vector3): Vector3 {
  return add(a, scale(b, -1));
}

/** The side that joins the edge from a to b with that from c to d above it. The inside is to their left. */
function sideThrough(a: Vector3, b: Vector3, c: Vector3, d: Vector3): Face {
  const outward = cross(minus(d, a), minus(c, b));
  const middleMm = scale([a, b, c, d].reduce(add), 0.25);
  if (Math.abs(dot(normalise(outward), minus(a, middleMm))) <= FLAT_MM) return plane(outward, middleMm);
  // At a height z the edge is `edge` + z `edgeSlope`, and starts at `start` + z `startSlope`.
  const [lowEdge, highEdge, heightMm] = [minus(b, a), minus(d, c), c[2] - a[2]];
  const [edge, edgeSlope] = [scale(add(lowEdge, highEdge), 0.5), scale(minus(highEdge, lowEdge), 1 / heightMm)];
  const [start, startSlope] = [scale(add(a, c), 0.5), scale(minus(c, a), 1 / heightMm)];
  return quadric({
    x: edge[1],
    y: -edge[0],
    xz: edgeSlope[1],
    yz: -edgeSlope[0],
    constant: cross(edge, start)[2],
    z: cross(edge, startSlope)[2] + cross(edgeSlope, start)[2],
    zz: cross(edgeSlope, startSlope)[2],
  });
}

/** Joins two polygons at opposite z, whose corners run anticlockwise. */
function joining(low: readonly Vector3[], high: readonly Vector3[]): FacedSolid {
  const sides = low.flatMap((_, at) => {
    const next = (at + 1) % low.length;
    const isEdge = [low, high].every((end) => Math.hypot(...minus(end[next], end[at])) <= ROUNDING_MM);
    return isEdge ? [] : [[sideThrough(low[at], low[next], high[at], high[next])]];
  });
  const tipsMm = [...low, ...high];
  return { groups: [...ends(low[0][2], high[0][2]), ...sides], extent: extentAround(tipsMm), tipsMm };
}

export function hexagon({ apothemMm, heightMm }: HexagonShape): FacedSolid {
  const halfSideMm = apothemMm / Math.sqrt(3);
  const endAt = (zMm: number): Vector3[] =>
    [2, 1, -1, -2, -1, 1].map((x, at) => [x * halfSideMm, [0, 1, 1, 0, -1, -1][at] * apothemMm, zMm]);
  return joining(endAt(-heightMm / 2), endAt(heightMm / 2));
}

function shearOf(name: string, { thetaRad, phiRad = 0 }: Slant): Vector3 {
  return scale([Math.cos(phiRad), Math.sin(phiRad), 0], checkedTangent(name, 'angle theta', thetaRad));
}

export function generalTrapezoid(name: string, shape: Omit<GeneralTrapezoidShape, 'type'>): FacedSolid {
  const axis = add(shearOf(name, shape), [0, 0, 1]);
  const cornersOf = ({ lowXMm, highXMm, yMm, alphaRad }: TrapezoidEnd, zMm: number): Vector3[] => {
    const lean = checkedTangent(name, 'angle alpha', alphaRad);
    return [-lowXMm, lowXMm, highXMm, -highXMm].map((xMm, at) => {
      const halfYMm = at < 2 ? -yMm / 2 : yMm / 2;
      return add(scale(axis, zMm), [xMm / 2 + lean * halfYMm, halfYMm, 0]);
    });
  };
  const solid = joining(cornersOf(shape.end1, -shape.heightMm / 2), cornersOf(shape.end2, shape.heightMm / 2));
  if (solid.groups.some(([face]) => face[FaceField.Kind] !== FaceKind.Plane)) {
    refuse(
      `The sides of "${name}" are not flat.`,
      'Give both ends the same angle alpha, and the same difference of x lengths per length in y.',
    );
  }
  return solid;
}

function rectangle(xMm: number, yMm: number, alphaRad?: number): TrapezoidEnd {
  return { lowXMm: xMm, highXMm: xMm, yMm, alphaRad };
}

export function trapezoid(name: string, { x1Mm, y1Mm, x2Mm, y2Mm, heightMm, cavity }: TrapezoidShape): FacedSolid {
  const whole = generalTrapezoid(name, { end1: rectangle(x1Mm, y1Mm), end2: rectangle(x2Mm, y2Mm), heightMm });
  if (cavity === undefined || Math.min(...cavity.sizeMm) <= FLAT_MM) return whole;
  const walls = [0, 1, 2].flatMap((axis) =>
    [-1, 1].map((side) => {
      const away = perAxis((other) => (other === axis ? side : 0));
      const wallMm = add(cavity.centreMm, scale(away, cavity.sizeMm[axis] / 2));
      const beyond = whole.tipsMm.filter((tip) => dot(away, minus(tip, wallMm)) > ROUNDING_MM).length;
      return { face: plane(scale(away, -1), wallMm), beyond };
    }),
  );
  if (walls.some(({ beyond }) => beyond === whole.tipsMm.length)) return whole;
  // A wall with nothing beyond it is left out, so that a flush cavity leaves no skin.
  const faces = walls.filter(({ beyond }) => beyond > 0).map(({ face }) => face);
  if (faces.length === 0) refuse(`The cavity of "${name}" leaves it no volume.`, 'Make the box smaller, or move it.');
  return { ...whole, groups: [...whole.groups, faces] };
}

export function wedge(name: string, { lowXMm, highXMm, yMm, heightMm }: WedgeShape): FacedSolid {
  const end = { lowXMm, highXMm, yMm, alphaRad: Math.atan((highXMm - lowXMm) / (2 * yMm)) };
  return generalTrapezoid(name, { end1: end, end2: end, heightMm });
}

export function parallelepiped(name: string, shape: ParallelepipedShape): FacedSolid {
  const end = rectangle(shape.sizeMm[0], shape.sizeMm[1], shape.alphaRad);
  return generalTrapezoid(name, { ...shape, end1: end, end2: end, heightMm: shape.sizeMm[2] });
}

export function tetrahedron(name: string, { verticesMm }: TetrahedronShape): FacedSolid {
  const groups = verticesMm.map((apex, at) => {
    const [a, b, c] = verticesMm.filter((_, other) => other !== at);
    const normal = normalise(cross(minus(b, a), minus(c, a)));
    const heightMm = dot(normal, minus(apex, a));
    if (!(Math.abs(heightMm) > FLAT_MM)) refuse(`The tetrahedron "${name}" is flat.`, 'Move one of its vertices.');
    return [plane(scale(normal, -heightMm), a)];
  });
  return { groups, extent: extentAround(verticesMm), tipsMm: verticesMm };
}

export function genericTrapezoid(name: string, { verticesMm, heightMm }: GenericTrapezoidShape): FacedSolid {
  const corners = verticesMm.map(([x, y], at): Vector3 => [x, y, at < 4 ? -heightMm / 2 : heightMm / 2]);
  const [low, high] = [corners.slice(0, 4), corners.slice(4)];
  const middle = low.map((corner, at) => scale(add(corner, high[at]), 0.5));
  const twiceAreaMm2 = cross(minus(middle[2], middle[0]), minus(middle[3], middle[1]))[2];
  if (twiceAreaMm2 < 0) for (const section of [low, middle, high]) section.reverse();
  const edgesOf = (section: Vector3[]): Vector3[] => section.map((corner, at) => minus(section[(at + 1) % 4], corner));
  const roundingMm2 = ROUNDING_MM * Math.max(...extentAround(corners).sizeMm);
  if (Math.abs(twiceAreaMm2) <= roundingMm2) refuse(`"${name}" has no volume.`, 'Set its eight vertices.');
  const isConvex = (edges: Vector3[]): boolean =>
    edges.every((edge, at) => cross(edge, edges[(at + 1) % 4])[2] >= -roundingMm2);
  if (![low, middle, high].map(edgesOf).every(isConvex)) {
    refuse(`A cross-section of "${name}" is not convex.`, 'List the corners of both ends in the same order around.');
  }
  if (edgesOf(low).some((edge, at) => dot(edge, edgesOf(high)[at]) < -roundingMm2)) {
    refuse(`A side of "${name}" turns by more than a right angle.`, 'Start both ends at matching corners.');
  }
  return joining(low, high);
}

export function twistedTrapezoid(name: string, shape: TwistedTrapezoidShape): FacedSolid {
  const { end1, end2, heightMm, twistRad } = shape;
  if (Math.abs(twistRad) >= Math.PI / 2) refuse(`"${name}" is twisted too far.`, 'Keep the twist below 90 degrees.');
  const upright = generalTrapezoid(name, { end1, end2, heightMm });
  const shear = shearOf(name, shape);
  const reachMm = Math.max(...upright.tipsMm.map(([x, y]) => Math.hypot(x, y)));
  const twisted = (face: Face): Face => ({
    ...face,
    [FaceField.Kind]: FaceKind.Twisted,
    [FaceField.TurnRadPerMm]: twistRad / heightMm,
    [FaceField.ShearX]: shear[0],
    [FaceField.ShearY]: shear[1],
    [FaceField.ReachMm]: reachMm,
  });
  const tipsMm = upright.tipsMm.slice(0, 4).flatMap((low, at) =>
    Array.from({ length: TWIST_SLICES + 1 }, (_, slice) => {
      const point = add(low, scale(minus(upright.tipsMm[at + 4], low), slice / TWIST_SLICES));
      return add(apply(rotationAbout([0, 0, 1], (twistRad * point[2]) / heightMm), point), scale(shear, point[2]));
    }),
  );
  // Between two slices an edge bulges by at most an eighth of its second derivative.
  const bulgeMm = (reachMm * Math.abs(twistRad) * (Math.abs(twistRad) + 4)) / (8 * TWIST_SLICES ** 2);
  return {
    groups: upright.groups.map((group, at) => (at < 2 ? group : group.map(twisted))),
    extent: extentAround(tipsMm, [bulgeMm, bulgeMm, 0]),
    tipsMm,
  };
}
