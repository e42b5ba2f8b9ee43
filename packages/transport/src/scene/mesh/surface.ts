// Turns loose triangles into a closed surface, or says why they are none.
import { InputError } from '@postern/kernel';
import { inSharedMemory } from '../shared-memory.js';
import { indexMesh, type IndexedMesh } from './box-tree.js';
import { lidsFor, nearTwins, type OpenEdge } from './holes.js';
import { describePoint, extentOf, pointAt, type Extent } from './points.js';
import { checkShells } from './shells.js';
import { TripleTable } from './triple-table.js';

export interface Surface {
  readonly triangles: IndexedMesh;
  readonly extent: Extent;
  readonly warnings: readonly string[];
}

interface Welded {
  readonly vertices: Float64Array;
  readonly corners: Int32Array;
}

/** A gap below this share of the surface's size is rounding, as in a text file of six digits. */
const GAP_SHARE = 1e-5;

/** Joins equal corners into vertices. A triangle with a repeated corner has no area and closes nothing, so it goes. */
function weld(coordinates: Float64Array): Welded {
  const vertexOf = new Int32Array(coordinates.length / 3);
  const table = new TripleTable(vertexOf.length, (corner, axis) => coordinates[3 * corner + axis]);
  const vertices = new Float64Array(coordinates.length);
  let count = 0;
  for (let corner = 0; corner < vertexOf.length; corner++) {
    const first = table.enter(corner);
    if (first === corner) vertices.set(pointAt(coordinates, corner), 3 * count);
    vertexOf[corner] = first === corner ? count++ : vertexOf[first];
  }
  const corners = vertexOf.filter((_, corner) => {
    const at = corner - (corner % 3);
    return (
      vertexOf[at] !== vertexOf[at + 1] && vertexOf[at] !== vertexOf[at + 2] && vertexOf[at + 1] !== vertexOf[at + 2]
    );
  });
  return { vertices: inSharedMemory(vertices.subarray(0, 3 * count)), corners };
}

/** A surface is closed, and faces one way, if each edge is run along as often in one direction as in the other. */
function openEdges({ vertices, corners }: Welded): OpenEdge[] {
  const endOf = (edge: number): number => corners[edge % 3 === 2 ? edge - 2 : edge + 1];
  const table = new TripleTable(corners.length, (edge, part) =>
    part === 2 ? 0 : (part === 0 ? Math.min : Math.max)(corners[edge], endOf(edge)),
  );
  const balances = new Int32Array(corners.length);
  for (let edge = 0; edge < corners.length; edge++)
    balances[table.enter(edge)] += Math.sign(endOf(edge) - corners[edge]);
  const ends = (edge: number): OpenEdge => [corners[edge], endOf(edge)];
  const isFlipped = (balance: number): boolean => Math.abs(balance) > 1;
  const flipped = balances.findIndex(isFlipped);
  if (flipped >= 0) {
    const [from, to] = ends(flipped).map((vertex) => describePoint(pointAt(vertices, vertex)));
    const where = `${balances.filter(isFlipped).length} edges, such as that from ${from} to ${to}`;
    throw new InputError(`Some facets are inverted: neighbours face opposite ways along ${where}.`, {
      hint: 'In a mesh editor, turn all faces outwards.',
    });
  }
  const open: OpenEdge[] = [];
  balances.forEach((balance, edge) => {
    if (balance === 0) return;
    const [from, to] = ends(edge);
    open.push(Math.sign(to - from) === balance ? [from, to] : [to, from]);
  });
  return open;
}

function coordinatesOf(
  { vertices, corners }: Welded,
  twins?: Map<number, number>,
  more: readonly number[] = [],
): Float64Array {
  const coordinates = new Float64Array(3 * corners.length + more.length);
  corners.forEach((vertex, at) => coordinates.set(pointAt(vertices, twins?.get(vertex) ?? vertex), 3 * at));
  coordinates.set(more, 3 * corners.length);
  return coordinates;
}

/** From nine coordinates a triangle, in mm. */
export function closedSurface(coordinates: Float64Array): Surface {
  let welded = weld(coordinates);
  if (welded.corners.length === 0) throw new InputError('The surface has no facets.', { hint: 'Export it again.' });
  const extent = extentOf(welded.vertices, welded.corners);
  const warnings: string[] = [];
  let open = openEdges(welded);
  const gapMm = GAP_SHARE * Math.max(...extent.sizeMm);
  const twins = nearTwins(welded.vertices, open, gapMm);
  if (twins.size > 0) {
    warnings.push(`The surface has cracks. Their vertices are joined where within ${Number(gapMm.toPrecision(2))} mm.`);
    welded = weld(coordinatesOf(welded, twins));
    open = openEdges(welded);
  }
  if (open.length > 0) {
    const lids = lidsFor(welded.vertices, open);
    warnings.push(lids.warning);
    welded = weld(coordinatesOf(welded, undefined, lids.coordinates));
  }
  const triangles = indexMesh(welded.vertices, welded.corners, 3, 3);
  return { triangles, extent, warnings: [...warnings, ...checkShells(triangles, open.length > 0 ? gapMm : 0)] };
}
