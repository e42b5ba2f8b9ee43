import { InputError, particleCode, type SourceSettings, type Vector3 } from '@postern/sdk';
import { PHOTON } from '../forced-points.js';
import type { Plane } from '../scene/detector.js';
import { cross, scaled, toWorld, turned, unit, type Frame, type Matrix3 } from '../vector.js';
import { coneBeam } from './cone-beam.js';
import { flatBeam, type FlatSource } from './flat-beam.js';

export type GeneralSource = Extract<SourceSettings['entry'], { type: 'gps' }>;
type Axes = { readonly x: Vector3; readonly y: Vector3 };

/** A source that sends one straight line to each point of a detector, given by its u and v in mm. */
export interface Beam {
  readonly aim: FlatSource['aim'];
  /** Also for a point that the source does not light. */
  startOf(uMm: number, vMm: number): Vector3;
  /** Whether photons would run along that line towards the point, which is also given in the world. */
  reaches(uMm: number, vMm: number, pointMm: Vector3): boolean;
  /** The chance that a photon heads for a rectangle. */
  shareOf(lowU: number, lowV: number, highU: number, highV: number): number;
}

/** Lays the beam out, given the frame of the volume that holds the source. */
export type BeamPlan = (frame: Frame, plane: Plane) => Beam;

const BEAM_HINT =
  'Use a Point with an iso direction, or a Plane that is focused or has a fixed direction. For SPECT, setSourceType ' +
  'isotropic. The scatter images take any source.';

function refuse({ name }: SourceSettings['entry'], reason: string): never {
  throw new InputError(`The primary of the source "${name}" cannot be cast as rays: ${reason}.`, { hint: BEAM_HINT });
}

/** In the world. */
export function axesIn({ rotation }: Frame, given: Axes = { x: [1, 0, 0], y: [0, 1, 0] }): Matrix3 {
  const [x, z] = [given.x, cross(given.x, given.y)].map((axis) => turned(rotation, unit(axis)));
  return [x, cross(z, x), z];
}

function pointPlan(source: GeneralSource, centreMm: Vector3): BeamPlan {
  const { direction } = source;
  if (direction.type !== 'iso') refuse(source, 'it is a point, but its direction is not iso');
  const { minThetaRad = 0, maxThetaRad = Math.PI, minPhiRad = 0, maxPhiRad = 2 * Math.PI } = direction;
  if (minThetaRad === maxThetaRad || minPhiRad === maxPhiRad) refuse(source, 'its range of angles has no width');
  const ranges = { thetaRad: [minThetaRad, maxThetaRad], phiRad: [minPhiRad, maxPhiRad] } as const;
  return (frame, plane) =>
    coneBeam({ apexMm: toWorld(frame, centreMm), axes: axesIn(frame, direction.axes), ...ranges }, plane);
}

function aimOf(source: GeneralSource): (frame: Frame) => FlatSource['aim'] {
  const { direction } = source;
  if (direction.type === 'fixed') return (frame) => ({ direction: turned(frame.rotation, unit(direction.vector)) });
  if (direction.type !== 'focused') refuse(source, `it is a plane, but its direction is ${direction.type}`);
  if ((direction.radiusMm ?? 0) > 0) refuse(source, 'it is focused on a disc, not on a point');
  return (frame) => ({ focusMm: toWorld(frame, direction.pointMm) });
}

function flatPlan(source: GeneralSource, position: NonNullable<GeneralSource['position']>): BeamPlan {
  const { type } = position;
  if (type !== 'rectangle' && type !== 'ellipse' && type !== 'disc')
    refuse(source, 'it is neither a point nor a plane');
  if (position.sigmaMm?.some((sigmaMm) => sigmaMm > 0)) refuse(source, 'its starting points are blurred');
  const halfSizeMm = type === 'disc' ? [position.radiusMm, position.radiusMm] : position.halfSizeMm;
  const hole = type === 'disc' ? (position.innerRadiusMm ?? 0) / position.radiusMm : 0;
  if (halfSizeMm.includes(0) || hole >= 1) refuse(source, 'it has no area');
  const aimIn = aimOf(source);
  return (frame, plane) => {
    const [x, y] = axesIn(frame, position.axes);
    const halfAxesMm = [scaled(x, halfSizeMm[0]), scaled(y, halfSizeMm[1])] as const;
    const centreMm = toWorld(frame, position.centreMm ?? [0, 0, 0]);
    return flatBeam({ centreMm, halfAxesMm, hole: type === 'rectangle' ? undefined : hole, aim: aimIn(frame) }, plane);
  };
}

/** The one source of a CT. */
export interface BeamSource {
  readonly entry: GeneralSource;
  readonly spectrum: NonNullable<SourceSettings['spectrum']>;
  readonly plan: BeamPlan;
}

export function beamSourceOf(sources: readonly SourceSettings[]): BeamSource {
  if (sources.length > 1) {
    throw new InputError(`The primary is cast from one source, but there are ${sources.length}.`, {
      hint: 'Simulate each on its own, and add the images. GATE would leave out the primary of all but the first.',
    });
  }
  const [{ entry, spectrum }] = sources;
  if (entry.type !== 'gps') refuse(entry, 'it is no general particle source');
  if (spectrum === undefined || particleCode(entry.particle) !== PHOTON) refuse(entry, 'its particle is not gamma');
  if (entry.backToBack !== undefined) refuse(entry, 'it emits pairs of photons');
  if (entry.confineTo !== undefined || entry.forbiddenVolumes?.length) refuse(entry, 'it is confined to volumes');
  const { position = { type: 'point' } } = entry;
  const plan = position.type === 'point' ? pointPlan(entry, position.centreMm ?? [0, 0, 0]) : flatPlan(entry, position);
  return { entry, spectrum, plan };
}
