// CPU time of a merge, by the number of shares of a well-filled dose grid: npx tsx tools/bench/merge.ts
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { mergeShares, runSimulation, type Simulation } from 'postern';

const SIDE = 128;
const PRIMARIES_PER_JOB = 150_000;
const folder = mkdtempSync(join(tmpdir(), 'postern-bench-'));

function simulationOf(jobs: number): Simulation {
  const options = { resolution: [SIDE, SIDE, SIDE], doseUncertainty: true };
  return {
    world: { sizeMm: [2 * SIDE, 2 * SIDE, 2 * SIDE], material: 'G4_WATER' },
    physics: { list: 'emstandard' },
    sources: [
      {
        type: 'gps',
        name: 'electrons',
        particle: 'e-',
        position: { type: 'box', halfSizeMm: [SIDE - 1, SIDE - 1, SIDE - 1] },
        direction: { type: 'iso' },
        energy: { type: 'mono', energyMeV: 10 },
      },
    ],
    actors: [{ type: 'DoseActor', name: 'dose', save: join(folder, `${jobs}/dose.mhd`), options }],
    acquisition: { primaries: jobs * PRIMARIES_PER_JOB },
  };
}

async function cpuSeconds(action: () => Promise<unknown>): Promise<number> {
  const start = process.cpuUsage();
  await action();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

async function measure(count: number): Promise<{ jobSeconds: number; mergeSeconds: number; shareBytes: number }> {
  const simulation = simulationOf(count);
  let [jobSeconds, shareBytes] = [0, 0];
  for (let index = 1; index <= count; index++) {
    jobSeconds = await cpuSeconds(async () => {
      shareBytes = statSync((await runSimulation(simulation, { threads: 1, job: { index, count } })).files[0]).size;
    });
  }
  const merge = (): Promise<number> => cpuSeconds(() => mergeShares(simulation, {}));
  return { jobSeconds, shareBytes, mergeSeconds: Math.min(await merge(), await merge(), await merge()) };
}

try {
  const [few, many] = [await measure(1), await measure(9)];
  const perShare = (many.mergeSeconds - few.mergeSeconds) / 8;
  console.log(`${SIDE}^3 doses with uncertainty, in shares of ${(many.shareBytes / 1e6).toFixed(0)} MB`);
  console.log(`merge of 1 share ${few.mergeSeconds.toFixed(2)} s; each further share ${perShare.toFixed(3)} s`);
  console.log(
    `that is ${((100 * perShare) / many.jobSeconds).toFixed(1)}% of a job of ${many.jobSeconds.toFixed(1)} s`,
  );
} finally {
  rmSync(folder, { recursive: true });
}
