// The particles of the current history that wait for their turn: last in, first out, as in Geant4.
import { takeCopy } from '../geometry/copies';
import { Location } from '../geometry/navigator';
import { volumeAt } from '../geometry/volume';
import { Product } from '../products';
import { Track } from '../track';

@unmanaged
export class Waiting {
  energyMeV: f64;
  x: f64;
  y: f64;
  z: f64;
  directionX: f64;
  directionY: f64;
  directionZ: f64;
  timeNs: f64;
  weight: f64;
  particle: i32;
  id: i32;
  parentId: i32;
  parentParticle: i32;
  creatorProcess: i32;
  ancestry: i32;
  /** 0 if it has yet to be located. */
  volume: usize;
  copy: i32;
  tetrahedron: i32;
}

const WAITING_BYTES: usize = (offsetof<Waiting>() + 7) & ~7;
/** 1 GeV makes at most a million particles of 1 keV. Pages that are never reached take no memory. */
const MOST_WAITING: usize = 1 << 20;
const BOTTOM: usize = heap.alloc(MOST_WAITING * WAITING_BYTES);
let top: usize = BOTTOM;
let lastId: i32 = 0;

let watched: usize = 0;
let watchedEnd: usize = 0;

/** `address` holds `count` pairs of 32-bit integers: a PDG code, and the bits that its descendants carry. */
export function installWatchedAncestors(address: usize, count: i32): void {
  watched = address;
  watchedEnd = address + 8 * <usize>count;
}

/** The kernel's `GENERIC_ION` (0) for a nucleus other than deuteron, triton, He3 and alpha; else the code itself. */
// @inline
function genericCodeOf(particle: i32): i32 {
  if (particle < 1000000000) return particle;
  const isNamed = particle == 1000010020 || particle == 1000010030 || particle == 1000020030 || particle == 1000020040;
  return isNamed ? particle : 0;
}

// @inline
function ancestryOfChild(): i32 {
  let bits = Track.ancestry;
  for (let at = watched; at < watchedEnd; at += 8) {
    const code = load<i32>(at);
    if (code == Track.particle || code == genericCodeOf(Track.particle)) bits |= load<i32>(at, 4);
  }
  return bits;
}

/** Makes the track the primary with this number, from 1, of so many in its event. */
export function beginFamily(id: i32, primaries: i32): void {
  Track.id = id;
  if (id == 1) lastId = primaries;
  Track.parentId = Track.parentParticle = Track.creatorProcess = Track.ancestry = 0;
}

/** Whether so many more would still leave half of the stack to the showers that they start. */
export function hasRoomFor(count: usize): bool {
  return top + count * WAITING_BYTES <= BOTTOM + (MOST_WAITING / 2) * WAITING_BYTES;
}

/** Stacks a child of the track, at the track's place and with its weight. The caller sets energy and direction. */
// @inline
export function pushChild(particle: i32, process: i32): Waiting {
  if (top == BOTTOM + MOST_WAITING * WAITING_BYTES) unreachable();
  const child = changetype<Waiting>(top);
  top += WAITING_BYTES;
  child.x = Track.x;
  child.y = Track.y;
  child.z = Track.z;
  child.timeNs = Track.timeNs;
  child.weight = Track.weight;
  child.particle = particle;
  child.id = ++lastId;
  child.parentId = Track.id;
  child.parentParticle = Track.particle;
  child.creatorProcess = process;
  child.ancestry = ancestryOfChild();
  child.volume = Track.volume;
  child.copy = Track.volume == 0 ? 0 : volumeAt(Track.volume).copy;
  child.tetrahedron = Location.tetrahedron;
  return child;
}

// @inline
export function pushProduct(product: Product, process: i32): void {
  const child = pushChild(product.particle, process);
  child.energyMeV = product.energyMeV;
  child.directionX = product.directionX;
  child.directionY = product.directionY;
  child.directionZ = product.directionZ;
}

/** Makes the last waiting particle the track. False if none waits. */
// @inline
export function popTrack(): bool {
  if (top == BOTTOM) return false;
  top -= WAITING_BYTES;
  const next = changetype<Waiting>(top);
  Track.energyMeV = next.energyMeV;
  Track.x = next.x;
  Track.y = next.y;
  Track.z = next.z;
  Track.directionX = next.directionX;
  Track.directionY = next.directionY;
  Track.directionZ = next.directionZ;
  Track.timeNs = next.timeNs;
  Track.weight = next.weight;
  Track.particle = next.particle;
  Track.id = next.id;
  Track.parentId = next.parentId;
  Track.parentParticle = next.parentParticle;
  Track.creatorProcess = next.creatorProcess;
  Track.ancestry = next.ancestry;
  Track.volume = next.volume;
  if (next.volume != 0 && volumeAt(next.volume).isRepeated) takeCopy(volumeAt(next.volume), next.copy);
  Location.tetrahedron = next.tetrahedron;
  return true;
}
