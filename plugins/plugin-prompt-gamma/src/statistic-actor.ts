import { atomicNumberOf, protonReactionsPerMm } from '@postern/materials';
import { defineActor, grid, histogram, InputError, option } from '@postern/sdk';
import type { ActorSetup, Histogram, Material, NamedHistogram } from '@postern/sdk';
import { binOf, cellCount, cellOf, centresOf, edgesOf } from './axis.js';
import { checkedAxis, MOST_BINS, photonAxisOf, photonAxisOptions } from './options.js';
import { endEnergyMeV, reactionHooks, requireNuclearReactions } from './scoring/reaction-photons.js';

const MM_PER_CM = 10;
const MOST_CELLS = 2 ** 24;
const PROTON_TITLE = 'E_{proton} [MeV]';

const energy = { dimension: 'energy', minimum: 0 } as const;

function materialOf(setup: ActorSetup): Material {
  const { name, material } = setup.volume;
  if (material === undefined) {
    throw new InputError(`The volume "${name}" is not of one material.`, {
      pointer: '/attachTo',
      hint: 'Attach the actor to a solid of one element.',
    });
  }
  const { constituents } = material;
  if (constituents.length > 1 || atomicNumberOf(material.name.replace(/^G4_/, '')) !== constituents[0].atomicNumber)
    setup.warn(`"${material.name}" is not a pure element named as such, which PromptGammaTLEActor needs.`);
  return material;
}

export const promptGammaStatisticActor = defineActor({
  type: 'PromptGammaStatisticActor',
  help: 'Adds the prompt-gamma yields of the material of its volume to a database.',
  options: {
    protonMinMeV: option.number({
      ...energy,
      default: 0,
      macro: ['setProtonMinEnergy'],
      help: 'Where the bins of proton energy begin.',
    }),
    protonMaxMeV: option.number({ ...energy, default: 150, macro: ['setProtonMaxEnergy'], help: 'Where they end.' }),
    protonBins: option.integer({
      minimum: 1,
      maximum: MOST_BINS,
      default: 250,
      macro: ['setProtonNbBins'],
      help: 'Their number.',
    }),
    ...photonAxisOptions,
  },
  create(setup) {
    requireNuclearReactions(setup);
    const material = materialOf(setup);
    const { protonBins: bins, protonMinMeV: min, protonMaxMeV: max } = setup.options;
    const protons = checkedAxis({ bins, min, max }, 'proton', '/options/protonMaxMeV');
    const photons = photonAxisOf(setup.options);
    const cells = cellCount(protons, photons);
    if (cells > MOST_CELLS) {
      throw new InputError(`A table of ${bins} x ${photons.bins} bins is beyond the limit of ${MOST_CELLS} cells.`, {
        hint: 'Use fewer bins.',
      });
    }
    const file = setup.histogramFile('', 'update');
    const byProton = (name: string): Histogram => histogram(setup, name, { bins, low: min, high: max });
    const [steps, reactions, withPhotons] = ['Ep', 'EpInelastic', 'EpInelasticProducedGamma'].map(byProton);
    const [photonCounts, photonRates] = ['photons', 'rates'].map((name) => grid(setup, name, cells));
    return {
      ...reactionHooks<{ energyMeV: number; weight: number; perMm?: number }>({
        step(step, reacts) {
          if (step.material.name !== material.name) return undefined;
          const { weight } = step;
          const energyMeV = endEnergyMeV(step);
          steps.add(energyMeV, weight);
          if (!reacts) return undefined;
          reactions.add(energyMeV, weight);
          return { energyMeV, weight };
        },
        photon(photon, reaction) {
          if (photon.energyMeV > photons.max) return;
          if (reaction.perMm === undefined) withPhotons.add(reaction.energyMeV, reaction.weight);
          reaction.perMm ??= protonReactionsPerMm(material, reaction.energyMeV);
          const cell = cellOf(protons, binOf(protons, reaction.energyMeV), binOf(photons, photon.energyMeV));
          photonCounts.add(cell, reaction.weight);
          photonRates.add(cell, reaction.weight * reaction.perMm);
        },
      }),
      save() {
        const axes = [
          { edges: edgesOf(protons), title: PROTON_TITLE },
          { edges: edgesOf(photons), title: 'E_{gp} [MeV]' },
        ];
        const reactionsByEnergy = reactions.named('Reactions', PROTON_TITLE);
        const counts = { axes, title: 'Photons', contents: photonCounts.sums() };
        // El Kanawati et al., Phys. Med. Biol. 60, 8067: photons per reaction, times reactions per mm and unit density.
        const contents = photonRates
          .sums()
          .map(
            (sum, cell) => sum && sum / (reactionsByEnergy.contents[cell % (bins + 2)] * material.densityGramPerCm3),
          );
        const squaredWeights = contents.map((value, cell) => value && value ** 2 / counts.contents[cell]);
        const yields = { axes, title: 'Photons per mm at 1 g/cm^{3}', contents, squaredWeights };
        const perCm = centresOf(protons).map((energyMeV) => MM_PER_CM * protonReactionsPerMm(material, energyMeV));
        const all: NamedHistogram[] = [
          { ...yields, name: 'GammaZ' },
          { ...counts, name: 'Ngamma' },
          { ...counts, name: 'EpEpg' },
          { ...yields, name: 'EpEpgNorm' },
          reactionsByEnergy,
          steps.named('Steps', PROTON_TITLE),
          {
            name: 'SigmaInelastic',
            title: 'Reactions per cm',
            axes: [axes[0]],
            contents: Float64Array.of(0, ...perCm, 0),
          },
          withPhotons.named('Reactions with a photon', PROTON_TITLE),
        ];
        file.write(all.map((each) => ({ ...each, name: `${material.name}/${each.name}` })));
      },
    };
  },
});
