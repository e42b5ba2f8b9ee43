import {
  InputError,
  isWithin,
  scoredImage,
  voxelsOf,
  type ActorSetup,
  type ImageOptionValues,
  type SceneMaterial,
  type ScoredImage,
  type ScoredImageSettings,
  type Tally,
  type Voxels,
} from '@postern/sdk';
import { Caster, casterBytes, type CasterPlan, type MapPlan } from './rays/caster.js';
import { Lattice } from './rays/lattice.js';
import { isUndisturbed } from './volumes.js';

export const JOULE_PER_MEV = 1.602176634e-13;
/** In a cubic millimetre at 1 g/cm3. */
const KILOGRAM_PER_MM3 = 1e-6;
/** A module addresses 4 GiB, and its tables need some of that. */
const MOST_BYTES = 4e9;

export const RayKind = { primary: 1, secondary: 2, any: 3 } as const;

/** An actor's grid and the images on it. Rays add to them inside the caster, whose sums move to the SDK's tallies. */
export class KermaMaps {
  readonly voxels: Voxels;
  private readonly maps: MapPlan[] = [];
  private readonly plan: CasterPlan;
  private started: Caster | undefined;

  constructor(
    private readonly setup: ActorSetup<ImageOptionValues>,
    isScored: (material: SceneMaterial) => boolean = () => true,
  ) {
    const { scene, volume, options } = setup;
    // Electrons score nothing here, so they need no shorter steps.
    this.voxels = voxelsOf({ ...setup, requestDetail: () => undefined });
    const { resolution, spacingMm } = this.voxels.geometry;
    const images = new Map(
      scene.volumes.flatMap((part) =>
        part.image && isWithin(part, volume)
          ? [[part, new Lattice(part, part.image.resolution, part.image.spacingMm)]]
          : [],
      ),
    );
    const grid = new Lattice(volume, resolution, spacingMm, options.positionMm);
    this.plan = { scene, grid, images, maps: this.maps, isScored };
  }

  /** Whether the grid is that of an image with nothing else in it. */
  get hasPureVoxels(): boolean {
    const { volume, scene } = this.setup;
    return (this.plan.images.get(volume)?.coincidesWith(this.plan.grid) ?? false) && isUndisturbed(volume, scene);
  }

  /** Started when first asked for, which the merged copy of an actor never does. */
  get caster(): Caster {
    return (this.started ??= new Caster(this.plan, this.setup.histories));
  }

  beginRun(): void {
    this.started?.followRun();
  }

  /** In MeV. */
  energy(name: string, settings: ScoredImageSettings): ScoredImage | undefined {
    return this.add(name, settings, { kinds: RayKind.any, isEnergy: true, factor: 1 });
  }

  /** In Gy. `isWide` is for histories of very many rays. */
  dose(
    name: string,
    settings: ScoredImageSettings,
    kinds: number = RayKind.any,
    isWide = false,
  ): ScoredImage | undefined {
    const factor = JOULE_PER_MEV / (this.voxels.volumeMm3 * KILOGRAM_PER_MM3);
    return this.add(name, settings, { kinds, isEnergy: false, factor, isWide });
  }

  /** Scores energy that a photon leaves at a point of the world. */
  deposit(x: number, y: number, z: number, material: SceneMaterial, energyMeV: number): void {
    const voxel = this.voxels.at(x, y, z);
    if (voxel < 0 || !this.plan.isScored(material)) return;
    this.caster.followHistory();
    this.caster.wasm.deposit(RayKind.any, this.plan.grid.cellOf(voxel), material.index, energyMeV);
  }

  /** Call after the last map. */
  check(): void {
    if (this.maps.length === 0) {
      throw new InputError(`"${this.setup.name}" would score nothing.`, { hint: 'Enable one of its images.' });
    }
    const bytes = casterBytes(this.plan);
    if (bytes <= MOST_BYTES) return;
    throw new InputError(
      `"${this.setup.name}" needs ${(bytes / 1e9).toFixed(1)} GB in each thread, and can have ${MOST_BYTES / 1e9} GB.`,
      { hint: 'Use fewer voxels, or enable fewer images and uncertainties.' },
    );
  }

  private add(name: string, settings: ScoredImageSettings, map: Omit<MapPlan, 'hasSquares'>): ScoredImage | undefined {
    const { setup, voxels } = this;
    const hasSquares = settings.squares === true || settings.uncertainty === true;
    const addTally = (tallyName: string, tally: Tally): void => {
      const index = this.maps.push({ ...map, hasSquares }) - 1;
      const collected = (): Tally => {
        if (this.started === undefined) return tally;
        const values = new Float64Array((hasSquares ? 2 : 1) * voxels.count);
        this.started.drain(index, values);
        tally.merge({ values });
        return tally;
      };
      setup.addTally(tallyName, {
        layout: tally.layout,
        data: () => collected().data(),
        merge: (data) => tally.merge(data),
        clear: () => collected().clear(),
      });
    };
    return scoredImage({ ...setup, addTally }, voxels, name, settings);
  }
}
