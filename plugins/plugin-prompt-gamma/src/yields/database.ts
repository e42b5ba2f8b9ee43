// The ROOT file of PromptGammaStatisticActor, Postern's or GATE's: a directory of histograms for each element.
import { openRootFile, type RootFile, type RootHistogram } from '@postern/formats';
import { atomicNumberOf } from '@postern/materials';
import { atPointer, InputError } from '@postern/sdk';
import { cellOf, type Axis } from '../axis.js';
import type { YieldImageSetup } from '../options.js';

const YIELDS = 'EpEpgNorm';
const REMAKE = 'Give a file that PromptGammaStatisticActor wrote.';

/** Tables have a row of photon bins for each proton bin. */
export interface StoredElement {
  readonly name: string;
  readonly yields: Float64Array;
  readonly photonCounts: Float64Array;
  readonly reactionCounts: Float64Array;
  /** SigmaInelastic, whose unit depends on who wrote it. */
  readonly rates: Float64Array;
}

export class Database {
  /** Those that hold yields. */
  readonly directories: readonly string[];
  readonly protons: Axis;
  readonly photons: Axis;

  constructor(
    readonly path: string,
    private readonly file: RootFile,
  ) {
    this.directories = file.list().flatMap(({ name }) => (name.split('/')[1] === YIELDS ? name.split('/')[0] : []));
    if (this.directories.length === 0)
      throw new InputError(`"${path}" has no directory with a histogram ${YIELDS}.`, { hint: REMAKE });
    const first = file.histogram(`${this.directories[0]}/${YIELDS}`);
    [this.protons, this.photons] = first.axes.map(({ bins, min, max }) => ({ bins, min, max }));
    if (first.axes.length !== 2 || this.photons.min < 0)
      throw new InputError(`${first.name} in "${path}" is no table of proton and photon energies.`, { hint: REMAKE });
  }

  /** Undefined if the database lacks it. */
  element(atomicNumber: number): StoredElement | undefined {
    const [name, other] = this.directories.filter((each) => atomicNumberOf(each.replace(/^G4_/, '')) === atomicNumber);
    if (name === undefined) return undefined;
    if (other !== undefined)
      throw new InputError(`"${this.path}" has one element twice, as ${name} and ${other}.`, { hint: 'Remove one.' });
    return {
      name,
      yields: this.table(`${name}/${YIELDS}`),
      photonCounts: this.table(`${name}/Ngamma`),
      reactionCounts: this.row(`${name}/EpInelastic`),
      rates: this.row(`${name}/SigmaInelastic`),
    };
  }

  private row(name: string): Float64Array {
    return Float64Array.from(this.checked(name, [this.protons]).contents.subarray(1, -1));
  }

  private table(name: string): Float64Array {
    const { protons, photons } = this;
    const { contents } = this.checked(name, [protons, photons]);
    return new Float64Array(protons.bins * photons.bins).map(
      (_, at) => contents[cellOf(protons, Math.floor(at / photons.bins), at % photons.bins)],
    );
  }

  private checked(name: string, axes: readonly Axis[]): RootHistogram {
    const histogram = this.file.histogram(name);
    const isAlike =
      histogram.axes.length === axes.length &&
      histogram.axes.every(
        ({ bins, min, max, edges }, at) =>
          edges === undefined && bins === axes[at].bins && min === axes[at].min && max === axes[at].max,
      );
    if (!isAlike) {
      throw new InputError(
        `${name} in "${this.path}" has other bins than ${this.directories[0]}/${YIELDS}, or uneven ones.`,
        {
          hint: 'Make all elements with the same settings.',
        },
      );
    }
    if (!histogram.contents.every((value) => value >= 0 && value < Infinity))
      throw new InputError(`${name} in "${this.path}" holds values that are negative or not numbers.`, {
        hint: REMAKE,
      });
    return histogram;
  }
}

/** Opens the actor's database for `read`. Undefined if it has none. */
export function withDatabase<Result>(setup: YieldImageSetup, read: (database: Database) => Result): Result | undefined {
  const path = setup.options.database;
  if (path === undefined) return undefined;
  setup.inputFile(path);
  return atPointer('/options/database', () => {
    const file = openRootFile(path);
    try {
      return read(new Database(path, file));
    } finally {
      file.close();
    }
  });
}
