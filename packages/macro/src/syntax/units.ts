import { InputError, type Dimension } from '@postern/kernel';

export type Quantity = Dimension | 'activity';

const SECOND_NS = 1e9;
const DAY_NS = 86_400 * SECOND_NS;
const ELEMENTARY_CHARGE_COULOMB = 1.602176634e-19;

/** Geant4's units: the size in the `INTERNAL_UNITS`, the symbol, then other spellings. */
const UNITS: Readonly<Record<Quantity, readonly (readonly [number, string, ...string[]])[]>> = {
  length: [
    [1e-12, 'fm', 'fermi'],
    [1e-7, 'Ang', 'angstrom'],
    [1e-6, 'nm', 'nanometer'],
    [1e-3, 'um', 'micrometer', 'mum'],
    [1, 'mm', 'millimeter'],
    [10, 'cm', 'centimeter'],
    [1e3, 'm', 'meter'],
    [1e6, 'km', 'kilometer'],
    [3.0856775807e19, 'pc', 'parsec'],
  ],
  energy: [
    [1e-9, 'meV', 'millielectronVolt'],
    [1e-6, 'eV', 'electronvolt'],
    [1e-3, 'keV', 'kiloelectronvolt'],
    [1, 'MeV', 'megaelectronvolt'],
    [1e3, 'GeV', 'gigaelectronvolt'],
    [1e6, 'TeV', 'teraelectronvolt'],
    [1e9, 'PeV', 'petaelectronvolt'],
    [1e-6 / ELEMENTARY_CHARGE_COULOMB, 'J', 'joule'],
  ],
  time: [
    [1e-3, 'ps', 'picosecond'],
    [1, 'ns', 'nanosecond'],
    [1e3, 'us', 'microsecond', 'mus'],
    [1e6, 'ms', 'millisecond'],
    [SECOND_NS, 's', 'second'],
    [60 * SECOND_NS, 'min', 'minute'],
    [3600 * SECOND_NS, 'h', 'hour'],
    [DAY_NS, 'd', 'day'],
    [365 * DAY_NS, 'y', 'year'],
  ],
  angle: [
    [1e-3, 'mrad', 'milliradian'],
    [Math.PI / 180, 'deg', 'degree'],
    [1, 'rad', 'radian'],
  ],
  pressure: [
    [1, 'Pa', 'pascal'],
    [1e5, 'bar'],
    [101_325, 'atm', 'atmosphere'],
  ],
  'energy per length': [
    [1e-7, 'eV/cm'],
    [1e-4, 'keV/cm'],
    [0.1, 'MeV/cm'],
    [1, 'keV/um', 'MeV/mm'],
    [100, 'GeV/cm'],
  ],
  // GATE's, in powers of 1024.
  information: [
    [1, 'B', 'byte'],
    [2 ** 10, 'kB', 'kilobyte'],
    [2 ** 20, 'MB', 'megabyte'],
    [2 ** 30, 'GB', 'gigabyte'],
  ],
  density: [
    [1, 'g/cm3'],
    [1e-3, 'mg/cm3'],
    [1e-3, 'kg/m3'],
    [1e6, 'kg/mm3'],
  ],
  activity: [
    [1, 'Bq', 'becquerel'],
    [1e3, 'kBq', 'kilobecquerel'],
    [1e6, 'MBq', 'megabecquerel'],
    [1e9, 'GBq', 'gigabecquerel'],
    [3.7e4, 'muCi', 'uCi', 'microcurie'],
    [3.7e7, 'mCi', 'millicurie'],
    [3.7e10, 'Ci', 'curie'],
  ],
  diffusivity: [
    [1, 'mm2/s'],
    [100, 'cm2/s'],
    [1e6, 'm2/s'],
  ],
  rate: [
    [1 / 60, '1/min', '/min', 'min-1'],
    [1, '1/s', '/s', 's-1', 'Hz'],
  ],
  'heat capacity': [
    [1e-3, 'mJ/kg/K', 'mJ/(kg*K)', 'mJ/(kg.K)', 'mJ/kg/C'],
    [1, 'J/kg/K', 'J/(kg*K)', 'J/(kg.K)', 'J/kg/C'],
    [1e3, 'kJ/kg/K', 'kJ/(kg*K)', 'kJ/(kg.K)', 'kJ/kg/C', 'J/g/K'],
  ],
};

export function unitsHint(quantity: Quantity): string {
  return `The units of ${quantity} are ${UNITS[quantity].map(([, symbol]) => symbol).join(', ')}.`;
}

/** Converts to the `INTERNAL_UNITS`. */
export function toInternalUnit(value: number, unit: string, quantity: Quantity): number {
  const size = UNITS[quantity].find(([, ...names]) => names.includes(unit))?.[0];
  if (size === undefined) {
    throw new InputError(`"${unit}" is not a unit of ${quantity}.`, { hint: `${unitsHint(quantity)} Case matters.` });
  }
  const product = value * size;
  if (!Number.isFinite(product)) {
    throw new InputError(`${value} ${unit} is too large a number.`, { hint: 'Check the exponent.' });
  }
  // Without rounding, "0.07 cm" would come out as 0.7000000000000001 mm and "1000 eV" might fall short of 1 keV.
  return quantity === 'angle' || size === 1 ? product : Number(product.toPrecision(15));
}
