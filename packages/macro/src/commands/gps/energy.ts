import type { InterpolatedSpectrum, SourceEnergy } from '@postern/kernel';
import { unsupported } from '../../command-table.js';
import { NON_NEGATIVE, type Measure } from '../../syntax/arguments.js';
import { Histograms } from './histograms.js';
import type { GpsScope } from './scope.js';

const ENERGY: Measure = { quantity: 'energy', defaultUnit: 'keV', ...NON_NEGATIVE };

const NUMBER_COMMANDS = {
  monoMeV: [['ene/mono', 'monoenergy'], ENERGY, '', '/energyMeV', '/meanMeV'],
  sigmaMeV: [['ene/sigma', 'sigmae'], ENERGY, '/sigmaMeV'],
  minMeV: [['ene/min', 'emin'], ENERGY, '/minMeV'],
  maxMeV: [['ene/max', 'emax'], ENERGY, '/maxMeV'],
  exponent: [['ene/alpha', 'alpha'], {}, '/densities'],
  scaleMeV: [['ene/ezero', 'ezero'], {}, '/densities'],
  gradientPerMeV: [['ene/gradient', 'gradient'], {}, '/densities'],
  intercept: [['ene/intercept', 'intercept'], {}, '/densities'],
} as const;

type Numbers = Partial<Record<keyof typeof NUMBER_COMMANDS, number>>;

const BETA_EMITTERS = { Fluor18: 'F18', Oxygen15: 'O15', Carbon11: 'C11' } as const;
/** A nucleus with no more is at rest: it could not move. */
const REST_MEV = 1e-3;

const FORMULAE = ['Range', 'Lin', 'Pow', 'Exp'] as const;
const TYPES = ['Mono', 'Gauss', 'User', 'Arb', 'UserSpectrum', ...FORMULAE, 'Fluor18', 'Oxygen15', 'Carbon11'] as const;
const UNSUPPORTED_TYPES = ['Brem', 'Bbody', 'Cdg', 'Epn'] as const;

/** Beyond this many decay lengths lies less of an exponential than a double can tell from nothing. */
const EXPONENTIAL_REACH = 37;

/** Each formula is exactly one of the laws of interpolation, between its two ends. */
function formulaSpectrum(scope: GpsScope, type: (typeof FORMULAE)[number], numbers: Numbers): InterpolatedSpectrum {
  const { minMeV = 0, exponent = 0, scaleMeV = 0, gradientPerMeV = 0, intercept = 0 } = numbers;
  let { maxMeV = Infinity } = numbers;
  if (type === 'Exp' && scaleMeV > 0) maxMeV = Math.min(maxMeV, minMeV + EXPONENTIAL_REACH * scaleMeV);
  if (!(minMeV < maxMeV && maxMeV < Infinity) || (type === 'Pow' && minMeV === 0)) {
    const hint = `Set gps/ene/min${type === 'Pow' ? ' above zero' : ''} and, above it, gps/ene/max.`;
    throw scope.error('/type', `has no range of energy for its ${type} spectrum`, hint);
  }
  const laws = {
    Range: ['linear', () => 1],
    Lin: ['linear', (energyMeV: number) => gradientPerMeV * energyMeV + intercept],
    Pow: ['power', (energyMeV: number) => (energyMeV / minMeV) ** exponent],
    Exp: ['exponential', (energyMeV: number) => Math.exp((minMeV - energyMeV) / scaleMeV)],
  } as const;
  const [interpolation, density] = laws[type];
  const values = [density(minMeV), density(maxMeV)];
  // A line that is meant to end at zero may miss it by rounding.
  const densities = values.map((value) => (value < 0 && value > -1e-12 * Math.max(...values) ? 0 : value));
  if (!densities.every((value) => value >= 0 && value < Infinity)) {
    const hint = 'Check gps/ene/gradient and intercept, alpha or ezero, which refer to energies in MeV.';
    throw scope.error('/densities', `has a ${type} spectrum that is negative or undefined`, hint);
  }
  return { type: 'interpolated', energiesMeV: [minMeV, maxMeV], densities, interpolation };
}

