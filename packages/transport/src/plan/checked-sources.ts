import { InputError, nuclideOf, type Scene, type Source } from '@postern/kernel';
import { atPointer, volumeNamed } from '@postern/kernel/internal';
import { buildSourceTable } from '../sources/index.js';
import type { PluginSourcePlan } from '../sources/plugin/survey.js';
import { lightsOf, type Light } from './lights.js';
import { checkHighestEnergy, checkParticle } from './particle-range.js';

/** Where each built-in type of source gets its energy and its position from. */
const FIELDS = {
  gps: { energy: 'energy', position: 'position/centreMm' },
  pencilBeam: { energy: 'energyMeV', position: 'centreMm' },
  treatmentPlan: { energy: 'sourceDescription', position: 'sourceDescription' },
};

/** Lays out the built-in sources, and holds them against the models' range and the world. */
export function checkedSources(
  sources: readonly Source[],
  { volumes }: Scene,
  fromPlugins: PluginSourcePlan | undefined,
): {
  table: Uint8Array;
  notes: string[];
  hasHadrons: boolean;
  lights: Light[];
  highestEnergiesMeV: Map<number, number>;
} {
  const { table, emissions, notes } = buildSourceTable(sources, {
    frameOf: (name) => volumeNamed(volumes, name).frame,
  });
  const emitted = fromPlugins?.sources.flatMap(({ highestEnergiesMeV }) => [...highestEnergiesMeV]) ?? [];
  for (const [index, { type, name }] of sources.entries()) {
    const emission = emissions[index];
    if (type === 'plugin' || emission === undefined) continue;
    const { particle, highestEnergyMeV, centreMm } = emission;
    emitted.push([particle, highestEnergyMeV]);
    atPointer(`/sources/${index}/particle`, () => checkParticle(particle));
    atPointer(`/sources/${index}/${FIELDS[type].energy}`, () => checkHighestEnergy(particle, highestEnergyMeV));
    if (centreMm.some((coordinate, axis) => Math.abs(coordinate) > 0.5 * volumes[0].boundsMm[axis])) {
      throw new InputError(`The source "${name}" at (${centreMm.join(', ')}) mm is outside the world.`, {
        pointer: `/sources/${index}/${FIELDS[type].position}`,
        hint: `The world measures ${volumes[0].boundsMm.join(' x ')} mm about the origin. Enlarge it or move the source.`,
      });
    }
  }
  return {
    table,
    notes,
    lights: lightsOf(sources, emissions, fromPlugins),
    hasHadrons: emitted.some(([particle]) => nuclideOf(particle) !== undefined),
    // Of a particle's entries the last stays.
    highestEnergiesMeV: new Map(emitted.sort(([, a], [, b]) => a - b)),
  };
}
