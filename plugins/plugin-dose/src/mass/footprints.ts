// What the volumes look like from the rays' point of view: where to cut the cross-section, so that no ray misses one.
import { frameOf, InputError, isWithin, type SceneVolume, type Vector3 } from '@postern/sdk';
import { axesOf, dot, moved, ROUNDING_MM, runsAlongWall, type PlacedGrid, type RayFrame } from './ray-frame.js';

/** The narrowest strip of the cross-section that holds a volume: |normal . point - offset| <= width / 2. */
export interface Strip {
  readonly normal: readonly number[];
  readonly offsetMm: number;
  readonly widthMm: number;
}

export interface Footprint {
  /** For each of the two axes across the rays, rising; the first and the last bound the volume. */
  readonly cutsMm: readonly (readonly number[])[];
  /** Absent if the volume has the grid's directions and flat faces, so that rays between its cuts are all alike. */
  readonly uneven?: {
    readonly strip: Strip;
    /** The longest side of a tile whose nine rays cannot miss a wall or a voxel. */
    readonly longestSideMm: number;
    /** The least of its three lengths. */
    readonly sizeMm: number;
  };
}

type Trapezoid = Extract<SceneVolume['shape'], { type: 'trapezoid' }>;

/** A volume's box in a grid's frame. */
interface Box {
  readonly centreMm: readonly number[];
  /** From the centre to three of its faces. */
  readonly armsMm: readonly (readonly number[])[];
  /** From the centre to its farthest point along each of the grid's axes. */
  readonly reachMm: readonly number[];
}

/** An even number, so that one cut passes through a sphere's outermost point. */
const PARTS_OF_A_SOLID = 8;
const PARTS_OF_A_MESH = 32;
/** Bounds the tiles spent on a wire or a wall: thinner ones are sampled rather than followed. */
const THINNEST_SHARE = 1 / 1024;
/** Each takes some hundred tiles. */
const MOST_COPIES_ON_GRID = 10_000;

function centreOf(volume: SceneVolume): Vector3 {
  return moved(volume.frame.translationMm, axesOf(volume), volume.extent.centreMm);
}

function boxOf(volume: SceneVolume, grid: PlacedGrid): Box {
  const centreMm = grid.axes.map((axis) => dot(axis, centreOf(volume)) - dot(axis, grid.cornerMm));
  const armsMm = axesOf(volume).map((own, n) =>
    grid.axes.map((axis) => 0.5 * volume.extent.sizeMm[n] * dot(axis, own)),
  );
  const reachMm = [0, 1, 2].map((axis) => armsMm.reduce((sum, arm) => sum + Math.abs(arm[axis]), 0));
  return { centreMm, armsMm, reachMm };
}

function overlaps({ centreMm, reachMm }: Box, sizeMm: readonly number[]): boolean {
  return sizeMm.every((mm, axis) => Math.abs(centreMm[axis] - 0.5 * mm) < reachMm[axis] + 0.5 * mm - ROUNDING_MM);
}

/** A volume's box as a grid of one voxel. */
function gridOver(volume: SceneVolume): PlacedGrid {
  const [axes, spacingMm] = [axesOf(volume), volume.extent.sizeMm];
  const halves = spacingMm.map((mm) => -0.5 * mm);
  return { cornerMm: moved(centreOf(volume), axes, halves), axes, resolution: [1, 1, 1], spacingMm };
}

/** Whether a volume is part of the attached one, or might take space from it: by overlapping it, or by clipping it. */
function bearsOn(volume: SceneVolume, attached: SceneVolume): boolean {
  if (isWithin(volume, attached)) return true;
  if (!isWithin(attached, volume)) return overlaps(boxOf(volume, gridOver(attached)), attached.extent.sizeMm);
  const { centreMm, reachMm } = boxOf(attached, gridOver(volume));
  const sticksOut = (mm: number, axis: number): boolean =>
    Math.abs(centreMm[axis] - 0.5 * mm) + reachMm[axis] > 0.5 * mm + ROUNDING_MM;
  return volume.extent.sizeMm.some(sticksOut);
}

