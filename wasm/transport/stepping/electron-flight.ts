// Class II condensed history. The track flies straight from hinge to hinge; hard collisions fall anywhere on the way.
import { Pdg, Process } from '../../../packages/kernel/src/steps/record.layout';
import { ELECTRON_MASS_MEV, LOWEST_ENERGY_MEV } from '../../../packages/materials/src/constants';
import { LimitClass } from '../../../packages/transport/src/engine/engine.layout';
import { deflect } from '../direction';
import {
  annihilateAtRest,
  interactElectron,
  lookUpRates,
  lookUpResidual,
  Rates,
  Residual,
  sampleDeflectionCosine,
  sampleSoftLossMeV,
} from '../electron/index';
import { distantDetailMm } from '../geometry/detail';
import { moveTrack } from '../geometry/navigator';
import { Volume, volumeAt } from '../geometry/volume';
import { greater, lesser } from '../numbers';
import { randomExponential } from '../random';
import { Track } from '../track';
import { boundaryWithin, isClearFor } from './boundary';
import { currentElectronTable, finishElectron, isEvenWithin } from './electron-track-end';
import {
  FEW_INTERVALS,
  guessToHingeMm,
  Hinge,
  LEAST_REMAINDER,
  nextInterval,
  restartHinges,
  spendFlight,
} from './hinge';
import { applyLimits, hasLimits, selectLimits } from './limits';
import { slowDown, speedMmPerNs } from './motion';
import { splitPhoton } from './splitting';
import { absorb, beginStep, Course, cross, endStep, hasLeftVolume, isInPlay } from './step';

// A hinge overstates the advance in an interval of strength K by K^2 / 12.
const MOST_STRENGTH: f64 = 0.24;
// Rates are taken at a flight's mid energy, which needs them to change little along it.
const MOST_RANGE_PER_INTERVAL: f64 = 0.2;
const MOST_RANGE_PER_FLIGHT: f64 = 0.3;
// A track is finished in one flight once its range is below this length, and these times the cut and a voxel.
const LONGEST_FINISH_MM: f64 = 1;
const FINISH_PER_CUT: f64 = 2;
const FINISH_PER_VOXEL: f64 = 0.5;

/** Mean free paths to the next hard collision. */
let toCollision: f64 = 0;

/**
 * A beam's first intervals are short, down to the width of its own bremsstrahlung, 1 / gamma, and grow as it spreads.
 * Otherwise it would radiate straight ahead until its first hinge, and a target's forward peak would be far too high.
 */
// @inline
function mostStrength(): f64 {
  if (Track.parentId != 0) return MOST_STRENGTH;
  const photonAngle = ELECTRON_MASS_MEV / (Track.energyMeV + ELECTRON_MASS_MEV);
  return lesser(MOST_STRENGTH, greater(0.25 * photonAngle * photonAngle, Hinge.applied / FEW_INTERVALS));
}

