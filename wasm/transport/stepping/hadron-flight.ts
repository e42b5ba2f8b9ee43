// Protons and ions, by the method of electron-flight.ts. Nuclear collisions count among the hard ones.
import { Process } from '../../../packages/kernel/src/steps/record.layout';
import { LimitClass } from '../../../packages/transport/src/engine/engine.layout';
import { deflect } from '../direction';
import { distantDetailMm } from '../geometry/detail';
import { Location, moveTrack } from '../geometry/navigator';
import { Volume, volumeAt } from '../geometry/volume';
import {
  hadronCutMeV,
  HadronOutcome,
  hadronRangeMm,
  HadronRates,
  hadronTable,
  interactHadron,
  lookUpHadronRates,
  sampleHadronDeflectionCosine,
  sampleHadronLossMeV,
  selectHadron,
} from '../hadron/index';
import { greater, lesser } from '../numbers';
import { random, randomExponential } from '../random';
import { Track } from '../track';
import { boundaryWithin, isClearFor } from './boundary';
import { guessToHingeMm, Hinge, LEAST_REMAINDER, nextInterval, restartHinges, spendFlight } from './hinge';
import { applyLimits, hasLimits } from './limits';
import { slowDown, speedMmPerNs } from './motion';
import { collideWithNucleus, nuclearCollisionsPerMm, Nucleus, selectNucleus } from './nucleus';
import { absorb, beginStep, cross, endStep, hasLeftVolume, isInPlay } from './step';

const MOST_STRENGTH: f64 = 0.1;
// A flight deposits evenly, so it is a small share of a long range, and a larger one of a range too short to resolve.
const RANGE_PER_LONG_FLIGHT: f64 = 0.12;
const RANGE_PER_SHORT_FLIGHT: f64 = 0.33;
// A track is finished in one straight flight once its range is below this length and this share of a voxel.
const LONGEST_FINISH_MM: f64 = 0.5;
const FINISH_PER_VOXEL: f64 = 0.25;
// Where a hinge misplaces the track by under a tenth of a step, a flight spans several steps, which share its loss.
const MOST_STEPS_PER_FLIGHT: f64 = 4;
const MOST_SPREAD_PER_STEP: f64 = 0.1;
/**
 * With y the share of its energy that a flight would lose at its first stopping power, the mean stopping power is that
 * at a share y / 2 + c y^2 lower. For a power law E^-a, c = (1 + 5 a) / 24, and a is about 0.77.
 */
const MID_ENERGY_CURVATURE: f64 = 0.2;
/** No boundary may be nearer than straggling could take it. */
const REACH_PER_RANGE: f64 = 1.25;
/** No rate of hard collisions grows by more than this over the rest of such a range. */
const MOST_RATE_GROWTH: f64 = 4;

/** Mean free paths to the next hard collision. */
let toCollision: f64 = 0;
/** At the last flight's mid energy: near enough for a first guess at the next. */
let nuclearRate: f64 = 0;

/** Geant4 treats helium and all heavier as ions. */
// @inline
function isIon(): bool {
  return Nucleus.limitClass >= LimitClass.Helium3;
}

// @inline
function continuousLoss(): i32 {
  return isIon() ? Process.ContinuousIonLoss : Process.ContinuousHadronLoss;
}

function collide(table: usize): i32 {
  toCollision = randomExponential();
  if (random() * (nuclearRate + HadronRates.hardPerMm) < nuclearRate) return collideWithNucleus(continuousLoss());
  if (interactHadron(table) == HadronOutcome.None) return continuousLoss();
  return isIon() ? Process.IonIonisation : Process.HadronIonisation;
}

/** Goes all but the last of the equal steps into which a flight is divided, and returns the share that is left. */
function takeFirstSteps(lengthMm: f64, stepMm: f64, meanMeV: f64, lossMeV: f64): f64 {
  const steps = Math.ceil(lengthMm / stepMm);
  const share = 1 / steps;
  for (let taken = 1.0; taken < steps && isInPlay(); taken++) {
    moveTrack(share * lengthMm);
    slowDown(share * lengthMm, meanMeV, Nucleus.massMeV, share * lossMeV);
    endStep(continuousLoss(), share * lengthMm);
    if (isInPlay()) beginStep();
  }
  return share;
}