function peakSpectrum(scope: GpsScope, type: 'Mono' | 'Gauss', numbers: Numbers): SourceEnergy {
  const { monoMeV = 0, sigmaMeV = 0, minMeV, maxMeV } = numbers;
  if (monoMeV === 0) throw scope.error('', 'has no energy', 'Give gps/ene/mono a positive value, or use a spectrum.');
  if (type === 'Gauss') return { type: 'gauss', meanMeV: monoMeV, sigmaMeV, minMeV, maxMeV };
  if (sigmaMeV > 0) scope.warn('/sigmaMeV', 'has the energy type Mono, so ene/sigma is ignored, as in GATE.');
  return { type: 'mono', energyMeV: monoMeV };
}

/** The function returned is told whether the particle is a nucleus that could decay. */
export function addEnergyCommands(scope: GpsScope): (isNuclide: boolean) => SourceEnergy {
  let type: (typeof TYPES)[number] = 'Mono';
  let path: string | undefined;
  const numbers = scope.addNumbers(NUMBER_COMMANDS);
  const histograms = new Histograms(scope, numbers);

  scope.add(['ene/type', 'energytype'], ['', '/type'], (args) => {
    const word = args.choice([...TYPES, ...UNSUPPORTED_TYPES]);
    const supported = TYPES.find((candidate) => candidate === word);
    if (supported === undefined) {
      throw unsupported(`the energy type "${word}"`, `The types are ${TYPES.join(', ')}.`);
    }
    type = supported;
    if (type === 'User') histograms.clear('energy');
    if (type === 'Arb') histograms.clear('arb');
  });
  scope.add(['energy'], ['', '/type', '/energyMeV', '/meanMeV'], (args) => {
    [type, numbers.monoMeV] = ['Mono', args.number({ ...ENERGY, defaultUnit: 'GeV' })];
  });
  scope.add(['setSpectrumFile'], ['/path'], (args) => {
    // In GATE the file's first line replaces the lowest energy.
    [path, numbers.minMeV] = [args.text('a path'), undefined];
  });
  scope.directory.refuseUnless(['ene/emspec', 'energyspec'], 'spectra of momentum', (args) => args.flag(true));
  scope.directory.refuseUnless(['ene/diffspec', 'diffspec'], 'integral spectra', (args) => args.flag(true));
  // Only unsupported energy types read these.
  scope.directory.ignore(['ene/temp', 'temp', 'ene/calculate', 'calculate']);

  const outside: Measure = { quantity: 'energy', ...NON_NEGATIVE };
  let spanMeV: number | undefined;
  scope.sourceDirectory.add('setMinEnergy', (args) => (numbers.minMeV = args.number(outside)));
  scope.sourceDirectory.add('setEnergyRange', (args) => (spanMeV = args.number(outside)));

  return (isNuclide) => {
    if (isNuclide && type === 'Mono' && (numbers.monoMeV ?? 0) <= REST_MEV) return { type: 'decay' };
    if (type === 'Range' && spanMeV !== undefined) numbers.maxMeV ??= (numbers.minMeV ?? 0) + spanMeV;
    switch (type) {
      case 'Fluor18':
      case 'Oxygen15':
      case 'Carbon11':
        return { type: 'beta', nuclide: BETA_EMITTERS[type] };
      case 'Mono':
      case 'Gauss':
        return peakSpectrum(scope, type, numbers);
      case 'User':
        return histograms.userSpectrum();
      case 'Arb':
        return histograms.arbitrarySpectrum();
      case 'UserSpectrum':
        if (path === undefined) throw scope.error('/type', 'has no spectrum file', 'Add gps/setSpectrumFile.');
        if (numbers.minMeV !== undefined) {
          const hint = "Remove it, and set the range in the spectrum's file.";
          throw scope.error('/minMeV', 'has ene/min after its spectrum file, which is unsupported', hint);
        }
        return { type: 'file', path };
      default:
        return formulaSpectrum(scope, type, numbers);
    }
  };
}
