import { Pdg } from '../../../packages/kernel/src/steps/record.layout';
import { SegmentField, SourceField, SourceHeader } from '../../../packages/transport/src/sources/source.layout';
import { deflect } from '../direction';
import { Polarisation, polariseAsSource } from '../optical/polarisation';
import { randomExponential } from '../random';
import { Track } from '../track';
import { isAllowedStart } from './confinement';
import { sampleDirection } from './direction';
import { sampleEnergyMeV } from './energy';
import { samplePosition } from './position';
import { sampleSpot } from './spot';
import { bodyOf, drawRecord, field, integerField, partAt } from './table';

const MOST_CONFINED_DRAWS = 1000000;

/** The first primary of the event, from which its companions follow. */
class First {
  static energyMeV: f64 = 0;
  static x: f64 = 0;
  static y: f64 = 0;
  static z: f64 = 0;
  static directionX: f64 = 0;
  static directionY: f64 = 0;
  static directionZ: f64 = 0;
}

let starved: usize = 0;

// @inline
export function sourceAt(table: usize, index: i32): usize {
  return table + <usize>(SourceHeader.Length + index * SourceField.Length) * 8;
}

// @inline
export function drawSource(table: usize): usize {
  return drawRecord(sourceAt(table, 0), integerField(table, SourceHeader.SourceCount), SourceField.Length);
}

/** The place among the simulation's sources of a confined one that has found no start, or -1. All after it is void. */
export function starvedSource(): i32 {
  return starved == 0 ? -1 : integerField(starved, SourceField.Entry);
}

function sampleEnergy(source: usize): void {
  const count = integerField(source, SourceField.SegmentCount);
  const segments = partAt(bodyOf(source), source, SourceField.SegmentsAt);
  Track.energyMeV = count == 0 ? 0 : sampleEnergyMeV(drawRecord(segments, count, SegmentField.Length));
}

function sampleStart(source: usize): void {
  for (let draws = 1; ; draws++) {
    samplePosition(source);
    sampleDirection(source);
    if (field(source, SourceField.Confined) == 0 || starved != 0 || isAllowedStart(source)) return;
    if (draws == MOST_CONFINED_DRAWS) starved = source;
  }
}

/** Gives the track the particle, energy, position, direction and weight of an event's first primary. */
export function sampleFirst(source: usize): void {
  Track.particle = integerField(source, SourceField.Particle);
  const spotCount = integerField(source, SourceField.SpotCount);
  if (spotCount > 0) {
    sampleSpot(bodyOf(source), spotCount);
    Polarisation.isSet = false;
    return;
  }
  sampleStart(source);
  sampleEnergy(source);
  Track.weight = 1;
  if (Track.particle == Pdg.OpticalPhoton) polariseAsSource(source);
  if (field(source, SourceField.Companions) == 0) return;
  First.energyMeV = Track.energyMeV;
  First.x = Track.x;
  First.y = Track.y;
  First.z = Track.z;
  First.directionX = Track.directionX;
  First.directionY = Track.directionY;
  First.directionZ = Track.directionZ;
}

function opposeFirst(sigmaRad: f64): void {
  Track.energyMeV = First.energyMeV;
  Track.directionX = -First.directionX;
  Track.directionY = -First.directionY;
  Track.directionZ = -First.directionZ;
  // A Gaussian in each of two planes makes a Rayleigh distribution of the angle.
  if (sigmaRad > 0) deflect(Math.cos(sigmaRad * Math.sqrt(2 * randomExponential())));
}

/** The same for a further primary of the event. */
export function sampleCompanion(source: usize): void {
  Track.particle = integerField(source, SourceField.Particle);
  Track.weight = 1;
  Track.x = First.x;
  Track.y = First.y;
  Track.z = First.z;
  if (field(source, SourceField.BackToBack) != 0) {
    opposeFirst(field(source, SourceField.AcollinearitySigmaRad));
  } else {
    sampleDirection(source);
    sampleEnergy(source);
  }
  if (Track.particle == Pdg.OpticalPhoton) polariseAsSource(source);
}
