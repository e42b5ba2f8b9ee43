import type { ActorSetup, HistogramFile, NamedHistogram, Progress, Voxels } from '@postern/sdk';
import { binOf, cellCount, cellOf, edgesOf, type Axis } from '../axis.js';
import { histogramImageFile, scaledBy, type HistogramImageFile } from '../scoring/histogram-image-file.js';
import { sparseRows, type SparseRows } from '../scoring/sparse-rows.js';
import type { Spectra, Yields } from '../yields/yields.js';
import { folding, photonsPerEvent, spectraOfMaterials } from './fold.js';

interface Passage {
  lengthMm: number;
  material: number;
  bin: number;
}

/**
 * Track lengths and their squares by proton energy, the yields that follow from them, and the variance of those.
 * A history's whole length in a voxel goes to the bin of one random point on it. No history then scores in two bins
 * of a voxel, so the squares give the variance without a covariance between bins.
 */
export class DebugOutputs {
  private readonly axis: Axis;
  private readonly yields: Yields;
  private readonly lengths: SparseRows;
  private readonly squares: SparseRows;
  private readonly files: Readonly<Record<'tle' | 'var' | 'trackl' | 'tracklsq', HistogramImageFile>>;
  private readonly tablesFile: HistogramFile;
  private readonly passages = new Map<number, Passage>();
  private history = -1;

  constructor(
    private readonly setup: ActorSetup,
    voxels: Voxels,
    yields: Yields,
  ) {
    ({ axis: this.axis, yields: this.yields } = yields.binned());
    // A tally that comes before the others closes the last history before their data are taken.
    setup.addTally('debug history', {
      layout: 'nothing',
      data: () => (this.closeHistory(), { values: new Float64Array(0) }),
      merge: () => undefined,
      clear: () => this.passages.clear(),
    });
    [this.lengths, this.squares] = ['debug lengths', 'debug squares'].map((name) =>
      sparseRows(setup, name, voxels.count, setup.scene.materials.length, this.axis.bins),
    );
    const file = (name: string, axis: Axis): HistogramImageFile =>
      histogramImageFile(setup, `-debug${name}`, voxels, axis, 'MeV');
    this.files = {
      tle: file('tle', yields.photons),
      var: file('var', yields.photons),
      trackl: file('trackl', this.axis),
      tracklsq: file('tracklsq', this.axis),
    };
    this.tablesFile = setup.histogramFile({ suffix: '-debug', extension: '.root' });
  }

  /** `energyMeV` is that at a random point of the stretch, and `random` is another uniform number. */
  add(voxel: number, material: number, lengthMm: number, energyMeV: number, random: number): void {
    if (this.setup.histories.current !== this.history) this.closeHistory();
    this.history = this.setup.histories.current;
    const bin = energyMeV === this.axis.max ? this.axis.bins - 1 : binOf(this.axis, energyMeV);
    if (bin < 0 || bin === this.axis.bins) return;
    const passage = this.passages.get(voxel) ?? { lengthMm: 0, material, bin };
    this.passages.set(voxel, passage);
    passage.lengthMm += lengthMm;
    if (random * passage.lengthMm >= lengthMm) return;
    passage.material = material;
    passage.bin = bin;
  }

  save({ events, histories }: Progress): void {
    const { files, yields } = this;
    const { materials } = this.setup.scene;
    const { bins: photonBins } = yields.photons;
    const [lengths, squares] = [this.lengths.byVoxel(), this.squares.byVoxel()];
    const spectra = spectraOfMaterials(lengths, materials, yields, histories);
    const mean = photonsPerEvent(lengths, materials, spectra, photonBins, events);
    files.trackl.write(
      lengths.voxels,
      scaledBy(lengths, () => 1),
    );
    files.tracklsq.write(
      squares.voxels,
      scaledBy(squares, () => 1),
    );
    files.tle.write(lengths.voxels, mean);

    const perEvent2 = (material: number): number => (materials[material].densityGramPerCm3 / events) ** 2;
    const squaredValues = spectra.map(({ values }) => values.map((value) => value * value));
    const meanSquare = folding(squares, squaredValues, photonBins, (sum, material) => sum * perEvent2(material));
    const variances = spectra.map((each) => each.variances);
    const ofYields = folding(lengths, variances, photonBins, (sum, material) => sum * sum * perEvent2(material));
    files.var.write(lengths.voxels, (index, firstBin, bins) => {
      // With one history, its square stands for the variance.
      if (histories > 1) mean(index, firstBin, bins);
      for (let bin = 0; bin < bins.length; bin++) bins[bin] *= -bins[bin] / histories;
      meanSquare(index, firstBin, bins);
      for (let bin = 0; bin < bins.length; bin++)
        bins[bin] = (Math.max(0, bins[bin]) * histories) / Math.max(1, histories - 1);
      ofYields(index, firstBin, bins);
    });
    this.tablesFile.write(spectra.flatMap((each, material) => this.tablesOf(material, each)));
  }

  private closeHistory(): void {
    for (const [voxel, { lengthMm, material, bin }] of this.passages) {
      this.lengths.add(voxel, material, bin, lengthMm);
      this.squares.add(voxel, material, bin, lengthMm * lengthMm);
    }
    this.passages.clear();
  }

  private tablesOf(material: number, { values, variances }: Spectra): NamedHistogram[] {
    const { name, densityGramPerCm3 } = this.setup.scene.materials[material];
    const { photons } = this.yields;
    const [perMm, counts] = [0, 1].map(() => new Float64Array(cellCount(this.axis, photons)));
    values.forEach((value, at) => {
      const cell = cellOf(this.axis, Math.floor(at / photons.bins), at % photons.bins);
      perMm[cell] = value * densityGramPerCm3;
      counts[cell] = value && value ** 2 / variances[at];
    });
    const axes = [{ edges: edgesOf(this.axis) }, { edges: edgesOf(photons) }];
    return [
      { name: `${name}/GammaM`, title: 'Photons per mm', axes, contents: perMm },
      { name: `${name}/NgammaM`, title: 'The count with the same relative noise', axes, contents: counts },
    ];
  }
}
