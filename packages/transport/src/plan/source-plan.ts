import { InputError, nuclideOf, type Acquisition, type Run, type Scene, type Simulation } from '@postern/kernel';
import { callAt, volumeNamed, type HostedActors, type Registry } from '@postern/kernel/internal';
import { writeChances } from '../sources/index.js';
import type { Mount } from '../sources/mounts.js';
import { surveySource, type SourceFindings, type SurveyedSource } from '../sources/plugin/survey.js';
import { isSteady, SECOND_NS } from '../sources/time/rate.js';
import { sourceRates, type ScalingAt, type Strength } from '../sources/time/source-rates.js';
import { countRuns, expectedIn, shareCounts, type Slice, type Timing } from '../sources/time/timing.js';
import { checkedSources } from './checked-sources.js';
import { lightsOf } from './lights.js';
import { opticalPlan, type OpticalPlan } from './optics.js';

/** The sources, as plain data that threads can be sent. */
export interface SourcePlan {
  /** Of the built-in ones, and the index of the source of each record. */
  readonly table: Uint8Array;
  readonly sourceOfRecord: readonly number[];
  readonly mounts: readonly Mount[];
  /** Of all, in the simulation's order. */
  readonly names: readonly string[];
  readonly plugins: readonly SurveyedSource[];
  readonly timing: Timing;
  /** Whether any that fly are nucleons or nuclei. */
  readonly hasHadrons: boolean;
  /** By PDG code. */
  readonly highestEnergiesMeV: ReadonlyMap<number, number>;
  /** Only if one emits optical photons. */
  readonly optics?: OpticalPlan;
}

