import { readFileSync } from 'node:fs';
import { loadMaterials } from '@postern/materials/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  blockSurface,
  gridMesh,
  meshShape,
  stlBytes,
  stlText,
  surfaceShape,
} from '../../../../../tests/support/meshes.js';
import { mutationsOf } from '../../../../../tests/support/mutations.js';
import { inputErrorOf, scratchFolder } from '../../../../../tests/support/scratch.js';
import { loadMesh, loadSurface } from './load.js';

const scratch = scratchFolder();

describe('a surface', () => {
  const cube = (lowMm, sideMm) =>
    blockSurface(
      [1, 1, 1],
      (node) => node.map((index) => lowMm + sideMm * index),
      () => true,
    );
  const inverted = (facets) => facets.map((facet) => facet.toReversed());
  const load = (content) => loadSurface(surfaceShape(scratch, content), '');
  const [text, bytes] = [stlText(cube(1, 8)), stlBytes(cube(1, 8))];
  const patched = (patch) => {
    const copy = Buffer.from(bytes);
    patch(copy);
    return copy;
  };
  const quads = cube(1, 8).flatMap((facet, at, all) => (at % 2 ? [] : [[...facet, all[at + 1][2]]]));

  test.each([
    ['as text', text, 12],
    ['in capitals, with DOS line ends', `\ufeff${text.toUpperCase().replaceAll('\n', '\r\n')}`, 12],
    ['as binary that starts with "solid"', bytes, 12],
    ['of quadrilaterals', stlText(quads), 12],
    ['with a cavity', stlText([...cube(1, 8), ...inverted(cube(3, 2))]), 24],
    [
      'with a collapsed facet',
      stlText([
        ...cube(1, 8),
        [
          [1, 1, 1],
          [1, 1, 1],
          [9, 9, 9],
        ],
      ]),
      12,
    ],
  ])('is read %s', (_, content, facets) => {
    const { triangles, extent, warnings } = load(content);
    expect([triangles.cells.length / 3, extent, warnings]).toEqual([
      facets,
      { centreMm: [5, 5, 5], sizeMm: [8, 8, 8] },
      [],
    ]);
  });

  test('with a cavity that faces the wrong way draws a warning', () => {
    expect(load(stlText([...cube(1, 8), ...cube(3, 2)])).warnings).toEqual([expect.stringMatching(/count as solid/)]);
  });

  test.each([
    [stlText(cube(1, 8).slice(0, 2)), /no volume/],
    [stlText(inverted(cube(1, 8))), /The surface is inverted/],
    [stlText([...cube(1, 8), ...inverted(cube(20, 2))]), /part of the surface at \(2.*inverted/],
    [stlText([...inverted(cube(1, 8).slice(0, 1)), ...cube(1, 8).slice(1)]), /face opposite ways along 3 edges/],
    [stlText([cube(1, 8)[0], ...inverted(cube(1, 8).slice(0, 1))]), /no volume/],
    [stlText([]), /no facets/],
    [stlText(cube(1, 2e6)), /past a kilometre/],
    [text.slice(0, text.lastIndexOf('endsolid')), /ends without "endsolid"/],
    [text.replace(' endloop\n', ''), /Expected "vertex" or "endloop"/],
    [bytes.subarray(0, 600), /announces 12 facets, but holds 10/],
    [patched((copy) => copy.writeUInt32LE(4e9, 80)), /announces 4000000000 facets/],
    [patched((copy) => copy.writeFloatLE(NaN, 150)), /NaN in facet 2/],
    ['', /too few/],
  ])('is refused with its file and cause (%#)', (content, message) => {
    expect(inputErrorOf(() => load(content))).toMatchObject({
      message: expect.stringMatching(message),
      location: { file: expect.stringMatching(/\.stl$/) },
    });
  });

  test('that is damaged is refused, warned of, or still the same cube', () => {
    const binary = mutationsOf(bytes.toString('latin1')).map((content) => Buffer.from(content, 'latin1'));
    fc.assert(
      fc.property(fc.oneof(mutationsOf(text), binary), (content) => {
        inputErrorOf(() => {
          const { extent, warnings } = load(content);
          if (!warnings.some((warning) => warning.includes('is open'))) expect(extent.sizeMm).toEqual([8, 8, 8]);
        });
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('a mesh', () => {
  const library = loadMaterials(undefined);
  const load = (shape) => loadMesh(shape, '', library.get('G4_AIR'), library);
  const sound = gridMesh(
    [2, 2, 2],
    (node) => node.map((index) => 3 * index),
    ([i]) => i,
  );
  const shapeOf = (mesh) => meshShape(scratch, mesh, ['G4_WATER', 'G4_Al']);
  const edited = (extension, edit) => {
    const shape = shapeOf(sound);
    const path = extension === 'map' ? shape.attributeMap : shape.elements.replace(/ele$/, extension);
    scratch.write(path.slice(scratch.path('').length), edit(readFileSync(path, 'utf8')));
    return shape;
  };
  const withMore = (nodes, corners) =>
    shapeOf({ nodes: [...sound.nodes, ...nodes], tetrahedra: [...sound.tetrahedra, { corners, region: 0 }] });

  test('is read with nodes counted from 1, comments, a unit, and the last row that covers a region', () => {
    scratch.write('one.node', '# a corner\n4 3 0 1\n1 0 0 0 7\n2 1 0 0 7\n\n3 0 2 0 7 # y\n4 0 0 3 7\n');
    const elements = scratch.write('one.ele', '1 4 1\n1 1 3 2 4 -5');
    const attributeMap = scratch.write('one.txt', '-9 9 G4_Al true 1 0 0 1\n-5 -5 G4_Pb\n');
    const { volumesMm3, regions, materials, labels, sizeMm } = load({ elements, attributeMap, unitMm: 10 });
    expect([volumesMm3[0], regions[0], materials[labels[0]].name, sizeMm]).toEqual([1000, -5, 'G4_Pb', [10, 20, 30]]);
  });

  test.each([
    [shapeOf({ ...sound, nodes: sound.nodes.with(13, [7, 3.1, 3.2]) }), /one is inverted/],
    [withMore([], sound.tetrahedra[0].corners), /all share one face|repeated/],
    [withMore([], [0, 1, 3, 4]), /Tetrahedron 48 is flat/],
    [
      withMore(
        [
          [1, 1, 1],
          [9, 1, 1],
          [1, 2, 1],
          [1, 1, 2],
        ],
        [27, 28, 29, 30],
      ),
      /overlap/,
    ],
    [withMore([], [0, 1, 3, 27]), /no node 27/, 50],
    [edited('ele', (text) => text.replace(/^48/, '9000000000000')), /announces 9000000000000 tetrahedra/, 1],
    [edited('node', (text) => text.replace(/^27/, '2000000000')), /announces 2000000000 nodes/, 1],
    [edited('ele', (text) => text.replace(/^48/, '47')), /more than the 47/, 49],
    [edited('ele', (text) => text.slice(0, text.indexOf('\n40 '))), /ends after 40 of its 48/],
    [edited('ele', (text) => text.slice(0, -5)), /needs 6/, 49],
    [edited('ele', (text) => text.replace('48 4', '48 10')), /10 nodes/, 1],
    [edited('node', (text) => text.replace('\n5 ', '\n6 ')), /Node 6 follows node 4/, 7],
    [edited('map', (text) => text.replace('1 1', '2 9')), /no material for region 1 /],
    [edited('map', (text) => text.replace('G4_Al', 'Alu')), /Alu/, 2],
  ])('is refused with its cause (%#)', (shape, message, line = undefined) => {
    const error = inputErrorOf(() => load(shape));
    expect([error?.message, error?.location?.line]).toEqual([expect.stringMatching(message), line]);
  });

  test.each(['node', 'ele', 'map'])('with a damaged %s file is refused or whole', (extension) => {
    let original;
    edited(extension, (text) => (original = text));
    fc.assert(
      fc.property(mutationsOf(original), (text) => {
        const shape = edited(extension, () => text);
        inputErrorOf(() => expect(load(shape).volumesMm3.filter((mm3) => mm3 > 0 && mm3 < Infinity)).toHaveLength(48));
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});
