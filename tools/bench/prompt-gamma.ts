// vpgTLE for a pencil beam, with 2 mm voxels and 250 energy bins.
//   tsx tools/bench/prompt-gamma.ts                          its efficiency over the analogue actor, in PMMA
//   tsx tools/bench/prompt-gamma.ts <folder with ct/> [protons]   the peak memory of stages 1 and 2 in a head CT
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ActorEntry, Simulation, Source, Vector3 } from '@postern/kernel';
import { HADRONIC, headCt, projectionsOf, yieldActor, type Projections } from '../../tests/support/prompt-gammas.js';
import { box, simulate, sumOf } from '../../tests/support/simulate.js';

const VOXEL_MM: Vector3 = [2, 2, 2];
const PROTONS = 100_000;
/** The part of the image that is judged: its brightest voxels, which hold this share of the photons. */
const JUDGED_SHARE = 0.9;
/** Bins of the spectrum from 1 to 8 MeV, which cameras use. */
const WINDOW = [25, 200];

function pencilBeam(centreMm: Vector3, vector: Vector3): Source {
  const axes = vector[2] === 0 ? ({ x: [1, 0, 0], y: [0, 0, 1] } as const) : undefined;
  return {
    type: 'gps',
    name: 'beam',
    particle: 'proton',
    position: { type: 'disc', radiusMm: 0, sigmaMm: [3, 3], centreMm, axes },
    direction: { type: 'fixed', vector },
    energy: { type: 'mono', energyMeV: 130 },
  };
}

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return 1e-6 * (user + system);
}

/** Times all from the first event to the saved files, and so the drawing of the yields too. */
async function measure(actor: ActorEntry, seed: number): Promise<Projections & { seconds: number }> {
  const options = { voxelSizeMm: VOXEL_MM, sizeMm: [40, 40, 120] };
  const parts = { volumes: [box('phantom', 'G4_PLEXIGLASS', [200, 200, 120])], physics: HADRONIC, seed };
  let start = 0;
  const create = (): { beginRun(): void } => ({ beginRun: () => void (start = cpuSeconds()) });
  const sources = [pencilBeam([0, 0, -100], [0, 0, 1])];
  const run = await simulate({ ...parts, sources, actors: [{ ...actor, options }] }, PROTONS, [{ create }]);
  return { seconds: cpuSeconds() - start, ...projectionsOf(run, actor.name, PROTONS) };
}

/** The estimator's variance is half the squared difference of two runs. That of counts is their mean. */
async function efficiency(): Promise<void> {
  const first = await measure(yieldActor('TLE'), 1);
  const second = await measure(yieldActor('TLE'), 2);
  const analogue = await measure(yieldActor('Analog'), 3);
  const timeRatio = (first.seconds + second.seconds) / 2 / analogue.seconds;
  let held = 0;
  const judged = [...first.byVoxel.keys()]
    .sort((a, b) => first.byVoxel[b] + second.byVoxel[b] - first.byVoxel[a] - second.byVoxel[a])
    .filter((voxel) => (held += first.byVoxel[voxel]) <= JUDGED_SHARE * first.sum);
  const windowOf = ({ planes }: Projections, voxel: number): number[] =>
    planes.slice(...WINDOW).map((plane) => plane[voxel]);
  const gain = (cellsOf: (run: Projections, voxel: number) => number[]): string => {
    let [means, variances] = [0, 0];
    for (const voxel of judged) {
      const [a, b] = [cellsOf(first, voxel), cellsOf(second, voxel)];
      means += (sumOf(a) + sumOf(b)) / 2;
      variances += sumOf(a.map((value, at) => (value - b[at]) ** 2 / 2));
    }
    return `variance ${(means / variances).toFixed(0)} times lower, efficiency ${(means / variances / timeRatio).toFixed(0)} times higher`;
  };
  console.log(
    `${PROTONS} protons; ${judged.length} voxels; the estimator takes ${timeRatio.toFixed(2)} times the CPU time`,
  );
  console.log(`Seconds: ${[first, second, analogue].map(({ seconds }) => seconds.toFixed(1)).join(', ')}`);
  console.log(`By voxel and energy bin: ${gain(windowOf)}`);
  console.log(`By voxel, from 1 to 8 MeV: ${gain((run, voxel) => [sumOf(windowOf(run, voxel))])}`);
}

/** In a process of its own, whose peak is then that run's. */
function printPeak(label: string, simulation: Simulation): void {
  const script = `import { runSimulation } from '@postern/runner';
    await runSimulation(JSON.parse(process.argv[1]), { threads: 1 });
    const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
    console.log('${label}:', Math.round(maxRSS / 1024), 'MiB at the peak,', Math.round((userCPUTime + systemCPUTime) / 1e6), 's of CPU');`;
  const { status } = spawnSync(process.execPath, ['--input-type=module', '-e', script, JSON.stringify(simulation)], {
    stdio: 'inherit',
  });
  if (status !== 0) throw new Error(`${label} failed.`);
}

function memory(data: string, primaries: number): void {
  const folder = mkdtempSync(join(tmpdir(), 'postern-bench-'));
  const save = join(folder, 'yields.mhd');
  const scene = {
    world: { sizeMm: [500, 500, 500], material: 'G4_AIR' },
    ...headCt(data),
    physics: HADRONIC,
    seed: 1,
  } as const;
  const options = { file: save, timeOfFlight: true };
  try {
    const actors = [{ ...yieldActor('TLE', { voxelSizeMm: VOXEL_MM }), save }];
    printPeak('Stage 1', {
      ...scene,
      sources: [pencilBeam([10, -140, -21], [0, 1, 0])],
      actors,
      acquisition: { primaries },
    });
    const sources = [
      { type: 'plugin', source: 'SourceOfPromptGamma', name: 'photons', attachTo: 'phantom', options },
    ] as const;
    printPeak('Stage 2', { ...scene, sources: [...sources], acquisition: { primaries: 1e4 } });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (process.argv[2] === undefined) await efficiency();
else memory(process.argv[2], Number(process.argv[3] ?? PROTONS));
