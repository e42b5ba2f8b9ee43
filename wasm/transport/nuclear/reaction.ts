// Reactions that end the track: a fast stage leaves bodies, and each of them decays.
import { TargetRecord } from '../../../packages/materials/src/nuclear/tables.layout';
import { floatAt } from '../photon/tables';
import { Products } from '../products';
import { random } from '../random';
import { Track } from '../track';
import { abrade } from './abrasion';
import { addRemnant, Bodies, Body, bodyAt, CONTINUUM } from './bodies';
import { decay, emitParticleFrom, emitStatisticalPhoton, Lines } from './decay';
import { reactDirectly } from './direct';
import { enterReaction, Entrance } from './frame';
import { knockOut } from './knock-out';
import { levelMeV, NuclearTables, rowValue, schemeOf } from './tables';
import { emitFrom } from './two-body';

/** Below this energy per nucleon there is no fast stage. */
const FUSION_BELOW_MEV: f64 = 8;
/** A target up to this mass number is too small to hold a cascade, so a heavier projectile holds it. */
const HEAVIEST_INVERTED: i32 = 4;
/** Ends the search for a reaction with the carbon line where the model has hardly any. */
const MOST_LINE_DRAWS: i32 = 256;

function fuse(): Body {
  Bodies.count = 0;
  const compound = addRemnant();
  compound.massMeV = Entrance.invariantMassMeV;
  compound.level = CONTINUUM;
  return compound;
}

function finish(): void {
  for (let index = 0; index < Bodies.count; index++) decay(bodyAt(index));
  Track.energyMeV = 0;
}

function runFastStage(): bool {
  const isFast = Entrance.kineticMeV > FUSION_BELOW_MEV * <f64>Entrance.beamA;
  if (Entrance.beamA > 1) return isFast && abrade();
  return reactDirectly() || (isFast && knockOut());
}

function drawReaction(z: i32, a: i32, targetZ: i32, targetA: i32): bool {
  enterReaction(z, a, targetZ, targetA, targetA < a && targetA <= HEAVIEST_INVERTED);
  if (!runFastStage()) {
    const beamIsHeavier = Entrance.beamA > Entrance.targetA;
    const heavierZ = beamIsHeavier ? Entrance.beamZ : Entrance.targetZ;
    if (!emitParticleFrom(fuse(), heavierZ, max<i32>(a, targetA))) return false;
  }
  finish();
  return true;
}

/**
 * The measured cross section decides whether a proton and O-16 give C-12's line, and the model draws reactions until
 * one agrees. So all else about the reaction, and what it conserves, is still the model's.
 */
function drawByCarbonLine(z: i32, a: i32, targetZ: i32, targetA: i32): bool {
  const energyMeV = Track.energyMeV;
  const earlierProducts = Products.count;
  const hasLine = random() < rowValue(NuclearTables.carbonLine, 0, energyMeV / <f64>a);
  for (let draw = 0; draw < MOST_LINE_DRAWS; draw++) {
    Track.energyMeV = energyMeV;
    Products.count = earlierProducts;
    Lines.hasCarbon = false;
    if (!drawReaction(z, a, targetZ, targetA)) return false;
    if (Lines.hasCarbon == hasLine) break;
  }
  return true;
}

/** False, with nothing emitted, if no channel but the elastic one is open. */
export function reactInelastically(z: i32, a: i32, targetZ: i32, targetA: i32): bool {
  // Whichever of the two moves.
  const isProtonAndOxygen = z * targetZ == 8 && a * targetA == 16 && min<i32>(a, targetA) == 1;
  return isProtonAndOxygen ? drawByCarbonLine(z, a, targetZ, targetA) : drawReaction(z, a, targetZ, targetA);
}

export function captureNeutron(target: usize): void {
  enterReaction(
    0,
    1,
    load<i32>(target + TargetRecord.AtomicNumber),
    load<i32>(target + TargetRecord.MassNumber),
    false,
  );
  const compound = fuse();
  if (random() < floatAt(target + TargetRecord.EjectileShare)) {
    const z = load<i32>(target + TargetRecord.EjectileAtomicNumber);
    const a = load<i32>(target + TargetRecord.EjectileMassNumber);
    const level = <i32>(random() < floatAt(target + TargetRecord.ExcitedShare));
    emitFrom(compound, z, a, level, levelMeV(schemeOf(compound.z - z, compound.a - a), level));
  } else {
    emitStatisticalPhoton(compound);
  }
  finish();
}
