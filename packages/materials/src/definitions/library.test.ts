import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { inputErrorOf, scratchFolder } from '../../../../tests/support/scratch.js';
import { loadMaterials } from './library.js';

const scratch = scratchFolder();
const load = (...texts: string[]) =>
  loadMaterials({ databases: texts.map((text, i) => scratch.write(`${i}.db`, text)) });
const materials = (text: string) => load(`[Materials]\n${text}`);
const fractions = (material) => material.constituents.map((part) => Number(part.massFraction.toFixed(9)));

const DATABASE = `[Isotopes]
B10: Z=5; N=10; A=10 g/mole
B11: Z=5; N=11; A=11 g/mole
[Elements]
Hydrogen: S=H; Z=1.; A=1.01 g/mole
Oxygen: S=O; Z=8.; A=16.00*g/mole
Enriched: n=2; S=B
  +iso: name=B10; f=90 %
  +iso: name=B11; f=0.1
[Materials]
Water: d=1.00 g/cm3; n=2 ; state=liquid
  +el: name=Hydrogen ; n=2
  # a comment between components
  +el: name=Oxygen; n=1
Enriched: Density = 2300 kg/m3; n=1; t=293 kelvin; p=1 atm;
  +el: name=auto; n=1
Slurry: d=1.5 g/cm3; n=4
  +mat: name=Water; f=0.5
  +elem: name=Oxygen; f=0.25
  +el: name=Vandium , f=0.0
  +mat: name=Enriched; f=0.25
Deuterium: Z=1; A=2.014 g/mole; d=0.18 mg/cm3
`;

afterEach(() => vi.unstubAllEnvs());

describe('a database', () => {
  it("gives water by Bragg's rule, as Geant4 does whatever its name", () => {
    const water = load(DATABASE).get('Water');
    expect(water).toMatchObject({ state: 'liquid', densityGramPerCm3: 1 });
    expect(water.constituents[0].massFraction).toBeCloseTo(2.02 / 18.02, 12);
    expect(water.meanExcitationEnergyMeV * 1e6).toBeCloseTo(19.2 ** 0.2 * 95 ** 0.8, 9);
  });

  it('mixes isotopes by atoms, and materials by mass', () => {
    const library = load(DATABASE);
    expect(library.get('Enriched').constituents[0].molarMassGramPerMole).toBeCloseTo(10.1, 12);
    expect(library.get('Enriched').densityGramPerCm3).toBeCloseTo(2.3, 12);
    const expected = [1.01 / 18.02, 0.25, 0.25 + 8 / 18.02];
    expect(fractions(library.get('Slurry'))).toEqual(expected.map((each) => expect.closeTo(each, 8)));
    expect(library.warnings).toEqual([]);
  });

  it('keeps the molar mass of a one-line material, and infers a gas', () => {
    const library = load(DATABASE);
    expect(library.get('Deuterium')).toMatchObject({ state: 'gas', constituents: [{ molarMassGramPerMole: 2.014 }] });
    expect(library.warnings).toEqual([expect.stringMatching(/0\.db:22: .*molar mass/)]);
  });

  it('keeps the number of atoms when two elements share a Z', () => {
    const library = load(
      '[Elements]\nP: S=H; Z=1; A=1 g/mole\nD: S=D; Z=1; A=2 g/mole\n[Materials]\nHD: d=1 g/cm3; n=2\n+el: name=P; n=1\n+el: name=D; n=1',
    );
    expect(library.get('HD').constituents).toEqual([{ atomicNumber: 1, molarMassGramPerMole: 1.5, massFraction: 1 }]);
  });

  it('reads any composition back, however it is spaced', () => {
    const shares = fc.array(fc.integer({ min: 1, max: 1000 }), { minLength: 1, maxLength: 6 });
    fc.assert(
      fc.property(shares, fc.constantFrom('', ' ', '\t', '\u00a0'), (parts, _) => {
        const total = parts.reduce((a, b) => a + b);
        const rows = parts.map((part, i) => `${_}+el:${_}name${_}=${_}${'HBCNOF'[i]}${_};f=${_}${part / total}${_}`);
        const material = materials(`X:${_}d=${_}2${_}g/cm3${_};n=${parts.length}\n${rows.join('\n\n')}`).get('X');
        expect(fractions(material)).toEqual(parts.map((part) => expect.closeTo(part / total, 8)));
      }),
      { seed: 5 },
    );
  });

  it('rescales a sum near 1, warning where Geant4 warns', () => {
    const mixture = (carbon) => materials(`X: d=1 g/cm3; n=2\n+el: name=H; f=0.5\n+el: name=C; f=${carbon}`);
    const [near, further] = [mixture(0.499), mixture(0.48)];
    expect(fractions(near.get('X'))[0]).toBeCloseTo(0.5 / 0.999, 8);
    expect(fractions(further.get('X'))[0]).toBeCloseTo(0.5 / 0.98, 8);
    expect([near.warnings, further.warnings]).toEqual([[], [expect.stringContaining('sum to 0.98')]]);
  });

  it('reads only n components, and says so', () => {
    const library = materials('X: d=1 g/cm3; n=1\n+el: name=H; n=2\n+el: name=O; n=1');
    expect(library.get('X').constituents).toHaveLength(1);
    expect(library.warnings).toEqual([expect.stringContaining('lists 2')]);
  });

  it.each([
    ['d=1,05 g/cm3; n=1\n+el: name=H; n=1', /decimal comma/, 2],
    ['d=1 g/cc; n=1\n+el: name=H; n=1', /Unknown unit/, 2],
    ['d=1; n=1\n+el: name=H; n=1', /No unit/, 2],
    ['d=-1 g/cm3; n=1\n+el: name=H; n=1', /out of range/, 2],
    ['d=1 g/cm3; n=1; state=plasma\n+el: name=H; n=1', /Unknown state/, 2],
    ['d=1 g/cm3; n=2\n+el: name=H; n=1', /lists 1/, 2],
    ['d=1 g/cm3; n=1\n+el: name=H; f=0.9', /sum to 0.9,/, 2],
    ['Z=7.4; A=14 g/mole; d=1 g/cm3', /whole number/, 2],
    ['Z=99; A=252 g/mole; d=1 g/cm3', /Z = 99/, 2],
    ['d=1 g/cm3; n=1\n+el: name=Hydrogn; n=1', /Unknown element/, 3],
    ['d=1 g/cm3; n=1\n+mat: name=auto; f=1', /made of itself/, 3],
    ['d=1 g/cm3; n=1\n+el: name=H', /lacks the fraction/, 3],
    ['d=1 g/cm3; n=2\n+el: name=H; n=1\n+el: name=O; f=0.5', /mixes/, 4],
  ])('reports %j only when it is used', (definition, cause, line) => {
    const library = load(DATABASE, `[Materials]\nX: ${definition}\nY: d=1 g/cm3; n=1\n+el: name=C; n=1`);
    expect(library.get('Y').name).toBe('Y');
    expect(inputErrorOf(() => library.get('X'))).toMatchObject({
      message: expect.stringMatching(cause),
      hint: expect.any(String),
      location: { file: scratch.path('1.db'), line },
      pointer: '/materials/databases/1',
    });
  });
});

