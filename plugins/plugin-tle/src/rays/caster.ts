import { photonCoefficientTable } from '@postern/materials';
import { copyOf, type Histories, type Particle, type Scene, type SceneMaterial, type SceneVolume } from '@postern/sdk';
import { instantiateKermaModule, reserve, upload, type KermaModule } from './kerma-module.js';
import type { InstalledLattice, Lattice } from './lattice.js';

export interface MapPlan {
  /** It takes the rays whose kind has one of these bits. */
  readonly kinds: number;
  /** It sums energy in MeV, or else energy over density in MeV cm3/g; either times `factor`. */
  readonly isEnergy: boolean;
  readonly factor: number;
  readonly hasSquares: boolean;
  /** With squares, it keeps a history's total in double precision. */
  readonly isWide?: boolean;
}

export interface CasterPlan {
  readonly scene: Scene;
  readonly grid: Lattice;
  readonly images: ReadonlyMap<SceneVolume, Lattice>;
  readonly maps: readonly MapPlan[];
  /** Other materials attenuate, but take up nothing. */
  isScored(material: SceneMaterial): boolean;
}

/** Addresses in the module. */
export interface InstalledImage {
  readonly lattice: number;
  readonly materials: number;
  readonly place: InstalledLattice['place'];
}

/** The `Cell` or `WideCell` of wasm/ray-casting/kerma-map.ts, in 64-bit words. */
function wordsPerCell({ hasSquares, isWide }: MapPlan): number {
  if (!hasSquares) return 1;
  return isWide ? 4 : 3;
}

/** Of the arrays that grow with the voxels. */
export function casterBytes({ grid, images, maps }: CasterPlan): number {
  const mapBytes = maps.map((map) => Float64Array.BYTES_PER_ELEMENT * wordsPerCell(map) * grid.cells);
  const imageBytes = [...images.values()].map(({ cells }) => Uint16Array.BYTES_PER_ELEMENT * cells);
  return [...mapBytes, ...imageBytes].reduce((sum, bytes) => sum + bytes, 0);
}

/** From cm2/g to 1/mm at 1 g/cm3. */
const TO_PER_MM = 0.1;

function installCoefficients(wasm: KermaModule, { scene, isScored }: CasterPlan): void {
  const { materials, hasFluorescence: fluorescence } = scene;
  const { boundsMeV, attenuationCm2PerGram, energyAbsorptionCm2PerGram } = photonCoefficientTable(materials, {
    fluorescence,
  });
  const segments = boundsMeV.length - 1;
  const lines = new Float32Array(4 * segments * materials.length);
  for (const material of materials) {
    const { index } = material;
    const absorptionFactor = isScored(material) ? TO_PER_MM : 0;
    for (let end = 0; end < 2 * segments; end++) {
      const at = 4 * ((end >> 1) * materials.length + index) + (end & 1);
      lines[at] = TO_PER_MM * attenuationCm2PerGram[index][end];
      lines[at + 2] = absorptionFactor * energyAbsorptionCm2PerGram[index][end];
    }
  }
  const densities = upload(
    wasm,
    Float64Array.from(materials, ({ densityGramPerCm3 }) => densityGramPerCm3),
  );
  wasm.installCoefficients(upload(wasm, boundsMeV), segments, densities, materials.length, upload(wasm, lines));
}

function installMaterials(wasm: KermaModule, voxels: NonNullable<SceneVolume['voxels']>, lattice: Lattice): number {
  const address = reserve(wasm, Uint16Array.BYTES_PER_ELEMENT * lattice.cells);
  const cells = new Uint16Array(wasm.memory.buffer, address, lattice.cells);
  const { labels, materials } = voxels;
  lattice.forEach((voxel, cell) => void (cells[cell] = materials[labels[voxel]].index));
  return address;
}

/** One thread's instance of the ray caster, with the maps that its rays add to. */
export class Caster {
  readonly wasm = instantiateKermaModule();
  /** By volume index. */
  readonly images: (InstalledImage | undefined)[];
  private readonly mapAddresses: readonly number[];
  private readonly grid: InstalledLattice;
  private history = -1;

  constructor(
    private readonly plan: CasterPlan,
    private readonly histories: Histories,
  ) {
    const { wasm } = this;
    this.grid = plan.grid.install(wasm);
    wasm.installGrid(this.grid.address);
    installCoefficients(wasm, plan);
    this.images = plan.scene.volumes.map((volume) => {
      const lattice = plan.images.get(volume);
      if (lattice === undefined || volume.voxels === undefined) return undefined;
      const { address, place } = lattice.coincidesWith(plan.grid) ? this.grid : lattice.install(wasm);
      return { lattice: address, materials: installMaterials(wasm, volume.voxels, lattice), place };
    });
    this.mapAddresses = plan.maps.map((map) => {
      const address = reserve(wasm, Float64Array.BYTES_PER_ELEMENT * wordsPerCell(map) * plan.grid.cells);
      wasm.addMap(address, map.kinds, map.factor, map.isEnergy, map.hasSquares, map.hasSquares && map.isWide === true);
      return address;
    });
  }

  /** Puts the grid and the images where their volumes' first copies now are. */
  followRun(): void {
    for (const lattice of [this.grid, ...this.images]) lattice?.place(0);
  }

  /** Puts the grid, and the image that a step is in, on the copies that hold the step. */
  followCopy(step: Particle): void {
    this.grid.place(copyOf(this.plan.grid.volume, step));
    this.images[step.volume.index]?.place(step.copy);
  }

  /** Call before scoring, so that squares are those of whole histories. */
  followHistory(): void {
    if (this.histories.current === this.history) return;
    this.history = this.histories.current;
    this.wasm.beginHistory();
  }

  /** Empties a map into `values`, which holds each voxel's sum, and beside it the squares if the map has them. */
  drain(index: number, values: Float64Array): void {
    const { grid, maps } = this.plan;
    const words = wordsPerCell(maps[index]);
    const moments = maps[index].hasSquares ? 2 : 1;
    const cells = new Float64Array(this.wasm.memory.buffer, this.mapAddresses[index], words * grid.cells);
    grid.forEach((voxel, cell) => {
      // Pages that no ray reached stay unwritten, and so take no memory.
      if (cells[words * cell] === 0) return;
      for (let moment = 0; moment < moments; moment++) {
        values[moments * voxel + moment] = cells[words * cell + moment];
        cells[words * cell + moment] = 0;
      }
    });
    // The next run numbers its events anew.
    this.history = -1;
  }
}
