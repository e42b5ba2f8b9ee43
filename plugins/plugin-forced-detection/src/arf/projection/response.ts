import { atPointer, InputError } from '@postern/sdk';
import { rangeOf, rangeText } from '../energy-ranges.js';
import { readResponseTables, type AcquisitionWindow, type EnergyRange, type ResponseTable } from '../table-file.js';

/** One file's tables: what a head counts in one energy window. */
export class WindowResponse {
  readonly tables: readonly ResponseTable[];
  readonly window: AcquisitionWindow;
  /** One FWHM below the window: the blur lifts next to no pulse of a lower energy into it. */
  readonly lowestCountedMeV: number;
  private readonly ranges: readonly EnergyRange[];

  constructor(readonly path: string) {
    this.tables = readResponseTables(path);
    this.window = this.tables[0].window;
    const { lowMeV, resolution, referenceMeV } = this.window;
    // GATE leaves these two undefined unless its macro sets them.
    const fwhmMeV = resolution * Math.sqrt(referenceMeV * lowMeV);
    this.lowestCountedMeV = fwhmMeV > 0 && fwhmMeV < lowMeV ? lowMeV - fwhmMeV : lowMeV;
    this.ranges = this.tables.map(({ incident }) => incident);
  }

  /** Undefined if no table is for that energy. */
  chancesAt(energyMeV: number): ResponseTable['chances'] | undefined {
    const index = rangeOf(this.ranges, energyMeV);
    return index < 0 ? undefined : this.tables[index].chances;
  }

  get coverage(): string {
    const joined: EnergyRange[] = [];
    for (const { lowMeV, highMeV } of this.ranges.toSorted((a, b) => a.lowMeV - b.lowMeV)) {
      const last = joined.at(-1);
      if (last === undefined || lowMeV > last.highMeV) joined.push({ lowMeV, highMeV });
      else joined[joined.length - 1] = { lowMeV: last.lowMeV, highMeV: Math.max(highMeV, last.highMeV) };
    }
    return joined.map(rangeText).join(', ');
  }
}

export function responsesOf(paths: readonly string[]): WindowResponse[] {
  if (paths.length > 0)
    return paths.map((path, index) => atPointer(`/options/tableFiles/${index}`, () => new WindowResponse(path)));
  throw new InputError('Unsupported feature: projections without ARF tables, from a digitizer.', {
    hint: 'Add /gate/systems/SPECThead/ARFTables/loadARFTablesFromBinaryFile <file>. An ARFTableActor computes one.',
  });
}