/** Those of a volume's copies that lie in some of its mother's. */
function* copiesWithin(volume: SceneVolume, motherCopies: readonly number[]): Iterable<number> {
  const each = volume.copies / (volume.mother?.copies ?? 1);
  for (const outer of motherCopies) for (let own = 0; own < each; own++) yield outer * each + own;
}

/** The copies that bear on the first of the attached volume, within the grid: each as a volume with its own frame. */
export function volumesOn(grid: PlacedGrid, volumes: readonly SceneVolume[], attached: SceneVolume): SceneVolume[] {
  const sizeMm = grid.resolution.map((count, axis) => count * grid.spacingMm[axis]);
  const found: SceneVolume[] = [];
  const searchedCopies = volumes.map((): number[] => []);
  for (const volume of volumes) {
    const isSole = volume.copies === 1 || isWithin(attached, volume);
    const searched = searchedCopies[volume.index];
    if (isSole) searched.push(0);
    for (const copy of isSole ? [0] : copiesWithin(volume, searchedCopies[volume.mother?.index ?? 0])) {
      const placed = { ...volume, frame: frameOf(volume, copy) };
      if (!overlaps(boxOf(placed, grid), sizeMm) || !bearsOn(placed, attached)) continue;
      found.push(placed);
      if (isSole) continue;
      searched.push(copy);
      if (found.length <= volumes.length + MOST_COPIES_ON_GRID) continue;
      throw new InputError(
        `Masses cannot be computed for more than ${MOST_COPIES_ON_GRID} copies of volumes on a grid.`,
        {
          hint: `Attach the actor to "${volume.name}" itself, whose copies then share the grid, or score a smaller region.`,
        },
      );
    }
  }
  return found;
}

export function evenCuts(lowMm: number, lengthMm: number, parts: number): number[] {
  return Array.from({ length: parts + 1 }, (_, cut) => lowMm + (lengthMm * cut) / parts);
}

/** The outline of a box is narrowest across one of its own edges. */
function stripOf({ centreMm, armsMm, reachMm }: Box): Strip {
  const leastMm = THINNEST_SHARE * 2 * Math.max(reachMm[1], reachMm[2]);
  const strips = armsMm
    .filter(([, u, v]) => u !== 0 || v !== 0)
    .map(([, u, v]) => {
      const normal = [-v / Math.hypot(u, v), u / Math.hypot(u, v)];
      const across = (mm: readonly number[]): number => normal[0] * mm[1] + normal[1] * mm[2];
      const widthMm = armsMm.reduce((sum, arm) => sum + 2 * Math.abs(across(arm)), 0);
      return { normal, offsetMm: across(centreMm), widthMm: Math.max(widthMm, leastMm) };
    });
  return strips.sort((a, b) => a.widthMm - b.widthMm)[0];
}

/** The least of the cavity's lengths and the walls around it, at the wide end. */
function finestAroundCavityMm({ extent: { sizeMm } }: SceneVolume, { cavity }: Trapezoid): number {
  const partsMm = (cavity?.sizeMm ?? []).flatMap((mm, axis) => [
    mm,
    ...[-1, 1].map((side) => 0.5 * (sizeMm[axis] - mm) + side * (cavity?.centreMm[axis] ?? 0)),
  ]);
  return Math.max(Math.min(...partsMm.filter((mm) => mm > 10 * ROUNDING_MM)), THINNEST_SHARE * Math.max(...sizeMm));
}

/** The thinnest part that rays could pass on both sides of without seeing a difference. */
function finestPartMm(volume: SceneVolume, frame: RayFrame): number {
  const { shape, image } = volume;
  if (image !== undefined) return Math.min(...image.spacingMm);
  if (shape.type === 'trapezoid') return finestAroundCavityMm(volume, shape);
  if (!runsAlongWall(volume, frame.axes[0])) return Infinity;
  let wallMm = Infinity;
  if ('rMaxMm' in shape) wallMm = shape.rMaxMm - (shape.rMinMm ?? 0);
  if (shape.type === 'cone')
    wallMm = Math.max(shape.rMax1Mm - (shape.rMin1Mm ?? 0), shape.rMax2Mm - (shape.rMin2Mm ?? 0));
  return Math.max(wallMm, THINNEST_SHARE * volume.extent.sizeMm[0]);
}

