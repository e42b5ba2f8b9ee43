import type { BremsstrahlungSplitting } from '@postern/kernel';
import { unsupported } from '../command-table.js';
import type { Reading } from '../reading.js';
import { POSITIVE, type Bounds } from '../syntax/arguments.js';

const FACTOR: Bounds = { ...POSITIVE, maximum: 100_000 };

/** Returns the list that the commands fill. */
export function addSplittingCommands(reading: Reading): BremsstrahlungSplitting[] {
  const rules: BremsstrahlungSplitting[] = [];
  const add = (rule: BremsstrahlungSplitting): void =>
    reading.mark(`/physics/bremsstrahlungSplitting/${rules.push(rule) - 1}`);

  const gate = reading.commands.directory('/gate/physics/processes/Bremsstrahlung/', 'initialize');
  const factorOf = { activateSplitting: (n: number) => n, activateRussianRoulette: (n: number) => 1 / n };
  for (const [name, factor] of Object.entries(factorOf)) {
    gate.add(name, (args) =>
      add({ particle: args.choice(['e-', 'e+'] as const), factor: factor(args.integer({ ...FACTOR, minimum: 1 })) }),
    );
  }

  reading.commands.directory('/process/em/', 'start').add('setSecBiasing', (args) => {
    const process = args.word('a process');
    if (process !== 'eBrem') throw unsupported(`biasing the secondaries of ${process}`);
    const volume = args.word('a volume').replace(/^(DefaultRegionForTheWorld|World)$/, 'world');
    add({ volume, factor: args.number(FACTOR), belowMeV: args.number({ quantity: 'energy', ...POSITIVE }) });
  });
  return rules;
}
