import type { Run } from '@postern/kernel';
import { Dispatcher, placeScene, recordBufferAt, type HostedActor } from '@postern/kernel/internal';
import type { Plan } from '../plan/plan.js';
import type { FedSpan, PrimaryFeed } from '../sources/plugin/primary-feed.js';
import { checkNoneStarved } from './check-starts.js';
import { controlOf } from './control.js';
import { BalanceField, PrimarySize, SampleField } from './engine.layout.js';
import type { EngineExports } from './exports.js';
import { loadEngine } from './load-engine.js';

export interface SimulatedEvents {
  readonly firstEvent: number;
  readonly events: number;
  /** Their totals, by `BalanceField`. */
  readonly balance: Float64Array;
}

/** One instance of the transport engine, loaded with a plan and feeding one copy of the actors. */
export class Engine {
  private readonly wasm: EngineExports;
  private readonly followScene: () => void;
  private readonly dispatcher: Dispatcher;
  private readonly balance: Float64Array;
  private readonly primaries: Float64Array;

  constructor(
    module: WebAssembly.Module,
    private readonly plan: Plan,
    actors: readonly HostedActor[],
    private readonly feed?: PrimaryFeed,
  ) {
    const host = {
      deliver: (rows: number): void => this.dispatcher.deliver(rows),
      steer: (demand: number, row: number): void => this.dispatcher.steer(demand, row),
    };
    const { wasm, followScene } = loadEngine(module, plan, host);
    [this.wasm, this.followScene] = [wasm, followScene];
    const { buffer } = wasm.memory;
    const records = recordBufferAt(buffer, wasm.recordsAddress(), wasm.recordBytes());
    this.balance = new Float64Array(buffer, wasm.balanceAddress(), BalanceField.Count);
    this.primaries = new Float64Array(buffer, wasm.primariesAddress(), PrimarySize.BatchRows * SampleField.Count);
    this.dispatcher = new Dispatcher(actors, plan.scene, records, controlOf(wasm, plan));
  }

  beginRun(seed: number, run: Run): void {
    placeScene(this.plan.scene, run.startNs);
    this.followScene();
    const nsPerEvent = (run.stopNs - run.startNs) / Math.max(1, run.primaries);
    this.wasm.beginRun(seed, run.index, run.startNs, nsPerEvent);
    this.feed?.beginRun(seed, run, nsPerEvent);
    this.dispatcher.beginRun(seed, run);
  }

  /**
   * Simulates, whole, the histories that begin at these events of the run. So however a run is cut into parts, each
   * event is in one of them, and no history is split.
   */
  simulate(first: number, count: number): SimulatedEvents {
    const spans: Iterable<FedSpan> = this.feed?.spans(first, first + count, this.primaries) ?? [
      { first, count, histories: count },
    ];
    let [firstEvent, events] = [first, 0];
    this.balance.fill(0);
    for (const span of spans) {
      if (events === 0) firstEvent = span.first;
      events += span.count;
      this.dispatcher.beginEvents(span);
      if (span.rows === 'primaries') this.wasm.simulatePrimaries(span.first, span.count);
      else if (span.rows === 'arrivals') this.wasm.simulateArrivals(span.first, span.count);
      else this.wasm.simulate(span.first, span.count);
      checkNoneStarved(this.wasm, this.plan.sources.names);
      this.dispatcher.endEvents(span);
    }
    return { firstEvent, events, balance: this.balance.slice() };
  }
}
