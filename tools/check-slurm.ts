// Submits three jobs to a real Slurm, lets one die, reruns it, and compares the merge with a single run.
// usage: with-slurm.sh tsx check-slurm.ts
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { execFileSync } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { postern } from '../tests/support/command.js';
import { assertSameOutputs, MISHAP_PLUGINS, outputsIn, writeLongRun } from '../tests/support/long-run.js';

const PRIMARIES = 3000;
const LONGEST_WAIT_SECONDS = 180;
/** What a shell or Slurm would take for its own, if it were not quoted. */
const AWKWARD = `it's $HOME & "%j" ;x`;

const root = mkdtempSync(join(tmpdir(), 'postern-slurm-'));
const lines = [
  '/gate/random/setEngineSeed auto',
  '/gate/actor/addActor Mishap m',
  '/gate/actor/m/save "output/z {tag}.txt"',
];
const [folder, single] = [AWKWARD, 'single'].map((name) => writeLongRun(join(root, name), PRIMARIES, ...lines));
const macro = ['main.mac', '-a', "[tag,it's $HOME;`id`]", '--plugins', MISHAP_PLUGINS];

function succeed(cwd: string, ...args: string[]): string {
  const { status, stdout, stderr } = postern(cwd, ...args);
  assert.equal(status, 0, stderr);
  return stdout;
}

async function emptyQueue(): Promise<void> {
  for (let seconds = 0; execFileSync('squeue', ['--noheader']).length > 0; seconds++) {
    assert.ok(seconds < LONGEST_WAIT_SECONDS, 'The jobs do not end.');
    await setTimeout(1000);
  }
}

try {
  writeFileSync(join(folder, 'fail-once'), '');
  process.env.MISHAP = 'once 1500';
  const sent = succeed(folder, 'submit', ...macro, '--slurm', '--jobs', '3', '--', '--time=5', '--comment=a b');
  const work = join(folder, /--status '(.*)'/.exec(sent)?.[1] ?? '');
  assert.match(execFileSync('scontrol', ['show', 'job'], { encoding: 'utf8' }), /TimeLimit=00:05:00[^]*Comment=a b/);
  assert.match(postern(folder, 'submit', ...macro, '--slurm', '--jobs', '3').stderr, /still under way/);
  await emptyQueue();
  assert.match(
    succeed(folder, 'submit', ...macro, '--status'),
    /finished +2 of 3: 1, 3\nfailed +1 of 3: 2\nmerge +failed/,
  );
  assert.match(readFileSync(join(work, 'merge.log'), 'utf8'), /Missing: job 2 of 3/);
  assert.deepEqual(outputsIn(folder), []);

  const finishedMs = (): number[] => [1, 3].map((job) => statSync(join(work, `job-${job}-of-3.share`)).mtimeMs);
  const before = finishedMs();
  assert.match(succeed(dirname(folder), 'submit', '--rerun', work), /^Submitted job 2 of 3 /);
  await emptyQueue();
  assert.match(succeed(folder, 'submit', '--status', work), /^finished +3 of 3: 1-3\nmerge +finished\n$/);
  assert.deepEqual(finishedMs(), before);

  succeed(single, 'run', ...macro, '--seed', /seed (\d+)/.exec(sent)?.[1] ?? '');
  assertSameOutputs(folder, single);
  assert.ok(outputsIn(folder).includes("z it's $HOME;`id`.txt"));
  console.log('ok   Slurm: 3 jobs, of which 1 died and was rerun; the merge equals a single run');
} finally {
  rmSync(root, { recursive: true, force: true });
}
