import type { SceneVolume } from '@postern/kernel';
import { scale } from '@postern/kernel/internal';
import { asCone, facedSolidOf } from '../scene/shapes.js';
import { faceTable, FULL_TURN_RAD, isPolyhedron, roundedUpTo } from '../scene/solids/faces.js';
import type { GeometryExports, Upload } from './exports.js';

/** Gives the engine a volume's box, and the solid in it unless that is a surface of triangles. */
export function defineSolid(
  wasm: GeometryExports,
  upload: Upload,
  { index, name, shape, boundsMm }: Pick<SceneVolume, 'index' | 'name' | 'shape' | 'boundsMm'>,
): void {
  wasm.defineBox(index, ...scale(boundsMm, 0.5));
  const faced = facedSolidOf(name, shape);
  if (faced !== undefined) {
    const table = faceTable(faced);
    wasm.defineFaces(index, upload(table), table.byteLength, isPolyhedron(faced));
  }
  if (shape.type !== 'sphere' && shape.type !== 'cylinder' && shape.type !== 'cone') return;
  if (shape.type === 'sphere') {
    const { rMaxMm, rMinMm = 0, thetaStartRad = 0, deltaThetaRad = Math.PI } = shape;
    wasm.defineSphere(index, rMaxMm, rMinMm, thetaStartRad, roundedUpTo(Math.PI, thetaStartRad + deltaThetaRad));
  } else {
    const cone = asCone(shape);
    wasm.defineCone(index, cone.rMax1Mm, cone.rMax2Mm, cone.rMin1Mm, cone.rMin2Mm);
  }
  wasm.defineAzimuth(index, shape.phiStartRad ?? 0, roundedUpTo(FULL_TURN_RAD, shape.deltaPhiRad ?? FULL_TURN_RAD));
}
