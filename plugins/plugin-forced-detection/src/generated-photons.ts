// Replaces each flight of a real photon by a weighted photon for each cell of the detector. Those leave the image
// unscattered, and the engine takes them from there. The real photon goes on, but only to find further collisions.
// What happens in the camera is left to the engine.
import type { Actor, Control, Particle, Track, Vector3 } from '@postern/sdk';
import type { Fan } from './fan.js';
import { emissionAt, isFlyingPhoton, originTest, PHOTON, scatteringAt, type ForcedPoint } from './forced-points.js';
import { isIsotropic, type ForcedSetup } from './options.js';
import type { Stage } from './scene/stage.js';
import { along, dot, scaled, toLocal, turnedBack } from './vector.js';

/** GATE's mark, by which filters select these photons. */
const PARENT_ID = 666;
/** The engine's stack holds a million particles, and they wait there until the real photon has ended. */
const MOST_WAITING = 800_000;
/** A point may fill this share of the room that is left. */
const SHARE_OF_ROOM = 1 / 8;
/** A photon starts at least this far from the detector, so that it is seen to enter. */
const CLEARANCE_MM = 2e-3;

export class GeneratedPhotons {
  readonly hooks: Pick<Actor, 'witness' | 'steer'>;
  /** The IDs, in this event, of the generated photons and all that they make. */
  private readonly generated = new Set<number>();
  private waiting = 0;
  /** Of the present track: whether it is left to the engine, and whether others stand for its present flight. */
  private isGenerated = false;
  private isReplaced = false;

  /** `note` hears of each point, with the weight that left it. */
  constructor(
    setup: ForcedSetup,
    private readonly stage: Stage,
    private readonly fan: Fan,
    private readonly note: (point: ForcedPoint, weight: number) => void,
  ) {
    const originOf = originTest(setup);
    const { sourceType } = setup.options;
    const image = stage.phantom.volume;
    this.hooks = {
      witness: { birth: (track) => this.noteBirth(track) },
      steer: {
        trackStart: (track, control) => {
          if (this.isGenerated || !isFlyingPhoton(track)) return;
          const origin = originOf(track);
          if (origin === 'other' || !(origin === 'primary' ? isIsotropic(setup.options) : track.volume === image))
            return;
          this.replace(emissionAt(track, origin), control, origin !== 'primary' || sourceType === 'isotropic');
        },
        afterStep: (step, control) => {
          if (this.isGenerated || step.particle !== PHOTON) return;
          const point = scatteringAt(step);
          if (point !== undefined && (point.volume === image || this.isReplaced)) this.replace(point, control, true);
          else if (this.isReplaced && step.volume === image && step.nextVolume !== image) control.kill();
        },
      },
    };
  }

  beginEvent(): void {
    this.generated.clear();
    this.waiting = 0;
  }

  private noteBirth({ trackId, parentId, creatorProcess }: Track): void {
    const isLaunched = creatorProcess === 'actor' && parentId === PARENT_ID;
    if (isLaunched) this.waiting--;
    this.isGenerated = isLaunched || this.generated.has(parentId);
    this.isReplaced = false;
    if (this.isGenerated) this.generated.add(trackId);
  }

  private replace(point: ForcedPoint, control: Control, launches: boolean): void {
    const isInImage = point.volume === this.stage.phantom.volume;
    this.isReplaced = true;
    if (launches) this.note(point, this.launch(point, isInImage, control));
    if (isInImage) return;
    // Photons launched from outside meet whatever lies in their way, so they stand for its collisions too.
    const startMm: Vector3 = [point.x, point.y, point.z];
    const isCovered = launches && this.stage.detector.landing(this.fan.plane, startMm, point.realDirection);
    if (isCovered || !this.headsForImage(startMm, point.realDirection)) control.kill();
  }

  private headsForImage(startMm: Vector3, direction: Vector3): boolean {
    const { frame, boundsMm } = this.stage.phantom.volume;
    const [localMm, slopes] = [toLocal(frame, startMm), turnedBack(frame.rotation, direction)];
    const toFacesMm = boundsMm.map((sizeMm, axis) =>
      [-0.5, 0.5].map((side) => (side * sizeMm - localMm[axis]) / slopes[axis]),
    );
    const entryMm = Math.max(0, ...toFacesMm.map((pair) => Math.min(...pair)));
    return entryMm < Math.min(...toFacesMm.map((pair) => Math.max(...pair)));
  }

  /** Only every so many cells get a photon, of so many times the weight, if the stack has no room for all. */
  private strideFor(particle: Particle): { stride: number; offset: number } {
    const room = Math.max(1, SHARE_OF_ROOM * (MOST_WAITING - this.waiting));
    const stride = Math.ceil(this.stage.detector.rayCount / room);
    return { stride, offset: Math.floor(stride * particle.random()) };
  }

  private launch(point: ForcedPoint, isInImage: boolean, control: Control): number {
    const { fan } = this;
    const { stride, offset } = this.strideFor(point.particle);
    const startMm: Vector3 = [point.x, point.y, point.z];
    let total = 0;
    fan.cast(point, isInImage, (first, count) => {
      if (isInImage) fan.rays.transmitToExit(count);
      const { weights, energiesMeV, lengthsMm } = fan.rays;
      for (let ray = 0; ray < count; ray++) {
        const weight = stride * point.weight * weights[ray];
        if (weight === 0 || (first + ray) % stride !== offset) continue;
        const wayMm = fan.wayTo(point, first + ray);
        const wholeMm = Math.sqrt(dot(wayMm, wayMm));
        const direction = scaled(wayMm, 1 / wholeMm);
        const exitMm = isInImage ? Math.max(0, Math.min(lengthsMm[ray], wholeMm - CLEARANCE_MM)) : 0;
        const energyMeV = point.component === 'compton' ? energiesMeV[ray] : point.energyMeV;
        const positionMm = along(startMm, direction, exitMm);
        control.emit({ particle: PHOTON, energyMeV, weight, positionMm, direction, parentId: PARENT_ID });
        this.waiting++;
        total += weight;
      }
    });
    return total;
  }
}
