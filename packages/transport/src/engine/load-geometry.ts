import type { SceneVolume } from '@postern/kernel';
import { placed, transpose } from '@postern/kernel/internal';
import { detailBoxOf } from '../plan/demands.js';
import type { Plan } from '../plan/plan.js';
import type { Boundaries } from '../scene/build-scene.js';
import type { IndexedMesh } from '../scene/mesh/box-tree.js';
import type { EngineExports, GeometryExports, Upload } from './exports.js';
import { loadCopies } from './load-copies.js';
import { defineSolid } from './load-solid.js';

function defineBoundaries(wasm: GeometryExports, upload: Upload, index: number, boundaries: Boundaries): void {
  const { triangles, tetrahedra, borders } = boundaries;
  if (triangles !== undefined) {
    const vertices = upload(triangles.vertices);
    const define = ({ cells, nodes, order }: IndexedMesh): number =>
      wasm.defineIndexedMesh(vertices, upload(cells), upload(nodes), upload(order));
    if (tetrahedra === undefined) wasm.defineTessellated(index, define(triangles));
    else wasm.defineTetrahedra(index, define(tetrahedra), define(triangles));
  }
  const words = Int32Array.from(borders, ({ volume, keepsInside }) => 2 * volume + (keepsInside ? 1 : 0));
  if (words.length > 0) wasm.defineBorders(index, upload(words), words.length);
}

type GeometryPlan = Pick<Plan, 'scene' | 'volumes'>;

/** All that goes by the world's axes. */
function defineWhereabouts(wasm: GeometryExports, volume: SceneVolume, plan: GeometryPlan): void {
  const { index, frame } = volume;
  wasm.defineCentre(index, ...frame.translationMm);
  transpose(frame.rotation).forEach((direction, axis) => wasm.defineAxis(index, axis, ...direction));
  const box = detailBoxOf(volume, plan.volumes[index].demand, plan.scene);
  box?.lowMm.forEach((lowMm, axis) => wasm.defineDetailRange(index, axis, lowMm, box.highMm[axis]));
}

/** Returns what brings the engine up to date with the scene. That takes no memory, and no time if nothing has moved. */
export function loadGeometry(wasm: EngineExports, upload: Upload, plan: GeometryPlan): () => void {
  const { volumes } = plan.scene;
  wasm.reserveVolumes(volumes.length);
  let firstDaughter = 1;
  for (const volume of volumes) {
    const { index, mother, image } = volume;
    const { medium, voxels, boundaries, region, demand } = plan.volumes[index];
    let daughters = 0;
    while (volumes[firstDaughter + daughters]?.mother === volume) daughters++;
    wasm.defineVolume(index, mother?.index ?? -1, firstDaughter, daughters, medium);
    firstDaughter += daughters;

    defineWhereabouts(wasm, volume, plan);
    defineSolid(wasm, upload, volume);
    defineBoundaries(wasm, upload, index, boundaries);
    if (voxels && image) wasm.defineVoxels(index, upload(voxels.labels), upload(voxels.majorants), ...image.resolution);
    wasm.defineLimits(index, region.electronCutMm, region.maxStepMm);
    wasm.defineSpecialCuts(index, region.minEnergyMeV, region.minRangeMm, region.maxTrackLengthMm, region.maxTimeNs);
    wasm.defineDemand(index, demand.bits, demand.detailMm, demand.detailStepMm);
    if (demand.energyBoundsMeV.length > 0)
      wasm.defineEnergyBounds(index, upload(Float64Array.of(...demand.energyBoundsMeV, 0)));
  }
  const placeCopiesAnew = loadCopies(wasm, plan);
  const world = placed(volumes[0]);
  let { placedAtNs } = world;
  return () => {
    if (placedAtNs === world.placedAtNs) return;
    placedAtNs = world.placedAtNs;
    for (const volume of volumes) if (volume.isMoving) defineWhereabouts(wasm, volume, plan);
    placeCopiesAnew();
  };
}
