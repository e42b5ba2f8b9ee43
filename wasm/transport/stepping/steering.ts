// What a steering hook may do to the history. The host checks the arguments.
import { Process } from '../../../packages/kernel/src/steps/record.layout';
import { Track } from '../track';
import { Balance } from './balance';
import { pushChild } from './stack';
import { Course } from './step';

export function killTrack(): void {
  Course.isKilled = true;
}

/** Weight gained counts as emitted, and weight lost as killed. */
export function setTrackWeight(weight: f64): void {
  const changeMeV = (weight - Track.weight) * Track.energyMeV;
  if (changeMeV > 0) Balance.emitted += changeMeV;
  else Balance.killed -= changeMeV;
  Track.weight = weight;
}

export function emitParticle(
  particle: i32,
  energyMeV: f64,
  weight: f64,
  x: f64,
  y: f64,
  z: f64,
  directionX: f64,
  directionY: f64,
  directionZ: f64,
  parentId: i32,
): void {
  const child = pushChild(particle, Process.Emitted);
  if (parentId != 0) child.parentId = parentId;
  child.energyMeV = energyMeV;
  child.weight = weight;
  child.x = x;
  child.y = y;
  child.z = z;
  child.directionX = directionX;
  child.directionY = directionY;
  child.directionZ = directionZ;
  child.volume = 0;
  Balance.emitted += weight * energyMeV;
}
