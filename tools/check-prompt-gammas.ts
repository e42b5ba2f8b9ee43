// Holds vpgTLE against the analogue actor in PMMA and in a head CT, reads a database of GATE's, and compares the nuclear
// model's photon lines with measurements:
//   npx tsx tools/check-prompt-gammas.ts <folder with ct/ and root/>
import { join } from 'node:path';
import { nuclideCode, nuclideOf, type Actor, type ActorSetup, type Simulation, type Vector3 } from '@postern/kernel';
import { atomsPerMm3, protonReactionsPerMm } from '@postern/materials';
import { readWithJsroot } from '../tests/support/jsroot.js';
import { HADRONIC, headCt, multiplicitySpy, projectionsOf, yieldActor } from '../tests/support/prompt-gammas.js';
import { beam, box, simulate, sumOf } from '../tests/support/simulate.js';
import { CHI_SQUARE_LIMIT, chiSquareDeviate } from '../tests/support/statistics.js';
import { report, stop, type Comparison } from './reference-table.js';

const data = process.argv[2] ?? stop('Usage: npx tsx tools/check-prompt-gammas.ts <folder with ct/ and root/>');
const BEAM_MEV = 130;
const PROTONS = 150_000;
const REACTIONS = 40_000;
/** Electrons make no prompt gammas. */
const physics = { ...HADRONIC, regions: { world: { electronCutMm: 1000 } } };
const comparisons: Comparison[] = [];

async function compareActors(label: string, parts: Partial<Simulation>, resolution: Vector3): Promise<void> {
  const actors = [yieldActor('TLE', { resolution, modelReactions: 2e6 }), yieldActor('Analog', { resolution })];
  const { spy, varianceFactor } = multiplicitySpy();
  const run = await simulate({ ...parts, physics, actors }, PROTONS, [spy]);
  const asPoisson = (counts: number[]): number[] => counts.map((count) => count / varianceFactor());
  const [tle, analogue] = ['TLE', 'Analog'].map((stem) => projectionsOf(run, stem, PROTONS));
  const [tleTimes, analogueTimes] = ['TLE-tof', 'Analog-tof'].map((stem) => projectionsOf(run, stem, PROTONS));
  const deviates = {
    depth: chiSquareDeviate(asPoisson(analogue.byVoxel), tle.byVoxel),
    spectrum: chiSquareDeviate(analogue.byBin, tle.byBin),
    time: chiSquareDeviate(asPoisson(analogueTimes.byBin), tleTimes.byBin),
  };
  const listed = Object.entries(deviates).map(([name, deviate]) => `${name} ${deviate.toFixed(1)}`);
  console.log(
    `${label}: ${(tle.sum / PROTONS).toFixed(4)} photons a proton; chi-square in sigmas: ${listed.join(', ')}`,
  );
  // The counts have a noise of 1.4%.
  comparisons.push(
    { label: `${label}, sum`, energyMeV: BEAM_MEV, deviation: tle.sum / analogue.sum - 1, tolerance: 0.05 },
    ...Object.values(deviates).map((deviate) => ({
      label: `${label}, chi-square as a share of its limit`,
      energyMeV: BEAM_MEV,
      deviation: Math.max(0, deviate) / CHI_SQUARE_LIMIT,
      tolerance: 1,
    })),
  );
}

/** A thin target's yield is its mass thickness times one row of the table, here as another reader gives that. */
async function readGateDatabase(): Promise<void> {
  const [database, energyMeV, protonBin] = [join(data, 'root/prompt-gamma-db-carbon.root'), 41, 103];
  const { fArray } = (await readWithJsroot(database, 'Carbon/EpEpgNorm')) as { fArray: Float64Array };
  const perMm = sumOf(fArray.filter((_, cell) => cell % 502 === protonBin));
  const volumes = [box('phantom', 'G4_GRAPHITE', [9, 9, 0.01])];
  const run = await simulate(
    { volumes, physics, sources: [beam('proton', energyMeV)], actors: [yieldActor('TLE', { database })] },
    10,
  );
  const deviation = projectionsOf(run, 'TLE').sum / (0.01 * 2.21 * perMm) - 1;
  comparisons.push({ label: "GATE's database", energyMeV, deviation, tolerance: 0.001 });
}

