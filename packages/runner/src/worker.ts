// What a worker thread does for `ThreadLane`.
import type { Run } from '@postern/kernel';
import { whereabouts, type ActorState } from '@postern/kernel/internal';
import { Tinypool } from 'tinypool';
import { Lane, type Chunk, type LaneSetup } from './lane.js';

let lane: Lane;

export function locate(): Int32Array {
  return whereabouts;
}

export async function open(setup: LaneSetup): Promise<void> {
  lane = await Lane.open(setup);
}

export function beginRun(run: Run): void {
  lane.beginRun(run);
}

export function perform([actor, part]: readonly [number, number]): void {
  lane.perform(actor, part);
}

/** Has the arrays move to the main thread rather than be copied. */
function moving(result: Chunk | ActorState, parts: readonly { readonly values: Float64Array }[]): unknown {
  const buffers = [...new Set(parts.map(({ values }) => values.buffer))];
  return Tinypool.move({ [Tinypool.transferableSymbol]: buffers, [Tinypool.valueSymbol]: result } as never);
}

export function simulate([firstEvent, count]: readonly [number, number]): unknown {
  const chunk = lane.simulate(firstEvent, count);
  return moving(chunk, chunk.rows.flat());
}

export function drain(actor: number): unknown {
  const state = lane.drain(actor);
  return moving(state, Object.values(state.tallies));
}