describe('a library', () => {
  const carbon = (name, density) => `${name}: d=${density} g/cm3; n=1\n+el: name=Carbon; n=1\n`;

  it('takes G4_ names, then the last database and its first entry, then the built-in materials', () => {
    const library = load(
      `[Materials]\n${carbon('X', 1)}${carbon('G4_WATER', 5)}${carbon('Air', 6)}`,
      `[Materials]\n${carbon('X', 2)}${carbon('X', 3)}`,
    );
    expect(['X', 'G4_WATER', 'Air', 'Lung'].map((name) => library.get(name).densityGramPerCm3)).toEqual([
      2, 1, 6, 0.26,
    ]);
    expect(library.warnings).toEqual(
      [/1\.db:4/, /0\.db:2/, /predefined/, /built-in/].map((each) => expect.stringMatching(each)),
    );
  });

  it('needs no settings, and gives one object for a name', () => {
    const library = loadMaterials(undefined);
    expect(library.get('Lead')).toBe(library.get('Lead'));
    expect(library.get('Water').meanExcitationEnergyMeV).toBe(78e-6);
    expect(library.warnings).toEqual([]);
    expect(inputErrorOf(() => library.get('G4_Water'))!.hint).toContain('"G4_WATER"');
    expect(() => library.get('constructor')).toThrow(/Unknown material/);
  });

  it('applies ionisation potentials, and reports those without effect', () => {
    const library = loadMaterials({ ionisationPotentialsMeV: { G4_WATER: 75e-6, Water: 75e-6 } });
    expect(library.get('G4_WATER').meanExcitationEnergyMeV).toBe(75e-6);
    expect(library.warnings).toEqual([expect.stringContaining('set for Water,')]);
    const error = inputErrorOf(() => loadMaterials({ ionisationPotentialsMeV: { Watr: 75e-6 } }));
    expect(error).toMatchObject({ pointer: '/materials/ionisationPotentialsMeV/Watr', hint: 'Did you mean "Water"?' });
  });

  it('points at the setting for a file that is missing or is no database', () => {
    for (const path of [scratch.path('absent.db'), scratch.write('table.txt', '0 1 Water')]) {
      const error = inputErrorOf(() => loadMaterials({ databases: [path] }));
      expect(error).toMatchObject({ pointer: '/materials/databases/0', location: undefined });
    }
  });

  it('looks in GATEHOME for a database that is not in the working directory', () => {
    scratch.write('home.db', `[Materials]\n${carbon('X', 4)}`);
    vi.stubEnv('GATEHOME', scratch.path('.'));
    expect(loadMaterials({ databases: ['home.db'] }).get('X').densityGramPerCm3).toBe(4);
  });
});
