import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { inputErrorOf, scratchFolder } from '../../../../../tests/support/scratch.js';
import { labelVoxels, loadMaterials } from '../index.js';

const scratch = scratchFolder();

// The low end of the calibration of Schneider et al. (2000).
const DENSITIES = '# HU g/cm3\n-1000 1.21e-3\n-98 0.93\n';
const TISSUES = `[Elements]
Hydrogen Carbon Nitrogen Oxygen Sodium Phosphor Sulfur Chlorine
Argon Potassium
[/Elements]
-1050 0 0 75.5 23.2 0 0 0 0 1.3 0 Air
-950 10.3 10.5 3.1 74.9 0.2 0.2 0.3 0.3 0 0.2 Lung
-120 11.6 68.1 0.2 19.8 0.1 0 0.1 0.1 0 0 Fat
`;

function generator({ tissues = TISSUES, densities = DENSITIES, ...settings } = {}) {
  return {
    materialTable: scratch.write('tissues.txt', tissues),
    densityTable: scratch.write('densities.txt', densities),
    densityToleranceGramPerCm3: 0.1,
    outputDatabase: 'generated/ct.db',
    outputHounsfieldTable: 'generated/ct.txt',
    ...settings,
  };
}

const generate = (settings = {}) =>
  loadMaterials({ hounsfieldGenerators: [generator(settings)], databases: ['./generated/ct.db'] });

it('makes the ranges, densities and excitation energies that GATE makes', () => {
  const library = generate();
  const rows = library.readText(resolve('generated/ct.txt')).trim().split('\n');
  expect([...rows.slice(0, 2), ...rows.slice(-2)]).toEqual([
    '-1050 -950 Air_0',
    '-950 -852.884 Lung_1',
    '-173.075 -120 Lung_9',
    '-120 -119 Fat_10',
  ]);
  const { materials } = labelVoxels([-1000, -900, -150], { kind: 'hounsfield', path: 'generated/ct.txt' }, library);
  expect(materials.map((each) => each.densityGramPerCm3)).toEqual([0.00121, 0.102695, 0.880021]);
  // GATE's database rounds hydrogen to 1.01 g/mole, which accounts for 0.02 eV.
  expect(materials[1].meanExcitationEnergyMeV * 1e6).toBeCloseTo(69.7265, 1);
  expect(library.warnings).toEqual([]);
  expect([...library.generatedFiles.keys()]).toEqual(['generated/ct.db', 'generated/ct.txt']);
  expect(existsSync('generated')).toBe(false);
});

it('counts a peak of density inside a row, and adds no empty band', () => {
  const tissues = '[Elements] C [/Elements]\n0 100 A\n300 100 B';
  const table = generate({ tissues, densities: '0 1\n100 1.3\n300 1' }).readText('generated/ct.txt');
  expect(table).toBe('0 100 A_0\n100 200 A_1\n200 300 A_2\n300 301 B_3\n');
});

it('covers the table without gaps, within half a tolerance of the density curve', () => {
  fc.assert(
    fc.property(
      fc.double({ min: 0.005, max: 2, noNaN: true }),
      fc.integer({ min: -950, max: -120 }),
      (tolerance, value) => {
        const library = generate({ densityToleranceGramPerCm3: tolerance });
        const [material] = labelVoxels([value], { kind: 'hounsfield', path: 'generated/ct.txt' }, library).materials;
        const exact = 1.21e-3 + ((value + 1000) / 902) * (0.93 - 1.21e-3);
        expect(Math.abs(material.densityGramPerCm3 - exact)).toBeLessThan(tolerance / 2 + 1e-5);
        expect(library.warnings).toEqual([]);
      },
    ),
    { seed: 7, numRuns: 50 },
  );
});

it.each([
  [{ tissues: TISSUES.replace('Argon', 'Argn') }, /Unknown element/, 'materialTable', 3],
  [{ tissues: TISSUES.replace('10.3 ', '') }, /12 columns, but found 11/, 'materialTable', 6],
  [{ tissues: TISSUES.replace('-120', '-960') }, /follows -950/, 'materialTable', 7],
  [{ tissues: DENSITIES }, /list of elements/, 'materialTable', undefined],
  [{ densities: '0 1,0' }, /decimal comma/, 'densityTable', 1],
  [{ densityToleranceGramPerCm3: 1e-9 }, /tolerance/, 'densityToleranceGramPerCm3', undefined],
  [{ outputDatabase: scratch.path('tissues.txt') }, /its input/, 'outputDatabase', undefined],
  [{ outputHounsfieldTable: 'generated/ct.db' }, /another output/, 'outputHounsfieldTable', undefined],
])('places fault %#', (settings, cause, key, line) => {
  const error = inputErrorOf(() => generate(settings))!;
  expect(error.message).toMatch(cause);
  expect([error.pointer, error.location?.line]).toEqual([`/materials/hounsfieldGenerators/0/${key}`, line]);
});

it('refuses a name to which two generators give different materials', () => {
  const finer = generator({ densityToleranceGramPerCm3: 0.01, outputDatabase: 'b.db', outputHounsfieldTable: 'b.txt' });
  const library = loadMaterials({ hounsfieldGenerators: [generator(), finer] });
  expect(library.get('Air_0').state).toBe('gas');
  expect(() => library.get('Lung_1')).toThrow(/another definition/);
});
