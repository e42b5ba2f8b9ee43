import { cpSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { readImage } from '@postern/formats';
import { expect, test } from 'vitest';
import { node, postern, ROOT } from '../../../../tests/support/command.js';
import { scratchFolder } from '../../../../tests/support/scratch.js';
import { sumOf } from '../../../../tests/support/simulate.js';

const scratch = scratchFolder();

test("the example's tables give 32 views of the cylinder, attenuated and with scatter", () => {
  const [folder, example] = [scratch.path(''), join(ROOT, 'examples/spect')];
  cpSync(example, folder, { recursive: true, filter: (path) => !/(output|generated)$/.test(path) });
  node(folder, createRequire(import.meta.url).resolve('tsx/cli'), join(example, 'generate.ts'));
  const run = (macro: string, primaries: string) =>
    postern(folder, 'run', macro, '--primaries', primaries, '--threads', '1', '--quiet');
  expect(run('tables.mac', '80000').status).toBe(0);
  expect(run('acquire.mac', '4800')).toMatchObject({ status: 0, stderr: '' });

  const inAir = Number(readFileSync(scratch.path('output/peak-summary.txt'), 'utf8').split(' ').at(-2));
  const { geometry, values } = readImage(scratch.path('output/projections.mhd'));
  expect(geometry.resolution).toEqual([64, 64, 5 * 32]);
  const [total, , , , primary] = [0, 1, 2, 3, 4].map((set) =>
    sumOf(values.slice(set * 32 * 4096, (set + 1) * 32 * 4096) as Float64Array),
  );
  // The mean of exp(-mu depth) over a disc, for 0.154 /cm and a radius of 10 cm.
  let transmission = 0;
  for (let y = 0.0005; y < 1; y += 0.001)
    transmission += (0.001 * 2 * (1 - Math.exp(-3.08 * Math.sqrt(1 - y * y)))) / (1.54 * Math.PI);
  expect(primary / (2 * 4800 * inAir * transmission)).toSatisfy((ratio) => Math.abs(ratio - 1) < 0.05);
  expect(1 - primary / total).toSatisfy((share) => share > 0.15 && share < 0.3);
});
