import { apply, rotationAbout } from '@postern/kernel/internal';
import { expect, test } from 'vitest';
import { faultOf, MACRO_ENDING, readLines, readMacroText } from '../../../../tests/support/macro.js';

const volume = (type, ...commands) => [
  '/gate/world/daughters/name v',
  `/gate/world/daughters/insert ${type}`,
  ...commands.map((command) => `/gate/v/${command}`),
];
const actor = (...commands) => [
  '/gate/actor/addActor probe a',
  ...commands.map((command) => `/gate/actor/a/${command}`),
];
const volumeOf = async (type, ...commands) => (await readLines(volume(type, ...commands))).simulation.volumes![0];
const near = (values) => values.map((value) => expect.closeTo(value, 12));

test('a whole macro', async () => {
  const { simulation, locations, warnings } = await readMacroText(`/gate/geometry/setMaterialDatabase my data/a.db
/gate/geometry/setMaterialDatabase b.db
/gate/geometry/setIonisationPotential Water 78 eV
/gate/HounsfieldMaterialGenerator/SetMaterialTable m.txt
/gate/HounsfieldMaterialGenerator/SetDensityTable d.txt
/gate/HounsfieldMaterialGenerator/SetDensityTolerance 50 mg/cm3
/gate/HounsfieldMaterialGenerator/SetOutputMaterialDatabaseFilename hu.db
/gate/HounsfieldMaterialGenerator/SetOutputHUMaterialFilename hu.txt
/gate/HounsfieldMaterialGenerator/Generate
/gate/world/setMaterial Air
/gate/world/daughters/insert box
/gate/box/daughters/name ct
/gate/box/daughters/insert ImageRegularParametrisedVolume
/gate/ct/geometry/setImage ct.mhd
/gate/ct/geometry/setHUToMaterialFile hu.txt
/gate/ct/geometry/TranslateTheImageAtThisIsoCenter 1 2 3 cm
/gate/ct/setSkipEqualMaterials 1
/gate/physics/addPhysicsList emlivermore
/gate/physics/addAtomDeexcitation
/gate/physics/Gamma/SetCutInRegion ct 1 cm
/gate/physics/Electron/SetCutInRegion ct 100 um
/gate/physics/SetMaxStepSizeInRegion world 1 mm
/gate/physics/ActivateStepLimiter e-
/gate/run/initialize
/gate/source/addSource beam gps
/gate/source/beam/gps/particle e+
/gate/source/beam/gps/ene/mono 511
/gate/source/beam/setIntensity 2.5
/gate/source/beam/attachTo box
/gate/random/setEngineName MersenneTwister
/gate/random/setEngineSeed auto
/gate/application/setNumberOfPrimariesPerRun 1e6
/gate/application/setTimeStart 250 ms
/gate/application/setTimeSlice 0.25 s
/gate/application/startDAQ
/vis/viewer/flush`);
  expect(simulation).toStrictEqual({
    materials: {
      databases: ['my data/a.db', 'b.db'],
      ionisationPotentialsMeV: { Water: 78e-6 },
      hounsfieldGenerators: [
        {
          materialTable: 'm.txt',
          densityTable: 'd.txt',
          densityToleranceGramPerCm3: 0.05,
          outputDatabase: 'hu.db',
          outputHounsfieldTable: 'hu.txt',
        },
      ],
    },
    world: { sizeMm: [500, 500, 500], material: 'Air' },
    volumes: [
      { name: 'box', mother: 'world', shape: { type: 'box', sizeMm: [10, 10, 10] }, material: 'G4_Galactic' },
      {
        name: 'ct',
        mother: 'box',
        shape: { type: 'image', image: 'ct.mhd', hounsfieldTable: 'hu.txt', isocentreMm: [10, 20, 30] },
      },
    ],
    physics: {
      list: 'emlivermore',
      regions: { ct: { gammaCutMm: 10, electronCutMm: 0.1 }, world: { maxStepMm: 1 } },
      stepLimitedParticles: ['e-'],
    },
    sources: [
      {
        type: 'gps',
        name: 'beam',
        particle: 'e+',
        intensity: 2.5,
        attachTo: 'box',
        position: { type: 'point', centreMm: [0, 0, 0] },
        direction: { type: 'fixed', vector: [0, 0, -1] },
        energy: { type: 'mono', energyMeV: 0.511 },
      },
    ],
    actors: [],
    seed: 'auto',
    acquisition: { primariesPerRun: 1e6, timeStartNs: 2.5e8, timeSliceNs: 2.5e8, timeStopNs: 1e9 },
  });
  expect(warnings).toEqual([]);
  expect(Object.fromEntries([...locations].map(([pointer, { line }]) => [pointer, line]))).toMatchObject({
    '/materials/databases/1': 2,
    '/materials/hounsfieldGenerators/0/densityTable': 5,
    '/materials/hounsfieldGenerators/0': 9,
    '/volumes/1': 13,
    '/volumes/1/shape/image': 14,
    '/physics/regions/ct': 20,
    '/physics/regions/ct/electronCutMm': 21,
    '/sources/0/energy': 27,
    '/sources/0/attachTo': 29,
    '/acquisition': 35,
  });
});

