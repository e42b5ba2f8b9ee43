// The cost of an event from each kind of source, against a point source with a given total. The world is empty, so
// nearly all of it is the source's: npx tsx tools/bench/sources.ts
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeImage } from '@postern/formats';
import type { Acquisition, Source } from '@postern/kernel';
import { IDENTITY } from '@postern/kernel/internal';
import { Lane, prepare } from '@postern/runner/internal';
import { lamp } from '../../tests/support/births.js';

const EVENTS = 2_000_000;
const SIDE = 200;

async function nsPerEvent(sources: Source[], acquisition: Acquisition): Promise<number> {
  const world = { sizeMm: [1000, 1000, 1000], material: 'G4_Galactic' } as const;
  const prepared = await prepare({ world, physics: { list: 'emstandard' }, sources, acquisition });
  const [lane, [run]] = [await Lane.open(prepared.lane), prepared.runs];
  lane.beginRun(run);
  for (let round = 0; round < 10; round++) lane.simulate(0, run.primaries >> 6);
  const start = process.cpuUsage();
  lane.simulate(0, run.primaries);
  const { user, system } = process.cpuUsage(start);
  return (1e3 * (user + system)) / run.primaries;
}

const folder = mkdtempSync(join(tmpdir(), 'postern-bench-'));
const image = join(folder, 'activity.mhd');
writeImage(image, {
  geometry: { resolution: [SIDE, SIDE, SIDE], spacingMm: [1, 1, 1], originMm: [0, 0, 0], axes: IDENTITY },
  values: new Float32Array(SIDE ** 3).map((_, voxel) => 1 + (voxel % 97)),
});
const total = { primaries: EVENTS };
const cases: Record<string, [Source[], Acquisition]> = {
  'an activity': [[lamp(1, { activityBq: EVENTS })], {}],
  'three half-lives': [[1, 2, 3].map((at) => lamp(at, { activityBq: EVENTS / 2, halfLifeNs: at * 4e8 })), {}],
  '8 million voxels': [
    [lamp(1, { position: { type: 'voxels', image, activities: { type: 'linear', scaleBq: 1 } } })],
    total,
  ],
};
const plainNs = await nsPerEvent([lamp(1)], total);
console.log(`a point, with a total: ${plainNs.toFixed(0)} ns`);
for (const [name, [sources, acquisition]] of Object.entries(cases))
  console.log(`${name}: ${((await nsPerEvent(sources, acquisition)) / plainNs).toFixed(1)} times that`);
rmSync(folder, { recursive: true });
