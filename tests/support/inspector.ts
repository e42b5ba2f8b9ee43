import type { Actor, Source, Step, Vector3 } from '@postern/kernel';
import { beam, type Spy } from './simulate.js';

/** Particles from all over a ball about the origin, in all directions. */
export function hazeOf(particle: string, energyMeV: number, radiusMm: number): Source {
  return { ...beam(particle, energyMeV), position: { type: 'sphere', radiusMm }, direction: { type: 'iso' } } as Source;
}

/** Counts points along all steps, and those of them at which `isRight` disagrees with the engine. */
export function inspector(
  isRight: (step: Step, point: Vector3) => boolean,
  needs: Actor['needs'] = 'steps',
): { counts: { points: number; wrong: number }; spy: Spy } {
  const counts = { points: 0, wrong: 0 };
  const steps: Actor['steps'] = (step) => {
    while (step.next()) {
      if (step.lengthMm < 1e-3) continue;
      for (const at of [0.001, 0.3, 0.6, 0.999]) {
        const point: Vector3 = [
          step.preX + at * (step.postX - step.preX),
          step.preY + at * (step.postY - step.preY),
          step.preZ + at * (step.postZ - step.preZ),
        ];
        counts.points++;
        if (!isRight(step, point)) counts.wrong++;
      }
    }
  };
  return { counts, spy: { create: () => ({ needs, steps }) } };
}
