import type { ProtonCollision } from '@postern/kernel';
import { Pdg } from '@postern/kernel/internal';
import { protonTargets } from '@postern/materials/internal';
import { checkHighestEnergy } from '../plan/particle-range.js';
import type { Plan } from '../plan/plan.js';
import type { EngineExports } from './exports.js';

/** Returns what draws the next of `count` reactions. Each isotope gets its share of them, one after another. */
export function reactionDrawer(
  wasm: EngineExports,
  { scene, hadrons }: Plan,
  seed: number,
  { element, energyMeV }: ProtonCollision,
  count: number,
): () => number {
  const { atomicNumber, molarMassGramPerMole } = element;
  checkHighestEnergy(Pdg.Proton, energyMeV);
  if (hadrons?.nuclearTables === undefined) throw new RangeError('The simulation has no nuclear reactions.');
  const isInScene = scene.materials.some(({ constituents }) =>
    constituents.some(
      (each) => each.atomicNumber === atomicNumber && each.molarMassGramPerMole === molarMassGramPerMole,
    ),
  );
  if (!isInScene) throw new RangeError(`No material of the scene has that element ${atomicNumber}.`);

  const targets = protonTargets(element, energyMeV);
  const millibarnPerDraw = targets.reduce((sum, { millibarn }) => sum + millibarn, 0) / count;
  if (millibarnPerDraw === 0) return () => 0;
  wasm.seedReactions(seed, atomicNumber, energyMeV);
  let target = 0;
  let leftMillibarn = targets[0].millibarn + 0.5 * millibarnPerDraw;
  return () => {
    leftMillibarn -= millibarnPerDraw;
    while (leftMillibarn < 0 && target < targets.length - 1) leftMillibarn += targets[++target].millibarn;
    return wasm.probeReaction(atomicNumber, targets[target].massNumber, energyMeV);
  };
}
