import { writingTogether } from '@postern/formats/internal';
import { InputError, type Progress, type RecordLayout, type Run, type RunControl } from '@postern/kernel';
import { hookFailure, type ActorState, type HostedActor, type RowBatch } from '@postern/kernel/internal';
import type { RecordOutput } from './record-output.js';

/** The copy of an actor that receives all threads' tallies, and the times at which it is due to save. */
export class MergedActor {
  private runs = 0;
  private lastSaveMs = performance.now();

  constructor(
    readonly index: number,
    private readonly actor: HostedActor,
    private readonly records: readonly RecordOutput[],
  ) {}

  get name(): string {
    return this.actor.entry.name;
  }

  get savesAll(): boolean {
    return this.actor.hooks.savesAll === true;
  }

  get layouts(): RecordLayout[] {
    return this.records.map(({ layout }) => layout);
  }

  /** Here and below, events are counted over all runs. */
  beginRun(run: Run, firstEvent: number): void {
    if (this.actor.entry.resetAtEachRun === true) {
      this.actor.tallies.clear();
      this.runs = 0;
    }
    this.runs++;
    for (const output of this.records) output.begin(firstEvent);
    this.call('beginRun', () => this.actor.hooks.beginRun?.(run));
  }

  merge(state: ActorState): void {
    this.actor.tallies.merge(state);
  }

  mergeStored(state: ActorState, path: string): void {
    const difference = this.actor.tallies.differenceFrom(state);
    if (difference === undefined) return this.merge(state);
    throw new InputError(`"${this.name}" does not score what ${path} holds. ${difference}`, {
      hint: 'Use the version of its plugin that wrote the file.',
    });
  }

  state(): ActorState {
    return this.actor.tallies.state();
  }

  clear(): void {
    this.actor.tallies.clear();
  }

  append(file: number, batch: RowBatch, runFirstEvent: number): void {
    this.records[file].append(batch, runFirstEvent);
  }

  /** Removes unfinished record files. */
  abandon(): void {
    for (const output of this.records) output.discard();
  }

  /** A record file goes on into the next run, unless each run is to stand alone. */
  closeRecords(endEvent: number, isLast: boolean): void {
    const { overwriteFiles = true, resetAtEachRun = false } = this.actor.entry;
    if (isLast || !overwriteFiles || resetAtEachRun) for (const output of this.records) output.close(endEvent);
  }

  endRun(run: Run): void {
    this.call('endRun', () => this.actor.hooks.endRun?.(run));
  }

  save(progress: Omit<Progress, 'runs' | 'events' | 'histories'>, control: RunControl): void {
    const { events, histories } = this.actor.tallies;
    const covered = { runs: this.runs, events, histories: histories.count };
    writingTogether(() => this.call('save', () => this.actor.hooks.save?.({ ...progress, ...covered }, control)));
    this.lastSaveMs = performance.now();
  }

  /** The first count of events after `done` at which it saves; Infinity if none. */
  nextSaveEvent(done: number): number {
    const every = this.actor.entry.saveEveryNEvents ?? 0;
    return every === 0 ? Infinity : (Math.floor(done / every) + 1) * every;
  }

  /** On the clock of `performance.now`; Infinity if never. */
  nextSaveMs(): number {
    const every = this.actor.entry.saveEveryNSeconds ?? 0;
    return every === 0 ? Infinity : this.lastSaveMs + 1000 * every;
  }

  closingWarnings(): string[] {
    const { filters, tallies } = this.actor;
    if (filters === undefined || tallies.histories.count === 0) return [];
    return filters.warnings().map((text) => `${this.name}: ${text}`);
  }

  private call(hook: string, action: () => void): void {
    try {
      action();
    } catch (error) {
      // A full disk is no fault of the plugin's.
      if (error instanceof Error && error.cause instanceof Error && 'syscall' in error.cause) throw error;
      throw hookFailure(this.actor.entry, hook, error);
    }
  }
}
