import { conformanceChecks } from '@postern/sdk/testing';
import { describe, expect, test } from 'vitest';
import { beam, box, sumOf } from '../../../tests/support/simulate.js';
import { runSnippet } from '../../../tests/support/snippet.js';

const SNIPPET = `
  /gate/actor/addActor ScatterOrderTrackInformationActor orders
  /gate/actor/orders/attachTo slab
  /gate/actor/addActor FluenceActor f
  /gate/actor/f/attachTo plane
  /gate/actor/f/save f.mhd
  /gate/actor/f/separateProcessFilename by%d
  /gate/actor/f/scatterOrderFilename run%d_order%02d.mhd`;
const SCENE = {
  volumes: [
    box('slab', 'G4_WATER', [200, 200, 60]),
    box('foil', 'G4_Sn', [200, 200, 0.05], { mother: 'slab', translationMm: [0, 0, 29] }),
    box('unmarked', 'G4_WATER', [200, 200, 20], { translationMm: [0, 0, -100] }),
    box('plane', 'G4_Galactic', [1000, 1000, 1e-6], { translationMm: [0, 0, 100] }),
  ],
  sources: [beam('gamma', 0.05)],
};

test('maps by process and order hold what a log of every step gives', async () => {
  const expected: Record<string, number> = {};
  const log = {
    create: () => {
      let past: string[] = [];
      return {
        needs: 'steps' as const,
        beginTrack: ({ particle, parentParticle, volume }) => {
          past = particle === 22 && parentParticle === 22 && volume.name !== 'unmarked' ? ['phot'] : [];
        },
        steps(steps) {
          while (steps.next()) {
            const { name } = steps.volume;
            if (['compt', 'Rayl'].includes(steps.process) && name !== 'unmarked') past.push(steps.process);
            if (name !== 'plane' || past.length === 0) continue;
            for (const path of [`by0_${past.at(-1)}.mhd`, `run0_order${String(past.length).padStart(2, '0')}.mhd`])
              expected[path] = (expected[path] ?? 0) + 1;
          }
        },
      };
    },
  };
  const { images } = await runSnippet(SNIPPET, SCENE, 20_000, [log]);
  const totals = Object.entries(images).map(([path, { values }]) => [path, sumOf(values)]);
  expect(Object.fromEntries(totals.filter(([path, sum]) => path !== 'f.mhd' && sum !== 0))).toEqual(expected);
  expect(Math.min(expected['by0_phot.mhd'], expected['by0_Rayl.mhd'], expected['run0_order03.mhd'])).toBeGreaterThan(
    50,
  );
});

test('a name by order needs two numbers', async () => {
  await expect(runSnippet(SNIPPET.replace('run%d_', ''), SCENE, 1)).rejects.toThrow(/two numbers/);
});

describe('conformance of ScatterOrderTrackInformationActor', () => {
  const actor = { type: 'ScatterOrderTrackInformationActor', attachTo: 'phantom' };
  for (const { name, run } of conformanceChecks({ plugins: ['maps'], actor, primaries: 2 })) test(name, run);
});
