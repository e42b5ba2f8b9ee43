import type { Scene, SceneMaterial, SceneVolume } from '../contract/scene.js';
import type { Step, Track } from '../contract/step.js';
import { PROCESS_NAMES } from './process-names.js';
import { Past, RecordFloat, RecordInteger, RecordSize } from './record.layout.js';
import { ScoringRandom } from './scoring-random.js';

/** The engine's buffer of records, seen as both of its kinds of number. */
export interface RecordBuffer {
  readonly floats: Float64Array;
  readonly integers: Int32Array;
}

/** Refuses an engine that was built for another layout, whose records would be misread without a sign. */
export function recordBufferAt(memory: ArrayBuffer, address: number, recordBytes: number): RecordBuffer {
  if (recordBytes !== RecordSize.Bytes)
    throw new Error('The engine and the kernel are of different builds. Reinstall Postern.');
  return {
    floats: new Float64Array(memory, address, RecordSize.BatchRows * RecordSize.Floats),
    integers: new Int32Array(memory, address, RecordSize.BatchRows * RecordSize.Integers),
  };
}

/** Reads one record at a time, in place. The getters inline, so plugins pay nothing for not knowing the layout. */
export class RecordView implements Step, Track {
  readonly scoringRandom = new ScoringRandom();
  protected readonly floats: Float64Array;
  protected readonly integers: Int32Array;
  private floatAt = 0;
  private integerAt = 0;

  constructor(
    buffer: RecordBuffer,
    private readonly scene: Scene,
  ) {
    this.floats = buffer.floats;
    this.integers = buffer.integers;
  }

  moveTo(row: number): void {
    this.floatAt = row * RecordSize.Floats;
    this.integerAt = row * RecordSize.Integers;
  }

  random(): number {
    return this.scoringRandom.next(this.event);
  }

  get event(): number {
    return this.floats[this.floatAt + RecordFloat.Event];
  }
  get edepMeV(): number {
    return this.floats[this.floatAt + RecordFloat.EdepMeV];
  }
  get weight(): number {
    return this.floats[this.floatAt + RecordFloat.Weight];
  }
  get lengthMm(): number {
    return this.floats[this.floatAt + RecordFloat.LengthMm];
  }
  get preX(): number {
    return this.floats[this.floatAt + RecordFloat.PreX];
  }
  get preY(): number {
    return this.floats[this.floatAt + RecordFloat.PreY];
  }
  get preZ(): number {
    return this.floats[this.floatAt + RecordFloat.PreZ];
  }
  get preEnergyMeV(): number {
    return this.floats[this.floatAt + RecordFloat.PreEnergyMeV];
  }
  get preTimeNs(): number {
    return this.floats[this.floatAt + RecordFloat.PreTimeNs];
  }
  get preDirectionX(): number {
    return this.floats[this.floatAt + RecordFloat.PreDirectionX];
  }
  get preDirectionY(): number {
    return this.floats[this.floatAt + RecordFloat.PreDirectionY];
  }
  get preDirectionZ(): number {
    return this.floats[this.floatAt + RecordFloat.PreDirectionZ];
  }
  get postX(): number {
    return this.floats[this.floatAt + RecordFloat.PostX];
  }
  get postY(): number {
    return this.floats[this.floatAt + RecordFloat.PostY];
  }
  get postZ(): number {
    return this.floats[this.floatAt + RecordFloat.PostZ];
  }
  get postEnergyMeV(): number {
    return this.floats[this.floatAt + RecordFloat.PostEnergyMeV];
  }
  get postTimeNs(): number {
    return this.floats[this.floatAt + RecordFloat.PostTimeNs];
  }
  get postDirectionX(): number {
    return this.floats[this.floatAt + RecordFloat.PostDirectionX];
  }
  get postDirectionY(): number {
    return this.floats[this.floatAt + RecordFloat.PostDirectionY];
  }
  get postDirectionZ(): number {
    return this.floats[this.floatAt + RecordFloat.PostDirectionZ];
  }
  get x(): number {
    return this.floats[this.floatAt + RecordFloat.PostX];
  }
  get y(): number {
    return this.floats[this.floatAt + RecordFloat.PostY];
  }
  get z(): number {
    return this.floats[this.floatAt + RecordFloat.PostZ];
  }
  get energyMeV(): number {
    return this.floats[this.floatAt + RecordFloat.PostEnergyMeV];
  }
  get timeNs(): number {
    return this.floats[this.floatAt + RecordFloat.PostTimeNs];
  }
  get directionX(): number {
    return this.floats[this.floatAt + RecordFloat.PostDirectionX];
  }
  get directionY(): number {
    return this.floats[this.floatAt + RecordFloat.PostDirectionY];
  }
  get directionZ(): number {
    return this.floats[this.floatAt + RecordFloat.PostDirectionZ];
  }
  get massChangeMeV(): number {
    return this.floats[this.floatAt + RecordFloat.MassChangeMeV];
  }
  get eventTimeNs(): number {
    return this.floats[this.floatAt + RecordFloat.EventTimeNs];
  }
  get birthX(): number {
    return this.floats[this.floatAt + RecordFloat.BirthX];
  }
  get birthY(): number {
    return this.floats[this.floatAt + RecordFloat.BirthY];
  }
  get birthZ(): number {
    return this.floats[this.floatAt + RecordFloat.BirthZ];
  }
  get startsOnBoundary(): boolean {
    return (this.integers[this.integerAt + RecordInteger.Past] & Past.OnBoundary) !== 0;
  }
  get isScattered(): boolean {
    return (this.integers[this.integerAt + RecordInteger.Past] & Past.Scattered) !== 0;
  }
  get kind(): number {
    return this.integers[this.integerAt + RecordInteger.Kind];
  }
  get particle(): number {
    return this.integers[this.integerAt + RecordInteger.Particle];
  }
  get trackId(): number {
    return this.integers[this.integerAt + RecordInteger.TrackId];
  }
  get parentId(): number {
    return this.integers[this.integerAt + RecordInteger.ParentId];
  }
  get parentParticle(): number {
    return this.integers[this.integerAt + RecordInteger.ParentParticle];
  }
  get ancestry(): number {
    return this.integers[this.integerAt + RecordInteger.Ancestry];
  }
  get tetrahedron(): number {
    return this.integers[this.integerAt + RecordInteger.Tetrahedron];
  }
  get process(): string {
    return PROCESS_NAMES[this.integers[this.integerAt + RecordInteger.Process]];
  }
  get creatorProcess(): string {
    return PROCESS_NAMES[this.integers[this.integerAt + RecordInteger.Past] >> Past.CreatorShift];
  }
  get material(): SceneMaterial {
    return this.scene.materials[this.integers[this.integerAt + RecordInteger.Material]];
  }
  get volume(): SceneVolume {
    return this.scene.volumes[this.integers[this.integerAt + RecordInteger.Volume]];
  }
  get copy(): number {
    return this.integers[this.integerAt + RecordInteger.Copy];
  }
  get productionVolume(): SceneVolume {
    return this.scene.volumes[this.integers[this.integerAt + RecordInteger.ProductionVolume]];
  }
  get nextVolume(): SceneVolume | undefined {
    const index = this.integers[this.integerAt + RecordInteger.OtherVolume];
    return index < 0 ? undefined : this.scene.volumes[index];
  }
}
