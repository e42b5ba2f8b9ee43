import { join } from 'node:path';
import { readImage, readTextFile, writeImage } from '@postern/formats';
import { IDENTITY } from '@postern/kernel/internal';
import { conformanceChecks } from '@postern/sdk/testing';
import { cpSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { postern, ROOT } from '../../../tests/support/command.js';
import { voxelPhantom } from '../../../tests/support/phantom.js';
import { inputErrorOf, scratchFolder } from '../../../tests/support/scratch.js';
import { beam, box, simulate, sumOf } from '../../../tests/support/simulate.js';
import { meanFactor, readEfficiencyTable } from './efficiency.js';
import { parseUnions } from './regions/region-map.js';

const JOULE_PER_MEV = 1.602176634e-13;
const scratch = scratchFolder();
const dose = (options, name = 'd') => ({ type: 'DoseActor', name, attachTo: 'phantom', save: `${name}.mhd`, options });
const ones = (count, digits = 9) => new Array(count).fill(expect.closeTo(1, digits));
const ratios = (values, expected) => Array.from(values, (value, at) => value / expected[at]);

/** 40 mm of water, of which z from -5 to 10 mm is aluminium. So four slices weigh these many kg. */
const volumes = [
  box('phantom', 'G4_WATER', [40, 40, 40]),
  box('slab', 'G4_Al', [40, 40, 15], { mother: 'phantom', translationMm: [0, 0, 2.5] }),
];
const SLICES = { resolution: [1, 1, 4], stepHitType: 'random' };
const KILOGRAMS = [0.016, 0.008 + 0.008 * 2.699, 0.016 * 2.699, 0.016];
const BY_MASS = { ...SLICES, algorithm: 'MassWeighting' };
const run = (actors, primaries = 100, spies = []) =>
  simulate({ volumes, sources: [beam('e-', 20)], actors }, primaries, spies);

function sliceImage(name, values, geometry = {}) {
  const onGrid = { resolution: [1, 1, 4], spacingMm: [40, 40, 10], originMm: [0, 0, -15], axes: IDENTITY };
  writeImage(scratch.path(name), { geometry: { ...onGrid, ...geometry }, values: Float32Array.from(values) });
  return scratch.path(name);
}

const tableOf = (text) =>
  text
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split('\t').map(Number));
const labels = sliceImage('labels.mhd', [7, 2, 2, -1]);

describe('conformance with everything on', () => {
  const kinds = ['dose', 'doseToWater', 'doseToOtherMaterial'];
  const geometry = { resolution: [2, 2, 3], spacingMm: [30, 30, 20], originMm: [-15, -15, -20] };
  const options = {
    ...Object.fromEntries(
      [...kinds, 'edep'].flatMap((kind) => ['', 'Squared', 'Uncertainty'].map((part) => [kind + part, true])),
    ),
    resolution: geometry.resolution,
    hits: true,
    doseToWaterNormalisedToMax: true,
    doseToOtherMaterialNormalisedToIntegral: true,
    otherMaterial: 'G4_Si',
    algorithm: 'MassWeighting',
    volumeFilter: 'insert',
    materialFilter: 'G4_BONE_COMPACT_ICRU',
    exportMassImage: 'mass.mhd',
    regionImage: sliceImage('all.mhd', [0, 0, 1, 1, 2, 2, 2, 3, 3, 1, 1, 0], geometry),
    regions: ['9: 1 2'],
    efficiencyFile: scratch.write('all.txt', '2\n0 0.5\n2 1\n'),
  };
  const subject = { plugins: ['dose'], actor: dose(options), primaries: 200 };
  for (const { name, run } of conformanceChecks(subject)) test(name, run);
});

