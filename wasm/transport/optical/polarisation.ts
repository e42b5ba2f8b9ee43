import { SourceField } from '../../../packages/transport/src/sources/source.layout';
import { Azimuth, sampleAzimuth, turn, Turned } from '../direction';
import { field } from '../source/table';
import { Track } from '../track';

/** Below this, rounding decides which way a vector points. */
export const LEAST_SQUARED_LENGTH: f64 = 1e-18;

/** The direction of an optical photon's electric field: a unit vector across its flight. */
export class Polarisation {
  /** False for unpolarised light, and then the vector means nothing. */
  static isSet: bool = false;
  static x: f64 = 0;
  static y: f64 = 0;
  static z: f64 = 0;
}

/** Takes the part of a vector that is across the track. Without one, the photon is unpolarised. */
export function polariseAlong(x: f64, y: f64, z: f64): void {
  const along = x * Track.directionX + y * Track.directionY + z * Track.directionZ;
  x -= along * Track.directionX;
  y -= along * Track.directionY;
  z -= along * Track.directionZ;
  const squaredLength = x * x + y * y + z * z;
  Polarisation.isSet = squaredLength > LEAST_SQUARED_LENGTH;
  if (!Polarisation.isSet) return;
  const inverse = 1 / Math.sqrt(squaredLength);
  Polarisation.x = x * inverse;
  Polarisation.y = y * inverse;
  Polarisation.z = z * inverse;
}

export function polariseAsSource(source: usize): void {
  const x = field(source, SourceField.PolarisationX);
  polariseAlong(x, field(source, SourceField.PolarisationY), field(source, SourceField.PolarisationZ));
}

/** Unpolarised light is an even mixture of all linear polarisations, so a photon of it may be given any one. */
export function settlePolarisation(): void {
  if (Polarisation.isSet) return;
  sampleAzimuth();
  turn(0, Azimuth.cos, Azimuth.sin);
  Polarisation.isSet = true;
  Polarisation.x = Turned.x;
  Polarisation.y = Turned.y;
  Polarisation.z = Turned.z;
}
