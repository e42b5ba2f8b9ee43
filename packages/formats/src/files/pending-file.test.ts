import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../../tests/support/scratch.js';
import { PendingFile, removeAbandonedFiles, writingTogether } from './pending-file.js';
import { writeFileAtomically } from './write-atomically.js';

const scratch = scratchFolder();

test('files that are written together are all old or all new', () => {
  const paths = ['a', 'b'].map((name) => scratch.path(`set/${name}`));
  const writeAll = (text) => paths.forEach((path) => writeFileAtomically(path, text));
  writingTogether(() => writeAll('old'));
  expect(() => writingTogether(() => (writeAll('new'), JSON.parse('')))).toThrow();
  expect(paths.map((path) => readFileSync(path, 'utf8'))).toEqual(['old', 'old']);
  expect(readdirSync(scratch.path('set'))).toEqual(['a', 'b']);
});

test("a dead process's unfinished file is removed, and a living one's is kept", () => {
  const file = new PendingFile(scratch.path('left/a'));
  const [own] = readdirSync(scratch.path('left'));
  const { pid } = spawnSync(process.execPath, ['--version']);
  writeFileSync(scratch.path(`left/${own.replace(`-${process.pid}-`, `-${pid}-`)}`), '');
  removeAbandonedFiles(scratch.path('left'));
  expect(readdirSync(scratch.path('left'))).toEqual([own]);
  file.discard();
});
