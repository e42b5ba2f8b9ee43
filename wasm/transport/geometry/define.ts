// How the host describes the geometry, a volume at a time. packages/transport/src/engine/exports.ts has the types.
import { Solid } from '../../../packages/transport/src/engine/engine.layout';
import { IndexedMesh, meshAt } from './box-tree';
import { Volume, volumeAddress, volumeAt } from './volume';

export * from './define-copies';
export { reserveVolumes } from './volume';

function volumeNumber(index: i32): Volume {
  return volumeAt(volumeAddress(index));
}

export function defineVolume(index: i32, mother: i32, firstDaughter: i32, daughters: i32, medium: i32): void {
  const volume = volumeNumber(index);
  volume.index = index;
  volume.mother = mother < 0 ? 0 : volumeAddress(mother);
  volume.firstDaughter = volumeAddress(firstDaughter);
  volume.daughtersEnd = volumeAddress(firstDaughter + daughters);
  volume.hasGuests = daughters > 0;
  volume.medium = medium;
}

export function defineCentre(index: i32, x: f64, y: f64, z: f64): void {
  const volume = volumeNumber(index);
  volume.centreX = x;
  volume.centreY = y;
  volume.centreZ = z;
}

export function defineAxis(index: i32, axis: i32, x: f64, y: f64, z: f64): void {
  const address = volumeAddress(index) + offsetof<Volume>('axis1X') + 24 * <usize>axis;
  store<f64>(address, x);
  store<f64>(address, y, 8);
  store<f64>(address, z, 16);
  if (x != <f64>(axis == 0) || y != <f64>(axis == 1) || z != <f64>(axis == 2)) volumeNumber(index).isRotated = true;
}

/** Every volume has a box; another solid is defined after it, within it. */
export function defineBox(index: i32, halfX: f64, halfY: f64, halfZ: f64): void {
  const volume = volumeNumber(index);
  volume.solid = Solid.Box;
  volume.halfX = halfX;
  volume.halfY = halfY;
  volume.halfZ = halfZ;
}

export function defineCone(index: i32, outer1: f64, outer2: f64, inner1: f64, inner2: f64): void {
  const volume = volumeNumber(index);
  volume.solid = Solid.Cone;
  volume.outerRadius = 0.5 * (outer1 + outer2);
  volume.innerRadius = 0.5 * (inner1 + inner2);
  volume.outerSlope = (0.5 * (outer2 - outer1)) / volume.halfZ;
  volume.innerSlope = (0.5 * (inner2 - inner1)) / volume.halfZ;
}

export function defineSphere(index: i32, outer: f64, inner: f64, thetaStart: f64, thetaEnd: f64): void {
  const volume = volumeNumber(index);
  volume.solid = Solid.Sphere;
  volume.outerRadius = outer;
  volume.innerRadius = inner;
  volume.thetaStartCos = Math.cos(thetaStart);
  volume.thetaEndCos = Math.cos(thetaEnd);
}

export function defineAzimuth(index: i32, phiStart: f64, deltaPhi: f64): void {
  const volume = volumeNumber(index);
  volume.phiStartCos = Math.cos(phiStart);
  volume.phiStartSin = Math.sin(phiStart);
  volume.phiEndCos = Math.cos(phiStart + deltaPhi);
  volume.phiEndSin = Math.sin(phiStart + deltaPhi);
  volume.deltaPhi = deltaPhi;
}

export function defineFaces(index: i32, faces: usize, bytes: usize, isPolyhedron: bool): void {
  const volume = volumeNumber(index);
  volume.solid = isPolyhedron ? Solid.Polyhedron : Solid.Faced;
  volume.faces = faces;
  volume.facesEnd = faces + bytes;
}

export function defineVoxels(index: i32, labels: usize, majorants: usize, countX: i32, countY: i32, countZ: i32): void {
  const volume = volumeNumber(index);
  volume.labels = labels;
  volume.majorants = majorants;
  volume.countX = countX;
  volume.countY = countY;
  volume.countZ = countZ;
  volume.voxelX = (2 * volume.halfX) / countX;
  volume.voxelY = (2 * volume.halfY) / countY;
  volume.voxelZ = (2 * volume.halfZ) / countZ;
  volume.voxelsPerMmX = 1 / volume.voxelX;
  volume.voxelsPerMmY = 1 / volume.voxelY;
  volume.voxelsPerMmZ = 1 / volume.voxelZ;
}

export function defineIndexedMesh(vertices: usize, cells: usize, nodes: usize, order: usize): usize {
  const address = heap.alloc(offsetof<IndexedMesh>());
  const mesh = meshAt(address);
  mesh.vertices = vertices;
  mesh.cells = cells;
  mesh.nodes = nodes;
  mesh.order = order;
  return address;
}

export function defineTessellated(index: i32, surface: usize): void {
  volumeNumber(index).solid = Solid.Tessellated;
  volumeNumber(index).surface = surface;
}

export function defineTetrahedra(index: i32, tetrahedra: usize, hull: usize): void {
  volumeNumber(index).mesh = tetrahedra;
  volumeNumber(index).surface = hull;
}

export function defineBorders(index: i32, borders: usize, count: i32): void {
  const volume = volumeNumber(index);
  volume.borders = borders;
  volume.bordersEnd = borders + 4 * <usize>count;
  volume.hasGuests = true;
}

export function defineLimits(index: i32, electronCutMm: f64, maxStepMm: f64): void {
  const volume = volumeNumber(index);
  volume.electronCutMm = electronCutMm;
  volume.maxStepMm = maxStepMm;
}

export function defineSpecialCuts(index: i32, energyMeV: f64, rangeMm: f64, trackLengthMm: f64, timeNs: f64): void {
  const volume = volumeNumber(index);
  volume.minEnergyMeV = energyMeV;
  volume.minRangeMm = rangeMm;
  volume.maxTrackLengthMm = trackLengthMm;
  volume.maxTimeNs = timeNs;
}

export function defineDemand(index: i32, demand: i32, detailMm: f64, detailStepMm: f64): void {
  const volume = volumeNumber(index);
  volume.demand = demand;
  volume.detailMm = detailMm;
  volume.detailStepMm = detailStepMm;
}

export function defineEnergyBounds(index: i32, address: usize): void {
  volumeNumber(index).energyBounds = address;
}

export function defineDetailRange(index: i32, axis: i32, lowMm: f64, highMm: f64): void {
  const address = volumeAddress(index) + 8 * <usize>axis;
  store<f64>(address + offsetof<Volume>('detailLowX'), lowMm);
  store<f64>(address + offsetof<Volume>('detailHighX'), highMm);
  volumeNumber(index).hasDetailBox = true;
}
