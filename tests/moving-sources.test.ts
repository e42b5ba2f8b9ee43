import { cpSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readImage } from '@postern/formats';
import { expect, test } from 'vitest';
import { postern, ROOT } from './support/command.js';
import { scratchFolder } from './support/scratch.js';
import { beam, box, simulate, sumOf } from './support/simulate.js';

const scratch = scratchFolder();
const plugins = [resolve(import.meta.dirname, 'fixtures/ring-source.js')];
const rayOf = ({ x, y, z, directionX, directionY, directionZ }) =>
  [x, y, z, directionX, directionY, directionZ].map((value) => Number(value.toFixed(6)) + 0).join(' ');

test.each([
  ['built-in', { ...beam('gamma', 1, [0, 0, 0]), attachTo: 'target' }],
  ['plugin', { type: 'plugin', source: 'Ring', name: 'ring', attachTo: 'target', options: { radiusMm: 0 } }],
])('a %s source goes round with the mother of its volume, and the probe with it', async (_, source) => {
  const volumes = [
    box('gantry', 'G4_Galactic', [50, 50, 50], {
      translationMm: [0, 0, -100],
      moves: [{ type: 'orbiting', point2Mm: [0, 1, 0], speedRadPerS: Math.PI / 2 }],
    }),
    box('target', 'G4_Galactic', [1, 1, 1], { mother: 'gantry', translationMm: [0, 5, -10] }),
  ];
  const [born, probed] = [[], []];
  const create = ({ probe }) => ({
    beginTrack(track) {
      born.push(`${track.volume.name} ${rayOf(track)}`);
      probe.primaries(track, 1, (sample) => probed.push(`target ${rayOf(sample)}`));
    },
  });
  const acquisition = { primariesPerRun: 1, timeStartNs: 1e9, timeStopNs: 4e9, timeSliceNs: 1e9 };
  await simulate({ volumes, sources: [source], acquisition }, 0, [{ create }], plugins);
  expect(born).toEqual(['target -110 5 0 1 0 0', 'target 0 5 110 0 0 -1', 'target 110 5 0 -1 0 0']);
  expect(probed).toEqual(born);
});

test('a source on a repeated volume emits from the first copy, and says so', async () => {
  const volumes = [
    box('seed', 'G4_Galactic', [1, 1, 1], { repeaters: [{ type: 'linear', count: 3, stepMm: [4, 0, 0] }] }),
  ];
  const places = new Set();
  const create = () => ({ beginTrack: (track) => places.add(`${track.copy}: ${rayOf(track)}`) });
  const { warnings } = await simulate(
    { volumes, sources: [{ ...beam('gamma', 1, [0, 0, 0]), attachTo: 'seed' }] },
    20,
    [{ create }],
  );
  expect([...places]).toEqual(['0: -4 0 0 0 0 1']);
  expect(warnings).toEqual([expect.stringMatching(/first of the 3 copies of "seed"/)]);
});

test("the example's field lies where its leaves and its gantry put it in each run", () => {
  const folder = scratch.path('arc');
  cpSync(join(ROOT, 'examples/arc'), folder, { recursive: true });
  const { status, stderr } = postern(folder, 'run', 'main.mac', '--primaries', '20000', '--threads', '1');
  expect([status, stderr]).toEqual([0, '']);
  /** Of a run's dose, in the voxels 3 to 5 or 6 to 8, of 12, along x or y. */
  const shareOf = (run, stride, first) => {
    const { values } = readImage(join(folder, `output/arc-Dose_${run}.mhd`));
    const isInField = (voxel) => [0, 1, 2].includes((Math.floor(voxel / stride) % 12) - first);
    return sumOf(values.filter((_, voxel) => isInField(voxel))) / sumOf(values);
  };
  expect(Math.min(shareOf(0, 1, 3), shareOf(1, 12, 6))).toBeGreaterThan(0.8);
  expect(Math.max(shareOf(0, 1, 6), shareOf(1, 12, 3))).toBeLessThan(0.1);
});
