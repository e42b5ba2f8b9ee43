import { InputError, nuclideOf, particleName } from '@postern/kernel';
import { Pdg } from '@postern/kernel/internal';
import { HIGHEST_ENERGY_MEV, isBoundNuclide, LOWEST_ENERGY_MEV } from '@postern/materials/internal';

const LIGHT_PARTICLES: readonly number[] = [Pdg.Photon, Pdg.Electron, Pdg.Positron, Pdg.OpticalPhoton];
/** Wavelengths of 124 um to 12.4 nm. */
const OPTICAL_RANGE_MEV = [1e-8, 1e-4] as const;
const HEAVIEST_PROJECTILE = 10;
const HIGHEST_HADRON_MEV_PER_NUCLEON = 500;
/** A thermal neutron has 2.5e-8 MeV. */
const LOWEST_NEUTRON_MEV = 1e-9;

export function checkParticle(particle: number): void {
  const nuclide = nuclideOf(particle);
  if (nuclide === undefined ? !LIGHT_PARTICLES.includes(particle) : nuclide.atomicNumber > HEAVIEST_PROJECTILE) {
    throw new InputError(`The particle ${particleName(particle)} is outside the range of the models.`, {
      hint: 'A source can emit gamma, opticalphoton, e-, e+, neutron, proton and ions up to neon (Z = 10).',
    });
  }
  if (nuclide !== undefined && !isBoundNuclide(nuclide.atomicNumber, nuclide.massNumber)) {
    throw new InputError(`${particleName(particle)} is not a bound nucleus.`, { hint: 'Check its Z and A.' });
  }
}

/** Of the total kinetic energy. */
export function energyRangeMeV(particle: number): readonly [number, number] {
  if (particle === Pdg.OpticalPhoton) return OPTICAL_RANGE_MEV;
  const nucleons = nuclideOf(particle)?.massNumber;
  if (nucleons === undefined) return [LOWEST_ENERGY_MEV, HIGHEST_ENERGY_MEV];
  return [
    particle === Pdg.Neutron ? LOWEST_NEUTRON_MEV : nucleons * LOWEST_ENERGY_MEV,
    nucleons * HIGHEST_HADRON_MEV_PER_NUCLEON,
  ];
}

/** A spectrum may reach below the models' range, where a particle is absorbed on the spot, but not lie wholly there. */
export function checkHighestEnergy(particle: number, highestEnergyMeV: number): void {
  const [lowMeV, highMeV] = energyRangeMeV(particle);
  if (highestEnergyMeV >= lowMeV && highestEnergyMeV <= highMeV) return;
  const isIon = (nuclideOf(particle)?.massNumber ?? 1) > 1;
  const advice = isIon
    ? `, which is ${HIGHEST_HADRON_MEV_PER_NUCLEON} MeV a nucleon. A nuclide that is to decay has no energy.`
    : '. Check the unit.';
  throw new InputError(`${particleName(particle)} of ${highestEnergyMeV} MeV is outside the range of the models.`, {
    hint: `They hold from ${Number(lowMeV.toPrecision(6))} MeV to ${highMeV} MeV${advice}`,
  });
}

/** For one particle, which may be too slow to move. */
export function checkEmission(particle: number, energyMeV: number): void {
  checkParticle(particle);
  checkHighestEnergy(particle, energyMeV >= 0 ? Math.max(energyMeV, energyRangeMeV(particle)[0]) : energyMeV);
}
