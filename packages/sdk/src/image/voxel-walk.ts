import type { Step, Vector3 } from '@postern/kernel';

/** A step that ends at a boundary is carried a tenth of this beyond it, which is not a visit to the voxel there. */
const LEAST_STRETCH_MM = 1e-7;

/** Follows a line from face to face (Amanatides and Woo, Eurographics 1987). Places on it are shares of its length. */
export class VoxelWalk {
  private readonly starts = new Float64Array(3);
  private readonly changes = new Float64Array(3);
  private readonly indices = new Int32Array(3);

  /** `toIndex` has a row (a, b, c, d) for each axis, along which the index is a x + b y + c z + d. */
  constructor(
    private readonly counts: Vector3,
    private readonly toIndex: Float64Array,
  ) {}

  along(
    { preX, preY, preZ, postX, postY, postZ }: Step,
    visit: (voxel: number, from: number, to: number) => void,
  ): void {
    const { counts, toIndex, starts, changes, indices } = this;
    const x = postX - preX;
    const y = postY - preY;
    const z = postZ - preZ;
    let from = 0;
    let end = 1;
    for (let axis = 0, row = 0; axis < 3; axis++, row += 4) {
      const start = toIndex[row] * preX + toIndex[row + 1] * preY + toIndex[row + 2] * preZ + toIndex[row + 3];
      const change = toIndex[row] * x + toIndex[row + 1] * y + toIndex[row + 2] * z;
      if (change !== 0) {
        from = Math.max(from, ((change > 0 ? 0 : counts[axis]) - start) / change);
        end = Math.min(end, ((change > 0 ? counts[axis] : 0) - start) / change);
      } else if (!(start >= 0 && start < counts[axis])) return;
      starts[axis] = start;
      changes[axis] = change;
    }
    for (let axis = 0; axis < 3; axis++) {
      indices[axis] = Math.min(Math.max(Math.floor(starts[axis] + from * changes[axis]), 0), counts[axis] - 1);
    }

    const leastShare = LEAST_STRETCH_MM / Math.sqrt(x * x + y * y + z * z);
    while (from < end) {
      let to = end;
      let crossed = -1;
      for (let axis = 0; axis < 3; axis++) {
        if (changes[axis] === 0) continue;
        const atFace = (indices[axis] + (changes[axis] > 0 ? 1 : 0) - starts[axis]) / changes[axis];
        if (atFace >= to) continue;
        to = atFace;
        crossed = axis;
      }
      if (to - from > leastShare) visit(indices[0] + counts[0] * (indices[1] + counts[1] * indices[2]), from, to);
      if (crossed >= 0) indices[crossed] += Math.sign(changes[crossed]);
      from = to;
    }
  }
}
