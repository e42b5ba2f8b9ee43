import type { SourceAxes, SourcePosition, Vector3 } from '@postern/kernel';
import { cross, scale } from '@postern/kernel/internal';
import { NON_NEGATIVE, type Measure } from '../../syntax/arguments.js';
import { Axes } from './axes.js';
import type { GpsScope } from './scope.js';

const POINT: Measure = { quantity: 'length', defaultUnit: 'cm' };
const LENGTH: Measure = { ...POINT, ...NON_NEGATIVE };
const ANGLE: Measure = { quantity: 'angle', defaultUnit: 'rad' };

const NUMBER_COMMANDS = {
  halfXMm: [['pos/halfx', 'halfx'], LENGTH, '/halfSizeMm/0'],
  halfYMm: [['pos/halfy', 'halfy'], LENGTH, '/halfSizeMm/1'],
  halfZMm: [['pos/halfz', 'halfz'], LENGTH, '/halfSizeMm/2', '/halfHeightMm'],
  radiusMm: [['pos/radius', 'radius'], LENGTH, '/radiusMm'],
  innerRadiusMm: [['pos/inner_radius', 'radius0'], LENGTH, '/innerRadiusMm'],
  sigmaXMm: [['pos/sigma_x', 'sigmaposx'], LENGTH, '/sigmaMm/0'],
  sigmaYMm: [['pos/sigma_y', 'sigmaposy'], LENGTH, '/sigmaMm/1'],
  alphaRad: [['pos/paralp', 'paralp'], ANGLE, '/alphaRad'],
  thetaRad: [['pos/parthe', 'parthe'], ANGLE, '/thetaRad'],
  phiRad: [['pos/parphi', 'parphi'], ANGLE, '/phiRad'],
} as const;

/** A component of a unit vector that is smaller than this stands for zero. */
const ROUNDING = 1e-14;

const FLAT_SHAPES = ['Circle', 'Annulus', 'Ellipse', 'Square', 'Rectangle'] as const;
const SOLID_SHAPES = ['Sphere', 'Ellipsoid', 'Cylinder', 'Para'] as const;
const SHAPES_BY_TYPE = { Plane: FLAT_SHAPES, Volume: SOLID_SHAPES, Surface: SOLID_SHAPES } as const;

type PositionType = 'Point' | 'Beam' | 'UserFluenceImage' | keyof typeof SHAPES_BY_TYPE;
type ShapeName = (typeof FLAT_SHAPES)[number] | (typeof SOLID_SHAPES)[number];
type Sizes = Partial<Record<keyof typeof NUMBER_COMMANDS, number>>;

export interface GpsPosition {
  readonly position: SourcePosition;
  /** For a plane: the axes that Geant4 gives the angles of "iso" and "cos" when the macro gives none. */
  readonly planeAxes?: SourceAxes;
}

function shapeOf(shape: ShapeName, sizes: Sizes, surface?: true): Exclude<SourcePosition, { type: 'point' }> {
  const { halfXMm = 0, halfYMm = 0, halfZMm = 0, radiusMm = 0, innerRadiusMm, alphaRad, thetaRad, phiRad } = sizes;
  switch (shape) {
    case 'Circle':
      return { type: 'disc', radiusMm };
    case 'Annulus':
      return { type: 'disc', radiusMm, innerRadiusMm };
    case 'Ellipse':
      return { type: 'ellipse', halfSizeMm: [halfXMm, halfYMm] };
    case 'Square':
    case 'Rectangle':
      return { type: 'rectangle', halfSizeMm: [halfXMm, halfYMm] };
    case 'Sphere':
      return { type: 'sphere', radiusMm, surface };
    case 'Cylinder':
      return { type: 'cylinder', radiusMm, halfHeightMm: halfZMm, surface };
    case 'Ellipsoid':
      return { type: 'ellipsoid', halfSizeMm: [halfXMm, halfYMm, halfZMm] };
    case 'Para':
      return { type: 'box', halfSizeMm: [halfXMm, halfYMm, halfZMm], alphaRad, thetaRad, phiRad };
  }
}

