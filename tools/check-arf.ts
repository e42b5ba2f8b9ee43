// Computes the ARF table of a collimator and crystal for 140.5 keV, and compares its projections of a point with those
// of the same head simulated in full, and its sensitivity with the closed form: npx tsx tools/check-arf.ts
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Actor, Simulation } from '@postern/kernel';
import { photonAttenuationPerMm } from '@postern/materials';
import { beam, box, simulate } from '../tests/support/simulate.js';
import { differenceOf } from '../tests/support/spect-comparison.js';
import {
  collimatorAndCrystal,
  cone,
  FACE_MM,
  head,
  HOLES,
  meanOf,
  PATCH,
  projection,
  slicesOf,
  store,
} from '../tests/support/spect.js';
import { materialNamed } from './reference-table.js';

const ENERGY_MEV = 0.1405;
const WINDOW = { thresholdMeV: 0.12645, upholdMeV: 0.15455, resolution: 0.1, referenceMeV: ENERGY_MEV };
/** Half as wide again as the widest straight line through a hole. */
const CONE_RAD = 0.075;
const CONE_SHARE = (1 - Math.cos(CONE_RAD)) / 2;
/** 3.8 mm into the crystal, the mean depth of a first collision. */
const PLANE_MM = 13.8;
const BATCHES = 20;
const [TABLE_PHOTONS, HEAD_ON_PHOTONS, BATCH_PHOTONS] = [800_000, 50_000, 25_000];
const [PIXELS, PIXEL_MM] = [200, 0.25];
const MOST_DEVIATIONS = 4;
/** The table leaves out how far a photon strays in the crystal and the septa, which widens the full simulation's image. */
const WIDTH_TOLERANCE = 0.02;
/** Anger's effective length is a first-order account of penetration at the holes' ends. */
const CLOSED_FORM_TOLERANCE = 0.03;

/** A count's distance from the source's axis, and its weight. */
type Count = readonly [radiusMm: number, weight: number];

let failures = 0;

function report(label: string, share: number, error: number, limit: number): void {
  const percent = (value: number): string => `${(100 * value).toFixed(2)}%`;
  console.log(`${label}: off by ${percent(share)} +- ${percent(error)} (limit ${percent(limit)})`);
  if (!(Math.abs(share) <= limit)) failures++;
}

/** A plain camera, which shares no code with the tables: it blurs each event's deposit, and counts at its centroid. */
async function simulateInFull(scene: Partial<Simulation>, photons: number): Promise<Count[][]> {
  const batches: Count[][] = Array.from({ length: BATCHES }, () => []);
  let [edepMeV, yMoment, zMoment, gaussian] = [0, 0, 0, 0];
  const create = (): Actor => ({
    steps(steps): void {
      while (steps.next()) {
        if (edepMeV === 0)
          gaussian = Math.sqrt(-2 * Math.log(1 - steps.random())) * Math.cos(2 * Math.PI * steps.random());
        edepMeV += steps.edepMeV;
        yMoment += steps.edepMeV * steps.postY;
        zMoment += steps.edepMeV * steps.postZ;
      }
    },
    endEvent(event): void {
      const pulseMeV = edepMeV + (gaussian * WINDOW.resolution * Math.sqrt(ENERGY_MEV * edepMeV)) / 2.35482;
      if (pulseMeV > WINDOW.thresholdMeV && pulseMeV < WINDOW.upholdMeV)
        batches[event % BATCHES].push([Math.hypot(yMoment, zMoment) / edepMeV, 1]);
      [edepMeV, yMoment, zMoment] = [0, 0, 0];
    },
  });
  await simulate(scene, photons, [{ attachTo: 'crystal', create }]);
  return batches;
}

async function simulateWithTable(sources: Simulation['sources'], table: string): Promise<Count[][]> {
  const actors = [projection([table], PIXELS, PIXEL_MM, { planeMm: PLANE_MM })];
  const acquisition = { primariesPerRun: BATCH_PHOTONS, timeSliceNs: 1, timeStopNs: BATCHES };
  const radiusMm = (at: number): number =>
    PIXEL_MM * Math.hypot((at % PIXELS) + 0.5 - PIXELS / 2, Math.floor(at / PIXELS) + 0.5 - PIXELS / 2);
  return slicesOf(await simulate({ volumes: [head()], sources, actors, acquisition, seed: 3 }, 0)).map((slice) =>
    Array.from(slice, (weight, at): Count => [radiusMm(at), weight]).filter(([, weight]) => weight > 0),
  );
}

