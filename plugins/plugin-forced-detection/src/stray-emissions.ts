import { counter, isWithin, type Actor, type ActorSetup } from '@postern/sdk';
import { isLastSave } from './arf/last-save.js';
import { percent } from './forced-images.js';
import { isFlyingPhoton, originTest } from './forced-points.js';

const NOTABLE_SHARE = 1e-3;

/** As in GATE, only emissions in the attached volume are forced. These hooks tell what the primary then lacks. */
export function strayEmissions(setup: ActorSetup): Required<Pick<Actor, 'witness' | 'save'>> {
  const originOf = originTest(setup);
  const [all, stray] = ['emissions', 'stray emissions'].map((name) => counter(setup, name));
  return {
    witness: {
      birth(track) {
        if (!isFlyingPhoton(track) || originOf(track) !== 'primary') return;
        all.add(track.weight);
        if (!isWithin(track.volume, setup.volume)) stray.add(track.weight);
      },
    },
    save(progress) {
      if (stray.value <= NOTABLE_SHARE * all.value || !isLastSave(progress)) return;
      setup.warn(
        `${percent(stray.value / all.value)} of the photons were emitted outside "${setup.volume.name}", and the ` +
          'primary lacks them. Attach the actor to the world.',
      );
    },
  };
}
