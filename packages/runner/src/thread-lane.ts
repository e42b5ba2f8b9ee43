import type { Run } from '@postern/kernel';
import { HOOK_NAMES, hookFailure, type ActorState, type HostedActor } from '@postern/kernel/internal';
import { Tinypool } from 'tinypool';
import type { Chunk, LaneSetup } from './lane.js';

/** A `Lane` in a thread. It has a pool to itself, because a pool cannot send a task to the thread that holds its state. */
export class ThreadLane {
  private readonly pool = new Tinypool({
    filename: new URL('worker.js', import.meta.url).href,
    name: 'locate',
    minThreads: 1,
    maxThreads: 1,
  });
  private crash: Error | undefined;
  private rejectCall: ((error: Error) => void) | undefined;

  /** `actors` are the main thread's copies, for their names. */
  async open(setup: LaneSetup, actors: readonly HostedActor[] = []): Promise<void> {
    const whereabouts = await this.call<Int32Array>('locate', undefined);
    const die = (cause: string): void => {
      const actor = actors.at(whereabouts[0] === 0 ? Infinity : whereabouts[0] - 1);
      const message = `The thread crashed: ${cause}`;
      this.crash ??= actor ? hookFailure(actor.entry, HOOK_NAMES[whereabouts[1]], message) : new Error(message);
      this.rejectCall?.(this.crash);
    };
    const [thread] = this.pool.threads;
    thread.on('error', (error: Error) => die(error.message));
    // The pool would wait for ever for a thread that exits without an error.
    thread.on('exit', (status: number) => die(`it exited with ${status}.`));
    await this.call('open', setup);
  }

  beginRun(run: Run): Promise<void> {
    return this.call('beginRun', run);
  }

  perform(actor: number, part: number): Promise<void> {
    return this.call('perform', [actor, part]);
  }

  simulate(firstEvent: number, count: number): Promise<Chunk> {
    return this.call('simulate', [firstEvent, count]);
  }

  drain(actor: number): Promise<ActorState> {
    return this.call('drain', actor);
  }

  async close(): Promise<void> {
    const closed = this.pool.destroy();
    if (this.crash === undefined) await closed;
  }

  private call<Result>(name: string, task: unknown): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.rejectCall = reject;
      if (this.crash !== undefined) reject(this.crash);
      else this.pool.run(task, { name }).then(resolve, reject);
    });
  }
}
