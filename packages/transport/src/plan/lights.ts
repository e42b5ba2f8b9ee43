import { InputError, type Source } from '@postern/kernel';
import { Pdg } from '@postern/kernel/internal';
import type { Emission } from '../sources/index.js';
import type { SurveyedSource } from '../sources/plugin/survey.js';

/** A source of optical photons. */
export interface Light {
  readonly source: string;
  readonly lowestEnergyMeV: number;
  readonly highestEnergyMeV: number;
}

/** A source from a plugin declares only its highest energy. */
export function lightsOf(
  sources: readonly Source[],
  emissions: readonly (Emission | undefined)[],
  fromPlugins: readonly SurveyedSource[],
): Light[] {
  const builtIn = sources.flatMap((source, index): Light[] => {
    const emission = emissions[index];
    if (emission?.particle === Pdg.OpticalPhoton) return [{ ...emission, source: source.name }];
    if (source.type !== 'gps' || !source.polarisation?.some(Boolean)) return [];
    throw new InputError('Unsupported feature: the polarisation of particles other than optical photons.', {
      pointer: `/sources/${index}/polarisation`,
      hint: 'Leave it out.',
    });
  });
  const others = fromPlugins.flatMap(({ entry, highestEnergiesMeV }): Light[] => {
    const energyMeV = highestEnergiesMeV.get(Pdg.OpticalPhoton);
    return energyMeV === undefined
      ? []
      : [{ source: entry.name, lowestEnergyMeV: energyMeV, highestEnergyMeV: energyMeV }];
  });
  return [...builtIn, ...others];
}
