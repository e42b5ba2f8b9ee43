import { totalmem } from 'node:os';
import { InputError } from './errors.js';

const BYTES_PER_GB = 1e9;

/** The machine's memory, or less in a container or a cluster job. POSTERN_MEMORY_GB overrides both. */
export function usableMemoryBytes(): number {
  const given = process.env.POSTERN_MEMORY_GB ?? '';
  if (given === '') return Math.min(totalmem(), process.constrainedMemory() || Infinity);
  if (Number(given) > 0) return Number(given) * BYTES_PER_GB;
  throw new InputError(`POSTERN_MEMORY_GB is "${given}".`, { hint: 'Set it to a number such as 16 or 0.5.' });
}

export function gigabytes(bytes: number): string {
  return `${Number((bytes / BYTES_PER_GB).toPrecision(3))} GB`;
}

/** Less is never refused, which spares small tallies and records a look at the machine. */
const UNCHECKED_BYTES = 2 ** 20;

/** Call before allocating: past its memory, the system ends a process without a word. `what` begins a sentence. */
export function checkMemory(bytes: number, what: string, hint: string): void {
  if (bytes <= UNCHECKED_BYTES || bytes <= usableMemoryBytes()) return;
  throw new InputError(
    `${what} would take ${gigabytes(bytes)} of memory, and there is ${gigabytes(usableMemoryBytes())}.`,
    {
      hint: `${hint} If more memory is at hand, set POSTERN_MEMORY_GB.`,
    },
  );
}
