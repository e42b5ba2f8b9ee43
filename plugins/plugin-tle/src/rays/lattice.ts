import { frameOf, type Frame, type SceneVolume, type Vector3 } from '@postern/sdk';
import { upload, type KermaModule } from './kerma-module.js';

/** Voxels are stored in bricks of this shape, so that a ray in any direction meets few pages of memory. */
const BRICK = [4, 4, 8];

export interface InstalledLattice {
  readonly address: number;
  /** Puts it on a copy of its volume, in the current run. */
  place(copy: number): void;
}

/** A box of voxels that turns with a volume, and the order of their cells in the module's memory. */
export class Lattice {
  /** Including those that fill the last bricks. */
  readonly cells: number;
  /** By axis and index. A voxel's three offsets add up to its cell. */
  private readonly offsets: readonly Uint32Array[];

  constructor(
    readonly volume: SceneVolume,
    private readonly resolution: Vector3,
    private readonly spacingMm: Vector3,
    private readonly centreMm: Vector3 = [0, 0, 0],
  ) {
    const sides = resolution.map((count, axis) => Math.min(count, BRICK[axis]));
    let voxelStride = 1;
    let brickStride = sides[0] * sides[1] * sides[2];
    this.offsets = resolution.map((count, axis) => {
      const side = sides[axis];
      const offsets = new Uint32Array(count).map(
        (_, at) => (at % side) * voxelStride + Math.floor(at / side) * brickStride,
      );
      voxelStride *= side;
      brickStride *= Math.ceil(count / side);
      return offsets;
    });
    this.cells = brickStride;
  }

  coincidesWith(other: Lattice): boolean {
    const key = ({ volume, resolution, spacingMm, centreMm }: Lattice): string =>
      [volume.index, resolution, spacingMm, centreMm].join();
    return key(this) === key(other);
  }

  /** Voxels are numbered x fastest. */
  cellOf(voxel: number): number {
    const [x, y, z] = this.offsets;
    const row = Math.floor(voxel / x.length);
    return x[voxel % x.length] + y[row % y.length] + z[Math.floor(row / y.length)];
  }

  forEach(visit: (voxel: number, cell: number) => void): void {
    const [x, y, z] = this.offsets;
    for (let k = 0, voxel = 0; k < z.length; k++) {
      for (let j = 0; j < y.length; j++) for (let i = 0; i < x.length; i++) visit(voxel++, x[i] + y[j] + z[k]);
    }
  }

  install(wasm: KermaModule): InstalledLattice {
    const { volume, resolution, spacingMm, centreMm } = this;
    const address = wasm.newLattice(...resolution);
    const offsets = this.offsets.map((own) => upload(wasm, own));
    let [firstFrame, placedCopy]: [Frame | undefined, number] = [undefined, 0];
    const place = (copy: number): void => {
      if (copy === placedCopy && volume.frame === firstFrame) return;
      [firstFrame, placedCopy] = [volume.frame, copy];
      const { rotation, translationMm } = frameOf(volume, copy);
      spacingMm.forEach((sideMm, axis) => {
        const [x, y, z] = rotation.map((row) => row[axis]);
        const middleMm = x * translationMm[0] + y * translationMm[1] + z * translationMm[2] + centreMm[axis];
        const atOrigin = 0.5 * resolution[axis] - middleMm / sideMm;
        wasm.placeAxis(address, axis, offsets[axis], x / sideMm, y / sideMm, z / sideMm, atOrigin);
      });
    };
    place(0);
    return { address, place };
  }
}
