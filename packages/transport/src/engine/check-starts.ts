// Draws from each source before the run, to see where its particles start. That holds for every shape and plugin.
import { InputError, type Run, type Source } from '@postern/kernel';
import { placeScene, ScoringRandom, type Registry } from '@postern/kernel/internal';
import type { Plan } from '../plan/plan.js';
import { HostedSource } from '../sources/plugin/hosted-source.js';
import { Start } from '../sources/source.layout.js';
import { shareCounts } from '../sources/time/timing.js';
import { SampleField } from './engine.layout.js';
import type { EngineExports } from './exports.js';
import { loadEngine, loadSourcesAlone, NO_HOST } from './load-engine.js';

const DRAWS = 1024;
/** A plugin's primaries are drawn in a few stretches, since it may read them from a file. */
const STRETCHES = 4;
/** Of the runs, at most so many are looked at when volumes move. */
const MOST_POSES = 16;
const POSITION_FIELDS = {
  gps: '/position/centreMm',
  pencilBeam: '/centreMm',
  treatmentPlan: '/sourceDescription',
  plugin: '',
};

/** Throws if a confined source has given up. */
export function checkNoneStarved(wasm: EngineExports, names: readonly string[]): void {
  const index = wasm.starvedSource();
  if (index < 0) return;
  throw new InputError(`In a million tries, the source "${names[index]}" found no point where it may emit.`, {
    pointer: `/sources/${index}/confineTo`,
    hint: "Its shape must overlap the volume that it is confined to, less that volume's daughters and any forbidden ones.",
  });
}

function judge(source: Source, index: number, counts: readonly number[], { scene }: Plan): string[] {
  const [inside, carried, lost] = [counts[Start.Inside], counts[Start.Carried], counts[Start.Lost]];
  if (carried + lost === 0) return [];
  const size = `The world measures ${scene.volumes[0].boundsMm.join(' x ')} mm about the origin.`;
  if (inside + carried === 0) {
    throw new InputError(`The source "${source.name}" is outside the world.`, {
      pointer: `/sources/${index}${POSITION_FIELDS[source.type]}`,
      hint: `${size} Enlarge it or move the source.`,
    });
  }
  const share = (count: number): string => `${Number(((100 * count) / (inside + carried + lost)).toPrecision(2))}%`;
  return [
    `Source "${source.name}": about ${share(carried + lost)} of its particles start outside the world, where GATE would stop. ` +
      `${share(carried)} fly into it as through a vacuum, and ${share(lost)} are lost but count as primaries. ${size}`,
  ];
}

/** Refuses a source that cannot reach the world, and returns warnings of those that stick out of it. */
export async function checkStarts(
  module: WebAssembly.Module,
  plan: Plan,
  sources: readonly Source[],
  { runs, seed, registry }: { readonly runs: readonly Run[]; readonly seed: number; readonly registry: Registry },
): Promise<string[]> {
  const { sourceOfRecord, names, plugins, timing } = plan.sources;
  const isConfined = sources.some((source) => source.type === 'gps' && (source.confineTo ?? source.forbiddenVolumes));
  const { wasm, sourcesAddress, followScene } = isConfined
    ? loadEngine(module, plan, NO_HOST)
    : loadSourcesAlone(module, plan);
  const counts = sources.map(() => [0, 0, 0]);
  const isMoving = plan.scene.volumes.some((volume) => volume.isMoving);
  /** Spreads the draws over the runs, from the first to the last. */
  const forEachDraw = (among: readonly Run[], draw: (run: Run, ordinal: number) => void): void => {
    const poses = isMoving ? Math.min(MOST_POSES, among.length) : 1;
    for (let pose = 0, ordinal = 0; pose < poses; pose++) {
      const run = among[Math.round((pose * (among.length - 1)) / Math.max(1, poses - 1))];
      placeScene(plan.scene, run.startNs);
      followScene();
      for (; ordinal < (DRAWS * (pose + 1)) / poses; ordinal++) draw(run, ordinal);
    }
  };
  wasm.seedProbe(0, 0);
  forEachDraw(runs, () => {
    sourceOfRecord.forEach((source, record) => counts[source][wasm.probeStart(sourcesAddress, record)]++);
  });
  checkNoneStarved(wasm, names);

  const row = new Float64Array(wasm.memory.buffer, wasm.samplesAddress(), SampleField.Count);
  const stream = new ScoringRandom();
  const shares = plugins.length === 0 ? [] : runs.map((run) => shareCounts(timing, seed, run));
  for (const [share, surveyed] of plugins.entries()) {
    const own = runs.filter(({ index }) => shares[index][share] > 0);
    if (own.length === 0) continue;
    const source = new HostedSource(surveyed, await registry.source(surveyed.entry.source), plan.scene);
    let begun: Run | undefined;
    forEachDraw(own, (run, ordinal) => {
      if (run !== begun) source.beginRun((begun = run), shares[run.index][share]);
      const first = Math.floor((source.count * Math.floor((ordinal * STRETCHES) / DRAWS)) / STRETCHES);
      const index = (first + (ordinal % (DRAWS / STRETCHES))) % source.count;
      source.emit(index, run.startNs, () => stream.next(ordinal), row, 0);
      counts[names.indexOf(surveyed.entry.name)][wasm.carrySampleIntoWorld(sourcesAddress)]++;
    });
  }
  placeScene(plan.scene, runs[0].startNs);
  return sources.flatMap((source, index) => judge(source, index, counts[index], plan));
}
