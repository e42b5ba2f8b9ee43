// What the guide's snippets take for granted: volumes, actors, sources and input files.
import { writeFileSync } from 'node:fs';
import { gridMesh, writeTetGen } from '../../examples/tet-mesh/grid-mesh.js';
import { writePhaseSpace } from '../../tests/support/phase-spaces.js';
import { writeTables } from '../../tests/support/spect.js';
import { declaredActors, usedActors, type Snippet } from './snippets.js';

const VOXELS_A_SIDE = 9;

const INTERFILE = `name of data file := phantom.i33
matrix size [1] := ${VOXELS_A_SIDE}
matrix size [2] := ${VOXELS_A_SIDE}
number of slices := ${VOXELS_A_SIDE}
scaling factor (mm/pixel) [1] := 2
scaling factor (mm/pixel) [2] := 2
slice thickness (pixels) := 2
number format := unsigned integer
number of bytes per pixel := 1`;

const MATERIALS = { Air: [1.29e-3, 'G4_AIR'], Lung: [0.26, 'G4_LUNG_ICRP'], Water: [1, 'G4_WATER'] };

function opticalProperties(material: string): string {
  const curves = Object.entries({ RINDEX: 1.33, ABSLENGTH: 2 }).map(([name, value]) => {
    const points = [1, 4].map((energyEv) => `<ve energy="${energyEv}" value="${value}"/>`).join('');
    return `<propertyvector name="${name}" energyunit="eV">${points}</propertyvector>`;
  });
  return `<material name="${material}"><propertiestable>${curves.join('')}</propertiestable></material>`;
}

const RTK_GEOMETRY = `<?xml version="1.0"?>
<RTKThreeDCircularGeometry version="3">
<SourceToIsocenterDistance>500</SourceToIsocenterDistance>
<SourceToDetectorDistance>800</SourceToDetectorDistance>
<Projection><GantryAngle>0</GantryAngle></Projection>
</RTKThreeDCircularGeometry>`;

/** Into the working directory. */
export function writeInputFiles(): void {
  const entries = Object.entries(MATERIALS).map(
    ([name, [density, base]]) => `${name}: d=${density} g/cm3; n=1\n+mat: name=${base}; f=1\n`,
  );
  const texts = {
    'materials.db': `[Materials]\n${entries.join('')}`,
    'Materials.xml': `<materials>${['Water', 'G4_Galactic'].map(opticalProperties).join('')}</materials>`,
    'phantom_test_without_box.h33': INTERFILE,
    'phantom.i33': new Uint8Array(VOXELS_A_SIDE ** 3),
    'range.dat': '0 0 Water',
    'regions.txt': '1 1 Water',
    'responseDetector.txt': '0 0\n10 10',
    'washout.txt': '1\nbeam Water 0.3 2 s 0.2 140 s 0.5 10000 s',
    'given-geometry.xml': RTK_GEOMETRY,
  };
  for (const [name, content] of Object.entries(texts)) writeFileSync(name, content);
  writeFileSync('MyScript', '#!/bin/sh\nexit 0\n', { mode: 0o755 });
  writeTables('response.bin', [0.01, 0.15], (thetaRad) => Math.exp(-100 * thetaRad ** 2));
  writeTetGen(
    'mesh',
    gridMesh(
      [2, 2, 2],
      ([x, y, z]) => [10 * x, 10 * y, 10 * z],
      () => 1,
    ),
  );
  for (const name of ['first.root', 'second.root']) writePhaseSpace(name, [{ EventID: 0 }, { EventID: 1 }]);
}

function volume(name: string, type: string, settings: readonly string[], mother: string = 'world'): string[] {
  const opening = [`/gate/${mother}/daughters/name ${name}`, `/gate/${mother}/daughters/insert ${type}`];
  return [...opening, ...settings.map((setting) => `/gate/${name}/${setting}`)];
}

function sides(sizeMm: readonly number[]): string[] {
  return sizeMm.map((lengthMm, axis) => `geometry/set${'XYZ'[axis]}Length ${lengthMm} mm`);
}

function box(name: string, sizeMm: readonly number[], placeMm: string = '0 0 0', mother?: string): string[] {
  return volume(name, 'box', [...sides(sizeMm), 'setMaterial Water', `placement/setTranslation ${placeMm} mm`], mother);
}

function image(name: string): string[] {
  const files = ['geometry/setImage phantom_test_without_box.h33', 'geometry/setRangeToMaterialFile range.dat'];
  return volume(name, 'ImageNestedParametrisedVolume', files);
}

/** By the name that a snippet uses. The beam runs along z, and meets each. */
function volumesFor(text: string): Readonly<Record<string, string[]>> {
  const isForced = text.includes('ForcedDetection');
  return {
    waterbox: box('waterbox', [60, 60, 60]),
    MyVolume: [
      ...box('MyVolume', [60, 60, 60]),
      ...box('A', [9, 9, 9], '0 0 -10', 'MyVolume'),
      ...box('B', [9, 9, 9], '0 0 10', 'MyVolume'),
    ],
    volume: image('volume'),
    phantom: image('phantom'),
    meshPhantom: volume('meshPhantom', 'TetMeshBox', [
      ...['reader/setPathToELEFile mesh.ele', 'reader/setUnitOfLength 1 mm'],
      ...['setPathToAttributeMap regions.txt', 'setMaterial Air'],
    ]),
    myDetector: volume('myDetector', 'sphere', ['geometry/setRmax 6 mm', 'setMaterial G4_TISSUE-PROPANE']),
    DetectorPlane: isForced
      ? [
          ...image('patient'),
          ...box('DetectorPlane', [410, 410, 1e-6], '0 0 300'),
          '/gate/DetectorPlane/setMaterial G4_Galactic',
        ]
      : box('DetectorPlane', [10, 410, 410]),
  };
}