function sumOf(counts: readonly Count[]): number {
  return counts.reduce((sum, [, weight]) => sum + weight, 0);
}

/** The diameter that holds half of the counts, which for a Gaussian is its FWHM. */
function widthMm(counts: readonly Count[]): number {
  let rest = sumOf(counts) / 2;
  return 2 * (counts.toSorted(([a], [b]) => a - b).find(([, weight]) => (rest -= weight) <= 0)?.[0] ?? NaN);
}

const folder = mkdtempSync(join(tmpdir(), 'postern-check-'));
try {
  const volumes = [head(), ...collimatorAndCrystal()];
  const options = { ...WINDOW, crystal: 'crystal', incidentEdgesMeV: [0.14, 0.141], maxAngleRad: CONE_RAD };
  const actors = [{ type: 'ARFTableActor', name: 'tables', attachTo: 'SPECThead', save: 'arf.bin', options }];
  const made = await simulate({ volumes, sources: [cone(CONE_RAD, ENERGY_MEV, PATCH)], actors }, TABLE_PHOTONS);
  const table = store(join(folder, 'arf.bin'), made.binaries['arf.bin']);
  const [sensitivity, tableError] = made.texts['arf-summary.txt'].trim().split(' ').slice(-2).map(Number);
  console.log(
    `The table's sensitivity is ${(1e6 * sensitivity).toFixed(1)} +- ${(1e6 * tableError).toFixed(1)} cps/MBq`,
  );

  const bare = [head(), box('crystal', 'G4_SODIUM_IODIDE', [9.5, 400, 400], { mother: 'SPECThead' })];
  const headOn = await simulateInFull(
    { volumes: bare, sources: [beam('gamma', ENERGY_MEV, [-30, 0, 0], [1, 0, 0])] },
    HEAD_ON_PHOTONS,
  );
  const crystalEfficiency = sumOf(headOn.flat()) / HEAD_ON_PHOTONS;
  const lengthMm = HOLES.lengthMm - 2 / photonAttenuationPerMm(materialNamed('G4_Pb'), ENERGY_MEV).total;
  const geometric = ((Math.sqrt(3) / (8 * Math.PI)) * HOLES.acrossMm ** 4) / (lengthMm * HOLES.pitchMm) ** 2;
  const closedForm = geometric * crystalEfficiency;
  report(
    `Sensitivity against the closed form, ${(1e6 * closedForm).toFixed(1)}`,
    sensitivity / closedForm - 1,
    tableError / sensitivity,
    CLOSED_FORM_TOLERANCE,
  );

  for (const distanceMm of [50, 200]) {
    // One cell of the collimator wide, so that the source has no favoured place over the holes.
    const halfSizeMm = [HOLES.pitchMm / 2, (Math.sqrt(3) * HOLES.pitchMm) / 4] as const;
    const sources = [cone(CONE_RAD, ENERGY_MEV, { ...PATCH, halfSizeMm, centreMm: [-FACE_MM - distanceMm, 0, 0] })];
    const methods = [
      await simulateWithTable(sources, table),
      await simulateInFull({ volumes, sources, seed: distanceMm }, BATCHES * BATCH_PHOTONS),
    ];
    const [ours, full] = methods.map((batches) =>
      meanOf(batches.map((counts) => (sumOf(counts) / BATCH_PHOTONS) * CONE_SHARE)),
    );
    const counts = differenceOf({ ...ours, error: Math.hypot(ours.error, tableError) }, full);
    report(
      `At ${distanceMm} mm, sensitivity against the full head's ${(1e6 * full.mean).toFixed(1)}`,
      counts.share,
      counts.error,
      MOST_DEVIATIONS * counts.error,
    );
    const widths = methods.map((batches) => ({
      mean: widthMm(batches.flat()),
      error: meanOf(batches.map(widthMm)).error,
    }));
    const width = differenceOf(widths[0], widths[1]);
    report(
      `At ${distanceMm} mm, width against the full head's ${widths[1].mean.toFixed(2)} mm`,
      width.share,
      width.error,
      WIDTH_TOLERANCE,
    );
  }
} finally {
  rmSync(folder, { recursive: true });
}
process.exitCode = failures === 0 ? 0 : 1;
