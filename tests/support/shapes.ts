// Random shapes and placements, and what lies in them, by cross-sections and angles rather than the engine's faces.
import type { PhiRange, Rotation, Shape, Vector3 } from '@postern/kernel';
import { add, cross, dot, normalise, scale } from '@postern/kernel/internal';
import fc from 'fast-check';

export const between = (low: number, high: number): fc.Arbitrary<number> =>
  fc.integer({ min: 0, max: 1000 }).map((step) => low + ((high - low) * step) / 1000);
export const triple = <Part>(part: fc.Arbitrary<Part>): fc.Arbitrary<[Part, Part, Part]> => fc.tuple(part, part, part);
const maybe = <Part>(part: fc.Arbitrary<Part>): fc.Arbitrary<Part | undefined> =>
  fc.option(part, { nil: undefined, freq: 3 });

const phi = { phiStartRad: maybe(between(-7, 7)), deltaPhiRad: maybe(between(0.5, 6)) };
const slant = { thetaRad: maybe(between(-0.5, 0.5)), phiRad: maybe(between(-4, 4)) };
const side = between(5, 40);
const tube = { rMaxMm: between(12, 20), rMinMm: maybe(between(0, 11)) };

function shapeOf(type: Shape['type'], fields: Record<string, fc.Arbitrary<unknown>>): fc.Arbitrary<Shape> {
  return fc.record({ type: fc.constant(type), ...fields }) as fc.Arbitrary<Shape>;
}

function trapezoidal(type: Shape['type'], fields: Record<string, fc.Arbitrary<unknown>>): fc.Arbitrary<Shape> {
  const end = fc.record({ xMm: between(14, 30), yMm: between(5, 25) });
  return fc
    .tuple(shapeOf(type, { heightMm: side, ...slant, ...fields }), end, end, between(-0.5, 0.5), between(-0.4, 0.4))
    .map(([shape, low, high, flare, alphaRad]) => {
      const [end1, end2] = [low, high].map(({ xMm, yMm }) => ({
        ...{ lowXMm: xMm - flare * yMm, highXMm: xMm + flare * yMm, yMm, alphaRad },
      }));
      return { ...shape, end1, end2 };
    });
}

/** Corners near the diagonals of an ellipse. */
const quadrilateral = fc
  .tuple(between(10, 20), between(10, 20), fc.array(between(-0.4, 0.4), { minLength: 4, maxLength: 4 }))
  .map(([a, b, offsets]) =>
    offsets.map((by, at) => by + (at + 0.5) * (Math.PI / 2)).map((to) => [a * Math.cos(to), b * Math.sin(to)]),
  );
const apex = fc.tuple(between(-5, 5), between(-5, 5)).map((point) => [point, point, point, point]);
const near = (point: Vector3): fc.Arbitrary<Vector3> => triple(between(-6, 6)).map((by) => add(point, by));
const leaning = (z: number): fc.Arbitrary<Vector3> => fc.tuple(between(-0.3, 0.3), between(-0.3, 0.3), fc.constant(z));

/** Each fits within 45 mm of its origin. */
export const SHAPES: Readonly<Record<string, fc.Arbitrary<Shape>>> = {
  box: shapeOf('box', { sizeMm: triple(side) }),
  sphere: shapeOf('sphere', {
    ...{ ...tube, ...phi, rMaxMm: between(12, 25) },
    ...{ thetaStartRad: maybe(between(0, 2)), deltaThetaRad: maybe(between(0.5, 3)) },
  }),
  cylinder: shapeOf('cylinder', { ...tube, heightMm: side, ...phi }),
  cone: shapeOf('cone', {
    ...{ rMax1Mm: between(10, 20), rMax2Mm: between(5, 20), heightMm: side, ...phi },
    ...{ rMin1Mm: maybe(between(0, 9)), rMin2Mm: maybe(between(0, 5)) },
  }),
  hexagon: shapeOf('hexagon', { apothemMm: between(3, 20), heightMm: side }),
  trapezoid: shapeOf('trapezoid', {
    ...{ x1Mm: between(20, 40), y1Mm: side, x2Mm: side, y2Mm: side, heightMm: side },
    cavity: maybe(fc.record({ sizeMm: fc.tuple(between(2, 15), side, side), centreMm: triple(between(-10, 10)) })),
  }),
  generalTrapezoid: trapezoidal('generalTrapezoid', {}),
  twistedTrapezoid: trapezoidal('twistedTrapezoid', { twistRad: between(-1.5, 1.5) }),
  wedge: shapeOf('wedge', { lowXMm: side, highXMm: between(0.01, 30), yMm: side, heightMm: side }),
  parallelepiped: shapeOf('parallelepiped', { sizeMm: triple(between(5, 30)), alphaRad: between(-0.5, 0.5), ...slant }),
  tetrahedron: shapeOf('tetrahedron', {
    verticesMm: fc
      .tuple(near([15, 15, 15]), near([15, -15, -15]), near([-15, 15, -15]), near([-15, -15, 15]), fc.boolean())
      .map(([a, b, c, d, isMirrored]) => (isMirrored ? [b, a, c, d] : [a, b, c, d])),
  }),
  genericTrapezoid: shapeOf('genericTrapezoid', {
    verticesMm: fc
      .tuple(quadrilateral, fc.oneof(quadrilateral, apex), fc.boolean())
      .map(([low, high, isClockwise]) => (isClockwise ? [...high, ...low].reverse() : [...low, ...high])),
    heightMm: side,
  }),
  ellipsoid: shapeOf('ellipsoid', {
    semiAxesMm: fc.tuple(between(3, 25), between(3, 25), between(8, 25)),
    ...{ bottomCutMm: maybe(between(-20, 2)), topCutMm: maybe(between(5, 20)) },
  }),
  ellipticalTube: shapeOf('ellipticalTube', { semiAxesMm: fc.tuple(between(3, 25), between(3, 25)), heightMm: side }),
  ellipticalCone: shapeOf('ellipticalCone', {
    ...{ semiAxesMm: fc.tuple(between(3, 25), between(3, 25)), heightMm: fc.constant(30), apexMm: between(15, 60) },
  }),
  paraboloid: shapeOf('paraboloid', { r1Mm: between(0, 10), r2Mm: between(11, 25), heightMm: side }),
  hyperbolicTube: shapeOf('hyperbolicTube', {
    ...{ ...tube, heightMm: side, outerStereoRad: between(0.4, 0.8), innerStereoRad: maybe(between(0, 0.4)) },
  }),
  cutTube: shapeOf('cutTube', {
    ...tube,
    ...phi,
    heightMm: between(20, 40),
    normal1: leaning(-1),
    normal2: leaning(1),
  }),
  torus: shapeOf('torus', {
    ringRadiusMm: between(13, 25),
    rMaxMm: between(5, 12),
    rMinMm: maybe(between(0, 4)),
    ...phi,
  }),
  twistedTube: shapeOf('twistedTube', {
    ...{ ...tube, deltaPhiRad: between(0.5, 6), z1Mm: between(-20, 2), z2Mm: between(6, 20), twistRad: between(-2, 2) },
  }),
};

