import type { GpsSource } from '@postern/kernel';
import { unsupported } from '../../command-table.js';
import type { Reading } from '../../reading.js';
import { NON_NEGATIVE, POSITIVE } from '../../syntax/arguments.js';

type Multiplicity = Pick<GpsSource, 'backToBack' | 'particlesPerEvent'>;

/** What GATE takes for a value of 0. */
const DEFAULT_ACOLLINEARITY_RAD = (0.5 * Math.PI) / 180;

/** The commands that give an event more than one primary. */
export function addMultiplicityCommands(
  reading: Reading,
  name: string,
  pointer: string,
  isPair: boolean,
): () => Multiplicity {
  const directory = reading.commands.directory(`/gate/source/${name}/`, 'start');
  let [particlesPerEvent, isAcollinear, acollinearityRad] = [1, false, 0];
  directory.add('setType', (args) => {
    const type = args.word('a type');
    if (!['gps', 'GPS', 'backtoback'].includes(type)) {
      throw unsupported(`a change of a source's type to "${type}"`, 'setType takes gps or backtoback.');
    }
    isPair = type === 'backtoback';
    reading.mark(`${pointer}/backToBack`);
  });
  directory.add('setAccolinearityFlag', (args) => (isAcollinear = args.flag(true)));
  directory.add('setAccoValue', (args) => {
    acollinearityRad = args.number({ quantity: 'angle', ...NON_NEGATIVE });
    reading.mark(`${pointer}/backToBack/acollinearityRad`);
  });
  directory.add('gps/number', (args) => {
    particlesPerEvent = args.integer(POSITIVE);
    reading.mark(`${pointer}/particlesPerEvent`);
  });

  return () => {
    if (acollinearityRad > 0 && !(isPair && isAcollinear)) {
      const text = 'As in GATE, this has no effect without a backtoback source and "setAccolinearityFlag true".';
      reading.warn(text, `${pointer}/backToBack/acollinearityRad`);
    }
    if (!isPair) return particlesPerEvent === 1 ? {} : { particlesPerEvent };
    if (particlesPerEvent > 2)
      reading.warn('As in GATE, a backtoback source emits two.', `${pointer}/particlesPerEvent`);
    return { backToBack: isAcollinear ? { acollinearityRad: acollinearityRad || DEFAULT_ACOLLINEARITY_RAD } : {} };
  };
}
