import {
  atPointer,
  defineActor,
  InputError,
  isWithin,
  particleCode,
  type Actor,
  type ActorType,
  type Run,
  type SceneVolume,
} from '@postern/sdk';
import { connectedArf } from './arf/forced/connect.js';
import { Fan } from './fan.js';
import { declared, projectionFiles, sceneFiles } from './files.js';
import { ForcedImages } from './forced-images.js';
import { forcedPoints, type ForcedPoint } from './forced-points.js';
import { GeneratedPhotons } from './generated-photons.js';
import { forcedDetectionOptions, isIsotropic, type ForcedSetup } from './options.js';
import { POINT_LAYOUT, PointRecords } from './point-records.js';
import { PrimaryImages } from './primary-images.js';
import { Rays } from './rays/rays.js';
import { placedByRtk } from './rtk/placement.js';
import { RunTallies } from './run-tallies.js';
import { Stage } from './scene/stage.js';
import { Signal } from './signal.js';
import { beamSourceOf } from './sources/beam.js';
import { checkIsotropic } from './sources/isotropic.js';
import { strayEmissions } from './stray-emissions.js';
import { wishesOf, type Wishes } from './wishes.js';

const NOTABLE_UNEVENNESS = 1e-3;

function checkAttachment(setup: ForcedSetup, image: SceneVolume): void {
  if (!isWithin(image, setup.volume)) {
    throw new InputError(`Photons are forced from within "${setup.volume.name}", which does not hold the image.`, {
      pointer: '/attachTo',
      hint: `Attach the actor to the world or to "${image.name}".`,
    });
  }
  if (setup.options.generatePhotons && setup.hasFilters) {
    throw new InputError('Filters cannot act with generatePhotons, which replaces the photons for all actors.', {
      pointer: '/filters/0',
      hint: 'Filter the actor that scores them instead.',
    });
  }
}

function stageOf(setup: ForcedSetup, { paths, cast }: Wishes, scores: boolean): Stage {
  const { options } = setup;
  const needsBeam = cast.length > 0 || (paths.geometry !== undefined && !isIsotropic(options));
  const stage = new Stage(setup, needsBeam ? beamSourceOf(setup.sources) : undefined);
  if (scores || options.generatePhotons) checkAttachment(setup, stage.phantom.volume);
  stage.check({ primary: cast.length > 0, emissions: scores && options.sourceType === 'isotropic', scatter: scores });
  if (scores && stage.obstacles.volumes.length > 0) {
    const names = stage.obstacles.volumes.map(({ name }) => `"${name}"`).join(', ');
    setup.warn(`Only collisions in the image are forced. What ${names} and the world's material scatter is left out.`);
  }
  return stage;
}

/** Gives a hook that warns if projections differ in brightness only because their runs differ in events. */
function unevenRunWatch(setup: ForcedSetup): (run: Run) => void {
  let firstPrimaries: number | undefined;
  return ({ primaries }) => {
    firstPrimaries ??= primaries;
    if (Math.abs(primaries - firstPrimaries) <= NOTABLE_UNEVENNESS * firstPrimaries) return;
    setup.warn(
      "The runs differ in their numbers of primaries, and each primary and flat field is scaled to its own run's. " +
        'For projections of one brightness, use setNumberOfPrimariesPerRun.',
    );
  };
}

/** The actor as it scores on a detector of its own, or launches photons at it. */
function onDetector(setup: ForcedSetup, wishes: Wishes): Actor {
  const { options } = setup;
  const { phaseSpace } = wishes.paths;
  const scores = !options.generatePhotons && (wishes.forced.size > 0 || phaseSpace !== undefined);
  const stage = stageOf(setup, wishes, scores);
  const { phantom, detector, source, obstacles } = stage;
  const signal = new Signal(setup, detector, wishes.forced.has('compton') || wishes.forced.has('secondary'));
  const tallies = new RunTallies(setup);
  const fan = new Fan(new Rays(phantom), detector);
  const cast =
    source && wishes.cast.length > 0
      ? new PrimaryImages(options, stage, source, signal, tallies, wishes.cast)
      : undefined;
  const forced = new ForcedImages(setup, stage, fan, signal, tallies, wishes.forced);
  const file = phaseSpace && declared('phaseSpace', () => setup.recordFile(POINT_LAYOUT, { path: phaseSpace }));
  const records = file ? new PointRecords(file, fan.rays) : undefined;
  const note = (point: ForcedPoint, contribution: number): void => records?.add(point, contribution);
  const generated = options.generatePhotons ? new GeneratedPhotons(setup, stage, fan, note) : undefined;
  const isForced = ({ component, volume }: ForcedPoint): boolean =>
    (records !== undefined || forced.wants(component)) &&
    (obstacles.volumes.length === 0 || volume === phantom.volume || component === 'primary');
  const settings = { emissions: options.sourceType === 'isotropic', isForced, other: forced.noteOther.bind(forced) };
  const strays = wishes.forced.has('primary') && setup.volume.mother !== undefined ? strayEmissions(setup) : undefined;
  const watchRun = wishes.cast.some((name) => name !== 'attenuation') ? unevenRunWatch(setup) : undefined;
  const writeProjection = projectionFiles(setup, wishes, signal, cast, forced);
  const writeScene = sceneFiles(setup, wishes, stage);
  setup.describe(`${detector.pixels.join(' x ')} pixels on ${detector.volume.name}, through ${phantom.volume.name}`);
  return {
    witness: strays?.witness,
    ...(scores ? forcedPoints(setup, settings, (point) => note(point, forced.score(point))) : generated?.hooks),
    review: (highestMeV) => signal.checkHighest(setup, highestMeV.get(particleCode('gamma'))),
    sharedWork: cast,
    beginRun(run) {
      const { beam, ...view } = stage.viewAt(run.startNs);
      watchRun?.(run);
      tallies.beginRun();
      fan.rays.beginRun();
      fan.plane = view.plane;
      if (cast !== undefined && beam !== undefined) cast.view = { ...view, beam };
    },
    beginEvent:
      (records ?? generated) &&
      ((): void => {
        records?.beginEvent();
        generated?.beginEvent();
      }),
    endRun: ({ index }) => forced.endRun(index),
    save(progress, control) {
      writeProjection();
      writeScene(progress.run.index);
      strays?.save(progress, control);
    },
  };
}

export const fixedForcedDetectionActor: ActorType<typeof forcedDetectionOptions> = defineActor({
  type: 'FixedForcedDetectionActor',
  help: 'Makes CT and SPECT projections by casting rays from the source and from each collision to every pixel.',
  options: forcedDetectionOptions,
  amend({ inputGeometry: path, detector }, simulation, runs) {
    if (path === undefined) return simulation;
    return atPointer('/options/inputGeometry', () => placedByRtk(simulation, path, detector, runs));
  },
  create(setup) {
    const { options } = setup;
    const wishes = wishesOf(setup);
    if (options.inputGeometry !== undefined) setup.inputFile(options.inputGeometry);
    if (isIsotropic(options)) checkIsotropic(setup);
    if (options.connectArf) return connectedArf(setup);
    return onDetector(setup, wishes);
  },
});
