import type { Run } from '@postern/kernel';
import type { ActorState } from '@postern/kernel/internal';
import { Tinypool } from 'tinypool';
import type { Chunk, LaneSetup } from './lane.js';

/** A `Lane` in a thread. It has a pool to itself, because a pool cannot send a task to the thread that holds its state. */
export class ThreadLane {
  private readonly pool = new Tinypool({
    filename: new URL('worker.js', import.meta.url).href,
    name: 'open',
    minThreads: 1,
    maxThreads: 1,
  });

  open(setup: LaneSetup): Promise<void> {
    return this.pool.run(setup) as Promise<void>;
  }

  beginRun(run: Run): Promise<void> {
    return this.pool.run(run, { name: 'beginRun' }) as Promise<void>;
  }

  perform(actor: number, part: number): Promise<void> {
    return this.pool.run([actor, part], { name: 'perform' }) as Promise<void>;
  }

  simulate(firstEvent: number, count: number): Promise<Chunk> {
    return this.pool.run([firstEvent, count], { name: 'simulate' }) as Promise<Chunk>;
  }

  drain(actor: number): Promise<ActorState> {
    return this.pool.run(actor, { name: 'drain' }) as Promise<ActorState>;
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }
}
