import { InputError } from '@postern/kernel';
import { suggestName } from '@postern/kernel/internal';
import type { Prepared } from './prepare.js';

export interface UncertaintySettings {
  /** Relative, such as 0.02. */
  readonly target: number;
  /** The name of the actor; needed if several score an uncertainty. Each of its maps must reach the target. */
  readonly actor?: string;
  /** The mean is over the cells above this share of the maximum; 0.5 by default. */
  readonly aboveShare?: number;
}

const FIRST_CHECK_EVENTS = 1000;
/** An early estimate is rough, so the events grow by at most this factor between checks, and by at least that. */
const [MOST_GROWTH, LEAST_GROWTH] = [4, 1.02];

/** Says when to look at an actor's uncertainty, from event counts alone, so that all threads or one stop alike. */
export class UncertaintyTarget {
  readonly actor: number;
  /** Counted over all runs. */
  nextCheckEvent: number = FIRST_CHECK_EVENTS;

  constructor(
    private readonly prepared: Prepared,
    private readonly settings: UncertaintySettings,
  ) {
    const { target, actor: name, aboveShare = 0 } = settings;
    if (!(target > 0 && target < 1 && aboveShare >= 0 && aboveShare < 1)) {
      throw new InputError('The target uncertainty and its threshold must lie between 0 and 100%.', {
        hint: 'Give percentages, such as 2%.',
      });
    }
    if (prepared.runs.length > 1) {
      throw new InputError('Stopping at an uncertainty would leave out the later time slices.', {
        pointer: '/acquisition',
        hint: 'Use one run, or leave out --until-uncertainty.',
      });
    }
    const able = prepared.actors.filter(({ tallies }) => tallies.hasUncertainty).map(({ entry }) => entry.name);
    const chosen = name ?? (able.length === 1 ? able[0] : undefined);
    if (chosen === undefined || !able.includes(chosen)) {
      const cause =
        name === undefined
          ? `${able.length} actors score an uncertainty.`
          : `No actor "${name}" scores an uncertainty.`;
      const choice = `Name one with --uncertainty-of. ${suggestName(name ?? '', able)}`;
      throw new InputError(cause, { hint: able.length === 0 ? 'Enable one, as with enableUncertaintyDose.' : choice });
    }
    this.actor = prepared.actors.findIndex(({ entry }) => entry.name === chosen);
  }

  /** Of the merged tallies. */
  uncertainty(): number {
    return this.prepared.actors[this.actor].tallies.meanUncertainty(this.settings.aboveShare ?? 0.5);
  }

  /** Plans the next check for where the uncertainty, falling as 1 / sqrt(events), should reach the target. */
  isReached(events: number): boolean {
    const excess = this.uncertainty() / this.settings.target;
    const growth = Math.min(MOST_GROWTH, LEAST_GROWTH * excess * excess);
    this.nextCheckEvent = Math.max(FIRST_CHECK_EVENTS, Number((events * growth).toPrecision(3)));
    return excess <= 1 && events >= FIRST_CHECK_EVENTS;
  }

  warnings(): string[] {
    const [reached, target] = [this.uncertainty(), this.settings.target];
    const percent = (share: number): string => `${Number((100 * share).toPrecision(3))}%`;
    if (reached <= target) return [];
    return [
      `The uncertainty is ${percent(reached)}, not yet ${percent(target)}. Go on with --resume and more --primaries.`,
    ];
  }
}
