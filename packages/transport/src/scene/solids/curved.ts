// The solids with curved walls, besides spheres and circular cones. Their parameters are Geant4's.
import type {
  CutTubeShape,
  EllipsoidShape,
  EllipticalConeShape,
  EllipticalTubeShape,
  HyperbolicTubeShape,
  ParaboloidShape,
  TorusShape,
  TwistedTubeShape,
  Vector3,
} from '@postern/kernel';
import { FaceField, FaceKind } from '../../engine/face.layout.js';
import {
  azimuthRange,
  checkedTangent,
  ends,
  extentAround,
  plane,
  quadric,
  refuse,
  refuseRadii,
  rim,
  type Face,
  type FacedSolid,
} from './faces.js';

/** For a solid whose rims reach as far as it does. */
function withRims(groups: Face[][], ...rims: Vector3[][]): FacedSolid {
  return { groups, extent: extentAround(rims.flat()), tipsMm: rims.flat() };
}

export function ellipsoid(name: string, shape: EllipsoidShape): FacedSolid {
  const [a, b, c] = shape.semiAxesMm;
  const [z1Mm, z2Mm] = [Math.max(-c, shape.bottomCutMm ?? -c), Math.min(c, shape.topCutMm ?? c)];
  if (z1Mm >= z2Mm) refuse(`The cuts of "${name}" leave it no volume.`, 'It keeps what lies between them in z.');
  const cuts = ends(z1Mm, z2Mm).filter((_, end) => Math.abs([z1Mm, z2Mm][end]) < c);
  const rimAt = (zMm: number): Vector3[] => {
    const share = Math.sqrt(1 - (zMm / c) ** 2);
    return rim(share * a, share * b, zMm);
  };
  const wall = quadric({ xx: a ** -2, yy: b ** -2, zz: c ** -2, constant: -1 });
  return withRims([...cuts, [wall]], ...[z1Mm, Math.max(z1Mm, Math.min(0, z2Mm)), z2Mm].map(rimAt));
}

export function ellipticalTube({ semiAxesMm: [a, b], heightMm }: EllipticalTubeShape): FacedSolid {
  const halfMm = heightMm / 2;
  const wall = quadric({ xx: a ** -2, yy: b ** -2, constant: -1 });
  return withRims([...ends(-halfMm, halfMm), [wall]], rim(a, b, -halfMm), rim(a, b, halfMm));
}

export function ellipticalCone(name: string, shape: EllipticalConeShape): FacedSolid {
  const { semiAxesMm, apexMm } = shape;
  const halfMm = shape.heightMm / 2;
  if (apexMm < halfMm) refuse(`The apex of "${name}" lies below its top.`, 'Put it at half the height, or above.');
  const [slopeX, slopeY] = semiAxesMm.map((mm) => mm / (apexMm + halfMm));
  const wall = quadric({ xx: slopeX ** -2, yy: slopeY ** -2, zz: -1, z: 2 * apexMm, constant: -(apexMm ** 2) });
  const rims = [-halfMm, halfMm].map((zMm) => rim(slopeX * (apexMm - zMm), slopeY * (apexMm - zMm), zMm));
  return withRims([...ends(-halfMm, halfMm), [wall]], ...rims);
}

export function paraboloid(name: string, { r1Mm, r2Mm, heightMm }: ParaboloidShape): FacedSolid {
  if (r1Mm >= r2Mm) refuse(`The paraboloid "${name}" does not widen along z.`, 'Give the +z end the larger radius.');
  const halfMm = heightMm / 2;
  const wall = quadric({ xx: 1, yy: 1, z: (r1Mm ** 2 - r2Mm ** 2) / heightMm, constant: -(r1Mm ** 2 + r2Mm ** 2) / 2 });
  return withRims([...ends(-halfMm, halfMm), [wall]], rim(r1Mm, r1Mm, -halfMm), rim(r2Mm, r2Mm, halfMm));
}

/** The walls x^2 + y^2 = r^2 + (slope z)^2. */
function tubeWalls(name: string, rMinMm: number, rMaxMm: number, innerSlope = 0, outerSlope = 0): Face[][] {
  if (rMinMm >= rMaxMm) refuseRadii(name);
  const wall = (rMm: number, slope: number, sense: number): Face[] => [
    quadric({ xx: sense, yy: sense, zz: -sense * slope ** 2, constant: -sense * rMm ** 2 }),
  ];
  return [wall(rMaxMm, outerSlope, 1), ...(rMinMm > 0 || innerSlope !== 0 ? [wall(rMinMm, innerSlope, -1)] : [])];
}

function hyperbolicRim(rMm: number, slope: number, zMm: number): Vector3[] {
  const radiusMm = Math.hypot(rMm, slope * zMm);
  return rim(radiusMm, radiusMm, zMm);
}

