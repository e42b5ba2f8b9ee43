import type { RunSpan } from '../contract/actor.js';
import { optionValues } from '../options/option-values.js';
import type { Registry } from '../registry.js';
import type { Simulation } from '../simulation/simulation.js';
import { validateSimulation } from '../simulation/validate.js';
import { callAt } from './hosted-actor.js';

/** A validated simulation as its actors want it. They take turns in the order of their names, as everywhere. */
export async function amendedBy(given: Simulation, runs: readonly RunSpan[], registry: Registry): Promise<Simulation> {
  let simulation = given;
  const byName = [...(given.actors ?? []).entries()].sort(([, a], [, b]) => (a.name < b.name ? -1 : 1));
  for (const [index, entry] of byName) {
    const type = await registry.actor(entry.type);
    const options = optionValues(type.options, entry.options);
    simulation = callAt(
      entry,
      `/actors/${index}`,
      'amend',
      () => type.amend?.(options, simulation, runs) ?? simulation,
    );
  }
  if (simulation === given) return given;
  return validateSimulation({ ...simulation, actors: given.actors, acquisition: given.acquisition }, registry);
}
