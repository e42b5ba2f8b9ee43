import { basename } from 'node:path';
import {
  counter,
  InputError,
  type ActorSetup,
  type Counter,
  type Particle,
  type Progress,
  type Run,
} from '@postern/sdk';
import { PHOTON } from '../../forced-points.js';
import { inKeV, rangeText } from '../energy-ranges.js';
import type { Heads, Line } from '../head.js';
import { isCutShort, isLastSave } from '../last-save.js';
import { FWHM_PER_SIGMA } from '../table/pulse-height.js';
import { projectionFiles, type Projections, type ProjectionWriter } from './files.js';
import type { Matrix } from './headers.js';
import { required, type ProjectionOptions } from './options.js';
import { orbitOf } from './orbit.js';
import { responsesOf, type WindowResponse } from './response.js';
import { RunStack } from './stack.js';

/** 4 GiB. The projections of all runs stay in memory. */
const MOST_CELLS = 2 ** 29;
/** Of the photons that have the energy to be counted. */
const HARMLESS_UNTABULATED_SHARE = 1e-3;

/** The kinds of photon that are summed apart. The primary is the last. */
export interface Parts {
  readonly count: number;
  /** Whether each follows the total in the file. */
  readonly areWritten: boolean;
}

/** Weights photons by the ARF tables, and bins them in a projection for each run, head and energy window. */
export class Camera {
  readonly responses: readonly WindowResponse[];
  private readonly matrix: Matrix;
  private readonly pixels: number;
  private readonly stack: RunStack;
  private readonly writers: readonly ProjectionWriter[];
  /** By window, the weight of the photons that have the energy to be counted, and of those that no table is for. */
  private readonly eligible: readonly Counter[];
  private readonly untabulated: readonly Counter[];
  private run = 0;

  constructor(
    private readonly setup: ActorSetup,
    private readonly options: ProjectionOptions,
    private readonly heads: Heads,
    private readonly parts: Parts,
  ) {
    this.responses = responsesOf(options.tableFiles);
    const [columns, rows, pixelWidthMm, pixelHeightMm] = (
      ['columns', 'rows', 'pixelWidthMm', 'pixelHeightMm'] as const
    ).map((name) => required(options, name));
    this.matrix = { columns, rows, pixelWidthMm, pixelHeightMm };
    this.pixels = columns * rows;
    const cells = parts.count * this.responses.length * heads.frames.length * this.pixels;
    const allCells = cells * setup.scene.runStartsNs.length;
    if (allCells > MOST_CELLS) {
      throw new InputError(
        `The projections would take ${Math.ceil(allCells / 2 ** 27)} GiB; the limit is ${MOST_CELLS / 2 ** 27}.`,
        {
          hint: 'Use fewer pixels, runs, heads or energy windows.',
        },
      );
    }
    setup.addTally('projections', (this.stack = new RunStack(cells)));
    this.eligible = this.responses.map((_, window) => counter(setup, `eligible ${window}`));
    this.untabulated = this.responses.map((_, window) => counter(setup, `untabulated ${window}`));
    const stem = required(options, 'fileName');
    this.writers = [stem, ...(options.scatter ? [`${stem}-scatter`] : [])].map((name) => projectionFiles(setup, name));
    for (const { path, window, coverage } of this.responses) {
      setup.inputFile(path);
      setup.describe(`window ${rangeText(window)}, from ${path} for photons of ${coverage}`);
    }
    setup.describe(
      `${heads.frames.length} head(s) of ${columns} x ${rows} pixels, binned at x = ${options.planeMm} mm`,
    );
  }

  /** Before the run, since the share that is lost shows only after it. */
  review(highestEnergiesMeV: ReadonlyMap<number, number>): void {
    const highestMeV = highestEnergiesMeV.get(PHOTON) ?? 0;
    for (const response of this.responses) {
      if (highestMeV <= response.lowestCountedMeV || response.chancesAt(highestMeV) !== undefined) continue;
      const emitted = `The sources emit photons of up to ${inKeV(highestMeV)} keV`;
      this.setup.warn(`${emitted}, but ${response.path} counts only those of ${response.coverage}.`);
    }
  }

  beginRun(run: Run): void {
    this.run = run.index;
    this.heads.beginRun();
  }

