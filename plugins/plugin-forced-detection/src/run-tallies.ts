import { counter, type ActorSetup, type Counter, type Histories, type Tally } from '@postern/sdk';

/** Stands in for the set-up when tallies are made, and empties them at each run, since each is another projection. */
export class RunTallies {
  /** Of this run alone. */
  readonly histories: Histories;
  private readonly tallies: Tally[] = [];
  private readonly earlierHistories: Counter;

  constructor(private readonly setup: Pick<ActorSetup, 'addTally' | 'histories'>) {
    const earlier = (this.earlierHistories = counter(this, 'histories of earlier runs'));
    const all = setup.histories;
    this.histories = {
      get current(): number {
        return all.current;
      },
      get count(): number {
        return all.count - earlier.value;
      },
    };
  }

  addTally(name: string, tally: Tally): void {
    this.setup.addTally(name, tally);
    this.tallies.push(tally);
  }

  /** A thread has given up its histories by now, so only the merged copy notes any. */
  beginRun(): void {
    for (const tally of this.tallies) tally.clear();
    this.earlierHistories.add(this.setup.histories.count);
  }
}
