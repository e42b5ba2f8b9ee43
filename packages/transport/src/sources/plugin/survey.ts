import { InputError, type PluginSourceEntry, type Run, type Scene, type Source, type Survey } from '@postern/kernel';
import { callAt, optionValues, volumeNamed, type HostedActor, type Registry } from '@postern/kernel/internal';
import { checkEmission, checkHighestEnergy, energyRangeMeV } from '../../plan/particle-range.js';
import { shareOut } from './schedule.js';

/** A source from a plugin, as plain data that threads can be sent. */
export interface SurveyedSource {
  readonly entry: PluginSourceEntry;
  readonly volume: number;
  readonly data: unknown;
  /** By PDG code. */
  readonly highestEnergiesMeV: ReadonlyMap<number, number>;
}

export interface PluginSourcePlan {
  readonly sources: readonly SurveyedSource[];
  /** One for each of them, and then one for all built-in sources together, if there are any. */
  readonly intensities: readonly number[];
}

/** What the main thread keeps of a survey. */
export interface SourceFindings {
  readonly name: string;
  readonly pointer: string;
  readonly inputs: HostedActor['inputs'][number][];
  readonly notes: string[];
  readonly warnings: string[];
}

/** Of particles that all lie below the models' range, none would move: the unit is then most likely wrong. */
function checkSomeMove(highestEnergiesMeV: ReadonlyMap<number, number>): void {
  const emitted = [...highestEnergiesMeV];
  if (emitted.length === 0) throw new InputError('The source emits nothing.');
  if (emitted.every(([particle, energyMeV]) => energyMeV < energyRangeMeV(particle)[0]))
    checkHighestEnergy(...emitted[0]);
}

async function surveySource(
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
    const { intensity = 1 } = result;
    if (!(intensity > 0 && intensity < Infinity)) throw new RangeError(`An intensity cannot be ${intensity}.`);
    return result;
  });
  if (survey.intensity !== undefined && entry.intensity !== undefined) {
    findings.warnings.push(`its options make its intensity ${survey.intensity}, in place of ${entry.intensity}.`);
  }
  return { source: { entry, volume: volume.index, data: survey.data, highestEnergiesMeV }, survey, findings };
}

/** Has each source from a plugin check its input, and tells it its share of each run. No plan if there is none. */
export async function surveySources(
  sources: readonly Source[],
  scene: Scene,
  runs: readonly Run[],
  registry: Registry,
): Promise<{ plan?: PluginSourcePlan; findings: readonly SourceFindings[] }> {
  const surveyed = [];
  let builtInIntensity = 0;
  for (const [index, entry] of sources.entries()) {
    if (entry.type === 'plugin')
      surveyed.push(await surveySource(entry, `/sources/${index}`, scene, registry, sources.length === 1));
    else builtInIntensity += entry.intensity ?? 1;
  }
  if (surveyed.length === 0) return { findings: [] };
  const intensities = surveyed.map(({ source, survey }) => survey.intensity ?? source.entry.intensity ?? 1);
  if (builtInIntensity > 0) intensities.push(builtInIntensity);
  const countsByRun = runs.map(({ primaries, index }) => shareOut(primaries, intensities, index));
  for (const [index, { source, survey, findings }] of surveyed.entries()) {
    const counts = countsByRun.map((shares) => shares[index]);
    const { name, pointer } = findings;
    callAt({ type: source.entry.source, name }, pointer, 'review', () => survey.review?.(counts));
  }
  return {
    plan: { sources: surveyed.map(({ source }) => source), intensities },
    findings: surveyed.map(({ findings }) => findings),
  };
}
