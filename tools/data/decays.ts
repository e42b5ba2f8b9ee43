// Writes the decay schemes from the DDEP's evaluations, as the LNHB publishes them in two formats:
//   npx tsx tools/data/decays.ts <folder of *.PenNuc.txt> <folder of ENSDF *.txt>
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { nuclideOf, particleCode } from '@postern/kernel';
import type { BetaShape, DecayScheme, DecayStep } from '../../packages/materials/src/decay/schemes.js';
import { photonElement } from '../../packages/materials/src/photon/element-data.js';

/** Each ends in a daughter that is stable, or as good as stable, so there are no chains to follow. */
const NUCLIDES =
  `C-11 N-13 O-15 F-18 Na-22 P-32 Sc-44 Co-57 Co-60 Cu-64 Ga-67 Ga-68 Rb-82 Sr-89 Y-90 Zr-89 Tc-99m In-111
  I-123 I-124 I-125 I-131 Xe-133 Ba-133 Cs-137 Sm-153 Ho-166 Lu-177 Re-186 Re-188 Ir-192 Au-198 Tl-201`.split(/\s+/);
const LEAST_CHANCE = 1e-5;
/** A level that is kept keeps its main ways out, however rare they are. */
const LEAST_SHARE_OF_LEVEL = 0.05;
const MOST_REBALANCING = 0.1;
const SECONDS: Readonly<Record<string, number>> = { S: 1, M: 60, H: 3600, D: 86_400, Y: 365.242198 * 86_400 };
/** By PenNuc's forbiddenness. Other non-unique transitions are taken as allowed (the xi approximation). */
const SHAPES: Readonly<Record<string, BetaShape>> = { '-1': 'firstUnique', '-2': 'secondUnique' };
/** The branch of Cs-137 to the ground state is far from that; decays.md has the evidence. */
const MEASURED_SHAPES: Readonly<Record<string, BetaShape>> = { 'Cs-137 1175.63': 'neutrinoSquared' };
const SHELLS = ['K', 'L1', 'L2', 'L3'];
const M1 = 4;

type Step = Omit<DecayStep, 'next'> & { readonly to?: string };
type Levels = Map<string, { halfLifeS?: number; steps: Step[] }>;

const [penNucFolder, ensdfFolder] = process.argv.slice(2);
const linesOf = (path: string): string[] => readFileSync(path, 'latin1').split(/\r?\n/);
const rounded = (value: number): number => Number(value.toPrecision(7));
const bindingKeV = (z: number, shell: number): number => 1e3 * (photonElement(z).shells[shell]?.bindingMeV ?? 0);
const sumOf = (steps: readonly Step[]): number => steps.reduce((sum, { chance }) => sum + chance, 0);

function captureVacancy(z: number, shell: string): Partial<Step> {
  if (shell === 'M') return { outerKeV: rounded(bindingKeV(z, M1)) };
  // Nearly all capture from the L shell is from L1.
  return /^[KL]/.test(shell) ? { shell: SHELLS.indexOf(shell === 'L' ? 'L1' : shell) } : {};
}

function conversionVacancy(z: number, shell: string, lostKeV: number): Partial<Step> {
  if (SHELLS.includes(shell)) return { shell: SHELLS.indexOf(shell) };
  if (shell !== 'L') return { outerKeV: rounded(Math.max(0, lostKeV)) };
  const miss = (index: number): number => Math.abs(bindingKeV(z, index) - lostKeV);
  return { shell: [1, 2, 3].sort((a, b) => miss(a) - miss(b))[0] };
}

/** Older evaluations list no conversion beyond the L shell, but their total coefficient includes it. */
function addOuterConversions(steps: Step[], ensdf: readonly string[]): void {
  for (const { chance, to, z, keV = 0 } of steps.filter(({ particle }) => particle === 'gamma')) {
    const conversions = steps.filter((step) => step.particle === 'e-' && step.to === to);
    const record = ensdf.find((line) => line.slice(5, 8) === '  G' && Number(line.slice(9, 19)) === keV);
    const missing = chance * Number(record?.slice(55, 62)) - sumOf(conversions);
    if (conversions.length === 0 || conversions.some((step) => 'outerKeV' in step) || !(missing > 0)) continue;
    const outerKeV = rounded(bindingKeV(z, M1));
    steps.push({ chance: rounded(missing), to, z, particle: 'e-', keV: rounded(keV - outerKeV), outerKeV });
  }
}

/**
 * The yields of gammas are known better than the branches that feed their levels, and are what users compare. So those
 * branches are scaled until each level balances, and the ground states take up the difference.
 */
