/** The contents of a tally. Only a tally of that layout knows how to add them to others. */
export interface TallyData {
  readonly values: Float64Array;
  readonly keys?: readonly string[];
}

/** State that the runner can move between threads, merge and store without knowing its actor. */
export interface Tally {
  /** Kind and shape, such as "grid 10x10x5". Only tallies with equal layouts merge. */
  readonly layout: string;
  /** The contents, valid until the tally next changes. Called between histories only. */
  data(): TallyData;
  /** The data is given away: the tally may keep and change its arrays. */
  merge(data: TallyData): void;
  /** Empties the tally and lets go of the arrays that `data` gave out. */
  clear(): void;
  /** For a run that stops at an uncertainty: the mean relative one of the cells above this share of the maximum. */
  meanUncertainty?(aboveShare: number): number;
}

/**
 * Lets a tally tell independent histories apart, for its uncertainty. A history is one event, or all those that a
 * source such as a phase space draws from one original history.
 */
export interface Histories {
  /** The first event of the history that hooks are in. */
  readonly current: number;
  /** How many the tallies cover, whether they scored or not. Original histories that left no event count too. */
  readonly count: number;
}
