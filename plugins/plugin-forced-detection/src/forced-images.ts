import { photonAttenuationPerMm } from '@postern/materials';
import {
  counter,
  grid,
  gridWithSquares,
  type Counter,
  type Grid,
  type GridWithSquares,
  type Track,
} from '@postern/sdk';
import type { Fan } from './fan.js';
import { emissionAt, type Component, type ForcedPoint } from './forced-points.js';
import type { ForcedSetup } from './options.js';
import type { RunTallies } from './run-tallies.js';
import type { Stage } from './scene/stage.js';
import type { Signal } from './signal.js';

export type ForcedImage = Component | 'secondary';

/** Smaller shares of the forced photons are not worth a warning. */
const NOTABLE_OTHERS = 0.01;
const NOTABLE_BEYOND_CURVE = 1e-5;

const SCATTERINGS = ['compton', 'rayleigh'] as const;
const isScattering = (component: Component): boolean => component === 'compton' || component === 'rayleigh';

export const percent = (share: number): string => `${Number((100 * share).toPrecision(2))}%`;

/** Scores the rays from each forced point on the detector. */
export class ForcedImages {
  readonly grids: Partial<Record<ForcedImage, Grid | GridWithSquares>>;
  private readonly photons: Counter;
  private readonly beyondCurve: Counter;
  private readonly others: Counter;
  private pixelOfRay?: Int32Array;

  /** `wanted` tells of each image whether it needs squares. */
  constructor(
    private readonly setup: ForcedSetup,
    private readonly stage: Stage,
    private readonly fan: Fan,
    private readonly signal: Signal,
    tallies: RunTallies,
    wanted: ReadonlyMap<ForcedImage, boolean>,
  ) {
    this.grids = Object.fromEntries(
      [...wanted].map(([name, squares]) => [name, (squares ? gridWithSquares : grid)(tallies, name, signal.cellCount)]),
    );
    this.photons = counter(tallies, 'photons');
    this.beyondCurve = counter(tallies, 'photons beyond the curve');
    this.others = counter(tallies, 'photons left out');
  }

  /** Whether a point of this kind may score. */
  wants(component: Component): boolean {
    return isScattering(component) ? this.has('compton') || this.has('rayleigh') : this.has(component);
  }

  /** Returns what the point gives the whole detector. */
  score(point: ForcedPoint): number {
    // A record stands for one real collision.
    if (this.setup.options.phaseSpace !== undefined) return this.cast(point);
    const parts = this.partsOf(point).filter(({ component, weight }) => weight > 0 && this.has(component));
    return parts.reduce((total, part) => total + this.cast(part), 0);
  }

  /** Follows a photon that cannot be forced, only to tell how much the images lack. */
  noteOther(track: Track): void {
    const { rays, plane } = this.fan;
    const point = emissionAt(track, 'fluorescence');
    const landing = this.stage.detector.landing(plane, [point.x, point.y, point.z], point.direction);
    if (landing === undefined) return;
    rays.start(point);
    rays.followReal(landing.distanceMm);
    rays.transmit(1);
    this.others.add(point.weight * rays.weights[0]);
  }

  endRun(run: number): void {
    const [others, beyond] = [this.others, this.beyondCurve].map(({ value }) => value / this.photons.value);
    if (others > NOTABLE_OTHERS && others < Infinity) {
      this.setup.warn(
        `In run ${run}, bremsstrahlung and annihilation would have added about ${percent(others)} to the forced ` +
          'photons. The images lack those that reach the detector unscattered.',
      );
    }
    if (beyond > NOTABLE_BEYOND_CURVE) {
      const path = this.setup.options.response;
      this.setup.warn(`In run ${run}, ${percent(beyond)} of the forced photons lay outside ${path} and scored 0.`);
    }
  }

  private has(component: Component): boolean {
    return this.grids[component] !== undefined || (component !== 'primary' && this.grids.secondary !== undefined);
  }

  /**
   * Rayleigh scattering is rare and strikes few pixels, so it would make most of the noise. A photon that heads for the
   * detector therefore scatters in both ways, each with its chance as a weight.
   */
  private partsOf(point: ForcedPoint): ForcedPoint[] {
    const { component, volume, x, y, z, direction, material, energyMeV, weight } = point;
    const { phantom, detector } = this.stage;
    if (!isScattering(component) || volume !== phantom.volume) return [point];
    if (detector.landing(this.fan.plane, [x, y, z], direction) === undefined) return [point];
    const perMm = photonAttenuationPerMm(material, energyMeV);
    const weightPerMm = weight / (perMm.compton + perMm.rayleigh);
    return SCATTERINGS.map((each) => ({ ...point, component: each, weight: weightPerMm * perMm[each] }));
  }

  private cast(point: ForcedPoint): number {
    let total = 0;
    this.fan.cast(point, point.volume === this.stage.phantom.volume, (first, count) => {
      this.fan.rays.transmit(count);
      total += this.scoreBatch(point, first, count);
    });
    return total;
  }

  private scoreBatch({ component, weight }: ForcedPoint, first: number, count: number): number {
    const { signal } = this;
    const { detector } = this.stage;
    const { weights, energiesMeV } = this.fan.rays;
    const pixels = (this.pixelOfRay ??= Int32Array.from({ length: detector.rayCount }, (_, ray) =>
      detector.pixelOf(ray),
    ));
    const own = this.grids[component];
    const secondary = component === 'primary' ? undefined : this.grids.secondary;
    let photons = 0;
    let total = 0;
    for (let ray = 0; ray < count; ray++) {
      const arriving = weight * weights[ray];
      if (arriving === 0) continue;
      photons += arriving;
      const response = signal.responseAt(energiesMeV[ray]);
      if (response === undefined) {
        this.beyondCurve.add(arriving);
        continue;
      }
      const cell = pixels[first + ray] + signal.pixelCount * signal.sliceOf(energiesMeV[ray]);
      own?.add(cell, arriving * response);
      secondary?.add(cell, arriving * response);
      total += arriving * response;
    }
    this.photons.add(photons);
    return total;
  }
}
