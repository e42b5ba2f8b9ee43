// Drives wasm/overlaps/search.ts, which asks the engine's own solids.
import { readFileSync } from 'node:fs';
import type { Frame, SceneVolume, Vector3 } from '@postern/kernel';
import { add, scale } from '@postern/kernel/internal';
import { uploaderFor } from '../../engine/engine-memory.js';
import type { EngineExports, GeometryExports, Upload } from '../../engine/exports.js';
import { defineSolid } from '../../engine/load-solid.js';
import type { IndexedMesh } from '../mesh/box-tree.js';
import { outlineOf } from './outline.js';

interface SearchExports extends GeometryExports, Pick<EngineExports, 'memory' | 'reserve'> {
  defineBody(index: number, points: number, bytes: number): number;
  search(first: number, second: number, isOutside: boolean, isConvex: boolean, leastMm: number): number;
  questionsAsked(): number;
  pointInBoth(first: number, second: number): number;
}

/** A solid where it lies in the frame of a mother, who may be that solid. */
export interface Pose {
  readonly volume: SceneVolume;
  readonly frame: Frame;
}

interface Body {
  readonly address: number;
  readonly isConvex: boolean;
}

/** Solids that overlap by less merely touch. */
export const TOUCHING_MM = 1e-7;
/** An STL file has 32-bit floats, which round by up to 6e-8 along each axis. */
const TOUCHING_SHARE_OF_A_SURFACE = 2e-7;

let module: WebAssembly.Module | undefined;

function touchingMm({ shape, boundsMm }: SceneVolume): number {
  return shape.type === 'tessellated' ? TOUCHING_SHARE_OF_A_SURFACE * Math.max(...boundsMm) : 0;
}

export class Searcher {
  /** How many its searches have put to solids. */
  questions = 0;
  private lastBodies: [number, number] = [0, 0];
  private readonly wasm: SearchExports;
  private readonly upload: Upload;
  /** Each volume has two, since its copies may meet. */
  private readonly bodies = new Map<number, Body>();
  private readonly meshes = new Map<IndexedMesh, number>();

  /** `surfaces` is by volume, and has those of the tessellated ones. */
  constructor(private readonly surfaces: readonly (IndexedMesh | undefined)[]) {
    module ??= new WebAssembly.Module(readFileSync(new URL('../../overlaps.wasm', import.meta.url)));
    this.wasm = new WebAssembly.Instance(module).exports as unknown as SearchExports;
    this.upload = uploaderFor(this.wasm);
    this.wasm.reserveVolumes(2 * surfaces.length);
  }

  /** How deep two solids overlap, or with `isOutside` how far the first reaches out of the second; 0 if not at all. */
  depthMm(own: Pose, other: Pose, isOutside: boolean): number {
    const [first, second] = [this.placed(own, 0), this.placed(other, 1)];
    const leastMm = TOUCHING_MM + touchingMm(own.volume) + touchingMm(other.volume);
    const depthMm = this.wasm.search(first.address, second.address, isOutside, isOutside && second.isConvex, leastMm);
    this.questions += this.wasm.questionsAsked();
    this.lastBodies = [first.address, second.address];
    return depthMm;
  }

  /** In what the last search found. */
  pointMm(): Vector3 {
    const [x, y, z] = new Float64Array(this.wasm.memory.buffer, this.wasm.pointInBoth(...this.lastBodies), 3);
    return [x, y, z];
  }

  private placed({ volume, frame: { rotation, translationMm } }: Pose, side: number): Body {
    const index = 2 * volume.index + side;
    const body = this.bodies.get(index) ?? this.define(volume, index);
    this.wasm.defineCentre(index, translationMm[0], translationMm[1], translationMm[2]);
    for (let axis = 0; axis < 3; axis++) {
      this.wasm.defineAxis(index, axis, rotation[0][axis], rotation[1][axis], rotation[2][axis]);
    }
    return body;
  }

  private define(volume: SceneVolume, index: number): Body {
    const { wasm, upload } = this;
    const surface = this.surfaces[volume.index];
    defineSolid(wasm, upload, { ...volume, index });
    if (surface !== undefined) wasm.defineTessellated(index, this.meshOf(surface));
    const { centreMm, sizeMm } = volume.extent;
    const { tipsMm, isConvex } = outlineOf(volume, surface);
    const points = Float64Array.from([...[-0.5, 0.5].map((by) => add(centreMm, scale(sizeMm, by))), ...tipsMm].flat());
    const body = { address: wasm.defineBody(index, upload(points), points.byteLength), isConvex };
    this.bodies.set(index, body);
    return body;
  }

  private meshOf(surface: IndexedMesh): number {
    const [{ wasm, upload }, { vertices, cells, nodes, order }] = [this, surface];
    const address =
      this.meshes.get(surface) ?? wasm.defineIndexedMesh(upload(vertices), upload(cells), upload(nodes), upload(order));
    this.meshes.set(surface, address);
    return address;
  }
}
