// The chance per steradian that a photon leaves a point along each ray, and its energy there. These are the laws that
// ../../transport/photon samples, which cites their sources.
import { ELECTRON_MASS_MEV, LOWEST_ENERGY_MEV } from '../../../packages/materials/src/constants';
import { Doppler, RayArray, TransferIndex } from '../../../plugins/plugin-forced-detection/src/rays/batch.layout';
import { PACKET_BYTES, read, write } from './batch';
import { all, firsts, minus, over, pairsAt, plus, seconds, squaredLength, times } from './lanes';

/** The host writes the collision's next trial at `trialsAddress`: a binding energy, |pz| / mc and a uniform number. */
declare function drawTrial(index: i32): void;

const TRIALS: usize = memory.data(12 * Doppler.MostTrials, 4);
/** The first-order skew of the profile is held constant beyond this |pz| / mc. */
const LARGEST_SKEWED_MOMENTUM: f32 = 0.2;
/** Keeps the momentum transfer above 0 straight ahead. */
const LEAST_W: f32 = 1e-14;

/** The photon that collides. */
class Incoming {
  static energyMeV: f32 = 0;
  static x: f32 = 0;
  static y: f32 = 0;
  static z: f32 = 0;
  static trials: i32 = 0;
}

export function trialsAddress(): usize {
  return TRIALS;
}

export function beginCollision(energyMeV: f32, directionX: f32, directionY: f32, directionZ: f32): void {
  Incoming.energyMeV = energyMeV;
  Incoming.x = directionX;
  Incoming.y = directionY;
  Incoming.z = directionZ;
  Incoming.trials = 0;
}

/** 1 - cos(theta), as half the squared distance between the directions, which keeps its digits at small angles. */
// @inline
function deflectionAt(at: usize): v128 {
  const x = minus(read(RayArray.DirectionX, at), all(Incoming.x));
  const y = minus(read(RayArray.DirectionY, at), all(Incoming.y));
  const z = minus(read(RayArray.DirectionZ, at), all(Incoming.z));
  return f32x4.pmin(all(2), f32x4.pmax(all(LEAST_W), times(all(0.5), squaredLength(x, y, z))));
}

/** Interpolates a table of f32 by E^2 w, on the nodes that `TransferIndex` describes. */
// @inline
function byTransfer(table: usize, w: v128): v128 {
  const lowest = i32x4.splat((127 + TransferIndex.LowestOctave) << 23);
  const highest = i32x4.splat((127 + TransferIndex.LowestOctave + TransferIndex.Octaves) << 23);
  const shifted = plus(lowest, times(w, all(Incoming.energyMeV * Incoming.energyMeV)));
  const bits = i32x4.sub(i32x4.min_u(shifted, highest), lowest);
  const nodeBits: i32 = 23 - TransferIndex.Bits;
  const node = i32x4.add(i32x4.splat(<i32>table), i32x4.shl(i32x4.shr_u(bits, nodeBits), 2));
  const rest = f32x4.convert_i32x4_s(v128.and(bits, i32x4.splat((1 << nodeBits) - 1)));
  const low = pairsAt(i32x4.extract_lane(node, 0), i32x4.extract_lane(node, 1));
  const high = pairsAt(i32x4.extract_lane(node, 2), i32x4.extract_lane(node, 3));
  const below = firsts(low, high);
  return plus(below, times(minus(seconds(low, high), below), times(rest, all(1 / <f32>(1 << nodeBits)))));
}

// @inline
function weigh(at: usize, factor: v128, energyMeV: v128): void {
  write(RayArray.Weight, at, times(read(RayArray.Weight, at), factor));
  write(RayArray.EnergyMeV, at, energyMeV);
}

export function emitEvenly(count: i32, density: f32): void {
  for (let at: usize = 0; at < 4 * <usize>count; at += PACKET_BYTES) weigh(at, all(density), all(Incoming.energyMeV));
}

/** scale (1 + cos^2 theta) F^2. */
export function emitRayleigh(count: i32, squaredFormFactor: usize, scale: f32): void {
  for (let at: usize = 0; at < 4 * <usize>count; at += PACKET_BYTES) {
    const w = deflectionAt(at);
    const thomson = minus(all(2), times(w, minus(all(2), w)));
    weigh(at, times(times(all(scale), thomson), byTransfer(squaredFormFactor, w)), all(Incoming.energyMeV));
  }
}

/**
 * Each ray takes the first of the collision's trials that can ionise its shell at that angle. So all rays share their
 * random numbers, and yet each has the distribution that the engine samples.
 */
// @inline
function broadenedMeV(tau: v128, w: v128, sine2: v128, outermostBindingMeV: f32): v128 {
  const energyMeV = all(Incoming.energyMeV);
  // 1 - tau, without the cancellation.
  const loss = times(times(tau, w), all(Incoming.energyMeV / <f32>ELECTRON_MASS_MEV));
  const q2 = plus(times(loss, loss), times(all(2), times(tau, w)));
  const skew = over(plus(q2, times(tau, minus(w, loss))), f32x4.sqrt(q2));
  let resultMeV = f32x4.pmin(times(energyMeV, tau), all(Incoming.energyMeV - outermostBindingMeV));
  let isOpen = i32x4.splat(-1);
  for (let index = 0; index < Doppler.MostTrials && v128.any_true(isOpen); index++) {
    if (index == Incoming.trials) drawTrial(Incoming.trials++);
    const trial = TRIALS + 12 * <usize>index;
    const size = load<f32>(trial, 4);
    const lean = times(skew, all(size < LARGEST_SKEWED_MOMENTUM ? size : LARGEST_SKEWED_MOMENTUM));
    const pz = v128.bitselect(all(-size), all(size), f32x4.lt(lean, all(2 * load<f32>(trial, 8) - 1)));
    const t = times(all(size * size), tau);
    const root = f32x4.sqrt(minus(q2, times(times(t, tau), sine2)));
    const shift = plus(minus(all(1), times(t, minus(all(1), w))), times(pz, root));
    const scatteredMeV = over(times(times(energyMeV, tau), shift), minus(all(1), times(t, tau)));
    const stands = v128.and(isOpen, f32x4.lt(scatteredMeV, all(Incoming.energyMeV - load<f32>(trial))));
    resultMeV = v128.bitselect(scatteredMeV, resultMeV, stands);
    isOpen = v128.andnot(isOpen, stands);
  }
  return resultMeV;
}

/** scale tau^2 (1 / tau + tau - sin^2 theta) S, with tau = E' / E for a free electron at rest. */
export function emitCompton(count: i32, scatteringFunction: usize, scale: f32, outermostBindingMeV: f32): void {
  const k = all(Incoming.energyMeV / <f32>ELECTRON_MASS_MEV);
  const lowestMeV = all(<f32>LOWEST_ENERGY_MEV);
  for (let at: usize = 0; at < 4 * <usize>count; at += PACKET_BYTES) {
    const w = deflectionAt(at);
    const sine2 = times(w, minus(all(2), w));
    const tau = over(all(1), plus(all(1), times(k, w)));
    const kleinNishina = times(tau, plus(all(1), times(tau, minus(tau, sine2))));
    const density = times(times(all(scale), kleinNishina), byTransfer(scatteringFunction, w));
    const energyMeV = broadenedMeV(tau, w, sine2, outermostBindingMeV);
    weigh(at, v128.and(density, f32x4.ge(energyMeV, lowestMeV)), f32x4.pmax(lowestMeV, energyMeV));
  }
}
