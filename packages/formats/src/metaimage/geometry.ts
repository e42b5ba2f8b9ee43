import type { ImageGeometry, Matrix3, Vector3 } from '@postern/kernel';
import { IDENTITY, perAxis } from '@postern/kernel/internal';
import { isOrthonormal } from '../image/axes.js';
import { parseInteger } from '../text/number.js';
import type { Header } from './header.js';

const MOST_DIMENSIONS = 10;

function readDimensions(header: Header, allowed: number): number[] {
  const [count] = header.numbers('NDims', 1, parseInteger);
  if (count < 1 || count > MOST_DIMENSIONS) throw header.fault('NDims', `NDims is ${count}.`, 'Write 2 or 3.');
  const lengths = header.numbers('DimSize', count, parseInteger);
  if (lengths.some((length) => length < 1)) {
    throw header.fault('DimSize', `DimSize is ${lengths.join(' ')}.`, 'Give at least one voxel along each axis.');
  }
  if (lengths.slice(allowed).some((length) => length > 1)) {
    throw header.fault('DimSize', `The image has ${count} dimensions, not 2 or 3.`, 'Extract one 3D frame from it.');
  }
  return lengths;
}

function readSpacingMm(header: Header, dimensions: number): Vector3 {
  const units = header.text('DistanceUnits');
  if (units !== undefined && !/^(mm|\?*)$/.test(units)) {
    const cause = `DistanceUnits is "${units}", but programs that read MetaImage take lengths for millimetres.`;
    throw header.fault('DistanceUnits', cause, 'Give the spacing and offset in mm, and remove this line.');
  }
  const key = header.text('ElementSpacing') === undefined ? 'ElementSize' : 'ElementSpacing';
  const given = header.optionalNumbers(key, dimensions);
  const spacingMm = perAxis((axis) => given?.[axis] ?? 1);
  if (spacingMm.every((length) => length > 0)) return spacingMm;
  throw header.fault(key, `${key} must be above zero.`, 'To flip an axis, negate it in TransformMatrix.');
}

/** As in ITK, each run of NDims numbers is the direction of one index. */
function readAxes(header: Header, dimensions: number): Matrix3 {
  const matrix = header.optionalNumbers('TransformMatrix', dimensions ** 2);
  if (matrix === undefined) return IDENTITY;
  const direction = (index: number): Vector3 =>
    perAxis((axis) => (Math.max(index, axis) < dimensions ? matrix[index * dimensions + axis] : IDENTITY[index][axis]));
  const axes: Matrix3 = [direction(0), direction(1), direction(2)];
  if (isOrthonormal(axes)) return axes;
  throw header.fault(
    'TransformMatrix',
    'The axes in TransformMatrix are not perpendicular unit vectors.',
    'Correct the matrix, or resample a sheared image (such as a CT with gantry tilt) onto a rectangular grid.',
  );
}

/** Of the first three dimensions. Any past those allowed must have a length of 1. */
export function readGeometry(header: Header, allowedDimensions: number = 3): ImageGeometry {
  const lengths = readDimensions(header, allowedDimensions);
  const offsetMm = header.optionalNumbers('Offset', lengths.length);
  const orientation = header.text('AnatomicalOrientation') ?? '';
  return {
    resolution: perAxis((axis) => lengths[axis] ?? 1),
    spacingMm: readSpacingMm(header, lengths.length),
    originMm: perAxis((axis) => offsetMm?.[axis] ?? 0),
    axes: readAxes(header, lengths.length),
    ...(/^[RLAPSI]{3}$/.test(orientation) && { anatomicalOrientation: orientation }),
  };
}
