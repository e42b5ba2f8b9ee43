// Takes an excited or unbound nucleus to a ground state that can be tracked. Particles leave while they can, and
// photons then. Every decay is prompt and isotropic.
import { Chart } from '../../../packages/materials/src/nuclear/masses.layout';
import { BranchRecord, LevelRecord } from '../../../packages/materials/src/nuclear/tables.layout';
import { floatAt, follow } from '../photon/tables';
import { random } from '../random';
import { addBody, Body, CONTINUUM, MOST_NUCLEONS } from './bodies';
import { evaporate } from './evaporation';
import { emitProduct } from './frame';
import { FinalState, pickState, weighStates } from './level-density';
import { isBound, nuclearMassMeV } from './masses';
import { levelAt, levelMeV, schemeOf } from './tables';
import { Ejectile, emitFrom, splitOff } from './two-body';

/** Up to calcium, a particle that has this part of the barrier's height still tunnels faster than a photon leaves. */
const TUNNELLING_SCALE: f64 = 0.25;
const HEAVIEST_TUNNELLING: i32 = 20;
/** Up to this mass number, any particle that has the energy leaves. */
const HEAVIEST_WITHOUT_BARRIER: i32 = 9;
/** A statistical cascade takes a few photons. After this many the next goes to the ground state. */
const MOST_STATISTICAL_PHOTONS: i32 = 16;
const MOST_STEPS: i32 = MOST_NUCLEONS + 4 * MOST_STATISTICAL_PHOTONS;

export class Lines {
  /** Set when C-12 emits its 4.44 MeV photon. */
  static hasCarbon: bool = false;
}

/** Emits a particle, if one can leave before a photon does, and not to the ground state of (shutZ, shutA). */
export function emitParticleFrom(body: Body, shutZ: i32, shutA: i32): bool {
  if (evaporate(body, 1, shutZ, shutA)) return true;
  return body.z <= HEAVIEST_TUNNELLING && evaporate(body, TUNNELLING_SCALE, shutZ, shutA);
}

export function emitStatisticalPhoton(body: Body): void {
  const scheme = schemeOf(body.z, body.a);
  const excitationMeV = body.massMeV - nuclearMassMeV(body.z, body.a);
  FinalState.level = 0;
  FinalState.excitationMeV = 0;
  pickState(scheme, 0, excitationMeV, true, weighStates(scheme, 0, excitationMeV, true, 0));
  emitFrom(body, 0, 0, FinalState.level, FinalState.excitationMeV);
}

/** False if the body's level has no photon branches. */
function emitLine(body: Body): bool {
  const scheme = schemeOf(body.z, body.a);
  const level = levelAt(scheme, body.level);
  let others = load<i32>(level + LevelRecord.BranchCount) - 1;
  if (others < 0) return false;
  let branch = follow(scheme, level + LevelRecord.BranchesAt);
  for (let part = random(); others > 0; others--) {
    part -= floatAt(branch + BranchRecord.Share);
    if (part < 0) break;
    branch += BranchRecord.Bytes;
  }
  const below = load<i32>(branch + BranchRecord.Level);
  if (body.z == 6 && body.a == 12) Lines.hasCarbon = true;
  emitFrom(body, 0, 0, below, levelMeV(scheme, below));
  return true;
}

/** For the likes of Be-6, which cannot shed one nucleon but can shed two. They leave as a body that decays in turn. */
function shedLikeNucleons(body: Body): bool {
  for (let a = 2; a <= Chart.MostLikeNucleons; a++) {
    for (let z = 0; z <= a; z += a) {
      if (z > body.z || a - z > body.a - body.z || a >= body.a) continue;
      if (body.massMeV <= nuclearMassMeV(body.z - z, body.a - a) + nuclearMassMeV(z, a)) continue;
      splitOff(body, z, a, 0, 0);
      addBody(z, a, Ejectile.px, Ejectile.py, Ejectile.pz);
      return true;
    }
  }
  return false;
}

/** Emits a body and all that it sheds. This may add bodies. */
export function decay(body: Body): void {
  if (body.isIsovector) evaporate(body, 1, 0, 0);
  body.isIsovector = false;
  let photons = 0;
  for (let step = 0; step < MOST_STEPS; step++) {
    const holds = isBound(body.z, body.a);
    if (body.level == 0 && holds) break;
    if (body.level > 0 && emitLine(body)) continue;
    if (emitParticleFrom(body, 0, 0)) continue;
    const mustBreak = !holds || body.level != CONTINUUM || body.a <= HEAVIEST_WITHOUT_BARRIER;
    if (mustBreak && (evaporate(body, 0, 0, 0) || shedLikeNucleons(body))) continue;
    if (++photons <= MOST_STATISTICAL_PHOTONS) emitStatisticalPhoton(body);
    else emitFrom(body, 0, 0, 0, 0);
  }
  emitProduct(body.z, body.a, body.px, body.py, body.pz);
}
