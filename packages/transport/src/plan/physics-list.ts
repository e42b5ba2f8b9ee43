import { InputError, type Physics } from '@postern/kernel';
import { suggestName } from '@postern/kernel/internal';

/** The parts of the one physics model that a run uses. */
export interface PhysicsSelection {
  readonly fluorescence: boolean;
  readonly nuclearReactions: boolean;
  /** With a reference list, GATE has every charged particle obey step limits. */
  readonly isReferenceList: boolean;
  /** One line for the user. */
  readonly description: string;
}

const ELECTROMAGNETIC_LISTS = [
  'emstandard',
  'emstandard_opt1',
  'emstandard_opt2',
  'emstandard_opt3',
  'emstandard_opt4',
  'emlivermore',
  'empenelope',
];

/** These pick the electromagnetic part of a reference list. */
const SUFFIXES = ['', '_EM0', '_EMV', '_EMX', '_EMY', '_EMZ', '_LIV', '_PEN'];

const REFERENCE_LISTS =
  `FTFP_BERT FTFP_BERT_ATL FTFP_BERT_HP FTFP_BERT_TRV FTFP_INCLXX FTFP_INCLXX_HP FTFQGSP_BERT FTF_BIC
  QBBC QGSP_BERT QGSP_BERT_HP QGSP_BIC QGSP_BIC_AllHP QGSP_BIC_HP QGSP_FTFP_BERT QGSP_INCLXX QGSP_INCLXX_HP QGS_BIC
  Shielding ShieldingLEND ShieldingM`.split(/\s+/);

const LISTS = [...ELECTROMAGNETIC_LISTS, ...REFERENCE_LISTS.flatMap((base) => SUFFIXES.map((suffix) => base + suffix))];

function isReference(list: string | undefined): boolean {
  return list !== undefined && !ELECTROMAGNETIC_LISTS.includes(list);
}

export function hasNuclearReactions({ list, nuclearReactions }: Physics): boolean {
  return nuclearReactions ?? isReference(list);
}

/** GATE switches fluorescence on for every list. */
export function selectPhysics(physics: Physics, hasHadrons: boolean): PhysicsSelection {
  const { list, fluorescence = true, photonProcessesOff = [], bremsstrahlungSplitting = [] } = physics;
  if (list !== undefined && !LISTS.includes(list)) {
    throw new InputError(`The physics list "${list}" is not supported.`, {
      pointer: '/physics/list',
      hint: suggestName(list, LISTS),
    });
  }
  if (physics.radioactiveDecay === true && hasHadrons) {
    throw new InputError('Unsupported feature: the decay of nuclei in flight, and of those that reactions make.', {
      pointer: '/physics/radioactiveDecay',
      hint: 'Leave out RadioactiveDecay if you can do without it. The nuclides of a source at rest decay all the same.',
    });
  }
  const isReferenceList = isReference(list);
  const nuclearReactions = hasNuclearReactions(physics);
  const particles = hasHadrons ? 'hadrons, photons, electrons and positrons' : 'photons, electrons and positrons';
  const description = [
    `${list ?? 'no list'}: ${particles}`,
    ...(hasHadrons ? [`nuclear reactions ${nuclearReactions ? 'on' : 'off'}`] : []),
    ...(photonProcessesOff.length > 0 ? [`${photonProcessesOff.join(', ')} off`] : []),
    `fluorescence ${fluorescence ? 'on' : 'off'}`,
    ...(bremsstrahlungSplitting.length > 0 ? ['bremsstrahlung split'] : []),
    ...(isReferenceList ? ['no photonuclear reactions or decay of products'] : []),
  ].join('; ');
  return { fluorescence, nuclearReactions, isReferenceList, description };
}
