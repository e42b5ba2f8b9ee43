import { defineActor, InputError, particleCode, scoredImage, voxelsOf, type Voxels } from '@postern/sdk';
import { doseMapsOf } from './dose-maps.js';
import { efficiencyOf } from './efficiency.js';
import { hitsMap } from './hits-map.js';
import { voxelMasses } from './mass/voxel-masses.js';
import { doseOptions, type DoseSetup } from './options.js';
import { doseByRegions } from './regions/dose-by-regions.js';
import { selectionOf } from './selection.js';
import { JOULE_PER_MEV, KILOGRAM_PER_MM3 } from './units.js';

const [PHOTON, NEUTRON, LIGHT] = ['gamma', 'neutron', 'opticalphoton'].map(particleCode);

/**
 * Steps end on surfaces, so their ends crowd there and their middles keep away. Divided by the mass of the little that
 * a voxel may hold of a solid, either would give a dose that is off by any factor. A random point is not biased.
 */
function voxelsForMasses(setup: DoseSetup): Voxels {
  const { stepHitType } = setup.options;
  const note = `dividing by masses takes stepHitType random, not ${stepHitType}`;
  if (stepHitType === 'middle') setup.describe(note);
  else if (stepHitType !== 'random') setup.warn(`${note}.`);
  return voxelsOf({ ...setup, options: { ...setup.options, stepHitType: 'random' } });
}

export const doseActor = defineActor({
  type: 'DoseActor',
  help: 'Scores deposited energy, hits, and dose to the medium, to water or to another material, on a grid and by regions.',
  options: doseOptions,
  create(setup) {
    const { options } = setup;
    const selection = selectionOf(setup);
    const { isFiltered } = selection;
    const isByMass = options.algorithm === 'MassWeighting' || isFiltered;
    const voxels = isByMass ? voxelsForMasses(setup) : voxelsOf(setup);
    const masses = voxelMasses(setup, voxels, selection, isByMass);
    const regions = doseByRegions(setup, voxels);
    const efficiency = efficiencyOf(setup);
    const edep = scoredImage(setup, voxels, 'Edep', {
      on: options.edep,
      squares: options.edepSquared,
      uncertainty: options.edepUncertainty,
    });
    const doses = doseMapsOf(setup, voxels);
    const hits = options.hits ? hitsMap(setup, voxels) : undefined;
    if (!edep && doses.length === 0 && !hits && !regions && options.exportMassImage === undefined) {
      throw new InputError(`"${setup.name}" would score nothing.`, {
        hint: 'Enable the energy, a dose or the hits.',
      });
    }
    masses.check(isByMass && (doses.length > 0 || regions !== undefined));
    // By mass the tallies hold joules, so that only the copy that saves needs the masses.
    const scorePerMeV = Float64Array.from(setup.scene.materials, ({ densityGramPerCm3 }) =>
      isByMass ? JOULE_PER_MEV : JOULE_PER_MEV / (densityGramPerCm3 * voxels.volumeMm3 * KILOGRAM_PER_MM3),
    );
    return {
      steps(steps) {
        while (steps.next()) {
          if (isFiltered && !selection.has(steps.volume, steps.material)) continue;
          // A neutral particle deposits where it interacts, not along its way.
          const isNeutral = steps.particle === PHOTON || steps.particle === NEUTRON || steps.particle === LIGHT;
          const voxel = isNeutral ? voxels.at(steps.postX, steps.postY, steps.postZ) : voxels.of(steps);
          if (voxel < 0) continue;
          const energyMeV = steps.edepMeV * steps.weight;
          let score = energyMeV * scorePerMeV[steps.material.index];
          edep?.tally.add(voxel, energyMeV);
          hits?.tally.add(voxel, steps.weight);
          regions?.add(voxel, energyMeV, score);
          if (efficiency !== undefined) score *= efficiency.of(steps);
          for (let kind = 0; kind < doses.length; kind++) {
            const { tally, conversion } = doses[kind];
            tally.add(voxel, conversion === undefined ? score : score * conversion(steps));
          }
        }
      },
      endRun: () => efficiency?.report(),
      save() {
        edep?.save();
        for (const dose of doses) dose.save(isByMass ? masses.perKilogram : undefined);
        hits?.save();
        regions?.save(isByMass ? masses.kilogramsAt : undefined);
        masses.save();
      },
    };
  },
});
