import type {
  Particle,
  PhotonCollision,
  Probe,
  ProtonCollision,
  Sample,
  Scene,
  Stretch,
  Vector3,
} from '@postern/kernel';
import { add, Pdg, scale } from '@postern/kernel/internal';
import { checkHighestEnergy } from '../plan/particle-range.js';
import type { Plan } from '../plan/plan.js';
import type { PrimaryFeed } from '../sources/plugin/primary-feed.js';
import { ProbeSize, SampleField, StretchField } from './engine.layout.js';
import { loadEngine, NO_HOST, type LoadedEngine } from './load-engine.js';
import { reactionDrawer } from './reaction-probe.js';

type Writable<Fields> = { -readonly [Name in keyof Fields]: Fields[Name] };

interface Oracle extends LoadedEngine {
  readonly plan: Plan;
  readonly seed: number;
  readonly scene: Scene;
  readonly stretches: Float64Array;
  readonly samples: Float64Array;
}

const WORD = 2 ** 32;

/** How far a ray goes before it is within the world's box, if it ever is. */
function distanceIntoWorld(startMm: Vector3, direction: Vector3, sizeMm: Vector3): number {
  let distanceMm = 0;
  for (let axis = 0; axis < 3; axis++) {
    const outsideMm = Math.abs(startMm[axis]) - 0.5 * sizeMm[axis];
    if (outsideMm > 0)
      distanceMm = Math.max(
        distanceMm,
        startMm[axis] * direction[axis] < 0 ? outsideMm / Math.abs(direction[axis]) : Infinity,
      );
  }
  return distanceMm;
}

/** Answers from an engine of its own, which it starts when first asked. So a running history is never disturbed. */
export class EngineProbe implements Probe {
  private start: (() => Oracle) | undefined;
  private started: Oracle | undefined;
  private feed: PrimaryFeed | undefined;

  /** Actors get the probe before there is a plan, since the plan follows from their needs. */
  connect(module: WebAssembly.Module, plan: Plan, seed: number, feed?: PrimaryFeed): void {
    this.feed = feed;
    this.start = () => {
      const loaded = loadEngine(module, plan, NO_HOST);
      const { wasm } = loaded;
      const stretches = new Float64Array(
        wasm.memory.buffer,
        wasm.stretchesAddress(),
        ProbeSize.Stretches * StretchField.Count,
      );
      const samples = new Float64Array(
        wasm.memory.buffer,
        wasm.samplesAddress(),
        ProbeSize.Samples * SampleField.Count,
      );
      return { ...loaded, plan, seed, scene: plan.scene, stretches, samples };
    };
  }

  trace(startMm: Vector3, direction: Vector3, lengthMm: number, visit: (stretch: Stretch) => void): void {
    const { wasm, scene, stretches } = this.oracle();
    if (!Number.isFinite(startMm[0] + startMm[1] + startMm[2]) || !(Math.abs(Math.hypot(...direction) - 1) < 1e-6)) {
      throw new RangeError('A ray needs a start and a unit direction.');
    }
    const stretch: Writable<Stretch> = {
      volume: scene.volumes[0],
      copy: 0,
      material: scene.materials[0],
      fromMm: 0,
      toMm: 0,
    };
    stretch.toMm = distanceIntoWorld(startMm, direction, scene.volumes[0].boundsMm);
    for (let count: number = ProbeSize.Stretches; count === ProbeSize.Stretches && stretch.toMm < lengthMm;) {
      const offsetMm = stretch.toMm;
      wasm.aimProbe(...add(startMm, scale(direction, offsetMm)), ...direction);
      count = wasm.trace(lengthMm - offsetMm);
      for (let at = 0; at < count * StretchField.Count; at += StretchField.Count) {
        stretch.volume = scene.volumes[stretches[at + StretchField.Volume]];
        stretch.copy = stretches[at + StretchField.Copy];
        stretch.material = scene.materials[stretches[at + StretchField.Material]];
        stretch.fromMm = stretch.toMm;
        stretch.toMm = offsetMm + stretches[at + StretchField.ToMm];
        visit(stretch);
      }
    }
  }

  primaries(during: Particle, count: number, visit: (sample: Sample) => void): void {
    const { wasm, sourcesAddress, samples } = this.oracle();
    this.seed(during);
    wasm.spreadPrimaries(count);
    this.sample(count, visit, () => {
      if (!this.feed?.emitAgain(during, samples))
        return wasm.probePrimaries(sourcesAddress, this.feed?.recordOf(during) ?? -1);
      wasm.carrySampleIntoWorld(sourcesAddress);
      return 1;
    });
  }

  collisions(during: Particle, collision: PhotonCollision, count: number, visit: (sample: Sample) => void): void {
    const { wasm, scene } = this.oracle();
    const { material, energyMeV, positionMm, direction } = collision;
    checkHighestEnergy(Pdg.Photon, energyMeV);
    if (scene.materials[material.index] === undefined) throw new RangeError(`${material.name} is not in the scene.`);
    this.seed(during);
    this.sample(count, visit, () => {
      wasm.aimProbe(positionMm[0], positionMm[1], positionMm[2], direction[0], direction[1], direction[2]);
      return wasm.probeCollision(material.index, energyMeV);
    });
  }

  protonReactions(collision: ProtonCollision, count: number, visit: (sample: Sample) => void): void {
    const { wasm, plan, seed } = this.oracle();
    this.sample(count, visit, reactionDrawer(wasm, plan, seed, collision, count));
  }

  private seed(during: Particle): void {
    this.oracle().wasm.seedProbe(during.random() * WORD, during.random() * WORD);
  }

  private sample(count: number, visit: (sample: Sample) => void, draw: () => number): void {
    const { samples } = this.oracle();
    const sample = {} as Writable<Sample>;
    for (let drawn = 0; drawn < count; drawn++) {
      const end = draw() * SampleField.Count;
      for (let at = 0; at < end; at += SampleField.Count) {
        sample.particle = samples[at + SampleField.Particle];
        sample.energyMeV = samples[at + SampleField.EnergyMeV];
        sample.weight = samples[at + SampleField.Weight];
        sample.x = samples[at + SampleField.X];
        sample.y = samples[at + SampleField.Y];
        sample.z = samples[at + SampleField.Z];
        sample.directionX = samples[at + SampleField.DirectionX];
        sample.directionY = samples[at + SampleField.DirectionY];
        sample.directionZ = samples[at + SampleField.DirectionZ];
        visit(sample);
      }
    }
  }

  private oracle(): Oracle {
    if (this.start === undefined) throw new Error('The probe works in hooks, not in create.');
    this.started ??= this.start();
    this.started.followScene();
    return this.started;
  }
}
