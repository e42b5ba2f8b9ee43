import {
  particleName,
  type Emitter,
  type OriginalHistory,
  type Primary,
  type Run,
  type Scene,
  type SceneVolume,
  type SourceType,
} from '@postern/kernel';
import { hookFailure, optionValues } from '@postern/kernel/internal';
import { SampleField } from '../../engine/engine.layout.js';
import type { Share } from './schedule.js';
import type { SurveyedSource } from './survey.js';

/** Fields that a source leaves like this are refused. */
const UNSET: Primary = {
  particle: 0,
  energyMeV: NaN,
  weight: NaN,
  x: NaN,
  y: NaN,
  z: NaN,
  directionX: NaN,
  directionY: NaN,
  directionZ: NaN,
  timeNs: NaN,
};

/** One thread's copy of a source from a plugin. The engine trusts its input, so all that the plugin says is checked here. */
export class HostedSource implements Share {
  count = 0;
  private readonly emitter: Emitter;
  private readonly volume: SceneVolume;
  private readonly primary: Primary = { ...UNSET };

  constructor(
    private readonly surveyed: SurveyedSource,
    type: SourceType,
    scene: Scene,
  ) {
    const { entry, data } = surveyed;
    const volume = scene.volumes[surveyed.volume];
    this.volume = volume;
    try {
      this.emitter = type.create(
        { name: entry.name, options: optionValues(type.options, entry.options), scene, volume },
        data,
      );
    } catch (error) {
      throw this.failure('create', error);
    }
  }

  beginRun(run: Run, count: number): void {
    this.count = count;
    try {
      this.emitter.beginRun?.(run, count);
    } catch (error) {
      throw this.failure('beginRun', error);
    }
  }

  boundaryFrom(index: number): number {
    if (index === 0 || index === this.count) return index;
    const history = this.historyAt(index);
    return history === undefined || history.first === index ? index : history.end;
  }

  /** Undefined if each primary is a history. */
  historyAt(index: number): OriginalHistory | undefined {
    try {
      const history = this.emitter.historyAt?.(index);
      if (history === undefined) return undefined;
      const { first, end, count } = history;
      const isWhole = Number.isInteger(first) && Number.isInteger(end) && Number.isInteger(count);
      if (isWhole && first >= 0 && first <= index && index < end && end <= this.count && count >= 1) return history;
      throw new RangeError(`Primary ${index} of ${this.count} cannot be in ${JSON.stringify(history)}.`);
    } catch (error) {
      throw this.failure('historyAt', error);
    }
  }

  /** Writes a primary at `at`, by `SampleField` and in the world's frame. */
  emit(index: number, eventTimeNs: number, random: () => number, rows: Float64Array, at: number): void {
    const { primary } = this;
    primary.weight = 1;
    primary.timeNs = eventTimeNs;
    primary.energyMeV = primary.x = primary.y = primary.z = NaN;
    primary.directionX = primary.directionY = primary.directionZ = NaN;
    try {
      this.emitter.emit(index, primary, random);
      this.write(rows, at);
    } catch (error) {
      throw this.failure('emit', error);
    }
  }

  private write(rows: Float64Array, at: number): void {
    const { particle, energyMeV, weight, x, y, z, directionX, directionY, directionZ, timeNs } = this.primary;
    if (!(energyMeV >= 0 && energyMeV <= (this.surveyed.highestEnergiesMeV.get(particle) ?? -1))) {
      throw new RangeError(`Its survey did not declare ${particleName(particle)} of ${energyMeV} MeV.`);
    }
    const length = Math.sqrt(directionX * directionX + directionY * directionY + directionZ * directionZ);
    if (!(weight > 0 && length > 0 && Number.isFinite(weight + length + x + y + z + timeNs))) {
      throw new RangeError('A primary needs a weight above zero, a position, a direction and a time.');
    }
    rows[at + SampleField.Particle] = particle;
    rows[at + SampleField.EnergyMeV] = energyMeV;
    rows[at + SampleField.Weight] = weight;
    rows[at + SampleField.TimeNs] = timeNs;
    const { rotation, translationMm } = this.volume.frame;
    for (let axis = 0; axis < 3; axis++) {
      const row = rotation[axis];
      rows[at + SampleField.X + axis] = row[0] * x + row[1] * y + row[2] * z + translationMm[axis];
      rows[at + SampleField.DirectionX + axis] =
        (row[0] * directionX + row[1] * directionY + row[2] * directionZ) / length;
    }
  }

  private failure(hook: string, error: unknown): Error {
    const { source, name } = this.surveyed.entry;
    return hookFailure({ type: source, name }, hook, error);
  }
}
