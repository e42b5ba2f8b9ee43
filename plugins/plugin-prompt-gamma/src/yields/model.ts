import type { Probe } from '@postern/sdk';
import { binOf, centresOf, edgesOf, type Axis } from '../axis.js';
import { PHOTON, SOFTEST_PHOTON_MEV } from '../particles.js';
import { Columns } from '../scoring/columns.js';
import { keyOf, reactionsPerMm, type Element, type Exposure, type Spectra, type Yields } from './yields.js';

const HIGHEST_MEV = 500;
/** Points lie 1 MeV apart among the thresholds, and then at about this ratio, which bends a power law by 0.2%. */
const EVEN_BELOW_MEV = 20;
const POINT_RATIO = 1.08;

/** So many cost a third of a run, and keep the noise of a voxel's yield below that of its track length. */
const REACTIONS_PER_HISTORY = 10;
const FEWEST_REACTIONS = 2 ** 20;
/** One thread draws them, at about 2 microseconds each. */
const MOST_REACTIONS = 2 ** 23;
const FEWEST_DRAWS = 16;
const ROUGH_DRAWS = 256;

function pointsMeV(): number[] {
  const steps = Math.round(Math.log(HIGHEST_MEV / EVEN_BELOW_MEV) / Math.log(POINT_RATIO));
  return [
    ...Array.from({ length: EVEN_BELOW_MEV - 1 }, (_, index) => index + 1),
    ...Array.from({ length: steps }, (_, index) => EVEN_BELOW_MEV * (HIGHEST_MEV / EVEN_BELOW_MEV) ** (index / steps)),
    HIGHEST_MEV,
  ];
}

/**
 * Yields from reactions that the probe draws. The spectra are drawn when they are saved, so that no thread needs them
 * and the draws go to the elements and energies that the protons met.
 */
export class ModelYields implements Yields {
  readonly protons: Columns;
  readonly highestMeV: number = HIGHEST_MEV;
  private readonly energiesMeV: readonly number[];
  private readonly totals = new Map<string, Float64Array>();
  /** The last draws for each element and column, which the next save mostly needs again. */
  private readonly drawn = new Map<string, { readonly draws: number; readonly counts: Float64Array }>();

  constructor(
    private readonly probe: Probe,
    readonly photons: Axis,
    private readonly reactions: number | undefined,
    bins?: Axis,
  ) {
    this.energiesMeV = bins ? centresOf(bins) : pointsMeV();
    this.protons = bins ? new Columns(edgesOf(bins), 'bins') : new Columns(this.energiesMeV, 'points');
  }

  roughTotals(element: Element): Float64Array {
    const totals =
      this.totals.get(keyOf(element)) ??
      Float64Array.from(this.energiesMeV, (energyMeV) => {
        const photons = this.draw(element, energyMeV, ROUGH_DRAWS).reduce((sum, count) => sum + count, 0);
        // Half a photon more, since a few draws may miss what many find.
        return (reactionsPerMm(element, energyMeV) * (photons + 0.5)) / ROUGH_DRAWS;
      });
    this.totals.set(keyOf(element), totals);
    return totals;
  }

  spectra(exposures: readonly Exposure[], histories: number): Spectra[] {
    const { energiesMeV, photons } = this;
    const reactions =
      this.reactions ?? Math.min(Math.max(REACTIONS_PER_HISTORY * histories, FEWEST_REACTIONS), MOST_REACTIONS);
    const rates = exposures.map(({ element }) => energiesMeV.map((energyMeV) => reactionsPerMm(element, energyMeV)));
    // Draws in proportion to the reactions would suit the image's sum, and equal draws its faintest parts.
    const claims = exposures.map(({ paths }, at) => paths.map((path, column) => Math.sqrt(path * rates[at][column])));
    const claimed = claims.reduce((sum, row) => row.reduce((total, claim) => total + claim, sum), 0);
    return exposures.map(({ element }, at) => {
      const [values, variances] = [0, 1].map(() => new Float64Array(energiesMeV.length * photons.bins));
      claims[at].forEach((claim, column) => {
        if (claim === 0) return;
        // A power of two does not change with the order in which threads' paths were added up.
        const draws = Math.max(FEWEST_DRAWS, 2 ** Math.round(Math.log2((reactions * claim) / claimed)));
        const perCount = rates[at][column] / draws;
        this.countsAt(element, column, draws).forEach((count, bin) => {
          values[column * photons.bins + bin] = count * perCount;
          variances[column * photons.bins + bin] = count * perCount ** 2;
        });
      });
      return { values, variances };
    });
  }

  binned(): { axis: Axis; yields: Yields } {
    const axis = { bins: HIGHEST_MEV, min: 0, max: HIGHEST_MEV };
    return { axis, yields: new ModelYields(this.probe, this.photons, this.reactions, axis) };
  }

  private countsAt(element: Element, column: number, draws: number): Float64Array {
    const key = `${keyOf(element)}/${column}`;
    const known = this.drawn.get(key);
    const counts = known?.draws === draws ? known.counts : this.draw(element, this.energiesMeV[column], draws);
    this.drawn.set(key, { draws, counts });
    return counts;
  }

  private draw(element: Element, protonMeV: number, draws: number): Float64Array {
    const { photons } = this;
    const counts = new Float64Array(photons.bins);
    this.probe.protonReactions({ element, energyMeV: protonMeV }, draws, ({ particle, energyMeV }) => {
      if (particle !== PHOTON || energyMeV < SOFTEST_PHOTON_MEV) return;
      const bin = binOf(photons, energyMeV);
      if (bin >= 0 && bin < photons.bins) counts[bin]++;
    });
    return counts;
  }
}
