import { SourceField } from '../../../packages/transport/src/sources/source.layout';
import { locateNewTrack } from '../geometry/navigator';
import { volumeAt } from '../geometry/volume';
import { Track } from '../track';
import { bodyOf, integerField, partAt } from './table';

/** Whether a confined source may emit where the track is. */
export function isAllowedStart(source: usize): bool {
  locateNewTrack();
  const index = Track.volume == 0 ? -1 : volumeAt(Track.volume).index;
  const confinedTo = integerField(source, SourceField.ConfinedTo);
  if (confinedTo >= 0 && index != confinedTo) return false;
  const forbidden = partAt(bodyOf(source), source, SourceField.ForbiddenAt);
  for (let place = 0; place < integerField(source, SourceField.ForbiddenCount); place++) {
    if (integerField(forbidden, place) == index) return false;
  }
  return true;
}
