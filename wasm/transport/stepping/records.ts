// The buffer of records that actors read. A step writes its start into the next free row before anyone knows whether
// it will be wanted; the row is kept only if it is.
import { Past, RecordFloat, RecordInteger, RecordSize } from '../../../packages/kernel/src/steps/record.layout';
import { Location } from '../geometry/navigator';
import { volumeAt } from '../geometry/volume';
import { Track } from '../track';
import { deliver, steer } from './host';
import { materialOf } from './media';

const BUFFER: usize = memory.data(RecordSize.Bytes * RecordSize.BatchRows, 16);
const BUFFER_END: usize = BUFFER + <usize>(RecordSize.Bytes * RecordSize.BatchRows);
let row: usize = BUFFER;

export class Recording {
  static event: f64 = 0;
  /** On the acquisition's clock. Tracks count from here, so that a late event loses no digits. */
  static eventTimeNs: f64 = 0;
}

export function recordBytes(): i32 {
  return RecordSize.Bytes;
}

export function recordsAddress(): usize {
  return BUFFER;
}

// @inline
function putFloat(at: usize, field: i32, value: f64): void {
  store<f64>(at + 8 * <usize>field, value);
}

// @inline
function putInteger(at: usize, field: i32, value: i32): void {
  store<i32>(at + 4 * <usize>field, value);
}

// @inline
function rowsFilled(): i32 {
  return <i32>(row - BUFFER) / RecordSize.Bytes;
}

// @inline
export function writeStart(): void {
  const at = row;
  putFloat(at, RecordFloat.PreX, Track.x);
  putFloat(at, RecordFloat.PreY, Track.y);
  putFloat(at, RecordFloat.PreZ, Track.z);
  putFloat(at, RecordFloat.PreEnergyMeV, Track.energyMeV);
  putFloat(at, RecordFloat.PreTimeNs, Recording.eventTimeNs + Track.timeNs);
  putFloat(at, RecordFloat.PreDirectionX, Track.directionX);
  putFloat(at, RecordFloat.PreDirectionY, Track.directionY);
  putFloat(at, RecordFloat.PreDirectionZ, Track.directionZ);
  writeLocation();
}

// @inline
export function writeLocation(): void {
  putInteger(row, RecordInteger.Material, materialOf(Location.medium));
  putInteger(row, RecordInteger.Tetrahedron, Location.tetrahedron);
}

// @inline
export function writeCopy(copy: i32): void {
  putInteger(row, RecordInteger.Copy, copy);
}

/** Completes the row from the track's present state, runs the steering hooks in `steering` on it, and keeps it. */
export function keepRecord(kind: i32, process: i32, lengthMm: f64, volume: usize, other: usize, steering: i32): void {
  const at = row;
  putFloat(at, RecordFloat.Event, Recording.event);
  putFloat(at, RecordFloat.EdepMeV, Track.depositMeV);
  putFloat(at, RecordFloat.Weight, Track.weight);
  putFloat(at, RecordFloat.PostX, Track.x);
  putFloat(at, RecordFloat.PostY, Track.y);
  putFloat(at, RecordFloat.PostZ, Track.z);
  putFloat(at, RecordFloat.PostEnergyMeV, Track.energyMeV);
  putFloat(at, RecordFloat.LengthMm, lengthMm);
  putFloat(at, RecordFloat.PostTimeNs, Recording.eventTimeNs + Track.timeNs);
  putFloat(at, RecordFloat.PostDirectionX, Track.directionX);
  putFloat(at, RecordFloat.PostDirectionY, Track.directionY);
  putFloat(at, RecordFloat.PostDirectionZ, Track.directionZ);
  putFloat(at, RecordFloat.MassChangeMeV, Track.massChangeMeV);
  putFloat(at, RecordFloat.EventTimeNs, Recording.eventTimeNs);
  putFloat(at, RecordFloat.BirthX, Track.birthX);
  putFloat(at, RecordFloat.BirthY, Track.birthY);
  putFloat(at, RecordFloat.BirthZ, Track.birthZ);
  putInteger(at, RecordInteger.Kind, kind);
  putInteger(at, RecordInteger.Particle, Track.particle);
  putInteger(at, RecordInteger.Process, process);
  putInteger(at, RecordInteger.Volume, volumeAt(volume).index);
  putInteger(at, RecordInteger.OtherVolume, other == 0 ? -1 : volumeAt(other).index);
  putInteger(at, RecordInteger.TrackId, Track.id);
  putInteger(at, RecordInteger.ParentId, Track.parentId);
  putInteger(at, RecordInteger.ParentParticle, Track.parentParticle);
  putInteger(at, RecordInteger.ProductionVolume, Track.productionVolume);
  putInteger(at, RecordInteger.Ancestry, Track.ancestry);
  putInteger(at, RecordInteger.Past, Track.past | (Track.creatorProcess << Past.CreatorShift));
  if (steering != 0) steer(steering, rowsFilled());
  row = at + <usize>RecordSize.Bytes;
  if (row == BUFFER_END) deliverRecords();
}

export function deliverRecords(): void {
  deliver(rowsFilled());
  row = BUFFER;
}
