import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { mergeShares, runSimulation } from '@postern/runner';
import { expect, test } from 'vitest';
import { scratchFolder } from './support/scratch.js';
import { beam, box } from './support/simulate.js';

const scratch = scratchFolder();

/** Each photon leaves one record. */
function photonsInto(name, acquisition, ...actors) {
  return {
    world: { sizeMm: [99, 99, 99], material: 'G4_Galactic' },
    volumes: [box('sheet', 'G4_Galactic', [9, 9, 1])],
    physics: { list: 'emstandard' },
    sources: [beam('gamma', 1, [0, 0, -9])],
    actors: [{ type: 'PhaseSpaceActor', name: 'space', attachTo: 'sheet', save: scratch.path(name) }, ...actors],
    acquisition,
  };
}

test('a script that asks a merge to stop costs it no records', async () => {
  const stop = { type: 'StopOnScriptActor', name: 'stop', save: scratch.write('stop.sh', 'exit 1\n') };
  const acquisition = { primariesPerRun: 5, timeStopNs: 3, timeSliceNs: 1 };
  await runSimulation(photonsInto('plain.npy', acquisition), { threads: 1 });
  const simulation = photonsInto('merged.npy', acquisition, stop);
  await runSimulation(simulation, { threads: 1, job: { index: 1, count: 1 } });
  expect(await mergeShares(simulation, {})).toMatchObject({ primaries: 15, stoppedBy: undefined });
  const [merged, plain] = ['merged.npy', 'plain.npy'].map((name) => readFileSync(scratch.path(name), 'latin1'));
  expect(merged.match(/'shape': ?\( *(\d+)/)[1]).toBe('15');
  expect(merged).toBe(plain);
});

test('the provenance has the macro as it was at the start', async () => {
  const macro = scratch.write('main.mac', 'before');
  const settings = { threads: 1, origin: { files: [macro] }, onProgress: () => writeFileSync(macro, 'after') };
  const { provenanceFile } = await runSimulation(photonsInto('edited.npy', { primaries: 1 }), settings);
  const sha256 = createHash('sha256').update('before').digest('hex');
  expect(JSON.parse(readFileSync(provenanceFile, 'utf8')).macros).toMatchObject([{ path: macro, sha256 }]);
});

test.each(['checkpoint/notes.txt', 'checkpoint.old/notes.txt', 'checkpoint'])(
  "a new start does not clear away the user's own %s",
  async (name) => {
    const workFolder = mkdtempSync(scratch.path('work'));
    const own = join(workFolder, name);
    mkdirSync(dirname(own), { recursive: true });
    writeFileSync(own, 'mine');
    const settings = { threads: 1, workFolder, checkpointSeconds: 300 };
    const run = runSimulation(photonsInto('own.npy', { primaries: 1 }), settings);
    await expect(run).rejects.toThrow(`would remove ${own}`);
    expect(readFileSync(own, 'utf8')).toBe('mine');
  },
);
