// Looks for the deepest point that two bodies share: at their tips, and along rays through the part that their boxes
// share, which see an overlap however thin it is. Every depth is a lower bound, so volumes that touch give none.
// packages/transport/src/scene/overlaps/searcher.ts drives it.
import { solidDistanceIn, solidDistanceOut } from '../transport/geometry/solid';
import { greater, lesser } from '../transport/numbers';
import { random, seedRandom } from '../transport/random';
import { Track } from '../transport/track';
import { asked, axisOf, Body, bodyAt, centreOf, depthIn, goTo, goToCorner, holds } from './body';
import { isTessellated, partOf, Work } from './body';

export * from '../transport/geometry/define';
export { defineBody } from './body';

/** Along each axis of each body: rays spread evenly, and then rays ever closer around the most promising. */
const EVEN_RAYS: i32 = 40;
const CLOSING_RAYS: i32 = 32;
const CLOSING_FACTOR: f64 = 0.87;
/** The inverse of the plastic number, whose powers spread points evenly over a square. */
const SPREAD: f64 = 0.7548776662466927;
const MOST_PIECES: i32 = 64;
const PAST_SURFACE_MM: f64 = 1e-8;
const ROUNDING_MM: f64 = 1e-9;

/** Three floats each. The region is a box in one body's frame. */
const REGION_LOW: usize = memory.data(24, 8);
const REGION_HIGH: usize = memory.data(24, 8);
const START: usize = memory.data(24, 8);
const DEEPEST: usize = memory.data(24, 8);

let touchingMm: f64 = 0;
let deepestMm: f64 = 0;
/** The greatest depth on the present ray, or its nearest miss. Touching is no sign of an overlap near by. */
let promiseMm: f64 = 0;

export function reserve(bytes: usize): usize {
  return heap.alloc(bytes);
}

export function questionsAsked(): i32 {
  return Work.questions;
}

function keepPoint(): void {
  store<f64>(DEEPEST, Track.x);
  store<f64>(DEEPEST, Track.y, 8);
  store<f64>(DEEPEST, Track.z, 16);
}

function note(depthMm: f64): void {
  if (abs(depthMm) > touchingMm) promiseMm = greater(promiseMm, depthMm);
  if (!(depthMm > deepestMm)) return;
  deepestMm = depthMm;
  keepPoint();
}

/** Takes the box around `other` in the frame of `own`, less what lies outside its own. False if nothing is left. */
function findRegion(own: Body, other: Body): bool {
  for (let axis = 0; axis < 3; axis++) {
    let lowMm: f64 = 0;
    for (let along = 0; along < 3; along++) {
      lowMm += axisOf(own, axis, along) * (centreOf(other, along) - centreOf(own, along));
    }
    let highMm = lowMm;
    for (let its = 0; its < 3; its++) {
      let cosine: f64 = 0;
      for (let along = 0; along < 3; along++) cosine += axisOf(own, axis, along) * axisOf(other, its, along);
      lowMm += cosine * partOf(cosine > 0 ? other.low : other.high, its);
      highMm += cosine * partOf(cosine > 0 ? other.high : other.low, its);
    }
    const ownLowMm = own.isInverted ? lowMm : partOf(own.low, axis);
    const ownHighMm = own.isInverted ? highMm : partOf(own.high, axis);
    if (other.isInverted) {
      lowMm = ownLowMm;
      highMm = ownHighMm;
    } else if (!own.isInverted && lesser(highMm - ownLowMm, ownHighMm - lowMm) <= touchingMm) return false;
    store<f64>(REGION_LOW + <usize>(8 * axis), greater(lowMm, ownLowMm));
    store<f64>(REGION_HIGH + <usize>(8 * axis), lesser(highMm, ownHighMm));
  }
  return true;
}

function tryTips(own: Body, other: Body): void {
  // A vertex of a mother's surface may lie within another of her shells.
  if (own.isInverted && isTessellated(own)) return;
  for (let tip = own.tips; tip < own.tipsEnd; tip += 24) {
    goTo(own, partOf(tip, 0), partOf(tip, 1), partOf(tip, 2));
    const depthMm = depthIn(other);
    if (depthMm > deepestMm && (isTessellated(own) || depthIn(own) >= -ROUNDING_MM)) note(depthMm);
  }
}

function distanceToSurface(body: Body, isHeld: bool): f64 {
  return isHeld != body.isInverted ? solidDistanceOut(asked(body)) : solidDistanceIn(asked(body), Infinity);
}

function move(lengthMm: f64): void {
  Track.x += lengthMm * Track.directionX;
  Track.y += lengthMm * Track.directionY;
  Track.z += lengthMm * Track.directionZ;
}