export function hyperbolicTube(name: string, shape: HyperbolicTubeShape): FacedSolid {
  const { rMaxMm, rMinMm = 0 } = shape;
  const halfMm = shape.heightMm / 2;
  const [inner, outer] = [shape.innerStereoRad, shape.outerStereoRad].map((angleRad) =>
    checkedTangent(name, 'stereo angle', angleRad),
  );
  if (Math.hypot(rMinMm, inner * halfMm) > Math.hypot(rMaxMm, outer * halfMm)) {
    refuse(`The walls of "${name}" cross.`, 'Make the inner radius or stereo angle smaller.');
  }
  const rims = [-halfMm, halfMm].map((zMm) => hyperbolicRim(rMaxMm, outer, zMm));
  return withRims([...ends(-halfMm, halfMm), ...tubeWalls(name, rMinMm, rMaxMm, inner, outer)], ...rims);
}

export function twistedTube(name: string, shape: TwistedTubeShape): FacedSolid {
  const { rMaxMm, rMinMm = 0, deltaPhiRad, z1Mm, z2Mm, twistRad } = shape;
  if (z1Mm >= z2Mm) refuse(`"${name}" has no height.`, 'Put its negative end below its positive one.');
  if (Math.abs(twistRad) >= Math.PI) refuse(`"${name}" is twisted too far.`, 'Keep the twist below 180 degrees.');
  // The cross-section at z is that at 0, times the complex number 1 + i turn z.
  const turn = Math.tan(twistRad / 2) / Math.max(Math.abs(z1Mm), Math.abs(z2Mm));
  const sides = azimuthRange({ phiStartRad: -deltaPhiRad / 2, deltaPhiRad }, (cos, sin, sense) =>
    quadric({ x: -sense * sin, y: sense * cos, xz: -sense * turn * cos, yz: -sense * turn * sin }),
  );
  return withRims(
    [...ends(z1Mm, z2Mm), ...tubeWalls(name, rMinMm, rMaxMm, turn * rMinMm, turn * rMaxMm), ...sides],
    ...[z1Mm, z2Mm].map((zMm) => hyperbolicRim(rMaxMm, turn * rMaxMm, zMm)),
  );
}

export function cutTube(name: string, shape: CutTubeShape): FacedSolid {
  const { rMaxMm, rMinMm = 0, heightMm, normal1, normal2, phiStartRad = 0, deltaPhiRad = Infinity } = shape;
  if (!(normal1[2] < 0 && normal2[2] > 0)) {
    refuse(`An end of "${name}" faces inwards.`, 'Give the normal at -z a negative z, and the other a positive one.');
  }
  const [low, high] = [normal1, normal2].map(([x, y, z], end) => ({
    zMm: (end - 0.5) * heightMm,
    slope: [-x / z, -y / z],
    reachMm: (rMaxMm * Math.hypot(x, y)) / z,
  }));
  const [closingX, closingY] = [0, 1].map((axis) => low.slope[axis] - high.slope[axis]);
  const offMiddleRad = Math.acos(Math.cos(Math.atan2(closingY, closingX) - phiStartRad - deltaPhiRad / 2));
  const nearestCos = offMiddleRad > deltaPhiRad / 2 ? Math.cos(offMiddleRad - deltaPhiRad / 2) : 1;
  if (rMaxMm * Math.hypot(closingX, closingY) * nearestCos > heightMm) {
    refuse(`The ends of "${name}" cross.`, 'Make it longer, or slant them less.');
  }
  const caps = [[plane(normal1, [0, 0, low.zMm])], [plane(normal2, [0, 0, high.zMm])]];
  return {
    groups: [...caps, ...tubeWalls(name, rMinMm, rMaxMm), ...azimuthRange(shape)],
    extent: extentAround([low, high].flatMap(({ zMm, reachMm }) => rim(rMaxMm, rMaxMm, zMm + reachMm))),
    tipsMm: [low, high].flatMap(({ zMm, slope }) =>
      rim(rMaxMm, rMaxMm, 0).map(([x, y]): Vector3 => [x, y, zMm + slope[0] * x + slope[1] * y]),
    ),
  };
}

export function torus(name: string, shape: TorusShape): FacedSolid {
  const { ringRadiusMm, rMaxMm, rMinMm = 0 } = shape;
  if (rMinMm >= rMaxMm) refuseRadii(name);
  if (ringRadiusMm <= rMaxMm) refuse(`The torus "${name}" has no hole.`, "Make the ring's radius exceed the tube's.");
  const wall = (tubeMm: number, sense: number): Face[] => [
    {
      [FaceField.Kind]: FaceKind.Torus,
      [FaceField.RingMm]: ringRadiusMm,
      [FaceField.TubeMm]: tubeMm,
      [FaceField.Sense]: sense,
    },
  ];
  return withRims(
    [wall(rMaxMm, 1), ...(rMinMm > 0 ? [wall(rMinMm, -1)] : []), ...azimuthRange(shape)],
    rim(ringRadiusMm + rMaxMm, ringRadiusMm + rMaxMm, 0),
    ...[-rMaxMm, rMaxMm].map((zMm) => rim(ringRadiusMm, ringRadiusMm, zMm)),
  );
}
