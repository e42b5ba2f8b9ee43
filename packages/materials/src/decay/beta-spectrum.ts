// The beta spectrum p W q^2 F L0 S, in units of the electron's mass: the relativistic Fermi function F, the leading
// terms L0 of the nucleus's size (Wilkinson, Nucl. Instrum. Methods A 290, 509), the shape factor S of a unique
// forbidden transition (Behrens and Buehring), and screening as a shift of energy (Rose, Phys. Rev. 49, 727).
// Radiative corrections and atomic exchange are left out.
import { ELECTRON_MASS_MEV, FINE_STRUCTURE_CONSTANT, HBAR_C_MEV_MM } from '../constants.js';
import type { BetaShape } from './schemes.js';

export interface BetaBranch {
  /** Of the daughter. */
  readonly atomicNumber: number;
  readonly massNumber: number;
  readonly isPositron: boolean;
  readonly endPointMeV: number;
  readonly shape: BetaShape;
}

const INTERVALS = 96;
const NUCLEON_RADIUS_MM = 1.2e-12;
/** The Thomas-Fermi potential at the nucleus, in alpha^2 Z^(4/3). */
const SCREENING = 1.45;
/** The spectrum has a limit at rest, which a kinetic energy this small gives. */
const LEAST_KINETIC = 1e-6;
const STIRLING_FROM = 10;

/** ln |Gamma(x + iy)|, by Stirling's series further along the real axis. */
function logGammaModulus(x: number, y: number): number {
  let shift = 0;
  for (; x < STIRLING_FROM; x++) shift += Math.log(Math.hypot(x, y));
  const [radius, angle] = [Math.hypot(x, y), Math.atan2(y, x)];
  const series = Math.cos(angle) / (12 * radius) - Math.cos(3 * angle) / (360 * radius ** 3);
  return (x - 0.5) * Math.log(radius) - y * angle - x + 0.5 * Math.log(2 * Math.PI) + series - shift;
}

/** The logarithm of the Fermi function of the k-th partial wave, times (k + gamma_k) / 2k; 0 without a charge. */
function logFermi(k: number, alphaZ: number, total: number, radius: number): number {
  const momentum = Math.sqrt(total * total - 1);
  const gamma = Math.sqrt(k * k - alphaZ * alphaZ);
  const y = (alphaZ * total) / momentum;
  return (
    2 * (logGammaModulus(2 * k + 1, 0) - logGammaModulus(k, 0)) +
    2 * (logGammaModulus(gamma, y) - logGammaModulus(2 * gamma + 1, 0)) +
    2 * (gamma - k) * Math.log(2 * momentum * radius) +
    Math.PI * y +
    Math.log((k + gamma) / (2 * k))
  );
}

/** `wave(k)` is lambda_k p^(2k - 2). */
function shapeFactor(shape: BetaShape, q2: number, wave: (k: number) => number): number {
  switch (shape) {
    case 'allowed':
      return 1;
    case 'firstUnique':
      return q2 + wave(2);
    case 'secondUnique':
      return q2 * q2 + (10 / 3) * q2 * wave(2) + wave(3);
    case 'neutrinoSquared':
      return q2;
  }
}

function density({ atomicNumber, massNumber, isPositron, endPointMeV, shape }: BetaBranch, energyMeV: number): number {
  const sign = isPositron ? -1 : 1;
  const alphaZ = sign * FINE_STRUCTURE_CONSTANT * atomicNumber;
  const radius = (NUCLEON_RADIUS_MM * Math.cbrt(massNumber) * ELECTRON_MASS_MEV) / HBAR_C_MEV_MM;
  const potential = sign * SCREENING * FINE_STRUCTURE_CONSTANT ** 2 * (atomicNumber - sign) ** (4 / 3);
  const total = 1 + Math.max(LEAST_KINETIC, energyMeV / ELECTRON_MASS_MEV - potential);
  const p2 = total * total - 1;
  const q2 = ((endPointMeV - energyMeV) / ELECTRON_MASS_MEV) ** 2;
  const gamma = Math.sqrt(1 - alphaZ * alphaZ);
  const slope = (total * (41 - 26 * gamma)) / 15 + (gamma * (17 - 2 * gamma)) / (30 * total);
  const size = 1 - (alphaZ * radius * slope) / (2 * gamma - 1);
  const fermi = logFermi(1, alphaZ, total, radius);
  const wave = (k: number): number => Math.exp(logFermi(k, alphaZ, total, radius) - fermi) * p2 ** (k - 1);
  return Math.sqrt(p2) * total * q2 * Math.exp(fermi) * size * shapeFactor(shape, q2, wave);
}

/** Points for linear interpolation, closest at low energies, where the Coulomb field bends the spectrum most. */
export function betaSpectrum(branch: BetaBranch): { energiesMeV: number[]; densities: number[] } {
  const energiesMeV = Array.from({ length: INTERVALS + 1 }, (_, at) => branch.endPointMeV * (at / INTERVALS) ** 1.5);
  return { energiesMeV, densities: energiesMeV.map((energyMeV) => density(branch, energyMeV)) };
}
