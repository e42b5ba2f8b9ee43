import { grid, InputError, type ActorSetup, type Grid, type ImageFile } from '@postern/sdk';
import type { SceneVolume, Voxels, Witness } from '@postern/sdk';
import { scatterOrderActor } from './scatter-order-actor.js';

type Setup = ActorSetup<{ readonly byProcess: string | undefined; readonly byOrder: string | undefined }>;

/** Counts by the past of the track whose step is being scored. */
export interface ScatterMaps {
  readonly witness: Witness;
  add(voxel: number, score: number): void;
  save(): void;
}

interface SavedMap {
  readonly sums: Grid;
  readonly file: ImageFile;
}

const PHOTON = 22;
const PROCESSES = ['compt', 'Rayl', 'phot'];
const FLUORESCENCE = PROCESSES.indexOf('phot');
/** Files are declared before the run, so the last takes all higher orders too. */
const MOST_ORDERS = 32;

/** By index, whether a volume's collisions count. */
function markedVolumes({ actors, scene, options }: Setup): boolean[] {
  const names = actors.filter(({ type }) => type === scatterOrderActor.type).map(({ attachTo = 'world' }) => attachTo);
  if (names.length === 0) {
    throw new InputError(`A map by process or by order needs a ${scatterOrderActor.type}.`, {
      pointer: `/options/${options.byOrder === undefined ? 'byProcess' : 'byOrder'}`,
      hint: 'Add one, attached to the volume whose collisions count.',
    });
  }
  const isMarked = ({ name, mother }: SceneVolume): boolean =>
    names.includes(name) || (mother !== undefined && isMarked(mother));
  return scene.volumes.map(isMarked);
}

/** Fills in the pattern's second number, and leaves the first for the run. */
function withOrder(pattern: string, order: number): string {
  let numbers = 0;
  const path = pattern.replace(/%%|%(0?)(\d{0,2})[diu]/g, (match, zero: string, width: string) =>
    match !== '%%' && ++numbers === 2 ? String(order).padStart(Number(width), zero || ' ') : match,
  );
  if (numbers === 2) return path;
  throw new InputError(`The name ${pattern} must take two numbers, the run and the order.`, {
    pointer: '/options/byOrder',
    hint: 'Use a name such as scatter_run%04d_order%04d.mhd.',
  });
}

export function scatterMaps(setup: Setup, voxels: Voxels): ScatterMaps | undefined {
  const { byProcess, byOrder } = setup.options;
  if (byProcess === undefined && byOrder === undefined) return undefined;
  const isMarked = markedVolumes(setup);
  const mapOf = (name: string, path: string): SavedMap => ({
    sums: grid(setup, name, voxels.count),
    file: setup.imageFile({ path, runNumber: 'printf' }),
  });
  const processes = byProcess === undefined ? [] : PROCESSES.map((name) => mapOf(name, `${byProcess}_${name}.mhd`));
  const orders =
    byOrder === undefined
      ? []
      : Array.from({ length: MOST_ORDERS }, (_, at) => mapOf(`order ${at + 1}`, withOrder(byOrder, at + 1)));
  // A step is scored at its start, but witnessed whole beforehand.
  const [atStart, atEnd] = [0, 1].map(() => ({ order: 0, process: -1 }));
  return {
    witness: {
      seesAllSteps: true,
      birth({ particle, creatorProcess, volume }) {
        const relaxes = creatorProcess === 'phot' || creatorProcess === 'compt';
        atEnd.order = particle === PHOTON && relaxes && isMarked[volume.index] ? 1 : 0;
        atEnd.process = FLUORESCENCE;
      },
      step({ process, volume }) {
        atStart.order = atEnd.order;
        atStart.process = atEnd.process;
        if ((process !== 'compt' && process !== 'Rayl') || !isMarked[volume.index]) return;
        atEnd.order++;
        atEnd.process = PROCESSES.indexOf(process);
      },
    },
    add(voxel, score) {
      if (atStart.order === 0) return;
      processes.at(atStart.process)?.sums.add(voxel, score);
      orders.at(Math.min(MOST_ORDERS, atStart.order) - 1)?.sums.add(voxel, score);
    },
    save() {
      const highest = orders.findLastIndex(({ sums }) => sums.sums().some((sum) => sum !== 0));
      for (const { sums, file } of [...processes, ...orders.slice(0, highest + 1)])
        file.write(voxels.geometry, sums.sums());
    },
  };
}
