// The three components of biological washout: Mizuno et al., Phys. Med. Biol. 48, 2269.
import { atPointer, defineActor, InputError, option } from '@postern/sdk';
import { readWashOutTable } from './table.js';

const ROUNDING = 1e-8;

export const washOutActor = defineActor({
  type: 'WashOutActor',
  help: "Lowers sources' activities over time, by three exponential components of biological washout.",
  options: {
    table: option.text({
      macro: ['readTable'],
      help: 'The file of fractions and half-lives, with a row for each source.',
    }),
  },
  create(setup) {
    const { table } = setup.options;
    if (table === undefined) throw new InputError('The washout has no table.', { hint: 'Name one with readTable.' });
    setup.inputFile(table);
    const activityScalings = atPointer('/options/table', () => readWashOutTable(table));
    for (const { source, terms } of activityScalings) {
      const sum = terms.reduce((partial, { fraction }) => partial + fraction, 0);
      if (Math.abs(sum - 1) > ROUNDING)
        setup.warn(`The fractions of "${source}" add up to ${Number(sum.toPrecision(9))}. They are used as they are.`);
    }
    if (setup.hasOutput) setup.warn('It writes no file.');
    setup.describe(`washout of ${activityScalings.map(({ source }) => `"${source}"`).join(', ') || 'no source'}`);
    return { activityScalings };
  },
});
