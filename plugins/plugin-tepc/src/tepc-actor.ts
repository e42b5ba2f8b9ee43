import { copyOf, counter, defineActor, histogram, warnOfSummedRuns } from '@postern/sdk';
import { atPressure, meanChordUm } from './cavity.js';
import { MeanLinealEnergies } from './mean-lineal-energies.js';
import { binningOf, KEV_PER_MEV, tepcOptions } from './options.js';
import { writerOf } from './output.js';
import { spectrumOf } from './spectrum.js';

export const tepcActor = defineActor({
  type: 'TEPCActor',
  help: 'Scores the spectrum of lineal energy in a gas sphere, with its frequency and dose means.',
  options: tepcOptions,
  replaceMaterial: ({ pressurePa }, gas) => (pressurePa === undefined ? gas : atPressure(gas, pressurePa)),
  create(setup) {
    const chordUm = meanChordUm(setup, setup.options.pressurePa);
    const counts = histogram(setup, 'f', binningOf(setup.options));
    const means = new MeanLinealEnergies(setup);
    const mixedWeights = counter(setup, 'mixed weights');
    const write = writerOf(setup);
    const { volume } = setup;
    if (volume.copies > 1)
      setup.describe(`each of the ${volume.copies} copies is a site of its own; the spectrum is their sum`);
    /** Of the current event, by copy. */
    const deposits = new Map<number, { edepMeV: number; readonly weight: number }>();
    return {
      steps(steps) {
        while (steps.next()) {
          const copy = volume.copies === 1 ? 0 : copyOf(volume, steps);
          const deposit = deposits.get(copy);
          if (deposit === undefined) deposits.set(copy, { edepMeV: steps.edepMeV, weight: steps.weight });
          else {
            if (steps.weight !== deposit.weight) mixedWeights.add(1);
            deposit.edepMeV += steps.edepMeV;
          }
        }
      },
      endEvent() {
        if (deposits.size === 0) return;
        for (const { edepMeV, weight } of deposits.values()) {
          const y = (edepMeV * KEV_PER_MEV) / chordUm;
          counts.add(y, weight);
          means.add(y, weight);
        }
        means.endEvent();
        deposits.clear();
      },
      endRun(run) {
        if (means.count === 0) setup.warn(`No energy was left in the cavity by the end of run ${run.index}.`);
        if (mixedWeights.value > 0) setup.warn('Particles of unequal weights met in one event, so y is not valid.');
        if (counts.overflow > 0) setup.warn('Some events lie above the last bin. yF and yD include them.');
      },
      save(progress) {
        warnOfSummedRuns(setup, progress);
        const { events } = progress;
        const [frequencyMean, doseMean] = [means.frequencyMean(), means.doseMean()];
        write(spectrumOf(counts, setup.options.perPrimary ? Math.max(1, events) : 1), {
          NumberOfEvents: events,
          EventsWithDeposit: means.count,
          BelowFirstBin: counts.underflow,
          AboveLastBin: counts.overflow,
          'MeanChord[um]': chordUm,
          'yF[keV/um]': frequencyMean.value,
          'yFUncertainty[keV/um]': frequencyMean.uncertainty,
          'yD[keV/um]': doseMean.value,
          'yDUncertainty[keV/um]': doseMean.uncertainty,
        });
      },
    };
  },
});
