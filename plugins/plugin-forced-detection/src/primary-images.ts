import { grid, type Grid, type SharedWork } from '@postern/sdk';
import type { Settings } from './options.js';
import { drawPoisson } from './poisson.js';
import { casterOf } from './rays/caster.js';
import { MOST_RAYS } from './rays/rays.js';
import { aimBetween, SpectralSums } from './rays/spectral-rays.js';
import type { RunTallies } from './run-tallies.js';
import { pointOn } from './scene/detector.js';
import type { Stage, View } from './scene/stage.js';
import type { Signal } from './signal.js';
import type { BeamSource } from './sources/beam.js';
import { spectralLines, type SpectralLine } from './sources/spectral-lines.js';

export type CastImage = 'primary' | 'flatField' | 'attenuation';

/** Enough to keep many threads busy, and few enough for the messages between them not to count. */
const MOST_PARTS = 256;
const FEWEST_BATCHES_A_PART = 4;

interface Spectrum {
  readonly lines: readonly SpectralLine[];
  /** The signal in each slice, through the image and without it. */
  readonly primary: SpectralSums;
  readonly flat: SpectralSums;
  /** For noise: the transmission of each line. */
  readonly byLine?: SpectralSums;
}

/** The images that need no events: one ray from the source to the centre of each cell of the detector. */
export class PrimaryImages implements SharedWork {
  readonly parts: number;
  view!: Required<View>;
  private readonly raysAPart: number;
  private readonly grids: Partial<Record<CastImage, Grid>>;
  private spectrum?: Spectrum;

  constructor(
    private readonly options: Settings,
    private readonly stage: Stage,
    private readonly source: BeamSource,
    private readonly signal: Signal,
    private readonly tallies: RunTallies,
    wanted: readonly CastImage[],
  ) {
    const { rayCount, columns, binning } = stage.detector;
    // Whole rows of pixels, so that each is summed on one thread, in one order.
    const raysARow = columns * binning[1];
    const fewestRays = Math.max(FEWEST_BATCHES_A_PART * MOST_RAYS, rayCount / MOST_PARTS);
    this.raysAPart = raysARow * Math.ceil(fewestRays / raysARow);
    this.parts = Math.ceil(rayCount / this.raysAPart);
    this.grids = Object.fromEntries(wanted.map((name) => [name, grid(tallies, `cast ${name}`, signal.cellCount)]));
  }

  perform(part: number, random: () => number): void {
    const end = Math.min(this.stage.detector.rayCount, (part + 1) * this.raysAPart);
    for (let first = part * this.raysAPart; first < end; first += MOST_RAYS) {
      this.castBatch(first, Math.min(MOST_RAYS, end - first), random);
    }
  }

  /** The primary and the flat field stand for the run's events so far, as the scatter does. */
  image(name: CastImage): Float64Array | undefined {
    const photons = this.tallies.histories.count * (this.source.entry.particlesPerEvent ?? 1);
    const factor = name === 'attenuation' ? 1 : photons;
    return this.grids[name]?.sums().map((sum) => factor * sum);
  }

  private spectrumOf(): Spectrum {
    const { signal } = this;
    const caster = casterOf(this.stage.phantom);
    const breaksMeV = [...caster.attenuation.edgesMeV(), ...signal.breaksMeV()];
    const lines = spectralLines(this.source.spectrum, breaksMeV, (energyMeV) => signal.responseAt(energyMeV) ?? 0);
    const terms = lines.map(({ energyMeV, share, response }) => {
      return { energyMeV, amount: share * response, sum: signal.sliceOf(energyMeV) };
    });
    const [primary, flat] = [0, 1].map(() => new SpectralSums(caster, terms, signal.slices));
    if (this.options.noisePrimaries === 0) return { lines, primary, flat };
    const transmissions = lines.map(({ energyMeV }, sum) => ({ energyMeV, amount: 1, sum }));
    return { lines, primary, flat, byLine: new SpectralSums(caster, transmissions, lines.length) };
  }

  /** Of `noisePrimaries` photons along each ray, a Poisson number arrives in each line. */
  private noisy(
    lines: readonly SpectralLine[],
    transmitted: Float32Array,
    count: number,
    random: () => number,
  ): Float64Array {
    const photons = this.options.noisePrimaries;
    const sums = new Float64Array(this.signal.slices * MOST_RAYS);
    lines.forEach(({ energyMeV, share, response }, line) => {
      const at = this.signal.sliceOf(energyMeV) * MOST_RAYS;
      for (let ray = 0; ray < count; ray++) {
        const arriving = drawPoisson(photons * share * transmitted[line * MOST_RAYS + ray], random);
        sums[at + ray] += (response * arriving) / photons;
      }
    });
    return sums;
  }

  /** Aims a batch, and returns the chance that a photon heads for each ray's cell. */
  private aim(first: number, count: number): Float64Array {
    const { columns, rows, pitchMm } = this.stage.detector;
    const { imageFrame, plane, beam } = this.view;
    const shares = new Float64Array(count);
    aimBetween(casterOf(this.stage.phantom), imageFrame, count, (ray) => {
      const [u, v] = [((first + ray) % columns) - columns / 2, Math.floor((first + ray) / columns) - rows / 2];
      shares[ray] = beam.shareOf(u * pitchMm[0], v * pitchMm[1], (u + 1) * pitchMm[0], (v + 1) * pitchMm[1]);
      const [uMm, vMm] = [(u + 0.5) * pitchMm[0], (v + 0.5) * pitchMm[1]];
      return [beam.startOf(uMm, vMm), pointOn(plane, uMm, vMm)];
    });
    return shares;
  }

  private castBatch(first: number, count: number, random: () => number): void {
    const { detector } = this.stage;
    const { slices, pixelCount } = this.signal;
    const { primary, flatField, attenuation } = this.grids;
    const spectrum = (this.spectrum ??= this.spectrumOf());
    const shares = this.aim(first, count);
    const flat = spectrum.flat.cast(flatField || attenuation ? count : 0, false);
    const through =
      spectrum.byLine === undefined
        ? spectrum.primary.cast(count, true)
        : this.noisy(spectrum.lines, spectrum.byLine.cast(count, true), count, random);
    const raysAPixel = detector.binning[0] * detector.binning[1];
    for (let ray = 0; ray < count; ray++) {
      const pixel = detector.pixelOf(first + ray);
      for (let slice = 0, at = ray; slice < slices; slice++, at += MOST_RAYS) {
        const cell = pixel + slice * pixelCount;
        primary?.add(cell, shares[ray] * through[at]);
        flatField?.add(cell, shares[ray] * flat[at]);
        if (flat[at] !== 0) attenuation?.add(cell, Math.log(flat[at] / through[at]) / raysAPixel);
      }
    }
  }
}
