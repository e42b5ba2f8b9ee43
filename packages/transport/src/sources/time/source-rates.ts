import { InputError, suggestName, type ActivityScaling, type Source } from '@postern/kernel';
import { decayingRate, scaledRate, type Levels, type Rate } from './rate.js';

/** What a source has of its own, beyond its entry. */
export interface Strength {
  readonly entry: Source;
  readonly pointer: string;
  /** One for each of its records, if it has activities of its own, as voxels do. */
  readonly parts?: readonly { readonly activityBq: number; readonly levels?: Levels }[];
  /** Takes the place of the entry's. */
  readonly intensity?: number;
  readonly nuclideHalfLifeNs?: number;
}

export interface SourceRates {
  /** By source and record. */
  readonly rates: readonly (readonly Rate[])[];
  /** Whether they are activities, rather than relative. */
  readonly areAbsolute: boolean;
  readonly warnings: readonly string[];
}

export interface ScalingAt extends ActivityScaling {
  /** Of the actor that asks for it. */
  readonly pointer: string;
}

const hasActivity = ({ entry, parts }: Strength): boolean => parts !== undefined || entry.activityBq !== undefined;
const intensityOf = ({ entry, intensity }: Strength): number | undefined => intensity ?? entry.intensity;

function checkScaling({ source, terms, location, pointer }: ScalingAt, names: readonly string[]): void {
  if (!names.includes(source)) {
    throw new InputError(`There is no source "${source}".`, { location, pointer, hint: suggestName(source, names) });
  }
  if (!terms.every(({ fraction, halfLifeNs }) => fraction >= 0 && fraction < Infinity && halfLifeNs > 0)) {
    throw new RangeError(`A scaling of "${source}" needs fractions from 0 up, and half-lives above 0.`);
  }
}

function checkDrivenByActivity(sources: readonly Strength[]): void {
  if (!sources.some(hasActivity)) {
    throw new InputError('There is no number of primaries, and no source has an activity.', {
      pointer: '/acquisition',
      hint: 'Use /gate/application/setTotalNumberOfPrimaries or --primaries, or give the sources setActivity.',
    });
  }
  const other = sources.find((source) => !hasActivity(source) || intensityOf(source) !== undefined);
  if (other === undefined) return;
  const fault = hasActivity(other) ? 'has an intensity' : 'has no activity';
  throw new InputError(`Activities decide the number of events, but the source "${other.entry.name}" ${fault}.`, {
    pointer: other.pointer,
    hint: 'Give every source an activity and no intensity, or give a number of primaries.',
  });
}

function halfLifeNsOf({ entry, nuclideHalfLifeNs, pointer }: Strength): number {
  const halfLifeNs = entry.halfLifeNs === 'nuclide' ? nuclideHalfLifeNs : (entry.halfLifeNs ?? Infinity);
  if (halfLifeNs !== undefined) return halfLifeNs;
  throw new InputError(`The source "${entry.name}" is no nuclide at rest, so it has no half-life of its own.`, {
    pointer: `${pointer}/halfLifeNs`,
    hint: 'Give one with setForcedHalfLife.',
  });
}

/** Before any decay. A source's curves all have one step. */
function highestActivityBq(parts: NonNullable<Strength['parts']>): number {
  const steps = Math.max(...parts.map(({ levels }) => levels?.values.length ?? 1));
  let highestBq = 0;
  for (let step = 0; step < steps; step++) {
    let sumBq = 0;
    for (const { activityBq, levels } of parts)
      sumBq += activityBq * (levels?.values[Math.min(step, levels.values.length - 1)] ?? 1);
    highestBq = Math.max(highestBq, sumBq);
  }
  return highestBq;
}

/** Intensities rule a given number of primaries, as in GATE, unless activities say all that is needed. */
export function sourceRates(
  sources: readonly Strength[],
  scalings: readonly ScalingAt[],
  isCountGiven: boolean,
): SourceRates {
  const names = sources.map(({ entry }) => entry.name);
  for (const scaling of scalings) checkScaling(scaling, names);
  if (!isCountGiven) checkDrivenByActivity(sources);
  const isActive = (source: Strength): boolean => hasActivity(source) && source.entry.activityBq !== 0;
  const areAbsolute =
    !isCountGiven ||
    (sources.some(isActive) && sources.every((source) => hasActivity(source) && intensityOf(source) === undefined));
  const rates = sources.map((source) => {
    const { name, activityBq = 1, startNs = 0 } = source.entry;
    const parts = source.parts ?? [{ activityBq: areAbsolute ? activityBq : 1 }];
    const factor = areAbsolute ? 1 : (intensityOf(source) ?? 1) / (highestActivityBq(parts) || 1);
    const own = scalings.filter((scaling) => scaling.source === name);
    return parts.map((part) =>
      own.reduce(scaledRate, decayingRate(factor * part.activityBq, startNs, halfLifeNsOf(source), part.levels)),
    );
  });
  const warnings =
    !areAbsolute && sources.length > 1 && sources.some(isActive)
      ? [
          'The sources share the primaries by intensity, and their activities are ignored, as in GATE. To share by activity, give every source one, and none an intensity.',
        ]
      : [];
  return { rates, areAbsolute, warnings };
}
