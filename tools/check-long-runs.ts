// Kills runs at random moments and fills their disk, and checks that every file stays whole. The disk needs root.
// usage: check-long-runs.ts
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statfsSync, watch, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { openRecordFile } from '@postern/formats';
import { postern, ROOT } from '../tests/support/command.js';
import { assertSameOutputs, outputsIn, valuesOf, writeLongRun } from '../tests/support/long-run.js';

/** A save is brief, so the kills go on until some have fallen within one. */
const KILLS = { least: 20, duringSaves: 3, most: 100 };
const SAVING_OFTEN = ['dose', 'let', 'spectrum'].map((actor) => `/gate/actor/${actor}/saveEveryNSeconds 0.05`);
/** Each map then takes 2 MB. */
const FINE_GRID = '/gate/actor/dose/setResolution 80 80 80';
/** These run out in the phase space, in the checkpoint, and after the first dose map. */
const ROOMS_KIB = [0, 24, 72, 168, 400, 3500];
const RUN = ['run', 'main.mac', '--threads', '1'];

const root = mkdtempSync(join(tmpdir(), 'postern-long-'));

/** Park and Miller's generator, so that the delays are the same each time. */
let state = 1;
const random = (): number => (state = (state * 16807) % 2147483647) / 2147483647;

function temporaryFiles(folder: string): string[] {
  return readdirSync(join(folder, 'output'), { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.tmp'),
  );
}

function assertWhole(folder: string, like: string): void {
  for (const name of outputsIn(folder)) {
    const path = join(folder, 'output', name);
    if (name.endsWith('.npy')) openRecordFile(path).close();
    else assert.equal(valuesOf(path).length, valuesOf(join(like, 'output', name)).length, name);
  }
}

/** Every other kill comes as soon as a save or a checkpoint has begun a file. Returns whether one was left unfinished. */
async function killOnce(folder: string, turn: number): Promise<boolean> {
  const args = [join(ROOT, 'packages/cli/bin/postern.js'), ...RUN, '--resume', '--checkpoint-every', '0.05s'];
  const child = spawn(process.execPath, args, { cwd: folder, stdio: ['ignore', 'pipe', 'ignore'] });
  const exit = once(child, 'exit');
  await Promise.race([once(child.stdout, 'data'), exit]);
  await setTimeout(900 * random());
  if (turn % 2 === 1) {
    const watcher = watch(join(folder, turn % 4 === 1 ? 'output' : 'output/main.postern/checkpoint'));
    // A new file is a "rename"; the phase space's growth is a "change".
    const begun = new Promise((resolve) => watcher.on('change', (kind) => kind === 'rename' && resolve(kind)));
    await Promise.race([begun, exit]);
    watcher.close();
  }
  child.kill('SIGKILL');
  assert.deepEqual(await exit, [null, 'SIGKILL'], 'The run ended before it was killed.');
  // One of them is always the phase space.
  return temporaryFiles(folder).filter((name) => name.includes(`-${child.pid}-`)).length > 1;
}

async function checkKills(): Promise<void> {
  const reference = writeLongRun(join(root, 'reference'), 100);
  assert.equal(postern(reference, ...RUN).status, 0);
  const folder = writeLongRun(join(root, 'killed'), 1e9, ...SAVING_OFTEN);
  mkdirSync(join(folder, 'output/main.postern/checkpoint'), { recursive: true });
  let [kills, duringSaves] = [0, 0];
  for (; kills < KILLS.least || duringSaves < KILLS.duringSaves; kills++) {
    assert.ok(kills < KILLS.most, 'Too few kills fall within a save.');
    if (await killOnce(folder, kills)) duringSaves++;
    assertWhole(folder, reference);
  }
  assert.equal(postern(folder, ...RUN, '--resume', '--max-time', '0').status, 0);
  const { primaries, resumedAfter } = JSON.parse(
    readFileSync(join(folder, 'output/main-provenance.json'), 'utf8'),
  ) as Record<string, number>;
  assert.ok(resumedAfter > 0);
  assert.deepEqual(temporaryFiles(folder), []);
  const straight = writeLongRun(join(root, 'straight'), primaries);
  assert.equal(postern(straight, ...RUN).status, 0);
  assertSameOutputs(folder, straight);
  console.log(
    `ok   ${kills} SIGKILLs, ${duringSaves} during a save: all files whole, and ${primaries} primaries as in one run`,
  );
}

/** With each amount of room, a longer run either succeeds or leaves the doses of the shorter one, all of them. */
function checkFullDisk(): void {
  const [folder, roomy] = ['full', 'roomy'].map((name) => writeLongRun(join(root, name), 200, FINE_GRID));
  assert.equal(postern(roomy, ...RUN).status, 0);
  const output = join(folder, 'output');
  const doses = (): Buffer[] =>
    ['', '-Squared', '-Uncertainty'].map((kind) => readFileSync(join(output, `dose-Dose${kind}.raw`)));
  mkdirSync(output);
  execFileSync('mount', ['-t', 'tmpfs', '-o', 'size=32m', 'tmpfs', output]);
  try {
    assert.equal(postern(folder, ...RUN, '--primaries', '100').status, 0);
    const before = doses();
    const failed = ROOMS_KIB.map((roomKiB) => {
      const { bavail, bsize } = statfsSync(output);
      writeFileSync(join(output, '.ballast'), Buffer.alloc(bavail * bsize - 1024 * roomKiB));
      const { status, stderr } = postern(folder, ...RUN, '--resume');
      rmSync(join(output, '.ballast'));
      const path = /^error: Cannot write (\S+): the disk is full\. [^\n]*\n$/.exec(stderr)?.[1];
      assert.ok(status === 1 && path !== undefined, stderr);
      assert.deepEqual([outputsIn(folder), temporaryFiles(folder), doses()], [outputsIn(roomy), [], before]);
      assertWhole(folder, roomy);
      return path;
    });
    assert.match(String(failed), /space.npy.*state.bin.*dose-Dose-/);
    assert.equal(postern(folder, ...RUN, '--resume').status, 0);
    assertSameOutputs(folder, roomy);
    console.log(`ok   a full disk at ${failed.join(', ')}: clear errors, all files whole, then resumed`);
  } finally {
    execFileSync('umount', [output]);
  }
}

try {
  await checkKills();
  checkFullDisk();
} finally {
  rmSync(root, { recursive: true, force: true });
}
