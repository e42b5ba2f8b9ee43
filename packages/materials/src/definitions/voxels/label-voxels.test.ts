import fc from 'fast-check';
import { expect, it } from 'vitest';
import { inputErrorOf, scratchFolder } from '../../../../../tests/support/scratch.js';
import { ELEMENTS, labelVoxels, loadMaterials } from '../index.js';

const scratch = scratchFolder();

function label(values, table: string, kind: 'range' | 'hounsfield' = 'hounsfield') {
  const library = loadMaterials(undefined);
  const { materials, labels } = labelVoxels(values, { kind, path: scratch.write('table.txt', table) }, library);
  return { names: [...labels].map((each) => materials[each].name), materials, warnings: library.warnings };
}

const TOUCHING = '-1000 -100 Air\n-100 100 Water\n100 3000 RibBone\n';
const COUNTED = '3\n0 0 Air false 0.0 0.0 0.0 0.2\n4 4 Water true 1 0 1 0.2\n6 15 Lung\n';

it('gives a shared bound to the later row, and includes the last bound', () => {
  const { names, warnings } = label([-1000, -100.5, -100, 99.9, 100, 3000], TOUCHING);
  expect(names).toEqual(['Air', 'Air', 'Water', 'Water', 'RibBone', 'RibBone']);
  expect(warnings).toEqual([]);
});

it('gives a gap to the row below, with a warning', () => {
  const { names, warnings } = label(Uint8Array.of(0, 2, 2, 4, 5, 15), COUNTED, 'range');
  expect(names).toEqual(['Air', 'Air', 'Air', 'Water', 'Water', 'Lung']);
  expect(warnings).toEqual([expect.stringContaining('3 voxels with values from 2 to 5')]);
});

it('truncates values for a range table only if its bounds are whole', () => {
  expect(label([-0.5, 4.9, 15.5], COUNTED, 'range')).toMatchObject({ names: ['Air', 'Water', 'Lung'], warnings: [] });
  expect(label([0.4, 0.7], '0 0.5 Air\n0.5 1.5 Water', 'range').names).toEqual(['Air', 'Water']);
});

it('lists each material that occurs once, and reads no other', () => {
  const { materials } = label([3, 0, 2], '0 0 Water\n1 1 Undefined\n2 2 Air\n3 3 Water');
  expect(materials.map((each) => each.name)).toEqual(['Water', 'Air']);
  expect(inputErrorOf(() => label([1], '0 0 Water\n1 1 Watr'))).toMatchObject({ location: { line: 2 } });
});

it('warns of a wrong count and of rows out of order', () => {
  expect(label([0], '1\n0 0 Air\n0 1 Water')).toMatchObject({
    names: ['Air'],
    warnings: [expect.stringContaining('first 1')],
  });
  expect(label([0, 5], '5 5 Water\n0 0 Air')).toMatchObject({
    names: ['Air', 'Water'],
    warnings: [expect.stringContaining('sorted')],
  });
});

it('says which values lie outside, how many, and what to do', () => {
  const error = inputErrorOf(() => label([-1024, -1024, 0, 3001, 3071, NaN], TOUCHING))!;
  expect(error.message).toMatch(
    /2 voxels of value -1024 and 2 voxels .* 3001 to 3071 and 1 voxel of value NaN.* -1000 to 3000/,
  );
  expect(error.hint).toMatch(/first bound to -1024.*last bound to 3071/);
  expect(() => label([Infinity], COUNTED, 'range')).toThrow(/Infinity/);
});

it.each([
  ['0 1 Air\n1 Water', /three columns/],
  ['0 1 Air\n1,5 2 Water', /decimal comma/],
  ['0 1 Air\n2 1 Water', /below the lower/],
  ['0 1 Air\n1 2 Water 2 3 Lung', /Unexpected/],
])('refuses %j at its line', (table, cause) => {
  expect(inputErrorOf(() => label([0], table))).toMatchObject({
    message: expect.stringMatching(cause),
    location: { line: 2 },
  });
});

it('agrees with a scan of the rows, for whole and fractional values of any size', () => {
  const number = fc.oneof(fc.integer({ min: -8, max: 8 }), fc.integer({ min: -4e5, max: 4e5 })).map((x) => x / 2);
  fc.assert(
    fc.property(fc.uniqueArray(number, { maxLength: 40 }), fc.array(number), (inner, others) => {
      const bounds = [-1e6, ...inner.sort((a, b) => a - b), 1e6];
      const values = [...others, ...inner, ...others];
      const table = bounds.slice(1).map((upper, i) => `${bounds[i]} ${upper} ${ELEMENTS[i].name}`);
      const expected = values.map((value) => ELEMENTS[bounds.findLastIndex((bound) => bound <= value)].name);
      expect(label(Float32Array.from(values), table.join('\n')).names).toEqual(expected);
    }),
    { seed: 9 },
  );
});
