// Where the track is, and how far it can go. A track that crosses a boundary is put just past it and located anew,
// so it is never on a surface, and volumes that share a face need no special care.
import { greater, lesser } from '../numbers';
import { Track } from '../track';
import { distanceToBorders, isWithinBorders, safetyFromBorders } from './borders';
import { boxDistanceOut, boxExcess } from './box';
import { meshAt } from './box-tree';
import { distanceInGrid, gridAt, safetyInGrid, volumeInGrid } from './grid';
import { solidContains, solidDistanceIn, solidDistanceOut, solidSafety } from './solid';
import { surfaceDistance } from './surface-ray';
import { surfaceSafety } from './surface-safety';
import {
  depthInTetrahedron,
  Exit,
  labelOf,
  lastOfSameLabel,
  NO_TETRAHEDRON,
  tetrahedronContaining,
  tetrahedronDistance,
} from './tetrahedra';
import { Local, localisePoint, localiseTrack, Volume, VOLUME_BYTES, volumeAddress, volumeAt } from './volume';
import { voxelDistance, voxelMedium } from './voxels';

/** How far past a boundary a track is put: above the rounding of coordinates up to a kilometre. */
export const PAST_BOUNDARY_MM: f64 = 1e-8;
const MOST_STALLS: i32 = 20;
/** At a grazing angle, a flight to a surface may bring the track no nearer to it, as its coordinates are rounded. */
const CREEP_MM: f64 = 0.1;
const MOST_CREEPS: i32 = 8;
/** Of the present track. */
let sidesteps: i32 = 0;

export class Location {
  /** The medium at the track: a material with its production cuts. */
  static medium: i32 = 0;
  /** There is none outside a mesh, or in the rest of its box. */
  static tetrahedron: i32 = NO_TETRAHEDRON;
  /** Crossings in a row that made no headway. */
  static stalls: i32 = 0;
  /** Short flights to a boundary in a row that left the track in its volume. */
  static creeps: i32 = 0;
}

// @inline
function holdsTrack(volume: Volume): bool {
  return solidContains(volume) && (volume.borders == 0 || isWithinBorders(volume));
}

/** 0 if there is none. */
// @inline
function daughterAtTrack(mother: Volume): usize {
  for (let daughter = mother.firstDaughter; daughter < mother.daughtersEnd; daughter += VOLUME_BYTES) {
    if (holdsTrack(volumeAt(daughter))) return daughter;
  }
  let found: usize = 0;
  for (let grid = mother.grids; grid != 0 && found == 0; grid = gridAt(grid).next) {
    found = volumeInGrid(gridAt(grid), true);
  }
  return found;
}

/** The innermost volume at the track, searched from `near`; 0 outside the world. */
function volumeAtTrack(near: usize): usize {
  let inner = near;
  while (inner != 0 && !holdsTrack(volumeAt(inner))) inner = volumeAt(inner).mother;
  let found: usize = 0;
  while (inner != 0) {
    found = inner;
    inner = daughterAtTrack(volumeAt(found));
  }
  return found;
}

// @inline
function findTetrahedron(): void {
  Location.tetrahedron = NO_TETRAHEDRON;
  if (Track.volume != 0 && volumeAt(Track.volume).mesh != 0) {
    localiseTrack(volumeAt(Track.volume));
    Location.tetrahedron = tetrahedronContaining(meshAt(volumeAt(Track.volume).mesh));
  }
}

// @inline
export function updateMedium(): void {
  const volume = volumeAt(Track.volume);
  if (volume.labels != 0) {
    localisePoint(volume, Track.x, Track.y, Track.z);
    Location.medium = voxelMedium(volume, Local.x, Local.y, Local.z);
  } else if (Location.tetrahedron == NO_TETRAHEDRON) Location.medium = volume.medium;
  else Location.medium = volume.medium + labelOf(meshAt(volume.mesh), Location.tetrahedron);
}

// @inline
export function moveTrack(lengthMm: f64): void {
  Track.x += lengthMm * Track.directionX;
  Track.y += lengthMm * Track.directionY;
  Track.z += lengthMm * Track.directionZ;
}

/** Locates a track that has no volume yet. One that starts on a surface belongs to the volume ahead. */
export function locateNewTrack(): void {
  moveTrack(PAST_BOUNDARY_MM);
  Track.volume = volumeAtTrack(volumeAddress(0));
  findTetrahedron();
}

/** Sets `Exit.neighbour` if the boundary is a face between tetrahedra, so that crossing it takes no search. */
function distanceInMesh(volume: Volume): f64 {
  localiseTrack(volume);
  Exit.neighbour = NO_TETRAHEDRON;
  const toFace =
    Location.tetrahedron == NO_TETRAHEDRON
      ? lesser(boxDistanceOut(volume), surfaceDistance(meshAt(volume.surface), false))
      : greater(0, tetrahedronDistance(meshAt(volume.mesh), Location.tetrahedron));
  if (volume.borders == 0) return toFace;
  Exit.neighbour = NO_TETRAHEDRON;
  return distanceToBorders(volume, toFace);
}