test.each([
  ['sphere', [], { rMaxMm: 10 }],
  ['sphere', ['setRmin 2 mm', 'setDeltaTheta 90 deg'], { rMaxMm: 10, rMinMm: 2, deltaThetaRad: Math.PI / 2 }],
  ['cylinder', ['setRmax 3 cm', 'setPhiStart -1 rad'], { rMaxMm: 30, heightMm: 10, phiStartRad: -1 }],
  ['cone', ['setRmin1 0 mm', 'setRmax2 2 cm'], { rMin1Mm: 0, rMax1Mm: 10, rMin2Mm: 10, rMax2Mm: 20, heightMm: 10 }],
])("a %s with %j has GATE's other dimensions", async (type, commands, expected) => {
  const { shape } = await volumeOf(type, 'setMaterial Water', ...commands.map((command) => `geometry/${command}`));
  expect(shape).toEqual({ type, ...expected });
});

test.each([
  [['alignToX'], [1, 0, 0]],
  [['alignToY'], [0, 1, 0]],
  [
    ['alignToX', 'alignToZ', 'setRotationAngle -90 deg'],
    [-1, 0, 0],
  ],
  [
    ['setRotationAngle 90 deg', 'setRotationAxis 2 0 0'],
    [0, -1, 0],
  ],
])("%j turns a volume's z to %j", async (commands, expected) => {
  const { rotation } = await volumeOf('box', ...commands.map((command) => `placement/${command}`));
  expect(apply(rotationAbout(rotation!.axis, rotation!.angleRad), [0, 0, 1])).toEqual(near(expected));
});

test.each([
  ['setMagOfTranslation 10 mm', [6, 0, 8]],
  ['setPhiOfTranslation 90 deg', [0, 3, 4]],
  ['setThetaOfTranslation 90 deg', [5, 0, 0]],
])('%s keeps the other two spherical coordinates', async (command, expected) => {
  const { translationMm } = await volumeOf('box', 'placement/setTranslation 3 0 4 mm', `placement/${command}`);
  expect(translationMm).toEqual(near(expected));
});

test("actors and filters take their commands from their types' options", async () => {
  const { simulation, locations } = await readLines(
    actor(
      ...['attachTo world', 'save out put/a.mhd', 'saveEveryNEvents 1e4', 'saveEveryNSeconds 60'],
      ...['setOverWriteFilesFlag N', 'setResetDataAtEachRunFlag True', 'switchOn yes', 'spectrum/setBins 20'],
      ...['setAngle 180', 'setResolution 1 2 3', 'setSize 1 2 3', 'setFile "a  #b"', 'stepHitType post'],
      ...['addFilter probeFilter', 'probeFilter/addParticle e-', 'probeFilter/addParticle e+', 'probeFilter/addId 7'],
      ...['probeFilter/setSize 1 2 3 cm', 'probeFilter/invert'],
    ),
  );
  expect(simulation.actors).toEqual([
    {
      type: 'probe',
      name: 'a',
      attachTo: 'world',
      save: 'out put/a.mhd',
      saveEveryNEvents: 10_000,
      saveEveryNSeconds: 60,
      overwriteFiles: false,
      resetAtEachRun: true,
      options: {
        enabled: true,
        bins: 20,
        angleRad: Math.PI,
        resolution: [1, 2, 3],
        sizeMm: [1, 2, 3],
        file: 'a  #b',
        hit: 'post',
      },
      filters: [
        { type: 'probeFilter', invert: true, options: { particles: ['e-', 'e+'], ids: [7], sizeMm: [10, 20, 30] } },
      ],
    },
  ]);
  expect(locations.get('/actors/0/options/resolution')!.line).toBe(11);
  expect(locations.get('/actors/0/filters/0/options/particles/0')!.line).toBe(16);
});

