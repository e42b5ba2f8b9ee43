// How volumes lie to one another over all their copies and all runs.
import { isWithin, type SceneVolume } from '@postern/kernel';
import { placed, placementsOf } from '@postern/kernel/internal';

/** The volume and those around it, short of the first that holds `other` too. */
function chainApartFrom(volume: SceneVolume | undefined, other: SceneVolume): SceneVolume[] {
  return volume === undefined || isWithin(other, volume) ? [] : [volume, ...chainApartFrom(volume.mother, other)];
}

function movesInMother(volume: SceneVolume): boolean {
  return placed(volume).movesInMother;
}

function hasSeveralPlaces(volume: SceneVolume): boolean {
  return movesInMother(volume) || placementsOf(volume).count > 1;
}

/** Whether their `frame`s say how the two lie to each other in all copies and runs. */
export function keepTheirPlaces(a: SceneVolume, b: SceneVolume): boolean {
  return ![...chainApartFrom(a, b), ...chainApartFrom(b, a)].some(hasSeveralPlaces);
}

/** By volume, as `SceneVolume.hasFixedContents`. `cutters` lists for each the volumes that may take a part of it. */
export function fixedContents(
  volumes: readonly SceneVolume[],
  cutters: readonly (readonly SceneVolume[])[],
): boolean[] {
  const isStillInside = volumes.map(() => true);
  for (const volume of volumes.toReversed()) {
    if (volume.mother && (movesInMother(volume) || !isStillInside[volume.index]))
      isStillInside[volume.mother.index] = false;
  }
  const isCutAlike = (volume: SceneVolume, cutter: SceneVolume): boolean =>
    !chainApartFrom(volume, cutter).some(hasSeveralPlaces) && !chainApartFrom(cutter, volume).some(movesInMother);
  return volumes.map(
    (volume) => isStillInside[volume.index] && cutters[volume.index].every((cutter) => isCutAlike(volume, cutter)),
  );
}
