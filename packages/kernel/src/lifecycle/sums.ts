import type { Tally, TallyData } from '../contract/tally.js';
import { checkMemory } from '../memory.js';

/** The simplest tally: a fixed number of sums. */
export class Sums implements Tally {
  values: Float64Array;

  constructor(
    readonly layout: string,
    length: number,
  ) {
    checkMemory(length * Float64Array.BYTES_PER_ELEMENT, `A tally (${layout})`, 'Use fewer voxels or bins.');
    this.values = new Float64Array(length);
  }

  data(): TallyData {
    return { values: this.values };
  }

  merge({ values }: TallyData): void {
    const sums = this.values;
    // Skipping zeros leaves the untouched pages of a large grid unallocated.
    for (let index = 0; index < values.length; index++) if (values[index] !== 0) sums[index] += values[index];
  }

  clear(): void {
    this.values = new Float64Array(this.values.length);
  }
}
