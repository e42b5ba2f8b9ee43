// The frames of a scene's volumes, by copy and by run.
import type { Scene, SceneVolume } from '../contract/scene.js';
import type { Frame } from '../vector.js';
import { composed, dependsOnTime, placementOf, placementsFrom, type Placements, type Placing } from './placements.js';

/** What each volume of a scene holds besides that which plugins see. It is plain data, so threads can be sent it. */
export interface PlacedVolume extends SceneVolume {
  frame: Frame;
  hasFixedContents: boolean;
  readonly placing: Placing;
  /** Its placements in its mother differ between runs. */
  readonly movesInMother: boolean;
  /** In the current run, which starts at `placedAtNs`. */
  placements: Placements;
  placedAtNs: number;
}

export function placed(volume: SceneVolume): PlacedVolume {
  return volume as PlacedVolume;
}

/** The last answer for another time, since frames are asked for copy after copy. */
const otherTimes = new WeakMap<SceneVolume, { readonly timeNs: number; readonly placements: Placements }>();

/** In its mother; by default in the current run. */
export function placementsOf(volume: SceneVolume, timeNs?: number): Placements {
  const { placing, placements, placedAtNs } = placed(volume);
  if (timeNs === undefined || timeNs === placedAtNs || !dependsOnTime(placing)) return placements;
  let other = otherTimes.get(volume);
  if (other?.timeNs !== timeNs)
    otherTimes.set(volume, (other = { timeNs, placements: placementsFrom(placing, timeNs) }));
  return other.placements;
}

/** From the own frame of one of a volume's `copies` to the world's: in the current run, or in one that starts at `timeNs`. */
export function frameOf(volume: SceneVolume, copy: number = 0, timeNs?: number): Frame {
  const { mother, name, copies } = volume;
  if (!(Number.isInteger(copy) && copy >= 0 && copy < copies)) throw new RangeError(`"${name}" has no copy ${copy}.`);
  if (mother === undefined || (copy === 0 && timeNs === undefined)) return volume.frame;
  const placements = placementsOf(volume, timeNs);
  const outer = frameOf(mother, Math.floor(copy / placements.count), timeNs);
  return composed(outer, placementOf(placements, copy % placements.count));
}

/** Whether a volume is `outer` or one of its descendants. Undefined, as beyond the world, is within none. */
export function isWithin(volume: SceneVolume | undefined, outer: SceneVolume): boolean {
  let around = volume;
  // By index, so that a volume that was copied to give it another frame still counts.
  while (around !== undefined && around.index !== outer.index) around = around.mother;
  return around !== undefined;
}

/** The copy of `volume` that holds a step, a track or a stretch of a ray, daughters included; -1 if none does. */
export function copyOf(volume: SceneVolume, at: { readonly volume: SceneVolume; readonly copy: number }): number {
  const innermost = at.volume;
  return isWithin(innermost, volume) ? Math.floor(at.copy / (innermost.copies / volume.copies)) : -1;
}

/** Puts the volumes where they are in a run that starts at `timeNs`. Those that do not move keep their `frame`. */
export function placeScene({ volumes }: Scene, timeNs: number): void {
  for (const volume of volumes.map(placed)) {
    if (volume.placedAtNs === timeNs) continue;
    if (volume.movesInMother) volume.placements = placementsFrom(volume.placing, timeNs);
    volume.placedAtNs = timeNs;
    if (volume.isMoving && volume.mother)
      volume.frame = composed(volume.mother.frame, placementOf(volume.placements, 0));
  }
}
