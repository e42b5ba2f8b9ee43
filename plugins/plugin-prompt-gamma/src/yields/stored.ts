import { elementName } from '@postern/materials';
import { InputError, type ActorSetup, type Material } from '@postern/sdk';
import { centresOf, edgesOf, type Axis } from '../axis.js';
import { Columns } from '../scoring/columns.js';
import type { Database } from './database.js';
import { normalised, type Normalised } from './normalisation.js';
import { emittersIn, type Element, type Spectra, type Yields } from './yields.js';

/** Every element reacts from here on, so a bin without reactions lacks statistics. */
const REACTIVE_FROM_MEV = 15;
/** Tissue makes few photons below this. */
const QUIET_BELOW_MEV = 5;

interface Entry extends Normalised, Spectra {
  readonly name: string;
  readonly reactionCounts: Float64Array;
}

function entriesFor(database: Database, materials: readonly Material[]): Map<number, Entry> {
  const entries = new Map<number, Entry>();
  const missing = new Map<number, string>();
  for (const material of materials) {
    for (const element of emittersIn(material)) {
      const { atomicNumber } = element;
      if (entries.has(atomicNumber) || missing.has(atomicNumber)) continue;
      const stored = database.element(atomicNumber);
      if (stored === undefined) {
        missing.set(atomicNumber, `${elementName(atomicNumber)} (in ${material.name})`);
        continue;
      }
      const result = normalised(stored, element, database.protons);
      const variances = result.yields.map((value, at) => value ** 2 / (stored.photonCounts[at] || 1));
      entries.set(atomicNumber, { ...stored, ...result, values: result.yields, variances });
    }
  }
  if (missing.size === 0) return entries;
  throw new InputError(`The database "${database.path}" lacks ${[...missing.values()].join(', ')}.`, {
    hint: `It has ${database.directories.join(', ')}. Add the others with PromptGammaStatisticActor, or leave out setInputDataFile to use the nuclear model.`,
  });
}

function warnOfScale(setup: ActorSetup, entries: readonly Entry[]): void {
  const listed = (wanted: Entry['finding']): string =>
    entries
      .flatMap(({ name, ratio, finding }) => (finding === wanted ? `${name} ${ratio.toPrecision(3)}` : []))
      .join(', ');
  const [assumed, rebuilt] = [listed('assumed'), listed('rebuilt')];
  if (assumed !== '') {
    setup.warn(
      `The database is taken to be made at 1 g/cm3, which one from GATE 8 must be and does not record. Its reaction rates over Postern's: ${assumed}.`,
    );
  }
  if (rebuilt !== '') {
    setup.warn(
      `Some yields of the database are not for 1 g/cm3; their reaction rates over Postern's: ${rebuilt}. GATE 8 at another density, or files that were added up, give that. Its photons per reaction are used with Postern's rates instead.`,
    );
  }
}

function warnOfGaps(setup: ActorSetup, entries: readonly Entry[], protons: Axis, beamMeV: number): void {
  if (protons.min > QUIET_BELOW_MEV)
    setup.warn(`The database begins at ${protons.min} MeV: slower protons score nothing.`);
  const bins = centresOf(protons).flatMap((at, bin) => (at >= REACTIVE_FROM_MEV && at <= beamMeV ? bin : []));
  const gaps = entries.flatMap(({ name, reactionCounts }) => {
    const empty = bins.filter((bin) => reactionCounts[bin] === 0).length;
    return empty > 0 ? `${name} ${empty}` : [];
  });
  if (gaps.length === 0) return;
  setup.warn(
    `The yields will be too low: of the database's ${bins.length} bins from ${REACTIVE_FROM_MEV} MeV to the beam's energy, some hold no reaction (${gaps.join(', ')}). Make it with more primaries, of at least that energy.`,
  );
}

function checkRange({ path, protons }: Database, beamMeV: number): void {
  if (beamMeV <= protons.max) return;
  throw new InputError(
    `A source has protons of up to ${Number(beamMeV.toPrecision(6))} MeV, but "${path}" ends at ${protons.max} MeV.`,
    {
      pointer: '/options/database',
      hint: 'Make a database with a higher setProtonMaxEnergy, or leave out setInputDataFile to use the nuclear model.',
    },
  );
}

/** The yields of a database, for these materials. */
export function storedYields(setup: ActorSetup, database: Database, materials: readonly Material[]): Yields {
  const { protons, photons, path } = database;
  const entries = entriesFor(database, materials);
  warnOfScale(setup, [...entries.values()]);
  setup.describe(`yields from ${path}, for protons to ${protons.max} MeV`);
  const entryOf = ({ atomicNumber }: Element): Entry => entries.get(atomicNumber) as Entry;
  const yields: Yields = {
    photons,
    protons: new Columns(edgesOf(protons), 'bins'),
    highestMeV: protons.max,
    roughTotals(element) {
      const totals = new Float64Array(protons.bins);
      entryOf(element).values.forEach((value, at) => (totals[Math.floor(at / photons.bins)] += value));
      return totals;
    },
    spectra: (exposures) => exposures.map(({ element }) => entryOf(element)),
    binned: () => ({ axis: protons, yields }),
    review(beamMeV) {
      checkRange(database, beamMeV);
      warnOfGaps(setup, [...entries.values()], protons, beamMeV);
    },
  };
  return yields;
}
