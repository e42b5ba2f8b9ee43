// Places the scene as an RTK geometry says, a projection a run. As in GATE, the source and the detector stay along the
// world's z axis, and the image turns about the world's origin.
import { InputError, type RunSpan, type Simulation, type Vector3 } from '@postern/sdk';
import type { GeneralSource } from '../sources/beam.js';
import { along, cross, difference, dot, product, rotationAbout, turned, type Matrix3 } from '../vector.js';
import { readRtkGeometry } from './geometry-file.js';
import { rotationOf, type Projection } from './projection.js';

type Volume = NonNullable<Simulation['volumes']>[number];
type Rotation = NonNullable<Volume['rotation']>;
type Placement = Required<Pick<Volume, 'translationMm'>> & Pick<Volume, 'rotation'>;

const ORIGIN: Vector3 = [0, 0, 0];
const UNTURNED: Rotation = { axis: [0, 0, 1], angleRad: 0 };
/** Holds a source that moves. */
const CARRIER = { name: 'rtkSource', shape: { type: 'box', sizeMm: [1e-3, 1e-3, 1e-3] } } as const;

function refuse(cause: string, hint: string): never {
  throw new InputError(`An RTK geometry cannot place ${cause}.`, { hint });
}

/** By way of the quaternion's largest part, which is the one that rounding spares (Shepperd, J. Guid. Control 1, 223). */
export function axisAndAngle([[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]]: Matrix3): Rotation {
  const multiples = [
    [1 + xx + yy + zz, zy - yz, xz - zx, yx - xy],
    [zy - yz, 1 + xx - yy - zz, xy + yx, xz + zx],
    [xz - zx, xy + yx, 1 - xx + yy - zz, yz + zy],
    [yx - xy, xz + zx, yz + zy, 1 - xx - yy + zz],
  ];
  const diagonal = multiples.map((row, at) => row[at]);
  const [w, x, y, z] = multiples[diagonal.indexOf(Math.max(...diagonal))];
  const sine = Math.hypot(x, y, z);
  return sine === 0 ? UNTURNED : { axis: [x, y, z], angleRad: 2 * Math.atan2(sine, w) };
}

function moved(volume: Volume, placements: readonly Placement[], runs: readonly RunSpan[]): Volume {
  if ((volume.mother ?? 'world') !== 'world' || volume.moves?.length) {
    refuse(`"${volume.name}", which moves or lies in another volume`, 'Make it a fixed daughter of the world.');
  }
  const table = placements.map((placement, run) => ({ timeNs: runs[run].startNs, ...placement }));
  return { ...volume, ...placements[0], moves: [{ type: 'generic', table }] };
}

function imagePlacement({ translationMm = ORIGIN, rotation }: Volume, projection: Projection): Placement {
  const turn = rotationOf(projection);
  const whole = rotation?.angleRad ? product(turn, rotationAbout(rotation.axis, rotation.angleRad)) : turn;
  return { translationMm: turned(turn, translationMm), rotation: axisAndAngle(whole) };
}

/** Of the source and the detector's centre. A parallel beam runs from one side of the origin to the other. */
function endsOf({ direction }: GeneralSource, projection: Projection): { sourceMm: Vector3; detectorMm: Vector3 } {
  const { SourceToIsocenterDistance: sid, SourceToDetectorDistance: sdd } = projection;
  const { SourceOffsetX, SourceOffsetY, ProjectionOffsetX: x, ProjectionOffsetY: y } = projection;
  if ((sdd === 0) !== (direction.type === 'fixed')) {
    refuse(
      `a source whose direction is ${direction.type} in a ${sdd === 0 ? 'parallel' : 'cone'} beam`,
      'A SourceToDetectorDistance of 0 needs a fixed direction, and any other a point or a focused source.',
    );
  }
  if (direction.type !== 'fixed')
    return { sourceMm: [SourceOffsetX, SourceOffsetY, sid], detectorMm: [x, y, sid - sdd] };
  const z = Math.sign(direction.vector[2]) * Math.abs(sid);
  return { sourceMm: [x, y, -z], detectorMm: [x, y, z] };
}

/** Puts the point or the focus at `sourceMm`. A focused plane keeps its distance, and its field covers the detector. */
function sourceAt(source: GeneralSource, sourceMm: Vector3, toDetectorMm: Vector3): GeneralSource {
  const { position = { type: 'point' }, direction } = source;
  if (position.type === 'voxels' || (direction.type === 'iso' && position.type !== 'point'))
    refuse('an extended isotropic source', 'For SPECT, move the detector with an orbiting or generic move.');
  if (direction.type !== 'focused') return { ...source, position: { ...position, centreMm: sourceMm } };
  const offsetMm = (position.centreMm ?? ORIGIN)[2] - direction.pointMm[2];
  const centreMm = along(sourceMm, toDetectorMm, offsetMm / toDetectorMm[2]);
  return { ...source, position: { ...position, centreMm }, direction: { ...direction, pointMm: sourceMm } };
}

function turnBetween(from: Vector3, to: Vector3): Rotation {
  const axis = cross(from, to);
  return Math.hypot(...axis) === 0 ? UNTURNED : { axis, angleRad: Math.atan2(Math.hypot(...axis), dot(from, to)) };
}

export function placedByRtk(
  simulation: Simulation,
  path: string,
  detector: string | undefined,
  runs: readonly RunSpan[],
): Simulation {
  const all = readRtkGeometry(path);
  if (all.length < runs.length) {
    throw new InputError(`There are ${runs.length} runs, but ${path} has ${all.length} projections.`, {
      hint: 'Each time slice takes one projection. Shorten the acquisition.',
    });
  }
  const projections = all.slice(0, runs.length);
  const [source, ...others] = simulation.sources;
  if (source.type !== 'gps' || others.length > 0 || (source.attachTo ?? 'world') !== 'world') {
    refuse('these sources', 'Use one general particle source, attached to the world.');
  }
  const ends = projections.map((projection) => endsOf(source, projection));
  const volumes = (simulation.volumes ?? []).map((volume) => {
    if (volume.name === detector)
      return moved(
        volume,
        ends.map(({ detectorMm }) => ({ translationMm: detectorMm })),
        runs,
      );
    if (volume.shape.type !== 'image') return volume;
    return moved(
      volume,
      projections.map((projection) => imagePlacement(volume, projection)),
      runs,
    );
  });
  const waysMm = ends.map(({ sourceMm, detectorMm }) => difference(detectorMm, sourceMm));
  const carried = ends.map(({ sourceMm }, run) => ({
    translationMm: sourceMm,
    rotation: source.direction.type === 'focused' ? turnBetween(waysMm[0], waysMm[run]) : UNTURNED,
  }));
  if (carried.every((placement) => JSON.stringify(placement) === JSON.stringify(carried[0]))) {
    return { ...simulation, volumes, sources: [sourceAt(source, ends[0].sourceMm, waysMm[0])] };
  }
  const carrier = moved({ ...CARRIER, material: simulation.world.material ?? 'worldDefaultAir' }, carried, runs);
  const attached = { ...sourceAt(source, ORIGIN, waysMm[0]), attachTo: CARRIER.name };
  return { ...simulation, volumes: [...volumes, carrier], sources: [attached] };
}