/**
 * The distance to the first surface of the volume, a daughter, a border or a tetrahedron. Voxels do not count. It is
 * exact up to `limitMm`, and past that some distance that is past it too.
 */
export function distanceToBoundary(limitMm: f64 = Infinity): f64 {
  const volume = volumeAt(Track.volume);
  if (volume.mesh != 0) return distanceInMesh(volume) + PAST_BOUNDARY_MM;
  let nearest = solidDistanceOut(volume);
  for (let daughter = volume.firstDaughter; daughter < volume.daughtersEnd; daughter += VOLUME_BYTES) {
    nearest = lesser(nearest, solidDistanceIn(volumeAt(daughter), nearest));
  }
  for (let grid = volume.grids; grid != 0; grid = gridAt(grid).next) {
    nearest = distanceInGrid(gridAt(grid), nearest, limitMm);
  }
  return (volume.borders == 0 ? nearest : distanceToBorders(volume, nearest)) + PAST_BOUNDARY_MM;
}

/** In an image: the distance to the next change of medium, or Infinity if that is beyond `limitMm`. */
// @inline
export function distanceToVoxelBoundary(image: Volume, limitMm: f64, stopsAtEveryFace: bool): f64 {
  localiseTrack(image);
  return voxelDistance(image, Location.medium, limitMm, stopsAtEveryFace) + PAST_BOUNDARY_MM;
}

/**
 * For a track that is about to fly `lengthMm`, or to the boundary if that is nearer: counts it into the last
 * tetrahedron of its medium on the way, so that the faces before that are no boundaries.
 */
export function passFacesWithin(volume: Volume, lengthMm: f64): void {
  if (Location.tetrahedron == NO_TETRAHEDRON || volume.borders != 0) return;
  localiseTrack(volume);
  Location.tetrahedron = lastOfSameLabel(meshAt(volume.mesh), Location.tetrahedron, lengthMm);
}

function safetyInMesh(volume: Volume): f64 {
  localisePoint(volume, Track.x, Track.y, Track.z);
  if (Location.tetrahedron != NO_TETRAHEDRON) return depthInTetrahedron(meshAt(volume.mesh), Location.tetrahedron);
  return lesser(-boxExcess(volume), surfaceSafety(meshAt(volume.surface)));
}

/** A distance within which none of the surfaces of `distanceToBoundary` lies, in any direction. */
export function safetyMm(): f64 {
  const volume = volumeAt(Track.volume);
  let safety = volume.mesh == 0 ? solidSafety(volume, true) : safetyInMesh(volume);
  for (let daughter = volume.firstDaughter; daughter < volume.daughtersEnd; daughter += VOLUME_BYTES) {
    safety = lesser(safety, solidSafety(volumeAt(daughter), false));
  }
  for (let grid = volume.grids; grid != 0; grid = gridAt(grid).next) safety = safetyInGrid(gridAt(grid), safety);
  return greater(0, volume.borders == 0 ? safety : safetyFromBorders(volume, safety));
}

// @inline
export function forgetStalls(): void {
  Location.stalls = Location.creeps = sidesteps = 0;
}

/**
 * For a track that runs along a surface, where going on gains nothing. It moves in no axis' direction, and to and fro
 * without a period (the Thue-Morse sequence), so that it is not put back before the same surface again and again.
 */
function stepAside(lengthMm: f64): void {
  const shiftMm = popcnt(sidesteps++) & 1 ? -lengthMm : lengthMm;
  Track.x += 0.48 * shiftMm;
  Track.y += 0.6 * shiftMm;
  Track.z += 0.64 * shiftMm;
  Exit.neighbour = NO_TETRAHEDRON;
  Location.creeps = 0;
}

/** Finds volume and medium after a flight of `lengthMm` that ended past a boundary. False if the track is stuck. */
export function crossBoundary(lengthMm: f64): bool {
  if (lengthMm > 4 * PAST_BOUNDARY_MM) Location.stalls = 0;
  else if (++Location.stalls > 1) {
    if (Location.stalls > MOST_STALLS) return false;
    stepAside(PAST_BOUNDARY_MM * <f64>(1 << (Location.stalls - 2)));
  }
  if (Location.creeps == MOST_CREEPS) stepAside(PAST_BOUNDARY_MM);
  const before = Track.volume;
  if (Location.tetrahedron != NO_TETRAHEDRON && Exit.neighbour != NO_TETRAHEDRON) Location.tetrahedron = Exit.neighbour;
  else {
    Track.volume = volumeAtTrack(Track.volume);
    findTetrahedron();
  }
  Location.creeps = lengthMm < CREEP_MM && Track.volume == before ? Location.creeps + 1 : 0;
  if (Track.volume != 0) updateMedium();
  return true;
}
