// What the engine's collisions with one atom give to electrons and positrons on average. Each function integrates the
// sampler of the same process in wasm/transport/photon.
import {
  CLASSICAL_ELECTRON_RADIUS_MM,
  ELECTRON_MASS_MEV,
  FINE_STRUCTURE_CONSTANT,
  LOWEST_ENERGY_MEV,
} from '../constants.js';
import { perElement } from '../electron/memo.js';
import { MM2_PER_BARN, pairBarn, type ProcessesOff } from './cross-sections.js';
import { Curve } from './curve.js';
import { RADIATIVE, type PhotonElement, type Shell } from './data-format.js';
import { photonElement } from './element-data.js';
import { GRID_MEV } from './segments.js';
import { QuantileGrid } from './tables.layout.js';

export interface Transfer {
  /** The cross section times the mean energy that leaves neither as a photon nor as rest mass. */
  barnMeV: number;
  /** The cross section times the mean sum of squares of the fast electrons' and positrons' kinetic energies. */
  barnMeV2: number;
}

/** Two-point Gauss-Legendre nodes on equal panels of [0, 1]. They have equal weights. */
function gaussNodes(panels: number): Float64Array {
  return Float64Array.from(
    { length: 2 * panels },
    (_, at) => ((at >> 1) + 0.5 + ((at % 2) - 0.5) / Math.sqrt(3)) / panels,
  );
}

const ANGLE_NODES = gaussNodes(8);
const MOMENTUM_NODES = gaussNodes(8);
const COMPTON_NODES_PER_OCTAVE = 6;
const COMPTON_NODES_MEV = Float32Array.from(
  { length: COMPTON_NODES_PER_OCTAVE * Math.log2(GRID_MEV[GRID_MEV.length - 1] / GRID_MEV[0]) + 1 },
  (_, node) => GRID_MEV[0] * 2 ** (node / COMPTON_NODES_PER_OCTAVE),
);
/** As in the sampler. */
const LARGEST_SKEWED_MOMENTUM = 0.2;

/** For each shell, the mean energy of the photons that follow a vacancy in it. */
function fluorescenceMeV(shells: readonly Shell[]): Float64Array {
  const means = new Float64Array(shells.length);
  for (let index = shells.length - 1; index >= 0; index--) {
    const { bindingMeV, transitions } = shells[index];
    const chance = transitions.reduce((sum, { probability }) => sum + probability, 0);
    for (const { probability, donor, emitter } of transitions) {
      const lineMeV = bindingMeV - shells[donor].bindingMeV;
      const ownMeV = emitter !== RADIATIVE ? means[emitter] : lineMeV >= LOWEST_ENERGY_MEV ? lineMeV : 0;
      means[index] += (probability / chance) * (ownMeV + means[donor]);
    }
  }
  return means;
}

/** Quadrature of a Compton profile: |pz| / mc, and weights that sum to the shell's electrons. */
function momentaOf({ momentumQuantile, electrons }: Shell): { sizes: Float64Array; weights: Float64Array } {
  // The chance of exceeding |pz| goes as the fourth power of the node, for the sake of the profile's long tail.
  const smallestTail = 2 ** -QuantileGrid.Octaves;
  const tails = MOMENTUM_NODES.map((node) => smallestTail + (1 - smallestTail) * node ** 4);
  return {
    sizes: momentumQuantile.atEach(tails).map((quantile) => FINE_STRUCTURE_CONSTANT * (quantile - 1)),
    weights: MOMENTUM_NODES.map((node) => (4 * node ** 3 * electrons) / MOMENTUM_NODES.length),
  };
}

