// Light transport and heat diffusion against plain TypeScript, by CPU time: npx tsx tools/bench/thermal.ts
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { diffuse } from '../../plugins/plugin-thermal/src/heat-map.js';
import { gaussianKernel } from '../../plugins/plugin-thermal/src/kernel.js';
import { HALF_SPACE, slabScene, THIN_SLAB, type Slab } from '../../tests/support/optics.js';
import { simulate } from '../../tests/support/simulate.js';
import { plainBlur } from './thermal/plain-blur.js';
import { plainSlab } from './thermal/plain-slab.js';

const TISSUE = { thicknessMm: 10, index: 1.4, absorptionPerMm: 0.02, scatteringPerMm: 10, g: 0.9 };
const SLABS: readonly [name: string, slab: Slab, photons: number][] = [
  ['thin slab', THIN_SLAB, 3e6],
  ['half-space', HALF_SPACE, 1e6],
  ['10 mm of tissue', TISSUE, 6e4],
];
const SIDE = 256;
const ROUNDS = 3;

/** The least of several rounds, so that neither side is charged for its compiler. */
async function cpuSecondsOf(work: () => unknown): Promise<number> {
  let least = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    const before = process.cpuUsage();
    await work();
    const { user, system } = process.cpuUsage(before);
    least = Math.min(least, (user + system) / 1e6);
  }
  return least;
}

const folder = mkdtempSync(join(tmpdir(), 'postern-bench-'));
const write = (name: string, text: string | Uint8Array): string => (
  writeFileSync(join(folder, name), text),
  join(folder, name)
);
try {
  for (const [name, slab, photons] of SLABS) {
    const scene = slabScene({ write }, slab);
    const absorbed = { engine: 0, plain: 0 };
    const setUpS = await cpuSecondsOf(() => simulate(scene, 1));
    const engineS = await cpuSecondsOf(async () => {
      const { balance } = await simulate(scene, photons);
      absorbed.engine = balance.depositedMeV / balance.emittedMeV;
    });
    const plainS = await cpuSecondsOf(() => (absorbed.plain = plainSlab(slab, photons)));
    const [engine, plain] = [engineS - setUpS, plainS].map((seconds) => photons / seconds);
    console.log(
      `${name}: ${engine.toPrecision(3)} photons a second, plain ${plain.toPrecision(3)}; ${(engine / plain).toFixed(2)} times.`,
      `Absorbed ${absorbed.engine.toFixed(4)} and ${absorbed.plain.toFixed(4)}`,
    );
  }
} finally {
  rmSync(folder, { recursive: true });
}

const absorbed = new Float64Array(SIDE ** 3).map((_, voxel) => 1 + ((voxel * 7919) % 1009));
const [fast, slow] = [absorbed.slice(), absorbed.slice()];
for (const sigma of [2, 6]) {
  const tissue = { diffusivityMm2PerS: sigma ** 2 / 2, washoutPerS: 0, isInsulated: false };
  const simdS = await cpuSecondsOf(() => {
    fast.set(absorbed);
    diffuse(fast, { resolution: [SIDE, SIDE, SIDE], spacingMm: [1, 1, 1] }, tissue, [{ ageS: 1, share: 1 }]);
  });
  const plainS = await cpuSecondsOf(() => {
    slow.set(absorbed);
    plainBlur(slow, SIDE, gaussianKernel(sigma, SIDE, false));
  });
  const worst = fast.reduce((most, value, voxel) => Math.max(most, Math.abs(value / slow[voxel] - 1)), 0);
  console.log(
    `${SIDE}^3, sigma of ${sigma} voxels: ${simdS.toFixed(2)} s, plain ${plainS.toFixed(2)} s; ${(plainS / simdS).toFixed(1)} times.`,
    `They differ by ${worst.toExponential(0)}`,
  );
}
