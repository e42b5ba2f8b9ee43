// What all particles do around a step: keep the energy balance, stack products, record, and let actors steer.
import { Demand, Past, Pdg, Process, ProcessRange, RecordKind } from '../../../packages/kernel/src/steps/record.layout';
import { ELECTRON_MASS_MEV } from '../../../packages/materials/src/constants';
import { BalanceField } from '../../../packages/transport/src/engine/engine.layout';
import { crossBoundary, forgetStalls, Location, updateMedium } from '../geometry/navigator';
import { volumeAt } from '../geometry/volume';
import { productAt, Products } from '../products';
import { Track } from '../track';
import { addToBalance, Balance } from './balance';
import { keepRecord, writeCopy, writeStart } from './records';
import { pushProduct } from './stack';

export class Course {
  /** An actor has ended the track, or it is stuck. */
  static isKilled: bool = false;
  /** The volume in which the current step began, and its copy. */
  static volume: usize = 0;
  static copy: i32 = 0;
  static lengthMm: f64 = 0;
  static lastProcess: i32 = 0;
  /** The medium that goes with `volume` after a boundary has been crossed. */
  static mediumAtBoundary: i32 = 0;
}

/** Some seconds' worth, and enough for 3 m in steps of 100 nm. packages/runner/src/balance.ts names it. */
const MOST_STEPS: i32 = 30000000;
let stepsTaken: i32 = 0;

/** A loss below this share of the energy is lost in rounding, as that in G4_Galactic is. */
const LEAST_LOSS_SHARE: f64 = 1e-14;

// @inline
function noteVolume(): void {
  Course.volume = Track.volume;
  Course.copy = volumeAt(Track.volume).copy;
}

/** Whether the step has taken the track into another volume, or into another copy of its own. */
// @inline
export function hasLeftVolume(): bool {
  return Track.volume != Course.volume || volumeAt(Track.volume).copy != Course.copy;
}

/** A record of the track as it is, rather than of a step. */
function recordState(kind: i32, process: i32, lengthMm: f64, volume: usize, other: usize, steering: i32): void {
  writeStart();
  writeCopy(Course.copy);
  keepRecord(kind, process, lengthMm, volume, other, steering);
}

// @inline
export function beginTrack(): void {
  const volume = volumeAt(Track.volume);
  Course.isKilled = false;
  noteVolume();
  Course.lengthMm = 0;
  Course.lastProcess = Process.None;
  forgetStalls();
  stepsTaken = 0;
  Track.productionVolume = volume.index;
  Track.birthX = Track.x;
  Track.birthY = Track.y;
  Track.birthZ = Track.z;
  Track.past = 0;
  updateMedium();
  if (volume.demand & (Demand.Tracks | Demand.SteerTrackStart)) {
    const steering = volume.demand & Demand.SteerTrackStart;
    recordState(RecordKind.TrackBegin, Process.None, 0, Track.volume, Track.volume, steering);
  }
}

// @inline
export function endTrack(): void {
  if (Track.volume == 0) Balance.escaped += Track.weight * Track.energyMeV;
  else Balance.killed += Track.weight * Track.energyMeV;
  if (volumeAt(Course.volume).demand & Demand.Tracks) {
    if (Course.lastProcess == Process.Transportation) Location.medium = Course.mediumAtBoundary;
    recordState(RecordKind.TrackEnd, Course.lastProcess, Course.lengthMm, Course.volume, Track.volume, 0);
  }
}

// @inline
export function isInPlay(): bool {
  return !Course.isKilled && Track.volume != 0;
}

// @inline
export function beginStep(): void {
  noteVolume();
  if (volumeAt(Track.volume).demand != 0) writeStart();
}

export function killStuckTrack(): void {
  Course.isKilled = true;
  addToBalance(BalanceField.StuckTracks, 1);
}

/** Call after moving the track past a boundary. */
// @inline
export function cross(lengthMm: f64): void {
  Course.mediumAtBoundary = Location.medium;
  if (!crossBoundary(lengthMm)) killStuckTrack();
}

/** Leaves all of the track's energy on the spot. */
// @inline
export function absorb(): void {
  Track.depositMeV += Track.energyMeV;
  Track.energyMeV = 0;
}

// @inline
export function gainMass(massMeV: f64): void {
  Track.massChangeMeV += massMeV;
  Balance.massChange += Track.weight * massMeV;
}

function stackProducts(process: i32): void {
  for (let index = 0; index < Products.count; index++) {
    const product = productAt(index);
    if (product.particle == Pdg.Positron) gainMass(2 * ELECTRON_MASS_MEV);
    pushProduct(product, process);
  }
  Products.count = 0;
  if (process == Process.Annihilation) gainMass(-2 * ELECTRON_MASS_MEV);
}

export function endStep(process: i32, lengthMm: f64): void {
  const demand = volumeAt(Course.volume).demand;
  const depositMeV = Track.depositMeV;
  Balance.deposited += Track.weight * depositMeV;
  Course.lengthMm += lengthMm;
  if (++stepsTaken == MOST_STEPS && Track.energyMeV != 0 && isInPlay()) killStuckTrack();
  Course.lastProcess = process;
  if (Products.count != 0) stackProducts(process);

  const isInteraction = process >= <i32>ProcessRange.FirstInteraction;
  const steering = demand & (isInteraction ? Demand.SteerStep | Demand.SteerInteraction : Demand.SteerStep);
  if (steering | (demand & (depositMeV > 0 ? Demand.AllSteps | Demand.Deposits : Demand.AllSteps))) {
    writeCopy(Course.copy);
    keepRecord(RecordKind.Step, process, lengthMm, Course.volume, Track.volume, steering);
  }
  Track.depositMeV = Track.massChangeMeV = 0;
  const isChanged = (<i32>isInteraction) | (<i32>(depositMeV > LEAST_LOSS_SHARE * Track.energyMeV));
  const isOnBoundary = <i32>(process == Process.Transportation);
  Track.past = (Track.past & Past.Scattered) | (isChanged * Past.Scattered) | (isOnBoundary * Past.OnBoundary);

  if (Track.volume != Course.volume && isInPlay() && volumeAt(Track.volume).demand & Demand.SteerEntry) {
    const previous = Course.volume;
    noteVolume();
    Course.mediumAtBoundary = Location.medium;
    recordState(RecordKind.VolumeEntry, process, 0, Track.volume, previous, Demand.SteerEntry);
  }
}
