import { ScoringRandom } from '../steps/scoring-random.js';
import { hookFailure, type HostedActor } from './hosted-actor.js';
import { Hook, inHook } from './whereabouts.js';

export function performSharedWork({ index, entry, hooks }: HostedActor, seed: number, run: number, part: number): void {
  const random = new ScoringRandom();
  random.beginRun(seed, run);
  // Events count from 0, and -1 means none, so the streams of the parts lie below.
  const stream = -2 - part;
  try {
    inHook(index, Hook.SharedWork, () => hooks.sharedWork?.perform(part, () => random.next(stream)));
  } catch (error) {
    throw hookFailure(entry, 'sharedWork', error);
  }
}
