import { writeFileSync } from 'node:fs';
import { createRootTree, openRootFile, writeRootFile } from '@postern/formats';
import { nistMaterial, protonReactionsPerMm } from '@postern/materials';
import { runSimulation } from '@postern/runner';
import { describe, expect, test } from 'vitest';
import { readWithJsroot } from '../../../../tests/support/jsroot.js';
import { HADRONIC, projectionsOf, yieldActor } from '../../../../tests/support/prompt-gammas.js';
import { scratchFolder } from '../../../../tests/support/scratch.js';
import { beam, box, simulate, sumOf } from '../../../../tests/support/simulate.js';

const scratch = scratchFolder();
const physics = { ...HADRONIC, regions: { world: { electronCutMm: 1000 } } };
const perMmAtUnitDensity = (symbol, energyMeV) =>
  protonReactionsPerMm({ ...nistMaterial(`G4_${symbol}`)!, densityGramPerCm3: 1 }, energyMeV);

/**
 * Ten proton bins of 10 MeV, and two photon bins. Each reaction gives a photon in the first bin for carbon, and in the
 * second for oxygen. The yields and SigmaInelastic are these multiples of the rate at 1 g/cm3.
 */
function database({
  yields = 1,
  sigma = 10,
  names = { C: 'Carbon', O: 'Oxygen' },
  filled = 10,
  maxMeV = { C: 100, O: 100 },
} = {}) {
  const histograms = Object.entries(names).flatMap(([symbol, name], photonBin) => {
    const axes = [
      { bins: 10, min: 0, max: maxMeV[symbol] },
      { bins: 2, min: 0, max: 8 },
    ];
    const row = (value) =>
      Float64Array.from({ length: 12 }, (_, at) => (at > 0 && at <= filled ? value(10 * at - 5) : 0));
    const table = (value) => {
      const contents = new Float64Array(48);
      contents.set(row(value), 12 * (photonBin + 1));
      return { axes, contents };
    };
    return [
      { name: `${name}/EpEpgNorm`, ...table((at) => yields * perMmAtUnitDensity(symbol, at)) },
      { name: `${name}/Ngamma`, ...table(() => 1e4) },
      { name: `${name}/EpInelastic`, axes: [axes[0]], contents: row(() => 1e4) },
      {
        name: `${name}/SigmaInelastic`,
        axes: [axes[0]],
        contents: row((at) => sigma * perMmAtUnitDensity(symbol, at)),
      },
    ];
  });
  writeRootFile(scratch.path('made.root'), histograms);
  return scratch.path('made.root');
}

const stage1 = (
  path,
  { material = 'G4_PLEXIGLASS', source = beam('proton', 85), options = {}, thicknessMm = 0.1, primaries = 5 } = {},
) =>
  simulate(
    {
      volumes: [box('phantom', material, [50, 50, thicknessMm])],
      physics,
      sources: [source],
      actors: [yieldActor('TLE', { database: path, ...options })],
    },
    primaries,
  );

describe('a database', () => {
  test.each([
    ['GATE 9 at 1 g/cm3', { yields: 1, sigma: 10 }, 1, /^$/],
    ['GATE 9 at 2.1 g/cm3, with other cross sections', { yields: 1.08, sigma: 22.68 }, 1.08, /^$/],
    ['GATE 8 at 1 g/cm3', { yields: 1, sigma: 1 }, 1, /taken to be made at 1 g\/cm3/],
    ['GATE 8 at 2.1 g/cm3', { yields: 2.1, sigma: 2.1 }, 1, /not for 1 g\/cm3.*Carbon 2.10, Oxygen 2.10/],
    ['GATE 8 in a gas', { yields: 0.0013, sigma: 0.0013 }, 1, /not for 1 g\/cm3/],
    ['three files added up', { yields: 3, sigma: 30 }, 1, /not for 1 g\/cm3/],
  ])('of %s gives length x density x fraction x yield', async (_, made, factor, warning) => {
    const run = await stage1(database(made));
    const expected = [0.599848 * perMmAtUnitDensity('C', 85), 0.319614 * perMmAtUnitDensity('O', 85)];
    const ratios = projectionsOf(run, 'TLE').byBin.map(
      (photons, bin) => photons / (factor * 0.1 * 1.19 * expected[bin]),
    );
    expect(ratios).toEqual([expect.closeTo(1, 3), expect.closeTo(1, 3)]);
    expect(run.warnings.join()).toMatch(warning);
  });

  test('that lacks an element, or ends below the beam, or mixes bins, is refused before the run', async () => {
    const spread = { type: 'pencilBeam', name: 'pencil', particle: 'proton', energyMeV: 101, centreMm: [0, 0, -9] };
    const pointer = '/actors/0/options/database';
    await expect(stage1(database(), { material: 'G4_AIR' })).rejects.toMatchObject({
      message: expect.stringMatching(/lacks Nitrogen \(in G4_AIR\), Argon/),
      pointer,
    });
    await expect(stage1(database(), { source: spread })).rejects.toMatchObject({
      message: expect.stringMatching(/up to 101 MeV.*ends at 100 MeV/),
      pointer,
    });
    await expect(stage1(database({ maxMeV: { C: 100, O: 200 } }))).rejects.toThrow(/Oxygen\/EpEpgNorm.*other bins/);
    await expect(stage1(database(), { options: { gammaBins: 250 } })).rejects.toThrow(/has 2 bins/);
  });

  test('with empty bins under the beam’s energy gets a warning', async () => {
    expect((await stage1(database({ filled: 6 }))).warnings.join()).toMatch(/too low.*8 bins.*Carbon 3, Oxygen 3/);
  });
});

