import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { readImage } from '@postern/formats';
import { expect, test } from 'vitest';
import { node, postern, ROOT } from '../../../tests/support/command.js';
import { scratchFolder } from '../../../tests/support/scratch.js';
import { sumOf } from '../../../tests/support/simulate.js';
import { readRtkGeometry } from './rtk/geometry-file.js';

const scratch = scratchFolder();

test('in the CT example the bone goes round, and scatter is a few per cent of the signal', () => {
  const [folder, example] = [scratch.path(''), join(ROOT, 'examples/ct')];
  cpSync(example, folder, { recursive: true });
  node(folder, createRequire(import.meta.url).resolve('tsx/cli'), join(example, 'generate.ts'));
  const { status, stderr } = postern(folder, 'main.mac', '--primaries', '360', '--threads', '1', '--quiet');
  expect([status, stderr]).toEqual([0, '']);
  const read = (name, run) => readImage(scratch.path(`output/${name}${String(run).padStart(2, '0')}.mha`)).values;
  const darkestColumn = (run) => {
    const row = read('attenuation', run).slice(3000, 3100);
    return row.indexOf(Math.max(...row));
  };
  // The rod lies 40 mm off the axis, which is 20 pixels; the cylinder draws the peak inwards.
  expect([darkestColumn(0), 99 - darkestColumn(6)]).toSatisfy((both) => both.every((at) => at >= 65 && at <= 70));
  const projections = readRtkGeometry(scratch.path('output/geometry.xml'));
  expect(projections.map(({ GantryAngle }) => Math.round(GantryAngle))).toEqual([
    0, 330, 300, 270, 240, 210, 180, 150, 120, 90, 60, 30,
  ]);
  const [scatter, primary] = ['scatter', 'primary'].map((name) =>
    sumOf(projections.map((_, run) => sumOf(read(name, run)))),
  );
  expect(scatter / primary).toSatisfy((ratio) => ratio > 0.01 && ratio < 0.06);
});
