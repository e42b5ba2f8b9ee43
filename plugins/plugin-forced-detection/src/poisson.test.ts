import { ScoringRandom } from '@postern/kernel/internal';
import { expect, test } from 'vitest';
import { CHI_SQUARE_LIMIT, chiSquareDeviate } from '../../../tests/support/statistics.js';
import { drawPoisson } from './poisson.js';

test.each([0.3, 9.9, 10, 47.5, 600])('counts of mean %d follow the law of Poisson', (mean) => {
  const stream = new ScoringRandom();
  const counts = new Float64Array(Math.ceil(2 * mean + 30));
  for (let draw = 0; draw < 1e5; draw++) counts[drawPoisson(mean, () => stream.next(0))]++;
  let chance = Math.exp(-mean);
  const chances = counts.map((_, count) => (count === 0 ? chance : (chance *= mean / count)));
  expect(chiSquareDeviate(counts, chances)).toBeLessThan(CHI_SQUARE_LIMIT);
});
