import { transpose } from '@postern/kernel/internal';
import type { Plan } from '../plan/plan.js';
import type { Boundaries } from '../scene/build-scene.js';
import type { IndexedMesh } from '../scene/mesh/box-tree.js';
import type { GeometryExports, Upload } from './exports.js';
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

export function loadGeometry(wasm: GeometryExports, upload: Upload, plan: Pick<Plan, 'scene' | 'volumes'>): void {
  const { volumes } = plan.scene;
  wasm.reserveVolumes(volumes.length);
  let firstDaughter = 1;
  for (const volume of volumes) {
    const { index, mother, frame, image } = volume;
    const { medium, voxels, boundaries, region, demand } = plan.volumes[index];
    let daughters = 0;
    while (volumes[firstDaughter + daughters]?.mother === volume) daughters++;
    wasm.defineVolume(index, mother?.index ?? -1, firstDaughter, daughters, medium);
    firstDaughter += daughters;

    wasm.defineCentre(index, ...frame.translationMm);
    transpose(frame.rotation).forEach((direction, axis) => wasm.defineAxis(index, axis, ...direction));
    defineSolid(wasm, upload, volume);
    defineBoundaries(wasm, upload, index, boundaries);
    if (voxels && image) wasm.defineVoxels(index, upload(voxels.labels), upload(voxels.majorants), ...image.resolution);
    wasm.defineLimits(index, region.electronCutMm, region.maxStepMm);
    wasm.defineSpecialCuts(index, region.minEnergyMeV, region.minRangeMm, region.maxTrackLengthMm, region.maxTimeNs);
    wasm.defineDemand(index, demand.bits, demand.detailMm, demand.detailStepMm);
    if (demand.energyBoundsMeV.length > 0)
      wasm.defineEnergyBounds(index, upload(Float64Array.of(...demand.energyBoundsMeV, 0)));
    const box = demand.detailBox;
    box?.lowMm.forEach((lowMm, axis) => wasm.defineDetailRange(index, axis, lowMm, box.highMm[axis]));
  }
}
