// Where a ray meets a face. The ray has the direction in `Local`, and is measured from its point nearest to the
// solid's origin, so that a small and distant solid keeps its digits.
import { FaceField, FaceKind } from '../../../packages/transport/src/engine/face.layout';
import { greater, lesser } from '../numbers';
import { addCut, addRoots, Cuts, MOST_CUTS } from './cuts';
import { faceField, faceValue, Gradient, kindOf, lengthOf, loadGradient, offAxis, quadraticPart } from './face';
import { Local, Volume } from './volume';

/** Roots are found to this, and a ray that dips into a face by less may miss it. */
const ROOT_MM: f64 = 1e-11;
const MOST_ITERATIONS: i32 = 60;
/** Far above rounding, and small enough to keep a twisted face from turning much further than the solid does. */
const SEARCH_MARGIN: f64 = 1.001;

export class Ray {
  static x: f64 = 0;
  static y: f64 = 0;
  static z: f64 = 0;
  /** Where the point in `Local` lies on it. */
  static start: f64 = 0;
}

/** Of the function that `smoothValue` gives: a bound of its second derivative, and the value that means `ROOT_MM`. */
let mostBend: f64 = 0;
let negligible: f64 = 0;

// @inline
export function aimRay(): void {
  Ray.start = Local.x * Local.directionX + Local.y * Local.directionY + Local.z * Local.directionZ;
  Ray.x = Local.x - Ray.start * Local.directionX;
  Ray.y = Local.y - Ray.start * Local.directionY;
  Ray.z = Local.z - Ray.start * Local.directionZ;
}

/** Changes sign with the face's value. For a torus it is the usual quartic, in factors that do not cancel. */
function smoothValue(face: usize, at: f64): f64 {
  const x = Ray.x + at * Local.directionX;
  const y = Ray.y + at * Local.directionY;
  const z = Ray.z + at * Local.directionZ;
  if (kindOf(face) == FaceKind.Twisted) return faceValue(face, x, y, z);
  const near = lengthOf(x, y) - faceField(face, FaceField.RingMm);
  const far = lengthOf(x, y) + faceField(face, FaceField.RingMm);
  const rest = z * z - faceField(face, FaceField.TubeMm) * faceField(face, FaceField.TubeMm);
  return (near * near + rest) * (far * far + rest);
}

/** Regula falsi, in the Illinois form (Dowell and Jarratt, BIT 11, 168). */
function rootBetween(face: usize, kept: f64, latest: f64, keptValue: f64, latestValue: f64): f64 {
  for (let count = 0; count < MOST_ITERATIONS && latestValue != 0 && abs(latest - kept) > ROOT_MM; count++) {
    const next = latest - (latestValue * (latest - kept)) / (latestValue - keptValue);
    const value = smoothValue(face, next);
    if (value < 0 == latestValue < 0) keptValue *= 0.5;
    else {
      kept = latest;
      keptValue = latestValue;
    }
    latest = next;
    latestValue = value;
  }
  return latest;
}

/** Halves the stretch until the bound of the bend shows that the value keeps its sign there, or is monotonic. */
function addRootsBetween(face: usize, from: f64, to: f64, fromValue: f64, toValue: f64): void {
  const slack = mostBend * (to - from) * (to - from);
  const keepsSign = fromValue < 0 == toValue < 0;
  if (keepsSign && 8 * lesser(abs(fromValue), abs(toValue)) > slack) return;
  if (abs(toValue - fromValue) < 0.5 * slack && slack > negligible) {
    const middle = 0.5 * (from + to);
    const value = smoothValue(face, middle);
    addRootsBetween(face, from, middle, fromValue, value);
    addRootsBetween(face, middle, to, value, toValue);
  } else if (!keepsSign && Cuts.count < MOST_CUTS - 2) {
    addCut(rootBetween(face, from, to, fromValue, toValue), Ray.start);
  }
}

/** For a torus or a twisted face: only the roots near the solid's box are sought. */
function addSmoothCuts(solid: Volume, face: usize): void {
  const dx = Local.directionX;
  const dy = Local.directionY;
  const dz = Local.directionZ;
  const radiusMm = SEARCH_MARGIN * lengthOf(lengthOf(solid.halfX, solid.halfY), solid.halfZ);
  const toEnd = copysign<f64>(SEARCH_MARGIN * solid.halfZ, dz);
  const from = greater(greater(Ray.start, -radiusMm), (-toEnd - Ray.z) / dz);
  const to = lesser(radiusMm, (toEnd - Ray.z) / dz);
  if (!(from < to)) return;
  if (kindOf(face) == FaceKind.Twisted) {
    const turn = abs(faceField(face, FaceField.TurnRadPerMm) * dz);
    const drift = offAxis(face, dx, dy, dz);
    const reachMm = offAxis(face, Ray.x + from * dx, Ray.y + from * dy, Ray.z + from * dz) + drift * (to - from);
    mostBend = turn * (2 * drift + turn * reachMm);
    negligible = ROOT_MM;
  } else {
    const ring2 = faceField(face, FaceField.RingMm) * faceField(face, FaceField.RingMm);
    const tubeMm = faceField(face, FaceField.TubeMm);
    const miss2 = Ray.x * Ray.x + Ray.y * Ray.y + Ray.z * Ray.z;
    const atNearest = 4 * (miss2 + ring2 - tubeMm * tubeMm) - 8 * ring2 * (dx * dx + dy * dy);
    mostBend = greater(abs(atNearest), abs(atNearest + 12 * greater(from * from, to * to)));
    negligible = 8 * ring2 * tubeMm * ROOT_MM;
  }
  addRootsBetween(face, from, to, smoothValue(face, from), smoothValue(face, to));
}

/** Call after `aimRay`. */
export function addFaceCuts(solid: Volume, face: usize): void {
  const kind = kindOf(face);
  if (kind == FaceKind.Torus || kind == FaceKind.Twisted) {
    addSmoothCuts(solid, face);
    return;
  }
  loadGradient(face, Ray.x, Ray.y, Ray.z);
  const slope = Gradient.x * Local.directionX + Gradient.y * Local.directionY + Gradient.z * Local.directionZ;
  const value = faceValue(face, Ray.x, Ray.y, Ray.z);
  if (kind == FaceKind.Plane) addCut(-value / slope, Ray.start);
  else {
    const bend = quadraticPart(face, Local.directionX, Local.directionY, Local.directionZ);
    addRoots(bend, 0.5 * slope, value, Ray.start);
  }
}
