import { isGenericIon, particleName, type Scene, type Source } from '@postern/kernel';
import { atPointer, volumeNamed } from '@postern/kernel/internal';
import { decaySchemes } from '@postern/materials/internal';
import { buildSourceTable, type SourceTable } from '../sources/index.js';
import { checkHighestEnergy, checkParticle } from './particle-range.js';

/** Where each built-in type of source gets its energy from. */
const ENERGY_FIELDS = { gps: 'energy', pencilBeam: 'energyMeV', treatmentPlan: 'sourceDescription' };

/** Lays out the built-in sources, and holds those that fly against the models' range. */
export function checkedSources(sources: readonly Source[], { volumes }: Scene): SourceTable {
  const built = buildSourceTable(sources, {
    worldSizeMm: volumes[0].boundsMm,
    frameOf: (name) => volumeNamed(volumes, name).frame,
    indexOf: (name) => volumeNamed(volumes, name).index,
  });
  for (const [index, { type }] of sources.entries()) {
    const emission = built.emissions[index];
    if (type === 'plugin' || emission === undefined || emission.decay !== undefined) continue;
    const { particle, highestEnergyMeV } = emission;
    atPointer(`/sources/${index}/particle`, () => checkParticle(particle));
    atPointer(`/sources/${index}/${ENERGY_FIELDS[type]}`, () => checkHighestEnergy(particle, highestEnergyMeV));
    if (isGenericIon(particle) && decaySchemes().has(particleName(particle))) {
      built.remarks[index].warnings.push(
        `its ${particleName(particle)} has an energy, so it flies and never decays. Without one it would decay at rest.`,
      );
    }
  }
  return built;
}
