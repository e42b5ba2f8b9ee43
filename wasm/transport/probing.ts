// What actors may ask of an engine that runs no histories. packages/transport/src/engine/probe.ts reads the answers.
import { Pdg } from '../../packages/kernel/src/steps/record.layout';
import { ProbeSize, SampleField, StretchField } from '../../packages/transport/src/engine/engine.layout';
import { SourceField, Start } from '../../packages/transport/src/sources/source.layout';
import { crossBoundary, forgetStalls, locateNewTrack, Location, moveTrack, updateMedium } from './geometry/navigator';
import { volumeAt } from './geometry/volume';
import { reactInelastically } from './nuclear/reaction';
import { lesser } from './numbers';
import { interactPhoton } from './photon/index';
import { productAt, Products } from './products';
import { seedRandom } from './random';
import { drawSource, sampleCompanion, sampleFirst, sourceAt } from './source/primary';
import { nextLatticePoint, shiftLattice } from './source/strata';
import { field, integerField } from './source/table';
import { enterWorld } from './source/world-entry';
import { boundaryOnFlight } from './stepping/boundary';
import { materialOf } from './stepping/media';
import { Track } from './track';

const STRETCHES: usize = memory.data(8 * StretchField.Count * ProbeSize.Stretches, 8);
const SAMPLES: usize = memory.data(8 * SampleField.Count * ProbeSize.Samples, 8);

export function stretchesAddress(): usize {
  return STRETCHES;
}

export function samplesAddress(): usize {
  return SAMPLES;
}

export function seedProbe(high: u32, low: u32): void {
  seedRandom(high, 0, low);
}

/** Puts the track where `trace` or `probeCollision` starts. */
export function aimProbe(x: f64, y: f64, z: f64, directionX: f64, directionY: f64, directionZ: f64): void {
  Track.x = x;
  Track.y = y;
  Track.z = z;
  Track.directionX = directionX;
  Track.directionY = directionY;
  Track.directionZ = directionZ;
}

/** Writes the stretches along the ray and returns their number. If they fill the buffer, more may follow. */
export function trace(lengthMm: f64): i32 {
  locateNewTrack();
  if (Track.volume != 0) updateMedium();
  forgetStalls();
  let count = 0;
  let reachedMm: f64 = 0;
  while (Track.volume != 0 && reachedMm < lengthMm && count < ProbeSize.Stretches) {
    const volume = volumeAt(Track.volume);
    const toBoundaryMm = boundaryOnFlight(volume, lengthMm - reachedMm);
    reachedMm = lesser(lengthMm, reachedMm + toBoundaryMm);
    const at = STRETCHES + <usize>(8 * StretchField.Count * count);
    count++;
    store<f64>(at + 8 * StretchField.Volume, volume.index);
    store<f64>(at + 8 * StretchField.Copy, volume.copy);
    store<f64>(at + 8 * StretchField.Material, materialOf(Location.medium));
    store<f64>(at + 8 * StretchField.ToMm, reachedMm);
    if (reachedMm == lengthMm) break;
    moveTrack(toBoundaryMm);
    if (!crossBoundary(toBoundaryMm)) unreachable();
  }
  return count;
}

function writeSample(row: i32, particle: i32, energyMeV: f64, directionX: f64, directionY: f64, directionZ: f64): void {
  const at = SAMPLES + <usize>(8 * SampleField.Count * row);
  store<f64>(at + 8 * SampleField.Particle, particle);
  store<f64>(at + 8 * SampleField.EnergyMeV, energyMeV);
  store<f64>(at + 8 * SampleField.Weight, Track.weight);
  store<f64>(at + 8 * SampleField.X, Track.x);
  store<f64>(at + 8 * SampleField.Y, Track.y);
  store<f64>(at + 8 * SampleField.Z, Track.z);
  store<f64>(at + 8 * SampleField.DirectionX, directionX);
  store<f64>(at + 8 * SampleField.DirectionY, directionY);
  store<f64>(at + 8 * SampleField.DirectionZ, directionZ);
}

function writeTrack(row: i32): void {
  writeSample(row, Track.particle, Track.energyMeV, Track.directionX, Track.directionY, Track.directionZ);
}

/** Has the next `count` calls of `probePrimaries` cover the sources evenly. Call after `seedProbe`. */
export function spreadPrimaries(count: u32): void {
  shiftLattice(count);
}

/** Writes the primaries of an event that reach the world, or one if none does. A record of -1 is drawn. */
export function probePrimaries(sources: usize, record: i32): i32 {
  nextLatticePoint();
  const source = record < 0 ? drawSource(sources) : sourceAt(sources, record);
  let rows = 0;
  for (let index = 0; index <= integerField(source, SourceField.Companions); index++) {
    if (index == 0) sampleFirst(source);
    else sampleCompanion(source);
    const isLost = enterWorld(sources) == Start.Lost;
    writeTrack(rows);
    if (!isLost) rows++;
  }
  return max(1, rows);
}

/** Draws a primary, and returns its `Start`. */
export function probeStart(sources: usize, record: i32): i32 {
  sampleFirst(sourceAt(sources, record));
  return enterWorld(sources);
}

/** Treats the first sample, which the host has written, as a primary. Returns its `Start`. */
export function carrySampleIntoWorld(sources: usize): i32 {
  Track.particle = integerField(SAMPLES, SampleField.Particle);
  Track.energyMeV = field(SAMPLES, SampleField.EnergyMeV);
  Track.weight = field(SAMPLES, SampleField.Weight);
  aimProbe(
    field(SAMPLES, SampleField.X),
    field(SAMPLES, SampleField.Y),
    field(SAMPLES, SampleField.Z),
    field(SAMPLES, SampleField.DirectionX),
    field(SAMPLES, SampleField.DirectionY),
    field(SAMPLES, SampleField.DirectionZ),
  );
  const start = enterWorld(sources);
  writeTrack(0);
  return start;
}

/** Writes what leaves one collision of a photon, and returns how many particles that is. */
export function probeCollision(material: i32, energyMeV: f64): i32 {
  Track.particle = Pdg.Photon;
  Track.energyMeV = energyMeV;
  Track.weight = 1;
  Products.count = 0;
  interactPhoton(material);
  writeTrack(0);
  return writeProducts(<i32>(Track.energyMeV > 0));
}

/** Gives each element and energy a stream of its own. */
export function seedReactions(seed: f64, targetZ: i32, energyMeV: f64): void {
  seedRandom(<u64>seed, reinterpret<u64>(energyMeV), <u64>targetZ);
}

/** Writes the products of one reaction of a proton, and returns their number. */
export function probeReaction(targetZ: i32, targetA: i32, energyMeV: f64): i32 {
  aimProbe(0, 0, 0, 0, 0, 1);
  Track.energyMeV = energyMeV;
  Track.weight = 1;
  Products.count = 0;
  reactInelastically(1, 1, targetZ, targetA);
  return writeProducts(0);
}

/** Adds the products to so many rows, and returns the new number. */
function writeProducts(rows: i32): i32 {
  for (let index = 0; index < Products.count; index++) {
    const product = productAt(index);
    writeSample(
      rows++,
      product.particle,
      product.energyMeV,
      product.directionX,
      product.directionY,
      product.directionZ,
    );
  }
  return rows;
}
