import { counter, InputError, type Actor, type ActorSetup } from '@postern/sdk';
import { forcedPoints, SCATTER_COMPONENTS } from '../../forced-points.js';
import { isIsotropic, type ForcedSetup } from '../../options.js';
import { Obstacles } from '../../scene/obstacles.js';
import { phantomOf } from '../../scene/phantom.js';
import { Heads } from '../head.js';
import { isLastSave } from '../last-save.js';
import { PROJECTION_TYPE } from '../projection/actor.js';
import { Camera } from '../projection/camera.js';
import type { ProjectionOptions } from '../projection/options.js';
import { HeadRays } from './head-rays.js';

const POINTER = '/options/connectArf';
/** In the order of GATE's slices. */
const PARTS = [...SCATTER_COMPONENTS, 'primary'];
/** Of the photons emitted with the energy to be counted. */
const HARMLESS_UNFORCED_SHARE = 1e-3;

function checkOptions({ name, options, warn }: ForcedSetup): void {
  if (!isIsotropic(options)) {
    throw new InputError(`connectARF is for isotropic sources, not for the source type ${options.sourceType}.`, {
      pointer: POINTER,
      hint: `Add /gate/actor/${name}/setSourceType isotropic, or isotropicWoP for the scatter alone.`,
    });
  }
  if (options.generatePhotons) warn('With connectARF, generatePhotons has no effect: the tables count the rays.');
}

function cameraOf(setup: ActorSetup): { camera: Camera; heads: Heads } {
  const found = setup.actors.filter(({ type }) => type === PROJECTION_TYPE);
  if (found.length !== 1 || found[0].options.isEnabled !== true) {
    throw new InputError('connectARF needs one SPECT head with ARF tables, whose projections are enabled.', {
      hint: 'Give the /gate/systems/SPECThead commands that load the tables, and those of /gate/output/projection.',
    });
  }
  const [{ attachTo, options }] = found;
  const heads = new Heads(setup.scene.volumes.find(({ name }) => name === attachTo) ?? setup.scene.volumes[0]);
  const camera = new Camera(setup, options as ProjectionOptions, heads, { count: PARTS.length, areWritten: true });
  return { camera, heads };
}

/** Forces each emission and scattering into the heads of an ARFProjectionActor, and writes its projections for it. */
export function connectedArf(setup: ForcedSetup): Actor {
  checkOptions(setup);
  let connected: ReturnType<typeof cameraOf>;
  try {
    connected = cameraOf(setup);
  } catch (error) {
    // Its pointer leads into the head's entry, not into ours.
    if (error instanceof Error && 'pointer' in error) error.pointer = POINTER;
    throw error;
  }
  const { camera, heads } = connected;
  const phantom = phantomOf(setup);
  const [obstacle] = new Obstacles(setup.scene, phantom, [heads.volume]).volumes;
  if (obstacle !== undefined) {
    throw new InputError(`Rays to the heads see only the image and the world's material, and not "${obstacle.name}".`, {
      pointer: POINTER,
      hint: 'Draw it into the image, or run without forced detection.',
    });
  }
  const forcesEmissions = setup.options.sourceType === 'isotropic';
  const rays = new HeadRays(phantom, heads, camera, setup.options.arfRays);
  const [emitted, unforced] = ['emitted', 'unforced'].map((name) => counter(setup, name));
  const lowestCountedMeV = Math.min(...camera.responses.map((response) => response.lowestCountedMeV));
  setup.describe(`${setup.options.arfRays} rays from each emission and scattering to each head`);

  const hooks = forcedPoints(
    setup,
    {
      emissions: true,
      other: ({ energyMeV, weight }) => unforced.add(energyMeV >= lowestCountedMeV ? weight : 0),
    },
    (point) => {
      if (point.component === 'primary' && point.energyMeV >= lowestCountedMeV) emitted.add(point.weight);
      if (forcesEmissions || point.component !== 'primary') rays.force(point, PARTS.indexOf(point.component));
    },
  );
  return {
    ...hooks,
    seesWorld: true,
    review: (highestEnergiesMeV) => camera.review(highestEnergiesMeV),
    beginRun(run): void {
      camera.beginRun(run);
      rays.beginRun();
    },
    save(progress): void {
      camera.save(progress);
      if (unforced.value > HARMLESS_UNFORCED_SHARE * emitted.value && isLastSave(progress)) {
        setup.warn(
          'Bremsstrahlung and annihilation photons that could be counted are not forced, and are missing. Run without connectARF to include them.',
        );
      }
    },
  };
}
