import { checkMemory, usableMemoryBytes } from '@postern/kernel/internal';
import { checkedEngineBytes } from '@postern/transport/internal';
import type { Prepared } from './prepare.js';

/** The large arrays of a simulation. The system gives them memory as they are filled, so a lack would show only late. */
export class MemoryBudget {
  /** A thread has an engine and tallies; the main thread has as much again, in the plan and the merged tallies. */
  private readonly copyBytes: number;

  constructor({ lane, actors }: Prepared) {
    const tallies = actors.flatMap((actor) => Object.values(actor.tallies.state().tallies));
    this.copyBytes = tallies.reduce((sum, { values }) => sum + values.byteLength, checkedEngineBytes(lane.plan));
  }

  get mostThreads(): number {
    return Math.max(1, Math.floor(usableMemoryBytes() / this.copyBytes) - 1);
  }

  check(threads: number): void {
    const hint = 'Use fewer voxels, or enable fewer images and uncertainties.';
    checkMemory(2 * this.copyBytes, 'Even on one thread, the grids, images and tables', hint);
    const what = `On ${threads} threads, the grids, images and tables`;
    checkMemory((threads + 1) * this.copyBytes, what, `Run on at most ${this.mostThreads}, or use fewer voxels.`);
  }
}
