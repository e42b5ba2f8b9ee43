// A checkpoint is a folder. Its journal grows with the records, and with a job's tallies of each finished run. Its state,
// which is replaced whole, has the present tallies and says how much of the journal goes with them.
import { randomUUID } from 'node:crypto';
import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { removeAbandonedFiles, whileWriting, writePartsAtomically } from '@postern/formats/internal';
import type { Run } from '@postern/kernel';
import type { Job } from '../job.js';
import type { Chunk } from '../lane.js';
import type { Ledger } from '../ledger.js';
import type { Prepared } from '../prepare.js';
import { describe, sha256OfRuns, type Description } from './description.js';
import { encodeEntry, fileStart } from './entries.js';
import type { End, Position, RunMark } from './items.js';
import { Journal } from './journal.js';
import { JOURNAL, restore, STATE, type StoredCheckpoint } from './resume.js';
import { encodeRows } from './rows.js';
import { encodeTallies } from './tallies.js';

export interface CheckpointPlan {
  readonly folder: string;
  readonly everySeconds: number;
  readonly job?: Job;
  /** Checked already. */
  readonly resumed?: StoredCheckpoint;
}

export const SHARE_EXTENSION = '.share';

/** A rename outlasts a power cut only once its folder is on the disk. */
function flushFolder(folder: string): void {
  try {
    const descriptor = openSync(folder, 'r');
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    // Windows and some network file systems cannot, and need not.
  }
}

/** Keeps the checkpoint of a simulation or of a job up to date. */
export class Checkpoints {
  private readonly description: Description;
  private readonly journal: Journal;
  private lastMs = performance.now();

  /** Fills the ledger from the checkpoint that is resumed, or else clears the folder. */
  constructor(
    private readonly prepared: Prepared,
    private readonly ledger: Ledger,
    private readonly plan: CheckpointPlan,
  ) {
    const { folder, job, resumed } = plan;
    this.description = describe(prepared, resumed?.description.id ?? randomUUID(), job);
    if (resumed === undefined) {
      rmSync(folder, { recursive: true, force: true });
      whileWriting(folder, () => mkdirSync(folder, { recursive: true }));
    } else {
      removeAbandonedFiles(folder);
      restore(resumed, prepared, ledger);
    }
    this.journal = new Journal(join(folder, JOURNAL), resumed?.position.journalBytes ?? 0);
    if (resumed === undefined) this.journal.append([fileStart(), encodeEntry(this.description)]);
  }

  /** On the clock of `performance.now`. */
  get dueMs(): number {
    return this.lastMs + 1000 * this.plan.everySeconds;
  }

  beginRun({ index }: Run): void {
    const mark: RunMark = { kind: 'run', index };
    this.journal.append([encodeEntry(mark)]);
  }

  append({ rows }: Chunk): void {
    for (const { index, name, layouts } of this.ledger.actors) {
      for (const [file, batch] of rows[index].entries()) {
        if (batch.count > 0) this.journal.append([encodeRows(name, file, layouts[file], batch)]);
      }
    }
  }

  /** The ledger must hold all that the threads have scored, up to `nextEvent` of the run. */
  write(run: Run, nextEvent: number, isFinished: boolean): void {
    const { runs, outputs, report } = this.prepared;
    const { index, primaries, startNs, stopNs } = run;
    const position: Position = {
      kind: 'position',
      run: { index, primaries, startNs, stopNs },
      nextEvent,
      isFinished,
      earlierRunsSha256: sha256OfRuns(runs.slice(0, index)),
      journalBytes: this.journal.flush(),
      events: this.ledger.events,
      files: [...outputs.files],
      warnings: [...outputs.warnings].filter((warning) => !report.warnings.includes(warning)),
    };
    const { folder } = this.plan;
    writePartsAtomically(join(folder, STATE), this.state(position));
    flushFolder(folder);
    this.lastMs = performance.now();
  }

  /** For a job, at the end of its portion of a run. */
  handOverTallies(): void {
    this.journal.append(this.tallies());
    for (const actor of this.ledger.actors) actor.clear();
  }

  /** Turns a job's journal into its share, and returns the path. */
  finishShare(): string {
    const { folder } = this.plan;
    this.journal.append([this.end()]);
    this.journal.flush();
    this.close();
    renameSync(this.journal.path, folder + SHARE_EXTENSION);
    flushFolder(dirname(folder));
    rmSync(folder, { recursive: true, force: true });
    return folder + SHARE_EXTENSION;
  }

  close(): void {
    this.journal.close();
  }

  private end(): Buffer {
    const end: End = { kind: 'end', ...this.ledger.totals() };
    return encodeEntry(end);
  }

  private *tallies(): Generator<Buffer> {
    for (const actor of this.ledger.actors) yield* encodeTallies(actor.name, actor.state());
  }

  private *state(position: Position): Generator<Buffer> {
    yield* [fileStart(), encodeEntry(this.description), encodeEntry(position)];
    yield* this.tallies();
    yield this.end();
  }
}
