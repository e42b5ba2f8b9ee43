import type { Progress, Run } from '@postern/kernel';
import { placeScene, type RowBatch } from '@postern/kernel/internal';
import { BalanceSheet, type EnergyBalance } from './balance.js';
import type { Chunk } from './lane.js';
import { MergedActor } from './merged-actor.js';
import type { Prepared, SetupReport } from './prepare.js';
import type { Totals } from './storage/items.js';

/** Its `primaries` and `runs` are those done, before a resume too. */
export interface RunResult extends SetupReport {
  /** What ended the simulation early: an actor, the reason of the signal, "the time limit" or "the uncertainty". */
  readonly stoppedBy?: string;
  readonly threads: number;
  /** Wall time of transport and saving, summed over resumes and jobs. */
  readonly seconds: number;
  readonly balance: EnergyBalance;
  /** As the simulation spells them. An image's header stands for its data file too. A job's is its share. */
  readonly files: readonly string[];
  /** The mean relative uncertainty, if there was a target for it. */
  readonly uncertainty?: number;
  /** The folder of the checkpoint, if one is kept. */
  readonly checkpoint?: string;
  readonly provenanceFile?: string;
}

/** Goes on after a failure and throws the first at the end, so that one fault does not lose the other files. */
export function tryAll(actions: readonly (() => void)[]): void {
  const failures: unknown[] = [];
  for (const action of actions) {
    try {
      action();
    } catch (error) {
      failures.push(error);
    }
  }
  if (failures.length > 0) throw failures[0];
}

/** Where the results of all threads, or of all jobs, come together and are saved. */
export class Ledger {
  readonly actors: readonly MergedActor[];
  /** Of all runs. */
  events = 0;
  stoppedBy: string | undefined;
  private readonly sheet = new BalanceSheet();
  private startMs = performance.now();
  private readonly setUpSeconds: number;
  private runFirstEvent = 0;

  /** In a merge all is simulated, so no actor can stop it. */
  constructor(
    private readonly prepared: Prepared,
    private readonly isMerge: boolean = false,
  ) {
    this.setUpSeconds = (Date.now() - prepared.startDate.getTime()) / 1000;
    this.actors = prepared.actors.map(
      (actor, index) => new MergedActor(index, actor, prepared.outputs.records.get(actor.entry.name) ?? []),
    );
  }

  actorNamed(name: string): MergedActor {
    return this.actors[this.actors.findIndex((actor) => actor.name === name)];
  }

  /** Events are numbered over all runs, and all earlier runs are whole. */
  beginRun(run: Run): void {
    const { outputs, runs, lane } = this.prepared;
    placeScene(lane.plan.scene, run.startNs);
    if (run.index > 0) this.runFirstEvent += runs[run.index - 1].primaries;
    outputs.runIndex = run.index;
    for (const actor of this.actors) actor.beginRun(run, this.runFirstEvent);
  }

  append(actor: MergedActor, file: number, batch: RowBatch): void {
    actor.append(file, batch, this.runFirstEvent);
  }

  count(chunk: Chunk): void {
    this.sheet.add(chunk);
    this.events += chunk.events;
  }

  totals(): Totals {
    return { events: this.events, seconds: (performance.now() - this.startMs) / 1000, balance: this.sheet.stored() };
  }

  /** Adds what was done before a resume, or by a job. */
  addTotals({ events, seconds, balance }: Totals): void {
    this.events += events;
    this.startMs -= 1000 * seconds;
    this.sheet.addStored(balance);
  }

  /** For a run whose other files were saved before a resume. */
  passRun(run: Run): void {
    tryAll(this.actors.map((actor) => () => actor.closeRecords(this.runFirstEvent + run.primaries, false)));
  }

  /** `events` of the run are done. */
  endRun(run: Run, events: number): void {
    const endEvent = this.runFirstEvent + events;
    const isLast = run.index === this.prepared.runs.length - 1;
    tryAll([
      ...this.actors.map((actor) => () => actor.closeRecords(endEvent, isLast)),
      ...this.actors.map((actor) => () => actor.endRun(run)),
      () => this.save(this.actors, run, events, true),
      // Record files that were to go on into the next run.
      ...this.actors.map((actor) => () => this.stoppedBy !== undefined && actor.closeRecords(endEvent, true)),
    ]);
  }

  save(actors: readonly MergedActor[], run: Run, events: number, isEndOfRun: boolean): void {
    const inOrder = actors.toSorted((a, b) => Number(a.savesAll) - Number(b.savesAll));
    tryAll(
      inOrder.map((actor) => () => {
        actor.save(this.progress(run, events, isEndOfRun), { stop: () => this.hearStop(actor) });
      }),
    );
  }

  /** Removes unfinished record files. */
  abandon(): void {
    for (const actor of this.actors) actor.abandon();
  }

  result(threads: number): RunResult {
    const { outputs, report } = this.prepared;
    return {
      ...report,
      primaries: this.events,
      runs: outputs.runIndex + 1,
      stoppedBy: this.stoppedBy,
      threads,
      seconds: this.totals().seconds,
      balance: this.sheet.energies(),
      files: [...outputs.files],
      warnings: [
        ...outputs.warnings,
        ...this.actors.flatMap((actor) => actor.closingWarnings()),
        ...[...outputs.emptyFiles].map((path) => `${path} holds only zeros.`),
        ...this.sheet.warnings(),
      ],
    };
  }

  private hearStop({ name }: MergedActor): void {
    if (!this.isMerge) this.stoppedBy ??= name;
  }

  private progress(run: Run, events: number, isEndOfRun: boolean): Omit<Progress, 'runs' | 'events' | 'histories'> {
    const { runs, startDate } = this.prepared;
    const transportSeconds = this.totals().seconds;
    return {
      run,
      startNs: runs[0].startNs,
      stopNs: runs[runs.length - 1].stopNs,
      timeNs: run.startNs + (run.stopNs - run.startNs) * (run.primaries === 0 ? 1 : events / run.primaries),
      isEndOfRun,
      startDate,
      elapsedSeconds: this.setUpSeconds + transportSeconds,
      transportSeconds,
    };
  }
}
