import type { ImageValues } from '@postern/formats';
import { openImage } from '@postern/formats/internal';
import { InputError, type FluenceImagePosition, type Frame, type ImageGeometry } from '@postern/kernel';
import type { RangeActivities, Vector3, VoxelPosition } from '@postern/kernel';
import { add, apply, atPointer, IDENTITY, perAxis, scale, transpose } from '@postern/kernel/internal';
import { rotationOf } from '../axes.js';
import type { Remarks } from '../laid-out-source.js';
import type { Levels } from '../time/rate.js';
import { readActivityCurves, readActivityRanges, type ValueRange } from './activity-files.js';
import { curveLevels } from './curve-levels.js';
import { voxelTable, type VoxelTable } from './voxel-table.js';

/** Voxels whose activities keep their ratios over time. */
export interface VoxelGroup {
  readonly table: VoxelTable;
  readonly levels?: Levels;
}

/** An image that a source emits from. */
export interface SourceImage {
  /** In the source's volume: the outer corner of the first voxel, and the directions of the indices. */
  readonly frame: Frame;
  readonly spacingMm: Vector3;
  readonly resolution: Vector3;
  /** At least one. */
  readonly groups: readonly VoxelGroup[];
}

function readValues(path: string, remarks: Remarks): { geometry: ImageGeometry; values: ImageValues } {
  const input = openImage(path);
  remarks.inputs.push(...input.files.map((file) => ({ path: file })));
  remarks.warnings.push(...(input.warnings ?? []));
  const image = input.read();
  if (image.values.every(Number.isFinite)) return image;
  throw new InputError(`The image "${path}" has values that are not finite.`, { hint: 'Replace them, as by 0.' });
}

function emitting(groups: readonly VoxelGroup[], path: string, hint: string): VoxelGroup[] {
  const kept = groups.filter(({ table }) => table.count > 0);
  if (kept.length > 0) return kept;
  throw new InputError(`No voxel of "${path}" emits anything.`, { hint });
}

function rangeGroups(values: ImageValues, { path, curves }: RangeActivities, remarks: Remarks): VoxelGroup[] {
  const timed = curves === undefined ? [] : readActivityCurves(curves.path);
  remarks.inputs.push({ path }, ...[curves ?? [], timed].flat().map((file) => ({ path: file.path })));
  const fixed = readActivityRanges(path);
  const ranges: ValueRange[] = [...timed, ...fixed];
  let [lastValue, lastRange] = [NaN, -1];
  const rangeOf = (voxel: number): number => {
    const value = values[voxel];
    if (value !== lastValue) lastRange = ranges.findIndex(({ low, high }) => value >= low && value <= high);
    lastValue = value;
    return lastRange;
  };
  return [
    { table: voxelTable(values.length, (voxel) => fixed[rangeOf(voxel) - timed.length]?.activityBq ?? 0) },
    ...timed.map((curve, index) => ({
      table: voxelTable(values.length, (voxel) => Number(rangeOf(voxel) === index)),
      levels: curveLevels(curve, curves?.samplingNs ?? Infinity),
    })),
  ];
}

function voxelFrame(position: VoxelPosition, geometry: ImageGeometry, remarks: Remarks): Frame {
  const { image, cornerMm, isocentreMm } = position;
  if (isocentreMm === undefined) {
    if (geometry.axes.some((axis, index) => axis[index] < 1 - 1e-6)) {
      remarks.warnings.push(
        `"${image}" is turned or flipped. As in GATE, its indices still grow along x, y and z, unlike those of a volume made from such an image. TranslateTheSourceAtThisIsoCenter follows the file.`,
      );
    }
    return { rotation: IDENTITY, translationMm: cornerMm ?? [0, 0, 0] };
  }
  if (cornerMm !== undefined) {
    throw new InputError('The source has both a corner and an isocentre.', { hint: 'Keep one of them.' });
  }
  const rotation = transpose(geometry.axes);
  const ownCornerMm = add(geometry.originMm, apply(rotation, scale(geometry.spacingMm, -0.5)));
  return { rotation, translationMm: add(ownCornerMm, scale(isocentreMm, -1)) };
}

export function voxelImage(position: VoxelPosition, remarks: Remarks, pointer: string): SourceImage {
  const { image, activities } = position;
  const { geometry, values } = atPointer(`${pointer}/image`, () => readValues(image, remarks));
  const groups = atPointer(`${pointer}/activities`, () =>
    emitting(
      activities.type === 'linear'
        ? [{ table: voxelTable(values.length, (voxel) => values[voxel] * activities.scaleBq) }]
        : rangeGroups(values, activities, remarks),
      image,
      'Check the values of the image against the translator.',
    ),
  );
  const { spacingMm = geometry.spacingMm } = position;
  const frame = atPointer(pointer, () => voxelFrame(position, geometry, remarks));
  return { frame, spacingMm, resolution: geometry.resolution, groups };
}

export function fluenceImage(position: FluenceImagePosition, remarks: Remarks, pointer: string): SourceImage {
  const { image, centreMm = [0, 0, 0], axes } = position;
  const rotation = rotationOf(axes, `${pointer}/axes`);
  return atPointer(`${pointer}/image`, () => {
    const { geometry, values } = readValues(image, remarks);
    const { resolution, originMm } = geometry;
    if (resolution[2] > 1) remarks.warnings.push(`as in GATE, only the first slice of "${image}" counts.`);
    if ([0, 1].some((axis) => geometry.axes[axis][axis] < 1 - 1e-6)) {
      throw new InputError(`The fluence image "${image}" is turned or flipped.`, {
        hint: 'Store it along x and y, and turn the source with gps/pos/rot1 and rot2.',
      });
    }
    const table = voxelTable(resolution[0] * resolution[1], (pixel) => values[pixel]);
    const spacingMm: Vector3 = [geometry.spacingMm[0], geometry.spacingMm[1], 0];
    const cornerMm = perAxis((axis) => (axis === 2 ? 0 : originMm[axis] - spacingMm[axis] / 2));
    const frame = { rotation, translationMm: add(centreMm, apply(rotation, cornerMm)) };
    return { frame, spacingMm, resolution, groups: emitting([{ table }], image, 'It needs a value above 0.') };
  });
}
