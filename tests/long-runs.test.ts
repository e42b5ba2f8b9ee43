import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import {
  copyFileSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { readImage } from '@postern/formats';
import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { postern, ROOT } from './support/command.js';
import { assertSameOutputs, MISHAP_PLUGINS, outputsIn, writeLongRun } from './support/long-run.js';
import { scratchFolder } from './support/scratch.js';

const PRIMARIES = 3000;
const scratch = scratchFolder();
const folderOf = (name, ...lines) => writeLongRun(scratch.path(name), PRIMARIES, ...lines);
const run = (folder, ...flags) => postern(folder, 'run', 'main.mac', '--threads', '1', ...flags);
const provenanceIn = (folder) => JSON.parse(readFileSync(join(folder, 'output/main-provenance.json'), 'utf8'));
const reference = folderOf('reference', '/gate/random/setEngineSeed random');

beforeAll(() => expect(run(reference).status).toBe(0));
afterEach(() => void vi.unstubAllEnvs());

test('a run says what it was made from', () => {
  const sha256 = createHash('sha256')
    .update(readFileSync(join(reference, 'main.mac')))
    .digest('hex');
  expect(provenanceIn(reference)).toMatchObject({
    versions: { node: process.versions.node, plugins: { '@postern/plugin-dose': expect.stringMatching(/^\d/) } },
    macros: [{ path: 'main.mac', sha256 }],
    seed: 0,
    physics: expect.stringContaining('nuclear reactions on'),
    primaries: PRIMARIES,
    balance: { emittedMeV: 60 * PRIMARIES },
    warnings: [expect.stringMatching(/^main.mac:\d+: GATE reads the seed "random" as 0/)],
  });
});

test('a finished run is extended to the files of a longer one', () => {
  const folder = folderOf('extended');
  expect(run(folder, '--primaries', '1000').status).toBe(0);
  expect(run(folder, '--resume', '--threads', '2').stdout).toContain('resumed after 1,000');
  assertSameOutputs(folder, reference);
  expect(provenanceIn(folder)).toMatchObject({ resumedAfter: 1000, balance: { emittedMeV: 60 * PRIMARIES } });
  expect(run(folder, '--resume', '--primaries', '10').stderr).toMatch(/it has 3000 primaries already/);
});

test('SIGTERM saves the files and a checkpoint, which keeps a drawn seed and survives a forgotten --resume', async () => {
  const folder = folderOf('terminated', '/gate/random/setEngineSeed auto');
  const child = spawn(process.execPath, [join(ROOT, 'packages/cli/bin/postern.js'), 'main.mac', '--primaries', '1e9'], {
    cwd: folder,
  });
  await once(child.stdout, 'data');
  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([1, null]);
  const { seed, primaries, stoppedBy } = provenanceIn(folder);
  expect([stoppedBy, outputsIn(folder)]).toEqual(['SIGTERM', outputsIn(reference)]);

  expect(run(folder, '--primaries', '1').stderr).toMatch(/checkpoint is now output\/main.postern\/checkpoint.old/);
  cpSync(join(folder, 'output/main.postern/checkpoint.old'), join(folder, 'output/main.postern/checkpoint'), {
    recursive: true,
  });
  expect(run(folder, '--resume', '--primaries', String(primaries + 10)).status).toBe(0);
  expect(provenanceIn(folder)).toMatchObject({ seed, resumedAfter: primaries, primaries: primaries + 10 });
});

test('the checkpoint of another simulation is refused, with what differs', () => {
  const folder = folderOf('changed', '/gate/geometry/setMaterialDatabase own.db');
  writeFileSync(join(folder, 'own.db'), '[Elements]\n[Materials]\n');
  expect(run(folder, '--max-time', '0', '--primaries', '1e9').stdout).toContain('by the time limit');
  expect(run(folder, '--resume', '--seed', '5')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/\/seed is 0 there, and 5 here/),
  });
  writeFileSync(join(folder, 'own.db'), '[Elements]\n[Materials]\n# changed\n');
  expect(run(folder, '--resume').stderr).toMatch(/another simulation: the file own.db differs/);
  expect(run(folder, '--resume', '-a', '[other,1]').stderr).toMatch(/no checkpoint in .* would overwrite/);
});