interface Line {
  readonly label: string;
  readonly target: number;
  readonly windowMeV: readonly [number, number];
  /** The nucleus that emits it, where the measurement tells. */
  readonly emitter?: number;
  /** MeV and millibarn. */
  readonly measured: readonly (readonly [number, number])[];
}

// prettier-ignore
const LINES: readonly Line[] = [
  // EXFOR D0655, O0550 and O0331; O2067.
  { label: '4.44 MeV of C-12 from carbon', target: 6, windowMeV: [4.2, 4.65], emitter: nuclideCode({ atomicNumber: 6, massNumber: 12 }),
    measured: [[8, 175], [14, 225], [15.2, 210], [16.2, 179], [17.4, 137], [19.4, 127], [31.1, 60]] },
  { label: '4.4 MeV from carbon', target: 6, windowMeV: [4.2, 4.65], measured: [[143, 6.6]] },
  // O0025; C0223.
  { label: '6.13 MeV of O-16', target: 8, windowMeV: [6, 6.25], emitter: nuclideCode({ atomicNumber: 8, massNumber: 16 }),
    measured: [[16.38, 90.3], [18.3, 75.8], [23.2, 59.4], [30.08, 41.2], [40.35, 31.4], [46.82, 26.6]] },
  { label: '6.2 MeV from oxygen', target: 8, windowMeV: [6, 6.45], measured: [[146, 22.7]] },
  { label: '4.4 MeV from oxygen', target: 8, windowMeV: [4.2, 4.65], measured: [[146, 8.3]] },
];

function millibarnOf({ probe, scene }: ActorSetup, { target, windowMeV, emitter }: Line, protonMeV: number): number {
  const material =
    scene.materials.find(({ constituents }) => constituents[0].atomicNumber === target) ?? stop(`No target ${target}.`);
  const [element] = material.constituents;
  let [count, waiting] = [0, 0];
  // A nucleus comes after its photons.
  probe.protonReactions({ element, energyMeV: protonMeV }, REACTIONS, ({ particle, energyMeV }) => {
    if (particle === 22 && energyMeV > windowMeV[0] && energyMeV < windowMeV[1]) waiting++;
    if ((nuclideOf(particle)?.massNumber ?? 0) <= 4) return;
    if (particle === (emitter ?? particle)) count += waiting;
    waiting = 0;
  });
  return ((count / REACTIONS) * protonReactionsPerMm(material, protonMeV)) / atomsPerMm3(material, element) / 1e-25;
}

async function compareLines(): Promise<void> {
  const create = (setup: ActorSetup): Actor => ({
    save(): void {
      for (const line of LINES) {
        const ratios = line.measured.map(([energyMeV, millibarn]) => {
          const ratio = millibarnOf(setup, line, energyMeV) / millibarn;
          comparisons.push({ label: line.label, energyMeV, deviation: ratio - 1, tolerance: 0.3 });
          return `${energyMeV}: ${ratio.toFixed(2)}`;
        });
        console.log(`${line.label}, over the measurement: ${ratios.join(', ')}`);
      }
    },
  });
  const volumes = [box('carbon', 'G4_C', [9, 9, 9]), box('oxygen', 'G4_O', [1, 1, 1], { mother: 'carbon' })];
  await simulate({ volumes, physics, sources: [beam('proton', 1)] }, 1, [{ create }]);
}

await compareLines();
await readGateDatabase();
const pmma = [box('phantom', 'G4_PLEXIGLASS', [200, 200, 120])];
await compareActors('PMMA', { volumes: pmma, sources: [beam('proton', BEAM_MEV, [0, 0, -100])] }, [1, 1, 60]);
const sources = [beam('proton', BEAM_MEV, [10, -140, -21], [0, 1, 0])];
await compareActors('head CT', { ...headCt(data), sources }, [1, 126, 1]);
report(comparisons);
