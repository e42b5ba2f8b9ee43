// A simulation on Slurm: two scripts and a record of the jobs, in its work folder.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { writeFileAtomically } from '@postern/formats';
import { InputError } from '@postern/kernel';
import { rangesText, shareFileIn } from '@postern/runner/internal';
import { queuedJobs, quoted, sbatch, scancel } from './client.js';

const FORMAT_VERSION = 1;
const RECORD = 'slurm.json';
const MERGED_MARK = 'merged';
/** Postern sets these itself, or cannot follow the job with them. */
const RESERVED_OPTION = /^(--(array|dependency|wrap|chdir|cpus-per-task|clusters|wait|test-only)(=|$)|-[adDcMW])/;

interface Stored {
  readonly formatVersion: number;
  readonly jobs: number;
  readonly threads: number;
  readonly sbatchOptions: readonly string[];
  readonly arrayIds: readonly string[];
  readonly mergeId?: string;
}

export interface NewSubmission {
  readonly jobs: number;
  readonly threads: number;
  readonly sbatchOptions: readonly string[];
  /** For both `postern run` and `postern merge`, with the macro last. */
  readonly args: readonly string[];
}

export type State = 'finished' | 'running' | 'waiting' | 'failed';

export interface Status {
  readonly jobs: Readonly<Record<State, readonly number[]>>;
  readonly merge: State;
  /** The arrays that Slurm still has. */
  readonly activeIds: readonly string[];
}

function checked(sbatchOptions: readonly string[]): readonly string[] {
  const reserved = sbatchOptions.find((option) => RESERVED_OPTION.test(option));
  if (reserved === undefined) return sbatchOptions;
  throw new InputError(`The option ${reserved} cannot be passed to sbatch.`, {
    hint: 'Postern makes the array and the dependency. For processors, use --threads.',
  });
}

export class Submission {
  private constructor(
    readonly folder: string,
    private stored: Stored,
  ) {}

  static existsIn(folder: string): boolean {
    return existsSync(join(folder, RECORD));
  }

  static open(folder: string): Submission {
    if (!Submission.existsIn(folder)) {
      throw new InputError(`Nothing has been submitted from ${folder}.`, {
        hint: 'Give the macro and aliases that were submitted, or their work folder.',
      });
    }
    const stored = JSON.parse(readFileSync(join(folder, RECORD), 'utf8')) as Stored;
    if (stored.formatVersion === FORMAT_VERSION) return new Submission(folder, stored);
    throw new InputError(`${join(folder, RECORD)} is from a later Postern.`, { hint: 'Update Postern.' });
  }

  /** Writes the scripts, and sends nothing yet. */
  static create(folder: string, { jobs, threads, sbatchOptions, args }: NewSubmission): Submission {
    const stored = {
      formatVersion: FORMAT_VERSION,
      jobs,
      threads,
      sbatchOptions: checked(sbatchOptions),
      arrayIds: [],
    };
    if (resolve(folder).includes('\\')) {
      throw new InputError(`Slurm cannot write logs to ${resolve(folder)}, for its backslash.`, {
        hint: 'Give another --work-folder.',
      });
    }
    const start = `#!/bin/sh\ncd ${quoted(process.cwd())} || exit 1\n`;
    const postern = [process.execPath, resolve(process.argv[1])].map(quoted).join(' ');
    const rest = args.map(quoted).join(' ');
    const job = `--job "$SLURM_ARRAY_TASK_ID/${jobs}" --resume --threads ${threads}`;
    writeFileAtomically(join(folder, 'job.sh'), `${start}exec ${postern} run ${job} ${rest}\n`);
    const mark = quoted(resolve(folder, MERGED_MARK));
    writeFileAtomically(join(folder, 'merge.sh'), `${start}${postern} merge ${rest} && : > ${mark}\n`);
    return new Submission(folder, stored);
  }

  get jobs(): number {
    return this.stored.jobs;
  }

  /** The queue is read first, so that a job that finishes meanwhile is not taken for failed. */
  status(): Status {
    const { jobs: count, arrayIds, mergeId } = this.stored;
    const queued = queuedJobs();
    const tasks = queued.filter(({ id }) => arrayIds.includes(id));
    const byTask = new Map(tasks.map((job) => [job.task, job]));
    const stateOf = (isFinished: boolean, job?: { readonly isRunning: boolean }): State => {
      if (isFinished || job === undefined) return isFinished ? 'finished' : 'failed';
      return job.isRunning ? 'running' : 'waiting';
    };
    const jobs: Record<State, number[]> = { finished: [], running: [], waiting: [], failed: [] };
    for (let index = 1; index <= count; index++) {
      jobs[stateOf(existsSync(shareFileIn(this.folder, { index, count })), byTask.get(index))].push(index);
    }
    const merge = queued.find(({ id }) => id === mergeId);
    const activeIds = [...new Set(tasks.map(({ id }) => id))];
    return { jobs, merge: stateOf(existsSync(join(this.folder, MERGED_MARK)), merge), activeIds };
  }

  /** Sends these jobs, and a merge that waits for them and for those under way. Returns a line for the user. */
  send(jobs: readonly number[], moreOptions: readonly string[] = [], before?: Status): string {
    const sbatchOptions = [...this.stored.sbatchOptions, ...checked(moreOptions)];
    // To Slurm, a percent sign begins a pattern.
    const logFolder = resolve(this.folder).replaceAll('%', '%%');
    const submit = (name: string, log: string, own: readonly string[]): string => {
      const defaults = [`--job-name=postern-${name}`, `--output=${join(logFolder, log)}.log`, '--open-mode=append'];
      const options = [...defaults, ...sbatchOptions, `--chdir=${resolve(this.folder)}`, ...own];
      return sbatch(options, resolve(this.folder, `${name}.sh`));
    };
    const array = [`--array=${rangesText(jobs, ',')}`, `--cpus-per-task=${this.stored.threads}`];
    const sent = jobs.length > 0 ? [submit('job', 'job-%a', array)] : [];
    this.store({ sbatchOptions, arrayIds: [...this.stored.arrayIds, ...sent] });

    if (before?.merge === 'waiting') scancel([this.stored.mergeId as string]);
    rmSync(join(this.folder, MERGED_MARK), { force: true });
    // After any outcome: a merge that waited for success would stay in the queue for ever, and name no missing job.
    const awaited = [...(before?.activeIds ?? []), ...sent];
    const mergeId = submit('merge', 'merge', awaited.length > 0 ? [`--dependency=afterany:${awaited.join(':')}`] : []);
    this.store({ mergeId });
    const arrayText = sent.length > 0 ? `job ${rangesText(jobs)} of ${this.jobs} as array ${sent[0]}, and ` : '';
    return `Submitted ${arrayText}the merge as ${mergeId}.`;
  }

  private store(changes: Partial<Stored>): void {
    this.stored = { ...this.stored, ...changes };
    writeFileAtomically(join(this.folder, RECORD), `${JSON.stringify(this.stored, undefined, 2)}\n`);
  }
}
