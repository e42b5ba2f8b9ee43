import { nuclideOf, type Control } from '@postern/kernel';
import { normalise, Pdg } from '@postern/kernel/internal';
import { checkEmission } from '../plan/particle-range.js';
import type { Plan } from '../plan/plan.js';
import type { EngineExports } from './exports.js';

function checkWeight(weight: number): void {
  if (!(weight > 0 && weight < Infinity)) throw new RangeError(`A weight must be positive, not ${weight}.`);
}

/** The engine trusts its input, so all that a steering hook passes is checked here. */
export function controlOf(wasm: EngineExports, { hadrons, sources: { optics } }: Plan): Control {
  return {
    kill: () => wasm.killTrack(),
    setWeight(weight) {
      checkWeight(weight);
      wasm.setTrackWeight(weight);
    },
    emit({ particle, energyMeV, weight, positionMm, direction, parentId = 0 }) {
      checkEmission(particle, energyMeV);
      if (!hadrons && nuclideOf(particle)) throw new RangeError('An actor can emit hadrons only if a source does.');
      if (!optics && particle === Pdg.OpticalPhoton)
        throw new RangeError('An actor can emit light only if a source does.');
      checkWeight(weight);
      const ray = [...positionMm, ...normalise(direction)];
      if (!ray.every(Number.isFinite)) throw new RangeError('An emitted particle needs a position and a direction.');
      if (parentId < 0 || parentId !== (parentId | 0)) throw new RangeError(`${parentId} cannot be a parent's ID.`);
      wasm.emitParticle(particle, energyMeV, weight, ...ray, parentId);
    },
  };
}