test('a run stops at the target uncertainty, at the same event on any number of threads', () => {
  const flags = ['--primaries', '1e9', '--until-uncertainty', '1.5%', '--uncertainty-above', '20%'];
  const [one, two] = ['1', '2'].map((threads) => {
    const folder = folderOf(`precise-${threads}`);
    expect(run(folder, ...flags, '--threads', threads)).toMatchObject({ status: 0, stderr: '' });
    return folder;
  });
  assertSameOutputs(two, one);
  const [dose, uncertainty] = ['', '-Uncertainty'].map(
    (suffix) => readImage(join(one, `output/dose-Dose${suffix}.mhd`)).values,
  );
  const high = Array.from(uncertainty).filter((_, voxel) => dose[voxel] > 0.2 * Math.max(...dose));
  const mean = high.reduce((sum, value) => sum + value) / high.length;
  expect(mean).toSatisfy((value) => value <= 0.015 && value > 0.014);
  expect(provenanceIn(one).uncertainty).toBeCloseTo(mean, 6);
  expect(run(one, '--until-uncertainty', '2%', '--uncertainty-of', 'let').stderr).toMatch(/No actor "let" scores/);
});

test('merged jobs give the files of a single run, and a wrong set of shares is named', () => {
  const folder = folderOf('jobs');
  const share = (name) => join(folder, 'output/main.postern', `job-${name}.share`);
  expect(run(folder, '--job', '2/3', '--max-time', '0').stderr).toMatch(/The job is unfinished/);
  for (const job of ['3/3', '1/3']) expect(run(folder, '--job', job).status).toBe(0);
  expect(run(folder, '--job', '1/300', '--seed', '9').status).toBe(0);
  expect(outputsIn(folder)).toEqual([]);
  copyFileSync(share('3-of-3'), share('copy'));
  const { status, stderr } = postern(folder, 'merge', 'main.mac');
  expect(status).toBe(2);
  expect(stderr).toMatch(
    /Missing: job 2 of 3\.\n.*Foreign: .*job-1-of-300.share .*seed is 9.*\n.*Duplicate: .*3-of-3.share and .*copy.share/,
  );

  for (const name of ['copy', '1-of-300']) renameSync(share(name), `${share(name)}.aside`);
  expect(run(folder, '--job', '2/3', '--resume').stdout).toContain('resumed after');
  expect(postern(folder, 'merge', 'output/main.postern', '--quiet')).toMatchObject({ status: 0, stderr: '' });
  assertSameOutputs(folder, reference);

  truncateSync(share('3-of-3'), readFileSync(share('3-of-3')).length - 5);
  expect(postern(folder, 'merge', 'main.mac').stderr).toMatch(/job-3-of-3.share is cut short/);
  assertSameOutputs(folder, reference);
});

test.each([
  ['throw', /Mishap "m" failed in endEvent: .*JSON.*\n.*plugin .*mishap-plugin.js/],
  ['exit', /Mishap "m" failed in endEvent: The thread crashed: it exited with 3.\n.*plugin .*mishap-plugin.js/],
])('a plugin that does %s is named with its hook, and the run goes on from its last checkpoint', (kind, message) => {
  const folder = folderOf(kind, '/gate/actor/addActor Mishap m', '/gate/actor/m/save count.txt');
  const flags = ['--plugins', MISHAP_PLUGINS, '--threads', '2', '--checkpoint-every', '0s'];
  vi.stubEnv('MISHAP', `${kind} 2500`);
  expect(run(folder, ...flags)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  expect([existsSync(join(folder, 'count.txt')), readdirSync(join(folder, 'output'))]).toEqual([false, []]);
  vi.unstubAllEnvs();
  expect(run(folder, ...flags, '--resume').stdout).toMatch(/resumed after [1-9]/);
  expect(readFileSync(join(folder, 'count.txt'), 'utf8')).toBe(`${PRIMARIES}\n`);
  assertSameOutputs(folder, reference);
});
