import type { Voxels } from '@postern/sdk';
import { edgesOf } from '../axis.js';
import type { YieldImageSetup } from '../options.js';
import { Columns } from './columns.js';
import { histogramImageFile, scaledBy, type HistogramImageFile } from './histogram-image-file.js';
import { sparseRows, sumsOf, type SparseRows } from './sparse-rows.js';

const NOTABLE_LATE_SHARE = 0.01;

/** When each voxel's photons are emitted, from the start of the event. A last column holds those past the axis. */
export class FlightTimes {
  private readonly columns: Columns;
  private readonly rows: SparseRows;
  private readonly file: HistogramImageFile;

  constructor(
    private readonly setup: YieldImageSetup,
    voxels: Voxels,
  ) {
    const axis = { bins: setup.options.timeBins, min: 0, max: setup.options.timeMaxNs };
    this.columns = new Columns([...edgesOf(axis), Infinity], 'bins');
    this.rows = sparseRows(setup, 'times', voxels.count, 1, this.columns.count);
    this.file = histogramImageFile(setup, '-tof', voxels, axis, 'ns');
  }

  add(voxel: number, fromNs: number, toNs: number, weight: number): void {
    const { columns, rows } = this;
    columns.spread(fromNs, toNs);
    for (let bin = columns.first; bin <= columns.last; bin++) rows.add(voxel, 0, bin, weight * columns.shares[bin]);
  }

  /** Scales each voxel's times, the late ones included, to its yield. Every voxel with a yield must have a time. */
  save(voxels: Int32Array, yields: Float64Array): void {
    const scored = this.rows.byVoxel();
    let at = 0;
    const factors = sumsOf(scored).map((sum, index) => {
      while (voxels[at] < scored.voxels[index]) at++;
      return voxels[at] === scored.voxels[index] && sum > 0 ? yields[at] / sum : 0;
    });
    const inTime = this.file.write(
      scored.voxels,
      scaledBy(scored, (index) => factors[index]),
    );
    const lateShare = 1 - inTime.reduce((sum, each) => sum + each, 0) / yields.reduce((sum, each) => sum + each, 0);
    if (lateShare > NOTABLE_LATE_SHARE) {
      this.setup.warn(
        `${Math.round(100 * lateShare)}% of the photons come after ${this.setup.options.timeMaxNs} ns, so the time-of-flight image lacks them. Raise setTimeMax if you use it.`,
      );
    }
  }
}

export function flightTimes(setup: YieldImageSetup, voxels: Voxels): FlightTimes | undefined {
  return setup.options.timeBins > 0 ? new FlightTimes(setup, voxels) : undefined;
}
