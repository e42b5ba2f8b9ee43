// Compares forced detection with ARF tables to the analogue run with the same tables, in water and in a CT:
//   npx tsx tools/check-spect.ts folder
// The folder holds patient-2mm.mhd, patient-HU2mat.txt and patient-HUmaterials.db.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Simulation } from '@postern/kernel';
import { voxelPhantom } from '../tests/support/phantom.js';
import { simulate } from '../tests/support/simulate.js';
import { countsOf, differenceOf, FORCED, isotropic } from '../tests/support/spect-comparison.js';
import { collimatorAndCrystal, cone, head, PATCH, store, writeTables } from '../tests/support/spect.js';
import { stop } from './reference-table.js';

const ENERGY_MEV = 0.1405;
const MOST_DEVIATIONS = 4;
const [ANALOGUE_PHOTONS, FORCED_PHOTONS] = [2_500_000, 15_000];

const data = process.argv[2] ?? stop('Usage: npx tsx tools/check-spect.ts folder');
const folder = mkdtempSync(join(tmpdir(), 'postern-check-'));
const scratch = {
  path: (name: string): string => join(folder, name),
  write: (name: string, content: string | Uint8Array): string => (
    writeFileSync(join(folder, name), content),
    join(folder, name)
  ),
};

async function collimatorTables(): Promise<string> {
  const incidentEdgesMeV = [0.11, 0.124, 0.13, 0.14, 0.141];
  const window = { thresholdMeV: 0.12645, upholdMeV: 0.15455, resolution: 0.1 };
  const options = { ...window, crystal: 'crystal', incidentEdgesMeV, maxAngleRad: 0.06 };
  const actors = [{ type: 'ARFTableActor', name: 'tables', attachTo: 'SPECThead', save: 'arf.bin', options }];
  const sources = [0.118, 0.127, 0.135, ENERGY_MEV].map((energyMeV) => cone(0.06, energyMeV, PATCH));
  const { binaries } = await simulate({ volumes: [head(), ...collimatorAndCrystal()], sources, actors }, 200_000);
  return store(scratch.path('collimator.bin'), binaries['arf.bin']);
}

function scenes(): Record<string, Partial<Simulation>> {
  const heads = head({ translationMm: [240, 0, 0], repeaters: [{ type: 'ring', count: 4 }] }, 'G4_AIR');
  const common = {
    world: { sizeMm: [800, 800, 800], material: 'G4_AIR' },
    sources: [isotropic(ENERGY_MEV, { type: 'sphere', radiusMm: 30, centreMm: [20, -10, 15] })],
  } as const;
  const water = voxelPhantom(
    scratch,
    { resolution: [50, 50, 50], spacingMm: [4, 4, 4] },
    ['G4_AIR', 'G4_WATER'],
    (i, j) => Number(Math.hypot(i - 24.5, j - 24.5) < 25),
  );
  const ct = {
    type: 'image',
    image: join(data, 'patient-2mm.mhd'),
    hounsfieldTable: join(data, 'patient-HU2mat.txt'),
  } as const;
  const materials = { databases: [join(data, 'patient-HUmaterials.db')] };
  return {
    Water: { ...common, sources: [...common.sources], volumes: [heads, { name: 'phantom', shape: water }] },
    CT: { ...common, sources: [...common.sources], materials, volumes: [heads, { name: 'phantom', shape: ct }] },
  };
}

let failures = 0;
try {
  // The analogue run counts few photons behind a real collimator, so a wide response makes the finer test.
  const wide = writeTables(scratch.path('wide.bin'), [0.09, 0.12645, 0.15], (thetaRad, range) =>
    Math.max(0, [0.1, 0.8][range] * (1 - thetaRad / 0.4)),
  );
  const windows = { collimator: await collimatorTables(), wide };
  for (const [name, scene] of Object.entries(scenes())) {
    const analogue = await countsOf({ ...scene, seed: 2 }, windows, ANALOGUE_PHOTONS);
    for (const [window, file] of Object.entries(windows)) {
      for (const forced of await countsOf(scene, { [window]: file }, FORCED_PHOTONS, [FORCED])) {
        const reference = analogue.find(({ label }) => label === forced.label) ?? stop(forced.label);
        const { share, error } = differenceOf(forced, reference);
        const isClose = Math.abs(share) <= MOST_DEVIATIONS * error;
        if (!isClose) failures++;
        console.log(
          `${name}, ${forced.label}: ${(100 * share).toFixed(1)}% +- ${(100 * error).toFixed(1)}%${isClose ? '' : ' FAILS'}`,
        );
      }
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}
process.exitCode = failures === 0 ? 0 : 1;