/** Klein and Nishina times S, integrated over ln tau, with the impulse approximation at each angle. */
function comptonTransfers({ shells, scatteringFunction }: PhotonElement, escapingMeV: Float64Array): Transfer[] {
  const momenta = shells.map(momentaOf);
  return Array.from(COMPTON_NODES_MEV, (energyMeV) => {
    const k = energyMeV / ELECTRON_MASS_MEV;
    const span = Math.log(1 + 2 * k);
    const unitBarn = (Math.PI * CLASSICAL_ELECTRON_RADIUS_MM ** 2 * span) / (MM2_PER_BARN * k * ANGLE_NODES.length);
    const transfer: Transfer = { barnMeV: 0, barnMeV2: 0 };
    for (const node of ANGLE_NODES) {
      const tau = Math.exp(-span * node);
      const w = (1 / tau - 1) / k;
      const q2 = (1 - tau) * (1 - tau) + 2 * tau * w;
      const skew = (q2 + tau * (tau - 1 + w)) / Math.sqrt(q2);
      let [chance, sumMeV] = [0, 0];
      for (let shell = 0; shell < shells.length; shell++) {
        const { sizes, weights } = momenta[shell];
        for (let at = 0; at < 2 * sizes.length; at++) {
          const sign = 2 * (at & 1) - 1;
          const size = sizes[at >> 1];
          const t = size * size * tau;
          const root = Math.sqrt(q2 - t * tau * w * (2 - w));
          const lostMeV = energyMeV * (1 - (tau * (1 - t * (1 - w) + sign * size * root)) / (1 - t * tau));
          if (!(lostMeV > shells[shell].bindingMeV)) continue;
          const weight = weights[at >> 1] * (1 + sign * skew * Math.min(size, LARGEST_SKEWED_MOMENTUM));
          chance += weight;
          sumMeV += weight * (lostMeV - escapingMeV[shell]);
        }
      }
      const meanMeV =
        chance > 0 ? sumMeV / chance : Math.max(energyMeV * (1 - tau), shells[shells.length - 1].bindingMeV);
      const barn = unitBarn * tau * (1 / tau + tau - w * (2 - w)) * scatteringFunction.at(energyMeV * Math.sqrt(2 * w));
      transfer.barnMeV += barn * meanMeV;
      transfer.barnMeV2 += barn * meanMeV * meanMeV;
    }
    return transfer;
  });
}

function transferByEnergy(
  element: PhotonElement,
  fluorescence: boolean,
): (energyMeV: number, off: ProcessesOff) => Transfer {
  const { shells } = element;
  const escapingMeV = fluorescence ? fluorescenceMeV(shells) : new Float64Array(shells.length);
  const compton = comptonTransfers(element, escapingMeV);
  const curveOf = (field: keyof Transfer): Curve =>
    new Curve(
      COMPTON_NODES_MEV,
      Float32Array.from(compton, (transfer) => transfer[field]),
    );
  const [comptonBarnMeV, comptonBarnMeV2] = [curveOf('barnMeV'), curveOf('barnMeV2')];

  return (energyMeV, off) => {
    // A pair shares its energy about evenly over the whole range, so the two squares sum to 2/3 of the total's.
    const kineticMeV = energyMeV - 2 * ELECTRON_MASS_MEV;
    const pairBarnMeV = off.includes('pair') ? 0 : pairBarn(element, energyMeV) * kineticMeV;
    const comptonShare = off.includes('compton') ? 0 : 1;
    let barnMeV = comptonShare * comptonBarnMeV.at(energyMeV) + pairBarnMeV;
    let barnMeV2 = comptonShare * comptonBarnMeV2.at(energyMeV) + (2 / 3) * pairBarnMeV * kineticMeV;
    let leftBarn = off.includes('photoelectric') ? 0 : element.photoelectric.at(energyMeV);
    for (let shell = 0; shell < shells.length; shell++) {
      const { bindingMeV, absorptionShare } = shells[shell];
      if (energyMeV < bindingMeV) continue;
      const barn = shell === shells.length - 1 ? leftBarn : leftBarn * absorptionShare.at(energyMeV);
      barnMeV += barn * (energyMeV - escapingMeV[shell]);
      barnMeV2 += barn * (energyMeV - bindingMeV) ** 2;
      leftBarn -= barn;
    }
    return { barnMeV, barnMeV2 };
  };
}

const [withoutFluorescence, withFluorescence] = [false, true].map((fluorescence) =>
  perElement((atomicNumber) => transferByEnergy(photonElement(atomicNumber), fluorescence)),
);

/** At an edge, the value above it. */
export function energyTransfer(
  atomicNumber: number,
  energyMeV: number,
  fluorescence: boolean,
  off: ProcessesOff = [],
): Transfer {
  return (fluorescence ? withFluorescence : withoutFluorescence)(atomicNumber)(energyMeV, off);
}