/** Notes how deep each surface lies in the other body, and the widths of balls that lie in both. */
function followRay(own: Body, other: Body, leftMm: f64): void {
  let isInOwn = holds(own);
  let isInOther = holds(other);
  for (let piece = 0; piece < MOST_PIECES; piece++) {
    const lengthMm = lesser(distanceToSurface(own, isInOwn), distanceToSurface(other, isInOther));
    if (!(lengthMm < leftMm)) return;
    leftMm -= lengthMm;
    move(0.5 * lengthMm);
    if (isInOwn && isInOther) note(2 * lesser(depthIn(own), depthIn(other)));
    move(0.5 * lengthMm + PAST_SURFACE_MM);
    const crossesOwn = holds(own) != isInOwn;
    const crossesOther = holds(other) != isInOther;
    if (crossesOwn) note(depthIn(other));
    if (crossesOther) note(depthIn(own));
    isInOwn = isInOwn != crossesOwn;
    isInOther = isInOther != crossesOther;
  }
}

// @inline
function regionWidth(axis: i32): f64 {
  return partOf(REGION_HIGH, axis) - partOf(REGION_LOW, axis);
}

// @inline
function clamped(share: f64): f64 {
  return lesser(greater(share, 0), 1);
}

// @inline
function startAt(axis: i32, share: f64): void {
  store<f64>(START + <usize>(8 * axis), partOf(REGION_LOW, axis) + share * regionWidth(axis));
}

/** The first ray is the body's own axis, where a bore would be. */
function tryRays(own: Body, other: Body, axis: i32): void {
  const first = (axis + 1) % 3;
  const second = (axis + 2) % 3;
  Track.directionX = axisOf(own, axis, 0);
  Track.directionY = axisOf(own, axis, 1);
  Track.directionZ = axisOf(own, axis, 2);
  const offset = random();
  let bestMm: f64 = -Infinity;
  let bestU: f64 = 0.5;
  let bestV: f64 = 0.5;
  let reach: f64 = 0.5;
  for (let ray = 0; ray < EVEN_RAYS + CLOSING_RAYS; ray++) {
    let u = (offset + <f64>ray * SPREAD) % 1;
    let v = (offset + <f64>ray * SPREAD * SPREAD) % 1;
    if (ray == 0) {
      u = clamped(-partOf(REGION_LOW, first) / regionWidth(first));
      v = clamped(-partOf(REGION_LOW, second) / regionWidth(second));
    } else if (ray >= EVEN_RAYS) {
      if (bestMm == -Infinity) return;
      reach *= CLOSING_FACTOR;
      u = clamped(bestU + reach * (u - 0.5));
      v = clamped(bestV + reach * (v - 0.5));
    }
    startAt(first, u);
    startAt(second, v);
    startAt(axis, 0);
    goTo(own, partOf(START, 0), partOf(START, 1), partOf(START, 2));
    move(-touchingMm);
    promiseMm = -Infinity;
    followRay(own, other, regionWidth(axis) + 2 * touchingMm);
    if (promiseMm <= bestMm) continue;
    bestMm = promiseMm;
    bestU = u;
    bestV = v;
  }
}

function isBoxWithin(daughter: Body, convexMother: Body): bool {
  for (let corner = 0; corner < 8; corner++) {
    goToCorner(daughter, corner);
    if (depthIn(convexMother) > touchingMm) return false;
  }
  return true;
}

/**
 * How deep a surface of either body reaches into the other, at least; 0 unless that is more than `leastMm`. With
 * `isOutside` the search is for a part of the first outside the second, which may then be known to be convex.
 */
export function search(first: usize, second: usize, isOutside: bool, isConvex: bool, leastMm: f64): f64 {
  const a = bodyAt(first);
  const b = bodyAt(second);
  a.isInverted = false;
  b.isInverted = isOutside;
  Work.questions = 1;
  deepestMm = touchingMm = leastMm;
  if (isConvex ? isBoxWithin(a, b) : !(findRegion(a, b) && findRegion(b, a))) return 0;
  seedRandom(1, 0, 0);
  Track.directionX = 0.48;
  Track.directionY = 0.6;
  Track.directionZ = 0.64;
  tryTips(a, b);
  tryTips(b, a);
  findRegion(a, b);
  for (let axis = 0; axis < 3; axis++) tryRays(a, b, axis);
  findRegion(b, a);
  for (let axis = 0; axis < 3; axis++) tryRays(b, a, axis);
  return deepestMm > leastMm ? deepestMm : 0;
}

/** After a search that found a depth: the address of a point that lies well within both bodies. */
export function pointInBoth(first: usize, second: usize): usize {
  let bestMm: f64 = 0;
  for (let reachMm = 2 * deepestMm; reachMm > greater(0.1 * bestMm, ROUNDING_MM); reachMm *= 0.98) {
    Track.x = partOf(DEEPEST, 0) + reachMm * (random() - 0.5);
    Track.y = partOf(DEEPEST, 1) + reachMm * (random() - 0.5);
    Track.z = partOf(DEEPEST, 2) + reachMm * (random() - 0.5);
    const depthMm = lesser(depthIn(bodyAt(first)), depthIn(bodyAt(second)));
    if (depthMm <= bestMm) continue;
    bestMm = depthMm;
    keepPoint();
  }
  return DEEPEST;
}
