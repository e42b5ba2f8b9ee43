import { InputError, nuclideCode, particleCode, particleName } from '@postern/kernel';
import { unsupported } from '../command-table.js';
import { NON_NEGATIVE, type Arguments } from '../syntax/arguments.js';

/** Geant4 has these, so they are no misspellings. */
const UNSUPPORTED_PARTICLES = /^((charged)?geantino|(mu|tau|pi|kaon)[-+0][LS]?|anti_\w+|nu_\w+)$/;
/** Hassium, the last element that has a symbol in a particle's name. */
const HIGHEST_ATOMIC_NUMBER = 108;

/** Macros round the excitation energies of isomers, as to 143 keV. */
const ISOMERS_KEV: Readonly<Record<string, number>> = { Tc99: 142.683 };
const ISOMER_TOLERANCE_KEV = 1;

/** Reads a particle's name, or `ionWord`, with which a source leaves the choice of an ion to another command. */
export function readParticle(args: Arguments, ionWord: string): string {
  const particle = args.word('a particle');
  if (particle === ionWord) return particle;
  if (particle === 'ion' || particle === 'GenericIon') {
    throw new InputError(`${args.command} does not take "${particle}".`, { hint: `Write "${ionWord}" here.` });
  }
  if (UNSUPPORTED_PARTICLES.test(particle)) throw unsupported(`sources of the particle "${particle}"`);
  particleCode(particle);
  return particle;
}

/** Reads "Z A [Q [E]]" and names the ion. Q has no effect: in matter, an ion's speed decides its charge. */
export function readIon(args: Arguments, takesIsomers: boolean = false): string {
  const atomicNumber = args.integer({ minimum: 1, maximum: HIGHEST_ATOMIC_NUMBER });
  const massNumber = args.integer({ minimum: atomicNumber, maximum: 999 });
  if (args.remaining > 0) args.integer();
  const name = particleName(nuclideCode({ atomicNumber, massNumber }));
  const excitationKeV = args.remaining > 0 ? args.number(NON_NEGATIVE) : 0;
  if (excitationKeV === 0) return name;
  if (takesIsomers && Math.abs(excitationKeV - ISOMERS_KEV[name]) < ISOMER_TOLERANCE_KEV) return `${name}m`;
  const isomer = takesIsomers && name in ISOMERS_KEV ? `, or ${ISOMERS_KEV[name]} for ${name}m` : '';
  throw unsupported(
    `an excited ion, ${name} at ${excitationKeV} keV`,
    `Give 0 for the excitation energy, the fourth number${isomer}.`,
  );
}
