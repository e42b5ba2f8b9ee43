import { counter, defineActor, InputError, type ActorSetup, type Track } from '@postern/sdk';
import { originTest, PHOTON } from '../../forced-points.js';
import { cellOf } from '../angles.js';
import { emptyLine, Heads } from '../head.js';
import { Camera } from './camera.js';
import { projectionCommands, projectionOptions } from './options.js';

export const PROJECTION_TYPE = 'ARFProjectionActor';

const [SCATTER, PRIMARY] = [0, 1];
/** Far above the 10 pm by which a track is put past each boundary, and far below any deflection that shows. */
const STRAIGHT_MM = 1e-4;

function hasFlownStraight(track: Track): boolean {
  const [x, y, z] = [track.x - track.birthX, track.y - track.birthY, track.z - track.birthZ];
  const alongMm = x * track.directionX + y * track.directionY + z * track.directionZ;
  const asideMm = Math.hypot(
    x - alongMm * track.directionX,
    y - alongMm * track.directionY,
    z - alongMm * track.directionZ,
  );
  return alongMm >= 0 && asideMm < STRAIGHT_MM;
}

function isForcedWith({ actors }: ActorSetup, flag: 'connectArf' | 'generatePhotons'): boolean {
  return actors.some(({ type, options }) => type === 'FixedForcedDetectionActor' && options[flag] === true);
}

export const arfProjectionActor = defineActor({
  type: PROJECTION_TYPE,
  help: "GATE's SPECThead with ARF tables: absorbs what reaches a head, and writes the projections of what it counts.",
  options: projectionOptions,
  commands: projectionCommands,
  create(setup) {
    if (setup.hasFilters) {
      throw new InputError('A head absorbs every particle, so it takes no filter.', {
        pointer: '/filters/0',
        hint: 'Remove the filter. The tables hold the energy window.',
      });
    }
    if (setup.hasOutput) {
      throw new InputError('The projections are not named by "save".', {
        pointer: '/save',
        hint: 'Use /gate/output/projection/setFileName.',
      });
    }
    const heads = new Heads(setup.volume);
    // With connectARF, forced detection makes the projections, and the photons that reach a head must not count again.
    const counts = setup.options.isEnabled && !isForcedWith(setup, 'connectArf');
    if (counts && setup.options.scatter && isForcedWith(setup, 'generatePhotons')) {
      throw new InputError('The photons of generatePhotons do not show whether they stand for scattered ones.', {
        pointer: '/options/scatter',
        hint: 'Use connectARF, or leave out enableScatter and run again with setSourceType isotropicWoP.',
      });
    }
    const camera = counts ? new Camera(setup, setup.options, heads, { count: 2, areWritten: false }) : undefined;
    const bornInside = counter(setup, 'born inside');
    const originOf = originTest(setup);
    const local = emptyLine();
    return {
      review: (highestEnergiesMeV) => camera?.review(highestEnergiesMeV),
      beginRun: (run) => camera?.beginRun(run),
      steer: {
        trackStart(_, control): void {
          control.kill();
          bornInside.add(1);
        },
        volumeEntry(track, control): void {
          control.kill();
          if (camera === undefined || track.particle !== PHOTON) return;
          const head = heads.enteredBy(track, local);
          const cell = head < 0 ? -1 : cellOf(local.directionX, local.directionY, local.directionZ);
          const pixel = cell < 0 ? -1 : camera.pixelOf(local, track);
          if (pixel < 0) return;
          const part = originOf(track) === 'primary' && hasFlownStraight(track) ? PRIMARY : SCATTER;
          camera.count(part, head, pixel, cell, track.energyMeV, track.weight);
        },
      },
      save(progress): void {
        camera?.save(progress);
        if (bornInside.value > 0)
          setup.warn(`Particles that start inside "${heads.volume.name}" are absorbed, and not counted.`);
      },
    };
  },
});
