import { Process } from '../../../packages/kernel/src/steps/record.layout';
import { OpticalField } from '../../../packages/materials/src/optical/tables.layout';
import { LimitClass } from '../../../packages/transport/src/engine/engine.layout';
import { Location, moveTrack, PAST_BOUNDARY_MM } from '../geometry/navigator';
import { Normal } from '../geometry/normal';
import { volumeAt } from '../geometry/volume';
import { greater, lesser } from '../numbers';
import { meetSurface } from '../optical/fresnel';
import { interactOptically } from '../optical/interaction';
import { AHEAD, BEHIND, notePlace, returnTo } from '../optical/place';
import { Polarisation } from '../optical/polarisation';
import { findCrossedNormal } from '../optical/surface';
import { hasBoundaries, opticsOf } from '../optical/tables';
import { randomExponential } from '../random';
import { field } from '../source/table';
import { Track } from '../track';
import { boundaryWithin, forgetSafety, spendSafety } from './boundary';
import { applyLimits, hasLimits, selectLimits } from './limits';
import { materialOf } from './media';
import { beginStep, cross, endStep, isInPlay, killStuckTrack } from './step';

/** Total reflection can hold light in a clear body for ever. A metre of fibre takes a twentieth of this. */
const MOST_REFLECTIONS: i32 = 1000000;

/** Since the last collision. */
let reflections: i32 = 0;

/** Flies `lengthMm` from a medium of refractive `index` to just past a boundary, or to just before it if reflected. */
function meetBoundary(index: f64, lengthMm: f64): void {
  notePlace(BEHIND, greater(0, lengthMm - 2 * PAST_BOUNDARY_MM));
  moveTrack(lengthMm);
  cross(lengthMm);
  forgetSafety();
  if (!hasBoundaries() || !isInPlay()) return;
  const indexAhead = field(opticsOf(materialOf(Location.medium)), OpticalField.Index);
  if (indexAhead == index) return;
  notePlace(AHEAD, 0);
  findCrossedNormal();
  const isReflected = meetSurface(index / indexAhead, Normal.x, Normal.y, Normal.z);
  returnTo(isReflected ? BEHIND : AHEAD);
  if (isReflected && ++reflections >= MOST_REFLECTIONS) killStuckTrack();
}

// @inline
function stepOpticalPhoton(): void {
  const volume = volumeAt(Track.volume);
  const optics = opticsOf(materialOf(Location.medium));
  const nsPerMm = field(optics, OpticalField.NsPerMm);
  const limitMm = hasLimits(volume) ? applyLimits(volume, 1 / nsPerMm, Infinity, 0) : Infinity;
  if (limitMm == 0) return;
  const toCollisionMm = randomExponential() * field(optics, OpticalField.FreePathMm);
  const reachMm = lesser(toCollisionMm, limitMm);
  const toBoundaryMm = boundaryWithin(volume, reachMm);
  const lengthMm = lesser(reachMm, toBoundaryMm);
  Track.timeNs += lengthMm * nsPerMm;
  let process: i32 = Process.Transportation;
  if (lengthMm == toBoundaryMm) meetBoundary(field(optics, OpticalField.Index), lengthMm);
  else {
    moveTrack(lengthMm);
    spendSafety(lengthMm);
    process = Process.StepLimiter;
    if (lengthMm == toCollisionMm) {
      reflections = 0;
      process = interactOptically(optics);
    }
  }
  endStep(process, lengthMm);
}

/** A primary comes with its source's polarisation. */
export function transportOpticalPhoton(): void {
  selectLimits(LimitClass.OpticalPhoton);
  forgetSafety();
  reflections = 0;
  if (Track.parentId != 0) Polarisation.isSet = false;
  while (Track.energyMeV > 0 && isInPlay()) {
    beginStep();
    stepOpticalPhoton();
  }
}
