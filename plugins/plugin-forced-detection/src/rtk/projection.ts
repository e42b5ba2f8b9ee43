// A projection as the Reconstruction Toolkit describes it. Its rotation takes the object's frame to one in which the
// source lies at (source offsets, SID) and the detector's centre at (projection offsets, SID - SDD), with u along x.
import type { Vector3 } from '@postern/sdk';
import type { Plane } from '../scene/detector.js';
import { product, rotationAbout, turned, type Matrix3 } from '../vector.js';

/** RTK's own names. Lengths are in mm and angles in degrees. A parallel beam has an SDD of 0. */
export const PARAMETERS = [
  'SourceToIsocenterDistance',
  'SourceToDetectorDistance',
  'GantryAngle',
  'OutOfPlaneAngle',
  'InPlaneAngle',
  'SourceOffsetX',
  'SourceOffsetY',
  'ProjectionOffsetX',
  'ProjectionOffsetY',
] as const;

export type Projection = Readonly<Record<(typeof PARAMETERS)[number], number>>;

const RAD_PER_DEGREE = Math.PI / 180;

export function rotationOf({ GantryAngle, OutOfPlaneAngle, InPlaneAngle }: Projection): Matrix3 {
  const back = (axis: Vector3, degrees: number): Matrix3 => rotationAbout(axis, -degrees * RAD_PER_DEGREE);
  return product(
    back([0, 0, 1], InPlaneAngle),
    product(back([1, 0, 0], OutOfPlaneAngle), back([0, 1, 0], GantryAngle)),
  );
}

/** Three rows of four, which take a point of the object to the detector's u and v, in homogeneous coordinates. */
export function matrixOf(projection: Projection): number[][] {
  const { SourceToIsocenterDistance: sid, SourceToDetectorDistance: sdd } = projection;
  const rotation = rotationOf(projection);
  const [depth, magnification] = sdd === 0 ? [[0, 0, 0, 1], 1] : [[...rotation[2], -sid], -sdd];
  const rowOf = (axis: number, sourceMm: number, detectorMm: number): number[] =>
    [...rotation[axis], -sourceMm].map((value, at) => magnification * value + (sourceMm - detectorMm) * depth[at]);
  return [
    rowOf(0, projection.SourceOffsetX, projection.ProjectionOffsetX),
    rowOf(1, projection.SourceOffsetY, projection.ProjectionOffsetY),
    depth,
  ];
}

/** From 0 up to 360, of the opposite turn. */
function degreesBack(angleRad: number): number {
  const degrees = -angleRad / RAD_PER_DEGREE;
  return Math.abs(degrees) < 1e-11 ? 0 : degrees < 0 ? degrees + 360 : degrees;
}

/** All in the object's frame. Without a source the beam is parallel to the detector's normal. */
export function projectionOnto({ centreMm, u, v, normal }: Plane, sourceMm: Vector3 = centreMm): Projection {
  const [source, detector] = [sourceMm, centreMm].map((pointMm) => turned([u, v, normal], pointMm));
  const level = Math.hypot(normal[0], normal[2]);
  // Seen along the gantry's axis, the gantry's turn and that in the plane are one.
  const isAxial = level < 1e-8;
  return {
    SourceToIsocenterDistance: source[2],
    SourceToDetectorDistance: source[2] - detector[2],
    GantryAngle: degreesBack(isAxial ? Math.atan2(u[2], u[0]) : Math.atan2(-normal[0], normal[2])),
    OutOfPlaneAngle: degreesBack(Math.atan2(normal[1], level)),
    InPlaneAngle: isAxial ? 0 : degreesBack(Math.atan2(-u[1], v[1])),
    SourceOffsetX: source[0],
    SourceOffsetY: source[1],
    ProjectionOffsetX: detector[0],
    ProjectionOffsetY: detector[1],
  };
}
