import { setImmediate } from 'node:timers/promises';
import type { Run } from '@postern/kernel';
import type { ActorState } from '@postern/kernel/internal';
import { Lane, type Chunk, type LaneSetup } from './lane.js';

/** Stands in for a lone `ThreadLane`, whose thread would only load every module and copy every table again. */
export class LocalLane {
  private lane!: Lane;

  async open(setup: LaneSetup): Promise<void> {
    this.lane = await Lane.open(setup);
  }

  beginRun(run: Run): void {
    this.lane.beginRun(run);
  }

  perform(actor: number, part: number): Promise<void> {
    return setImmediate(this.lane.perform(actor, part));
  }

  /** Lets signals and timers in between chunks. */
  simulate(firstEvent: number, count: number): Promise<Chunk> {
    return setImmediate(this.lane.simulate(firstEvent, count));
  }

  drain(actor: number): ActorState {
    return this.lane.drain(actor);
  }

  close(): void {
    // There is no thread to end.
  }
}
