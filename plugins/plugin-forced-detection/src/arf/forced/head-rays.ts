import type { ForcedPoint } from '../../forced-points.js';
import { Rays } from '../../rays/rays.js';
import type { Phantom } from '../../scene/phantom.js';
import { cellOf } from '../angles.js';
import { crossesBox, emptyLine, moveInto, type Heads, type Line } from '../head.js';
import type { Camera } from '../projection/camera.js';
import { Directions } from './directions.js';

/** Casts rays from a point through the phantom to each head, and has the camera count them. */
export class HeadRays {
  private readonly rays: Rays;
  /** Made at first use, which spares the copy that only writes. */
  private directions: Directions | undefined;
  /** A photon of this energy or less neither counts nor deserves a warning. */
  private readonly uselessMeV: number;
  /** Of each ray that is cast. */
  private readonly pixels: Int32Array;
  private readonly cells: Int32Array;
  private readonly solidAnglesSr: Float64Array;
  /** The ray in the world, in its head's frame, and in another head's. */
  private readonly inWorld = emptyLine();
  private readonly inHead = emptyLine();
  private readonly inOther = emptyLine();

  constructor(
    phantom: Phantom,
    private readonly heads: Heads,
    private readonly camera: Camera,
    private readonly count: number,
  ) {
    this.rays = new Rays(phantom);
    this.uselessMeV = Math.min(
      ...camera.responses.flatMap(({ tables, lowestCountedMeV }) => [
        lowestCountedMeV,
        ...tables.map(({ incident }) => incident.lowMeV),
      ]),
    );
    [this.pixels, this.cells] = [new Int32Array(count), new Int32Array(count)];
    this.solidAnglesSr = new Float64Array(count);
  }

  beginRun(): void {
    this.rays.beginRun();
  }

  force(point: ForcedPoint, part: number): void {
    if (point.energyMeV <= this.uselessMeV) return;
    const { rays, camera, inWorld } = this;
    const directions = (this.directions ??= new Directions(
      camera.responses.flatMap(({ tables }) => tables),
      this.count,
    ));
    const drawn = directions.draw(point.particle.random(), point.particle.random());
    inWorld.x = point.x;
    inWorld.y = point.y;
    inWorld.z = point.z;
    rays.start(point);
    for (let head = 0; head < this.heads.frames.length; head++) {
      const count = this.aim(point, head, directions, drawn);
      if (count === 0) continue;
      rays.emit(count);
      const { weights, energiesMeV } = rays;
      for (let ray = 0; ray < count; ray++) if (energiesMeV[ray] <= this.uselessMeV) weights[ray] = 0;
      rays.transmit(count);
      for (let ray = 0; ray < count; ray++) {
        const weight = point.weight * weights[ray] * this.solidAnglesSr[ray];
        // A ray's energy has 32 bits, too few to tell on which side of a range's edge an emission line lies.
        const energyMeV = point.component === 'compton' ? energiesMeV[ray] : point.energyMeV;
        if (weight > 0) camera.count(part, head, this.pixels[ray], this.cells[ray], energyMeV, weight);
      }
    }
  }

  /** Aims the rays that pass the head's near face and meet its matrix. Returns how many they are. */
  private aim({ particle }: ForcedPoint, head: number, directions: Directions, drawn: number): number {
    const { heads, inWorld, inHead } = this;
    const [a, b, c] = heads.frames[head].rotation;
    moveInto(heads.frames[head], inWorld, inHead);
    const toFaceMm = Math.abs(inHead.x) - heads.halfSizeMm[0];
    const sense = -Math.sign(inHead.x);
    let count = 0;
    for (let index = 0; index < drawn && toFaceMm > 0; index++) {
      const x = (inHead.directionX = sense * directions.x[index]);
      const y = (inHead.directionY = directions.y[index]);
      const z = (inHead.directionZ = directions.z[index]);
      const lengthMm = toFaceMm / directions.x[index];
      if (!heads.isBeforeFace(inHead.y + lengthMm * y, inHead.z + lengthMm * z)) continue;
      inWorld.directionX = a[0] * x + a[1] * y + a[2] * z;
      inWorld.directionY = b[0] * x + b[1] * y + b[2] * z;
      inWorld.directionZ = c[0] * x + c[1] * y + c[2] * z;
      this.pixels[count] = this.camera.pixelOf(inHead, particle);
      this.cells[count] = cellOf(x, y, z);
      if (this.pixels[count] < 0 || this.cells[count] < 0 || this.isShadowed(inWorld, lengthMm, head)) continue;
      this.solidAnglesSr[count] = directions.solidAnglesSr[index];
      this.rays.aim(count++, inWorld.directionX, inWorld.directionY, inWorld.directionZ, lengthMm);
    }
    return count;
  }

  /** Whether another head absorbs the ray first. */
  private isShadowed(ray: Line, lengthMm: number, head: number): boolean {
    const { frames, halfSizeMm } = this.heads;
    for (let other = 0; other < frames.length; other++) {
      if (other === head) continue;
      moveInto(frames[other], ray, this.inOther);
      if (crossesBox(halfSizeMm, this.inOther, lengthMm)) return true;
    }
    return false;
  }
}
