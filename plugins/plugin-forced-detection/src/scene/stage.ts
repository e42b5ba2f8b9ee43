import { frameOf, InputError, type SceneVolume, type Vector3 } from '@postern/sdk';
import type { ForcedSetup } from '../options.js';
import { projectionOnto, type Projection } from '../rtk/projection.js';
import type { Beam, BeamSource } from '../sources/beam.js';
import { cornersOf, cross, dot, toLocal, turnedBack, type Frame } from '../vector.js';
import { areApart } from './convex.js';
import { Detector, heightAbove, pointOn, type Plane } from './detector.js';
import { Obstacles } from './obstacles.js';
import { phantomOf, type Phantom } from './phantom.js';

/** How things lie in one run. */
export interface View {
  readonly imageFrame: Frame;
  readonly plane: Plane;
  readonly beam?: Beam;
}

/** The rays that must have a clear way. */
export interface Ways {
  readonly primary: boolean;
  readonly emissions: boolean;
  readonly scatter: boolean;
}

/** An object may touch the detector's back. */
const TOUCHING_MM = 1e-3;

/** The image, the detector and the beam, if there is one. */
export class Stage {
  readonly phantom: Phantom;
  readonly detector: Detector;
  readonly obstacles: Obstacles;
  private readonly sourceVolume: SceneVolume;

  constructor(
    private readonly setup: ForcedSetup,
    readonly source: BeamSource | undefined,
  ) {
    const { volumes } = setup.scene;
    this.phantom = phantomOf(setup);
    this.detector = new Detector(setup);
    this.obstacles = new Obstacles(setup.scene, this.phantom, [this.detector.volume]);
    this.sourceVolume = volumes.find(({ name }) => name === source?.entry.attachTo) ?? volumes[0];
    for (const { name, copies } of [this.detector.volume, this.sourceVolume]) {
      if (copies === 1) continue;
      throw new InputError(`"${name}" has ${copies} copies, but there can be only one detector and one beam.`, {
        hint: 'Give each a volume and an actor of its own, or move one from run to run.',
      });
    }
  }

  viewAt(timeNs: number): View {
    const plane = this.detector.planeIn(frameOf(this.detector.volume, 0, timeNs));
    const beam = this.source?.plan(frameOf(this.sourceVolume, 0, timeNs), plane);
    return { imageFrame: frameOf(this.phantom.volume, 0, timeNs), plane, beam };
  }

  /** In every run. */
  check(ways: Ways): void {
    this.setup.scene.runStartsNs.forEach((timeNs, run, all) => {
      const when = all.length > 1 ? ` in run ${run}` : '';
      const view = this.viewAt(timeNs);
      const { imageFrame, plane } = view;
      const detectorMm = this.detector.corners().map((corner) => pointOn(plane, ...corner));
      const side = heightAbove(plane, imageFrame.translationMm) < 0 ? -1 : 1;
      const isBehind = (boxMm: readonly Vector3[]): boolean =>
        boxMm.every((cornerMm) => side * heightAbove(plane, cornerMm) < TOUCHING_MM);
      const keepClear = (way: string, startsMm: readonly Vector3[]): void =>
        this.obstacles.check(timeNs, way + when, (boxMm) => {
          const isInFront = startsMm.every((startMm) => side * heightAbove(plane, startMm) > 0);
          return (isInFront && isBehind(boxMm)) || areApart(boxMm, [...startsMm, ...detectorMm]);
        });
      if (ways.primary) keepClear('in the beam', this.beamStarts(view, when));
      if (ways.scatter)
        keepClear('between the image and the detector', cornersOf(imageFrame, [0, 0, 0], this.phantom.volume.boundsMm));
      if (ways.emissions) this.obstacles.check(timeNs, `in front of the detector${when}`, isBehind);
    });
  }

  /** In the image's centred frame. Without a beam, as for a parallel one. */
  projectionAt(timeNs: number): Projection {
    const { imageFrame, plane, beam } = this.viewAt(timeNs);
    const [u, v] = [plane.u, plane.v].map((axis) => turnedBack(imageFrame.rotation, axis));
    const inImage = { centreMm: toLocal(imageFrame, plane.centreMm), u, v, normal: cross(u, v) };
    if (beam === undefined) return projectionOnto(inImage);
    if ('focusMm' in beam.aim) return projectionOnto(inImage, toLocal(imageFrame, beam.aim.focusMm));
    if (Math.hypot(dot(beam.aim.direction, plane.u), dot(beam.aim.direction, plane.v)) < 1e-6)
      return projectionOnto(inImage);
    throw new InputError('An RTK geometry cannot describe a parallel beam that meets the detector at a slant.', {
      pointer: '/options/geometry',
      hint: 'Turn the detector to face the beam, or leave out geometryFilename.',
    });
  }

  /** Of the rays to the detector's corners. */
  private beamStarts({ plane, beam }: View, when: string): Vector3[] {
    return this.detector.corners().map(([uMm, vMm]) => {
      if (beam?.reaches(uMm, vMm, pointOn(plane, uMm, vMm))) return beam.startOf(uMm, vMm);
      throw new InputError(`The beam does not head for the detector "${this.detector.volume.name}"${when}.`, {
        hint: "Photons fly from the source's plane towards its focus. For a detector beside the beam, ask for scatter only.",
      });
    });
  }
}
