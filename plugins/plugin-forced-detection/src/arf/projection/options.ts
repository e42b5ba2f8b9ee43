import { InputError, option, type ActorType, type OptionValues } from '@postern/sdk';

const SYSTEM = '/gate/systems/SPECThead/';
const OUTPUT = '/gate/output/projection/';
/** As GATE's guide spells attachToARFSD. */
const GUIDES_ATTACH = '/gate/SPECThead/attachARFSD';
const ARF_OUTPUT = '/gate/output/arf/';
const MOST_PIXELS = 4096;

const COMPUTE_HINT =
  'Postern computes the tables in one simulation of the head, with no digitizer: add an ARFTableActor ("postern help ARFTableActor").';

/** The command in GATE's place, and the same for an actor that addActor has made. */
function spellings(directory: string, command: string): string[] {
  return [directory + command, command.slice(command.lastIndexOf('/') + 1)];
}

const pixelSize = { dimension: 'length', exclusiveMinimum: 0 } as const;
const pixelNumber = { minimum: 1, maximum: MOST_PIXELS };

export const projectionOptions = {
  stage: option.choice({
    macro: [`${SYSTEM}arf/setARFStage`],
    choices: ['useTables'],
    default: 'useTables',
    otherwise: `The only stage is useTables. ${COMPUTE_HINT}`,
    help: 'What is done with the tables.',
  }),
  tableFiles: option.lines({
    macro: spellings(SYSTEM, 'ARFTables/loadARFTablesFromBinaryFile'),
    help: 'Files of ARF tables, one for each energy window.',
  }),
  planeMm: option.number({
    macro: spellings(SYSTEM, 'setProjectionPlane'),
    dimension: 'length',
    default: 0,
    help: "The x, in the head's frame, at which photons are binned: the mean depth of their detection.",
  }),
  intrinsicFwhmMm: option.number({
    macro: spellings(SYSTEM, 'setIntrinsicResolution'),
    dimension: 'length',
    minimum: 0,
    default: 0,
    help: "The FWHM of a Gaussian blur of each count's position.",
  }),
  isEnabled: option.flag({
    macro: [`${OUTPUT}enable`],
    isSwitch: true,
    default: true,
    help: 'Whether projections are made. The head absorbs in any case.',
  }),
  fileName: option.text({
    macro: spellings(OUTPUT, 'setFileName'),
    help: 'The path of the projections, to which .hdr, .sin and .mhd are added.',
  }),
  plane: option.choice({
    macro: [`${OUTPUT}projectionPlane`],
    choices: ['YZ'],
    default: 'YZ',
    otherwise: 'With ARF tables a head looks along its x axis, whatever this says in GATE. Write YZ.',
    help: "The projection's plane, in the head's frame.",
  }),
  pixelWidthMm: option.number({ ...pixelSize, macro: spellings(OUTPUT, 'pixelSizeX'), help: "Along the head's y." }),
  pixelHeightMm: option.number({ ...pixelSize, macro: spellings(OUTPUT, 'pixelSizeY'), help: "Along the head's -z." }),
  columns: option.integer({ ...pixelNumber, macro: spellings(OUTPUT, 'pixelNumberX'), help: 'The pixels in a row.' }),
  rows: option.integer({ ...pixelNumber, macro: spellings(OUTPUT, 'pixelNumberY'), help: 'The rows.' }),
  scatter: option.flag({
    macro: spellings(OUTPUT, 'enableScatter'),
    isSwitch: true,
    default: false,
    help: 'Also writes the projections of scattered and secondary photons alone, named with -scatter.',
  }),
};

export type ProjectionOptions = OptionValues<typeof projectionOptions>;

const WITHOUT_EFFECT = [
  GUIDES_ATTACH,
  ...['attachToARFSD', 'describe', 'verbose', 'ARFTables/list', 'ARFTables/verbose'].map((name) => SYSTEM + name),
  ...['describe', 'verbose'].map((name) => OUTPUT + name),
  ...['disable', 'describe', 'verbose'].map((name) => ARF_OUTPUT + name),
];
const TABLE_SETTINGS = ['DepositionThreshHold', 'DepositionUpHold', 'Resolution', 'OfReference'];
const TABLE_STEPS = [
  'ComputeTablesFromEnergyWindows',
  'saveARFTablesToBinaryFile',
  'setDistanceFromSourceToDetector',
  'output/',
];

export const projectionCommands: NonNullable<ActorType['commands']> = {
  paths: [SYSTEM, OUTPUT, ARF_OUTPUT, GUIDES_ATTACH],
  name: 'projection',
  attachTo: 'SPECThead',
  fixed: {
    ...Object.fromEntries(WITHOUT_EFFECT.map((command) => [command, {}])),
    [`${OUTPUT}disable`]: { isEnabled: false },
  },
  refused: [
    {
      paths: [
        ARF_OUTPUT,
        `${SYSTEM}setEnergyDepositionThreshHold`,
        ...[...TABLE_SETTINGS.map((name) => `setEnergy${name}`), ...TABLE_STEPS].map(
          (name) => `${SYSTEM}ARFTables/${name}`,
        ),
      ],
      feature: "GATE's stages of computing ARF tables",
      hint: COMPUTE_HINT,
    },
    {
      paths: [
        ...['crystal/', 'pixel/', 'base/'].map((name) => SYSTEM + name),
        `${OUTPUT}setInputDataName`,
        `${OUTPUT}addInputDataName`,
      ],
      feature: 'scanner systems and digitizers',
      hint: 'Projections are made with ARF tables only. Load a file of them for each energy window.',
    },
  ],
};

/** The value of an option that has no default. */
export function required<Name extends keyof ProjectionOptions>(
  options: ProjectionOptions,
  name: Name,
): NonNullable<ProjectionOptions[Name]> {
  const value = options[name];
  if (value !== undefined) return value as NonNullable<ProjectionOptions[Name]>;
  throw new InputError(`The projections lack a setting, "${name}".`, {
    hint: `Add ${projectionOptions[name].macro[0]}.`,
  });
}
