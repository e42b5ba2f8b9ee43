import { InputError } from '@postern/sdk';
import type { ForcedImage } from './forced-images.js';
import { SCATTER_COMPONENTS } from './forced-points.js';
import { commandOf, isIsotropic, type ForcedSetup, type Output, type Settings } from './options.js';
import type { CastImage } from './primary-images.js';

const SCORED: readonly Output[] = ['primary', ...SCATTER_COMPONENTS, 'secondary', 'total', 'isotropicPrimary'];
const UNSCORED: readonly Output[] = ['flatField', 'attenuation', 'materialMu', 'phaseSpace', 'geometry'];

/** What the actor is asked for, and what it must compute for that. */
export interface Wishes {
  readonly paths: Partial<Record<Output, string>>;
  readonly cast: readonly CastImage[];
  /** With whether each needs squares. */
  readonly forced: ReadonlyMap<ForcedImage, boolean>;
}

function reasonAgainst({ connectArf, generatePhotons, sourceType }: Settings, output: Output): string | undefined {
  if (connectArf) return 'connectARF';
  if (generatePhotons && SCORED.includes(output)) return 'generatePhotons';
  const isLacking =
    output === 'isotropicPrimary' ? sourceType !== 'isotropic' : output === 'primary' && sourceType === 'isotropicWoP';
  return isLacking ? `the source type ${sourceType}` : undefined;
}

function refusePhaseContrast(options: Settings): void {
  for (const name of ['fresnel', 'materialDelta'] as const) {
    if (options[name] === undefined) continue;
    throw new InputError(`${commandOf(name)} is for phase contrast, which Postern does not simulate.`, {
      pointer: `/options/${name}`,
      hint: 'Remove the command to get the attenuation images alone.',
    });
  }
}

export function wishesOf({ options, warn }: ForcedSetup): Wishes {
  refusePhaseContrast(options);
  const paths: Wishes['paths'] = {};
  for (const output of [...SCORED, ...UNSCORED]) {
    if (options[output] === undefined) continue;
    const reason = reasonAgainst(options, output);
    if (reason === undefined) paths[output] = options[output];
    else warn(`With ${reason}, ${options[output]} (${commandOf(output)}) is not written.`);
  }
  if (Object.keys(paths).length === 0 && !options.generatePhotons && !options.connectArf) {
    warn(
      'Forced detection has no output. Name one with a command such as primaryFilename; as in GATE, save names none.',
    );
  }
  const has = (...outputs: Output[]): boolean => outputs.some((output) => paths[output] !== undefined);
  const cast = (['flatField', 'attenuation'] as CastImage[]).filter((name) => has(name));
  if (!isIsotropic(options) && has('primary', 'total')) cast.push('primary');
  const squares = options.squares || options.uncertainty;
  const forced = new Map<ForcedImage, boolean>(
    SCATTER_COMPONENTS.filter((name) => has(name)).map((name) => [name, squares]),
  );
  if (has('secondary', 'total')) forced.set('secondary', squares && has('secondary'));
  if (options.sourceType === 'isotropic' && has('primary', 'total', 'isotropicPrimary')) {
    forced.set('primary', squares && has('isotropicPrimary'));
  }
  return { paths, cast, forced };
}
