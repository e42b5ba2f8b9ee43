import { Process } from '../../../packages/kernel/src/steps/record.layout';
import { OpticalField } from '../../../packages/materials/src/optical/tables.layout';
import { adoptTurned, Azimuth, sampleAzimuth, sampleIsotropic, turn, Turned } from '../direction';
import { greater, lesser } from '../numbers';
import { random } from '../random';
import { field } from '../source/table';
import { Track } from '../track';
import { Polarisation, polariseAlong, settlePolarisation } from './polarisation';

/** The inverse of Henyey and Greenstein's distribution, multiplied out so that it also holds at and near g = 0. */
// @inline
function sampleLobeCosine(g: f64): f64 {
  const u = 2 * random() - 1;
  const root = 1 + g * u;
  const numerator = u + g * (0.5 * (u * u + 3) + g * (u + 0.5 * g * (u * u - 1)));
  return greater(-1, lesser(1, numerator / (root * root)));
}

/** The phase function is that of unpolarised light, and says nothing of the field; so the photon leaves unpolarised. */
// @inline
function scatterMie(optics: usize): void {
  const share = field(optics, OpticalField.ForwardShare);
  const lobe = share == 1 || random() < share ? OpticalField.ForwardCosine : OpticalField.BackwardCosine;
  const cosTheta = sampleLobeCosine(field(optics, lobe));
  sampleAzimuth();
  turn(cosTheta, Azimuth.cos, Azimuth.sin);
  adoptTurned();
  Polarisation.isSet = false;
}

/** A dipole radiates as the squared sine of the angle to its axis, with the part of its field that is across the ray. */
function scatterRayleigh(): void {
  settlePolarisation();
  let cosine: f64;
  do {
    sampleIsotropic();
    cosine = Turned.x * Polarisation.x + Turned.y * Polarisation.y + Turned.z * Polarisation.z;
  } while (random() < cosine * cosine);
  adoptTurned();
  polariseAlong(Polarisation.x, Polarisation.y, Polarisation.z);
}

/** Scatters or absorbs the track in the material of `opticsOf`, and returns the `Process`. */
// @inline
export function interactOptically(optics: usize): i32 {
  const chance = random();
  if (chance < field(optics, OpticalField.UpToMie)) {
    scatterMie(optics);
    return Process.OpticalMie;
  }
  if (chance < field(optics, OpticalField.UpToRayleigh)) {
    scatterRayleigh();
    return Process.OpticalRayleigh;
  }
  Track.depositMeV += Track.energyMeV;
  Track.energyMeV = 0;
  return chance < field(optics, OpticalField.UpToAbsorption) ? Process.OpticalAbsorption : Process.NanoAbsorption;
}
