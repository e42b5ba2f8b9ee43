import type { ActorSetup, FileName } from '@postern/kernel';
import { spareArray } from '@postern/kernel/internal';
import { grid, gridWithSquares, type Grid } from '../tallies/grid.js';
import type { Voxels } from './voxel-locator.js';

export interface ScoredImageSettings {
  readonly on: boolean;
  readonly squares?: boolean;
  /** Brings the squares with it, as in GATE. */
  readonly uncertainty?: boolean;
  /** As for `imageFile`. */
  readonly unit?: string;
  /** Names the files otherwise, given "", "-Squared" or "-Uncertainty". */
  readonly fileOf?: (suffix: string) => FileName;
}

/** A quantity on an actor's voxels, with its files. */
export interface ScoredImage {
  readonly tally: Grid;
  /** Writes the files. A voxel's factor multiplies the sum that is written, and its square the squares. */
  save(factorOf?: (voxel: number) => number): void;
}

const spare = spareArray(Float64Array);

function scaled(values: Float64Array, factorOf: ((voxel: number) => number) | undefined, power: 1 | 2): Float64Array {
  for (let voxel = 0; factorOf !== undefined && voxel < values.length; voxel++) {
    if (values[voxel] === 0) continue;
    const factor = factorOf(voxel);
    values[voxel] *= power === 1 ? factor : factor * factor;
  }
  return values;
}

/** The tally `name` and the files `-name`, `-name-Squared` and `-name-Uncertainty`; undefined if it is off. */
export function scoredImage(
  setup: ActorSetup,
  { geometry, count }: Pick<Voxels, 'geometry' | 'count'>,
  name: string,
  { on, squares = false, uncertainty = false, unit, fileOf = (suffix) => `-${name}${suffix}` }: ScoredImageSettings,
): ScoredImage | undefined {
  if (!on) {
    if (squares || uncertainty) setup.warn(`${name} is off, so its squares and uncertainty are not written.`);
    return undefined;
  }
  if (unit === 'Gy' && setup.volume.copies > 1) {
    const { copies } = setup.volume;
    setup.describe(
      `energies and masses are sums over the copies, so a dose is their mean; GATE's is ${copies} times that`,
    );
  }
  const sumFile = setup.imageFile(fileOf(''), unit);
  if (!squares && !uncertainty) {
    const tally = grid(setup, name, count);
    return { tally, save: (factorOf) => sumFile.write(geometry, scaled(tally.sums(spare(count)), factorOf, 1)) };
  }
  const tally = gridWithSquares(setup, name, count);
  const squaresFile = setup.imageFile(fileOf('-Squared'));
  const uncertaintyFile = uncertainty ? setup.imageFile(fileOf('-Uncertainty')) : undefined;
  return {
    tally,
    save(factorOf): void {
      sumFile.write(geometry, scaled(tally.sums(spare(count)), factorOf, 1));
      squaresFile.write(geometry, scaled(tally.squares(spare(count)), factorOf, 2));
      uncertaintyFile?.write(geometry, tally.relativeUncertainties(spare(count)));
    },
  };
}