describe('weighting', () => {
  test("by mass, dose is energy over mass; by volume, it is the mean of the materials' own doses", async () => {
    const filtered = (materialFilter, name) => dose({ ...SLICES, edep: true, materialFilter }, name);
    const everything = { edep: true, edepUncertainty: true, doseUncertainty: true };
    const { images } = await run(
      [dose({ ...BY_MASS, ...everything }), dose(SLICES, 'v'), filtered('G4_WATER', 'w'), filtered('G4_Al', 'a')],
      2000,
    );
    const of = (name) => Array.from(images[`${name}.mhd`].values);
    expect(
      ratios(
        of('d-Dose'),
        of('d-Edep').map((MeV, k) => (MeV * JOULE_PER_MEV) / KILOGRAMS[k]),
      ),
    ).toEqual(ones(4, 7));
    const squares = of('d-Edep-Squared').map((MeV2, k) => MeV2 * (JOULE_PER_MEV / KILOGRAMS[k]) ** 2);
    expect(ratios(of('d-Dose-Squared'), squares)).toEqual(ones(4, 7));
    expect(ratios(of('d-Dose-Uncertainty'), of('d-Edep-Uncertainty'))).toEqual(ones(4));
    // Each actor draws its own points on the steps.
    expect(of('v-Dose')[1] / (0.5 * (of('w-Dose')[1] + of('a-Dose')[1]))).toBeCloseTo(1, 1.5);
    expect([of('a-Edep')[0], of('w-Edep')[2]]).toEqual([0, 0]);
    expect((sumOf(of('w-Edep')) + sumOf(of('a-Edep'))) / sumOf(of('d-Edep'))).toBeCloseTo(1, 9);
    expect((of('a-Dose')[1] * 0.008 * 2.699) / (of('a-Edep')[1] * JOULE_PER_MEV)).toBeCloseTo(1, 7);
  });

  test('a volume filter leaves out the daughters, and a material filter works in an image', async () => {
    const options = { edep: true, hits: true };
    const { images } = await run([
      dose({ ...options, volumeFilter: 'phantom' }),
      dose({ ...options, materialFilter: 'G4_WATER' }, 'w'),
    ]);
    for (const name of ['Edep', 'NbOfHits'])
      expect(images[`d-${name}.mhd`].values).toEqual(images[`w-${name}.mhd`].values);
    const kilogramsOf = (maps) => (maps['d-Edep.mhd'].values[0] * JOULE_PER_MEV) / maps['d-Dose.mhd'].values[0];
    expect(kilogramsOf(images)).toBeCloseTo(0.04, 9);
    const shape = voxelPhantom(
      scratch,
      { resolution: [1, 1, 3], spacingMm: [10, 10, 10] },
      ['G4_WATER', 'G4_Al'],
      (_i, _j, k) => k % 2,
    );
    const actors = [dose({ ...options, materialFilter: 'G4_Al' })];
    const inImage = await simulate({ volumes: [{ name: 'phantom', shape }], sources: [beam('e-', 20)], actors }, 20);
    expect(kilogramsOf(inImage.images)).toBeCloseTo(0.002699, 9);
  });

  test('the slivers of a ball get the dose of its full voxels, whatever the hit type', async () => {
    // Fast protons cross a ball of gas in straight lines, with the same stopping power everywhere.
    const source = { ...beam('proton', 200), position: { type: 'disc', radiusMm: 10, centreMm: [0, 0, -50] } };
    const ball = { name: 'phantom', material: 'G4_AIR', shape: { type: 'sphere', rMaxMm: 10 } };
    const options = {
      resolution: [9, 9, 9],
      stepHitType: 'post',
      algorithm: 'MassWeighting',
      exportMassImage: 'm.mhd',
    };
    const physics = { list: 'emstandard_opt4', regions: { phantom: { electronCutMm: 1e5 } } };
    const { images, warnings } = await simulate(
      { volumes: [ball], physics, sources: [source], actors: [dose(options)] },
      200_000,
    );
    expect(warnings).toEqual(['d: dividing by masses takes stepHitType random, not post.']);
    const [masses, doses] = [images['m.mhd'].values, images['d-Dose.mhd'].values];
    const meanDose = (from, to) => {
      const chosen = doses.filter((_, at) => masses[at] / masses[364] > from && masses[at] / masses[364] < to);
      return sumOf(chosen) / chosen.length;
    };
    expect(Math.abs(meanDose(0.005, 0.1) / meanDose(0.99, 2) - 1)).toBeLessThan(0.1);
  });

  test.each(['mhd', 'txt', 'root', 'hdr'])('masses that were exported as %s can be imported', async (extension) => {
    const { images } = await run([dose({ ...BY_MASS, exportMassImage: 'm.mhd' })]);
    const { geometry, values } = images['m.mhd'];
    expect(ratios(values, KILOGRAMS)).toEqual(ones(4, 7));
    const importMassImage = scratch.path(`twice.${extension}`);
    writeImage(importMassImage, { geometry, values: Float32Array.from(values, (kilograms) => 2 * kilograms) });
    const twice = await run([dose({ ...BY_MASS, importMassImage })]);
    expect(twice.warnings).toEqual([]);
    expect(
      ratios(
        images['d-Dose.mhd'].values,
        twice.images['d-Dose.mhd'].values.map((gray) => 2 * gray),
      ),
    ).toEqual(ones(4, 5));
  });

  test('a mass image that is named without an extension is a MetaImage, going out and coming in', async () => {
    const name = scratch.path('masses');
    const { images } = await run([dose({ ...BY_MASS, exportMassImage: name })]);
    writeImage(`${name}.mha`, images[`${name}.mha`]);
    expect((await run([dose({ ...BY_MASS, importMassImage: name })])).images['d-Dose.mhd']).toEqual(
      images['d-Dose.mhd'],
    );
  });

  test('an imported mass of zero, and an import without mass weighting, get a warning', async () => {
    const importMassImage = sliceImage('holed.mhd', [1, 0, 1, 1]);
    const { images, warnings } = await run([dose({ ...BY_MASS, importMassImage }), dose({ importMassImage }, 'v')]);
    expect(images['d-Dose.mhd'].values[1]).toBe(0);
    expect(warnings).toEqual([
      expect.stringMatching(/^v: .* is not used/),
      expect.stringMatching(/^d: .*no mass.*\(0, 0, 1\)/),
    ]);
  });
});

