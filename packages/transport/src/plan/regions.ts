import { isGenericIon, particleCode, particleName, type Physics, type Region, type Scene } from '@postern/kernel';
import { atPointer, jsonPointer, volumeNamed } from '@postern/kernel/internal';

const DEFAULT_CUT_MM = 1;

const NO_LIMITS = {
  maxStepMm: Infinity,
  minEnergyMeV: 0,
  minRangeMm: 0,
  maxTrackLengthMm: Infinity,
  maxTimeNs: Infinity,
};

const DEFAULTS: Required<Region> = {
  gammaCutMm: DEFAULT_CUT_MM,
  electronCutMm: DEFAULT_CUT_MM,
  positronCutMm: DEFAULT_CUT_MM,
  protonCutMm: DEFAULT_CUT_MM,
  ...NO_LIMITS,
};

/** The settings in force in each volume, by index. */
export function regionsOf({ regions = {} }: Physics, { volumes }: Scene): Required<Region>[] {
  for (const name of Object.keys(regions)) volumeNamed(volumes, name, jsonPointer('physics', 'regions', name));
  const resolved: Required<Region>[] = [];
  for (const { name, mother } of volumes) {
    const own = Object.entries(regions[name] ?? {}).filter(([, value]) => value !== undefined);
    resolved.push({ ...(mother === undefined ? DEFAULTS : resolved[mother.index]), ...Object.fromEntries(own) });
  }
  // As in GATE, the world passes its limits on without obeying them.
  return resolved.with(0, { ...resolved[0], ...NO_LIMITS });
}

/** In the order of `LimitClass`. */
const LIMIT_CLASSES = [
  'gamma',
  'e-',
  'e+',
  'neutron',
  'proton',
  'deuteron',
  'triton',
  'He3',
  'alpha',
  'GenericIon',
  'opticalphoton',
];

export const CHARGED_PARTICLES = LIMIT_CLASSES.filter((name) => !['gamma', 'neutron', 'opticalphoton'].includes(name));

/** A bit for the `LimitClass` of each name. As in Geant4, all ions share their limits. */
export function limitClassBits(names: readonly string[], pointer: string): number {
  return names.reduce((bits, name, index) => {
    const code = name === 'GenericIon' ? undefined : atPointer(`${pointer}/${index}`, () => particleCode(name));
    const limitClass = LIMIT_CLASSES.indexOf(
      code === undefined || isGenericIon(code) ? 'GenericIon' : particleName(code),
    );
    return limitClass < 0 ? bits : bits | (1 << limitClass);
  }, 0);
}
