// Whether the sources can fill the tables, as far as their settings tell. What they did is checked after the run.
import { InputError, type ActorSetup, type Vector3 } from '@postern/sdk';
import { cross, dot, turned, turnedBack, type Frame } from '../../vector.js';
import { rangeOf, rangeText } from '../energy-ranges.js';
import type { Heads } from '../head.js';
import type { EnergyRange } from '../table-file.js';
import type { TableSettings } from './options.js';
import { inDegrees } from './report.js';

type Settings = ActorSetup['sources'][number];
type Gps = Extract<Settings['entry'], { type: 'gps' }>;

const ANGLES_TRIED = 64;
const AZIMUTHS_TRIED = 8;
const TURN_RAD = 2 * Math.PI;

/** True where the settings do not tell. */
function emitsIn({ spectrum }: Settings, range: EnergyRange): boolean {
  const overlaps = ({ lowMeV, highMeV }: EnergyRange): boolean =>
    lowMeV === highMeV ? rangeOf([range], lowMeV) === 0 : lowMeV < range.highMeV && highMeV > range.lowMeV;
  return spectrum?.some((part) => part.share > 0 && overlaps(part)) ?? true;
}

/** For a direction in the frame of the source's volume. True where the settings do not tell. */
function emitsAlong({ direction, position }: Gps, along: Vector3): boolean {
  if (direction.type === 'fixed') return false;
  if ((direction.type !== 'iso' && direction.type !== 'cos') || (position && 'surface' in position && position.surface))
    return true;
  const { minThetaRad = 0, maxThetaRad = direction.type === 'iso' ? Math.PI : Math.PI / 2 } = direction;
  const { minPhiRad = 0, maxPhiRad = TURN_RAD, axes = { x: [1, 0, 0], y: [0, 1, 0] } } = direction;
  const normal = cross(axes.x, axes.y);
  // The angles say where a particle comes from.
  const [x, y, z] = [axes.x, cross(normal, axes.x), normal].map((axis) => -dot(axis, along) / Math.hypot(...axis));
  const thetaRad = Math.atan2(Math.hypot(x, y), z);
  const pastFirstRad = (((Math.atan2(y, x) - Math.min(minPhiRad, maxPhiRad)) % TURN_RAD) + TURN_RAD) % TURN_RAD;
  // Axes that span no plane give NaN, and an error of their own.
  return !((thetaRad - minThetaRad) * (thetaRad - maxThetaRad) > 0 || pastFirstRad > Math.abs(maxPhiRad - minPhiRad));
}

/** The directions of one cell of the tables, in the world: four quadrants, either way along x. */
function mirrorImages({ rotation }: Frame, thetaRad: number, phiRad: number): Vector3[] {
  const local = [Math.cos(thetaRad), Math.sin(thetaRad) * Math.sin(phiRad), Math.sin(thetaRad) * Math.cos(phiRad)];
  return Array.from({ length: 8 }, (_, signs) => {
    const [x, y, z] = local.map((value, axis) => ((signs >> axis) & 1 ? -value : value));
    return turned(rotation, [x, y, z]);
  });
}

export function checkSources(
  { name, sources, scene }: ActorSetup,
  heads: Heads,
  { ranges, maxAngleRad }: TableSettings,
): void {
  const sends = ({ entry }: Settings, direction: Vector3): boolean => {
    if (entry.type !== 'gps') return true;
    const { frame } = scene.volumes.find((volume) => volume.name === entry.attachTo) ?? scene.volumes[0];
    return emitsAlong(entry, turnedBack(frame.rotation, direction));
  };
  for (const [index, range] of ranges.entries()) {
    const fitting = sources.filter((source) => emitsIn(source, range));
    if (fitting.length === 0) {
      throw new InputError(`No source emits photons of ${rangeText(range)}, so that table would be empty.`, {
        pointer: `/options/incidentEdgesMeV/${index + 1}`,
        hint: 'Give the source a spectrum that covers every range, such as a histogram with the same edges.',
      });
    }
    for (let tried = 0; tried < ANGLES_TRIED * AZIMUTHS_TRIED; tried++) {
      const thetaRad = ((Math.floor(tried / AZIMUTHS_TRIED) + 0.5) / ANGLES_TRIED) * maxAngleRad;
      const phiRad = (((tried % AZIMUTHS_TRIED) + 0.5) / AZIMUTHS_TRIED) * (Math.PI / 2);
      const directions = heads.frames.flatMap((frame) => mirrorImages(frame, thetaRad, phiRad));
      if (fitting.some((source) => directions.some((direction) => sends(source, direction)))) continue;
      throw new InputError(
        `No source sends photons of ${rangeText(range)} at ${inDegrees(thetaRad)} degrees from the head's x axis and ${inDegrees(phiRad)} around it, but the tables reach ${inDegrees(maxAngleRad)} degrees.`,
        {
          hint: `For a cone along +x, give a source gps/angtype iso, ang/rot1 0 0 1, ang/rot2 0 1 0 and ang/maxtheta. Or lower /gate/actor/${name}/setMaxAngle.`,
        },
      );
    }
  }
}