const INITIALIZE = '/gate/run/initialize';
const START = '/gate/application/start';

test.each([
  [volume('collimator'), /^2: Unsupported feature: volumes of type "collimator"/],
  [volume('Box'), /^2: Unknown volume type.*Did you mean "box"/],
  [[...volume('box'), ...volume('box')], /^4: The volume "v" already exists/],
  [volume('sphere'), /^2: .*no material/],
  [volume('box', 'placement/setRotationAngle 5 deg'), /^3: .*no axis/],
  [volume('ImageNestedParametrisedVolume', 'geometry/setImage a.mhd'), /^2: .*no table/],
  [['/gate/actor/addActor absent a'], /^1: No plugin has "absent". Install one/],
  [actor('addFilter absent'), /^2: No plugin/],
  [actor('enable on'), /^2: .*true or false, not "on"/],
  [actor('enable'), /^2: .*lacks true or false/],
  [actor('setResolution 1 0 1'), /^2: .*at least 1/],
  [actor('setResolution 1 1.5 1'), /^2: .*whole number/],
  [actor('spectrum/setBins 1001'), /^2: .*at most 1000/],
  [actor('stepHitType Post'), /^2: .*Did you mean "post"/],
  [actor('addParticle e- e+'), /^2: .*Repeat the command/],
  [actor('probeFilter/invert'), /^2: Unknown command.*after addFilter/],
  [actor('addFilter probeFilter', 'probeFilter/invert false'), /^3: .*invert the filter all the same/],
  [['/gate/HounsfieldMaterialGenerator/Generate'], /^1: .*SetMaterialTable/],
  [['/gate/physics/addProcess Cerenkov'], /^1: Unsupported feature: the process Cerenkov/],
  [['/gate/physics/addPhysicsList optical'], /^2: Unsupported feature: the physics list "optical" together/],
  [['/gate/geometry/setMagField 0 0 1 tesla'], /^1: Unsupported feature: electromagnetic fields/],
  [['/process/em/fluo false'], /^1: Unsupported feature/],
  [['/control/shell rm x'], /^1: Unsupported feature: shell commands/],
  [['/gate/random/setEngineSeed -1'], /^1: "-1" is not a seed/],
  [['/gate/application/setTimeStart 2 s'], /^1: .*starts at 2 s and stops at 1 s/],
  [Array(2).fill('/gate/application/setTotalNumberOfPrimaries 5'), /^2: .*already set/],
  [[INITIALIZE, '/gate/world/setMaterial Air'], /^2: Unsupported.*after \/gate\/run\/initialize/],
  [[INITIALIZE, '/gate/physics/Gamma/SetCutInRegion world 1 mm'], /^2: Unsupported.*main.mac:1/],
  [[START, '/gate/random/setEngineSeed 1'], /^2: Unsupported.*after the start/],
  [[START, START], /^2: Unsupported feature: a second start/],
])('%j is refused', async (lines, pattern) => {
  expect(await faultOf(readLines(lines))).toMatch(pattern);
});

test('a macro needs a physics list and a source, but no start', async () => {
  await expect(readMacroText('')).rejects.toMatchObject({ further: [{ message: 'The macro has no physics list.' }] });
  expect(await faultOf(readMacroText('/gate/physics/addPhysicsList emstandard'))).toMatch(/no source/);
  const { simulation, warnings } = await readMacroText(MACRO_ENDING.replace(START, ''));
  expect(simulation.sources).toHaveLength(1);
  expect(warnings).toEqual([expect.stringMatching(/no \/gate\/application\/start/)]);
});
