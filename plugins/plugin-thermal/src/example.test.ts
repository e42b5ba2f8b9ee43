import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readImage } from '@postern/formats';
import { expect, test } from 'vitest';
import { postern, ROOT } from '../../../tests/support/command.js';
import { voxelCentreMm } from '../../../tests/support/images.js';
import { scratchFolder } from '../../../tests/support/scratch.js';
import { sumOf } from '../../../tests/support/simulate.js';

const scratch = scratchFolder();
const exampleFile = (name) => readFileSync(join(ROOT, 'examples/thermal', name), 'utf8');

// GATE's own example aborts while it reads its .mhd back (github.com/OpenGATE/Gate/issues/329). Nothing is read back here.
test('the example runs to its end with .mhd files, and heats the tumour most', () => {
  scratch.write('Materials.xml', exampleFile('Materials.xml'));
  scratch.write('main.mac', exampleFile('main.mac'));
  const { status, stderr } = postern(scratch.path(''), 'main.mac', '--primaries', '10000', '--threads', '1');
  expect([status, stderr]).toEqual([0, '']);
  const read = (name) => readImage(scratch.path(`output/heat-${name}.mhd`));
  const [absorbed, during, after] = ['AbsorbedEnergy', 'AbsorptionMap', 'HeatDiffusionMap'].map((name) =>
    sumOf(read(name).values),
  );
  const washoutPerS = (0.004 * 1.06 * 3600) / (1.04 * 3650);
  expect(during / absorbed).toBeCloseTo(-Math.expm1(-120 * washoutPerS) / (120 * washoutPerS), 3);
  expect(after / during).toBeCloseTo(Math.exp(-30 * washoutPerS), 4);

  const { values } = read('AbsorptionMap-Temperature');
  const hottest = values.indexOf(values.reduce((a, b) => Math.max(a, b)));
  const grid = { ...read('AbsorptionMap').geometry, originMm: [-23.75, -23.75, 0.125] };
  const [x, y, z] = voxelCentreMm(grid, hottest);
  expect(Math.hypot(x, y, z - 6)).toBeLessThan(4);
});
