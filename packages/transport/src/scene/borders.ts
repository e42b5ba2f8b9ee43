// Where volumes may overlap, the engine needs to be told which other surfaces end a volume, besides its own and its
// daughters'. Only those that come near are listed, so a geometry without overlaps pays nothing.
import { InputError, type SceneVolume } from '@postern/kernel';
import { add, apply, multiply, placed, scale, transpose, volumeNamed, type Precedence } from '@postern/kernel/internal';
import { boxesAround, MARGIN_MM } from './grid.js';
import type { Extent } from './mesh/points.js';
import { alignedBoxAround } from './placement.js';
import { keepTheirPlaces } from './relative-placement.js';

/** A track is in the volume only while it is outside this other one, or inside it. */
export interface Border {
  readonly volume: number;
  readonly keepsInside: boolean;
}

/** Boxes that overlap by less merely touch. */
const TOUCHING_MM = 1e-7;

/** Compares the boxes around two volumes, along the axes of one of them. */
class Boxes {
  constructor(private readonly extents: readonly Extent[]) {}

  liesWithin(inner: SceneVolume, outer: SceneVolume): boolean {
    return this.alongEachAxis(inner, outer, (low, high, half) => Math.max(-low, high) <= half + TOUCHING_MM);
  }

  /** With all its copies, in each run. */
  staysWithinMother(volume: SceneVolume, mother: SceneVolume, runStartsNs: readonly number[]): boolean {
    const { centreMm, sizeMm } = this.extents[mother.index];
    const isWithin = (mm: number, at: number): boolean =>
      Math.abs(mm - centreMm[at % 3]) <= 0.5 * sizeMm[at % 3] + MARGIN_MM + TOUCHING_MM;
    const timesNs = placed(volume).movesInMother ? runStartsNs : runStartsNs.slice(0, 1);
    return timesNs.every((timeNs) => boxesAround([volume], timeNs).every(isWithin));
  }

  mayOverlap(a: SceneVolume, b: SceneVolume): boolean {
    if (!keepTheirPlaces(a, b)) return true;
    const meets = (low: number, high: number, half: number): boolean => Math.max(low, -high) < half - TOUCHING_MM;
    return this.alongEachAxis(a, b, meets) && this.alongEachAxis(b, a, meets);
  }

  /** `holds` gets the ends of the guest, from the host's centre, and the host's half length. */
  private alongEachAxis(
    guest: SceneVolume,
    host: SceneVolume,
    holds: (lowMm: number, highMm: number, halfMm: number) => boolean,
  ): boolean {
    const [own, other] = [this.extents[host.index], this.extents[guest.index]];
    const toHost = transpose(host.frame.rotation);
    const shiftMm = apply(toHost, add(guest.frame.translationMm, scale(host.frame.translationMm, -1)));
    const frame = {
      rotation: multiply(toHost, guest.frame.rotation),
      translationMm: add(shiftMm, scale(own.centreMm, -1)),
    };
    const { lowMm, highMm } = alignedBoxAround(frame, other.centreMm, other.sizeMm);
    return own.sizeMm.every((sizeMm, axis) => holds(lowMm[axis], highMm[axis], 0.5 * sizeMm));
  }
}

/** The volumes that win over their sisters, strongest first, each with the place that asked for it. */
function winnersOf(volumes: readonly SceneVolume[], precedence: Precedence): Map<SceneVolume, string> {
  const winners = new Map<SceneVolume, string>();
  for (const { name, pointer } of precedence) {
    const volume = volumeNamed(volumes, name, pointer);
    if (volume.mother === undefined) {
      throw new InputError('The world cannot be merged into anything.', { pointer, hint: 'Name the solids.' });
    }
    if (!winners.has(volume)) winners.set(volume, pointer);
  }
  return winners;
}

/** By volume. `extents` too is by volume. */
export function bordersOf(
  volumes: readonly SceneVolume[],
  extents: readonly Extent[],
  precedence: Precedence,
  runStartsNs: readonly number[],
  warn: (text: string) => void,
): Border[][] {
  const boxes = new Boxes(extents);
  const winners = winnersOf(volumes, precedence);
  const ranking = [...winners.keys()];
  const images = volumes.filter(({ image }) => image !== undefined);
  const borders: Border[][] = [[]];
  for (const volume of volumes) {
    const { mother, name } = volume;
    if (mother === undefined) continue;
    const stronger = winners.has(volume) ? ranking.slice(0, ranking.indexOf(volume)) : ranking;
    const own = [
      ...borders[mother.index],
      ...stronger
        .filter((rival) => rival.mother === mother)
        .map(({ index }) => ({ volume: index, keepsInside: false })),
    ].filter((border) => border.keepsInside || boxes.mayOverlap(volume, volumes[border.volume]));

    const intruder = own.find(({ keepsInside }) => !keepsInside);
    if (volume.tetrahedra !== undefined && intruder !== undefined) {
      throw new InputError(`"${volumes[intruder.volume].name}" would be merged into the box of the mesh "${name}".`, {
        pointer: winners.get(volumes[intruder.volume]),
        hint: 'Tetrahedra cannot be covered, for their masses would be wrong. Make the object a region of the mesh.',
      });
    }
    const isFree = winners.has(volume) || mother.image !== undefined;
    const mayLeaveMother = isFree && !boxes.staysWithinMother(volume, mother, runStartsNs);
    if (mayLeaveMother) warn(`"${name}" may reach out of "${mother.name}". Any part that does is cut off.`);
    // Nested surfaces that were drawn on one scan often cross by a hair.
    const isMotherBox = mother.shape.type === 'box' || mother.image !== undefined;
    if (mother.shape.type === 'tessellated' || (isFree && (mayLeaveMother || !isMotherBox))) {
      own.push({ volume: mother.index, keepsInside: true });
    }
    borders.push(own);

    const image = images.find(
      (other) => other !== volume && other.mother === mother && boxes.liesWithin(volume, other),
    );
    if (image !== undefined && !winners.has(volume) && !winners.has(image)) {
      warn(
        `"${name}" overlaps the image "${image.name}", so either may hide the other. Merge it, or make it a daughter.`,
      );
    }
  }
  return borders;
}
