import type { Run } from '@postern/kernel';
import type { ActorState } from '@postern/kernel/internal';
import { EventOrder } from './event-order.js';
import { portionsOf, type Portion } from './job.js';
import type { Chunk } from './lane.js';
import { Ledger, tryAll, type RunResult } from './ledger.js';
import type { MergedActor } from './merged-actor.js';
import type { Prepared } from './prepare.js';
import { Checkpoints, type CheckpointPlan } from './storage/checkpoints.js';
import type { UncertaintyTarget } from './uncertainty-target.js';

/** A `Lane`, in this thread or another. */
export interface AnyLane {
  beginRun(run: Run): void | Promise<void>;
  perform(actor: number, part: number): void | Promise<void>;
  simulate(firstEvent: number, count: number): Chunk | Promise<Chunk>;
  drain(actor: number): ActorState | Promise<ActorState>;
}

export interface Conduct {
  readonly onProgress?: (done: number) => void;
  /** With a job in it, no actor saves: the result is the job's share. */
  readonly checkpoints?: CheckpointPlan;
  /** On the clock of `performance.now`. */
  readonly stopMs?: number;
  readonly target?: UncertaintyTarget;
}

/** Long enough to hide the messages between threads, short enough for the progress bar and timed saves. */
const CHUNK_MS = 50;
const FIRST_CHUNK_EVENTS = 4;
const MOST_CHUNK_EVENTS = 2 ** 24;
/** Keeps the records on their way to a file within a few megabytes a thread. */
const CHUNK_RECORDS = 20_000;

const STOPPED_SOURCES =
  'The simulation stopped early, so it lacks the later part of the acquisition, or the later records of a source. Unless the rest is a fair sample, the result is biased.';

/** Deals the events out to the lanes in chunks, and halts them all whenever a save, a checkpoint or a check is due. */
export class Conductor {
  private readonly ledger: Ledger;
  /** The actors that save; none in a job. */
  private readonly savers: readonly MergedActor[];
  private readonly chunkSizes: number[];
  private checkpoints: Checkpoints | undefined;
  /** The first event of this run that no lane has been given. */
  private dealt = 0;
  /** By a signal or the clock, rather than by a script or a target, which end it as the user meant. */
  private isCutShort = false;

  constructor(
    private readonly prepared: Prepared,
    private readonly lanes: readonly AnyLane[],
    private readonly settings: Conduct = {},
  ) {
    this.ledger = new Ledger(prepared);
    this.savers = this.isJob ? [] : this.ledger.actors;
    this.chunkSizes = lanes.map(() => FIRST_CHUNK_EVENTS);
  }

  private get isJob(): boolean {
    return this.settings.checkpoints?.job !== undefined;
  }

  private get isStopped(): boolean {
    return this.ledger.stoppedBy !== undefined;
  }

  /** Ends the simulation after the events that are under way, and saves it. */
  stop(by: string): void {
    this.isCutShort ||= !this.isStopped;
    this.ledger.stoppedBy ??= by;
  }

  async conduct(): Promise<RunResult> {
    const { ledger, prepared } = this;
    const { checkpoints: plan, target } = this.settings;
    const position = plan?.resumed?.position;
    const left = portionsOf(prepared.runs, plan?.job).filter(({ run }) => run.index >= (position?.run.index ?? 0));
    if (!this.isJob) prepared.writeGeneratedFiles();
    let isComplete = left.length === 0;
    try {
      this.checkpoints = plan && new Checkpoints(prepared, ledger, plan);
      for (const [at, portion] of left.entries()) {
        const isLast = at === left.length - 1;
        await this.conductPortion(portion, at === 0 ? position?.nextEvent : undefined, isLast);
        isComplete = isLast && this.dealt >= portion.end;
        if (this.isStopped) break;
      }
      if (this.isJob && isComplete) prepared.outputs.files.add((this.checkpoints as Checkpoints).finishShare());
    } finally {
      ledger.abandon();
      this.checkpoints?.close();
    }
    const result = ledger.result(this.lanes.length);
    const isBiased = !isComplete && !this.isJob && (prepared.dependsOnCount || prepared.runs.length > 1);
    return {
      ...result,
      uncertainty: target?.uncertainty(),
      checkpoint: this.isJob && isComplete ? undefined : plan?.folder,
      warnings: [...result.warnings, ...(target?.warnings() ?? []), ...(isBiased ? [STOPPED_SOURCES] : [])],
    };
  }

