import { existsSync, readFileSync } from 'node:fs';
import { conformanceChecks } from '@postern/sdk/testing';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../../tests/support/scratch.js';
import { beam, simulate } from '../../../tests/support/simulate.js';

const scratch = scratchFolder();
const statistics = { type: 'SimulationStatisticActor', name: 'stat', save: 'stat.txt' };
const FIVE_RUNS = { primariesPerRun: 10, timeStopNs: 5, timeSliceNs: 1 };
let scripts = 0;

/** Also gives the script's arguments, call by call. */
async function runWith(scriptText, settings, acquisition = { primaries: 50 }) {
  const log = scratch.path(`calls${++scripts}.txt`);
  const save = scratch.write(`script${scripts}.sh`, `echo "$1" >> "${log}"\n${scriptText}\n`);
  const actors = [{ type: 'StopOnScriptActor', name: 'stop', save, ...settings }, statistics];
  const result = await simulate({ sources: [beam('gamma', 1)], actors, acquisition }, 0);
  return { ...result, calls: existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n').map(Number) : [] };
}

describe('conformance', () => {
  const actor = { type: 'StopOnScriptActor', save: scratch.write('go-on.sh', 'exit 0\n') };
  const subject = { plugins: ['run-control'], actor, primaries: 100, simulation: { volumes: [] } };
  for (const { name, run } of conformanceChecks(subject)) test(name, run);
});

const STOPPED = expect.stringContaining('lacks the later part of the acquisition');

test('a stop ends all runs, and the other actors save what was done', async () => {
  const { calls, texts, ...result } = await runWith('exit $(($1 > 20))', { saveEveryNEvents: 8 }, FIVE_RUNS);
  expect(calls).toEqual([8, 10, 16, 20, 24]);
  expect(result).toMatchObject({ primaries: 24, runs: 3, stoppedBy: 'stop', warnings: [STOPPED] });
  expect(texts['stat.txt']).toContain('Run    = 3\n# NumberOfEvents = 24\n# NumberOfTracks = 24\n');
});

test('without saves on the way it warns, and checks between runs', async () => {
  const { calls, primaries, warnings } = await runWith('exit $(($1 > 10))', {}, FIVE_RUNS);
  expect([calls, primaries]).toEqual([[10, 20], 20]);
  expect(warnings).toEqual([expect.stringContaining('Without saveEveryNEvents or saveEveryNSeconds'), STOPPED]);
});

test('a simulation that is complete is not reported as stopped', async () => {
  const result = await runWith('exit 1', { saveEveryNSeconds: 1000 });
  expect(result).toMatchObject({ calls: [50], primaries: 50, stoppedBy: undefined, warnings: [] });
});

test('another status is a warning, and the simulation goes on', async () => {
  const { primaries, warnings } = await runWith('exit 2', { saveEveryNEvents: 4 });
  expect([primaries, warnings]).toEqual([50, [expect.stringContaining('exited with 2')]]);
});

test('the tenth failure to run ends the simulation', async () => {
  const { primaries, warnings } = await runWith('exit 127', { saveEveryNEvents: 3 });
  expect([primaries, warnings.at(-1)]).toEqual([30, expect.stringContaining('failed to run 10 times')]);
});

test('a missing script is refused before the run', async () => {
  await expect(runWith('', { save: scratch.path('absent.sh') })).rejects.toMatchObject({
    message: expect.stringContaining('no script'),
    pointer: '/actors/0/save',
  });
});
