import { InputError, type Simulation, type Volume } from '@postern/kernel';
import { jsonPointer, suggestName } from '@postern/kernel/internal';
import { unsupported, type Directory } from '../command-table.js';
import type { Reading } from '../reading.js';
import { addImageCommands } from './image.js';
import { addTessellatedCommands, addTetMeshCommands } from './meshes.js';
import { MORE_SOLIDS } from './more-solids.js';
import { addMovesAndRepeaters } from './moves.js';
import { checkNewName } from './names.js';
import { addPlacementCommands, LatePlacements } from './placement.js';
import { addBoxCommands, addConeCommands, addCylinderCommands, addSphereCommands } from './solids.js';
import type { ShapeCommands, VolumeScope } from './volume-scope.js';
import { addVoxelMatrixCommands } from './voxel-matrix.js';

interface VolumeType {
  readonly addCommands: ShapeCommands;
  /** GATE's default. Without one, the macro must set a material. */
  readonly material?: string;
}

export const VOLUME_TYPES: ReadonlyMap<string, VolumeType> = new Map<string, VolumeType>([
  ['box', { addCommands: addBoxCommands, material: 'G4_Galactic' }],
  ['sphere', { addCommands: addSphereCommands }],
  ['cylinder', { addCommands: addCylinderCommands }],
  ['cone', { addCommands: addConeCommands }],
  ...MORE_SOLIDS,
  ['tessellated', { addCommands: addTessellatedCommands, material: 'G4_Galactic' }],
  ['TetMeshBox', { addCommands: addTetMeshCommands, material: 'G4_Galactic' }],
  ['ImageNestedParametrisedVolume', { addCommands: addImageCommands }],
  ['ImageRegularParametrisedVolume', { addCommands: addImageCommands }],
  ['ImageRegionalizedVolume', { addCommands: addImageCommands }],
  ['regularMatrix', { addCommands: addVoxelMatrixCommands }],
  ['compressedMatrix', { addCommands: addVoxelMatrixCommands }],
  ['parameterizedBoxMatrix', { addCommands: addVoxelMatrixCommands }],
]);

const UNSUPPORTED_TYPES: readonly string[] = ['collimator', 'pinhole_collimator', 'parallelbeam', 'fictitiousVoxelMap'];

const WORLD_SIZE_MM = 500;

interface VolumeDraft {
  readonly name: string;
  readonly finish: () => Volume;
}

function volumeTypeOf(name: string): VolumeType {
  const type = VOLUME_TYPES.get(name);
  if (type !== undefined) return type;
  if (UNSUPPORTED_TYPES.includes(name)) {
    throw unsupported(`volumes of type "${name}"`, `The types are ${[...VOLUME_TYPES.keys()].join(', ')}.`);
  }
  throw new InputError(`Unknown volume type "${name}".`, { hint: suggestName(name, VOLUME_TYPES.keys()) });
}

function addInertCommands(directory: Directory): void {
  directory.ignore(['vis/', 'describe', 'verbose', 'attachPhantomSD', 'setSaveImageDirectory']);
  for (const list of ['daughters', 'moves', 'repeaters']) {
    directory.ignore([`${list}/list`, `${list}/info`, `${list}/describe`]);
  }
  directory.refuse(['attachCrystalSD', 'attachCrystalSDnoSystem', 'daughters/systemType'], 'scanner systems');
  directory.refuse('surfaces/', 'optical surfaces');
  directory.refuse('saveGeometryAsVoxelizedImage', 'saving the geometry as an image');
}

/** Adds what the world shares with other volumes. The function returned gives the material that the macro set. */
function addCommonCommands(scope: VolumeScope, drafts: VolumeDraft[], late: LatePlacements): () => string | undefined {
  const { reading, directory, pointer } = scope;
  let material: string | undefined;
  let nextName: string | undefined;
  directory.add('setMaterial', (args) => {
    material = args.word('a material');
    reading.mark(`${pointer}/material`);
  });
  directory.add('daughters/name', (args) => {
    nextName = args.text('a name');
  });
  directory.add('daughters/insert', (args) => {
    const type = args.word('a volume type');
    insertVolume(reading, drafts, late, nextName ?? type, volumeTypeOf(type), scope.name);
    nextName = undefined;
  });
  addInertCommands(directory);
  return () => material;
}

function scopeOf(reading: Reading, name: string, pointer: string): VolumeScope {
  return { reading, name, pointer, directory: reading.commands.directory(`/gate/${name}/`, 'initialize') };
}

function insertVolume(
  reading: Reading,
  drafts: VolumeDraft[],
  late: LatePlacements,
  name: string,
  type: VolumeType,
  mother: string,
): void {
  checkNewName(name, 'volume', [{ name: 'world' }, ...drafts]);
  const scope = scopeOf(reading, name, jsonPointer('volumes', drafts.length));
  reading.mark(scope.pointer);
  const materialOf = addCommonCommands(scope, drafts, late);
  const shapeOf = type.addCommands(scope);
  const placementOf = addPlacementCommands(scope, late);
  const listsOf = addMovesAndRepeaters(scope);

  const finish = (): Volume => {
    const shape = shapeOf();
    // GATE lets a macro give an image a material, and then fills it with voxels.
    if (shape.type === 'image') return { name, mother, shape, ...placementOf(), ...listsOf() };
    const material = materialOf() ?? type.material;
    if (material === undefined) {
      throw reading.errorAt(scope.pointer, `The volume "${name}" has no material.`, `Add /gate/${name}/setMaterial.`);
    }
    return { name, mother, shape, material, ...placementOf(), ...listsOf() };
  };
  drafts.push({ name, finish });
}

export function addVolumeCommands(reading: Reading): () => Pick<Simulation, 'world' | 'volumes'> {
  const drafts: VolumeDraft[] = [];
  const late = new LatePlacements(reading);
  const scope = scopeOf(reading, 'world', '/world');
  const materialOf = addCommonCommands(scope, drafts, late);
  const boxOf = addBoxCommands(scope, WORLD_SIZE_MM, '/world');
  scope.directory.refuse(['placement/', 'moves/', 'repeaters/'], 'a placement of the world');
  scope.directory.refuseUnless('placement/setTranslation', 'a placement of the world', (args) =>
    args.vector({ quantity: 'length' }).every((valueMm) => valueMm === 0),
  );
  reading.commands.directory('/gate/geometry/', 'none').ignore('listVolumes');

  return () => {
    late.check();
    return { world: { sizeMm: boxOf().sizeMm, material: materialOf() }, volumes: drafts.map(({ finish }) => finish()) };
  };
}