test.each([
  ['Max', (values) => Math.max(...values), BY_MASS],
  ['Integral', sumOf, BY_MASS],
  ['Max', (values) => Math.max(...values), SLICES],
])('normalising to the %s scales the doses and their squares, and nothing else', async (way, normOf, base) => {
  const kinds = { dose: 'Dose', doseToWater: 'DoseToWater', doseToOtherMaterial: 'DoseToOtherMaterial_G4_WATER' };
  const each = (suffix) => Object.fromEntries(Object.keys(kinds).map((kind) => [kind + suffix, true]));
  const options = { ...base, ...each(''), ...each('Uncertainty') };
  const plain = await run([dose(options)]);
  const { images } = await run([{ ...dose({ ...options, ...each(`NormalisedTo${way}`) }), saveEveryNEvents: 30 }]);
  for (const name of Object.values(kinds)) {
    const norm = normOf(plain.images[`d-${name}.mhd`].values);
    for (const [suffix, power] of Object.entries({ '': 1, '-Squared': 2, '-Uncertainty': 0 })) {
      const expected = plain.images[`d-${name}${suffix}.mhd`].values.map((value) => value / norm ** power);
      expect(ratios(images[`d-${name}${suffix}.mhd`].values, expected)).toEqual(ones(4));
    }
  }
});

