import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openHistogramImage, openRecordFile } from '@postern/formats';
import { conformanceChecks } from '@postern/sdk/testing';
import { describe, expect, test } from 'vitest';
import { postern, ROOT } from '../../../tests/support/command.js';
import { HADRONIC, yieldActor } from '../../../tests/support/prompt-gammas.js';
import { scratchFolder } from '../../../tests/support/scratch.js';
import { beam, box } from '../../../tests/support/simulate.js';

const scratch = scratchFolder();
const small = { resolution: [1, 1, 3], gammaBins: 10, timeBins: 8, timeMaxNs: 0.4 };

describe.each([
  [yieldActor('TLE', { ...small, modelReactions: 2000, debug: true }), 10],
  [yieldActor('Analog', small), 100],
  [
    {
      type: 'PromptGammaStatisticActor',
      attachTo: 'phantom',
      save: 'db.root',
      options: { protonBins: 10, gammaBins: 10 },
    },
    100,
  ],
])('conformance of $type', (actor, primaries) => {
  const simulation = {
    world: { sizeMm: [99, 99, 99], material: 'G4_Galactic' },
    volumes: [box('phantom', 'G4_Al', [20, 20, 20])],
    physics: HADRONIC,
    sources: [beam('proton', 80, [0, 0, -20])],
  };
  for (const { name, run } of conformanceChecks({ plugins: ['prompt-gamma'], simulation, actor, primaries }))
    test(name, run);
});

test('the three stages of the example bring prompt gammas to the ring a few nanotimesNs after the protons start', () => {
  const run = (macro, primaries, ...more) => {
    const { status, stderr } = postern(
      scratch.path(''),
      'run',
      macro,
      '--primaries',
      primaries,
      '--threads',
      '1',
      '--quiet',
      ...more,
    );
    expect(status, stderr).toBe(0);
  };
  const example = (name) => join(ROOT, 'examples/prompt-gamma', name);
  for (const element of ['C', 'O']) run(example('stage0.mac'), '2000', '-a', `[element,${element}]`);
  run(scratch.write('stage1.mac', readFileSync(example('stage1.mac'), 'utf8').replace('# /gate', '/gate')), '300');
  expect(openHistogramImage(scratch.path('output/tle.mhd'))).toMatchObject({
    bins: 250,
    geometry: { resolution: [15, 15, 60] },
  });
  run(example('stage2.mac'), '20000');
  const detector = openRecordFile(scratch.path('output/detector.root'));
  const timesNs = Array.from(detector.read('Time', 0, detector.count)).sort((a, b) => a - b);
  // About 0.05 photons a proton, of which the ring covers 45%. They fly for 0.7 ns, after protons did for 0.3 to 1.2.
  expect(timesNs.length).toSatisfy((count) => count > 250 && count < 700);
  expect(timesNs[timesNs.length >> 1]).toSatisfy((median) => median > 1.1 && median < 1.8);
});
