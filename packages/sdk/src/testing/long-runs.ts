// Runs that go through files on the disk: the shares of jobs, and a checkpoint.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  checkResumable,
  completeSet,
  Conductor,
  findCheckpoint,
  findShares,
  joinShares,
  Lane,
  type Conduct,
} from '@postern/runner/internal';
import type { Outcome, Written } from './bench.js';

type Prepare = () => Promise<Outcome>;

async function inScratchFolder(action: (folder: string) => Promise<Written>): Promise<Written> {
  const folder = mkdtempSync(join(tmpdir(), 'postern-conformance-'));
  try {
    return await action(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function conduct({ prepared }: Outcome, settings: Conduct): Promise<void> {
  await new Conductor(prepared, [await Lane.open(prepared.lane)], settings).conduct();
}

export function inJobs(prepare: Prepare, count: number): Promise<Written> {
  return inScratchFolder(async (folder) => {
    // A job ends with its tallies empty, and calls no hook of the merged copy, so all can use the same.
    const outcome = await prepare();
    for (let index = 1; index <= count; index++) {
      const checkpoints = { folder: join(folder, String(index)), everySeconds: Infinity, job: { index, count } };
      await conduct(outcome, { checkpoints });
    }
    joinShares(completeSet(findShares([folder]), outcome.prepared), outcome.prepared);
    return outcome.written;
  });
}

/** The first run dies once it has done `events`, with its last chunk in no checkpoint. */
export function killedAndResumed(prepare: Prepare, events: number): Promise<Written> {
  return inScratchFolder(async (folder) => {
    const [first, second] = [await prepare(), await prepare()];
    const kill = new Error('Killed.');
    let isDoomed = false;
    const onProgress = (done: number): void => {
      if (isDoomed) throw kill;
      isDoomed = done >= events;
    };
    await assert.rejects(conduct(first, { checkpoints: { folder, everySeconds: 0 }, onProgress }), kill);
    const resumed = findCheckpoint(folder);
    assert.ok(resumed !== undefined && resumed.position.events >= events);
    checkResumable(resumed, second.prepared);
    await conduct(second, { checkpoints: { folder, everySeconds: Infinity, resumed } });
    return new Map([...first.written, ...second.written]);
  });
}
