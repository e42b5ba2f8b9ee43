// Where a simulation keeps its checkpoints, shares and provenance: beside its outputs, under its own name.
import { existsSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { removeAbandonedFiles, statOf } from '@postern/formats/internal';
import { InputError, isInputError } from '@postern/kernel';
import type { Job } from './job.js';
import type { Prepared } from './prepare.js';
import { SHARE_EXTENSION } from './storage/checkpoints.js';
import { sha256Of } from './storage/description.js';
import { findCheckpoint, JOURNAL, STATE } from './storage/resume.js';

export interface PlaceSettings {
  /** Names the work folder and the provenance file. By default, "postern-" and a hash of the outputs' paths. */
  readonly name?: string;
  /** For checkpoints and shares. By default `<name>.postern`, in the folder of the first output. */
  readonly workFolder?: string;
}

function checkpointIn(folder: string, job?: Job): string {
  return join(folder, job === undefined ? 'checkpoint' : `job-${job.index}-of-${job.count}`);
}

/** Files in the making, and what NFS and macOS leave. */
const DEBRIS = /^\.(postern-|nfs|DS_Store$)/;

/** What stands at a checkpoint's place and is no part of one. */
function strangersAt(folder: string): string[] {
  if (!statOf(folder)?.isDirectory()) return existsSync(folder) ? [folder] : [];
  const names = readdirSync(folder).filter((name) => name !== STATE && name !== JOURNAL && !DEBRIS.test(name));
  return names.map((name) => join(folder, name));
}

export function shareFileIn(folder: string, job: Job): string {
  return checkpointIn(folder, job) + SHARE_EXTENSION;
}

export class Workplace {
  readonly folder: string;
  private readonly stem: string;
  private readonly outputs: readonly string[];

  constructor(prepared: Prepared, { name, workFolder }: PlaceSettings) {
    const outputs = (this.outputs = prepared.outputPaths.toSorted());
    this.stem = join(dirname(outputs[0] ?? '.'), name ?? `postern-${sha256Of(outputs).slice(0, 8)}`);
    this.folder = workFolder ?? `${this.stem}.postern`;
  }

  /** Undefined for a simulation that writes nothing. */
  provenanceFile(job?: Job): string | undefined {
    if (job !== undefined) return `${this.checkpointFolder(job)}-provenance.json`;
    return this.outputs.length > 0 ? `${this.stem}-provenance.json` : undefined;
  }

  removeAbandonedFiles(): void {
    for (const folder of new Set(this.outputs.map((path) => dirname(path)))) removeAbandonedFiles(folder);
  }

  checkpointFolder(job?: Job): string {
    return checkpointIn(this.folder, job);
  }

  /** A resume that finds no checkpoint starts afresh, so that a batch script can always ask for one. */
  checkNothingIsLost(): void {
    const output = this.outputs.find((path) => existsSync(path));
    if (output === undefined || existsSync(this.folder)) return;
    throw new InputError(`There is no checkpoint in ${this.folder}, and a new start would overwrite ${output}.`, {
      hint: 'Give the macro, aliases and --work-folder of the run to be resumed, or leave out --resume.',
    });
  }

  /** A new start clears the checkpoint's folder, and a work folder such as "." may have a user's own of that name. */
  checkFolderIsOurs(job?: Job): void {
    const folder = this.checkpointFolder(job);
    const [stranger] = [folder, `${folder}.old`].flatMap(strangersAt);
    if (stranger === undefined) return;
    throw new InputError(`A new checkpoint would remove ${stranger}, which is not Postern's.`, {
      hint: 'Move it, or give another --work-folder.',
    });
  }

  /** Keeps a forgotten --resume from costing days. Returns a warning if there was something to keep. */
  setAsideUnfinished(job?: Job): string[] {
    const folder = this.checkpointFolder(job);
    try {
      if (findCheckpoint(folder)?.position.isFinished ?? true) return [];
    } catch (error) {
      if (!isInputError(error)) throw error;
    }
    rmSync(`${folder}.old`, { recursive: true, force: true });
    renameSync(folder, `${folder}.old`);
    return [`Starting afresh. An unfinished checkpoint is now ${folder}.old; to --resume it, give it its name back.`];
  }
}
