import type { SceneMaterial } from '@postern/sdk';
import type { HistogramMaker } from '../scoring/histogram-image-file.js';
import type { ScoredVoxels } from '../scoring/sparse-rows.js';
import { emittersIn, keyOf, type Exposure, type Spectra, type Yields } from '../yields/yields.js';

function pathsByMaterial(lengths: ScoredVoxels, columns: number): Map<number, Float64Array> {
  const paths: Float64Array[] = [];
  for (let index = 0; index < lengths.voxels.length; index++)
    lengths.visit(index, (material, column, sum) => ((paths[material] ??= new Float64Array(columns))[column] += sum));
  return new Map(paths.flatMap((each, material) => [[material, each] as const]));
}

/** The spectra at 1 g/cm3 of the materials in which lengths were scored, by their indices. */
export function spectraOfMaterials(
  lengths: ScoredVoxels,
  materials: readonly SceneMaterial[],
  yields: Yields,
  histories: number,
): Spectra[] {
  const columns = yields.protons.count;
  const paths = pathsByMaterial(lengths, columns);
  const exposures = new Map<string, Exposure>();
  for (const [index, pathsMm] of paths) {
    for (const element of emittersIn(materials[index])) {
      const exposure = exposures.get(keyOf(element)) ?? { element, paths: new Float64Array(columns) };
      exposures.set(keyOf(element), exposure);
      const gramPerCm3 = element.massFraction * materials[index].densityGramPerCm3;
      pathsMm.forEach((pathMm, column) => (exposure.paths[column] += gramPerCm3 * pathMm));
    }
  }
  const keys = [...exposures.keys()];
  const ofElements = yields.spectra([...exposures.values()], histories);

  const mixed = (material: SceneMaterial): Spectra => {
    const [values, variances] = [0, 1].map(() => new Float64Array(columns * yields.photons.bins));
    for (const element of emittersIn(material)) {
      const spectra = ofElements[keys.indexOf(keyOf(element))];
      for (let at = 0; at < values.length; at++) {
        values[at] += element.massFraction * spectra.values[at];
        variances[at] += element.massFraction ** 2 * spectra.variances[at];
      }
    }
    return { values, variances };
  };
  // A CT has many densities of few compositions.
  const byComposition = new Map<string, Spectra>();
  const result: Spectra[] = [];
  for (const index of paths.keys()) {
    const key = JSON.stringify(materials[index].constituents);
    byComposition.set(key, (result[index] = byComposition.get(key) ?? mixed(materials[index])));
  }
  return result;
}

/** Adds up the rows of each material's table, with the weights that `weigh` makes of a voxel's sums. */
export function folding(
  scored: ScoredVoxels,
  tables: readonly Float64Array[],
  photonBins: number,
  weigh: (sum: number, material: number) => number,
): HistogramMaker {
  return (index, firstBin, bins) =>
    scored.visit(index, (material, column, sum) => {
      const table = tables[material];
      const start = column * photonBins + firstBin;
      const weight = weigh(sum, material);
      for (let bin = 0; bin < bins.length; bin++) bins[bin] += weight * table[start + bin];
    });
}

/** Photons per event: the sum of length x density x yield (Huisman et al., Phys. Med. Biol. 61, 7725). */
export function photonsPerEvent(
  lengths: ScoredVoxels,
  materials: readonly SceneMaterial[],
  spectra: readonly Spectra[],
  photonBins: number,
  events: number,
): HistogramMaker {
  const tables = spectra.map(({ values }) => values);
  return folding(lengths, tables, photonBins, (sum, at) => (sum * materials[at].densityGramPerCm3) / events);
}
