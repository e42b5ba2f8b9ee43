// Cones (a cylinder is one) and spheres, hollow or cut to ranges of angle, for the point and direction in `Local`.
import { Solid } from '../../../packages/transport/src/engine/engine.layout';
import { greater, lesser } from '../numbers';
import { addCut, addRoots, cutAt, Cuts } from './cuts';
import { Local, Volume } from './volume';

const FULL_TURN: f64 = 2 * Math.PI;

// @inline
function withinAzimuth(solid: Volume, x: f64, y: f64): bool {
  if (solid.deltaPhi >= FULL_TURN) return true;
  const afterStart = solid.phiStartCos * y - solid.phiStartSin * x >= 0;
  const beforeEnd = solid.phiEndCos * y - solid.phiEndSin * x <= 0;
  return solid.deltaPhi <= Math.PI ? afterStart && beforeEnd : afterStart || beforeEnd;
}

export function roundSolidContains(solid: Volume, x: f64, y: f64, z: f64): bool {
  if (abs(z) > solid.halfZ) return false;
  const isSphere = solid.solid == Solid.Sphere;
  const radius2 = x * x + y * y + (isSphere ? z * z : 0);
  const outer = solid.outerRadius + solid.outerSlope * z;
  const inner = solid.innerRadius + solid.innerSlope * z;
  if (radius2 > outer * outer || radius2 < inner * inner) return false;
  if (isSphere) {
    if (solid.thetaStartCos < 1 && z > solid.thetaStartCos * Math.sqrt(radius2)) return false;
    if (solid.thetaEndCos > -1 && z < solid.thetaEndCos * Math.sqrt(radius2)) return false;
  }
  return withinAzimuth(solid, x, y);
}

/** The surface x^2 + y^2 = (radius + slope z)^2. */
function addConeCuts(x: f64, y: f64, z: f64, radius: f64, slope: f64, start: f64): void {
  const dx = Local.directionX;
  const dy = Local.directionY;
  const growth = slope * Local.directionZ;
  const here = radius + slope * z;
  addRoots(dx * dx + dy * dy - growth * growth, x * dx + y * dy - here * growth, x * x + y * y - here * here, start);
}

function addPolarCuts(x: f64, y: f64, z: f64, cosTheta: f64, start: f64): void {
  if (abs(cosTheta) >= 1) return;
  if (abs(cosTheta) < 1e-8) addCut(-z / Local.directionZ, start);
  else addConeCuts(x, y, z, 0, Math.sqrt(1 - cosTheta * cosTheta) / cosTheta, start);
}

// @inline
function addAzimuthCut(x: f64, y: f64, cos: f64, sin: f64, start: f64): void {
  addCut((sin * x - cos * y) / (cos * Local.directionY - sin * Local.directionX), start);
}

/** The distance at which the ray leaves the side that it is said to be on; Infinity if it never enters. */
export function roundSolidDistance(solid: Volume, isInside: bool): f64 {
  const dx = Local.directionX;
  const dy = Local.directionY;
  const dz = Local.directionZ;
  // Measured from the ray's point nearest to the centre, a small and distant solid keeps its digits.
  const start = Local.x * dx + Local.y * dy + Local.z * dz;
  const x = Local.x - start * dx;
  const y = Local.y - start * dy;
  const z = Local.z - start * dz;

  Cuts.count = 0;
  if (solid.solid == Solid.Sphere) {
    const miss2 = x * x + y * y + z * z;
    addRoots(1, 0, miss2 - solid.outerRadius * solid.outerRadius, start);
    if (solid.innerRadius > 0) addRoots(1, 0, miss2 - solid.innerRadius * solid.innerRadius, start);
    addPolarCuts(x, y, z, solid.thetaStartCos, start);
    addPolarCuts(x, y, z, solid.thetaEndCos, start);
  } else {
    addCut((solid.halfZ - z) / dz, start);
    addCut((-solid.halfZ - z) / dz, start);
    addConeCuts(x, y, z, solid.outerRadius, solid.outerSlope, start);
    if (solid.innerRadius > 0) addConeCuts(x, y, z, solid.innerRadius, solid.innerSlope, start);
  }
  if (solid.deltaPhi < FULL_TURN) {
    addAzimuthCut(x, y, solid.phiStartCos, solid.phiStartSin, start);
    addAzimuthCut(x, y, solid.phiEndCos, solid.phiEndSin, start);
  }

  let from = start;
  for (let index = 0; index < Cuts.count; index++) {
    const to = cutAt(index);
    const middle = 0.5 * (from + to);
    const holds = roundSolidContains(solid, x + middle * dx, y + middle * dy, z + middle * dz);
    if (to > from && holds != isInside) return from - start;
    from = to;
  }
  return isInside ? from - start : Infinity;
}

/** r sin(theta - edge): the distance past a cone of polar angle `edge`, or less. */
// @inline
function pastPolarEdge(across: f64, edgeCos: f64): f64 {
  return across * edgeCos - Local.z * Math.sqrt(1 - edgeCos * edgeCos);
}

/** A lower bound of the distance to the surface: positive outside, negative inside. */
export function roundSolidExcess(solid: Volume): f64 {
  const across2 = Local.x * Local.x + Local.y * Local.y;
  const across = Math.sqrt(across2);
  let excess: f64;
  if (solid.solid == Solid.Sphere) {
    const radius = Math.sqrt(across2 + Local.z * Local.z);
    excess = radius - solid.outerRadius;
    if (solid.innerRadius > 0) excess = greater(excess, solid.innerRadius - radius);
    if (solid.thetaStartCos < 1) excess = greater(excess, -pastPolarEdge(across, solid.thetaStartCos));
    if (solid.thetaEndCos > -1) excess = greater(excess, pastPolarEdge(across, solid.thetaEndCos));
  } else {
    const pastOuter = across - solid.outerRadius - solid.outerSlope * Local.z;
    excess = greater(abs(Local.z) - solid.halfZ, pastOuter / Math.sqrt(1 + solid.outerSlope * solid.outerSlope));
    if (solid.innerRadius > 0) {
      const beforeInner = solid.innerRadius + solid.innerSlope * Local.z - across;
      excess = greater(excess, beforeInner / Math.sqrt(1 + solid.innerSlope * solid.innerSlope));
    }
  }
  if (solid.deltaPhi >= FULL_TURN) return excess;
  const beforeStart = solid.phiStartSin * Local.x - solid.phiStartCos * Local.y;
  const pastEnd = solid.phiEndCos * Local.y - solid.phiEndSin * Local.x;
  return greater(excess, solid.deltaPhi <= Math.PI ? greater(beforeStart, pastEnd) : lesser(beforeStart, pastEnd));
}
