import { readResponseCurve, type ResponseCurve } from '@postern/formats';
import { atPointer, InputError, type ImageGeometry, type SourceSettings } from '@postern/sdk';
import type { ForcedSetup } from './options.js';
import type { Detector } from './scene/detector.js';
import { LOWEST_ENERGY_MEV } from './sources/spectral-lines.js';

const ELECTRON_MASS_MEV = 0.51099895;
const KEV_PER_MEV = 1000;
/** An energy halfway between two slices goes to the upper, even after rounding to 32 bits. */
const ROUNDING = 1 + 2e-7;
const MOST_CELLS = 2 ** 28;

const keV = (energyMeV: number): string => `${Number((KEV_PER_MEV * energyMeV).toPrecision(6))} keV`;

/** Of any photon that the sources can bring about. */
export function highestPhotonMeV(sources: readonly SourceSettings[], command: string): number {
  const highest = sources.map(({ entry, highestPhotonMeV: highestMeV }) => {
    if (highestMeV === undefined || entry.type !== 'gps') {
      throw new InputError(`${command} needs the highest energy of the source "${entry.name}", which is not known.`, {
        hint: 'Use a general particle source, or leave the command out.',
      });
    }
    // GATE counts a histogram's empty bins too, and scripts know its number of slices.
    return Math.max(highestMeV, ...(entry.energy.type === 'histogram' ? entry.energy.edgesMeV.slice(-1) : []));
  });
  return Math.max(...highest);
}

function hasKnownPhotons({ entry, spectrum }: SourceSettings): boolean {
  return entry.type === 'gps' && entry.particle === 'gamma' && spectrum !== undefined;
}

/** The energies of a source's photons, and the lowest after one Compton collision. */
function checkCovered(curve: ResponseCurve, path: string, source: SourceSettings, scatters: boolean): void {
  const { entry, spectrum } = source;
  const parts = spectrum?.filter(({ highMeV }) => highMeV >= LOWEST_ENERGY_MEV) ?? [];
  if (parts.length === 0 || !hasKnownPhotons(source)) return;
  const lowestMeV = parts.reduce((least, { lowMeV }) => Math.min(least, Math.max(LOWEST_ENERGY_MEV, lowMeV)), Infinity);
  const highestMeV = parts.reduce((most, { highMeV }) => Math.max(most, highMeV), 0);
  const needed: [number, string][] = [
    [highestMeV, 'emits'],
    [lowestMeV, 'emits'],
  ];
  const backscatteredMeV = Math.max(LOWEST_ENERGY_MEV, lowestMeV / (1 + (2 * lowestMeV) / ELECTRON_MASS_MEV));
  if (scatters) needed.push([backscatteredMeV, 'gives, after one collision,']);
  for (const [energyMeV, verb] of needed) {
    if (curve.at(energyMeV) !== undefined) continue;
    throw new InputError(`The source "${entry.name}" ${verb} ${keV(energyMeV)}, outside the response curve ${path}.`, {
      hint: `Give it rows from 0 to ${highestMeV} MeV. Its energies are in MeV.`,
    });
  }
}

/** What a photon scores on the detector, and in which slice of its images. */
export class Signal {
  readonly geometry: ImageGeometry;
  readonly slices: number;
  readonly pixelCount: number;
  readonly cellCount: number;
  private readonly binMeV: number;
  private readonly curve?: ResponseCurve;

  constructor(setup: ForcedSetup, { pixels, sizeMm }: Detector, scatters: boolean) {
    const { response: path, energyBinMeV } = setup.options;
    this.binMeV = energyBinMeV;
    this.pixelCount = pixels[0] * pixels[1];
    const highestMeV = (): number => highestPhotonMeV(setup.sources, 'energyResolvedBinSize');
    this.slices = energyBinMeV === 0 ? 1 : 1 + this.nearestSlice(atPointer('/options/energyBinMeV', highestMeV));
    this.cellCount = this.pixelCount * this.slices;
    if (this.cellCount > MOST_CELLS) {
      throw new InputError(`Each image would have ${this.slices} slices of ${pixels.join(' x ')} pixels.`, {
        pointer: this.slices > 1 ? '/options/energyBinMeV' : '/options/resolution',
        hint: 'Use fewer pixels, or wider bins of energy.',
      });
    }
    const [uMm, vMm] = sizeMm.map((wholeMm, axis) => wholeMm / pixels[axis]);
    this.geometry = {
      resolution: [...pixels, this.slices],
      spacingMm: [uMm, vMm, KEV_PER_MEV * energyBinMeV || 1],
      originMm: [(uMm - sizeMm[0]) / 2, (vMm - sizeMm[1]) / 2, 0],
      axes: [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
    };
    if (path === undefined) return;
    setup.inputFile(path);
    this.curve = atPointer('/options/response', () => {
      const curve = readResponseCurve(path);
      for (const source of setup.sources) checkCovered(curve, path, source, scatters);
      return curve;
    });
  }

  /** For sources whose spectrum is not known beforehand, such as nuclides and phase spaces. */
  checkHighest({ options, sources }: ForcedSetup, energyMeV: number | undefined): void {
    if (energyMeV === undefined || sources.every(hasKnownPhotons) || this.responseAt(energyMeV) !== undefined) return;
    throw new InputError(`A source emits ${keV(energyMeV)}, outside the response curve ${options.response}.`, {
      pointer: '/options/response',
      hint: `Give it rows from 0 to ${energyMeV} MeV. A nuclide's weak lines count too.`,
    });
  }

  /** The energies at which the slice changes. */
  breaksMeV(): number[] {
    return Array.from({ length: this.slices - 1 }, (_, slice) => ((slice + 0.5) * this.binMeV) / ROUNDING);
  }

  sliceOf(energyMeV: number): number {
    return this.slices === 1 ? 0 : Math.min(this.slices - 1, this.nearestSlice(energyMeV));
  }

  /** Undefined outside the curve. An energy at its very end may have been rounded to 32 bits. */
  responseAt(energyMeV: number): number | undefined {
    const { curve } = this;
    if (curve === undefined) return 1;
    return curve.at(energyMeV) ?? curve.at(energyMeV / ROUNDING) ?? curve.at(energyMeV * ROUNDING);
  }

  private nearestSlice(energyMeV: number): number {
    return Math.floor((energyMeV * ROUNDING) / this.binMeV + 0.5);
  }
}