test('the debug outputs give the track lengths, the yields again, and the variance that runs show', async () => {
  const [RUNS, PROTONS] = [60, 20];
  const source = { ...beam('proton', 60), position: { type: 'disc', radiusMm: 5, centreMm: [0, 0, -50] } };
  const entry = yieldActor('TLE', { database: database(), resolution: [2, 1, 1], debug: true, timeBins: 0 });
  const run = await simulate(
    {
      volumes: [box('phantom', 'G4_WATER', [50, 50, 20])],
      physics,
      sources: [source],
      actors: [{ ...entry, overwriteFiles: false, resetAtEachRun: true }],
      acquisition: { primariesPerRun: PROTONS, timeStopNs: RUNS, timeSliceNs: 1 },
    },
    0,
  );
  const ofRuns = (suffix) => Array.from({ length: RUNS }, (_, at) => projectionsOf(run, `TLE${suffix}_${at}`));
  const meanOf = (values) => sumOf(values) / RUNS;
  const [yields, again, variances] = ['', '-debugtle', '-debugvar'].map((suffix) =>
    ofRuns(suffix).map(({ byVoxel }) => byVoxel[0]),
  );
  expect(meanOf(ofRuns('-debugtrackl').map(({ sum }) => sum)) / PROTONS / 20).toBeCloseTo(1, 1.3);
  expect(meanOf(ofRuns('-debugtracklsq').map(({ sum }) => sum)) / PROTONS / 400).toBeCloseTo(1, 1);
  expect(meanOf(again) / meanOf(yields)).toBeCloseTo(1, 1.5);
  // Half of the protons cross the voxel, so its relative variance is 1 / PROTONS.
  expect((meanOf(variances) / meanOf(yields) ** 2) * PROTONS).toBeCloseTo(1, 0.6);
  const spread = meanOf(again.map((value) => (value - meanOf(again)) ** 2));
  expect(Math.abs(spread / meanOf(variances) - 1)).toBeLessThan(3 * Math.sqrt(2 / RUNS));
  const [perMm] = run.histograms['TLE-debug_0.root'];
  expect([perMm.name, perMm.contents[24 + 6] / perMmAtUnitDensity('O', 55)]).toEqual([
    'G4_WATER/GammaM',
    expect.closeTo(0.888, 2),
  ]);
});

describe('stage 0', () => {
  const path = scratch.path('stage0.root');
  const stage0 = (material, primaries, save = path) =>
    runSimulation(
      {
        world: { sizeMm: [1e5, 1e5, 1e5], material },
        physics,
        sources: [beam('proton', 50)],
        actors: [
          { type: 'PromptGammaStatisticActor', name: 'stat', save, options: { protonMaxMeV: 50, protonBins: 10 } },
        ],
        acquisition: { primaries },
        seed: 1,
      },
      { threads: 1, plugins: ['prompt-gamma'] },
    );

  test('adds and replaces elements in GATE’s layout, and its yields, from a gas too, are the model’s', async () => {
    await stage0('G4_O', 10);
    await stage0('G4_C', 1000);
    await stage0('G4_O', 60_000);
    const file = openRootFile(path);
    const names = [
      'GammaZ',
      'Ngamma',
      'EpEpg',
      'EpEpgNorm',
      'EpInelastic',
      'Ep',
      'SigmaInelastic',
      'EpInelasticProducedGamma',
    ];
    expect(file.list().filter(({ name }) => name.includes('/'))).toEqual(
      ['G4_C', 'G4_O'].flatMap((element) =>
        names.map((name, at) => ({ name: `${element}/${name}`, className: at < 4 ? 'TH2D' : 'TH1D' })),
      ),
    );
    file.close();
    const [counts, sigma] = await Promise.all(
      ['G4_O/Ngamma', 'G4_C/SigmaInelastic'].map((name) => readWithJsroot(path, name)),
    );
    expect([counts.fXaxis.fNbins, counts.fXaxis.fXmax, counts.fYaxis.fNbins, counts.fYaxis.fXmax]).toEqual([
      10, 50, 250, 10,
    ]);
    // About 340 mb at 47.5 MeV (ICRU Report 63), per cm at 2 g/cm3.
    expect(sigma.fArray[10] / 0.034).toBeCloseTo(1, 0.7);

    const water = { material: 'G4_WATER', source: beam('proton', 50), thicknessMm: 50, primaries: 500 };
    const stored = await stage1(path, water);
    const modelled = await stage1(undefined, { ...water, options: { modelReactions: 50_000 } });
    expect(stored.warnings.join()).not.toMatch(/database/);
    const ratio = projectionsOf(stored, 'TLE').sum / projectionsOf(modelled, 'TLE').sum;
    expect(Math.abs(ratio - 1)).toBeLessThan(3.5 / Math.sqrt(sumOf(counts.fArray)));
  });

  test('does not start if the update would lose what the file holds', async () => {
    const [tree, text] = [scratch.path('tree.root'), scratch.path('text.root')];
    createRootTree(tree, { name: 'hits', columns: [{ name: 'x', type: 'int32' }] }).close();
    writeFileSync(text, 'notes');
    await expect(stage0('G4_C', 1, tree)).rejects.toThrow(/losing its TTree "hits"/);
    await expect(stage0('G4_C', 1, text)).rejects.toMatchObject({ pointer: '/actors/0/save' });
  });
});
