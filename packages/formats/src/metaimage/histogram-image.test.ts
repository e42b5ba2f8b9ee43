import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DIRECTIONS } from '../../../../tests/support/images.js';
import { mutationsOf } from '../../../../tests/support/mutations.js';
import { inputErrorOf, scratchFolder } from '../../../../tests/support/scratch.js';
import { histogramImageHeader, openHistogramImage } from './histogram-image.js';

const scratch = scratchFolder();
const VALUES = Float32Array.from({ length: 12 }, (_, at) => at / 4);
scratch.write('yields.raw', new Uint8Array(VALUES.buffer));
const open = (header) => openHistogramImage(scratch.write('yields.mhd', header));

// GATE 8 leaves the fourth offset unset.
const OF_GATE_8 = `ObjectType = Image
NDims = 4
BinaryDataByteOrderMSB = False
TransformMatrix = 1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1
Offset = -1 -2.5 3 6.9e-310
ElementSpacing = 2 2 2 1
HistoMinInMeV = 0
HistoMaxInMeV = 10
DimSize = 2 1 2 3
AnatomicalOrientation = ????
ElementType = MET_FLOAT
ElementDataFile = yields.raw
`;

test('the headers of GATE 8 and 9 are read, and the slowest axis is the histogram', () => {
  for (const header of [OF_GATE_8, OF_GATE_8.replaceAll('InMeV', '')]) {
    const image = open(header);
    expect(image).toMatchObject({
      bins: 3,
      min: 0,
      max: 10,
      geometry: { resolution: [2, 1, 2], originMm: [-1, -2.5, 3] },
    });
    expect([...image.plane(1)]).toEqual([1, 1.25, 1.5, 1.75]);
  }
});

test('a written header keeps an oblique grid of uneven sides', () => {
  const geometry = {
    resolution: [2, 1, 2],
    spacingMm: [1, 2, 3],
    originMm: [4, 5, 6],
    axes: DIRECTIONS.oblique,
  } as const;
  const layout = { geometry, bins: 3, min: 1, max: 7.5 };
  const header = histogramImageHeader(layout, { path: scratch.path('yields.raw'), sum: 16.5, isInMeV: true });
  expect(open(header)).toMatchObject(layout);
  expect(header).toContain('HistoMax = 7.5\nHistoMinInMeV = 1\nHistoMaxInMeV = 7.5\nTotalSum = 16.5\n');
});

test.each([
  ['DimSize = 2 1 2 3', 'DimSize = 2 1 2 4', /holds 48 bytes.*takes 64/],
  ['NDims = 4', 'NDims = 3', /not 4D/],
  ['MET_FLOAT', 'MET_UINT', /stored as MET_UINT/],
  ['HistoMaxInMeV = 10', 'HistoMaxInMeV = 0', /from 0 to 0/],
  ['AnatomicalOrientation = ????', 'CompressedData = True', /compressed/],
])('"%s" as "%s" is refused at a line', (line, other, message) => {
  const error = inputErrorOf(() => open(OF_GATE_8.replace(line, other)));
  expect([error?.message, error?.location?.line]).toEqual([expect.stringMatching(message), expect.any(Number)]);
});

test('any damaged header gives all the values or an input error', () => {
  fc.assert(
    fc.property(mutationsOf(OF_GATE_8), (header) => {
      inputErrorOf(() => {
        const image = open(header);
        expect(Array.from({ length: image.bins }, (_, bin) => [...image.plane(bin)]).flat()).toEqual([...VALUES]);
      });
    }),
    { seed: 1, numRuns: 300 },
  );
});
