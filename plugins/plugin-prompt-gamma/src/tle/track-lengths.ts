import { counter, type ActorSetup, type Counter, type SceneMaterial, type Step, type Voxels } from '@postern/sdk';
import type { FlightTimes } from '../scoring/flight-times.js';
import { endEnergyMeV } from '../scoring/reaction-photons.js';
import { sparseRows, type SparseRows } from '../scoring/sparse-rows.js';
import { emittersIn, type Yields } from '../yields/yields.js';
import type { DebugOutputs } from './debug-outputs.js';

export interface Extras {
  readonly times?: FlightTimes;
  readonly debug?: DebugOutputs;
  /** Takes the place of a step's own material. */
  readonly materialAt?: (voxel: number) => SceneMaterial | undefined;
}

/** The weighted length of protons' tracks, by voxel, material and energy. Each step is cut at faces and columns. */
export class TrackLengths {
  readonly rows: SparseRows;
  /** The length above the highest energy of the yields, which scores nothing, and all length. */
  readonly beyondMm: Counter;
  readonly allMm: Counter;
  /** Photons per mm in each column, by material. */
  private readonly totals: Float64Array[] = [];
  private step!: Step;

  constructor(
    setup: ActorSetup,
    private readonly voxels: Voxels,
    private readonly yields: Yields,
    private readonly extras: Extras,
  ) {
    this.rows = sparseRows(setup, 'lengths', voxels.count, setup.scene.materials.length, yields.protons.count);
    this.beyondMm = counter(setup, 'length beyond');
    this.allMm = counter(setup, 'length');
  }

  add(step: Step): void {
    this.step = step;
    this.voxels.along(step, this.addStretch);
  }

  private readonly addStretch = (voxel: number, from: number, to: number): void => {
    const { step, rows } = this;
    const { protons, highestMeV } = this.yields;
    const { times, debug, materialAt } = this.extras;
    const material = materialAt?.(voxel) ?? step.material;
    const lengthMm = (to - from) * step.lengthMm * step.weight;
    const lossMeV = step.preEnergyMeV - endEnergyMeV(step);
    const highMeV = step.preEnergyMeV - from * lossMeV;
    const lowMeV = step.preEnergyMeV - to * lossMeV;
    this.allMm.add(lengthMm);
    if (highMeV > highestMeV) this.beyondMm.add(lengthMm);
    debug?.add(voxel, material.index, lengthMm, lowMeV + step.random() * (highMeV - lowMeV), step.random());

    protons.spread(lowMeV, highMeV);
    const { first, last, shares } = protons;
    for (let column = first; column <= last; column++)
      rows.add(voxel, material.index, column, lengthMm * shares[column]);
    if (times === undefined) return;
    const totals = (this.totals[material.index] ??= this.totalsOf(material));
    let photonsPerMm = 0;
    for (let column = first; column <= last; column++) photonsPerMm += shares[column] * totals[column];
    const startNs = step.preTimeNs - step.eventTimeNs;
    const spanNs = step.postTimeNs - step.preTimeNs;
    if (photonsPerMm > 0) times.add(voxel, startNs + from * spanNs, startNs + to * spanNs, lengthMm * photonsPerMm);
  };

  private totalsOf(material: SceneMaterial): Float64Array {
    const totals = new Float64Array(this.yields.protons.count);
    for (const element of emittersIn(material)) {
      const gramPerCm3 = element.massFraction * material.densityGramPerCm3;
      this.yields.roughTotals(element).forEach((perMm, column) => (totals[column] += gramPerCm3 * perMm));
    }
    return totals;
  }
}
