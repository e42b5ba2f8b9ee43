// The efficiency, 1 / (CPU time x variance), of a 128 x 128 scatter image, forced and analogue; and the SIMD ray caster
// against a plain one. Usage: tsx tools/bench/forced-detection.ts [folder with the head CT, patient-2mm.mhd]
import type { ActorEntry, ImageShape, Simulation, Vector3 } from '@postern/kernel';
import { photonAttenuationPerMm } from '@postern/materials';
import { Lane, MemorySink, prepare, type Prepared } from '@postern/runner/internal';
import { emissionAt } from '../../plugins/plugin-forced-detection/src/forced-points.js';
import { MOST_RAYS, Rays } from '../../plugins/plugin-forced-detection/src/rays/rays.js';
import { phantomOf, type Phantom } from '../../plugins/plugin-forced-detection/src/scene/phantom.js';
import * as scenes from '../../tests/support/forced-detection.js';
import { plainCaster } from '../../tests/support/plain-caster.js';
import { sumOf } from '../../tests/support/simulate.js';

/** The geometry of GATE's CT example. */
const [PIXELS, SIDE_MM, DETECTOR_Z_MM, FOCUS_Z_MM] = [128, 409.6, -536, 1000];
const ENERGY_MEV = 0.06;
const [FORCED_EVENTS, ANALOGUE_EVENTS, POINTS] = [1500, 1e6, 150];

