import { InputError, particleName, type RecordLayout } from '@postern/kernel';
import type { RecordBatch, RecordFormat, RecordWriter } from '../records/record-writer.js';
import { PendingFile, writingTogether } from '../files/pending-file.js';
import { formatGeneral } from '../text/general-number.js';
import { FIXED_BYTES, MM_PER_CM, pairOf, PARTICLE_TYPES, VARIABLES, type Variable } from './format.js';
import { Spread, Summary } from './summary.js';
import { headerText } from './write-header.js';

const COLUMNS = ['PDGCode', 'Ekine', ...VARIABLES];
const CODES = PARTICLE_TYPES.map(({ pdg }) => pdg);
const LARGEST_INT32 = 2 ** 31 - 1;
/** Values that differ by less than this, relatively or in the file's units, differ by rounding. */
const ROUNDING = 1e-6;

const perFileUnit = (name: Variable): number => (/^[XYZ]$/.test(name) ? MM_PER_CM : 1);

/** The sign of dZ takes no room, so it is always stored. */
function constantsOf({ columns }: RecordLayout): Variable[] {
  return VARIABLES.filter((name) => name !== 'dZ' && columns.find((column) => column.name === name)?.isConstant);
}

/** The six floats that are not constant, and the incremental history number. */
function bytesPerRecord(layout: RecordLayout): number {
  return FIXED_BYTES + 4 * (6 - constantsOf(layout).length + 1);
}

class IaeaWriter implements RecordWriter {
  readonly warnings: string[] = [];
  private readonly summary = new Summary();
  private readonly constants: readonly Variable[];
  private readonly recordBytes: number;
  private readonly data: PendingFile;
  private view = new DataView(new ArrayBuffer(0));
  private lastEvent = -1;

  constructor(
    private readonly path: string,
    layout: RecordLayout,
  ) {
    this.constants = constantsOf(layout);
    this.recordBytes = bytesPerRecord(layout);
    this.data = new PendingFile(pairOf(path).dataPath);
  }

  append({ columns, events }: RecordBatch): void {
    const { summary, recordBytes } = this;
    const { PDGCode, Ekine, dZ, Weight } = columns as Record<string, Float32Array>;
    const floats = VARIABLES.filter((name) => name !== 'dZ').map((name) => ({
      values: columns[name] as Float32Array,
      unit: perFileUnit(name),
      spread: summary.variables[name],
      isStored: !this.constants.includes(name),
    }));
    if (this.view.byteLength < events.length * recordBytes)
      this.view = new DataView(new ArrayBuffer(2 * events.length * recordBytes));
    const { view } = this;
    let at = 0;
    for (let row = 0; row < events.length; row++) {
      const type = CODES.indexOf(PDGCode[row]);
      if (type < 0) {
        const energies = summary.leftOut.get(PDGCode[row]) ?? new Spread();
        energies.add(Ekine[row], Weight[row]);
        summary.leftOut.set(PDGCode[row], energies);
        continue;
      }
      const newHistories = events[row] - this.lastEvent;
      this.lastEvent = events[row];
      view.setInt8(at, dZ[row] < 0 ? -(type + 1) : type + 1);
      view.setFloat32(at + 1, newHistories > 0 ? -Ekine[row] : Ekine[row], true);
      at += FIXED_BYTES;
      for (const { values, unit, spread, isStored } of floats) {
        spread.add(values[row] / unit);
        if (!isStored) continue;
        view.setFloat32(at, values[row] / unit, true);
        at += 4;
      }
      view.setInt32(at, Math.min(newHistories, LARGEST_INT32), true);
      at += 4;
      summary.types[type].weight.add(Weight[row]);
      summary.types[type].energyMeV.add(Ekine[row], Weight[row]);
    }
    this.data.write(summary.count * recordBytes, new Uint8Array(view.buffer, 0, at));
    summary.count += at / recordBytes;
  }

  close(events: number): void {
    const { summary, constants, recordBytes } = this;
    const notes = [...this.leftOutNotes(), ...constants.flatMap((name) => this.variationNotes(name))];
    this.warnings.push(...notes.map((note) => `${this.path}: ${note}`));
    const header = new PendingFile(pairOf(this.path).headerPath);
    try {
      header.write(0, Buffer.from(headerText({ summary, constants, recordBytes, events, notes })));
      writingTogether(() => [this.data, header].forEach((file) => file.commit()));
    } finally {
      header.discard();
    }
  }

  discard(): void {
    this.data.discard();
  }

  private leftOutNotes(): string[] {
    const { leftOut, types } = this.summary;
    if (leftOut.size === 0) return [];
    const sumOf = (spreads: Spread[], figure: 'sum' | 'count'): number =>
      spreads.reduce((sum, spread) => sum + spread[figure], 0);
    const lost = [...leftOut.values()];
    const totalMeV = sumOf([...lost, ...types.map(({ energyMeV }) => energyMeV)], 'sum');
    const percent = Number(((100 * sumOf(lost, 'sum')) / totalMeV).toPrecision(3));
    const commonest = [...leftOut].sort(([, a], [, b]) => b.count - a.count).slice(0, 5);
    const kinds = commonest.map(([pdg, { count }]) => `${count} ${particleName(pdg)}`).join(', ');
    return [
      `${sumOf(lost, 'count')} particles with ${percent}% of the energy are LEFT OUT (${kinds}${leftOut.size > 5 ? '...' : ''}), ` +
        'since the IAEA format has no type for them. A .root or .npy file holds any particle.',
    ];
  }

  private variationNotes(name: Variable): string[] {
    const { least, most, mean } = this.summary.variables[name];
    if (most - least <= ROUNDING * Math.max(1, Math.abs(mean))) return [];
    const unit = perFileUnit(name);
    const shown = (value: number): string => formatGeneral(value * unit) + (unit === 1 ? '' : ' mm');
    return [
      `${name} is not stored, but runs from ${shown(least)} to ${shown(most)}. The header gives every particle the mean, ${shown(mean)}.`,
    ];
  }
}

export const IAEA: RecordFormat = {
  files(path, { columns }) {
    const names = columns.flatMap(({ name, type }) => (type === 'string' ? [] : [name]));
    if (columns.length !== COLUMNS.length || !COLUMNS.every((name) => names.includes(name))) {
      throw new InputError(`These records cannot be saved as ${path}: its columns are ${COLUMNS.join(', ')}.`, {
        hint: 'End the name in .root or .npy.',
      });
    }
    return Object.values(pairOf(path));
  },
  bytesPerRecord,
  create: (path, layout) => new IaeaWriter(path, layout),
};
