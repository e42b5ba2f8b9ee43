// A smooth surface between two clear media. Each wave's field has a part s, across the plane of incidence, and a part
// p, along s x direction.
import { adoptTurned, Turned } from '../direction';
import { random } from '../random';
import { Track } from '../track';
import { LEAST_SQUARED_LENGTH, Polarisation, polariseAlong, settlePolarisation } from './polarisation';

/** Sets the direction to a sum of itself and the normal. */
// @inline
function bend(ofDirection: f64, ofNormal: f64, normalX: f64, normalY: f64, normalZ: f64): void {
  const x = ofDirection * Track.directionX + ofNormal * normalX;
  const y = ofDirection * Track.directionY + ofNormal * normalY;
  const z = ofDirection * Track.directionZ + ofNormal * normalZ;
  const inverse = 1 / Math.sqrt(x * x + y * y + z * z);
  Turned.x = x * inverse;
  Turned.y = y * inverse;
  Turned.z = z * inverse;
  adoptTurned();
}

/**
 * Reflects the track, with the chance that Fresnel's equations give, or refracts it. True if it was reflected.
 * `ratio` is the index behind over the index ahead. The unit normal may point either way.
 */
export function meetSurface(ratio: f64, normalX: f64, normalY: f64, normalZ: f64): bool {
  settlePolarisation();
  const x = Track.directionX;
  const y = Track.directionY;
  const z = Track.directionZ;
  const alongNormal = x * normalX + y * normalY + z * normalZ;
  const cosIn = abs(alongNormal);
  let sX = y * normalZ - z * normalY;
  let sY = z * normalX - x * normalZ;
  let sZ = x * normalY - y * normalX;
  const squaredSinIn = sX * sX + sY * sY + sZ * sZ;
  if (squaredSinIn > LEAST_SQUARED_LENGTH) {
    const inverse = 1 / Math.sqrt(squaredSinIn);
    sX *= inverse;
    sY *= inverse;
    sZ *= inverse;
  } else {
    sX = Polarisation.x;
    sY = Polarisation.y;
    sZ = Polarisation.z;
  }
  let s = Polarisation.x * sX + Polarisation.y * sY + Polarisation.z * sZ;
  let p = Polarisation.x * (sY * z - sZ * y) + Polarisation.y * (sZ * x - sX * z) + Polarisation.z * (sX * y - sY * x);

  const squaredCosOut = 1 - ratio * ratio * squaredSinIn;
  // Total reflection keeps both parts. It also shifts their phases apart, which a linear polarisation cannot show.
  let isReflected = true;
  if (squaredCosOut > 0) {
    const cosOut = Math.sqrt(squaredCosOut);
    const reflectedS = (ratio * cosIn - cosOut) / (ratio * cosIn + cosOut);
    const reflectedP = (cosIn - ratio * cosOut) / (cosIn + ratio * cosOut);
    const reflectance = s * s * reflectedS * reflectedS + p * p * reflectedP * reflectedP;
    isReflected = random() < reflectance;
    s *= isReflected ? reflectedS : 1 + reflectedS;
    p *= isReflected ? reflectedP : ratio * (1 + reflectedP);
    if (!isReflected) bend(ratio, copysign<f64>(cosOut, alongNormal) - ratio * alongNormal, normalX, normalY, normalZ);
  }
  if (isReflected) bend(1, -2 * alongNormal, normalX, normalY, normalZ);
  polariseAlong(
    s * sX + p * (sY * Track.directionZ - sZ * Track.directionY),
    s * sY + p * (sZ * Track.directionX - sX * Track.directionZ),
    s * sZ + p * (sX * Track.directionY - sY * Track.directionX),
  );
  return isReflected;
}
