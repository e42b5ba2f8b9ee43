import { SourceField, UnitShape, VoxelWord } from '../../../packages/transport/src/sources/source.layout';
import { Azimuth, sampleAzimuth, sampleIsotropic, Turned } from '../direction';
import { random, randomGaussian } from '../random';
import { Track } from '../track';
import { sourceAzimuth, sourceRandom } from './strata';
import { bodyOf, field, integerField, partAt, rowTimes } from './table';

/** The outward normal where a surface source has just emitted, in the shape's own axes. */
export class Normal {
  static x: f64 = 0;
  static y: f64 = 0;
  static z: f64 = 1;
}

// @inline
function signedRandom(): f64 {
  return 2 * random() - 1;
}

function setNormal(x: f64, y: f64, z: f64): void {
  Normal.x = x;
  Normal.y = y;
  Normal.z = z;
}

/** Puts the track at the image of a point of the unit shape. */
function place(source: usize, x: f64, y: f64, z: f64): void {
  Track.x = field(source, SourceField.CentreMm) + rowTimes(source, SourceField.ShapeMatrixMm, 0, x, y, z);
  Track.y = field(source, SourceField.CentreMm + 1) + rowTimes(source, SourceField.ShapeMatrixMm, 1, x, y, z);
  Track.z = field(source, SourceField.CentreMm + 2) + rowTimes(source, SourceField.ShapeMatrixMm, 2, x, y, z);
}

function placeInDisc(source: usize, hollowShare: f64, z: f64): void {
  const radius = Math.sqrt(hollowShare + (1 - hollowShare) * sourceRandom());
  sourceAzimuth();
  place(source, radius * Azimuth.cos, radius * Azimuth.sin, z);
}

function placeInBall(source: usize): void {
  let x: f64;
  let y: f64;
  let z: f64;
  do {
    x = signedRandom();
    y = signedRandom();
    z = signedRandom();
  } while (x * x + y * y + z * z > 1);
  place(source, x, y, z);
}

function placeOnCylinder(source: usize): void {
  if (random() < field(source, SourceField.ShapeShare)) {
    setNormal(0, 0, random() < 0.5 ? 1 : -1);
    placeInDisc(source, 0, Normal.z);
  } else {
    sampleAzimuth();
    setNormal(Azimuth.cos, Azimuth.sin, 0);
    place(source, Azimuth.cos, Azimuth.sin, signedRandom());
  }
}

function placeInVoxel(source: usize): void {
  const count = integerField(source, SourceField.VoxelCount);
  const index = min(<i32>(sourceRandom() * count), count - 1);
  const entry = partAt(bodyOf(source), source, SourceField.VoxelsAt) + <usize>index * VoxelWord.Count * 4;
  const keeps = random() < <f64>load<f32>(entry + VoxelWord.KeepChance * 4);
  const voxel = load<i32>(entry + <usize>(keeps ? VoxelWord.Own : VoxelWord.Other) * 4);
  const columns = integerField(source, SourceField.ImageColumns);
  const rows = integerField(source, SourceField.ImageRows);
  const line = voxel / columns;
  place(source, <f64>(voxel % columns) + random(), <f64>(line % rows) + random(), <f64>(line / rows) + random());
}

function blurAlong(source: usize, vector: i32): void {
  const sigmas = randomGaussian();
  Track.x += sigmas * field(source, vector);
  Track.y += sigmas * field(source, vector + 1);
  Track.z += sigmas * field(source, vector + 2);
}

export function samplePosition(source: usize): void {
  switch (integerField(source, SourceField.Shape)) {
    case UnitShape.Point:
      place(source, 0, 0, 0);
      break;
    case UnitShape.Cube:
      place(source, 2 * sourceRandom() - 1, 2 * sourceRandom() - 1, 2 * sourceRandom() - 1);
      break;
    case UnitShape.Cylinder:
      placeInDisc(source, field(source, SourceField.ShapeShare), signedRandom());
      break;
    case UnitShape.Ball:
      placeInBall(source);
      break;
    case UnitShape.SphereSurface:
      sampleIsotropic();
      setNormal(Turned.x, Turned.y, Turned.z);
      place(source, Turned.x, Turned.y, Turned.z);
      break;
    case UnitShape.CylinderSurface:
      placeOnCylinder(source);
      break;
    case UnitShape.Voxels:
      placeInVoxel(source);
      break;
  }
  if (field(source, SourceField.Blurred) == 0) return;
  blurAlong(source, SourceField.BlurXMm);
  blurAlong(source, SourceField.BlurYMm);
}
