import { Pdg } from '../../../packages/kernel/src/steps/record.layout';
import { BalanceField, PrimarySize, SampleField } from '../../../packages/transport/src/engine/engine.layout';
import { SourceField, Start } from '../../../packages/transport/src/sources/source.layout';
import { locateNewTrack } from '../geometry/navigator';
import { Polarisation } from '../optical/polarisation';
import { seedRandom } from '../random';
import { drawSource, sampleCompanion, sampleFirst, sourceAt } from '../source/primary';
import { field, integerField } from '../source/table';
import { enterWorld } from '../source/world-entry';
import { Track } from '../track';
import { addToBalance, Balance, closeBalance } from './balance';
import { decayTrack } from './decay';
import { transportElectron } from './electron-flight';
import { transportHadron } from './hadron-flight';
import { transportNeutron } from './neutron-flight';
import { transportOpticalPhoton } from './optical-flight';
import { transportPhoton } from './photon-flight';
import { deliverRecords, Recording } from './records';
import { beginFamily, popTrack } from './stack';
import { beginTrack, endTrack } from './step';

const PRIMARIES: usize = memory.data(8 * SampleField.Count * PrimarySize.BatchRows, 8);
let sources: usize = 0;
/** The record of the source whose nuclide the track is, or 0. */
let decaying: usize = 0;
let seed: u64 = 0;
let run: u64 = 0;
let runStartNs: f64 = 0;
let nsPerEvent: f64 = 0;

export function installSources(address: usize): void {
  sources = address;
}

export function primariesAddress(): usize {
  return PRIMARIES;
}

export function beginRun(seedValue: f64, runIndex: i32, startNs: f64, eventIntervalNs: f64): void {
  seed = <u64>seedValue;
  run = <u64>runIndex;
  runStartNs = startNs;
  nsPerEvent = eventIntervalNs;
}

// @inline
function transportTrack(): void {
  if (Track.volume == 0) locateNewTrack();
  if (Track.volume == 0 && Track.parentId == 0 && enterWorld(sources) == Start.Carried) locateNewTrack();
  if (Track.volume == 0) {
    Balance.escaped += Track.weight * Track.energyMeV;
    addToBalance(BalanceField.StartsOutsideWorld, 1);
    return;
  }
  beginTrack();
  if (Track.particle == Pdg.Photon) transportPhoton();
  else if (abs(Track.particle) == Pdg.Electron) transportElectron();
  else if (Track.particle == Pdg.Neutron) transportNeutron();
  else if (decaying != 0 && Track.parentId == 0) decayTrack(decaying);
  else if (Track.particle == Pdg.OpticalPhoton) transportOpticalPhoton();
  else transportHadron();
  endTrack();
}

// @inline
function beginEvent(event: f64): void {
  seedRandom(seed, run, <u64>(<i64>event));
  Recording.event = event;
}

/** Follows the track, as a primary, and all that it makes. */
function transportFamily(id: i32, primaries: i32): void {
  beginFamily(id, primaries);
  Track.timeNs = 0;
  Track.volume = 0;
  Balance.emitted = Track.weight * Track.energyMeV;
  do transportTrack();
  while (popTrack());
  closeBalance();
}

function transportEventOf(source: usize): void {
  const primaries = 1 + integerField(source, SourceField.Companions);
  decaying = field(source, SourceField.Decays) == 0 ? 0 : source;
  for (let id = 1; id <= primaries; id++) {
    if (id == 1) sampleFirst(source);
    else sampleCompanion(source);
    transportFamily(id, primaries);
  }
  decaying = 0;
}

/** Simulates `count` events of the current run from the built-in sources, and delivers all their records. */
export function simulate(firstEvent: f64, count: i32): void {
  for (let offset = 0; offset < count; offset++) {
    const event = firstEvent + <f64>offset;
    beginEvent(event);
    Recording.eventTimeNs = runStartNs + event * nsPerEvent;
    transportEventOf(drawSource(sources));
  }
  deliverRecords();
}

/** The same, at the times and from the records that the host has written at `primariesAddress`. */
export function simulateArrivals(firstEvent: f64, count: i32): void {
  for (let offset = 0; offset < count; offset++) {
    const row = PRIMARIES + <usize>(8 * SampleField.Count * offset);
    beginEvent(firstEvent + <f64>offset);
    Recording.eventTimeNs = field(row, SampleField.TimeNs);
    transportEventOf(sourceAt(sources, integerField(row, SampleField.Particle)));
  }
  deliverRecords();
}

/** The same, with the primaries that the host has written at `primariesAddress`. */
export function simulatePrimaries(firstEvent: f64, count: i32): void {
  for (let offset = 0; offset < count; offset++) {
    const row = PRIMARIES + <usize>(8 * SampleField.Count * offset);
    beginEvent(firstEvent + <f64>offset);
    Track.particle = integerField(row, SampleField.Particle);
    Track.energyMeV = field(row, SampleField.EnergyMeV);
    Track.weight = field(row, SampleField.Weight);
    Track.x = field(row, SampleField.X);
    Track.y = field(row, SampleField.Y);
    Track.z = field(row, SampleField.Z);
    Track.directionX = field(row, SampleField.DirectionX);
    Track.directionY = field(row, SampleField.DirectionY);
    Track.directionZ = field(row, SampleField.DirectionZ);
    Polarisation.isSet = false;
    Recording.eventTimeNs = field(row, SampleField.TimeNs);
    transportFamily(1, 1);
  }
  deliverRecords();
}
