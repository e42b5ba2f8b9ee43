import type { Progress, Run } from '@postern/kernel';
import { placeScene, type ActorState } from '@postern/kernel/internal';
import { BalanceSheet, type EnergyBalance } from './balance.js';
import { EventOrder } from './event-order.js';
import type { Chunk } from './lane.js';
import { MergedActor } from './merged-actor.js';
import type { Prepared, SetupReport } from './prepare.js';

/** Its `primaries` and `runs` are those done. */
export interface RunResult extends SetupReport {
  /** The actor that ended the simulation early, or the reason of the signal that did. */
  readonly stoppedBy?: string;
  readonly threads: number;
  /** Wall time of transport and saving. */
  readonly seconds: number;
  readonly balance: EnergyBalance;
  /** As the simulation spells them. An image's header stands for its data file too. */
  readonly files: readonly string[];
}

/** A `Lane`, in this thread or another. */
export interface AnyLane {
  beginRun(run: Run): void | Promise<void>;
  perform(actor: number, part: number): void | Promise<void>;
  simulate(firstEvent: number, count: number): Chunk | Promise<Chunk>;
  drain(actor: number): ActorState | Promise<ActorState>;
}

/** Long enough to hide the messages between threads, short enough for the progress bar and timed saves. */
const CHUNK_MS = 50;
const FIRST_CHUNK_EVENTS = 4;
const MOST_CHUNK_EVENTS = 2 ** 24;
/** Keeps the records on their way to a file within a few megabytes a thread. */
const CHUNK_RECORDS = 20_000;

const STOPPED_SOURCES =
  'The simulation stopped early, so a source that reads files used only their first records. Unless those are a fair sample, the result is biased.';

/** Goes on after a failure and throws the first at the end, so that one actor's fault does not lose the others' files. */
function tryEach<Item>(items: readonly Item[], action: (item: Item) => void): void {
  const failures: unknown[] = [];
  for (const item of items) {
    try {
      action(item);
    } catch (error) {
      failures.push(error);
    }
  }
  if (failures.length > 0) throw failures[0];
}

/** Deals the events out to the lanes in chunks, and stops them all whenever an actor is due to save. */
export class Conductor {
  private readonly actors: readonly MergedActor[];
  private readonly sheet = new BalanceSheet();
  private readonly startMs = performance.now();
  private readonly chunkSizes: number[];
  /** Events of all runs that are done, and events of this run that have been dealt out. */
  private done = 0;
  private dealt = 0;
  private stoppedBy: string | undefined;

  constructor(
    private readonly prepared: Prepared,
    private readonly lanes: readonly AnyLane[],
    private readonly onProgress?: (done: number) => void,
  ) {
    this.actors = prepared.actors.map(
      (actor, index) => new MergedActor(index, actor, prepared.outputs.records.get(actor.entry.name) ?? []),
    );
    this.chunkSizes = lanes.map(() => FIRST_CHUNK_EVENTS);
  }

  /** Ends the simulation after the events that are under way, and saves it. */
  stop(by: string): void {
    this.stoppedBy ??= by;
  }

  async conduct(): Promise<RunResult> {
    const { runs, outputs, generatedFiles, report } = this.prepared;
    for (const [path, text] of generatedFiles) outputs.writeText(path, text);
    try {
      for (const run of runs) if (this.stoppedBy === undefined) await this.conductRun(run);
    } finally {
      for (const actor of this.actors) actor.abandon();
    }
    return {
      ...report,
      primaries: this.done,
      runs: outputs.runIndex + 1,
      stoppedBy: this.stoppedBy,
      threads: this.lanes.length,
      seconds: (performance.now() - this.startMs) / 1000,
      balance: this.sheet.energies(),
      files: [...outputs.files],
      warnings: [
        ...outputs.warnings,
        ...this.actors.flatMap((actor) => actor.closingWarnings()),
        ...[...outputs.emptyFiles].map((path) => `${path} holds only zeros.`),
        ...this.sheet.warnings(),
        ...(this.done < report.primaries && this.prepared.hasPluginSources ? [STOPPED_SOURCES] : []),
      ],
    };
  }

