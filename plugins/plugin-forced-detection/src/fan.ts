import type { Vector3 } from '@postern/sdk';
import type { ForcedPoint } from './forced-points.js';
import { MOST_RAYS, type Lattice, type Rays } from './rays/rays.js';
import { heightAbove, pointOn, type Detector, type Plane } from './scene/detector.js';
import { along, scaled } from './vector.js';

/** Takes a batch of rays, which are emitted but not yet transmitted. The first is that of the detector's cell `first`. */
export type BatchVisit = (first: number, count: number) => void;

/** Closer than this, no ray has a direction. */
const LEAST_HEIGHT_MM = 1e-4;

/** The rays from a point to all cells of the detector. */
export class Fan {
  plane!: Plane;
  /** Where the rays of the present point end; undefined if its one ray is the real photon. */
  private lattice: Lattice | undefined;

  constructor(
    readonly rays: Rays,
    private readonly detector: Detector,
  ) {}

  /**
   * All rays go to the same random spot of their cells, so that each cell gets its mean, however sharp the image.
   *
   * A ray's weight grows without bound as its start nears the detector. So from the air within half a cell of it, the
   * real photon is followed instead, which has the same mean.
   */
  cast(point: ForcedPoint, isInImage: boolean, visit: BatchVisit): void {
    const { rays, plane, detector } = this;
    const { columns, rows, pitchMm, rayCount } = detector;
    const startMm: Vector3 = [point.x, point.y, point.z];
    const areaMm2 = pitchMm[0] * pitchMm[1];
    const heightMm = Math.abs(heightAbove(plane, startMm));
    const isNear = heightMm < (isInImage || point.component === 'primary' ? LEAST_HEIGHT_MM : Math.sqrt(areaMm2) / 2);
    rays.start(point);
    this.lattice = undefined;
    if (isNear) {
      const landing = detector.landing(plane, startMm, point.realDirection);
      if (landing === undefined || point.realEnergyMeV === 0) return;
      rays.followReal(landing.distanceMm);
      return visit(landing.ray, 1);
    }
    const [u, v] = [point.particle.random() - columns / 2, point.particle.random() - rows / 2];
    const firstMm = pointOn(plane, u * pitchMm[0], v * pitchMm[1]);
    this.lattice = {
      firstMm,
      alongRowMm: scaled(plane.u, pitchMm[0]),
      toNextRowMm: scaled(plane.v, pitchMm[1]),
      columns,
    };
    for (let first = 0; first < rayCount; first += MOST_RAYS) {
      const count = Math.min(MOST_RAYS, rayCount - first);
      rays.emitAt(this.lattice, first, count, areaMm2, heightMm);
      visit(first, count);
    }
  }

  /** From the present point to the end of the ray to a cell, in the world. */
  wayTo(point: ForcedPoint, cell: number): Vector3 {
    const startMm: Vector3 = [point.x, point.y, point.z];
    if (this.lattice === undefined) return point.realDirection;
    const { firstMm, alongRowMm, toNextRowMm, columns } = this.lattice;
    const endMm = along(along(firstMm, alongRowMm, cell % columns), toNextRowMm, Math.floor(cell / columns));
    return along(endMm, startMm, -1);
  }
}