function offsetBy(pointMm: readonly number[], armMm: readonly number[], times: number): number[] {
  return pointMm.map((mm, axis) => mm + times * armMm[axis]);
}

function cornersOf({ centreMm, armsMm }: Box): (readonly number[])[] {
  return armsMm.reduce<(readonly number[])[]>(
    (points, arm) => points.flatMap((point) => [offsetBy(point, arm, -1), offsetBy(point, arm, 1)]),
    [centreMm],
  );
}

/** The outermost points of the two rims of a cylinder or cone. */
function rimTipsOf({ shape, boundsMm }: SceneVolume, { centreMm, armsMm: [armX, armY, armZ] }: Box): number[][] {
  if (shape.type !== 'cylinder' && shape.type !== 'cone') return [];
  const radiiMm = shape.type === 'cone' ? [shape.rMax1Mm, shape.rMax2Mm] : [shape.rMaxMm, shape.rMaxMm];
  return radiiMm.flatMap((radiusMm, end) =>
    [0, 1, 2].flatMap((axis) => {
      const angleRad = Math.atan2(armY[axis], armX[axis]);
      return [-1, 1].map((side) => {
        const arms = (2 * side * radiusMm) / boundsMm[0];
        const rimCentreMm = offsetBy(centreMm, armZ, 2 * end - 1);
        return offsetBy(offsetBy(rimCentreMm, armX, arms * Math.cos(angleRad)), armY, arms * Math.sin(angleRad));
      });
    }),
  );
}

/** Of the part of a trapezoid's cavity that lies within its box. */
function cavityCornersOf({ shape, extent: { sizeMm } }: SceneVolume, box: Box): (readonly number[])[] {
  if (shape.type !== 'trapezoid' || shape.cavity === undefined) return [];
  const { centreMm, sizeMm: cavityMm } = shape.cavity;
  const armsTo = (axis: number, side: number): number =>
    Math.max(-1, Math.min(1, (2 * centreMm[axis] + side * cavityMm[axis]) / sizeMm[axis]));
  return box.armsMm.reduce<(readonly number[])[]>(
    (points, arm, axis) => points.flatMap((point) => [-1, 1].map((side) => offsetBy(point, arm, armsTo(axis, side)))),
    [box.centreMm],
  );
}

/** Cuts pass through a solid's tips, which could otherwise reach into a tile between two of its rays. */
export function footprintOf(volume: SceneVolume, frame: RayFrame): Footprint {
  const box = boxOf(volume, frame);
  const { centreMm, armsMm, reachMm } = box;
  const cutInto = (axis: number, parts: number): number[] =>
    evenCuts(centreMm[axis] - reachMm[axis], 2 * reachMm[axis], parts);
  const { type } = volume.shape;
  const isBox = type === 'box' || type === 'image';
  const armsAlong = [0, 1, 2].map((axis) => [0, 1, 2].filter((n) => Math.abs(armsMm[n][axis]) > 0.1 * ROUNDING_MM));
  if (isBox && armsAlong.every((arms) => arms.length === 1))
    return { cutsMm: [1, 2].map((axis) => cutInto(axis, volume.image?.resolution[armsAlong[axis][0]] ?? 1)) };

  const parts = ['box', 'sphere', 'cylinder', 'cone'].includes(type) ? PARTS_OF_A_SOLID : PARTS_OF_A_MESH;
  const tipsMm = isBox ? cornersOf(box) : [...rimTipsOf(volume, box), ...cavityCornersOf(volume, box)];
  return {
    cutsMm: [1, 2].map((axis) => [...cutInto(axis, parts), ...tipsMm.map((tip) => tip[axis])].sort((a, b) => a - b)),
    uneven: {
      strip: stripOf(box),
      longestSideMm: 2 * finestPartMm(volume, frame),
      sizeMm: Math.min(...volume.extent.sizeMm),
    },
  };
}