function balanceLevels(levels: Levels): void {
  const [parent, ...excited] = [...levels.values()];
  const scaleBranches = (to: string | undefined, wanted: number): void => {
    const factor = wanted / sumOf(parent.steps.filter((step) => step.to === to));
    if (!(Math.abs(factor - 1) <= MOST_REBALANCING)) return;
    parent.steps = parent.steps.map((step) =>
      step.to === to ? { ...step, chance: rounded(step.chance * factor) } : step,
    );
  };
  for (const [name, { steps }] of [...levels].slice(1)) {
    scaleBranches(name, sumOf(steps) - sumOf(excited.flatMap((level) => level.steps.filter(({ to }) => to === name))));
  }
  scaleBranches(undefined, 1 - sumOf(parent.steps.filter(({ to }) => to !== undefined)));
}

function readLevels(nuclide: string, ensdf: readonly string[]): Levels {
  const levels: Levels = new Map([['parent', { steps: [] }]]);
  let [z, steps, gammaKeV, isomer] = [0, [] as Step[], 0, ''];
  for (const line of linesOf(join(penNucFolder, `${nuclide}.PenNuc.txt`))) {
    const [tag, fields] = [line.slice(0, 3).trim(), line.slice(3).split(';')];
    const [chance, , third, fourth, fifth, sixth] = fields.map(Number);
    const level = (index: number): string | undefined => (index === 0 ? undefined : `${z} ${index}`);
    if (tag === 'DAU') {
      z = nuclideOf(particleCode(fields[0].trim()))?.atomicNumber ?? NaN;
      steps = levels.get('parent')?.steps ?? [];
    } else if (tag === 'MS') isomer = `${z} ${third}`;
    else if (tag === 'LED') {
      const isParent = level(sixth) === isomer;
      steps = isParent ? (levels.get('parent')?.steps ?? []) : [];
      if (!isParent) levels.set(`${z} ${sixth}`, { halfLifeS: fourth >= 1e-12 ? fourth : undefined, steps });
    } else if (tag === 'BEM' || tag === 'BEP') {
      const shape = MEASURED_SHAPES[`${nuclide} ${fourth}`] ?? SHAPES[sixth] ?? 'allowed';
      steps.push({ chance, to: level(third), z, particle: tag === 'BEM' ? 'e-' : 'e+', keV: fourth, shape });
    } else if (/^C[K-O]\d?$/.test(tag) && tag !== 'COM') {
      steps.push({ chance, to: level(third), z, ...captureVacancy(z, tag.slice(1)) });
    } else if (tag === 'GA') steps.push({ chance, to: level(fifth), z, particle: 'gamma', keV: (gammaKeV = third) });
    else if (/^E[K-O]\d?$/.test(tag)) {
      const vacancy = conversionVacancy(z, tag.slice(1), gammaKeV - third);
      steps.push({ chance, to: level(fifth), z, particle: 'e-', keV: third, ...vacancy });
    } else if (!['', 'PAR', 'AZP', 'NDA', 'COM', 'DDE', 'Q'].includes(tag)) throw new Error(`${nuclide}: ${line}`);
  }
  for (const [name, level] of levels) if (name !== 'parent') addOuterConversions(level.steps, ensdf);
  balanceLevels(levels);
  return levels;
}

function schemeOf(nuclide: string): DecayScheme {
  const ensdf = linesOf(join(ensdfFolder, `${nuclide}.txt`));
  const parent = ensdf.find((line) => line.slice(5, 8) === '  P') ?? '';
  const [amount, unit] = parent.slice(39, 49).trim().split(/\s+/);
  const { atomicNumber: z = NaN, massNumber: a = NaN } = nuclideOf(particleCode(nuclide.replace(/-|m$/g, ''))) ?? {};
  const levels = readLevels(nuclide, ensdf);
  const kept = ['parent'];
  const indexOf = (name: string | undefined): number | undefined => {
    if (name === undefined || sumOf(levels.get(name)?.steps ?? []) === 0) return undefined;
    return kept.includes(name) ? kept.indexOf(name) : kept.push(name) - 1;
  };
  const written = [];
  for (const name of kept) {
    const { halfLifeS, steps = [] } = levels.get(name) ?? {};
    const least = Math.min(LEAST_CHANCE, LEAST_SHARE_OF_LEVEL * sumOf(steps));
    const main = steps.filter(({ chance }) => chance >= least);
    written.push({ halfLifeS, steps: main.map(({ to, ...step }) => ({ ...step, next: indexOf(to) })) });
  }
  const halfLifeS = rounded(Number(amount) * SECONDS[unit]);
  if (!(halfLifeS > 0)) throw new Error(`${nuclide} has no half-life: ${parent}`);
  return { z, a, excitationKeV: Number(parent.slice(9, 19)), halfLifeS, levels: written };
}

const entries = NUCLIDES.map((nuclide) => `"${nuclide.replace('-', '')}":${JSON.stringify(schemeOf(nuclide))}`);
writeFileSync(
  resolve(import.meta.dirname, '../../packages/materials/data/decays.json'),
  `{"version":1,"nuclides":{\n${entries.join(',\n')}\n}}\n`,
);