export interface PlannedSources {
  readonly plan: SourcePlan;
  readonly runs: readonly Run[];
  readonly findings: readonly SourceFindings[];
  /** About no one source, or with its name in them. */
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

/** What the sources are planned for. */
export interface SourceSetting {
  readonly scene: Scene;
  readonly slices: readonly Slice[];
  readonly seed: number;
  readonly hosted: HostedActors;
  readonly registry: Registry;
}

function countsByRun(
  { primaries, primariesPerRun }: Acquisition,
  runs: number,
  warnings: string[],
): readonly number[] | undefined {
  const pointer = '/acquisition/primariesPerRun';
  if (primaries !== undefined && primariesPerRun !== undefined) {
    throw new InputError('The number of primaries is given twice: as a total and for each run.', {
      pointer,
      hint: 'Keep one.',
    });
  }
  if (typeof primariesPerRun === 'number') return new Array<number>(runs).fill(primariesPerRun);
  if (primariesPerRun === undefined || primariesPerRun.length === runs) return primariesPerRun;
  const mismatch = `There are ${primariesPerRun.length} numbers of primaries for ${runs} time slices.`;
  if (primariesPerRun.length < runs) throw new InputError(mismatch, { pointer, hint: 'Give one for each slice.' });
  warnings.push(`${mismatch} As in GATE, the rest are not used.`);
  return primariesPerRun;
}

function scalingsOf({ actors }: HostedActors): ScalingAt[] {
  return actors.flatMap(({ hooks }, index) =>
    (hooks.activityScalings ?? []).map((scaling) => ({ ...scaling, pointer: `/actors/${index}` })),
  );
}

function activityNote(runs: readonly Run[], expected: number, total: number | undefined): string {
  const [fromS, toS] = [runs[0].startNs / SECOND_NS, runs[runs.length - 1].stopNs / SECOND_NS];
  const show = (value: number): number => Number(value.toPrecision(6));
  const lead = `The activities give ${show(expected)} events on average, from ${fromS} s to ${toS} s.`;
  return total
    ? `${lead} The ${total} primaries are a sample of them: for all, multiply by ${show(expected / total)}.`
    : lead;
}

/** Checks the sources and reads their files, and from their rates works out how many events each run has. */
export async function planSources(simulation: Simulation, setting: SourceSetting): Promise<PlannedSources> {
  const { sources, acquisition } = simulation;
  const { scene, slices, seed, hosted, registry } = setting;
  const warnings: string[] = [];
  const perRun = countsByRun(acquisition, slices.length, warnings);
  const { table, records, emissions, remarks, notes } = checkedSources(sources, scene);
  const strengths: Strength[] = [];
  const findings: SourceFindings[] = [];
  const surveys = [];
  for (const [index, entry] of sources.entries()) {
    const pointer = `/sources/${index}`;
    if (entry.type === 'plugin') {
      const surveyed = await surveySource(entry, pointer, scene, registry, sources.length === 1);
      surveys.push({ ...surveyed, index });
      strengths.push({ entry, pointer, intensity: surveyed.survey.intensity });
      findings.push(surveyed.findings);
      continue;
    }
    const parts = records.flatMap(({ source, activity }) => (source === index && activity ? [activity] : []));
    const nuclideHalfLifeNs = emissions[index]?.decay?.halfLifeNs;
    strengths.push({ entry, pointer, parts: parts.length > 0 ? parts : undefined, nuclideHalfLifeNs });
    findings.push({ name: entry.name, pointer, ...remarks[index] });
  }
  const volumes = sources.map((entry) =>
    volumeNamed(scene.volumes, ('attachTo' in entry && entry.attachTo) || 'world'),
  );
  for (const [index, { name, copies }] of volumes.entries()) {
    if (copies === 1) continue;
    findings[index].warnings.push(
      `as in GATE, it emits from only the first of the ${copies} copies of "${name}". To fill all, attach it to a volume around them and use gps/pos/confine.`,
    );
  }

  const isCountGiven = (acquisition.primaries ?? perRun) !== undefined;
  const { rates, areAbsolute, warnings: ofRates } = sourceRates(strengths, scalingsOf(hosted), isCountGiven);
  const builtIn = rates.filter((_, index) => sources[index].type !== 'plugin').flat();
  const timing: Timing = {
    shares: [...surveys.map(({ index }) => rates[index]), ...(builtIn.length > 0 ? [builtIn] : [])],
    drawsCounts: !isCountGiven,
    isEven: isCountGiven && rates.flat().every((rate) => isSteady(rate, slices[0].startNs)),
  };
  const whole = { ...slices[0], stopNs: slices[slices.length - 1].stopNs };
  const expectedOf = (own: Timing['shares'][number]): number => expectedIn({ ...timing, shares: [own] }, whole);
  writeChances(
    table,
    builtIn.map((rate) => expectedOf([rate])),
  );
  rates.forEach((own, index) => {
    if (expectedOf(own) === 0 && sources[index].activityBq !== 0)
      findings[index].warnings.push('it emits nothing within the times of the acquisition.');
  });

  const total = acquisition.primaries && Math.round(acquisition.primaries * (surveys.at(0)?.survey.totalFactor ?? 1));
  const { runs, expected } = countRuns(timing, seed, slices, { total, perRun });
  const shares = surveys.length === 0 ? [] : runs.map((run) => shareCounts(timing, seed, run));
  for (const [share, { source, survey, index }] of surveys.entries()) {
    const owner = { type: source.entry.source, name: source.entry.name };
    callAt(owner, `/sources/${index}`, 'review', () => survey.review?.(shares.map((counts) => counts[share])));
  }
  const plugins = surveys.map(({ source }) => source);
  const emitted = [
    ...emissions.flatMap((own) =>
      own ? (own.decay?.products ?? [[own.particle, own.highestEnergyMeV] as const]) : [],
    ),
    ...plugins.flatMap(({ highestEnergiesMeV }) => [...highestEnergiesMeV]),
  ];
  const optics = opticalPlan(simulation, scene, lightsOf(sources, emissions, plugins));
  return {
    plan: {
      table,
      sourceOfRecord: records.map(({ source }) => source),
      mounts: records.flatMap(({ source }, record) => {
        const { isMoving, index, frame } = volumes[source];
        return isMoving ? [{ record, volume: index, frame }] : [];
      }),
      names: sources.map(({ name }) => name),
      plugins,
      timing,
      hasHadrons: emitted.some(([particle]) => nuclideOf(particle) !== undefined),
      // Of a particle's entries the last stays.
      highestEnergiesMeV: new Map(emitted.sort(([, a], [, b]) => a - b)),
      optics,
    },
    runs,
    findings,
    notes: [...notes, ...(areAbsolute ? [activityNote(runs, expected, total)] : [])],
    warnings: [...warnings, ...ofRates, ...(optics?.warnings ?? [])],
  };
}
