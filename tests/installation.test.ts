import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/command.js';

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The folders of all that a user gets with the postern package. */
function installed() {
  const folders = new Set([join(ROOT, 'packages/postern')]);
  for (const folder of folders) {
    const { dependencies, optionalDependencies } = manifestIn(folder);
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
      const places = createRequire(join(folder, 'package.json')).resolve.paths(name);
      folders.add(realpathSync(places.map((place) => join(place, name)).find(existsSync)));
    }
  }
  return [...folders];
}

test('nothing that a user installs is compiled on the way, or is bound to a system', () => {
  const folders = installed();
  expect(folders.map((folder) => manifestIn(folder).name)).toEqual(expect.arrayContaining(['tinypool', 'fzstd']));
  for (const folder of folders) {
    const { name, os, cpu, scripts = {} } = manifestIn(folder);
    expect([os, cpu, scripts.preinstall, scripts.install, scripts.postinstall].filter(Boolean), name).toEqual([]);
    const files = readdirSync(name.includes('postern') ? join(folder, 'dist') : folder, { recursive: true });
    expect(
      files.filter((file) => /\.(node|gyp)$/.test(file)),
      name,
    ).toEqual([]);
  }
});

test('every package of ours names the same oldest Node', () => {
  const ours = installed()
    .map(manifestIn)
    .filter(({ name }) => name.includes('postern'));
  expect(new Set(ours.map(({ engines }) => engines.node))).toEqual(new Set([manifestIn(ROOT).engines.node]));
});
