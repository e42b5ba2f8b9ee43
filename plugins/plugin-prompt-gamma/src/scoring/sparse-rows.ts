import type { ActorSetup, Tally, TallyData } from '@postern/sdk';

const PAGE_BITS = 3;
const PAGE_COLUMNS = 1 << PAGE_BITS;
/** A page is its key and then its sums. */
const PAGE_LENGTH = 1 + PAGE_COLUMNS;
const FIRST_SLOT_BITS = 8;
const GROWTH = 1.5;
/** 2^32 over the golden ratio: multiplying by it scatters neighbouring keys (Knuth, TAOCP 3, 6.4). */
const HASH_FACTOR = 0x9e3779b9 | 0;

export type CellVisitor = (kind: number, column: number, sum: number) => void;

/** What has been scored, in the order of voxels. */
export interface ScoredVoxels {
  readonly voxels: Int32Array;
  /** Visits the sums of `voxels[index]` that are not zero. */
  visit(index: number, visitor: CellVisitor): void;
}

/**
 * Sums by voxel, kind (such as a material) and column, of which few are ever scored. It holds pages of neighbouring
 * columns, which a hash table finds.
 */
export class SparseRows implements Tally {
  readonly layout: string;
  private readonly pagesPerRow: number;
  private pages: Float64Array = new Float64Array(0);
  private length = 0;
  /** One more than a page's number, or 0. */
  private slots = new Int32Array(1 << FIRST_SLOT_BITS);
  private shift = 32 - FIRST_SLOT_BITS;
  private lastKey = -1;
  private lastAt = 0;

  constructor(
    voxels: number,
    private readonly kinds: number,
    columns: number,
  ) {
    this.layout = `pages of ${PAGE_COLUMNS} in ${voxels}x${kinds}x${columns}`;
    this.pagesPerRow = Math.ceil(columns / PAGE_COLUMNS);
  }

  add(voxel: number, kind: number, column: number, amount: number): void {
    const key = (voxel * this.kinds + kind) * this.pagesPerRow + (column >> PAGE_BITS);
    if (key !== this.lastKey) {
      this.lastAt = this.pageOf(key);
      this.lastKey = key;
    }
    this.pages[this.lastAt + 1 + (column & (PAGE_COLUMNS - 1))] += amount;
  }

  data(): TallyData {
    return { values: this.pages.subarray(0, this.length) };
  }

  merge({ values }: TallyData): void {
    if (this.length === 0) {
      this.pages = values;
      this.length = values.length;
      this.index();
      return;
    }
    for (let from = 0; from < values.length; from += PAGE_LENGTH) {
      const to = this.pageOf(values[from]);
      for (let offset = 1; offset < PAGE_LENGTH; offset++) this.pages[to + offset] += values[from + offset];
    }
  }

  clear(): void {
    this.pages = new Float64Array(0);
    this.length = 0;
    this.lastKey = -1;
    this.index();
  }

  /** Valid until the tally next changes. */
  byVoxel(): ScoredVoxels {
    const { pages, kinds, pagesPerRow } = this;
    const keys = new Float64Array(this.length / PAGE_LENGTH).map((_, page) => pages[page * PAGE_LENGTH]).sort();
    const order = new Uint32Array(keys.length);
    const [voxels, starts]: number[][] = [[], []];
    keys.forEach((key, rank) => {
      order[rank] = this.pageOf(key);
      const voxel = Math.floor(key / (kinds * pagesPerRow));
      if (voxel === voxels.at(-1)) return;
      voxels.push(voxel);
      starts.push(rank);
    });
    starts.push(order.length);
    return {
      voxels: Int32Array.from(voxels),
      visit(index, visitor): void {
        const firstKey = voxels[index] * kinds * pagesPerRow;
        for (let rank = starts[index]; rank < starts[index + 1]; rank++) {
          const at = order[rank];
          const kind = Math.floor((pages[at] - firstKey) / pagesPerRow);
          const firstColumn = (pages[at] - firstKey - kind * pagesPerRow) << PAGE_BITS;
          for (let offset = 0; offset < PAGE_COLUMNS; offset++) {
            const sum = pages[at + 1 + offset];
            if (sum !== 0) visitor(kind, firstColumn + offset, sum);
          }
        }
      },
    };
  }

  /** The slot that holds the key, or else the one that would. */
  private slotOf(key: number): number {
    const { slots, pages } = this;
    let slot = Math.imul(key ^ (key / 2 ** 32), HASH_FACTOR) >>> this.shift;
    while (slots[slot] !== 0 && pages[(slots[slot] - 1) * PAGE_LENGTH] !== key) slot = (slot + 1) & (slots.length - 1);
    return slot;
  }

  /** Where the page begins. It is added if need be. */
  private pageOf(key: number): number {
    const slot = this.slotOf(key);
    if (this.slots[slot] !== 0) return (this.slots[slot] - 1) * PAGE_LENGTH;
    const at = this.length;
    if (at === this.pages.length) {
      const pages = new Float64Array(PAGE_LENGTH * Math.ceil((GROWTH * at) / PAGE_LENGTH + 1));
      pages.set(this.pages);
      this.pages = pages;
    }
    this.pages[at] = key;
    this.length += PAGE_LENGTH;
    this.slots[slot] = this.length / PAGE_LENGTH;
    if (2 * this.slots[slot] > this.slots.length) this.index();
    return at;
  }

  private index(): void {
    const count = this.length / PAGE_LENGTH;
    this.shift = Math.min(32 - FIRST_SLOT_BITS, Math.clz32(2 * count));
    this.slots = new Int32Array(2 ** (32 - this.shift));
    for (let page = 0; page < count; page++) this.slots[this.slotOf(this.pages[page * PAGE_LENGTH])] = page + 1;
  }
}

export function sparseRows(
  setup: Pick<ActorSetup, 'addTally'>,
  name: string,
  ...shape: [voxels: number, kinds: number, columns: number]
): SparseRows {
  const tally = new SparseRows(...shape);
  setup.addTally(name, tally);
  return tally;
}

/** Of each voxel, over all kinds and columns. */
export function sumsOf(scored: ScoredVoxels): Float64Array {
  const sums = new Float64Array(scored.voxels.length);
  for (let index = 0; index < sums.length; index++) scored.visit(index, (_kind, _column, sum) => (sums[index] += sum));
  return sums;
}
