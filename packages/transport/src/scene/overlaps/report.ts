import type { Overlap, SceneVolume } from '@postern/kernel';
import { placementsOf } from '@postern/kernel/internal';
import type { Clash, Survey } from './find-overlaps.js';
import type { Ranking } from './ranking.js';

const MOST_NAMED = 5;

function nameOf(volume: SceneVolume, copy: number): string {
  return placementsOf(volume).count > 1 ? `"${volume.name}" (copy ${copy})` : `"${volume.name}"`;
}

function messageOf({ volume, other, copies, run, pointMm, depthMm, enclosed }: Clash, winner: SceneVolume): string {
  // Rounded down, and with enough decimals for the point to stay within the overlap.
  const decimals = Math.max(0, 2 - Math.floor(Math.log10(depthMm)));
  const shown = (mm: number): number => Number(mm.toFixed(Math.max(3, decimals))) + 0;
  const depth = Math.floor(depthMm * 10 ** decimals + 0.01) / 10 ** decimals;
  const isMother = other === volume.mother;
  const moves = volume.isMoving || other.isMoving;
  const where = `by at least ${depth} mm, at (${pointMm.map(shown).join(', ')}) mm${moves ? ` in run ${run}` : ''}`;
  const subject = nameOf(volume, copies[0]);
  if (isMother) return `${subject} reaches out of "${other.name}" ${where}. That part is cut off.`;
  const fact = `${subject} overlaps ${nameOf(other, copies[1])} ${where}.`;
  if (other === volume) return `${fact} There a track stays in the copy that it comes from.`;
  if (enclosed === undefined) return `${fact} "${winner.name}" wins there.`;
  const inner = nameOf(enclosed, copies[enclosed === volume ? 0 : 1]);
  const outcome = enclosed === winner ? 'and wins, though GATE may pass it by' : 'and is hidden';
  return `${fact} ${inner} lies wholly within the other, ${outcome}. Make it a daughter.`;
}

export function overlapOf(clash: Clash, ranking: Ranking, pointer: string): Overlap {
  const { volume, other, pointMm, depthMm } = clash;
  return {
    volume: volume.name,
    other: other.name,
    pointer,
    pointMm,
    depthMm,
    message: messageOf(clash, ranking.winnerOf(volume, other)),
  };
}

export function uncheckedWarnings({ unchecked }: Survey): string[] {
  if (unchecked.length === 0) return [];
  const names = unchecked.slice(0, MOST_NAMED).map(({ name }) => `"${name}"`);
  const more = unchecked.length > MOST_NAMED ? ` and ${unchecked.length - MOST_NAMED} more volumes` : '';
  return [`To save time, the search for overlaps left out some copies or runs of ${names.join(', ')}${more}.`];
}
