import {
  counter,
  defineActor,
  InputError,
  isWithin,
  type ActorSetup,
  type ActorType,
  type ImageOptionValues,
} from '@postern/sdk';
import { fadingRays } from './fading-rays.js';
import { KermaMaps, RayKind } from './kerma-maps.js';
import { kermaWatch, PHOTON } from './kerma-watch.js';
import { setleOptions } from './options.js';
import { Splitter } from './splitting.js';
import { isInWorld } from './volumes.js';

/** Fewer photons than this in an event, stopped on their way, may be tracks that stuck at a surface. */
const MOST_STOPPED_PER_EVENT = 1e-4;

/** On an image the grid is that image's, as in GATE. */
function withGrid(setup: ActorSetup<ImageOptionValues>): ActorSetup<ImageOptionValues> {
  const { options, volume } = setup;
  if (volume.image === undefined) return setup;
  const { resolution, spacingMm } = volume.image;
  const differs = (given: readonly number[] | undefined, own: readonly number[], factor = 1): boolean =>
    given?.some((value, axis) => Math.abs(factor * value - own[axis]) > 1e-4 * own[axis]) ?? false;
  if (
    differs(options.voxelSizeMm, spacingMm) ||
    differs(options.resolution, resolution) ||
    differs(options.sizeMm, volume.boundsMm) ||
    differs(options.halfSizeMm, volume.boundsMm, 2) ||
    differs(options.positionMm, [0, 0, 0])
  ) {
    setup.warn(`As in GATE, the grid is that of the image ${volume.name}, whatever size or position was given.`);
  }
  const unset = { sizeMm: undefined, halfSizeMm: undefined, voxelSizeMm: undefined };
  return { ...setup, options: { ...options, ...unset, resolution, positionMm: [0, 0, 0] } };
}

export const setleDoseActor: ActorType<typeof setleOptions> = defineActor({
  type: 'SETLEDoseActor',
  help: "Scores photons' collision kerma along many fading rays from each emission and collision.",
  options: setleOptions,
  create(setup) {
    const { options, scene } = setup;
    if (setup.hasFilters) {
      throw new InputError(`Filters cannot act on the rays of "${setup.name}".`, {
        pointer: '/filters/0',
        hint: 'Remove the filter, or use a TLEDoseActor.',
      });
    }
    if (setup.volume.copies > 1) {
      throw new InputError(
        `The rays of "${setup.name}" cannot score on a grid that the copies of "${setup.volume.name}" share.`,
        {
          pointer: '/attachTo',
          hint: 'Attach it to a volume around all the copies, or use a TLEDoseActor.',
        },
      );
    }
    const maps = new KermaMaps(withGrid(setup));
    const addDose = (
      name: 'dose' | 'primaryDose' | 'secondaryDose',
      file: string,
      kinds: number,
    ): ReturnType<KermaMaps['dose']> =>
      maps.dose(file, { on: options[name], uncertainty: options[`${name}Uncertainty`], unit: 'Gy' }, kinds, true);
    const images = [
      addDose('dose', 'Dose', RayKind.any),
      addDose('primaryDose', 'primaryDose', RayKind.primary),
      addDose('secondaryDose', 'secondaryDose', RayKind.secondary),
    ];
    maps.check();
    const watch = kermaWatch(setup, maps.voxels);
    const isWatched = scene.volumes.map((volume) => isWithin(volume, setup.volume));
    const stopped = counter(setup, 'stopped photons');
    let started: Splitter | undefined;
    const splitter = (): Splitter =>
      (started ??= new Splitter(setup, fadingRays(setup, maps), maps.caster.wasm.attenuationAt));
    return {
      needs: 'steps',
      seesWorld: true,
      beginRun() {
        maps.beginRun();
        started?.beginRun();
      },
      beginTrack: (track) => splitter().beginTrack(track),
      steps(steps) {
        while (steps.next()) {
          if (isWatched[steps.volume.index]) watch.observe(steps);
          if (steps.particle !== PHOTON) continue;
          splitter().photonStep(steps);
          if (steps.process === 'UserSpecialCut') stopped.add(1);
        }
      },
      endTrack({ particle, energyMeV, x, y, z }) {
        if (particle === PHOTON && energyMeV > 0 && isInWorld(scene, x, y, z)) stopped.add(1);
      },
      save({ events }) {
        for (const image of images) image?.save();
        watch.warn();
        if (stopped.value > MOST_STOPPED_PER_EVENT * events) {
          setup.warn(
            'An actor or a special cut stops photons, but rays fly on. If that shields any of ' +
              `${setup.volume.name}, its dose is too high: use a TLEDoseActor, or a shield of real material.`,
          );
        }
      },
    };
  },
});