const SPECT_HEAD = [
  ...volume('SPECThead', 'box', [...sides([50, 400, 400]), 'setMaterial Air', 'placement/setTranslation 300 0 0 mm']),
  ...[
    'arf/setARFStage useTables',
    'attachToARFSD',
    'ARFTables/loadARFTablesFromBinaryFile response.bin',
    'setProjectionPlane 10 mm',
  ].map((command) => `/gate/systems/SPECThead/${command}`),
  ...[
    'enable',
    'setFileName scan',
    'projectionPlane YZ',
    'pixelSizeX 4 mm',
    'pixelSizeY 4 mm',
    'pixelNumberX 64',
    'pixelNumberY 64',
  ].map((command) => `/gate/output/projection/${command}`),
];

/** For the actors that a snippet uses and that no snippet declares. */
function actorFor(name: string): string[] {
  const [type, save] = name === 'source' ? ['PhaseSpaceActor', 'stand-in.root'] : ['DoseActor', 'stand-in.mhd'];
  const settings = ['attachTo MyVolume', `save ${save}`].map((setting) => `/gate/actor/${name}/${setting}`);
  return [`/gate/actor/addActor ${type} ${name}`, ...settings];
}

function beamFor(text: string): string[] {
  const along = (particle: string, energy: string, startMm: number): string[] => [
    ...[`gps/particle ${particle}`, `gps/ene/mono ${energy}`],
    ...[`gps/pos/centre 0 0 ${startMm} mm`, 'gps/direction 0 0 1'],
  ];
  if (/Thermal/.test(text)) return along('opticalphoton', '2 eV', 0);
  if (/LETActor|CrossSection|TEPC/.test(text)) return along('proton', '60 MeV', -100);
  if (/WashOut/.test(text)) return [...along('gamma', '511 keV', 0), 'setActivity 20 Bq', 'attachTo MyVolume'];
  if (/isotropic/.test(text)) return ['gps/particle gamma', 'gps/ene/mono 140 keV', 'gps/ang/type iso'];
  if (!/ForcedDetection/.test(text)) return along('gamma', '100 keV', -100);
  const spot = ['gps/pos/type Plane', 'gps/pos/shape Rectangle', 'gps/pos/halfx 1 mm', 'gps/pos/halfy 1 mm'];
  const focus = ['gps/pos/centre 0 0 -400 mm', 'gps/ang/type focused', 'gps/ang/focuspoint 0 0 -390 mm'];
  return ['gps/particle gamma', 'gps/ene/mono 100 keV', ...spot, ...focus];
}

/** The guide's commands for sources are all for a phase space. Other snippets get a beam that suits their actors. */
function sourcesFor(commands: readonly string[], actorsText: string): string[] {
  if (commands.length === 0) {
    return ['/gate/source/addSource beam', ...beamFor(actorsText).map((setting) => `/gate/source/beam/${setting}`)];
  }
  const unless = (word: string, command: string): string[] => (commands.join().includes(word) ? [] : [command]);
  return [
    ...unless('addSource', '/gate/source/addSource anySource phaseSpace'),
    ...commands,
    ...unless('addPhaseSpaceFile', '/gate/source/anySource/addPhaseSpaceFile first.root'),
  ];
}

/** A whole macro around a snippet, whose commands stay as they are. */
export function macroAround({ commands, context }: Snippet): string[] {
  const given = [...context, ...commands];
  const [ofSources, others] = [true, false].map((wanted) =>
    given.filter((command) => command.startsWith('/gate/source/') === wanted),
  );
  const undeclared = new Set(usedActors(others).filter((name) => !declaredActors(others).includes(name)));
  const actors = [...[...undeclared].flatMap(actorFor), ...others];
  const text = actors.join('\n');
  // Other algorithms do not read the masses.
  const algorithm = /importMass/.test(text) ? ['/gate/actor/anyActor/setDoseAlgorithm MassWeighting'] : [];
  // The guide's first snippets give their actor no file, which only some actors do without.
  const files = /addActor\s+DoseActor/.test(text) && !/\/save\s/.test(text) ? ['/gate/actor/anyActor/save o.mhd'] : [];
  const words = new Set(text.split(/\s+/));
  const volumes = Object.entries(volumesFor(text)).flatMap(([name, lines]) => (words.has(name) ? lines : []));
  return [
    '/gate/geometry/setMaterialDatabase materials.db',
    ...sides([2000, 2000, 2000]).map((setting) => `/gate/world/${setting}`),
    '/gate/world/setMaterial G4_Galactic',
    ...volumes,
    ...(/connectARF/.test(text) ? SPECT_HEAD : []),
    '/gate/physics/addPhysicsList QGSP_BIC_EMZ',
    ...(/Thermal/.test(text) ? ['/gate/physics/addProcess OpticalAbsorption'] : []),
    ...actors,
    ...files,
    ...algorithm,
    '/gate/run/initialize',
    ...sourcesFor(ofSources, text),
    ...['setTimeStop 1 s', 'setTimeSlice 1 s'].map((setting) => `/gate/application/${setting}`),
    ...(/WashOut/.test(text) ? [] : ['/gate/application/setTotalNumberOfPrimaries 5']),
    '/gate/application/start',
  ];
}
