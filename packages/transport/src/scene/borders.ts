// Where volumes may overlap, the engine needs to be told which other surfaces end a volume, besides its own and its
// daughters'. Only those that come near are listed, so a geometry without overlaps pays nothing.
import { InputError, type Scene, type SceneVolume } from '@postern/kernel';
import { add, apply, multiply, placed, scale, transpose } from '@postern/kernel/internal';
import { boxesAround, MARGIN_MM } from './grid.js';
import type { Clash } from './overlaps/find-overlaps.js';
import type { Ranking } from './overlaps/ranking.js';
import { TOUCHING_MM } from './overlaps/searcher.js';
import { alignedBoxAround } from './placement.js';
import { keepTheirPlaces } from './relative-placement.js';

/** A track is in the volume only while it is outside this other one, or inside it. */
export interface Border {
  readonly volume: number;
  readonly keepsInside: boolean;
}

/** Whether its box does, with all its copies, in each run. */
function staysWithinMother(volume: SceneVolume, mother: SceneVolume, runStartsNs: readonly number[]): boolean {
  const { centreMm, sizeMm } = mother.extent;
  const isWithin = (mm: number, at: number): boolean =>
    Math.abs(mm - centreMm[at % 3]) <= 0.5 * sizeMm[at % 3] + MARGIN_MM + TOUCHING_MM;
  const timesNs = placed(volume).movesInMother ? runStartsNs : runStartsNs.slice(0, 1);
  return timesNs.every((timeNs) => boxesAround([volume], timeNs).every(isWithin));
}

/** Whether the boxes around two volumes meet along each of the host's axes. */
function meetsAlongAxes(guest: SceneVolume, host: SceneVolume): boolean {
  const toHost = transpose(host.frame.rotation);
  const shiftMm = apply(toHost, add(guest.frame.translationMm, scale(host.frame.translationMm, -1)));
  const frame = {
    rotation: multiply(toHost, guest.frame.rotation),
    translationMm: add(shiftMm, scale(host.extent.centreMm, -1)),
  };
  const { lowMm, highMm } = alignedBoxAround(frame, guest.extent.centreMm, guest.extent.sizeMm);
  return host.extent.sizeMm.every((sizeMm, axis) => Math.max(lowMm[axis], -highMm[axis]) < 0.5 * sizeMm - TOUCHING_MM);
}

function mayOverlap(a: SceneVolume, b: SceneVolume): boolean {
  return !keepTheirPlaces(a, b) || (meetsAlongAxes(a, b) && meetsAlongAxes(b, a));
}

/** By volume. `clashes` are the overlaps that were found, and `pointers` says where each volume is declared. */
export function bordersOf(
  { volumes, runStartsNs }: Pick<Scene, 'volumes' | 'runStartsNs'>,
  ranking: Ranking,
  clashes: readonly Clash[],
  pointers: readonly string[],
): Border[][] {
  const rivals = volumes.map((): SceneVolume[] => []);
  const protruding = new Set<SceneVolume>();
  for (const { volume, other } of clashes) {
    if (other === volume.mother) protruding.add(volume);
    else if (other !== volume) {
      const winner = ranking.winnerOf(volume, other);
      rivals[(winner === volume ? other : volume).index].push(winner);
    }
  }
  const borders: Border[][] = [[]];
  for (const volume of volumes) {
    const { mother, name } = volume;
    if (mother === undefined) continue;
    const own = [
      ...borders[mother.index],
      ...[...ranking.mergedOver(volume), ...rivals[volume.index]].map(({ index }) => ({
        volume: index,
        keepsInside: false,
      })),
    ].filter((border) => border.keepsInside || mayOverlap(volume, volumes[border.volume]));

    const intruder = own.find(({ keepsInside }) => !keepsInside);
    if (volume.tetrahedra !== undefined && intruder !== undefined) {
      const mergedAt = ranking.mergedAt(volumes[intruder.volume]);
      const verb = mergedAt === undefined ? 'overlaps' : 'would be merged into';
      throw new InputError(`"${volumes[intruder.volume].name}" ${verb} the box of the mesh "${name}".`, {
        pointer: mergedAt ?? pointers[intruder.volume],
        hint: 'Tetrahedra cannot be covered, for their masses would be wrong. Make the object a region of the mesh.',
      });
    }
    // These are cut off even where no search sees it. Nested surfaces that were drawn on one scan often cross by a hair.
    const isFree = ranking.mergedAt(volume) !== undefined || mother.image !== undefined;
    const isMotherBox = mother.shape.type === 'box' || mother.image !== undefined;
    const mayLeave = isFree && !(isMotherBox && staysWithinMother(volume, mother, runStartsNs));
    if (protruding.has(volume) || mayLeave || mother.shape.type === 'tessellated') {
      own.push({ volume: mother.index, keepsInside: true });
    }
    borders.push(own);
  }
  return borders;
}