  private async conductRun(run: Run): Promise<void> {
    const { outputs, runs } = this.prepared;
    const firstEvent = this.done;
    outputs.runIndex = run.index;
    this.dealt = 0;
    placeScene(this.prepared.lane.plan.scene, run.startNs);
    for (const actor of this.actors) actor.beginRun(run, firstEvent);
    await Promise.all(this.lanes.map((lane) => lane.beginRun(run)));
    await this.shareWork();
    const order = new EventOrder<Chunk>(2 * this.lanes.length, ({ rows }) => {
      for (const actor of this.actors) actor.append(rows[actor.index], firstEvent);
    });
    while (this.dealt < run.primaries && this.stoppedBy === undefined) {
      const saveEvents = this.actors.map((actor) => actor.nextSaveEvent(this.done));
      const end = Math.min(run.primaries, this.dealt + Math.min(...saveEvents) - this.done);
      const deadlineMs = Math.min(...this.actors.map((actor) => actor.nextSaveMs()));
      await Promise.all(this.lanes.map((_, lane) => this.work(lane, end, deadlineMs, order)));
      if (this.dealt === run.primaries || this.stoppedBy !== undefined) break;
      const isDue = (actor: MergedActor): boolean =>
        saveEvents[actor.index] <= this.done || actor.nextSaveMs() <= performance.now();
      const due = this.actors.filter(isDue);
      const saving = due.some((actor) => actor.savesAll) ? this.actors : due;
      await this.collect(saving);
      this.save(saving, run, false);
    }
    await this.collect(this.actors);
    tryEach(
      [
        ...this.actors.map((actor) => () => actor.endRun(run, this.done, run === runs.at(-1))),
        () => this.save(this.actors, run, true),
      ],
      (action) => action(),
    );
    // Record files that were to go on into the next run.
    if (this.stoppedBy !== undefined)
      for (const output of [...outputs.records.values()].flat()) output.close(this.done);
  }

  /** All of it, even after a stop, since the run is saved. */
  private async shareWork(): Promise<void> {
    for (const [actor, { hooks }] of this.prepared.actors.entries()) {
      let next = 0;
      const takeParts = async (lane: AnyLane): Promise<void> => {
        while (next < (hooks.sharedWork?.parts ?? 0)) await lane.perform(actor, next++);
      };
      await Promise.all(this.lanes.map(takeParts));
    }
  }

  /** Takes at least one chunk if any is left, so that a deadline that is always past cannot stall the run. */
  private async work(lane: number, end: number, deadlineMs: number, order: EventOrder<Chunk>): Promise<void> {
    while (this.dealt < end) {
      const first = this.dealt;
      const count = Math.min(this.chunkSizes[lane], Math.ceil((end - first) / this.lanes.length));
      this.dealt += count;
      const startMs = performance.now();
      const chunk = await this.lanes[lane].simulate(first, count);
      const records = chunk.rows.flat().reduce((sum, batch) => sum + batch.count, 0);
      // A long history can take a chunk past its end, and leave nothing of the next.
      this.dealt = Math.max(this.dealt, chunk.firstEvent + chunk.events);
      const fitting = Math.ceil(
        (chunk.events || count) * Math.min(CHUNK_MS / (performance.now() - startMs), CHUNK_RECORDS / records),
      );
      this.chunkSizes[lane] = Math.min(fitting, 4 * this.chunkSizes[lane], MOST_CHUNK_EVENTS);
      this.sheet.add(chunk);
      this.done += chunk.events;
      this.onProgress?.(this.done);
      if (this.prepared.outputs.records.size > 0 && chunk.events > 0)
        await order.put(chunk.firstEvent, chunk.events, chunk);
      if (performance.now() >= deadlineMs || this.stoppedBy !== undefined) return;
    }
  }

  /** One lane at a time, so that only one more copy of a large grid is ever in this thread. */
  private async collect(actors: readonly MergedActor[]): Promise<void> {
    for (const actor of actors) for (const lane of this.lanes) actor.merge(await lane.drain(actor.index));
  }

  private save(actors: readonly MergedActor[], run: Run, isEndOfRun: boolean): void {
    tryEach(
      actors.toSorted((a, b) => Number(a.savesAll) - Number(b.savesAll)),
      (actor) => actor.save(this.progress(run, isEndOfRun), { stop: () => this.stop(actor.name) }),
    );
  }

  private progress(run: Run, isEndOfRun: boolean): Omit<Progress, 'runs' | 'events' | 'histories'> {
    const { runs, startDate } = this.prepared;
    return {
      run,
      startNs: runs[0].startNs,
      stopNs: runs[runs.length - 1].stopNs,
      timeNs: run.startNs + (run.stopNs - run.startNs) * (run.primaries === 0 ? 1 : this.dealt / run.primaries),
      isEndOfRun,
      startDate,
      elapsedSeconds: (Date.now() - startDate.getTime()) / 1000,
      transportSeconds: (performance.now() - this.startMs) / 1000,
    };
  }
}
