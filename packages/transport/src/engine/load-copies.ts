// Gives the engine the placements of repeated volumes, and grids over the daughters of crowded mothers.
import type { SceneVolume } from '@postern/kernel';
import { placed, placementsOf, transpose } from '@postern/kernel/internal';
import type { Plan } from '../plan/plan.js';
import { boxesAround, gridOver, mostWordsOfGrid, type BoxGrid } from '../scene/grid.js';
import type { EngineExports } from './exports.js';

/** Up to so many, a plain list of daughters is as fast as a grid. */
const MOST_LISTED_DAUGHTERS = 16;
/** From so many copies on a volume has a grid of its own, whose cells then suit it whatever its sisters are like. */
const LEAST_COPIES_OF_OWN_GRID = 64;
/** The `Placement` of wasm/transport/geometry/copies.ts: a translation, and the addresses of its axes and its volume. */
const PLACEMENT_BYTES = 32;
const AXES_BYTES = 72;

/** The sisters that share each grid. */
function crowdsOf({ scene: { volumes }, volumes: plans }: Pick<Plan, 'scene' | 'volumes'>): SceneVolume[][] {
  const daughters = volumes.map((): SceneVolume[] => []);
  for (const volume of volumes) if (volume.mother) daughters[volume.mother.index].push(volume);
  // A border asks about all copies of one volume.
  const rivals = new Set(
    plans.flatMap(({ boundaries }) =>
      boundaries.borders.flatMap((border) => (border.keepsInside ? [] : border.volume)),
    ),
  );
  const standsAlone = (volume: SceneVolume): boolean =>
    placementsOf(volume).count >= LEAST_COPIES_OF_OWN_GRID || (volume.copies > 1 && rivals.has(volume.index));
  return daughters
    .filter((sisters) => sisters.length > MOST_LISTED_DAUGHTERS || sisters.some(({ copies }) => copies > 1))
    .flatMap((sisters) => [
      ...sisters.filter(standsAlone).map((volume) => [volume]),
      sisters.filter((volume) => !standsAlone(volume)),
    ])
    .filter((crowd) => crowd.length > 0);
}

/** Some sisters' placements and their grid, in the engine's memory. */
class Crowd {
  private readonly placements: number;
  private readonly axes: number;
  private readonly lists: number;
  private readonly grid: number;
  private readonly changes: boolean;

  constructor(
    private readonly wasm: EngineExports,
    private readonly sisters: readonly SceneVolume[],
  ) {
    const reserve = (bytes: number): number => wasm.reserve(bytes) >>> 0;
    const all = sisters.map((volume) => placementsOf(volume));
    const count = all.reduce((sum, placements) => sum + placements.count, 0);
    const grid = gridOver(boxesAround(sisters));
    this.changes = sisters.some((volume) => placed(volume).movesInMother);
    this.placements = reserve(PLACEMENT_BYTES * count);
    this.axes = reserve(AXES_BYTES * all.reduce((sum, { rotations }) => sum + rotations.length, 0));
    // The engine's memory cannot grow later, so a grid that will change gets the most that it could need.
    this.lists = reserve(4 * (this.changes ? mostWordsOfGrid(count) : grid.starts.length + grid.boxes.length));
    this.grid = wasm.defineGrid(
      sisters[0].mother?.index ?? 0,
      this.lists,
      sisters.length === 1 ? sisters[0].index : -1,
    );
    this.write(grid);
    this.forgetFrames();
  }

  /** A grid lies in the mother's frame, so it stays as it is when only she moves. */
  placeAnew(): void {
    if (this.changes) this.write(gridOver(boxesAround(this.sisters)));
    if (this.sisters.some(({ isMoving }) => isMoving)) this.forgetFrames();
  }

  private forgetFrames(): void {
    let address = this.placements;
    for (const volume of this.sisters) {
      const { count } = placementsOf(volume);
      this.wasm.definePlacements(volume.index, address, count, volume.copies > 1);
      address += PLACEMENT_BYTES * count;
    }
  }

  private write({ lowMm, sideMm, counts, starts, boxes }: BoxGrid): void {
    const { wasm } = this;
    const [floats, words] = [new Float64Array(wasm.memory.buffer), new Uint32Array(wasm.memory.buffer)];
    let [address, axes] = [this.placements, this.axes];
    for (const volume of this.sisters) {
      const { count, translationsMm, rotationIndices, rotations } = placementsOf(volume);
      const volumeAddress = wasm.volumeAddress(volume.index);
      for (let copy = 0; copy < count; copy++, address += PLACEMENT_BYTES) {
        for (let axis = 0; axis < 3; axis++) floats[address / 8 + axis] = translationsMm[3 * copy + axis];
        words[address / 4 + 6] = axes + AXES_BYTES * rotationIndices[copy];
        words[address / 4 + 7] = volumeAddress;
      }
      for (const rotation of rotations) {
        floats.set(transpose(rotation).flat(), axes / 8);
        axes += AXES_BYTES;
      }
    }
    const entries = this.lists + 4 * starts.length;
    for (let cell = 0; cell < starts.length; cell++) words[this.lists / 4 + cell] = entries + 4 * starts[cell];
    for (let at = 0; at < boxes.length; at++) words[entries / 4 + at] = this.placements + PLACEMENT_BYTES * boxes[at];
    counts.forEach((count, axis) => wasm.defineCells(this.grid, axis, lowMm[axis], sideMm[axis], count));
  }
}

/** Call it once all volumes are defined. Returns what brings the engine up to date after the scene has moved. */
export function loadCopies(wasm: EngineExports, plan: Pick<Plan, 'scene' | 'volumes'>): () => void {
  const crowds = crowdsOf(plan).map((sisters) => new Crowd(wasm, sisters));
  return () => crowds.forEach((crowd) => crowd.placeAnew());
}
