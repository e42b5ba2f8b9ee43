import type { BoxShape, ConeShape, CylinderShape, Shape, SphereShape, Vector3 } from '@postern/kernel';
import type { Extent } from './mesh/points.js';
import * as curved from './solids/curved.js';
import { refuse, refuseRadii, type FacedSolid } from './solids/faces.js';
import * as polyhedra from './solids/polyhedra.js';

export type AnalyticShape = Exclude<Shape, { type: 'image' | 'tessellated' | 'tetMesh' }>;
type PlainShape = BoxShape | SphereShape | CylinderShape | ConeShape;

/** A cylinder is a cone with equal ends. */
export function asCone(shape: CylinderShape | ConeShape): Required<Omit<ConeShape, 'phiStartRad' | 'deltaPhiRad'>> {
  const { heightMm } = shape;
  if (shape.type === 'cone') {
    const { rMax1Mm, rMax2Mm, rMin1Mm = 0, rMin2Mm = 0 } = shape;
    return { type: 'cone', heightMm, rMax1Mm, rMax2Mm, rMin1Mm, rMin2Mm };
  }
  const { rMaxMm, rMinMm = 0 } = shape;
  return { type: 'cone', heightMm, rMax1Mm: rMaxMm, rMax2Mm: rMaxMm, rMin1Mm: rMinMm, rMin2Mm: rMinMm };
}

/** Nothing for a shape that the engine knows otherwise. Refuses one that has no inside. */
export function facedSolidOf(name: string, shape: Shape): FacedSolid | undefined {
  switch (shape.type) {
    case 'hexagon':
      return polyhedra.hexagon(shape);
    case 'trapezoid':
      return polyhedra.trapezoid(name, shape);
    case 'generalTrapezoid':
      return polyhedra.generalTrapezoid(name, shape);
    case 'twistedTrapezoid':
      return polyhedra.twistedTrapezoid(name, shape);
    case 'wedge':
      return polyhedra.wedge(name, shape);
    case 'parallelepiped':
      return polyhedra.parallelepiped(name, shape);
    case 'tetrahedron':
      return polyhedra.tetrahedron(name, shape);
    case 'genericTrapezoid':
      return polyhedra.genericTrapezoid(name, shape);
    case 'ellipsoid':
      return curved.ellipsoid(name, shape);
    case 'ellipticalTube':
      return curved.ellipticalTube(shape);
    case 'ellipticalCone':
      return curved.ellipticalCone(name, shape);
    case 'paraboloid':
      return curved.paraboloid(name, shape);
    case 'hyperbolicTube':
      return curved.hyperbolicTube(name, shape);
    case 'cutTube':
      return curved.cutTube(name, shape);
    case 'torus':
      return curved.torus(name, shape);
    case 'twistedTube':
      return curved.twistedTube(name, shape);
    default:
      return undefined;
  }
}

function checkedBoundsMm(name: string, shape: PlainShape): Vector3 {
  if (shape.type === 'box') return shape.sizeMm;
  if (shape.type === 'sphere') {
    if ((shape.rMinMm ?? 0) >= shape.rMaxMm) refuseRadii(name);
    if ((shape.thetaStartRad ?? 0) >= Math.PI) {
      refuse(`The polar range of "${name}" is empty.`, 'Start it below 180 degrees.');
    }
    return [2 * shape.rMaxMm, 2 * shape.rMaxMm, 2 * shape.rMaxMm];
  }
  const cone = asCone(shape);
  const [wall1, wall2] = [cone.rMax1Mm - cone.rMin1Mm, cone.rMax2Mm - cone.rMin2Mm];
  if (wall1 < 0 || wall2 < 0 || wall1 + wall2 === 0) refuseRadii(name);
  const widthMm = 2 * Math.max(cone.rMax1Mm, cone.rMax2Mm);
  return [widthMm, widthMm, cone.heightMm];
}

/** A box around the shape. Refuses a shape that has no inside. */
export function checkedExtent(name: string, shape: AnalyticShape): Extent {
  const faced = facedSolidOf(name, shape);
  return faced?.extent ?? { centreMm: [0, 0, 0], sizeMm: checkedBoundsMm(name, shape as PlainShape) };
}
