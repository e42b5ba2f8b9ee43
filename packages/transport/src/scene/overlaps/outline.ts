// What the search for overlaps wants to know of a solid, besides what the engine knows.
import type { SceneVolume, Vector3 } from '@postern/kernel';
import { add, perAxis, scale } from '@postern/kernel/internal';
import type { IndexedMesh } from '../mesh/box-tree.js';
import { pointAt } from '../mesh/points.js';
import { asCone, facedSolidOf } from '../shapes.js';
import { FULL_TURN_RAD, isConvex, rim } from '../solids/faces.js';

export interface Outline {
  /** Points at which it is likely to poke into a neighbour. Some may not be part of it. */
  readonly tipsMm: readonly Vector3[];
  /** False if in doubt. */
  readonly isConvex: boolean;
}

const MOST_VERTICES = 256;

function someVertices({ vertices, cells }: IndexedMesh): Vector3[] {
  const count = Math.min(MOST_VERTICES, cells.length);
  const chosen = Array.from({ length: count }, (_, at) => cells[Math.floor((at * cells.length) / count)]);
  return [...new Set(chosen)].map((vertex) => pointAt(vertices, vertex));
}

export function outlineOf({ name, shape, extent }: SceneVolume, surface: IndexedMesh | undefined): Outline {
  if (surface !== undefined) return { tipsMm: someVertices(surface), isConvex: false };
  const faced = facedSolidOf(name, shape);
  if (faced !== undefined) return { tipsMm: faced.tipsMm, isConvex: isConvex(faced) };
  if (shape.type !== 'sphere' && shape.type !== 'cylinder' && shape.type !== 'cone') {
    const cornerOf = (_: unknown, bits: number): Vector3 =>
      perAxis((axis) => (((bits >> axis) & 1) - 0.5) * extent.sizeMm[axis]);
    return { tipsMm: Array.from({ length: 8 }, cornerOf), isConvex: true };
  }
  const isWhole = (shape.deltaPhiRad ?? Infinity) >= FULL_TURN_RAD;
  if (shape.type === 'sphere') {
    const { rMaxMm, rMinMm = 0, thetaStartRad = 0, deltaThetaRad = Math.PI } = shape;
    const tipsMm = [thetaStartRad, Math.PI / 2, Math.min(Math.PI, thetaStartRad + deltaThetaRad)].flatMap((thetaRad) =>
      rim(Math.sin(thetaRad), Math.sin(thetaRad), 0).map((unit) =>
        scale(add(unit, [0, 0, Math.cos(thetaRad)]), rMaxMm),
      ),
    );
    return { tipsMm, isConvex: isWhole && rMinMm === 0 && thetaStartRad === 0 && deltaThetaRad >= Math.PI };
  }
  const { heightMm, rMax1Mm, rMax2Mm, rMin1Mm, rMin2Mm } = asCone(shape);
  const isSolid = rMin1Mm + rMin2Mm === 0;
  const radiiMm = isSolid ? [rMax1Mm, rMax2Mm] : [rMax1Mm, rMax2Mm, rMin1Mm, rMin2Mm];
  return {
    tipsMm: radiiMm.flatMap((rMm, at) => rim(rMm, rMm, ((at % 2) - 0.5) * heightMm)),
    isConvex: isWhole && isSolid,
  };
}
