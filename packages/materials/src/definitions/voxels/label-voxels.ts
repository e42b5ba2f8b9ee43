import { atLocation } from '@postern/formats/internal';
import { InputError } from '@postern/kernel';
import { checkMemory } from '@postern/kernel/internal';
import type { Material } from '../../material.js';
import type { MaterialLibrary } from '../library.js';
import { classify, type Classification, type Strays } from './classify.js';
import { readVoxelTable, type TableRow } from './table.js';
import { translatorRows, type Translator } from './translator.js';

export type VoxelTable = { readonly kind: 'range' | 'hounsfield'; readonly path: string } | Translator;

export interface LabelledVoxels {
  /** Those that occur in the image, each once, in the table's order. */
  readonly materials: Material[];
  /** For each voxel, an index into `materials`. */
  readonly labels: Uint16Array;
}

function voxels(count: number): string {
  return count === 1 ? '1 voxel' : `${count} voxels`;
}

function describe({ count, lowest, highest }: Strays): string {
  return `${voxels(count)} ${lowest === highest ? `of value ${lowest}` : `with values from ${lowest} to ${highest}`}`;
}

function refuseOutsiders({ below, above, notNumbers }: Classification, rows: readonly TableRow[], path: string): void {
  const [first, last] = [rows[0], rows[rows.length - 1]];
  const faults = [
    { ...below, what: describe(below), fix: `lower the first bound to ${below.lowest}` },
    { ...above, what: describe(above), fix: `raise the last bound to ${above.highest}` },
    { count: notNumbers, what: `${voxels(notNumbers)} of value NaN`, fix: 'replace NaN in the image' },
  ].filter((fault) => fault.count > 0);
  if (faults.length === 0) return;
  const what = faults.map((fault) => fault.what).join(' and ');
  throw new InputError(`The image has ${what}, but the table "${path}" spans ${first.lower} to ${last.upper}.`, {
    hint: `Correct the image, or extend the table: ${faults.map((fault) => fault.fix).join('; ')}.`,
  });
}

/** GATE truncates the values for every range table, which makes nonsense of bounds that have a fraction. */
function truncates({ kind }: VoxelTable, rows: readonly TableRow[]): boolean {
  if (kind !== 'range') return kind === 'tabulatedTranslator';
  return rows.every((row) => Number.isInteger(row.lower) && Number.isInteger(row.upper));
}

/**
 * Gives each voxel the last row whose lower bound it reaches, as GATE does. So where rows touch or overlap the later
 * one wins, a value in a gap falls to the row below it, and the last upper bound is inside the table.
 */
export function labelVoxels(values: ArrayLike<number>, table: VoxelTable, library: MaterialLibrary): LabelledVoxels {
  const text = library.readText(table.path);
  const isTranslator = 'defaultMaterial' in table;
  const rows = isTranslator
    ? translatorRows(text, table, library.warn)
    : readVoxelTable(text, table.path, library.warn);
  const valueBytes = ArrayBuffer.isView(values) ? values.byteLength : 0;
  // The labels are copied once, to be shared among the threads.
  const labelBytes = 2 * Uint16Array.BYTES_PER_ELEMENT * values.length;
  checkMemory(valueBytes + labelBytes, `Labelling ${voxels(values.length)}`, 'Crop or resample the image.');
  const found = classify(values, rows, truncates(table, rows));
  refuseOutsiders(found, rows, table.path);
  if (found.inGaps.count > 0) {
    const message = `The gaps between rows hold ${describe(found.inGaps)}. As in GATE, each takes the row below its gap.`;
    library.warn(message, { file: table.path });
  }
  if (isTranslator && rows.some(({ location }, row) => found.used[row] === 1 && location.line === undefined)) {
    library.warn(`Some voxels' values are in no row. As in GATE, those are ${table.defaultMaterial}.`, {
      file: table.path,
    });
  }

  const labelsByMaterial = new Map<Material, number>();
  const labelsByRow = Uint16Array.from(rows, (row, index) => {
    if (found.used[index] === 0) return 0;
    const material = atLocation(row.location, () => library.get(row.material));
    const label = labelsByMaterial.get(material) ?? labelsByMaterial.size;
    labelsByMaterial.set(material, label);
    return label;
  });
  const labels = found.rowIndices;
  for (let voxel = 0; voxel < labels.length; voxel++) labels[voxel] = labelsByRow[labels[voxel]];
  return { materials: [...labelsByMaterial.keys()], labels };
}

/** GATE's labelled image: the middle of each voxel's row, which starts no lower than the image's least value. */
export function middlesOfRows(values: ArrayLike<number>, table: VoxelTable, text: string): Float32Array {
  const rows = readVoxelTable(text, table.path, () => undefined);
  let least = Infinity;
  for (let voxel = 0; voxel < values.length; voxel++) least = Math.min(least, values[voxel]);
  const middles = rows.map(({ lower, upper }) => (Math.min(Math.max(lower, least), upper) + upper) / 2);
  return new Float32Array(classify(values, rows, truncates(table, rows)).rowIndices).map((row) => middles[row]);
}