function cpuSeconds(action: () => void): number {
  const before = process.cpuUsage();
  action();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

function prepared(shape: ImageShape, materials: Simulation['materials'], actor: ActorEntry): Promise<Prepared> {
  const simulation: Simulation = {
    materials,
    world: { sizeMm: [3000, 3000, 3000], material: 'G4_Galactic' },
    volumes: [{ name: 'phantom', shape }, scenes.detectorPlane(SIDE_MM, DETECTOR_Z_MM)],
    physics: { list: 'emlivermore' },
    sources: [scenes.photons(ENERGY_MEV, scenes.focusedBeam(FOCUS_Z_MM, 266))],
    actors: [actor],
    acquisition: { primaries: 1e9 },
  };
  return prepare(simulation, {}, new MemorySink());
}

/** CPU time times the variance of a pixel, over the square of the mean pixel. The tally has sums and squares. */
async function cost(setup: Prepared, tally: string, events: number): Promise<number> {
  const lane = await Lane.open(setup.lane);
  lane.beginRun(setup.runs[0]);
  lane.simulate(events, events / 20);
  lane.drain(0);
  const seconds = cpuSeconds(() => lane.simulate(0, events));
  const { values } = lane.drain(0).tallies[tally];
  const [sums, squares] = [0, 1].map((moment) => values.filter((_, at) => at % 2 === moment));
  const variance = sumOf(squares.map((square, at) => square - sums[at] ** 2 / events));
  const relative = (variance * sums.length) / sumOf(sums) ** 2;
  const figures = `${((1e6 * seconds) / events).toPrecision(3)} us an event, ${(sumOf(sums) / events).toPrecision(3)} detected`;
  console.log(`  ${setup.actors[0].entry.type}: ${figures}, ${(100 * Math.sqrt(relative)).toFixed(1)}% in a pixel`);
  return seconds * relative;
}

/** Both give each pixel its solid angle times its transmission, from points spread through the middle of the image. */
function compareCasters(phantom: Phantom): void {
  const { boundsMm } = phantom.volume;
  const pitchMm = SIDE_MM / PIXELS;
  const firstMm: Vector3 = [(pitchMm - SIDE_MM) / 2, (pitchMm - SIDE_MM) / 2, DETECTOR_Z_MM];
  const lattice = { firstMm, alongRowMm: [pitchMm, 0, 0], toNextRowMm: [0, pitchMm, 0], columns: PIXELS } as const;
  const pointsMm = Array.from({ length: POINTS }, (_, point) =>
    [2, 3, 5].map((prime, axis) => 0.7 * boundsMm[axis] * (((point * Math.sqrt(prime)) % 1) - 0.5)),
  );
  const [simd, plain] = [0, 1].map(() => new Float64Array(PIXELS ** 2));
  const rays = new Rays(phantom);
  const castSimd = ([x, y, z]: number[]): void => {
    rays.start(emissionAt({ x, y, z, energyMeV: ENERGY_MEV } as never, 'primary'));
    for (let first = 0; first < simd.length; first += MOST_RAYS) {
      rays.emitAt(lattice, first, MOST_RAYS, pitchMm ** 2, z - DETECTOR_Z_MM);
      rays.transmit(MOST_RAYS);
      for (let ray = 0; ray < MOST_RAYS; ray++) simd[first + ray] += rays.weights[ray];
    }
  };
  const perMm = Float64Array.from(phantom.materials, (material) => photonAttenuationPerMm(material, ENERGY_MEV).total);
  const depthAlong = plainCaster(phantom, perMm);
  const direction = new Float64Array(3);
  const castPlain = ([x, y, z]: number[]): void => {
    const startMm = Float64Array.of(x + boundsMm[0] / 2, y + boundsMm[1] / 2, z + boundsMm[2] / 2);
    for (let pixel = 0; pixel < plain.length; pixel++) {
      const uMm = firstMm[0] + pitchMm * (pixel % PIXELS) - x;
      const vMm = firstMm[1] + pitchMm * Math.floor(pixel / PIXELS) - y;
      const lengthMm = Math.sqrt(uMm * uMm + vMm * vMm + (DETECTOR_Z_MM - z) ** 2);
      direction[0] = uMm / lengthMm;
      direction[1] = vMm / lengthMm;
      direction[2] = (DETECTOR_Z_MM - z) / lengthMm;
      const chance = (-direction[2] * pitchMm * pitchMm) / (4 * Math.PI * lengthMm * lengthMm);
      plain[pixel] += chance * Math.exp(-depthAlong(startMm, direction, lengthMm));
    }
  };
  // In turns, so that both meet the same load. The first round warms them up.
  const rounds = [0, 1, 2, 3].map(() => [castSimd, castPlain].map((cast) => cpuSeconds(() => pointsMm.forEach(cast))));
  const [simdNs, plainNs] = [0, 1].map((caster) => {
    return (1e9 * Math.min(...rounds.slice(1).map((seconds) => seconds[caster]))) / (POINTS * PIXELS ** 2);
  });
  const worst = Math.max(...simd.map((sum, pixel) => Math.abs(sum / plain[pixel] - 1)));
  console.log(
    `  A ray: ${simdNs.toFixed(0)} ns with SIMD, ${plainNs.toFixed(0)} ns plain, within ${worst.toExponential(0)}`,
  );
  console.log(`  CASTER: ${(plainNs / simdNs).toFixed(2)} times the plain one`);
}

const cases = [
  { name: 'Water cylinder of 200 mm, in 128^3 voxels', shape: scenes.waterCylinder(scenes.toolScratch(), 128, 200) },
  ...process.argv.slice(2).map((folder) => ({ name: 'Head CT', ...scenes.headCt(folder) })),
];
for (const { name, shape, ...rest } of cases) {
  console.log(name);
  const materials = 'materials' in rest ? rest.materials : undefined;
  const fluence = { resolution: [PIXELS, PIXELS, 1], scatter: true, squares: true };
  const counter = { type: 'FluenceActor', name: 'f', attachTo: 'plane', save: 'f.mha', options: fluence };
  const analogue = await prepared(shape, materials, counter);
  const options = { resolution: [PIXELS, PIXELS], squares: true, ...scenes.outputs('secondary') };
  const forced = await prepared(shape, materials, scenes.forcedActor(options));
  const gain = (await cost(analogue, 'scatter', ANALOGUE_EVENTS)) / (await cost(forced, 'secondary', FORCED_EVENTS));
  console.log(`  EFFICIENCY: ${gain.toFixed(1)} times the analogue run's`);
  compareCasters(phantomOf(forced.lane.plan));
}
