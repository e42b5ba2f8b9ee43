import assert from 'node:assert/strict';
import { dirname, join } from 'node:path';
import type { Material } from '@postern/kernel';
import { labelVoxels, loadMaterials } from '@postern/materials/internal';
import type { VoxelTable } from '../../../packages/materials/src/definitions/voxels/label-voxels.js';
import { readOpticalProperties } from '../../../packages/materials/src/optical/read-properties.js';
import { finite, HASH_COMMENT, writing, XML_COMMENT, type TextSample } from './sample.js';

const DATABASE = `[Isotopes]
B10: Z=5; N=10; A=10 g/mole
B11: Z=5; N=11; A=11 g/mole
[Elements]
Hydrogen: S=H; Z=1.; A=1.01 g/mole
Oxygen: S=O; Z=8.; A=16.00*g/mole
Enriched: n=2; S=B
  +iso: name=B10; f=90 %
  +iso: name=B11; f=1e-1
[Materials]
Water: d=1.00 g/cm3; n=2 ; state=liquid
  +el: name=Hydrogen ; n=2
  +el: name=Oxygen; n=1
Enriched: Density = 2300 kg/m3; n=1; t=293 kelvin; p=1 atm;
  +el: name=auto; n=1
Slurry: d=1.5 g/cm3; n=3
  +mat: name=Water; f=0.5
  +elem: name=Oxygen; f=0.25
  +mat: name=Enriched; f=0.25
`;

const TISSUES = `[Elements]
Hydrogen Nitrogen Oxygen Calcium
[/Elements]
-1000 0 76.5 23.5 0 Air
-950 11.2 0 88.8 0 Soft
200 4 4 70 22 Bone
1500 4 4 70 22 Dense
`;
const DENSITIES = '-1000 1.21e-3\n0 1\n1500 1.95\n';

const OPTICAL_PROPERTIES = `<?xml version="1.0" encoding="utf-8"?>
<materials>
<material name="Skin"><propertiestable>
<property name="MIEHG_FORWARD" value="-0.25"/>
<propertyvector name="ABSLENGTH" unit="cm" energyunit="eV">
<ve energy="1.5" value="2"/>
<ve energy="3" value="4e-1"/>
</propertyvector>
</propertiestable></material>
</materials>
`;

export const OPTICAL_SAMPLE: TextSample = {
  name: 'Materials.xml',
  write: writing({ 'Materials.xml': OPTICAL_PROPERTIES }),
  read: (path) => finite([...readOpticalProperties(path, ['Skin'])]),
  comment: XML_COMMENT,
  decimal: '1.5',
};

function sound(material: Material): Material {
  const { constituents, densityGramPerCm3, meanExcitationEnergyMeV } = finite(material);
  assert.ok(Math.abs(constituents.reduce((sum, part) => sum + part.massFraction, 0) - 1) < 1e-7);
  assert.ok(densityGramPerCm3 * meanExcitationEnergyMeV > 0);
  return material;
}

function labelling(tableAt: (path: string) => VoxelTable): TextSample['read'] {
  return (path) => {
    const { labels, materials } = labelVoxels([-1000, -3, 0, 9], tableAt(path), loadMaterials(undefined));
    return Array.from(labels, (label) => materials[label].name);
  };
}

function generate(path: string): unknown {
  const beside = (name: string): string => join(dirname(path), name);
  const generator = {
    materialTable: beside('the tissues.txt'),
    densityTable: beside('the densities.txt'),
    densityToleranceGramPerCm3: 0.2,
    outputDatabase: beside('made.db'),
    outputHounsfieldTable: beside('made.txt'),
  };
  const library = loadMaterials({ hounsfieldGenerators: [generator] });
  const rows = library.readText(generator.outputHounsfieldTable).trim().split('\n');
  sound(library.get(rows[rows.length - 1].split(' ')[2]));
  return [...library.generatedFiles.values()];
}

export const MATERIAL_SAMPLES: readonly TextSample[] = [
  {
    name: 'material database',
    write: writing({ 'the materials.db': DATABASE }),
    read: (path: string) => sound(loadMaterials({ databases: [path] }).get('Slurry')),
    decimal: 'd=1.5',
    count: 'n=3',
  },
  {
    name: 'Hounsfield table',
    write: writing({ 'the table.txt': '-1050 -3.5 G4_AIR\n-3.5 5 G4_WATER\n5 3000 G4_Ca\n' }),
    read: labelling((path) => ({ kind: 'hounsfield', path })),
    decimal: '-3.5 5',
  },
  {
    name: 'range table',
    write: writing({ 'the table.txt': '3\n-1000 -4.5 G4_AIR false 0 0 0.5 1\n-4 5 G4_WATER\n6 10 G4_Ca true\n' }),
    read: labelling((path) => ({ kind: 'range', path })),
    decimal: '-4.5',
    count: '3',
  },
  {
    name: 'tabulated translator',
    write: writing({ 'the table.txt': '2\n-3 G4_AIR false 0 0 0.5 1\n9 G4_Ca\n' }),
    read: labelling((path) => ({ kind: 'tabulatedTranslator', path, defaultMaterial: 'G4_WATER' })),
    count: '2',
  },
  {
    name: 'Schneider material table',
    write: writing({ 'the tissues.txt': TISSUES, 'the densities.txt': DENSITIES }),
    read: generate,
    decimal: '11.2',
  },
  {
    name: 'Schneider density table',
    write: writing({ 'the densities.txt': DENSITIES, 'the tissues.txt': TISSUES }),
    read: generate,
    decimal: '1.95',
  },
].map((sample) => ({ ...sample, comment: HASH_COMMENT }));
