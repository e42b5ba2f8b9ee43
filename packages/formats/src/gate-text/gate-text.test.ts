import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DIRECTIONS } from '../../../../tests/support/images.js';
import { inputErrorOf, scratchFolder } from '../../../../tests/support/scratch.js';
import { readImage, writeImage } from '../index.js';

const scratch = scratchFolder();

function textOf(resolution, values) {
  const geometry = { resolution, spacingMm: [0.9765625, 2, 300], originMm: [7, 8, 9], axes: DIRECTIONS.prone };
  return readFileSync(writeImage(scratch.path('v.txt'), { geometry, values })[0], 'utf8');
}

const bodyOf = (resolution, values) => textOf(resolution, values).split('# \n')[2];

it('writes a profile as a column of ten digits, under six lines of header', () => {
  expect(textOf([1, 1, 2], Float64Array.of(1 / 3, 2e-9 / 3)).split('\n')).toEqual([
    '#################################### ',
    '# Matrix Size= (0.976562,2,600)',
    '# Resol      = (1,1,2)',
    '# VoxelSize  = (0.976562,2,300)',
    '# nbVal      = 2',
    '#################################### ',
    '0.3333333333',
    '6.666666667e-10',
    '',
  ]);
});

it('writes maps in rows of six digits, and counts in full', () => {
  expect(bodyOf([1, 3, 2], Float64Array.of(1 / 3, 0, 1234567, 1e-5, -2, 100000.5))).toBe(
    '0.333333 0 1.23457e+06 \n1e-05 -2 100000 \n',
  );
  expect(bodyOf([2, 2, 2], Int32Array.of(1, 2, 3, 4, 5, 6, 7, 2147483647))).toBe(
    '1 2 \n3 4 \n\n5 6 \n7 2147483647 \n\n',
  );
});

it('reads back a grid of any shape, with its corner at zero', () => {
  const length = fc.integer({ min: 1, max: 3 });
  fc.assert(
    fc.property(fc.tuple(length, length, length), (resolution) => {
      const values = Float64Array.from({ length: resolution.reduce((a, b) => a * b) }, (_, voxel) => voxel / 4 - 1);
      textOf(resolution, values);
      const geometry = {
        resolution,
        spacingMm: [0.976562, 2, 300],
        originMm: [0.488281, 1, 150],
        axes: DIRECTIONS.plain,
      };
      expect(readImage(scratch.path('v.txt'))).toEqual({ geometry, values });
    }),
    { seed: 7, numRuns: 30 },
  );
});

it.each([
  ['3 4 \n', '3', /holds 3 values.*2 x 2 x 1/, undefined],
  ['3 4 \n', '3 4 5', /holds 5 values/, undefined],
  ['3 4 \n', '3 nan', /"nan"/, 8],
  ['(2,2,1)', '(2,2)', /Resol is/, 3],
  ['(2,2,1)', '(4,1,1)', /not Resol times VoxelSize/, 2],
  [/# Matrix.*\n.*/, '# Resol = (300,300,300)', /holds 4 values/, undefined],
  [/#.*\n/g, '', /no line "# Resol/, undefined],
])('refuses %j changed to %j', (sound, damaged, cause, line) => {
  const text = textOf([2, 2, 1], Float32Array.of(1, 2, 3, 4)).replace(sound, damaged);
  const error = inputErrorOf(() => readImage(scratch.write('w.txt', text)))!;
  expect([error.message, error.location?.line]).toEqual([expect.stringMatching(cause), line]);
});
