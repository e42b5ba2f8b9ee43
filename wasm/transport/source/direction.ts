import { AngularLaw, SourceField } from '../../../packages/transport/src/sources/source.layout';
import { Azimuth, sampleAzimuth } from '../direction';
import { randomGaussian } from '../random';
import { Track } from '../track';
import { Normal } from './position';
import { sourceAzimuth, sourceRandom } from './strata';
import { field, integerField, rowTimes } from './table';

function setDirection(x: f64, y: f64, z: f64): void {
  Track.directionX = x;
  Track.directionY = y;
  Track.directionZ = z;
}

function turnIntoWorld(source: usize, x: f64, y: f64, z: f64): void {
  setDirection(
    rowTimes(source, SourceField.DirectionMatrix, 0, x, y, z),
    rowTimes(source, SourceField.DirectionMatrix, 1, x, y, z),
    rowTimes(source, SourceField.DirectionMatrix, 2, x, y, z),
  );
}

/** Geant4's frame on a surface of normal n is x' = z cross n, y' = x' cross n; on a cylinder's ends, x' = x. */
function turnFromSurface(source: usize, x: f64, y: f64, z: f64): void {
  const across = Math.sqrt(Normal.x * Normal.x + Normal.y * Normal.y);
  if (across == 0) {
    turnIntoWorld(source, x, y * Normal.z, z * Normal.z);
    return;
  }
  const cos = Normal.x / across;
  const sin = Normal.y / across;
  const outwards = y * Normal.z + z * across;
  turnIntoWorld(source, outwards * cos - x * sin, outwards * sin + x * cos, z * Normal.z - y * across);
}

/** Sends the track away from where the polar angle and `Azimuth` point, which is Geant4's convention. */
function arriveFrom(source: usize, cosTheta: f64, sinTheta: f64): void {
  const x = -sinTheta * Azimuth.cos;
  const y = -sinTheta * Azimuth.sin;
  if (field(source, SourceField.FollowsSurface) == 0) turnIntoWorld(source, x, y, -cosTheta);
  else turnFromSurface(source, x, y, -cosTheta);
}

function sampleRange(source: usize, isotropic: bool): void {
  const phiSpanRad = field(source, SourceField.PhiSpanRad);
  if (phiSpanRad == 2 * Math.PI) {
    sourceAzimuth();
  } else {
    const phiRad = field(source, SourceField.PhiStartRad) + phiSpanRad * sourceRandom();
    Azimuth.cos = Math.cos(phiRad);
    Azimuth.sin = Math.sin(phiRad);
  }
  const polar = field(source, SourceField.PolarStart) + field(source, SourceField.PolarSpan) * sourceRandom();
  if (isotropic) arriveFrom(source, polar, Math.sqrt(max<f64>(0, (1 - polar) * (1 + polar))));
  else arriveFrom(source, Math.sqrt(max<f64>(0, 1 - polar)), Math.sqrt(polar));
}

function sampleBeam1d(source: usize): void {
  const thetaRad = field(source, SourceField.SigmaXRad) * randomGaussian();
  sampleAzimuth();
  arriveFrom(source, Math.cos(thetaRad), Math.sin(thetaRad));
}

function sampleBeam2d(source: usize): void {
  const xRad = field(source, SourceField.SigmaXRad) * randomGaussian();
  const yRad = field(source, SourceField.SigmaYRad) * randomGaussian();
  const thetaRad = Math.sqrt(xRad * xRad + yRad * yRad);
  Azimuth.cos = thetaRad > 0 ? xRad / thetaRad : 1;
  Azimuth.sin = thetaRad > 0 ? yRad / thetaRad : 0;
  arriveFrom(source, Math.cos(thetaRad), Math.sin(thetaRad));
}

/** One coordinate of the point of the focus that lies at `radius`, from 0 to 1, towards `Azimuth`. */
function focusMm(source: usize, axis: i32, radius: f64): f64 {
  const outwardsMm =
    Azimuth.cos * field(source, SourceField.FocusXMm + axis) + Azimuth.sin * field(source, SourceField.FocusYMm + axis);
  return field(source, SourceField.Aim + axis) + radius * outwardsMm;
}

function aimAtFocus(source: usize): void {
  let radius: f64 = 0;
  if (field(source, SourceField.FocusIsDisc) != 0) {
    radius = Math.sqrt(sourceRandom());
    sourceAzimuth();
  }
  const x = focusMm(source, 0, radius) - Track.x;
  const y = focusMm(source, 1, radius) - Track.y;
  const z = focusMm(source, 2, radius) - Track.z;
  const distanceMm = Math.sqrt(x * x + y * y + z * z);
  // Only rounding can put a point of an extended source on the focus itself.
  if (distanceMm == 0) setDirection(0, 0, -1);
  else setDirection(x / distanceMm, y / distanceMm, z / distanceMm);
}

/** Call after `samplePosition`. */
export function sampleDirection(source: usize): void {
  const law = integerField(source, SourceField.AngularLaw);
  switch (law) {
    case AngularLaw.Fixed:
      setDirection(
        field(source, SourceField.Aim),
        field(source, SourceField.Aim + 1),
        field(source, SourceField.Aim + 2),
      );
      break;
    case AngularLaw.Isotropic:
    case AngularLaw.Cosine:
      sampleRange(source, law == AngularLaw.Isotropic);
      break;
    case AngularLaw.Beam1d:
      sampleBeam1d(source);
      break;
    case AngularLaw.Beam2d:
      sampleBeam2d(source);
      break;
    case AngularLaw.Focused:
      aimAtFocus(source);
      break;
  }
}
