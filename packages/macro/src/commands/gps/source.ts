import { InputError, isGenericIon, particleCode, type GpsSource } from '@postern/kernel';
import type { Reading } from '../../reading.js';
import { readIon, readParticle } from '../particles.js';
import { SourceScope } from '../source-scope.js';
import { addConfinementCommands } from './confinement.js';
import { addDirectionCommands } from './direction.js';
import { addEnergyCommands } from './energy.js';
import { addMultiplicityCommands } from './multiplicity.js';
import { addPositionCommands } from './position.js';
import { GpsScope } from './scope.js';
import { VoxelCommands } from './voxels.js';

/** Adds the commands below /gate/source/<name>/. The function returned gives the source once the macro is read. */
export function addGpsCommands(
  reading: Reading,
  name: string,
  pointer: string,
  type: 'gps' | 'backtoback' | 'voxel',
): () => GpsSource {
  const scope = new SourceScope<Pick<GpsSource, 'particle' | 'attachTo' | 'polarisation'>>(reading, name, pointer);
  scope.add('attachTo', 'attachTo', (args) => args.text('a volume'));
  let awaitsIon = false;
  scope.add('gps/particle', 'particle', (args) => {
    const particle = readParticle(args, 'ion');
    awaitsIon = particle === 'ion';
    return particle;
  });
  scope.add('gps/ion', 'particle', (args) => {
    if (awaitsIon) return readIon(args, true);
    throw new InputError(`GATE ignores ${args.command} unless the particle is "ion".`, {
      hint: `Put "/gate/source/${name}/gps/particle ion" before it.`,
    });
  });
  const positionOf = addPositionCommands(new GpsScope(reading, name, `${pointer}/position`));
  const voxels = type === 'voxel' ? new VoxelCommands(reading, name, `${pointer}/position`) : undefined;
  const confinementOf = addConfinementCommands(reading, name, pointer);
  const multiplicityOf = addMultiplicityCommands(reading, name, pointer, type === 'backtoback');
  const directionOf = addDirectionCommands(new GpsScope(reading, name, `${pointer}/direction`));
  const energyOf = addEnergyCommands(new GpsScope(reading, name, `${pointer}/energy`));

  const { directory } = scope;
  // GATE overwrites gps/time with the time of the event.
  directory.ignore(['gps/verbose', 'gps/List', 'gps/time']);
  scope.add('gps/polarization', 'polarisation', (args) => args.vector());

  return () => {
    const particle = scope.required('particle', 'particle', 'gps/particle');
    if (particle === 'ion') {
      const hint = `Add "/gate/source/${name}/gps/ion Z A" after this line.`;
      throw reading.errorAt(`${pointer}/particle`, `The source "${name}" does not say which ion.`, hint);
    }
    const { position, planeAxes } = voxels === undefined ? positionOf() : { position: voxels.finish() };
    const energy = energyOf(isGenericIon(particleCode(particle.replace(/(?<=\d)m$/, ''))));
    return {
      type: 'gps',
      name,
      particle,
      ...scope.settings,
      position,
      // The direction of a nuclide at rest means nothing.
      direction: energy.type === 'decay' ? { type: 'iso' } : directionOf(planeAxes),
      energy,
      ...confinementOf(),
      ...multiplicityOf(),
    };
  };
}
