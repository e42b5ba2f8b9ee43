import assert from 'node:assert/strict';
import type { Run } from '@postern/kernel';
import { Registry, type ActorState } from '@postern/kernel/internal';
import { Lane, type AnyLane, type Prepared } from '@postern/runner/internal';
import { Bench, type ConformanceCase, type Outcome, type Written } from './bench.js';
import { assertNoNaN, assertSameFiles } from './compare.js';
import { inJobs, killedAndResumed } from './long-runs.js';
import { retainedBytes } from './memory.js';

export interface ConformanceCheck {
  readonly name: string;
  /** Rejects if the actor fails. */
  readonly run: () => Promise<void>;
}

const RUNS = 3;
const MEMORY_ROUNDS = 100;
/** Compiled code and the like. A leak of one number an event is larger over the default rounds. */
const MEMORY_ALLOWANCE_BYTES = 500_000;

/** Leaves out the earlier runs of a file whose name always ends in the run's number. */
function ofLastRun(written: Written): Written {
  const ofRun = (path: string, run: number): string => path.replace(/(?<=_)\d+(?=\.\w+$)/, String(run));
  return new Map([...written].filter(([path]) => !written.has(ofRun(path, 0)) || path === ofRun(path, RUNS - 1)));
}

/** A lane that is rebuilt from nothing for each run, and whose tallies travel as copies. */
function rebuiltLane(prepared: Prepared): AnyLane {
  let lane: Lane;
  return {
    async beginRun(run: Run): Promise<void> {
      lane = await Lane.open(prepared.lane);
      lane.beginRun(run);
    },
    perform: (actor, part) => lane.perform(actor, part),
    simulate: (first, count) => lane.simulate(first, count),
    drain: (actor): ActorState => structuredClone(lane.drain(actor)),
  };
}

/**
 * What every actor must do, whoever wrote it. Give each check to any test runner:
 * `for (const { name, run } of conformanceChecks(subject)) test(name, run)`.
 */
export function conformanceChecks(subject: ConformanceCase): ConformanceCheck[] {
  const bench = new Bench(subject);
  let plain: Promise<Outcome> | undefined;
  const reference = (): Promise<Outcome> => (plain ??= bench.prepare().then((outcome) => bench.run(outcome)));
  const sliced = { primariesPerRun: bench.primaries, timeStopNs: RUNS, timeSliceNs: 1 };

  let ofRuns: Promise<Outcome> | undefined;
  const prepareRuns = (): Promise<Outcome> => bench.prepare({ overwriteFiles: false }, sliced);
  const referenceOfRuns = (): Promise<Outcome> => (ofRuns ??= prepareRuns().then((outcome) => bench.run(outcome)));

  const checks: Record<string, () => Promise<void>> = {
    async 'writes its files without NaN, with no events at all too'() {
      const { written } = await reference();
      const empty = await bench.run(await bench.prepare({}, { primaries: 0 }));
      assert.deepEqual([...empty.written.keys()], [...written.keys()]);
      assertNoNaN(written);
      assertNoNaN(empty.written);
    },

    async 'keeps what it scores in tallies'() {
      const { prepared, written } = await reference();
      const { hooks, tallies, rows } = prepared.actors[0];
      const scores =
        hooks.steps ?? hooks.steer ?? hooks.beginTrack ?? hooks.endTrack ?? hooks.beginEvent ?? hooks.endEvent;
      const own = Object.entries(tallies.state().tallies).filter(([name]) => !name.startsWith('('));
      const isFilled = own.some(([, { values }]) => values.some((value) => value !== 0));
      assert.ok(
        isFilled || rows.length > 0 || scores === undefined || written.size === 0,
        'Its tallies are empty, so the other checks prove nothing.',
      );
    },

    async 'gives the same on one thread and on two'() {
      const threaded = await bench.runOnThreads(await bench.prepare(), 2);
      assertSameFiles(threaded.written, (await reference()).written, 'on two threads');
    },

    async 'gives the same from three merged jobs'() {
      assertSameFiles(await inJobs(() => bench.prepare(), 3), (await reference()).written, 'from three jobs');
    },

    async 'gives the same from jobs that each end within a run'() {
      assertSameFiles(await inJobs(prepareRuns, 2), (await referenceOfRuns()).written, 'from two jobs');
    },

    async 'gives the same when killed and resumed'() {
      const resumed = await killedAndResumed(prepareRuns, Math.ceil(1.5 * bench.primaries));
      assertSameFiles(resumed, (await referenceOfRuns()).written, 'after a resume');
    },

    async 'gives the same when it saves on the way'() {
      const saving = await bench.run(await bench.prepare({ saveEveryNEvents: Math.ceil(bench.primaries / 3) }));
      assertSameFiles(saving.written, (await reference()).written, 'with intermediate saves');
    },

    async 'carries nothing but its tallies over several runs'() {
      const whole = await referenceOfRuns();
      assert.equal(whole.written.size, RUNS * (await reference()).written.size, 'Each run must write all files.');
      assert.equal(whole.prepared.actors[0].tallies.events, RUNS * bench.primaries);
      assertNoNaN(whole.written);
      const rebuilt = await prepareRuns();
      await bench.run(rebuilt, [rebuiltLane(rebuilt.prepared)]);
      assertSameFiles(rebuilt.written, whole.written, 'rebuilt for each run');
    },

    async 'starts each run afresh when told to'() {
      const all = await bench.run(await bench.prepare({ resetAtEachRun: true }, sliced));
      const last = await bench.prepare({ resetAtEachRun: true }, sliced);
      const runs = last.prepared.runs.map((run) => (run.index === RUNS - 1 ? run : { ...run, primaries: 0 }));
      await bench.run({ prepared: { ...last.prepared, runs }, written: last.written });
      assertSameFiles(ofLastRun(all.written), ofLastRun(last.written), 'after earlier runs');
    },

    async 'gives the same with each option set to its default'() {
      const { prepared, written } = await reference();
      const { options } = await new Registry(prepared.lane.plugins).actor(subject.actor.type);
      const given = subject.actor.options ?? {};
      for (const [name, { default: value }] of Object.entries(options)) {
        if (value === undefined || name in given) continue;
        const explicit = await bench.run(await bench.prepare({ options: { ...given, [name]: value } }));
        assertSameFiles(explicit.written, written, `with ${name} at its default`);
      }
    },

    async 'needs no more memory for more events'() {
      const { prepared } = await bench.prepare();
      const lane = await Lane.open(prepared.lane);
      lane.beginRun(prepared.runs[0]);
      const warmUp = 10 * bench.primaries;
      lane.simulate(0, warmUp);
      const before = await retainedBytes();
      for (let round = 0; round < MEMORY_ROUNDS; round++)
        lane.simulate(warmUp + round * bench.primaries, bench.primaries);
      const grown = (await retainedBytes()) - before;
      // Using the lane here keeps it from being collected with its leak.
      const { events } = lane.drain(0);
      assert.ok(grown < MEMORY_ALLOWANCE_BYTES, `Memory grew by ${grown} bytes in ${events - warmUp} events.`);
    },
  };
  return Object.entries(checks).map(([name, run]) => ({ name, run }));
}
