// A detector's response by energy, which multiplies the dose.
import { readTextRows, type TextRow } from '@postern/formats';
import { atPointer, counter, InputError, nuclideOf, particleCode, type Step } from '@postern/sdk';
import type { DoseSetup } from './options.js';

export interface Efficiency {
  of(step: Step): number;
  /** Warns of the deposits that lay outside a table. */
  report(): void;
}

export interface EfficiencyTable {
  readonly energiesMeV: readonly number[];
  readonly factors: readonly number[];
}

const [ELECTRON, POSITRON] = ['e-', 'e+'].map(particleCode);
const LAYOUT = 'Write the number of rows, then an energy in MeV and a factor on each, by rising energy.';

export function readEfficiencyTable(path: string): EfficiencyTable {
  const [header, ...rows] = readTextRows(path);
  const refuse = (cause: string, row?: TextRow): never => {
    throw new InputError(cause, { location: row?.location ?? { file: path }, hint: LAYOUT });
  };
  if (rows.length < 2) refuse('An efficiency table needs at least two rows.');
  header.expectColumns(1, LAYOUT);
  if (header.integer(0, 'the number of rows') !== rows.length)
    refuse(`The table has ${rows.length} rows, but starts with "${header.words[0]}".`, header);
  const table = { energiesMeV: new Array<number>(), factors: new Array<number>() };
  for (const row of rows) {
    row.expectColumns(2, LAYOUT);
    const [energyMeV, factor] = [row.number(0, 'the energy'), row.number(1, 'the factor')];
    if (energyMeV < 0 || factor < 0) refuse('Neither the energy nor the factor can be negative.', row);
    if (energyMeV < (table.energiesMeV.at(-1) ?? 0)) refuse('The energy is below that of the row before.', row);
    table.energiesMeV.push(energyMeV);
    table.factors.push(factor);
  }
  return table;
}

/** The last row whose energy is below `energyMeV`; -1 if none is. */
function rowBelow({ energiesMeV }: EfficiencyTable, energyMeV: number): number {
  let [below, above] = [-1, energiesMeV.length];
  while (above - below > 1) {
    const middle = (below + above) >> 1;
    if (energiesMeV[middle] < energyMeV) below = middle;
    else above = middle;
  }
  return below;
}

/** Linear between rows. Below the table the first factor holds; above it the factor is 1, as in GATE. */
function factorAfter({ energiesMeV, factors }: EfficiencyTable, row: number, energyMeV: number): number {
  if (row < 0) return factors[0];
  if (row === factors.length - 1) return 1;
  const share = (energyMeV - energiesMeV[row]) / (energiesMeV[row + 1] - energiesMeV[row]);
  return factors[row] + share * (factors[row + 1] - factors[row]);
}

/** Over a range of energies, since one step may span the whole table. */
export function meanFactor(table: EfficiencyTable, lowMeV: number, highMeV: number): number {
  let row = rowBelow(table, highMeV);
  if (lowMeV >= highMeV) return factorAfter(table, row, highMeV);
  let sum = 0;
  for (let toMeV = highMeV; toMeV > lowMeV; row--) {
    const fromMeV = row < 0 ? lowMeV : Math.max(lowMeV, table.energiesMeV[row]);
    if (fromMeV < toMeV) sum += (toMeV - fromMeV) * factorAfter(table, row, 0.5 * (fromMeV + toMeV));
    toMeV = fromMeV;
  }
  return sum / (highMeV - lowMeV);
}

function chargeOf(particle: number): number {
  if (particle === ELECTRON) return -1;
  return particle === POSITRON ? 1 : (nuclideOf(particle)?.atomicNumber ?? 0);
}

function readTable(setup: DoseSetup, path: string): EfficiencyTable {
  setup.inputFile(path);
  return readEfficiencyTable(path);
}

function tablesByCharge(setup: DoseSetup): Map<number, EfficiencyTable> {
  const tables = new Map<number, EfficiencyTable>();
  for (const [index, line] of setup.options.efficiencyFilesByCharge.entries()) {
    atPointer(`/options/efficiencyFilesByCharge/${index}`, () => {
      const [, path, charge] = /^(.*\S)\s+(-1|[1-9]\d*)$/.exec(line.trim()) ?? [];
      if (path === undefined)
        throw new InputError(`"${line}" is not a file and an atomic number.`, { hint: 'Write "carbon.txt 6".' });
      if (tables.has(Number(charge)))
        throw new InputError(`There are two efficiency tables for the charge ${charge}.`, { hint: 'Remove one.' });
      tables.set(Number(charge), readTable(setup, path));
    });
  }
  return tables;
}

export function efficiencyOf(setup: DoseSetup): Efficiency | undefined {
  const path = setup.options.efficiencyFile;
  const forAll = path === undefined ? undefined : atPointer('/options/efficiencyFile', () => readTable(setup, path));
  const byCharge = tablesByCharge(setup);
  if (forAll === undefined && byCharge.size === 0) return undefined;
  const [allMeV, belowMeV, aboveMeV] = ['all', 'below', 'above'].map((name) => counter(setup, `efficiency ${name}`));
  const factorOf = (table: EfficiencyTable | undefined, { particle, preEnergyMeV, edepMeV, weight }: Step): number => {
    if (table === undefined) return 1;
    const lowMeV = chargeOf(particle) === 0 ? preEnergyMeV : Math.max(0, preEnergyMeV - edepMeV);
    const shareBelow = (energyMeV: number): number =>
      energyMeV >= preEnergyMeV ? 1 : energyMeV <= lowMeV ? 0 : (energyMeV - lowMeV) / (preEnergyMeV - lowMeV);
    allMeV.add(weight * edepMeV);
    belowMeV.add(weight * edepMeV * shareBelow(table.energiesMeV[0]));
    aboveMeV.add(weight * edepMeV * (1 - shareBelow(table.energiesMeV[table.factors.length - 1])));
    return meanFactor(table, lowMeV, preEnergyMeV);
  };
  const warn = (partMeV: number, where: string): void => {
    const percent = Number(((100 * partMeV) / allMeV.value).toPrecision(2));
    if (partMeV > 0) setup.warn(`${percent}% of the energy looked up in efficiency tables lay ${where}.`);
  };
  return {
    of: (step) => factorOf(forAll, step) * factorOf(byCharge.get(chargeOf(step.particle)), step),
    report(): void {
      warn(belowMeV.value, 'below them, and took their first factor');
      warn(aboveMeV.value, 'above them, and took a factor of 1');
    },
  };
}
