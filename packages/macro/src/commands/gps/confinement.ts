import type { GpsSource } from '@postern/kernel';
import type { Reading } from '../../reading.js';
import type { Arguments } from '../../syntax/arguments.js';

type Confinement = Pick<GpsSource, 'confineTo' | 'forbiddenVolumes'>;

/** GATE takes a volume's name with or without Geant4's suffix, and "NULL" for none. */
function readVolume(args: Arguments): string | undefined {
  const name = args.skipRest();
  return name === 'NULL' || name === '' ? undefined : name.replace(/_phys$/, '');
}

export function addConfinementCommands(reading: Reading, name: string, pointer: string): () => Confinement {
  const directory = reading.commands.directory(`/gate/source/${name}/gps/`, 'start');
  let confineTo: string | undefined;
  const forbiddenVolumes: string[] = [];
  directory.add(['pos/confine', 'confine'], (args) => {
    confineTo = readVolume(args);
    reading.mark(`${pointer}/confineTo`);
  });
  directory.add('Forbid', (args) => {
    const volume = readVolume(args);
    if (volume !== undefined) reading.mark(`${pointer}/forbiddenVolumes/${forbiddenVolumes.push(volume) - 1}`);
  });
  return () => ({
    ...(confineTo === undefined ? {} : { confineTo }),
    ...(forbiddenVolumes.length === 0 ? {} : { forbiddenVolumes }),
  });
}
