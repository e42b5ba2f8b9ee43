import { InputError, suggestName } from '@postern/sdk';

/** The names of GATE's `addProcess` and of other Geant4 releases, each with Postern's names for all that it covers. */
const OLDER_NAMES: ReadonlyMap<string, readonly string[]> = new Map([
  ['PhotoElectric', ['phot']],
  ['Compton', ['compt']],
  ['RayleighScattering', ['Rayl']],
  ['GammaConversion', ['conv']],
  ['ElectronIonisation', ['eIoni']],
  ['Bremsstrahlung', ['eBrem']],
  ['PositronAnnihilation', ['annihil']],
  ['G4PositronAnnihilation', ['annihil']],
  ['HadronIonisation', ['hIoni']],
  ['IonIonisation', ['ionIoni']],
  ['HadronElastic', ['hadElastic', 'ionElastic']],
  ['NeutronCapture', ['nCapture']],
  ['NeutronInelastic', ['neutronInelastic']],
  ['ProtonInelastic', ['protonInelastic']],
  ['IonInelastic', ['dInelastic', 'tInelastic', 'He3Inelastic', 'alphaInelastic', 'ionInelastic']],
  ['Radioactivation', ['RadioactiveDecay']],
]);

/** "actor" makes the particles that an actor emits. */
const NAMES: readonly string[] = [...new Set([...OLDER_NAMES.values()].flat()), 'actor'];

/** The values of a track's `creatorProcess` that a name stands for. */
export function processesNamed(name: string): readonly string[] {
  const processes = NAMES.includes(name) ? [name] : OLDER_NAMES.get(name);
  if (processes !== undefined) return processes;
  const hint = suggestName(name, [...NAMES, ...OLDER_NAMES.keys()]);
  throw new InputError(`No process of Postern's that makes particles is named "${name}".`, {
    hint: hint.startsWith('Did') ? hint : `Choose from: ${NAMES.join(', ')}.`,
  });
}
