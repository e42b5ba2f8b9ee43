import { InputError, type PluginSourceEntry, type Scene, type Survey } from '@postern/kernel';
import { callAt, optionValues, volumeNamed, type Registry } from '@postern/kernel/internal';
import { checkEmission, checkHighestEnergy, energyRangeMeV } from '../../plan/particle-range.js';
import type { Remarks } from '../laid-out-source.js';

/** A source from a plugin, as plain data that threads can be sent. */
export interface SurveyedSource {
  readonly entry: PluginSourceEntry;
  readonly volume: number;
  readonly data: unknown;
  /** By PDG code. */
  readonly highestEnergiesMeV: ReadonlyMap<number, number>;
}

/** What the main thread keeps of a source's set-up. */
export interface SourceFindings extends Remarks {
  readonly name: string;
  readonly pointer: string;
}

/** Of particles that all lie below the models' range, none would move: the unit is then most likely wrong. */
function checkSomeMove(highestEnergiesMeV: ReadonlyMap<number, number>): void {
  const emitted = [...highestEnergiesMeV];
  if (emitted.length === 0) throw new InputError('The source emits nothing.');
  if (emitted.every(([particle, energyMeV]) => energyMeV < energyRangeMeV(particle)[0]))
    checkHighestEnergy(...emitted[0]);
}

/** Has a source from a plugin check its input. */
export async function surveySource(
  entry: PluginSourceEntry,
  pointer: string,
  scene: Scene,
  registry: Registry,
  isAlone: boolean,
): Promise<{ source: SurveyedSource; survey: Survey; findings: SourceFindings }> {
  const { name } = entry;
  const type = await registry.source(entry.source);
  const volume = volumeNamed(scene.volumes, entry.attachTo ?? 'world', `${pointer}/attachTo`);
  const findings: SourceFindings = { name, pointer, inputs: [], notes: [], warnings: [] };
  const highestEnergiesMeV = new Map<number, number>();
  const survey = callAt({ type: entry.source, name }, pointer, 'survey', () => {
    const result = type.survey({
      name,
      options: optionValues(type.options, entry.options),
      scene,
      volume,
      isAlone,
      emits(particle, energyMeV) {
        checkEmission(particle, energyMeV);
        highestEnergiesMeV.set(particle, Math.max(energyMeV, highestEnergiesMeV.get(particle) ?? 0));
      },
      inputFile: (path, kind) => void findings.inputs.push({ path, kind }),
      describe: (text) => void findings.notes.push(text),
      warn: (text) => void findings.warnings.push(text),
    });
    checkSomeMove(highestEnergiesMeV);
    const { intensity = 1, totalFactor } = result;
    if (!(intensity > 0 && intensity < Infinity)) throw new RangeError(`An intensity cannot be ${intensity}.`);
    if (totalFactor !== undefined && !(isAlone && totalFactor > 0 && totalFactor < Infinity))
      throw new RangeError(`The total cannot be multiplied by ${totalFactor}, nor at all among several sources.`);
    return result;
  });
  if (survey.intensity !== undefined && entry.intensity !== undefined) {
    findings.warnings.push(`its options make its intensity ${survey.intensity}, in place of ${entry.intensity}.`);
  }
  return { source: { entry, volume: volume.index, data: survey.data, highestEnergiesMeV }, survey, findings };
}
