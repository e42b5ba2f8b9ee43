import { option, type ActorSetup, type Option, type OptionValues } from '@postern/sdk';
import { MOST_RAYS } from './rays/rays.js';

function file(command: string, help: string): Option<string | undefined> {
  return option.text({ macro: [command], help });
}

function off(command: string, help: string): Option<boolean> {
  return option.flag({ default: false, macro: [command], help });
}

export const forcedDetectionOptions = {
  detector: option.text({ macro: ['setDetector'], help: 'The volume that is the detector: a thin box.' }),
  resolution: option.integers2({
    default: [1, 1],
    minimum: 1,
    macro: ['setDetectorResolution'],
    help: 'The pixels along u and v.',
  }),
  binning: option.integers2({
    default: [1, 1],
    minimum: 1,
    macro: ['binningFactor'],
    help: 'The rays to each pixel, along u and v.',
  }),
  sourceType: option.choice({
    choices: ['plane', 'point', 'isotropic', 'isotropicWoP'],
    default: 'plane',
    macro: ['setSourceType'],
    help: 'With plane or point the primary is cast from the beam. isotropic forces each emission; isotropicWoP has no primary.',
  }),
  response: file(
    'responseDetectorFilename',
    'A file of energies in MeV, each with what a photon of that energy scores.',
  ),
  energyBinMeV: option.number({
    dimension: 'energy',
    default: 0,
    minimum: 0,
    macro: ['energyResolvedBinSize'],
    help: 'Gives each image a slice for each multiple of this energy; 0 for one slice.',
  }),
  noisePrimaries: option.integer({
    default: 0,
    minimum: 0,
    macro: ['noisePrimaryNumber'],
    help: 'Gives the primary the noise of this many photons along each ray; 0 for none.',
  }),
  primary: file('primaryFilename', 'The image of unscattered photons.'),
  flatField: file('flatFieldFilename', 'The primary image without the phantom.'),
  attenuation: file('attenuationFilename', 'The image of -ln(primary / flat field).'),
  compton: file('comptonFilename', 'The image of photons whose last collision was a Compton one.'),
  rayleigh: file('rayleighFilename', 'The image of photons whose last collision was a Rayleigh one.'),
  fluorescence: file('fluorescenceFilename', 'The image of fluorescence photons.'),
  secondary: file('secondaryFilename', 'The sum of the Compton, Rayleigh and fluorescence images.'),
  total: file('totalFilename', 'The sum of the primary and secondary images.'),
  isotropicPrimary: file('isotropicPrimaryFilename', 'The image of forced emissions, with squares and uncertainty.'),
  squares: off('enableSquaredSecondary', "Also writes, for each forced image, the sum of each history's square."),
  uncertainty: off('enableUncertaintySecondary', 'Also writes the relative uncertainty of each forced image.'),
  materialMu: file('materialMuFilename', 'The table of attenuation by material and energy.'),
  phaseSpace: file('phaseSpaceFilename', 'A record of each point from which photons are forced.'),
  geometry: file('geometryFilename', 'The RTK geometry of the projections.'),
  inputGeometry: file(
    'setInputRTKGeometryFilename',
    'An RTK geometry, which places the source, the detector and the image in each run.',
  ),
  generatePhotons: off('generatePhotons', 'Launches a weighted photon at each pixel, instead of scoring it.'),
  connectArf: off('connectARF', "Scores through the SPECT head's angular response tables, instead of on the detector."),
  arfRays: option.integer({
    macro: ['setARFRays'],
    minimum: 1,
    maximum: MOST_RAYS,
    default: 16,
    help: 'With connectARF, the rays from each emission and scattering to each head.',
  }),
  fresnel: file('fresnelFilename', 'Phase contrast, which is refused.'),
  materialDelta: file('materialDeltaFilename', 'Phase contrast, which is refused.'),
};

export type Settings = OptionValues<typeof forcedDetectionOptions>;
export type ForcedSetup = ActorSetup<Settings>;

/** The options that name an output. */
export type Output = {
  [Name in keyof Settings]: Settings[Name] extends string | undefined ? Name : never;
}[Exclude<keyof Settings, 'detector' | 'sourceType' | 'response' | 'inputGeometry'>];

export const commandOf = (name: keyof Settings): string => forcedDetectionOptions[name].macro[0];

export const isIsotropic = ({ sourceType }: Settings): boolean => sourceType.startsWith('isotropic');