describe('regions', () => {
  test('have the sums, squares and counts of whole histories', async () => {
    const events = Array.from({ length: 100 }, () => new Array(4).fill(0).map(() => ({ edep: 0, dose: 0, hits: 0 })));
    const steps = (batch) => {
      while (batch.next()) {
        const zMm = batch.particle === 22 ? batch.postZ : 0.5 * (batch.preZ + batch.postZ);
        const slice = events[batch.event][Math.floor(zMm / 10) + 2];
        slice.edep += batch.edepMeV;
        slice.dose += (batch.edepMeV * JOULE_PER_MEV) / (0.016 * batch.material.densityGramPerCm3);
        slice.hits++;
      }
    };
    const options = { resolution: [1, 1, 4], regionImage: labels, regions: ['5: 7, -1 7'] };
    const { texts } = await run([dose(options)], 100, [{ attachTo: 'phantom', create: () => ({ steps }) }]);
    const rowOf = (id, slices) => {
      const perEvent = (key) => events.map((event) => sumOf(slices.map((k) => event[k][key])));
      const columns = (scores) => {
        const mean = sumOf(scores) / 100;
        const variance = sumOf(scores.map((score) => (score - mean) ** 2)) / 99;
        return [100 * mean, Math.sqrt(variance / 100) / mean, sumOf(scores.map((score) => score ** 2))];
      };
      const doses = perEvent('dose').map((gray) => gray / slices.length);
      const hits = perEvent('hits');
      return [
        id,
        16000 * slices.length,
        ...columns(perEvent('edep')),
        ...columns(doses),
        sumOf(hits),
        hits.filter(Boolean).length,
      ];
    };
    const expected = [rowOf(-1, [3]), rowOf(2, [1, 2]), rowOf(5, [0, 3]), rowOf(7, [0])];
    expect(texts['d-DoseByRegions.txt']).toMatch(/^#id \tvol\(mm3\) \tedep\(MeV\) \t.*\tn_event_hits\n/);
    expect(tableOf(texts['d-DoseByRegions.txt']).map((row, at) => ratios(row, expected[at]))).toEqual(
      new Array(4).fill(ones(10)),
    );
  });

  test('weighted by mass have their energy over their mass', async () => {
    const { texts } = await run([dose({ ...BY_MASS, regionImage: labels, regionOutput: 'r.txt' })]);
    const [, , edep, edepStd, edepSquares, ...doses] = tableOf(texts['r.txt'])[1];
    const grayPerMeV = JOULE_PER_MEV / (KILOGRAMS[1] + KILOGRAMS[2]);
    expect(ratios(doses.slice(0, 3), [edep * grayPerMeV, edepStd, edepSquares * grayPerMeV ** 2])).toEqual(ones(3, 7));
  });

  test('are read in any spacing, and other text is refused', () => {
    const union = fc.record(
      { id: fc.integer(), labels: fc.array(fc.integer(), { minLength: 1 }) },
      { noNullPrototype: true },
    );
    const spellings = [fc.constantFrom(':', ': ', ' : '), fc.constantFrom(' ', ',', ', ')];
    const readsBack = fc.property(fc.array(union, { minLength: 1 }), ...spellings, (unions, colon, comma) => {
      expect(parseUnions(unions.map(({ id, labels }) => id + colon + labels.join(comma)).join(' '))).toEqual(unions);
    });
    fc.assert(readsBack, { seed: 1 });
    for (const line of ['', '1 2 3', '1:', '1: 2.5', '1: 2-4', 'a: 1', ': 1'])
      expect(
        inputErrorOf(() => parseUnions(line)),
        line,
      ).toBeDefined();
  });
});

describe('efficiency tables', () => {
  test('are linear between their rows', () => {
    const read = (text) => readEfficiencyTable(scratch.write('t.txt', text));
    const table = read('# rows\n4\n1 0.2\n3 0.6 # a step\n3 2\n\n5 3\n');
    expect([0.5, 2, 3, 4, 5, 6].map((MeV) => meanFactor(table, MeV, MeV))).toEqual(
      [0.2, 0.4, 0.6, 2.5, 3, 1].map((x) => expect.closeTo(x, 12)),
    );
    expect(meanFactor(table, 0, 6)).toBeCloseTo((0.2 + 2 * 0.4 + 2 * 2.5 + 1) / 6, 12);
    const faults = ['3\n1 1\n2 1', '2\n1 1\n2 x', '2\n2 1\n1 1', '2\n1 -1\n2 1', ''];
    expect(faults.map((text) => inputErrorOf(() => read(text))!.location!.line)).toEqual([1, 3, 3, 2, undefined]);
  });

  test('multiply the dose of their particles, and not the energy', async () => {
    // A factor of E / 10 MeV averages 0.5 over a proton's slowing down from 10 MeV.
    const [ramp, flat] = [scratch.write('ramp.txt', '2\n0 0\n10 1'), scratch.write('flat one.txt', '2\n1 3\n10 3')];
    const options = { edep: true, efficiencyFile: flat, efficiencyFilesByCharge: [`${flat} 2`, `${ramp} 1`] };
    const parts = { volumes: [volumes[0]], sources: [beam('proton', 10)], actors: [dose(options)] };
    const { images, warnings } = await simulate(parts, 10);
    expect(images['d-Edep.mhd'].values[0]).toBeCloseTo(100, 6);
    expect(images['d-Dose.mhd'].values[0] / ((100 * JOULE_PER_MEV) / 0.064)).toBeCloseTo(1.5, 6);
    expect(warnings).toEqual([expect.stringMatching(/: 5% of the energy .* below them/)]);
  });
});

test.each([
  [
    { importMassImage: sliceImage('a.mhd', [1, 1], { resolution: [1, 1, 2] }) },
    'importMassImage',
    /1 x 1 x 2 voxels.*1 x 1 x 4/,
  ],
  [
    { importMassImage: sliceImage('b.mhd', KILOGRAMS, { spacingMm: [40, 10, 40] }) },
    'importMassImage',
    /voxels of 40 x 10 x 40 mm/,
  ],
  [
    { importMassImage: sliceImage('c.mhd', KILOGRAMS, { originMm: [0, 0, -10] }) },
    'importMassImage',
    /first voxel at \(0, 0, -10\)/,
  ],
  [{ importMassImage: sliceImage('e.mhd', [1, 1, -1, 1]) }, 'importMassImage', /-1 at voxel \(0, 0, 2\)/],
  [{ importMassImage: 'absent.mhd' }, 'importMassImage', /absent.mhd/],
  [{ exportMassImage: scratch.path('') }, 'exportMassImage', /Cannot/],
  [{ otherMaterial: 'Cheese', doseToOtherMaterial: true }, 'otherMaterial', /Cheese/],
  [{ doseNormalisedToMax: true, doseNormalisedToIntegral: true }, 'doseNormalisedToIntegral', /both/],
  [{ volumeFilter: 'world' }, 'volumeFilter', /neither "phantom" nor/],
  [{ volumeFilter: 'slab', materialFilter: 'G4_WATER' }, 'materialFilter', /Nothing in "slab"/],
  [{ regions: ['1: 2'] }, 'regions', /no image/],
  [{ regionImage: sliceImage('f.mhd', [1, 1.5, 2, 2]) }, 'regionImage', /1.5 at voxel/],
  [{ regionImage: labels, regions: ['1: 2', '7: 2'] }, 'regions/1', /region 7 already/],
  [{ regionImage: labels, regions: ['1: 3'] }, 'regions/0', /no label 3/],
  [{ efficiencyFilesByCharge: ['table.txt'] }, 'efficiencyFilesByCharge/0', /atomic number/],
])('bad input %# is refused before the run', async (options, pointer, message) => {
  const error = {
    name: 'InputError',
    pointer: `/actors/0/options/${pointer}`,
    message: expect.stringMatching(message),
  };
  await expect(run([dose({ ...BY_MASS, ...options })])).rejects.toMatchObject(error);
});

test('no output overwrites an input, whichever actor comes first', async () => {
  const reader = dose({ ...SLICES, regionImage: labels }, 'reader');
  const writers = [
    dose({ exportMassImage: labels }),
    dose({ ...SLICES, regionImage: labels, regionOutput: scratch.path('labels.raw') }),
  ];
  for (const actors of writers.flatMap((writer) => [
    [reader, writer],
    [writer, reader],
  ]))
    await expect(run(actors)).rejects.toThrow(/would be overwritten by an output of "d"/);
});

test('the example finds the mass of its phantom, and more dose to water than to bone', () => {
  const folder = scratch.path('example');
  cpSync(join(ROOT, 'examples/dose'), folder, { recursive: true });
  const { status, stderr } = postern(folder, 'main.mac', '--primaries', '2000', '--threads', '1');
  expect([status, stderr]).toEqual([0, '']);
  const valuesOf = (name) => Array.from(readImage(join(folder, `output/${name}.mhd`)).values);
  expect(sumOf(valuesOf('mass'))).toBeCloseTo(0.16 + (4 / 3) * Math.PI * 1e-3 * 0.92, 5);
  expect(Math.max(...valuesOf('depth-DoseToWater'))).toBe(1);
  // Bethe's ratio at 75 MeV: (Z/A) 0.5551 / 0.5148 times the logarithms for 78 and 110 eV, 7.54 / 7.20.
  expect(Math.abs(valuesOf('bone-DoseToWater')[0] / valuesOf('bone-Dose')[0] - 1.13)).toBeLessThan(0.01);
  expect(tableOf(readTextFile(join(folder, 'output/regions.txt'))).map(([id]) => id)).toEqual([0, 1, 2, 3, 10]);
});