export interface Placement {
  readonly translationMm: Vector3;
  readonly rotation: Rotation;
}

export function placementsWithin(mostMm: number): fc.Arbitrary<Placement> {
  return fc.record({
    translationMm: triple(between(-mostMm, mostMm)),
    rotation: fc.record({ axis: fc.tuple(between(-1, 1), between(-1, 1), between(0.1, 1)), angleRad: between(-4, 4) }),
  });
}

/** Undoes a placement, with a quaternion. */
export function toLocal(point: Vector3, { translationMm, rotation: { axis, angleRad } }: Placement): Vector3 {
  const offset = add(point, scale(translationMm, -1));
  const quaternion = scale(normalise(axis), Math.sin(-angleRad / 2));
  const twice = scale(cross(quaternion, offset), 2);
  return add(add(offset, scale(twice, Math.cos(angleRad / 2))), cross(quaternion, twice));
}

function isInPolygon(corners: readonly (readonly number[])[], x: number, y: number): boolean {
  const crossings = corners.filter(([fromX, fromY], at) => {
    const [toX, toY] = corners[(at + 1) % corners.length];
    return fromY > y !== toY > y && x < fromX + ((toX - fromX) * (y - fromY)) / (toY - fromY);
  });
  return crossings.length % 2 === 1;
}