/** One straight flight, to a hinge, a hard collision, a boundary or a limit. Needs `Rates` and `Residual` for the track. */
// @inline
function flyElectron(volume: Volume, table: usize, detailStepMm: f64, userLimitMm: f64, straggles: bool): void {
  const startMeV = Track.energyMeV;
  if (Hinge.strength == 0) {
    const accurateMm = lesser(mostStrength() / Rates.scatteringPerMm, MOST_RANGE_PER_INTERVAL * Residual.rangeMm);
    nextInterval(volume, lesser(accurateMm, lesser(detailStepMm, userLimitMm)), Rates.scatteringPerMm);
  }

  // A first length from the rates at the start gives the mid energy, and the rates there give the length.
  const ownLimitMm = lesser(MOST_RANGE_PER_FLIGHT * Residual.rangeMm, 2 * detailStepMm);
  const guessMm = lesser(guessToHingeMm(Rates.scatteringPerMm, Rates.stoppingMeVPerMm), toCollision / Rates.hardPerMm);
  const limitMm = lesser(lesser(1.1 * guessMm, ownLimitMm), userLimitMm);
  const toBoundaryMm = boundaryWithin(volume, limitMm);
  const reachMm = lesser(limitMm, toBoundaryMm);
  const meanMeV = greater(startMeV - 0.5 * lesser(guessMm, reachMm) * Rates.stoppingMeVPerMm, LOWEST_ENERGY_MEV);
  lookUpRates(table, meanMeV);
  const toHingeMm = Hinge.ahead / Rates.scatteringPerMm;
  const toCollisionMm = toCollision / Rates.hardPerMm;
  const lengthMm = lesser(lesser(toHingeMm, toCollisionMm), reachMm);

  spendFlight(lengthMm, Rates.scatteringPerMm);
  toCollision = greater(toCollision - lengthMm * Rates.hardPerMm, LEAST_REMAINDER);
  moveTrack(lengthMm);
  let lossMeV = lengthMm * Rates.stoppingMeVPerMm;
  if (straggles) lossMeV = sampleSoftLossMeV(table, meanMeV, lengthMm, lossMeV);
  slowDown(lengthMm, meanMeV, ELECTRON_MASS_MEV, lesser(lossMeV, startMeV));

  let process: i32 = lengthMm == userLimitMm ? Process.StepLimiter : Process.ContinuousLoss;
  if (Track.energyMeV < LOWEST_ENERGY_MEV) absorb();
  if (lengthMm == toBoundaryMm) {
    process = Process.Transportation;
    cross(lengthMm);
    if (hasLeftVolume()) restartHinges();
  } else if (Track.energyMeV == 0) process = Process.ContinuousLoss;
  else if (lengthMm == toHingeMm) {
    process = Process.MultipleScattering;
    deflect(sampleDeflectionCosine(table, Track.energyMeV, Hinge.strength));
    Hinge.applied += Hinge.strength;
    Hinge.strength = 0;
  } else if (lengthMm == toCollisionMm) {
    process = interactElectron(table);
    if (process == Process.None) process = Process.ContinuousLoss;
    else if (process == Process.Bremsstrahlung) splitPhoton(table);
    toCollision = randomExponential();
  }
  endStep(process, lengthMm);
}

// @inline
function stepElectron(): void {
  const volume = volumeAt(Track.volume);
  const table = currentElectronTable();
  lookUpResidual(table, Track.energyMeV);
  lookUpRates(table, Track.energyMeV);
  const rangeMm = Residual.rangeMm;
  let userLimitMm = Infinity;
  if (hasLimits(volume)) {
    userLimitMm = applyLimits(
      volume,
      speedMmPerNs(Track.energyMeV, ELECTRON_MASS_MEV),
      rangeMm,
      Rates.stoppingMeVPerMm,
    );
    if (userLimitMm == 0) return;
  }
  const awayMm = distantDetailMm(volume);
  const finishMm = lesser(FINISH_PER_CUT * volume.electronCutMm, FINISH_PER_VOXEL * greater(volume.detailMm, awayMm));
  const isShort = rangeMm < lesser(lesser(finishMm, LONGEST_FINISH_MM), userLimitMm);
  const isEnding = isShort && isClearFor(rangeMm) && isEvenWithin(volume, rangeMm);
  // A hard collision that is due before the end still takes place, or X-ray targets would lose photons. The way to it
  // has no straggling, which could only cancel collisions, since the tracks that it would give one are finished.
  if (isEnding && toCollision > Residual.hardEvents) {
    finishElectron(volume);
    restartHinges();
  } else flyElectron(volume, table, greater(volume.detailStepMm, awayMm), userLimitMm, !isEnding);
}

/** Electrons and positrons. */
export function transportElectron(): void {
  Hinge.applied = 0;
  selectLimits(Track.particle == Pdg.Positron ? LimitClass.Positron : LimitClass.Electron);
  restartHinges();
  toCollision = randomExponential();
  while (Track.energyMeV > 0 && isInPlay()) {
    beginStep();
    if (Track.energyMeV >= LOWEST_ENERGY_MEV) stepElectron();
    else {
      absorb();
      endStep(Process.ContinuousLoss, 0);
    }
  }
  if (Track.particle == Pdg.Positron && Course.lastProcess != Process.Annihilation && isInPlay()) {
    beginStep();
    annihilateAtRest();
    endStep(Process.Annihilation, 0);
  }
}
