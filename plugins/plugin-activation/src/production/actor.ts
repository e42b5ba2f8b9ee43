import { atomsPerMm3, elementName } from '@postern/materials';
import {
  counter,
  defineActor,
  imageOptions,
  InputError,
  option,
  particleCode,
  scoredImage,
  voxelsOf,
} from '@postern/sdk';
import type { ActorSetup, Material, Step } from '@postern/sdk';
import type { ExcitationFunction } from './excitation-function.js';
import { HIGHEST_MEV, REACTIONS, type Isotope } from './reactions.js';

const PROTON = particleCode('proton');
const MM2_PER_MILLIBARN = 1e-25;
/** An element whose molar mass is further than this from its mass number is enriched. */
const NATURAL_WITHIN = 0.01;

interface Target {
  readonly crossSection: ExcitationFunction;
  readonly perMmAndMillibarn: number;
}

function targetsIn(setup: ActorSetup, material: Material, isotope: Isotope): Target[] {
  return REACTIONS.filter((reaction) => reaction.isotope === isotope).flatMap(
    ({ atomicNumber, massNumber, crossSection }) =>
      material.constituents.flatMap((element) => {
        if (element.atomicNumber !== atomicNumber) return [];
        if (Math.abs(element.molarMassGramPerMole / massNumber - 1) < NATURAL_WITHIN)
          return { crossSection, perMmAndMillibarn: atomsPerMm3(material, element) * MM2_PER_MILLIBARN };
        setup.warn(`The ${elementName(atomicNumber)} in ${material.name} is enriched, so it scores nothing.`);
        return [];
      }),
  );
}

export const crossSectionProductionActor = defineActor({
  type: 'CrossSectionProductionActor',
  help: 'Maps the C-11 and O-15 nuclei that protons make, from their tracks and measured cross sections.',
  options: {
    ...imageOptions,
    carbon11: option.flag({ default: true, macro: ['addC11'], help: 'Writes the map of C-11.' }),
    oxygen15: option.flag({ default: false, macro: ['addO15'], help: 'Writes the map of O-15.' }),
    uncertainty: option.flag({
      default: false,
      macro: ['enableUncertainty'],
      help: 'Also writes their squares and statistical uncertainties.',
    }),
  },
  create(setup) {
    const { carbon11, oxygen15, uncertainty } = setup.options;
    if (!carbon11 && !oxygen15)
      throw new InputError('The actor has no isotope to score.', { hint: 'Turn on addC11 or addO15.' });
    const voxels = voxelsOf(setup, 'points');
    const maps = (['C11', 'O15'] as const).flatMap((isotope) => {
      const on = isotope === 'C11' ? carbon11 : oxygen15;
      const image = scoredImage(setup, voxels, isotope, { on, uncertainty: on && uncertainty });
      return image
        ? { image, targets: setup.scene.materials.map((material) => targetsIn(setup, material, isotope)) }
        : [];
    });
    const stepsBeyond = counter(setup, 'steps beyond');

    let step: Step;
    // The track-length estimator of Parodi et al., Phys. Med. Biol. 52, 3369: path x atoms x cross section.
    const addStretch = (voxel: number, from: number, to: number): void => {
      const { preEnergyMeV, edepMeV } = step;
      const lengthMm = (to - from) * step.lengthMm * step.weight;
      if (preEnergyMeV > HIGHEST_MEV) stepsBeyond.add(1);
      for (const { image, targets } of maps) {
        let perMm = 0;
        for (const { crossSection, perMmAndMillibarn } of targets[step.material.index])
          perMm +=
            perMmAndMillibarn * crossSection.meanMillibarn(preEnergyMeV - to * edepMeV, preEnergyMeV - from * edepMeV);
        if (perMm > 0) image.tally.add(voxel, lengthMm * perMm);
      }
    };
    return {
      needs: 'steps',
      review(highestEnergiesMeV) {
        const beamMeV = highestEnergiesMeV.get(PROTON) ?? 0;
        if (beamMeV > HIGHEST_MEV) {
          throw new InputError(
            `A source has protons of up to ${Number(beamMeV.toPrecision(6))} MeV, but the cross sections end at ${HIGHEST_MEV} MeV.`,
            {
              hint: 'Count the nuclei themselves, with a ProductionAndStoppingActor and a particle filter.',
            },
          );
        }
        if (!setup.scene.hasNuclearReactions)
          setup.warn('The physics has no nuclear reactions, so too many protons reach each depth.');
      },
      steps(steps) {
        step = steps;
        while (steps.next()) if (steps.particle === PROTON) voxels.along(steps, addStretch);
      },
      endRun() {
        if (stepsBeyond.value > 0)
          setup.warn(`Protons above ${HIGHEST_MEV} MeV were scored with the cross sections there.`);
      },
      save() {
        for (const { image } of maps) image.save();
      },
    };
  },
});
