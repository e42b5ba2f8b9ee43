import type { Tally, TallyData } from '../contract/tally.js';

export interface TallyState extends TallyData {
  readonly layout: string;
}

/** All that an actor has scored, as plain data. */
export interface ActorState {
  readonly events: number;
  readonly histories: number;
  readonly tallies: Readonly<Record<string, TallyState>>;
}

/** The tallies of one actor, and the counts of the events and histories that they cover. */
export class TallySet {
  events = 0;
  readonly histories = { current: -1, count: 0 };
  private readonly tallies = new Map<string, Tally>();

  add(name: string, tally: Tally): void {
    if (this.tallies.has(name)) throw new Error(`Two tallies are named "${name}".`);
    this.tallies.set(name, tally);
  }

  /** Shares its arrays with the tallies until they are cleared. */
  state(): ActorState {
    const entries = [...this.tallies].map(
      ([name, tally]) => [name, { layout: tally.layout, ...tally.data() }] as const,
    );
    return { events: this.events, histories: this.histories.count, tallies: Object.fromEntries(entries) };
  }

  get hasUncertainty(): boolean {
    return [...this.tallies.values()].some((tally) => tally.meanUncertainty !== undefined);
  }

  /** The worst of its tallies'. */
  meanUncertainty(aboveShare: number): number {
    return Math.max(...[...this.tallies.values()].map((tally) => tally.meanUncertainty?.(aboveShare) ?? 0));
  }

  /** Why a state does not merge, if it does not. */
  differenceFrom(state: ActorState): string | undefined {
    const layouts = (entries: Iterable<[string, { layout: string }]>): string =>
      [...entries]
        .map(([name, { layout }]) => `${name}: ${layout}`)
        .sort()
        .join('; ');
    const [ours, theirs] = [layouts(this.tallies), layouts(Object.entries(state.tallies))];
    return ours === theirs ? undefined : `Tallies (${theirs}) do not merge into (${ours}).`;
  }

  merge(state: ActorState): void {
    const difference = this.differenceFrom(state);
    if (difference !== undefined) throw new Error(difference);
    for (const [name, tally] of this.tallies) tally.merge(state.tallies[name]);
    this.events += state.events;
    this.histories.count += state.histories;
  }

  clear(): void {
    for (const tally of this.tallies.values()) tally.clear();
    this.events = this.histories.count = 0;
  }
}
