// Closes an open surface. Each hole gets a fan of triangles from the centre of its rim: the exact lid of a flat hole
// of any outline, and the same lid from both sides of a seam, where the two then cancel.
import type { Vector3 } from '@postern/kernel';
import { add, cross, dot, scale } from '@postern/kernel/internal';
import { describePoint, pointAt } from './points.js';

/** Two vertices, in the order in which the only facet at the edge has them. */
export type OpenEdge = readonly [from: number, to: number];

export interface Lids {
  /** Nine coordinates a triangle. */
  readonly coordinates: readonly number[];
  readonly warning: string;
}

/** No symmetry of a surface puts many vertices at one place along it. */
const SWEEP_DIRECTION: Vector3 = [0.48, 0.6, 0.64];

/** For each vertex of an open edge that lies within `gapMm` of an earlier one, the vertex that it is to become. */
export function nearTwins(vertices: Float64Array, edges: readonly OpenEdge[], gapMm: number): Map<number, number> {
  const swept = [...new Set(edges.flat())]
    .map((vertex) => ({
      vertex,
      point: pointAt(vertices, vertex),
      mm: dot(pointAt(vertices, vertex), SWEEP_DIRECTION),
    }))
    .sort((a, b) => a.mm - b.mm);
  const twins = new Map<number, number>();
  swept.forEach(({ vertex, point: [x, y, z], mm }, at) => {
    if (twins.has(vertex)) return;
    for (let next = at + 1; next < swept.length && swept[next].mm <= mm + gapMm; next++) {
      const { point, vertex: other } = swept[next];
      if (Math.hypot(point[0] - x, point[1] - y, point[2] - z) <= gapMm) twins.set(other, vertex);
    }
  });
  return twins;
}

/** As many open edges leave a vertex as reach it, so they form loops. These pass no vertex twice. */
function rimsOf(edges: readonly OpenEdge[]): number[][] {
  const onward = new Map(edges.map(([from]): [number, number[]] => [from, []]));
  for (const [from, to] of edges) onward.get(from)?.push(to);
  const rims: number[][] = [];
  for (const [start, ways] of onward) {
    const path = [start];
    const places = new Map([[start, 0]]);
    for (let next = ways.pop(); next !== undefined; next = onward.get(next)?.pop()) {
      const place = places.get(next);
      if (place === undefined) places.set(next, path.push(next) - 1);
      else {
        const loop = path.splice(place + 1);
        for (const vertex of loop) places.delete(vertex);
        rims.push([next, ...loop]);
      }
    }
  }
  return rims;
}

function lidOver(rim: readonly Vector3[]): { coordinates: number[]; centreMm: Vector3; areaMm2: number } {
  const sides = rim.map((from, at) => {
    const to = rim[(at + 1) % rim.length];
    return { from, to, lengthMm: Math.hypot(...add(to, scale(from, -1))) };
  });
  const perimeterMm = sides.reduce((sum, { lengthMm }) => sum + lengthMm, 0);
  const centreMm = sides
    .map(({ from, to, lengthMm }) => scale(add(from, to), lengthMm / (2 * perimeterMm)))
    .reduce(add);
  return {
    coordinates: sides.flatMap(({ from, to }) => [...to, ...from, ...centreMm]),
    centreMm,
    areaMm2: Math.hypot(...sides.map(({ from, to }) => cross(from, to)).reduce(add)) / 2,
  };
}

export function lidsFor(vertices: Float64Array, edges: readonly OpenEdge[]): Lids {
  const lids = rimsOf(edges).map((rim) => lidOver(rim.map((vertex) => pointAt(vertices, vertex))));
  const { areaMm2, centreMm } = lids.reduce((largest, lid) => (lid.areaMm2 > largest.areaMm2 ? lid : largest));
  const holes =
    lids.length === 1 ? 'Its hole is closed by a lid,' : `Its ${lids.length} holes are closed by lids, the largest`;
  return {
    coordinates: lids.flatMap(({ coordinates }) => coordinates),
    warning:
      `The surface is open. ${holes} of ${Number(areaMm2.toPrecision(3))} mm2 at ${describePoint(centreMm)}. ` +
      'To choose the inside yourself, fill the holes in a mesh editor.',
  };
}
