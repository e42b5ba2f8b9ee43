// CPU time of a step in a lead collimator, as its hexagonal holes grow in number: npx tsx tools/bench/collimator-scaling.ts
// Particles start all over the slab, in all directions. The ratios are to the smallest collimator.
// Steps of secondaries count too. Memory is what the process gains in the first set-up of each size.
import type { Source, Volume } from '@postern/kernel';
import { collimator } from '../../tests/support/copies.js';
import { beam, simulate, type Spy } from '../../tests/support/simulate.js';

const LENGTH_MM = 35;
/** Columns and rows of pairs of holes. The first also warms the compiler up, and is then run again. */
const SIZES = [
  [5, 5],
  [5, 5],
  [16, 16],
  [50, 50],
  [158, 158],
  [500, 500],
];
const PARTICLES: readonly [name: string, particle: string, energyMeV: number, primaries: number][] = [
  ['364 keV photons', 'gamma', 0.364, 60_000],
  ['2 MeV electrons', 'e-', 2, 6000],
];

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

async function timed(
  volumes: Volume[],
  source: Source,
  primaries: number,
): Promise<{ setUpS: number; stepNs: number; bytes: number }> {
  const [startS, startBytes] = [cpuSeconds(), process.memoryUsage().rss];
  const marks = { steps: 0, readyS: 0, endS: 0, bytes: 0 };
  const clock: Spy = {
    create: () => ({
      needs: 'steps',
      beginRun(): void {
        marks.bytes = process.memoryUsage().rss - startBytes;
        marks.readyS = cpuSeconds();
      },
      steps(steps): void {
        while (steps.next()) marks.steps++;
      },
      endRun: () => void (marks.endS = cpuSeconds()),
    }),
  };
  await simulate({ volumes, sources: [source] }, primaries, [clock]);
  return {
    setUpS: marks.readyS - startS,
    stepNs: (1e9 * (marks.endS - marks.readyS)) / marks.steps,
    bytes: marks.bytes,
  };
}

const smallestNs: number[] = [];
for (const [size, [columns, rows]] of SIZES.entries()) {
  const { volumes } = collimator(columns, rows, LENGTH_MM);
  const { shape } = volumes[0];
  if (shape.type !== 'box') throw new Error('The collimator is a box.');
  const position = { type: 'box', halfSizeMm: shape.sizeMm.map((mm) => mm / 2) };
  for (const [at, [name, particle, energyMeV, primaries]] of PARTICLES.entries()) {
    const source = { ...beam(particle, energyMeV), position, direction: { type: 'iso' } } as Source;
    const { setUpS, stepNs, bytes } = await timed(volumes, source, primaries);
    if (size === 0) continue;
    smallestNs[at] ??= stepNs;
    const setUp = at === 0 ? `; set-up ${setUpS.toFixed(2)} s and ${(bytes / 2 ** 20).toFixed(0)} MiB` : '';
    console.log(
      `${2 * columns * rows} holes, ${name}: ${stepNs.toFixed(0)} ns a step, ${(stepNs / smallestNs[at]).toFixed(2)} times${setUp}`,
    );
  }
}
