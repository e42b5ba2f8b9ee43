// Slurm's own commands. No shell stands between us and them.
import { spawnSync } from 'node:child_process';
import { userInfo } from 'node:os';
import { InputError } from '@postern/kernel';

export interface QueuedJob {
  /** Of the whole array, for one of its tasks. */
  readonly id: string;
  readonly task: number;
  readonly isRunning: boolean;
}

function call(command: string, args: readonly string[]): string {
  const { error, status, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (error !== undefined) {
    throw new InputError(`Slurm's ${command} cannot be run: ${error.message}.`, {
      hint: "Submit from one of the cluster's login nodes.",
    });
  }
  if (status === 0) return stdout;
  throw new InputError(`${command} failed: ${stderr.trim()}`, { hint: 'Check that Slurm is up, and its options.' });
}

/** Returns the job's number. */
export function sbatch(options: readonly string[], script: string): string {
  const answer = call('sbatch', ['--parsable', ...options, script]);
  const id = /^\d+(?=(;\S+)?$)/m.exec(answer)?.[0];
  if (id === undefined) throw new Error(`sbatch gave no job number, but: ${answer.trim()}`);
  return id;
}

export function scancel(ids: readonly string[]): void {
  if (ids.length > 0) call('scancel', ids);
}

/** All of the user's, since asking by number fails once Slurm has forgotten a job. */
export function queuedJobs(): QueuedJob[] {
  const lines = call('squeue', ['--noheader', '--array', `--user=${userInfo().username}`, '--format=%F %K %T']);
  return [...lines.matchAll(/^(\d+) (\S+) (\S+)$/gm)].map(([, id, task, state]) => ({
    id,
    task: Number(task),
    isRunning: state !== 'PENDING',
  }));
}

/** One word for any POSIX shell, whatever it holds. */
export function quoted(word: string): string {
  return `'${word.replaceAll("'", `'\\''`)}'`;
}
