import { takeCopy } from '../geometry/copies';
import { Location } from '../geometry/navigator';
import { volumeAt } from '../geometry/volume';
import { Track } from '../track';

/** All that says where the track is, so that it can be put back there. */
@unmanaged
export class Place {
  x: f64;
  y: f64;
  z: f64;
  volume: usize;
  copy: i32;
  medium: i32;
  tetrahedron: i32;
}

/** The two sides of the boundary that the track has last met. */
export const BEHIND = changetype<Place>(memory.data(<i32>offsetof<Place>(), 8));
export const AHEAD = changetype<Place>(memory.data(<i32>offsetof<Place>(), 8));

/** Notes the place that lies `lengthMm` along the track, within its present medium. */
// @inline
export function notePlace(place: Place, lengthMm: f64): void {
  place.x = Track.x + lengthMm * Track.directionX;
  place.y = Track.y + lengthMm * Track.directionY;
  place.z = Track.z + lengthMm * Track.directionZ;
  place.volume = Track.volume;
  place.copy = volumeAt(Track.volume).copy;
  place.medium = Location.medium;
  place.tetrahedron = Location.tetrahedron;
}

export function returnTo(place: Place): void {
  Track.x = place.x;
  Track.y = place.y;
  Track.z = place.z;
  Track.volume = place.volume;
  takeCopy(volumeAt(place.volume), place.copy);
  Location.medium = place.medium;
  Location.tetrahedron = place.tetrahedron;
}
