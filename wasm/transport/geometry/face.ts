// One face of a solid, as packages/transport/src/engine/face.layout.ts defines it: an address of 64-bit floats.
import { FaceField, FaceKind } from '../../../packages/transport/src/engine/face.layout';
import { greater } from '../numbers';

export const FACE_BYTES: usize = 8 * FaceField.Count;

/** What `loadGradient` found. */
export class Gradient {
  static x: f64 = 0;
  static y: f64 = 0;
  static z: f64 = 0;
}

// @inline
export function faceField(face: usize, field: i32): f64 {
  return load<f64>(face + 8 * <usize>field);
}

// @inline
export function kindOf(face: usize): i32 {
  return <i32>faceField(face, FaceField.Kind);
}

// @inline
export function endsGroup(face: usize): bool {
  return faceField(face, FaceField.OrNext) == 0;
}

// @inline
export function linearPart(face: usize, x: f64, y: f64, z: f64): f64 {
  return (
    faceField(face, FaceField.LinearX) * x +
    faceField(face, FaceField.LinearY) * y +
    faceField(face, FaceField.LinearZ) * z
  );
}

// @inline
export function planeValue(face: usize, x: f64, y: f64, z: f64): f64 {
  return linearPart(face, x, y, z) + faceField(face, FaceField.Constant);
}

// @inline
export function quadraticPart(face: usize, x: f64, y: f64, z: f64): f64 {
  return (
    x * (faceField(face, FaceField.XX) * x + faceField(face, FaceField.XZ) * z) +
    y * (faceField(face, FaceField.YY) * y + faceField(face, FaceField.YZ) * z) +
    z * faceField(face, FaceField.ZZ) * z
  );
}

// @inline
export function lengthOf(x: f64, y: f64): f64 {
  return Math.sqrt(x * x + y * y);
}

/** How far a point lies from a twisted face's sheared axis, at its own z. */
// @inline
export function offAxis(face: usize, x: f64, y: f64, z: f64): f64 {
  return lengthOf(x - faceField(face, FaceField.ShearX) * z, y - faceField(face, FaceField.ShearY) * z);
}

/** Leaves the gradient too. */
function twistedValue(face: usize, x: f64, y: f64, z: f64): f64 {
  const turn = faceField(face, FaceField.TurnRadPerMm);
  const shearX = faceField(face, FaceField.ShearX);
  const shearY = faceField(face, FaceField.ShearY);
  const linearZ = faceField(face, FaceField.LinearZ);
  const cos = Math.cos(turn * z);
  const sin = Math.sin(turn * z);
  const offX = x - shearX * z;
  const offY = y - shearY * z;
  Gradient.x = cos * faceField(face, FaceField.LinearX) - sin * faceField(face, FaceField.LinearY);
  Gradient.y = sin * faceField(face, FaceField.LinearX) + cos * faceField(face, FaceField.LinearY);
  Gradient.z = linearZ + Gradient.x * (turn * offY - shearX) - Gradient.y * (turn * offX + shearY);
  return Gradient.x * offX + Gradient.y * offY + linearZ * z + faceField(face, FaceField.Constant);
}

/** Negative on the inner side. */
export function faceValue(face: usize, x: f64, y: f64, z: f64): f64 {
  const kind = kindOf(face);
  if (kind == FaceKind.Plane) return planeValue(face, x, y, z);
  if (kind == FaceKind.Quadric) return planeValue(face, x, y, z) + quadraticPart(face, x, y, z);
  if (kind == FaceKind.Twisted) return twistedValue(face, x, y, z);
  const fromRingMm = lengthOf(lengthOf(x, y) - faceField(face, FaceField.RingMm), z);
  return faceField(face, FaceField.Sense) * (fromRingMm - faceField(face, FaceField.TubeMm));
}

/** A torus' has the right direction only. */
export function loadGradient(face: usize, x: f64, y: f64, z: f64): void {
  const kind = kindOf(face);
  if (kind == FaceKind.Twisted) twistedValue(face, x, y, z);
  else if (kind == FaceKind.Torus) {
    const sense = faceField(face, FaceField.Sense);
    const outwards = sense * (1 - faceField(face, FaceField.RingMm) / lengthOf(x, y));
    Gradient.x = outwards * x;
    Gradient.y = outwards * y;
    Gradient.z = sense * z;
  } else {
    const xz = faceField(face, FaceField.XZ);
    const yz = faceField(face, FaceField.YZ);
    Gradient.x = faceField(face, FaceField.LinearX) + 2 * faceField(face, FaceField.XX) * x + xz * z;
    Gradient.y = faceField(face, FaceField.LinearY) + 2 * faceField(face, FaceField.YY) * y + yz * z;
    Gradient.z = faceField(face, FaceField.LinearZ) + 2 * faceField(face, FaceField.ZZ) * z + xz * x + yz * y;
  }
}

/** A lower bound of the distance to the face's other side: positive outside, negative inside. */
export function faceExcess(face: usize, x: f64, y: f64, z: f64): f64 {
  const value = faceValue(face, x, y, z);
  const kind = kindOf(face);
  if (kind == FaceKind.Quadric && value != 0) {
    // Over a distance d the value changes by at most slope d + bend d^2.
    loadGradient(face, x, y, z);
    const slope2 = Gradient.x * Gradient.x + Gradient.y * Gradient.y + Gradient.z * Gradient.z;
    const bend = faceField(face, value < 0 ? FaceField.Rise : FaceField.Fall);
    return (2 * value) / (Math.sqrt(slope2) + Math.sqrt(slope2 + 4 * bend * abs(value)));
  }
  if (kind != FaceKind.Twisted) return value;
  // The steepest that the value can be between the point and the solid.
  const across = lengthOf(faceField(face, FaceField.LinearX), faceField(face, FaceField.LinearY));
  const reachMm = greater(faceField(face, FaceField.ReachMm), offAxis(face, x, y, z));
  const drift = abs(faceField(face, FaceField.TurnRadPerMm)) * reachMm + offAxis(face, 0, 0, 1);
  return value / lengthOf(across, abs(faceField(face, FaceField.LinearZ)) + across * drift);
}
