import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inputErrorOf, scratchFolder } from '../../../../tests/support/scratch.js';
import { readOpticalProperties } from './read-properties.js';
import { waterRayleighCurve } from './water.js';

const scratch = scratchFolder();

function document(...lines) {
  return [
    '<materials><material name="Skin"><propertiestable>',
    ...lines,
    '</propertiestable></material></materials>',
  ].join('\n');
}

const read = (text) => readOpticalProperties(scratch.write('Materials.xml', text), ['Skin']).get('Skin');
const vector = (attributes, value = 1) =>
  `<propertyvector ${attributes}><ve energy="2" value="${value}"/></propertyvector>`;

test('points come in any order and unit, and leave sorted, in MeV and mm', () => {
  const units = fc.constantFrom(['um', 1e-3], ['cm', 10], ['m', 1e3], ['', 1]);
  const points = fc.uniqueArray(fc.tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 99 })), {
    minLength: 1,
    selector: ([eV]) => eV,
  });
  const property = fc.property(units, points, ([unit, mm], given) => {
    const rows = given.map(([eV, value]) => `<ve energy="${eV}." value=" ${value}"/>`);
    const { curves } = read(
      document(`<propertyvector name="MIEHG" unit="${unit}" energyunit="eV">`, ...rows, '</propertyvector>'),
    );
    expect(curves.MIEHG.points).toEqual(
      given.toSorted(([a], [b]) => a - b).map(([eV, value]) => [eV * 1e-6, value * mm]),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('the data of scintillators, and materials that are not in use, are passed over', () => {
  const text = document(
    '<property name="SCINTILLATIONYIELD" value="26000" unit="1/MeV"/>',
    vector('name="WLSABSLENGTH"'),
  );
  expect(
    read(text.replace('</materials>', '<material name="Other"><nonsense/></material></materials>')).curves,
  ).toEqual({});
});

test.each([
  [vector('name="ABSLENGHT"'), /Unknown optical property.*ABSLENGTH/],
  [vector('name="ABSLENGTH" units="cm"'), /no attribute "units"/],
  [vector('name="ABSLENGTH" unit="1/cm"'), /cannot have the unit "1\/cm"/],
  [vector('name="RINDEX" energyunit="nm"'), /cannot have the energyunit "nm"/],
  [vector('name="RINDEX"', '1,4'), /decimal comma/],
  [vector('name="MIEHG"', 0), /above 0/],
  [vector('name="RINDEX"') + vector('name="RINDEX"'), /RINDEX twice/],
  ['<propertyvector name="RINDEX"/>', /no points/],
  ['<property name="RINDEX" value="1.4"/>', /Make it a <propertyvector>/],
  ['<property name="MIEHG_FORWARD" value="85"/>', /from -1 to 1/],
  ['<propertyVector name="RINDEX"/>', /does not belong/],
  ['</propertiestable></material><material name="Skin"><propertiestable>', /in line 1 already/],
])('%s is refused at its line', (line, words) => {
  const { message, hint, location } = inputErrorOf(() => read(document(line)));
  expect([`${message} ${hint}`, location.line]).toEqual([expect.stringMatching(words), 2]);
});

test('a damaged file is read, or refused as bad input', () => {
  const text = document(vector('name="RINDEX" energyunit="eV"'), '<property name="MIEHG_FORWARD" value="0.8"/>');
  const property = fc.property(fc.nat(text.length), fc.nat(4), fc.string({ maxLength: 3 }), (at, cut, insert) => {
    inputErrorOf(() => {
      const points = read(text.slice(0, at) + insert + text.slice(at + cut))?.curves.RINDEX?.points ?? [];
      expect(points.flat().every((value) => value > 0 && value < Infinity)).toBe(true);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("water's Rayleigh length is Einstein and Smoluchowski's, worked out in SI units", () => {
  const [wavelengthM, index, compressibilityPerPa] = [500e-9, 1.336, 4.78e-10];
  const perM =
    ((8 * Math.PI ** 3) / 27 / wavelengthM ** 4) *
    1.380649e-23 *
    283.15 *
    compressibilityPerPa *
    ((index ** 2 - 1) * (index ** 2 + 2)) ** 2;
  const [[, lengthMm]] = waterRayleighCurve({ points: [[1239.842e-6 / 500, index]] }).points;
  expect((lengthMm / 1000) * perM).toBeCloseTo(1, 3);
});
