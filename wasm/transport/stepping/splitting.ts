// Bremsstrahlung splitting. The electron loses the energy of the first photon, so that its straggling stays right and
// energy is conserved on average; the balance counts the difference as killed.
import { Pdg, Process } from '../../../packages/kernel/src/steps/record.layout';
import { radiatePhoton } from '../electron/bremsstrahlung';
import { volumeAt } from '../geometry/volume';
import { Product, productAt, Products } from '../products';
import { random } from '../random';
import { Track } from '../track';
import { Balance } from './balance';
import { hasRoomFor, pushChild } from './stack';

let rules: usize = 0;

/** For each volume, a rule for electrons and one for positrons: the factor, and the energy below which it holds. */
export function installSplitting(address: usize): void {
  rules = address;
}

function stackPhoton(photon: Product, weight: f64): void {
  const child = pushChild(Pdg.Photon, Process.Bremsstrahlung);
  child.energyMeV = photon.energyMeV;
  child.directionX = photon.directionX;
  child.directionY = photon.directionY;
  child.directionZ = photon.directionZ;
  child.weight = weight;
  Balance.killed -= weight * photon.energyMeV;
}

/** Call when the track has just radiated the only product. */
export function splitPhoton(table: usize): void {
  if (rules == 0) return;
  const slot = 2 * volumeAt(Track.volume).index + <i32>(Track.particle == Pdg.Positron);
  const rule = rules + <usize>(16 * slot);
  const factor = load<f64>(rule);
  const belowMeV = load<f64>(rule, 8);
  // As in Geant4, the descendants of split photons are not split again.
  if (factor == 1 || (factor > 1 && Track.weight <= 1 / factor)) return;
  // This depends on earlier photons alone, so it biases nothing.
  if (!hasRoomFor(<usize>factor)) return;

  const photon = productAt(0);
  const afterMeV = Track.energyMeV;
  const beforeMeV = afterMeV + photon.energyMeV;
  const weight = Track.weight / factor;
  Balance.killed += Track.weight * photon.energyMeV;
  if (photon.energyMeV >= belowMeV) stackPhoton(photon, Track.weight);
  else if (random() < factor) stackPhoton(photon, weight);
  // The first photon alone stands for those above the bound.
  for (let count: f64 = 1; count < factor; count++) {
    Products.count = 0;
    Track.energyMeV = beforeMeV;
    if (radiatePhoton(table) && photon.energyMeV < belowMeV) stackPhoton(photon, weight);
  }
  Products.count = 0;
  Track.energyMeV = afterMeV;
}
