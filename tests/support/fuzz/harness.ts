import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { getHeapStatistics } from 'node:v8';
import { createContext, Script } from 'node:vm';
import { isInputError } from '@postern/kernel';
import fc from 'fast-check';
import type { Sample } from '../samples/sample.js';
import { damageTo } from './damage.js';

export interface FuzzSettings {
  /** For a sample whose cost is 1. */
  readonly mutations: number;
  readonly seed: number;
  /** Of processor time, past which a reader is taken to hang. A sound one needs milliseconds. */
  readonly hangSeconds?: number;
}

export interface Fault {
  readonly cause: string;
  readonly content: Uint8Array;
}

export interface FuzzResult {
  read: number;
  refused: number;
  readonly faults: Fault[];
}

/** No sample has more than a few kilobytes. */
const HUGE_BYTES = 2 ** 28;
/** On a busy machine the clock runs ahead of the processor's time. */
const CLOCK_ALLOWANCE = 10;
const BATCH = 100;

// Only a script can be interrupted in a loop or a search that never ends.
const context = createContext({});
const CALL = new Script('call()');

function heldBytes(): number {
  const { used_heap_size: heapBytes, external_memory: bufferBytes } = getHeapStatistics();
  return heapBytes + bufferBytes;
}

async function outcomeOf(call: () => unknown, hangSeconds: number): Promise<'read' | 'refused' | Error> {
  const [startCpu, startBytes] = [process.cpuUsage(), heldBytes()];
  let outcome: 'read' | 'refused' | Error = 'read';
  try {
    await CALL.runInContext(Object.assign(context, { call }), {
      displayErrors: false,
      timeout: 1000 * CLOCK_ALLOWANCE * hangSeconds,
    });
  } catch (error) {
    if (!isInputError(error)) return error as Error;
    outcome = error.hint ? 'refused' : new Error(`No hint comes with: ${error.message}`);
  }
  const { user, system } = process.cpuUsage(startCpu);
  if (user + system > 1e6 * hangSeconds) return new Error(`It hung for ${(user + system) / 1e6} s.`);
  const grownBytes = heldBytes() - startBytes;
  return grownBytes > HUGE_BYTES ? new Error(`It allocated ${grownBytes} bytes.`) : outcome;
}

/**
 * Reads seeded mutations of a sample. Each must give a whole value or an `InputError` with a hint, soon and in little
 * memory. Should one end the process, it is the file that is left in `folder`.
 */
export async function fuzz(sample: Sample, folder: string, settings: FuzzSettings): Promise<FuzzResult> {
  const { seed, hangSeconds = 5 } = settings;
  mkdirSync(folder, { recursive: true });
  const path = sample.write(folder);
  await sample.read(path);
  const damage = damageTo(readFileSync(path));
  const count = Math.ceil(settings.mutations / (sample.cost ?? 1));
  const batchSeeds = fc.sample(fc.noBias(fc.integer()), { seed, numRuns: Math.ceil(count / BATCH) });
  const result: FuzzResult = { read: 0, refused: 0, faults: [] };
  for (const [batch, batchSeed] of batchSeeds.entries()) {
    for (const content of fc.sample(damage, { seed: batchSeed, numRuns: Math.min(BATCH, count - batch * BATCH) })) {
      writeFileSync(path, content);
      const outcome = await outcomeOf(() => sample.read(path), hangSeconds);
      if (typeof outcome === 'string') result[outcome]++;
      else result.faults.push({ cause: outcome.stack ?? String(outcome), content });
    }
  }
  return result;
}
