// What the engine needs to sample the interactions with one element.
import { aliasTable } from '../alias-table.js';
import { FINE_STRUCTURE_CONSTANT, LOWEST_ENERGY_MEV } from '../constants.js';
import { coulombCorrection } from '../coulomb-correction.js';
import { gridEnergiesMeV } from '../energy-grid.js';
import { Block, Records } from './block.js';
import { segmentsOfElement } from './composition.js';
import type { ProcessesOff } from './cross-sections.js';
import type { Curve } from './curve.js';
import type { Shell, Transition } from './data-format.js';
import { photonElement } from './element-data.js';
import { packRows } from './segments.js';
import {
  PhotonAlias,
  PhotonAtom,
  PhotonShell,
  PhotonTransition,
  QuantileGrid,
  ShareGrid,
  TransferGrid,
} from './tables.layout.js';

/** Nodes spaced like those of the energy grid, over any range. */
function octaveNodes(lowestOctave: number, octaves: number, bits: number): Float64Array {
  const nodes = new Float64Array((octaves << bits) + 1);
  for (let i = 0; i < nodes.length; i++)
    nodes[i] = 2 ** (lowestOctave + (i >> bits)) * (1 + (i % (1 << bits)) / (1 << bits));
  return nodes;
}

const SHARE_NODES_MEV = gridEnergiesMeV(ShareGrid.Bits);
const QUANTILE_NODES = octaveNodes(-QuantileGrid.Octaves, QuantileGrid.Octaves, QuantileGrid.Bits);
const Y_NODES_MEV2 = octaveNodes(TransferGrid.LowestOctave, TransferGrid.Octaves, TransferGrid.Bits).map(
  (shifted) => shifted - 2 ** TransferGrid.LowestOctave,
);
const TRANSFER_NODES_MEV = Y_NODES_MEV2.map((y) => Math.sqrt(2 * y));

/** scale (curve + shift) at the nodes. The last value is repeated, so that the last node can be looked up too. */
function resampled(curve: Curve, nodes: Float64Array, scale = 1, shift = 0): Float32Array {
  const values = new Float32Array(nodes.length + 1);
  for (let i = 0; i < nodes.length; i++) values[i] = scale * (curve.at(nodes[i]) + shift);
  values[nodes.length] = values[nodes.length - 1];
  return values;
}

function aliasRecords(weights: readonly number[], recordBytes: number): Records {
  const records = new Records(weights.length, recordBytes);
  const { keep, other } = aliasTable(weights);
  keep.forEach((chance, index) => {
    records.setFloat(index, PhotonAlias.Keep, chance);
    records.setInteger(index, PhotonAlias.Other, other[index]);
  });
  return records;
}

function transitionRecords(transitions: readonly Transition[]): Records {
  const records = aliasRecords(
    transitions.map(({ probability }) => probability),
    PhotonTransition.Bytes,
  );
  transitions.forEach(({ donor, emitter }, index) => {
    records.setInteger(index, PhotonTransition.Donor, donor);
    records.setInteger(index, PhotonTransition.Emitter, emitter);
  });
  return records;
}

function addShells(block: Block, shells: readonly Shell[], fluorescence: boolean): number {
  const records = aliasRecords(
    shells.map(({ electrons }) => electrons),
    PhotonShell.Bytes,
  );
  const offset = block.add(records.view);
  shells.forEach((shell, index) => {
    const momenta = resampled(shell.momentumQuantile, QUANTILE_NODES, FINE_STRUCTURE_CONSTANT, -1);
    const transitions = fluorescence && shell.bindingMeV > LOWEST_ENERGY_MEV ? shell.transitions : [];
    records.setFloat(index, PhotonShell.BindingMeV, shell.bindingMeV);
    records.setInteger(index, PhotonShell.MomentaAt, block.add(momenta));
    records.setInteger(index, PhotonShell.SharesAt, block.add(resampled(shell.absorptionShare, SHARE_NODES_MEV)));
    records.setInteger(index, PhotonShell.TransitionsAt, block.add(transitionRecords(transitions).view));
    records.setInteger(index, PhotonShell.TransitionCount, transitions.length);
  });
  return offset;
}

export function buildAtomTable(atomicNumber: number, fluorescence: boolean, off?: ProcessesOff): Uint8Array {
  const element = photonElement(atomicNumber);
  const formFactor = resampled(element.formFactor, TRANSFER_NODES_MEV);
  const squares = new Float64Array(formFactor.length);
  const integrals = new Float64Array(Y_NODES_MEV2.length);
  for (let i = 0; i < squares.length; i++) squares[i] = formFactor[i] * formFactor[i];
  for (let i = 1; i < integrals.length; i++) {
    integrals[i] = integrals[i - 1] + 0.5 * (squares[i - 1] + squares[i]) * (Y_NODES_MEV2[i] - Y_NODES_MEV2[i - 1]);
  }

  const block = new Block();
  const atom = new Records(1, PhotonAtom.Bytes);
  const link = (field: PhotonAtom, table: ArrayBufferView): void => atom.setInteger(0, field, block.add(table));
  block.add(atom.view);
  atom.setInteger(0, PhotonAtom.ShellsAt, addShells(block, element.shells, fluorescence));
  atom.setInteger(0, PhotonAtom.ShellCount, element.shells.length);
  link(PhotonAtom.RowsAt, packRows(segmentsOfElement(atomicNumber, off)));
  link(PhotonAtom.ScatteringFunctionAt, resampled(element.scatteringFunction, TRANSFER_NODES_MEV, 1 / atomicNumber));
  link(PhotonAtom.FormFactorAt, squares);
  link(PhotonAtom.FormFactorIntegralAt, integrals);
  atom.setFloat(0, PhotonAtom.InverseCubeRootZ, 1 / Math.cbrt(atomicNumber));
  atom.setFloat(0, PhotonAtom.LogZ, Math.log(atomicNumber));
  atom.setFloat(0, PhotonAtom.CoulombCorrection, coulombCorrection(FINE_STRUCTURE_CONSTANT * atomicNumber));
  return block.bytes();
}
