import type { Tally, TallyData } from '@postern/sdk';

/** A set of images for each run. A thread, which is drained after each run, holds only one. */
export class RunStack implements Tally {
  readonly layout: string;
  private readonly runs = new Map<number, Float64Array>();

  constructor(private readonly cellsPerRun: number) {
    this.layout = `runs of ${cellsPerRun}`;
  }

  /** To read or add to, until the tally is cleared. */
  of(run: number): Float64Array {
    let cells = this.runs.get(run);
    if (cells === undefined) this.runs.set(run, (cells = new Float64Array(this.cellsPerRun)));
    return cells;
  }

  data(): TallyData {
    const runs = [...this.runs.keys()].sort((a, b) => a - b);
    const values = new Float64Array(runs.length * this.cellsPerRun);
    runs.forEach((run, index) => values.set(this.of(run), index * this.cellsPerRun));
    return { keys: runs.map(String), values };
  }

  merge({ keys = [], values }: TallyData): void {
    for (const [index, key] of keys.entries()) {
      const cells = this.of(Number(key));
      for (let cell = 0; cell < cells.length; cell++) cells[cell] += values[index * cells.length + cell];
    }
  }

  clear(): void {
    this.runs.clear();
  }
}