/** Geant4 turns a plane over if its normal points back towards the origin along any one axis. */
function planeAxesOf({ x, y }: SourceAxes, centreMm: Vector3): SourceAxes {
  const turnedOver = cross(x, y).some((component, axis) => component * Math.sign(centreMm[axis]) < -ROUNDING);
  return { x, y: turnedOver ? scale(y, -1) : y };
}

function checkShape(scope: GpsScope, type: keyof typeof SHAPES_BY_TYPE, shape: ShapeName | undefined): ShapeName {
  const shapes: readonly ShapeName[] = SHAPES_BY_TYPE[type];
  if (shape === undefined || !shapes.includes(shape)) {
    const fault = `is a ${type} ${shape === undefined ? 'without a shape' : `with the shape ${shape}`}`;
    throw scope.error('/type', fault, `Set gps/pos/shape to one of ${shapes.join(', ')}.`);
  }
  if (type === 'Surface' && shape !== 'Sphere' && shape !== 'Cylinder') {
    throw scope.error('/type', `is the Surface of a ${shape}, which is unsupported`, 'Use a Sphere or a Cylinder.');
  }
  return shape;
}

export function addPositionCommands(scope: GpsScope): () => GpsPosition {
  let type: PositionType = 'Point';
  let shape: ShapeName | undefined;
  let centreMm: Vector3 = [0, 0, 0];
  let image: string | undefined;
  const sizes = scope.addNumbers(NUMBER_COMMANDS);
  const frame = new Axes(scope, 'pos');

  scope.add(['pos/type', 'type'], ['', '/type'], (args) => {
    type = args.choice(['Point', 'Beam', 'Plane', 'Surface', 'Volume', 'UserFluenceImage']);
  });
  scope.add(['pos/shape', 'shape'], ['/type'], (args) => (shape = args.choice([...FLAT_SHAPES, ...SOLID_SHAPES])));
  scope.add(['pos/centre', 'centre'], ['/centreMm'], (args) => (centreMm = args.vector(POINT)));
  scope.add(['position'], ['', '/type', '/centreMm'], (args) => ([type, centreMm] = ['Point', args.vector(POINT)]));
  scope.add(['pos/sigma_r', 'sigmaposr'], ['/sigmaMm'], (args) => {
    sizes.sigmaXMm = sizes.sigmaYMm = args.number(LENGTH);
  });
  scope.add(['pos/setImage'], ['/image'], (args) => (image = args.text('a path')));
  scope.directory.refuse('positronRange', 'positron range models');

  return () => {
    if (type === 'Point') {
      if (Object.values(sizes).some((size) => size !== 0)) {
        scope.warn('', 'is a Point, so its sizes are ignored, as in GATE. Note that gps/position makes it one.');
      }
      return { position: { type: 'point', centreMm } };
    }
    const axes = frame.finish();
    const placement = { centreMm, axes: frame.isSet ? axes : undefined };
    if (type === 'UserFluenceImage') {
      if (image === undefined) throw scope.error('/type', 'has no fluence image', 'Add gps/pos/setImage.');
      return { position: { type: 'fluenceImage', image, ...placement } };
    }
    const { radiusMm = 0, halfXMm = 0, halfYMm = 0, sigmaXMm = 0, sigmaYMm = 0 } = sizes;
    if (type === 'Beam') {
      const blurred = { ...placement, sigmaMm: [sigmaXMm, sigmaYMm] } as const;
      if (shape === 'Circle') return { position: { type: 'disc', radiusMm, ...blurred } };
      return { position: { type: 'rectangle', halfSizeMm: [halfXMm, halfYMm], ...blurred } };
    }
    if (type === 'Plane' && shape === 'Square' && sizes.halfYMm === undefined) {
      scope.warn('/type', 'is a Square without pos/halfy, so it is a line, as in GATE.');
    }
    const outline = shapeOf(checkShape(scope, type, shape), sizes, type === 'Surface' ? true : undefined);
    return {
      position: { ...outline, ...placement },
      planeAxes: type === 'Plane' ? planeAxesOf(axes, centreMm) : undefined,
    };
  };
}