export function holds(shape: Shape, [x, y, z]: Vector3): boolean {
  const [rho, azimuth] = [Math.hypot(x, y), Math.atan2(y, x)];
  const isInArc = (startRad = 0, deltaRad = 7): boolean =>
    (azimuth - startRad + 8 * Math.PI) % (2 * Math.PI) <= deltaRad;
  const isInRing = (radiusMm: number, outerMm: number, innerMm = 0): boolean =>
    radiusMm <= outerMm && radiusMm >= innerMm;
  const isInBox = (sizeMm: readonly number[], point: readonly number[]): boolean =>
    sizeMm.every((mm, axis) => Math.abs(point[axis]) <= mm / 2);
  const heightMm = 'heightMm' in shape ? shape.heightMm : Infinity;
  const mix = (low = 0, high = 0): number => low + (high - low) * (z / heightMm + 0.5);
  const unslanted = ({ thetaRad = 0, phiRad = 0 }: { thetaRad?: number; phiRad?: number }): number[] => [
    x - z * Math.tan(thetaRad) * Math.cos(phiRad),
    y - z * Math.tan(thetaRad) * Math.sin(phiRad),
  ];
  if (shape.type !== 'cutTube' && Math.abs(z) > heightMm / 2) return false;
  const { phiStartRad, deltaPhiRad } = shape as PhiRange;
  if (shape.type !== 'twistedTube' && !isInArc(phiStartRad, deltaPhiRad)) return false;
  switch (shape.type) {
    case 'box':
      return isInBox(shape.sizeMm, [x, y, z]);
    case 'sphere': {
      const theta = Math.atan2(rho, z) - (shape.thetaStartRad ?? 0);
      return (
        isInRing(Math.hypot(rho, z), shape.rMaxMm, shape.rMinMm) && theta >= 0 && theta <= (shape.deltaThetaRad ?? 4)
      );
    }
    case 'cylinder':
      return isInRing(rho, shape.rMaxMm, shape.rMinMm);
    case 'cone':
      return isInRing(rho, mix(shape.rMax1Mm, shape.rMax2Mm), mix(shape.rMin1Mm, shape.rMin2Mm));
    case 'hexagon':
      return rho * Math.cos((Math.abs(azimuth) % (Math.PI / 3)) - Math.PI / 6) <= shape.apothemMm;
    case 'trapezoid': {
      const { cavity } = shape;
      if (cavity && isInBox(cavity.sizeMm, add([x, y, z], scale(cavity.centreMm, -1)))) return false;
      return isInBox([mix(shape.x1Mm, shape.x2Mm), mix(shape.y1Mm, shape.y2Mm)], [x, y]);
    }
    case 'generalTrapezoid':
    case 'twistedTrapezoid': {
      const { end1, end2 } = shape;
      const [offX, offY] = unslanted(shape);
      const angleRad =
        Math.atan2(offY, offX) - (shape.type === 'twistedTrapezoid' ? (shape.twistRad * z) / heightMm : 0);
      const [u, v] = [Math.cos(angleRad), Math.sin(angleRad)].map((part) => part * Math.hypot(offX, offY));
      const [lowMm, highMm] = [mix(end1.lowXMm, end2.lowXMm), mix(end1.highXMm, end2.highXMm)];
      const yMm = mix(end1.yMm, end2.yMm);
      return isInBox([lowMm + (highMm - lowMm) * (v / yMm + 0.5), yMm], [u - v * Math.tan(end1.alphaRad ?? 0), v]);
    }
    case 'wedge': {
      const fromSideMm = x + (shape.lowXMm + shape.highXMm) / 4;
      const widthMm = shape.lowXMm + (shape.highXMm - shape.lowXMm) * (y / shape.yMm + 0.5);
      return Math.abs(y) <= shape.yMm / 2 && isInRing(fromSideMm, widthMm);
    }
    case 'parallelepiped': {
      const [u, v] = unslanted(shape);
      return isInBox(shape.sizeMm, [u - v * Math.tan(shape.alphaRad ?? 0), v, z]);
    }
    case 'tetrahedron': {
      const [a, b, c, d] = shape.verticesMm.map((vertex) => add(vertex, [-x, -y, -z]));
      const parts = [dot(b, cross(c, d)), -dot(a, cross(c, d)), dot(a, cross(b, d)), -dot(a, cross(b, c))];
      return parts.every((part) => part >= 0) || parts.every((part) => part <= 0);
    }
    case 'genericTrapezoid': {
      const { verticesMm } = shape;
      const section = [0, 1, 2, 3].map((at) =>
        [0, 1].map((axis) => mix(verticesMm[at][axis], verticesMm[at + 4][axis])),
      );
      return isInPolygon(section, x, y);
    }
    case 'ellipsoid': {
      const [a, b, c] = shape.semiAxesMm;
      return Math.hypot(x / a, y / b, z / c) <= 1 && isInRing(z, shape.topCutMm ?? c, shape.bottomCutMm ?? -c);
    }
    case 'ellipticalTube':
      return Math.hypot(x / shape.semiAxesMm[0], y / shape.semiAxesMm[1]) <= 1;
    case 'ellipticalCone':
      return (
        Math.hypot(x / shape.semiAxesMm[0], y / shape.semiAxesMm[1]) <=
        (shape.apexMm - z) / (shape.apexMm + heightMm / 2)
      );
    case 'paraboloid':
      return rho <= Math.sqrt(mix(shape.r1Mm ** 2, shape.r2Mm ** 2));
    case 'hyperbolicTube': {
      const radiusMm = (waistMm = 0, stereoRad = 0): number => Math.hypot(waistMm, z * Math.tan(stereoRad));
      return isInRing(rho, radiusMm(shape.rMaxMm, shape.outerStereoRad), radiusMm(shape.rMinMm, shape.innerStereoRad));
    }
    case 'cutTube': {
      const isCapped =
        dot(shape.normal1, [x, y, z + heightMm / 2]) <= 0 && dot(shape.normal2, [x, y, z - heightMm / 2]) <= 0;
      return isCapped && isInRing(rho, shape.rMaxMm, shape.rMinMm);
    }
    case 'torus':
      return isInRing(Math.hypot(rho - shape.ringRadiusMm, z), shape.rMaxMm, shape.rMinMm);
    case 'twistedTube': {
      const { z1Mm, z2Mm } = shape;
      const turnRad = Math.atan((z / Math.max(Math.abs(z1Mm), Math.abs(z2Mm))) * Math.tan(shape.twistRad / 2));
      const isInSector = isInArc(turnRad - shape.deltaPhiRad / 2, deltaPhiRad);
      return isInSector && isInRing(z, z2Mm, z1Mm) && isInRing(rho * Math.cos(turnRad), shape.rMaxMm, shape.rMinMm);
    }
    default:
      throw new Error(`A ${shape.type} needs its file.`);
  }
}
