// Reads the files of a mesh volume, and checks what is in them.
import { atLocation, readAttributeMap, readStl, readTetGen } from '@postern/formats/internal';
import { InputError, type Material, type TessellatedShape, type TetMeshShape, type Vector3 } from '@postern/kernel';
import { atPointer } from '@postern/kernel/internal';
import type { MaterialLibrary } from '@postern/materials/internal';
import { inSharedMemory } from '../shared-memory.js';
import { extentOf } from './points.js';
import { closedSurface, type Surface } from './surface.js';
import { linkTetrahedra, type LinkedMesh } from './tetrahedra.js';

export interface LoadedMesh extends LinkedMesh {
  /** Of the box around the mesh, whose centre is the origin of the vertices. */
  readonly sizeMm: Vector3;
  /** By label. Label 0 is the rest of the box. */
  readonly materials: readonly Material[];
  readonly labels: Uint16Array;
  readonly regions: Int32Array;
}

const MOST_LABELS = 2 ** 16;
const MOST_REGIONS_NAMED = 10;

export function loadSurface({ stl }: TessellatedShape, pointer: string): Surface {
  return atPointer(`${pointer}/stl`, () => {
    const coordinates = readStl(stl);
    const surface = atLocation({ file: stl }, () => closedSurface(coordinates));
    return { ...surface, warnings: surface.warnings.map((warning) => `${stl}: ${warning}`) };
  });
}

/** As in GATE, the last row that covers a region counts. */
function labelRegions(
  regions: Int32Array,
  path: string,
  envelope: Material,
  library: MaterialLibrary,
): Pick<LoadedMesh, 'materials' | 'labels'> {
  const rows = readAttributeMap(path);
  const materials = [envelope];
  const labelOf = new Map<number, number>();
  const missing: number[] = [];
  for (const region of new Set(regions)) {
    const row = rows.findLast(({ first, last }) => region >= first && region <= last);
    if (row === undefined) missing.push(region);
    else {
      const material = atLocation(row.location, () => library.get(row.material));
      if (!materials.includes(material)) materials.push(material);
      labelOf.set(region, materials.indexOf(material));
    }
  }
  if (missing.length > 0) {
    const named = missing.sort((a, b) => a - b).slice(0, MOST_REGIONS_NAMED);
    const more = missing.length > named.length ? ` and ${missing.length - named.length} more` : '';
    throw new InputError(`"${path}" gives no material for region ${named.join(', ')}${more} of the mesh.`, {
      hint: `Add a row such as "${named[0]} ${named[0]} G4_WATER". A mesh without region markers is all region -666.`,
    });
  }
  if (materials.length > MOST_LABELS) throw new InputError(`A mesh can have ${MOST_LABELS - 1} materials at most.`);
  const labels = new Uint16Array(regions.length);
  regions.forEach((region, tetrahedron) => (labels[tetrahedron] = labelOf.get(region) ?? 0));
  return { materials, labels };
}

export function loadMesh(
  shape: TetMeshShape,
  pointer: string,
  envelope: Material,
  library: MaterialLibrary,
): LoadedMesh {
  const { elements, attributeMap, unitMm = 1 } = shape;
  const { nodes, corners, regions } = atPointer(`${pointer}/elements`, () => readTetGen(elements));
  const labelled = atPointer(`${pointer}/attributeMap`, () => labelRegions(regions, attributeMap, envelope, library));
  return atLocation({ file: elements }, () => {
    const nodesMm = nodes.map((value) => value * unitMm);
    const { centreMm, sizeMm } = extentOf(nodesMm, corners);
    const vertices = inSharedMemory(nodesMm.map((value, at) => value - centreMm[at % 3]));
    return { ...linkTetrahedra(vertices, corners, labelled.labels), ...labelled, sizeMm, regions };
  });
}
