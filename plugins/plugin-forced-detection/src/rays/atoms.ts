import { photonAtom, type PhotonAtom } from '@postern/materials';
import type { Material, Particle } from '@postern/sdk';
import { TransferIndex } from './batch.layout.js';

type Random = Pick<Particle, 'random'>;
type Shell = PhotonAtom['shells'][number];

const atoms: PhotonAtom[] = [];

export function atomOf(atomicNumber: number): PhotonAtom {
  return (atoms[atomicNumber] ??= photonAtom(atomicNumber));
}

/** A function of the momentum transfer on the nodes of `TransferIndex`, and on one more for the last interval. */
export function byTransfer(value: (transferMeV: number) => number): Float32Array {
  const perOctave = 2 ** TransferIndex.Bits;
  return Float32Array.from({ length: TransferIndex.Octaves * perOctave + 2 }, (_, node) => {
    const shifted = 2 ** Math.floor(node / perOctave) * (1 + (node % perOctave) / perOctave);
    return value(Math.sqrt(2 * (shifted - 1) * 2 ** TransferIndex.LowestOctave));
  });
}

/** The engine does not tell which atom it chose. Drawing one anew, by the same chances, gives the same means. */
export function drawElement(
  { constituents }: Material,
  process: 'compton' | 'rayleigh',
  energyMeV: number,
  source: Random,
): number {
  let total = 0;
  const sums = constituents.map(({ atomicNumber, massFraction, molarMassGramPerMole }) => {
    return (total +=
      (massFraction / molarMassGramPerMole) * atomOf(atomicNumber).crossSectionsBarn(energyMeV)[process]);
  });
  const part = source.random() * total;
  return constituents[sums.findIndex((sum) => part <= sum)].atomicNumber;
}

/** By its electrons. */
export function drawShell(atomicNumber: number, source: Random): Shell {
  const { shells } = atomOf(atomicNumber);
  let electrons = source.random() * shells.reduce((sum, shell) => sum + shell.electrons, 0);
  return shells.find((shell) => (electrons -= shell.electrons) < 0) ?? shells[shells.length - 1];
}

/** The element of the material that has a line at this energy, or 0. */
export function fluorescingElement({ constituents }: Material, energyMeV: number): number {
  const emits = (shells: readonly Shell[]): boolean =>
    shells.some((vacant) => shells.some((donor) => Math.abs(vacant.bindingMeV - donor.bindingMeV - energyMeV) < 1e-9));
  return constituents.find(({ atomicNumber }) => emits(atomOf(atomicNumber).shells))?.atomicNumber ?? 0;
}