  /** Where a line in a head's frame meets the projection plane; -1 beside the matrix. */
  pixelOf(line: Line, particle: Pick<Particle, 'random'>): number {
    const { columns, rows, pixelWidthMm, pixelHeightMm } = this.matrix;
    const toPlaneMm = (this.options.planeMm - line.x) / line.directionX;
    let yMm = line.y + toPlaneMm * line.directionY;
    let zMm = line.z + toPlaneMm * line.directionZ;
    if (this.options.intrinsicFwhmMm > 0) {
      // Box and Muller's two Gaussian numbers.
      const radiusMm =
        (this.options.intrinsicFwhmMm / FWHM_PER_SIGMA) * Math.sqrt(-2 * Math.log(1 - particle.random()));
      const angleRad = 2 * Math.PI * particle.random();
      yMm += radiusMm * Math.cos(angleRad);
      zMm += radiusMm * Math.sin(angleRad);
    }
    const column = Math.floor(columns / 2 + yMm / pixelWidthMm);
    const row = Math.floor(rows / 2 - zMm / pixelHeightMm);
    return column >= 0 && column < columns && row >= 0 && row < rows ? column + columns * row : -1;
  }

  /** Counts a photon that has come into a head, in the direction of one of the tables' cells. */
  count(part: number, head: number, pixel: number, cell: number, energyMeV: number, weight: number): void {
    const { responses } = this;
    const cells = this.stack.of(this.run);
    for (let window = 0; window < responses.length; window++) {
      const chances = responses[window].chancesAt(energyMeV);
      if (chances !== undefined) cells[this.imageAt(part, window, head) + pixel] += weight * chances[cell];
      if (energyMeV < responses[window].lowestCountedMeV) continue;
      this.eligible[window].add(weight);
      if (chances === undefined) this.untabulated[window].add(weight);
    }
  }

  save(progress: Progress): void {
    const { run, runs, startDate } = progress;
    const firstRun = run.index + 1 - runs;
    const [firstNs, secondNs = run.stopNs] = this.setup.scene.runStartsNs.slice(firstRun, firstRun + 2);
    const study = {
      matrix: this.matrix,
      windows: this.responses.map(({ path, window }) => ({ ...window, name: basename(path) })),
      head: this.heads.volume,
      orbit: orbitOf(this.heads, firstNs, secondNs),
      runs,
      durationNs: run.stopNs - firstNs,
      startDate,
    };
    const { count, areWritten } = this.parts;
    const each = Array.from({ length: areWritten ? count : 0 }, (_, part) => this.sumOf(part, part + 1, firstRun));
    this.writers[0](study, [this.sumOf(0, count, firstRun), ...each]);
    this.writers[1]?.(study, [this.sumOf(0, count - 1, firstRun)]);
    if (isCutShort(progress)) this.setup.warn(`The projections of run ${run.index} lack the events after the stop.`);
    if (isLastSave(progress)) this.warnOfLosses();
  }

  private imageAt(part: number, window: number, head: number): number {
    return this.pixels * (head + this.heads.frames.length * (window + this.responses.length * part));
  }

  private sumOf(firstPart: number, endPart: number, firstRun: number): Projections {
    return (window, head, run) => {
      const [cells, sum] = [this.stack.of(firstRun + run), new Float64Array(this.pixels)];
      for (let part = firstPart; part < endPart; part++) {
        const start = this.imageAt(part, window, head);
        for (let pixel = 0; pixel < sum.length; pixel++) sum[pixel] += cells[start + pixel];
      }
      return sum;
    };
  }

  private warnOfLosses(): void {
    for (const [window, { path, coverage }] of this.responses.entries()) {
      const share = this.untabulated[window].value / this.eligible[window].value;
      if (this.eligible[window].value === 0) {
        this.setup.warn(
          `No photon with the energy for the window of ${path} came through a head's x faces into the matrix.`,
        );
      } else if (share > HARMLESS_UNTABULATED_SHARE) {
        this.setup.warn(
          `${path} is for photons of ${coverage}. Of those that have the energy to be counted, ${Number((100 * share).toPrecision(3))}% lie outside that and are lost. Compute tables for their energies.`,
        );
      }
    }
  }
}
