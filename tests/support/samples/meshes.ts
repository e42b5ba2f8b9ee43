import assert from 'node:assert/strict';
import { readAttributeMap, readStl, readTetGen } from '@postern/formats/internal';
import { stlBytes, stlText, type Facet } from '../meshes.js';
import { finite, HASH_COMMENT, writing, type Sample, type TextSample } from './sample.js';

const NODES = '5 3 0 0\n1 0 0 0\n2 1.5 0 0\n3 0 1 0\n4 0 0 1\n5 0 0 -2\n';
const ELEMENTS = '2 4 1\n1 1 2 3 4 7\n2 1 3 2 5 -8\n';
// prettier-ignore
const FACETS: Facet[] = [[[0, 0, 0], [1.5, 0, 0], [0, -1, 0]], [[0, 0, 0], [0, -1, 0], [0, 0, 2]]];

function readMesh(path: string): unknown {
  const mesh = finite(readTetGen(path.replace(/node$/, 'ele')));
  assert.ok(mesh.corners.every((node) => node >= 0 && 3 * node < mesh.nodes.length));
  return mesh;
}

const readFacets = (path: string): unknown => finite(readStl(path));

export const MESH_SAMPLES: readonly TextSample[] = [
  {
    name: 'TetGen nodes',
    write: writing({ 'the mesh.node': NODES, 'the mesh.ele': ELEMENTS }),
    read: readMesh,
    decimal: '1.5',
    count: '5',
  },
  {
    name: 'TetGen elements',
    write: writing({ 'the mesh.ele': ELEMENTS, 'the mesh.node': NODES }),
    read: readMesh,
    count: '2',
  },
  {
    name: 'table of regions',
    write: writing({ 'the regions.txt': '-8 0 G4_WATER true 1 0.5 0 1\n1 100 G4_Ca\n' }),
    read: readAttributeMap,
    count: '1 100',
  },
  { name: 'text STL', write: writing({ 'the surface.stl': stlText(FACETS) }), read: readFacets, decimal: '1.5' },
].map((sample) => ({ ...sample, comment: HASH_COMMENT }));

export const BINARY_STL: Sample = {
  name: 'binary STL',
  write: writing({ 'the surface.stl': stlBytes(FACETS) }),
  read: readFacets,
};