/** One straight flight, to a hinge, a hard collision, a boundary or a limit. Needs `HadronRates` for the track. */
// @inline
function flyHadron(volume: Volume, table: usize, accurateMm: f64, stepMm: f64, userLimitMm: f64): void {
  const startMeV = Track.energyMeV;
  if (Hinge.strength == 0) {
    const scattering = HadronRates.scatteringPerMm;
    nextInterval(volume, lesser(MOST_STRENGTH / scattering, lesser(accurateMm, userLimitMm)), scattering);
  }
  const guessMm = lesser(
    guessToHingeMm(HadronRates.scatteringPerMm, HadronRates.stoppingMeVPerMm),
    toCollision / (HadronRates.hardPerMm + nuclearRate),
  );
  const limitMm = lesser(lesser(1.1 * guessMm, 1.5 * accurateMm), userLimitMm);
  const toBoundaryMm = boundaryWithin(volume, limitMm);
  const reachMm = lesser(limitMm, toBoundaryMm);
  const lostShare = lesser((lesser(guessMm, reachMm) * HadronRates.stoppingMeVPerMm) / startMeV, 1);
  const meanMeV = startMeV * (1 - lostShare * (0.5 + MID_ENERGY_CURVATURE * lostShare));
  lookUpHadronRates(table, meanMeV);
  nuclearRate = nuclearCollisionsPerMm(meanMeV);
  const hardPerMm = HadronRates.hardPerMm + nuclearRate;
  const toHingeMm = Hinge.ahead / HadronRates.scatteringPerMm;
  const toCollisionMm = toCollision / hardPerMm;
  const lengthMm = lesser(lesser(toHingeMm, toCollisionMm), reachMm);

  spendFlight(lengthMm, HadronRates.scatteringPerMm);
  toCollision = greater(toCollision - lengthMm * hardPerMm, LEAST_REMAINDER);
  const lossMeV = lesser(
    sampleHadronLossMeV(table, meanMeV, lengthMm, lengthMm * HadronRates.stoppingMeVPerMm),
    startMeV,
  );
  const share = lengthMm > 1.1 * stepMm ? takeFirstSteps(lengthMm, 1.1 * stepMm, meanMeV, lossMeV) : 1.0;
  if (!isInPlay()) return;
  moveTrack(share * lengthMm);
  slowDown(share * lengthMm, meanMeV, Nucleus.massMeV, lesser(share * lossMeV, Track.energyMeV));

  let process: i32 = lengthMm == userLimitMm ? Process.StepLimiter : continuousLoss();
  if (Track.energyMeV < hadronCutMeV()) absorb();
  if (lengthMm == toBoundaryMm) {
    process = Process.Transportation;
    cross(lengthMm);
    if (hasLeftVolume()) restartHinges();
    nuclearRate = 0;
  } else if (Track.energyMeV == 0) process = continuousLoss();
  else if (lengthMm == toHingeMm) {
    process = Process.MultipleScattering;
    deflect(sampleHadronDeflectionCosine(table, Track.energyMeV, Hinge.strength));
    Hinge.strength = 0;
  } else if (lengthMm == toCollisionMm) process = collide(table);
  endStep(process, share * lengthMm);
}

function stepHadron(): void {
  const volume = volumeAt(Track.volume);
  const table = hadronTable(Location.medium);
  const energyMeV = Track.energyMeV;
  const rangeMm = hadronRangeMm(table, energyMeV);
  lookUpHadronRates(table, energyMeV);
  let userLimitMm = Infinity;
  if (hasLimits(volume)) {
    userLimitMm = applyLimits(volume, speedMmPerNs(energyMeV, Nucleus.massMeV), rangeMm, HadronRates.stoppingMeVPerMm);
    if (userLimitMm == 0) return;
  }
  const awayMm = distantDetailMm(volume);
  const finishMm = lesser(LONGEST_FINISH_MM, FINISH_PER_VOXEL * greater(volume.detailMm, awayMm));
  const reachMm = REACH_PER_RANGE * rangeMm;
  if (rangeMm < lesser(finishMm, userLimitMm) && isClearFor(reachMm) && boundaryWithin(volume, reachMm) > reachMm) {
    const mostCollisions = MOST_RATE_GROWTH * rangeMm * (HadronRates.hardPerMm + nuclearCollisionsPerMm(energyMeV));
    if (toCollision > mostCollisions) {
      moveTrack(rangeMm);
      slowDown(rangeMm, 0.5 * energyMeV, Nucleus.massMeV, energyMeV);
      endStep(continuousLoss(), rangeMm);
      return;
    }
  }
  const byRangeMm = greater(RANGE_PER_LONG_FLIGHT * rangeMm, lesser(RANGE_PER_SHORT_FLIGHT * rangeMm, 4 * finishMm));
  const stepMm = greater(volume.detailStepMm, awayMm);
  const longMm = MOST_STEPS_PER_FLIGHT * stepMm;
  const spread2 = longMm * longMm * longMm * HadronRates.scatteringPerMm;
  const isStraight = spread2 < MOST_SPREAD_PER_STEP * MOST_SPREAD_PER_STEP * stepMm * stepMm;
  flyHadron(volume, table, lesser(byRangeMm, isStraight ? longMm : stepMm), stepMm, userLimitMm);
}

export function transportHadron(): void {
  selectNucleus();
  selectHadron(Nucleus.charge, Nucleus.massMeV);
  restartHinges();
  toCollision = randomExponential();
  nuclearRate = 0;
  while (Track.energyMeV > 0 && isInPlay()) {
    beginStep();
    if (Track.energyMeV >= hadronCutMeV()) stepHadron();
    else {
      absorb();
      endStep(continuousLoss(), 0);
    }
  }
}
