// A closed surface may have several connected shells. One that faces inwards is a cavity, and must lie in another.
import { InputError, type Vector3 } from '@postern/kernel';
import { add, cross, perAxis, scale } from '@postern/kernel/internal';
import { cellsNear, type IndexedMesh } from './box-tree.js';
import { describePoint, pointAt, roundingOfVolume, sixfoldVolume } from './points.js';

interface Shell {
  readonly firstFacet: number;
  /** Negative if it faces inwards. */
  sixfoldVolume: number;
  rounding: number;
}

/** A point of a facet that no symmetry of a surface puts in line with an edge. */
const GENERIC_WEIGHTS = [Math.SQRT2 - 1, Math.PI - 3, 5 - Math.SQRT2 - Math.PI];

function facetAt({ vertices, cells }: IndexedMesh, facet: number): [Vector3, Vector3, Vector3] {
  const corner = (at: number): Vector3 => pointAt(vertices, cells[3 * facet + at]);
  return [corner(0), corner(1), corner(2)];
}

function twiceAreaMm2(a: Vector3, b: Vector3, c: Vector3): number {
  return Math.hypot(...cross(add(b, scale(a, -1)), add(c, scale(a, -1))));
}

/** Gives for each facet one vertex of its shell, the same for all. */
function shellFinder({ vertices, cells }: IndexedMesh): (facet: number) => number {
  const parents = new Int32Array(vertices.length / 3).map((_, vertex) => vertex);
  const rootOf = (vertex: number): number => {
    while (parents[vertex] !== vertex) vertex = parents[vertex] = parents[parents[vertex]];
    return vertex;
  };
  cells.forEach((vertex, corner) => (parents[rootOf(vertex)] = rootOf(cells[corner - (corner % 3)])));
  return (facet) => rootOf(cells[3 * facet]);
}

/** How many times the chosen facets enclose a point: those that a ray along z leaves by, less those it enters by. */
function windingAt(surface: IndexedMesh, point: Vector3, counts: (facet: number) => boolean): number {
  const above: Vector3 = [point[0], point[1], point[2] + 1];
  let winding = 0;
  for (const facet of cellsNear(surface, point, [point[0], point[1], Infinity]).filter(counts)) {
    const [a, b, c] = facetAt(surface, facet);
    const behind = -Math.sign(sixfoldVolume(a, b, c, point));
    const passes = (from: Vector3, to: Vector3): boolean => Math.sign(sixfoldVolume(point, from, to, above)) === behind;
    if (passes(a, b) && passes(b, c) && passes(c, a)) winding += behind;
  }
  return winding;
}

/** Refuses a shell that is inside out. One thinner than `sheetMm` is a sheet. Returns warnings. */
export function checkShells(surface: IndexedMesh, sheetMm: number): string[] {
  const shellOf = shellFinder(surface);
  const shells = new Map<number, Shell>();
  for (let facet = 0; facet < surface.cells.length / 3; facet++) {
    const root = shellOf(facet);
    const shell = shells.get(root) ?? { firstFacet: facet, sixfoldVolume: 0, rounding: 0 };
    const [apex, corners] = [pointAt(surface.vertices, root), facetAt(surface, facet)];
    shell.sixfoldVolume += sixfoldVolume(apex, ...corners);
    shell.rounding += roundingOfVolume(apex, corners);
    if (sheetMm > 0) shell.rounding += 1.5 * sheetMm * twiceAreaMm2(...corners);
    shells.set(root, shell);
  }
  const solidShells = [...shells].filter(([, shell]) => Math.abs(shell.sixfoldVolume) > shell.rounding);
  if (solidShells.length === 0) {
    throw new InputError('The surface encloses no volume.', { hint: 'Give a sheet a thickness.' });
  }
  const warnings: string[] = [];
  for (const [root, shell] of solidShells) {
    const corners = facetAt(surface, shell.firstFacet);
    const point = perAxis((axis) => corners.reduce((sum, corner, at) => sum + GENERIC_WEIGHTS[at] * corner[axis], 0));
    const isEnclosed = windingAt(surface, point, (facet) => shellOf(facet) !== root) > 0;
    if (shell.sixfoldVolume < 0 && !isEnclosed) {
      const part = solidShells.length === 1 ? 'surface' : `part of the surface at ${describePoint(point)}`;
      throw new InputError(`The ${part} is inverted: its facets face inwards.`, {
        hint: 'Flip its normals. Seen from outside, the vertices of a facet run anticlockwise.',
      });
    }
    if (shell.sixfoldVolume > 0 && isEnclosed && warnings.length === 0) {
      warnings.push(
        `The part of the surface at ${describePoint(point)} reaches into another, and both count as solid. ` +
          'The facets of a cavity must face into it.',
      );
    }
  }
  return warnings;
}
