import type { Material, Overlap, Run, Scene, SceneMaterial, Simulation } from '@postern/kernel';
import { atPointer, perAxis, type MaterialChange, type PlacedVolume, type Precedence } from '@postern/kernel/internal';
import { loadMaterials } from '@postern/materials/internal';
import { hasNuclearReactions } from '../plan/physics-list.js';
import { bordersOf, type Border } from './borders.js';
import { contentsOf, type Contents } from './contents.js';
import { dumpsOf, type ImageDump } from './dumps/image-dumps.js';
import type { IndexedMesh } from './mesh/box-tree.js';
import { findOverlaps } from './overlaps/find-overlaps.js';
import { Ranking } from './overlaps/ranking.js';
import { overlapOf, uncheckedWarnings } from './overlaps/report.js';
import { checkPlacing, placingWarnings } from './placement-checks.js';
import { whereaboutsOf } from './placement.js';
import { fixedContents } from './relative-placement.js';
import { inSharedMemory } from './shared-memory.js';
import { volumeTree } from './volume-tree.js';

/** What a volume is made of. */
export interface Filling {
  /** Indices in the scene: one for a solid, and one for each label of an image or a mesh. */
  readonly materials: readonly number[];
  readonly labels?: Uint16Array;
}

/** The surfaces that a volume's shape alone does not give. */
export interface Boundaries {
  /** A tessellated solid's facets, or the outer faces of `tetrahedra`, with which they share their vertices. */
  readonly triangles?: IndexedMesh;
  readonly tetrahedra?: IndexedMesh;
  readonly borders: readonly Border[];
}

export interface BuiltScene {
  readonly scene: Scene;
  /** By volume. */
  readonly fillings: readonly Filling[];
  readonly boundaries: readonly Boundaries[];
  /** Their messages are among the warnings too. */
  readonly overlaps: readonly Overlap[];
  readonly dumps: readonly ImageDump[];
  /** Text that the simulation asked to have written, by path. */
  readonly generatedFiles: ReadonlyMap<string, string>;
  /** Any material that a volume could be made of. */
  material(name: string): Material;
  /** Definitions are read on first use, so ask for these after the last `material`. */
  warnings(): string[];
}

/** Reads the materials, images and meshes of a validated simulation, and places its volumes. */
export function buildScene(
  simulation: Simulation,
  changeMaterial: MaterialChange,
  precedence: Precedence,
  runs: readonly Pick<Run, 'startNs'>[],
): BuiltScene {
  const library = loadMaterials(simulation.materials);
  const materials: SceneMaterial[] = [];
  const indices = new Map<Material, number>();
  const { photonProcessesOff } = simulation.physics;
  const indexOf = (material: Material): number => {
    const index =
      indices.get(material) ?? materials.push({ ...material, photonProcessesOff, index: materials.length }) - 1;
    indices.set(material, index);
    return index;
  };
  const runStartsNs = runs.map(({ startNs }) => startNs);
  const volumes: PlacedVolume[] = [];
  let placedCopies = 0;
  const fillings: Filling[] = [];
  const contents: Contents[] = [];
  const warnings: string[] = [];
  const tree = volumeTree(simulation);
  for (const [index, { volume, pointer, mother: motherIndex }] of tree.entries()) {
    const { name, shape } = volume;
    contents.push(contentsOf(volume, pointer, library));
    const { extent, labels, image, surface, mesh, materials: own } = contents[index];
    const boundsMm = perAxis((axis) => extent.sizeMm[axis] + 2 * Math.abs(extent.centreMm[axis]));
    const mother = motherIndex === undefined ? undefined : volumes[motherIndex];
    checkPlacing(volume, pointer, mother?.copies ?? 1, placedCopies);
    const whereabouts = atPointer(`${pointer}/rotation`, () => whereaboutsOf(volume, image, mother, runStartsNs));
    if (whereabouts.placements.count > 1) placedCopies += whereabouts.placements.count;
    const isSolid = labels === undefined && mesh === undefined;
    const filling = own.map((material) => indexOf(isSolid ? changeMaterial(name, material) : material));
    const byLabel = filling.map((at) => materials[at]);
    const material = isSolid ? byLabel[0] : undefined;
    const voxels = labels && { labels, materials: byLabel };
    const tetrahedra = mesh && {
      labels: inSharedMemory(mesh.labels),
      materials: byLabel,
      volumesMm3: inSharedMemory(mesh.volumesMm3),
      regions: inSharedMemory(mesh.regions),
    };
    volumes.push({
      index,
      name,
      mother,
      shape,
      material,
      ...whereabouts,
      hasFixedContents: true,
      boundsMm,
      extent,
      image,
      voxels,
      tetrahedra,
    });
    fillings.push({ materials: filling, labels });
    warnings.push(...(surface?.warnings ?? []));
    warnings.push(...placingWarnings(volume, whereabouts.placing, runStartsNs));
  }
  const pointers = tree.map(({ pointer }) => pointer);
  const ranking = new Ranking(volumes, precedence);
  const surfaces = contents.map(({ surface }) => surface?.triangles);
  const survey = findOverlaps(volumes, surfaces, runStartsNs, (volume) => ranking.mergedAt(volume) !== undefined);
  const overlaps = survey.clashes.map((clash) => overlapOf(clash, ranking, pointers[clash.volume.index]));
  warnings.push(...overlaps.map(({ message }) => message), ...uncheckedWarnings(survey));
  const borders = bordersOf({ volumes, runStartsNs }, ranking, survey.clashes, pointers);
  const cutters = borders.map((own) => own.map(({ volume }) => volumes[volume]));
  fixedContents(volumes, cutters).forEach((isFixed, index) => (volumes[index].hasFixedContents = isFixed));
  return {
    scene: {
      volumes,
      materials,
      runStartsNs,
      hasFluorescence: simulation.physics.fluorescence ?? true,
      hasNuclearReactions: hasNuclearReactions(simulation.physics),
    },
    fillings,
    boundaries: contents.map(({ surface, mesh }, index) => ({
      triangles: surface?.triangles ?? mesh?.hull,
      tetrahedra: mesh?.tetrahedra,
      borders: borders[index],
    })),
    overlaps,
    dumps: volumes.flatMap((volume) => dumpsOf(volume, `${pointers[volume.index]}/shape`, library)),
    generatedFiles: library.generatedFiles,
    material: (name) => library.get(name),
    warnings: () => [...library.warnings, ...warnings],
  };
}
