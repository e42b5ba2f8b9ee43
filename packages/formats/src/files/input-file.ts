import { closeSync, fstatSync, openSync, readdirSync, readSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { InputError } from '@postern/kernel';
import { closestName } from '@postern/kernel/internal';
import { noteOpenedFile } from './opened-files.js';

/** An open file of known size, so that a reader can check a header against it before it allocates. */
export interface InputFile {
  readonly path: string;
  readonly sizeBytes: number;
  /** Up to `lengthBytes` bytes from `offsetBytes` on, in a buffer of their own. */
  read(offsetBytes: number, lengthBytes: number): Buffer<ArrayBuffer>;
}

/** One system call reads less than 2 GiB. */
const LONGEST_READ_BYTES = 2 ** 30;

function missingFileHint(path: string): string {
  const folder = dirname(path);
  const relative = isAbsolute(path) ? '' : ` Paths are relative to the working directory, ${process.cwd()}.`;
  try {
    const others = readdirSync(folder).filter((name) => name !== basename(path));
    const nearest = closestName(basename(path), others);
    return (nearest === undefined ? 'Check the path.' : `Did you mean "${join(folder, nearest)}"?`) + relative;
  } catch {
    return `There is no folder "${folder}".${relative}`;
  }
}

function folderError(path: string): InputError {
  return new InputError(`"${path}" is a folder, not a file.`, { hint: 'Add the name of a file in it.' });
}

function open(path: string): number {
  try {
    return openSync(path, 'r');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EISDIR') throw folderError(path);
    if (code === 'ENOENT' || code === 'ENOTDIR') {
      throw new InputError(`The file "${path}" does not exist.`, { hint: missingFileHint(path) });
    }
    throw new InputError(`The file "${path}" cannot be opened (${code}).`, {
      hint: 'Check the path and the permissions of the file.',
    });
  }
}

function readBytes(descriptor: number, offsetBytes: number, lengthBytes: number): Buffer<ArrayBuffer> {
  const bytes = Buffer.alloc(lengthBytes);
  let filled = 0;
  while (filled < lengthBytes) {
    const wanted = Math.min(lengthBytes - filled, LONGEST_READ_BYTES);
    const got = readSync(descriptor, bytes, filled, wanted, offsetBytes + filled);
    if (got === 0) break;
    filled += got;
  }
  return bytes.subarray(0, filled);
}

/** A repository cloned without Git LFS has a short note in place of each large file. */
function refuseLfsPointer(path: string, descriptor: number): void {
  if (!/^version \S*git-lfs/.test(readBytes(descriptor, 0, 32).toString('latin1'))) return;
  throw new InputError(`"${path}" is a Git LFS pointer, not the file itself.`, {
    hint: 'Run "git lfs pull" in the repository that it came from.',
  });
}

/** Opens a user's file for `action`. Its errors name the file and have no location: the caller knows who asked. */
export function withInputFile<T>(path: string, action: (file: InputFile) => T): T {
  const descriptor = open(path);
  try {
    const status = fstatSync(descriptor);
    if (status.isDirectory()) throw folderError(path);
    if (!status.isFile()) {
      throw new InputError(`"${path}" is a pipe or a device, not a file.`, { hint: 'Save its content to a file.' });
    }
    refuseLfsPointer(path, descriptor);
    noteOpenedFile(path);
    return action({
      path,
      sizeBytes: status.size,
      read: (offset, length) => readBytes(descriptor, offset, Math.max(0, Math.min(length, status.size - offset))),
    });
  } finally {
    closeSync(descriptor);
  }
}
