// CPU time of a ray's crossing of each kind of solid, and of checks that search for overlaps.
// Usage: npx tsx tools/bench/solids.ts
import type { Shape, Source, Volume } from '@postern/kernel';
import { checkSimulation } from 'postern';
import { beam, box, simulate } from '../../tests/support/simulate.js';

const PHOTONS = 600_000;
const material = 'G4_Galactic';
const end = { lowXMm: 20, highXMm: 20, yMm: 20 };
const taper = { x1Mm: 20, y1Mm: 20, x2Mm: 16, y2Mm: 16, heightMm: 20 };

const SHAPES: Record<string, Shape> = {
  box: { type: 'box', sizeMm: [20, 20, 20] },
  sphere: { type: 'sphere', rMaxMm: 10 },
  cylinder: { type: 'cylinder', rMaxMm: 10, heightMm: 20 },
  hexagon: { type: 'hexagon', apothemMm: 10, heightMm: 20 },
  'trapezoid with a cavity': { type: 'trapezoid', ...taper, cavity: { sizeMm: [2, 2, 2], centreMm: [7, 7, 0] } },
  ellipsoid: { type: 'ellipsoid', semiAxesMm: [8, 10, 12] },
  torus: { type: 'torus', ringRadiusMm: 9.1, rMaxMm: 9 },
  'twisted box': { type: 'twistedTrapezoid', end1: end, end2: end, heightMm: 20, twistRad: 1 },
};

async function cpuMs(action: () => unknown): Promise<number> {
  const before = process.cpuUsage();
  await action();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** Photons from all sides, through vacuum, so that there is nothing but geometry to do. */
function crossing(shape: Shape, photons: number): Promise<number> {
  const position = { type: 'sphere', radiusMm: 40, surface: true } as const;
  const source = { ...beam('gamma', 1), position, direction: { type: 'focused', pointMm: [4, 1, 2] } } as Source;
  return cpuMs(() => simulate({ volumes: [{ name: 'solid', material, shape }], sources: [source] }, photons));
}

await crossing(SHAPES.box, PHOTONS);
const startUpMs = await crossing(SHAPES.box, 1);
let boxMs = 0;
for (const [name, shape] of Object.entries(SHAPES)) {
  const ms = (await crossing(shape, PHOTONS)) - startUpMs;
  boxMs ||= ms;
  console.log(`${name}: ${(ms / boxMs).toFixed(1)} times the time of a photon through a box`);
}

const holes: Volume = {
  ...{ name: 'hole', mother: 'lead', material, shape: { type: 'hexagon', apothemMm: 0.75, heightMm: 30 } },
  repeaters: [
    { type: 'cubicArray', counts: [170, 250, 1], stepMm: [1.7 * Math.sqrt(3), 1.7, 0] },
    { type: 'linear', count: 2, stepMm: [0.85 * Math.sqrt(3), 0.85, 0] },
  ],
};
const tubes = Array.from({ length: 30 }, (_, at): Volume => {
  return { name: `tube${at}`, material, shape: { type: 'cylinder', rMinMm: at, rMaxMm: at + 1, heightMm: 50 } };
});
const GEOMETRIES: Record<string, Volume[]> = {
  'an empty world': [],
  '30 tubes around one another': tubes,
  '85,000 hexagonal holes': [box('lead', 'G4_Pb', [600, 500, 30]), holes],
};
const rest = {
  world: { sizeMm: [900, 900, 900] },
  physics: { list: 'emstandard' },
  acquisition: { primaries: 1 },
} as const;
for (const [name, volumes] of Object.entries(GEOMETRIES)) {
  const ms = await cpuMs(async () => {
    const { warnings } = await checkSimulation({ ...rest, volumes, sources: [beam('gamma', 1, [0, 0, 0])] });
    if (warnings.length > 0) throw new Error(warnings.join('\n'));
  });
  console.log(`The whole check of ${name}: ${ms.toFixed(0)} ms`);
}
