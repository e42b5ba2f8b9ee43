import { Track } from '../track';

/** A placed volume. Volumes lie in one array, breadth first, so the daughters of each are neighbours. */
@unmanaged
export class Volume {
  // The centre in the world, and the local axes as world vectors. Those of a repeated volume change; see copies.ts.
  centreX: f64;
  centreY: f64;
  centreZ: f64;
  axis1X: f64;
  axis1Y: f64;
  axis1Z: f64;
  axis2X: f64;
  axis2Y: f64;
  axis2Z: f64;
  axis3X: f64;
  axis3Y: f64;
  axis3Z: f64;

  // Half lengths of the box, or of the box around another solid.
  halfX: f64;
  halfY: f64;
  halfZ: f64;
  // Radii at z = 0, and their change with z in a cone.
  outerRadius: f64;
  innerRadius: f64;
  outerSlope: f64;
  innerSlope: f64;
  // The two edges of a range of azimuth.
  phiStartCos: f64;
  phiStartSin: f64;
  phiEndCos: f64;
  phiEndSin: f64;
  deltaPhi: f64;
  // A sphere's range of polar angle.
  thetaStartCos: f64;
  thetaEndCos: f64;

  voxelX: f64;
  voxelY: f64;
  voxelZ: f64;
  voxelsPerMmX: f64;
  voxelsPerMmY: f64;
  voxelsPerMmZ: f64;

  // What scoring must resolve, within a box in world coordinates; see detail.ts.
  detailMm: f64;
  detailStepMm: f64;
  detailLowX: f64;
  detailLowY: f64;
  detailLowZ: f64;
  detailHighX: f64;
  detailHighY: f64;
  detailHighZ: f64;

  electronCutMm: f64;
  maxStepMm: f64;
  minEnergyMeV: f64;
  minRangeMm: f64;
  maxTrackLengthMm: f64;
  maxTimeNs: f64;

  index: i32;
  solid: i32;
  /** Addresses; the world's mother is 0. */
  mother: usize;
  firstDaughter: usize;
  daughtersEnd: usize;
  /** The medium, or in an image or a mesh that of label 0. */
  medium: i32;
  /** `Demand` bits. */
  demand: i32;
  /** Address of the energies at which filters need steps to end, falling to a last of 0; 0 if there are none. */
  energyBounds: usize;
  /** Address of an image's 16-bit labels, x fastest; 0 in other volumes. */
  labels: usize;
  majorants: usize;
  /** Addresses of an `IndexedMesh`, or 0: tetrahedra, and the triangles around them or around a tessellated solid. */
  mesh: usize;
  surface: usize;
  /** See faced-solid.ts. Both are 0 in other solids. */
  faces: usize;
  facesEnd: usize;
  /** See borders.ts. Both are 0 if there are none. */
  borders: usize;
  bordersEnd: usize;
  /** The first of the grids that find its daughters instead of their list, or 0. See grid.ts. */
  grids: usize;
  /** A grid of its mother's that holds this volume alone, or 0. */
  ownGrid: usize;
  /** In its mother, if she has grids. */
  placements: usize;
  placementCount: i32;
  /** The copy whose frame it has, and what its axes were worked out from. */
  copy: i32;
  takenAxes: usize;
  takenMotherCopy: i32;
  countX: i32;
  countY: i32;
  countZ: i32;
  /** It has daughters or borders. */
  hasGuests: bool;
  isRotated: bool;
  /** By its own repeaters, or by those of a volume around it. */
  isRepeated: bool;
  /** The detail box is smaller than the volume. */
  hasDetailBox: bool;
}

export const VOLUME_BYTES: usize = (offsetof<Volume>() + 15) & ~15;

let volumes: usize = 0;

export function reserveVolumes(count: i32): void {
  volumes = heap.alloc(<usize>count * VOLUME_BYTES);
  memory.fill(volumes, 0, <usize>count * VOLUME_BYTES);
}

// @inline
export function volumeAddress(index: i32): usize {
  return volumes + <usize>index * VOLUME_BYTES;
}

// @inline
export function volumeAt(address: usize): Volume {
  return changetype<Volume>(address);
}

/** A point and a direction in the frame of the volume that was last asked about. */
export class Local {
  static x: f64 = 0;
  static y: f64 = 0;
  static z: f64 = 0;
  static directionX: f64 = 0;
  static directionY: f64 = 0;
  static directionZ: f64 = 1;
}

// @inline
export function localisePoint(volume: Volume, worldX: f64, worldY: f64, worldZ: f64): void {
  const x = worldX - volume.centreX;
  const y = worldY - volume.centreY;
  const z = worldZ - volume.centreZ;
  if (volume.isRotated) {
    Local.x = volume.axis1X * x + volume.axis1Y * y + volume.axis1Z * z;
    Local.y = volume.axis2X * x + volume.axis2Y * y + volume.axis2Z * z;
    Local.z = volume.axis3X * x + volume.axis3Y * y + volume.axis3Z * z;
  } else {
    Local.x = x;
    Local.y = y;
    Local.z = z;
  }
}

// @inline
export function localiseTrack(volume: Volume): void {
  localisePoint(volume, Track.x, Track.y, Track.z);
  const x = Track.directionX;
  const y = Track.directionY;
  const z = Track.directionZ;
  if (volume.isRotated) {
    Local.directionX = volume.axis1X * x + volume.axis1Y * y + volume.axis1Z * z;
    Local.directionY = volume.axis2X * x + volume.axis2Y * y + volume.axis2Z * z;
    Local.directionZ = volume.axis3X * x + volume.axis3Y * y + volume.axis3Z * z;
  } else {
    Local.directionX = x;
    Local.directionY = y;
    Local.directionZ = z;
  }
}
