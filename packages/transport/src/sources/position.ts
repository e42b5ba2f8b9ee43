import { InputError, type BoxPosition, type Frame, type Matrix3, type SourcePosition } from '@postern/kernel';
import type { Vector3 } from '@postern/kernel';
import { add, apply, IDENTITY, multiply } from '@postern/kernel/internal';
import { rotationOf } from './axes.js';
import { SourceField, UnitShape } from './source.layout.js';
import type { SourceImage } from './voxels/source-image.js';

type ShapePosition = Exclude<SourcePosition, { type: 'voxels' | 'fluenceImage' }>;

interface Solid {
  readonly shape: UnitShape;
  readonly halfSizeMm: Vector3;
  readonly share?: number;
  readonly shear?: Matrix3;
}

/** What the angular law needs to know of a source's position. */
export interface PlacedShape {
  /** In the world's frame. */
  readonly centreMm: Vector3;
  readonly isPoint: boolean;
  /** From the shape's axes to the world's, for a shape that emits from its surface. */
  readonly surfaceRotation?: Matrix3;
}

function shearOf({ alphaRad = 0, thetaRad = 0, phiRad = 0 }: BoxPosition, pointer: string): Matrix3 {
  if (Math.max(Math.abs(alphaRad), Math.abs(thetaRad)) >= Math.PI / 2) {
    throw new InputError('The edges of the source box lean by 90 degrees or more.', {
      hint: 'An angle without a unit is in radians.',
      pointer,
    });
  }
  return [
    [1, Math.tan(alphaRad), Math.tan(thetaRad) * Math.cos(phiRad)],
    [0, 1, Math.tan(thetaRad) * Math.sin(phiRad)],
    [0, 0, 1],
  ];
}

function solidOf(position: ShapePosition, pointer: string): Solid {
  switch (position.type) {
    case 'point':
      return { shape: UnitShape.Point, halfSizeMm: [0, 0, 0] };
    case 'disc': {
      const { radiusMm, innerRadiusMm = 0 } = position;
      if (innerRadiusMm > radiusMm) {
        throw new InputError(`The source's inner radius, ${innerRadiusMm} mm, exceeds its radius, ${radiusMm} mm.`, {
          hint: 'Check both radii and their units.',
          pointer: `${pointer}/innerRadiusMm`,
        });
      }
      const share = innerRadiusMm > 0 ? (innerRadiusMm / radiusMm) ** 2 : 0;
      return { shape: UnitShape.Cylinder, halfSizeMm: [radiusMm, radiusMm, 0], share };
    }
    case 'ellipse':
      return { shape: UnitShape.Cylinder, halfSizeMm: [...position.halfSizeMm, 0] };
    case 'rectangle':
      return { shape: UnitShape.Cube, halfSizeMm: [...position.halfSizeMm, 0] };
    case 'sphere': {
      const { radiusMm, surface } = position;
      return { shape: surface ? UnitShape.SphereSurface : UnitShape.Ball, halfSizeMm: [radiusMm, radiusMm, radiusMm] };
    }
    case 'cylinder': {
      const { radiusMm, halfHeightMm, surface } = position;
      const halfSizeMm: Vector3 = [radiusMm, radiusMm, halfHeightMm];
      if (!surface) return { shape: UnitShape.Cylinder, halfSizeMm };
      const share = radiusMm > 0 ? radiusMm / (radiusMm + 2 * halfHeightMm) : 0;
      return { shape: UnitShape.CylinderSurface, halfSizeMm, share };
    }
    case 'ellipsoid':
      return { shape: UnitShape.Ball, halfSizeMm: position.halfSizeMm };
    case 'box':
      return { shape: UnitShape.Cube, halfSizeMm: position.halfSizeMm, shear: shearOf(position, pointer) };
  }
}

/** Fills the position fields of a source's record. */
export function writePosition(
  record: Float64Array,
  position: ShapePosition,
  frame: Frame,
  pointer: string,
): PlacedShape {
  const { shape, halfSizeMm, share = 0, shear = IDENTITY } = solidOf(position, pointer);
  const axes = 'axes' in position ? position.axes : undefined;
  const rotation = multiply(frame.rotation, rotationOf(axes, `${pointer}/axes`));
  const centreMm = add(apply(frame.rotation, position.centreMm ?? [0, 0, 0]), frame.translationMm);
  const [sigmaXMm, sigmaYMm] = ('sigmaMm' in position ? position.sigmaMm : undefined) ?? [0, 0];
  const blurred = sigmaXMm > 0 || sigmaYMm > 0;
  const stretchedMm = multiply(rotation, shear).flatMap((row) => row.map((value, axis) => value * halfSizeMm[axis]));

  record[SourceField.Shape] = shape;
  record[SourceField.ShapeShare] = share;
  record[SourceField.Blurred] = Number(blurred);
  record.set(centreMm, SourceField.CentreMm);
  record.set(apply(rotation, [sigmaXMm, 0, 0]), SourceField.BlurXMm);
  record.set(apply(rotation, [0, sigmaYMm, 0]), SourceField.BlurYMm);
  record.set(stretchedMm, SourceField.ShapeMatrixMm);

  const onSurface = shape === UnitShape.SphereSurface || shape === UnitShape.CylinderSurface;
  const isPoint = !blurred && halfSizeMm.every((halfMm) => halfMm === 0);
  return { centreMm, isPoint, surfaceRotation: onSurface ? rotation : undefined };
}

/** The same for an image, but for the fields of its voxels' table. */
export function writeImagePosition(record: Float64Array, image: SourceImage, frame: Frame): PlacedShape {
  const centreMm = add(apply(frame.rotation, image.frame.translationMm), frame.translationMm);
  const rotation = multiply(frame.rotation, image.frame.rotation);
  record[SourceField.Shape] = UnitShape.Voxels;
  record.set(centreMm, SourceField.CentreMm);
  record.set(
    rotation.flatMap((row) => row.map((value, axis) => value * image.spacingMm[axis])),
    SourceField.ShapeMatrixMm,
  );
  [record[SourceField.ImageColumns], record[SourceField.ImageRows]] = image.resolution;
  return { centreMm, isPoint: false };
}
