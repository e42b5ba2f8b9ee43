import { InputError, type Actor, type ActorSetup, type Step, type Track } from '@postern/sdk';
import { PHOTON, PROTON, SOFTEST_PHOTON_MEV } from '../particles.js';

const PROCESS = 'protonInelastic';

export function requireNuclearReactions({ scene }: ActorSetup): void {
  if (scene.hasNuclearReactions) return;
  throw new InputError('The physics has no nuclear reactions, so there are no prompt gammas.', {
    hint: 'Use a physics list such as QGSP_BIC.',
  });
}

/** Before any collision there, which `postEnergyMeV` is after. */
export function endEnergyMeV(step: Step): number {
  return Math.max(0, step.preEnergyMeV - step.edepMeV);
}

export interface ReactionWatcher<Reaction> {
  /** Sees each step of a proton. For one that ends in a reaction, it returns what `photon` needs to know of that. */
  step(step: Step, reacts: boolean): Reaction | undefined;
  photon(photon: Track, reaction: Reaction): void;
}

/** Hooks that pair each photon with the reaction that made it. Filters act on the proton, as in GATE. */
export function reactionHooks<Reaction>(watcher: ReactionWatcher<Reaction>): Actor {
  const byTrack = new Map<number, Reaction>();
  return {
    needs: 'steps',
    beginEvent() {
      if (byTrack.size > 0) byTrack.clear();
    },
    steps(steps) {
      while (steps.next()) {
        if (steps.particle !== PROTON) continue;
        const reaction = watcher.step(steps, steps.process === PROCESS);
        if (reaction !== undefined) byTrack.set(steps.trackId, reaction);
      }
    },
    witness: {
      birth(track) {
        if (track.particle !== PHOTON || track.creatorProcess !== PROCESS) return;
        const reaction = byTrack.get(track.parentId);
        if (reaction !== undefined && track.energyMeV >= SOFTEST_PHOTON_MEV) watcher.photon(track, reaction);
      },
    },
  };
}