  private async conductPortion(
    { run, first, end }: Portion,
    resumeAt: number | undefined,
    isLast: boolean,
  ): Promise<void> {
    const { ledger, checkpoints } = this;
    this.dealt = resumeAt ?? first;
    if (resumeAt === undefined) {
      if (!this.isJob) ledger.beginRun(run);
      checkpoints?.beginRun(run);
    }
    await Promise.all(this.lanes.map((lane) => lane.beginRun(run)));
    if (resumeAt === undefined && first === 0) await this.shareWork();
    const order = new EventOrder<Chunk>(2 * this.lanes.length, (chunk) => {
      checkpoints?.append(chunk);
      for (const actor of this.savers)
        chunk.rows[actor.index].forEach((batch, file) => ledger.append(actor, file, batch));
    });
    await this.checkTarget();
    while (this.dealt < end && !this.isStopped) await this.workAndHalt(run, end, order);
    if (!isLast) this.checkTime();
    await this.collect(ledger.actors);
    this.endPortion(run, this.dealt >= end, isLast);
  }

  /** The checkpoint comes first, so that a failure to save costs no events. */
  private endPortion(run: Run, isWhole: boolean, isLast: boolean): void {
    const { ledger, checkpoints, isJob } = this;
    const isComplete = isWhole && isLast;
    const isDue = isComplete ? !isJob : this.isStopped || performance.now() >= (checkpoints?.dueMs ?? Infinity);
    const write = (): void => checkpoints?.write(run, this.dealt, isComplete || (this.isStopped && !this.isCutShort));
    tryAll([
      () => isDue && write(),
      () => !isJob && ledger.endRun(run, this.dealt),
      // An actor has stopped the simulation as it saved.
      () => !isDue && !isComplete && this.isStopped && write(),
    ]);
    if (isJob && isWhole) checkpoints?.handOverTallies();
  }

  /** Simulates until something is due, and does that. */
  private async workAndHalt(run: Run, end: number, order: EventOrder<Chunk>): Promise<void> {
    const { ledger, checkpoints, savers } = this;
    const { stopMs = Infinity, target } = this.settings;
    const saveEvents = savers.map((actor) => actor.nextSaveEvent(ledger.events));
    const haltEvent = this.dealt + Math.min(...saveEvents, target?.nextCheckEvent ?? Infinity) - ledger.events;
    const haltMs = Math.min(...savers.map((actor) => actor.nextSaveMs()), checkpoints?.dueMs ?? Infinity, stopMs);
    await Promise.all(this.lanes.map((_, lane) => this.work(lane, Math.min(end, haltEvent), haltMs, order)));
    if (this.dealt >= end) return;
    this.checkTime();
    await this.checkTarget();
    if (this.isStopped) return;

    if (checkpoints !== undefined && performance.now() >= checkpoints.dueMs) {
      await this.collect(ledger.actors);
      checkpoints.write(run, this.dealt, false);
    }
    const due = savers.filter(
      (actor) => saveEvents[actor.index] <= ledger.events || actor.nextSaveMs() <= performance.now(),
    );
    const saving = due.some((actor) => actor.savesAll) ? savers : due;
    await this.collect(saving);
    ledger.save(saving, run, this.dealt, false);
  }

  private checkTime(): void {
    if (performance.now() >= (this.settings.stopMs ?? Infinity)) this.stop('the time limit');
  }

  private async checkTarget(): Promise<void> {
    const { target } = this.settings;
    if (target === undefined || this.ledger.events < target.nextCheckEvent) return;
    await this.collect([this.ledger.actors[target.actor]]);
    if (target.isReached(this.ledger.events)) this.ledger.stoppedBy ??= 'the uncertainty';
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
      const turn = order.nextTurn();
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
      this.ledger.count(chunk);
      this.settings.onProgress?.(this.ledger.events);
      if (this.prepared.outputs.records.size > 0) await order.put(turn, chunk);
      if (performance.now() >= deadlineMs || this.isStopped) return;
    }
  }

  /** One lane at a time, so that only one more copy of a large grid is ever in this thread. */
  private async collect(actors: readonly MergedActor[]): Promise<void> {
    for (const actor of actors) for (const lane of this.lanes) actor.merge(await lane.drain(actor.index));
  }
}
