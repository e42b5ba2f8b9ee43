export * from './common';
import { drawSource, sampleFirst } from '../transport/source/primary';
import { Track } from '../transport/track';

export function samplePrimary(table: usize): void {
  sampleFirst(drawSource(table));
}

export function trackParticle(): i32 {
  return Track.particle;
}

export function trackPosition(axis: i32): f64 {
  return axis == 0 ? Track.x : axis == 1 ? Track.y : Track.z;
}

export function trackWeight(): f64 {
  return Track.weight;
}
