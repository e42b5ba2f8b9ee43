// The mass in each voxel of a grid, from rays through the engine's own geometry. A ray is exact along its length, so
// only the two dimensions across it are sampled; between the faces of aligned boxes and images one ray is exact too.
import type { ActorSetup } from '@postern/sdk';
import type { Selection } from '../selection.js';
import { footprintOf, volumesOn } from './footprints.js';
import { rayFrameFor, type PlacedGrid } from './ray-frame.js';
import { RayCaster } from './rays.js';
import { refineTile, type UnevenTile } from './refinement.js';
import { forEachTile, middleOf } from './tiles.js';
import { VoxelRow } from './voxel-row.js';

export interface Masses {
  /** Of all copies of the attached volume together. */
  readonly kilograms: Float64Array;
  /** Set if refinement had to stop early: the greatest distance between rays that disagree. */
  readonly coarseRaySpacingMm?: number;
}

const BULGE_IN_VOXELS = 2e-3;
const BULGE_IN_SOLIDS = 1e-3;
const MOST_HALVINGS = 6;
/** Some ten seconds. Only a large tilted image or a large mesh, where all rays disagree, would take more. */
const MOST_WORK = 1.5e8;
const TRIAL_TILES = 256;
const LEAST_TRIAL_STRIDE = 13;

/** Tries a sample of the tiles. */
function affordableHalvings(tiles: readonly UnevenTile[], caster: RayCaster): number {
  const stride = Math.max(LEAST_TRIAL_STRIDE, Math.floor(tiles.length / TRIAL_TILES) | 1);
  const sample = tiles.filter((_, index) => index % stride === stride >> 1);
  const isAffordable = (halvings: number): boolean => {
    const limit = caster.work + MOST_WORK / stride;
    return sample.every((tile) => (refineTile(tile, halvings, caster), caster.work <= limit));
  };
  let halvings = MOST_HALVINGS;
  while (halvings > 0 && !isAffordable(halvings)) halvings--;
  return halvings;
}

export function integrateMasses(
  { scene, volume, probe }: Pick<ActorSetup, 'scene' | 'volume' | 'probe'>,
  grid: PlacedGrid,
  selection: Selection,
): Masses {
  const volumes = volumesOn(grid, scene.volumes, volume);
  const frame = rayFrameFor(grid, volumes);
  const kilograms = new Float64Array(grid.resolution[0] * grid.resolution[1] * grid.resolution[2]);
  const [caster, row] = [new RayCaster(probe, frame, selection, volume.copies), new VoxelRow(frame, kilograms)];
  const unevenTiles: UnevenTile[] = [];
  const footprints = volumes.map((each) => footprintOf(each, frame));
  forEachTile(frame, footprints, (tile, own) => {
    const leastSolidMm = own.reduce((least, { uneven }) => Math.min(least, uneven?.sizeMm ?? Infinity), Infinity);
    if (leastSolidMm < Infinity) {
      const toleranceMm = Math.min(BULGE_IN_VOXELS * Math.min(...frame.spacingMm), BULGE_IN_SOLIDS * leastSolidMm);
      unevenTiles.push({ lowMm: tile.lowMm, sideMm: tile.sideMm, toleranceMm });
      return;
    }
    row.moveTo(tile);
    row.addRay(caster.cast(middleOf(tile, 0), middleOf(tile, 1)), tile.sideMm[0] * tile.sideMm[1]);
  });
  const halvings = affordableHalvings(unevenTiles, caster);
  for (const tile of unevenTiles) {
    row.moveTo(tile);
    refineTile(tile, halvings, caster, row);
  }
  row.flush();
  if (volume.copies > 1) kilograms.forEach((ofOne, voxel) => (kilograms[voxel] = ofOne * volume.copies));
  if (halvings === MOST_HALVINGS) return { kilograms };
  const longestSideMm = unevenTiles.reduce((longest, { sideMm }) => Math.max(longest, ...sideMm), 0);
  return { kilograms, coarseRaySpacingMm: longestSideMm / 2 ** (halvings + 1) };
}
