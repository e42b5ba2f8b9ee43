import { readImage } from '@postern/formats';
import { InputError, type ImageGeometry, type ImageShape, type Material, type Volume } from '@postern/kernel';
import { atPointer, perAxis } from '@postern/kernel/internal';
import { labelVoxels, type MaterialLibrary, type VoxelTable } from '@postern/materials/internal';
import { loadMesh, loadSurface, type LoadedMesh } from './mesh/load.js';
import type { Extent } from './mesh/points.js';
import type { Surface } from './mesh/surface.js';
import { checkedExtent } from './shapes.js';
import { inSharedMemory } from './shared-memory.js';

/** What a volume's shape and files say, before it is placed. */
export interface Contents {
  readonly extent: Extent;
  /** One for a solid, and one for each label of an image or a mesh. */
  readonly materials: readonly Material[];
  readonly labels?: Uint16Array;
  readonly image?: ImageGeometry;
  readonly surface?: Surface;
  readonly mesh?: LoadedMesh;
}

export function voxelTableOf(name: string, shape: ImageShape, pointer: string): VoxelTable {
  const { rangeTable, hounsfieldTable, translator } = shape;
  const tables: VoxelTable[] = [];
  if (rangeTable !== undefined) tables.push({ kind: 'range', path: rangeTable });
  if (hounsfieldTable !== undefined) tables.push({ kind: 'hounsfield', path: hounsfieldTable });
  if (translator !== undefined) {
    const { kind, table: path, defaultMaterial = 'G4_Galactic' } = translator;
    tables.push({ kind: `${kind}Translator`, path, defaultMaterial });
  }
  if (tables.length === 1) return tables[0];
  throw new InputError(`The image "${name}" needs exactly one table of materials.`, {
    pointer,
    hint: 'Give it either a range table (setRangeToMaterialFile) or a Hounsfield table (setHUToMaterialFile).',
  });
}

function imageContents(name: string, shape: ImageShape, pointer: string, library: MaterialLibrary): Contents {
  const table = voxelTableOf(name, shape, pointer);
  const { geometry, values } = atPointer(`${pointer}/image`, () => readImage(shape.image));
  const field = shape.translator === undefined ? `${table.kind}Table` : 'translator';
  const { materials, labels } = atPointer(`${pointer}/${field}`, () => labelVoxels(values, table, library));
  const sizeMm = perAxis((axis) => geometry.resolution[axis] * geometry.spacingMm[axis]);
  return { extent: { centreMm: [0, 0, 0], sizeMm }, materials, labels: inSharedMemory(labels), image: geometry };
}

export function contentsOf({ name, shape, material }: Volume, pointer: string, library: MaterialLibrary): Contents {
  const shapePointer = `${pointer}/shape`;
  if (shape.type === 'image') return imageContents(name, shape, shapePointer, library);
  if (material === undefined) throw new InputError(`"${name}" has no material.`, { pointer, hint: 'Give it one.' });
  const own = atPointer(`${pointer}/material`, () => library.get(material));
  if (shape.type === 'tessellated') {
    const surface = loadSurface(shape, shapePointer);
    return { extent: surface.extent, materials: [own], surface };
  }
  if (shape.type === 'tetMesh') {
    const mesh = atPointer(`${shapePointer}/elements`, () => loadMesh(shape, shapePointer, own, library));
    return { extent: { centreMm: [0, 0, 0], sizeMm: mesh.sizeMm }, materials: mesh.materials, mesh };
  }
  return { extent: atPointer(shapePointer, () => checkedExtent(name, shape)), materials: [own] };
}
