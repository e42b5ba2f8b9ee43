import { createHash, randomBytes } from 'node:crypto';
import { closeSync, fsyncSync, mkdirSync, openSync, readdirSync, renameSync, rmSync, writeSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';

/** One system call writes less than 2 GiB. */
const LONGEST_WRITE_BYTES = 2 ** 30;
/** Followed by the process's number, so that what a killed process left can be told from work in progress. */
const TEMPORARY_PREFIX = `.postern-${createHash('sha256').update(hostname()).digest('hex').slice(0, 8)}-`;
const LACK_OF_ROOM: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it is larger than a file may be',
};

/** Whole files that wait for others to be whole too. */
let waiting: { readonly temporaryPath: string; readonly path: string }[] | undefined;

/** Runs `action`, and names the file and the remedy if there is no room. */
export function whileWriting<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const cause = LACK_OF_ROOM[(error as NodeJS.ErrnoException).code ?? ''];
    if (cause === undefined) throw error;
    throw new Error(`Cannot write ${path}: ${cause}. What was saved before is whole.`, { cause: error });
  }
}

export function writeAt(descriptor: number, offsetBytes: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) {
    done += writeSync(descriptor, bytes, done, Math.min(bytes.length - done, LONGEST_WRITE_BYTES), offsetBytes + done);
  }
}

/** A file that is written at any position under a temporary name, and takes its own name only when it is whole. */
export class PendingFile {
  private readonly temporaryPath: string;
  private descriptor: number | undefined;
  private isCommitted = false;

  constructor(private readonly path: string) {
    // A rename is atomic only within one file system, hence the same folder.
    this.temporaryPath = join(dirname(path), `${TEMPORARY_PREFIX}${process.pid}-${randomBytes(6).toString('hex')}.tmp`);
    whileWriting(path, () => {
      mkdirSync(dirname(path), { recursive: true });
      this.descriptor = openSync(this.temporaryPath, 'wx');
    });
  }

  /** Runs `action` on the open file. After a failure the content is in doubt, so the file is removed. */
  guard(action: (descriptor: number) => void): void {
    const { descriptor } = this;
    if (descriptor === undefined) throw new Error(`The file "${this.path}" is no longer open for writing.`);
    try {
      whileWriting(this.path, () => action(descriptor));
    } catch (error) {
      this.discard();
      throw error;
    }
  }

  write(offsetBytes: number, bytes: Uint8Array): void {
    this.guard((descriptor) => writeAt(descriptor, offsetBytes, bytes));
  }

  commit(): void {
    this.guard((descriptor) => {
      const { temporaryPath, path } = this;
      fsyncSync(descriptor);
      this.release();
      if (waiting === undefined) renameSync(temporaryPath, path);
      else waiting.push({ temporaryPath, path });
      this.isCommitted = true;
    });
  }

  discard(): void {
    try {
      this.release();
    } finally {
      if (!this.isCommitted) rmSync(this.temporaryPath, { force: true });
    }
  }

  private release(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** The files that `action` writes replace the old ones only once all are whole, so that a failure mixes no two sets. */
export function writingTogether(action: () => void): void {
  const [outer, files] = [waiting, (waiting = [] as NonNullable<typeof waiting>)];
  try {
    action();
    for (const { temporaryPath, path } of files) whileWriting(path, () => renameSync(temporaryPath, path));
  } catch (error) {
    for (const { temporaryPath } of files) rmSync(temporaryPath, { force: true });
    throw error;
  } finally {
    waiting = outer;
  }
}

function isRunning(processNumber: number): boolean {
  try {
    return process.kill(processNumber, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

/** Removes the unfinished files that killed processes of this machine left in a folder. */
export function removeAbandonedFiles(folder: string): void {
  try {
    for (const name of readdirSync(folder)) {
      if (!name.startsWith(TEMPORARY_PREFIX) || !name.endsWith('.tmp')) continue;
      if (!isRunning(parseInt(name.slice(TEMPORARY_PREFIX.length)))) rmSync(join(folder, name), { force: true });
    }
  } catch {
    // The folder is yet to be made, or the files are another user's.
  }
}
