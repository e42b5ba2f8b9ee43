// GATE's files of placements, for genericMove, genericRepeater and genericRepeaterMove.
import { readTextRows, type TextRow } from '@postern/formats';
import { atLocation } from '@postern/formats/internal';
import { InputError, type Placement, type TimedPlacements, type Vector3 } from '@postern/kernel';
import { perAxis } from '@postern/kernel/internal';
import { toInternalUnit, type Quantity } from '../syntax/units.js';

/** The unit of each kind of column that the file has. */
interface Header {
  readonly time: string;
  readonly placements: number;
  readonly rotation?: string;
  readonly translation?: string;
}

export interface PlacementFileKind {
  /** It has a NumberOfPlacements. */
  readonly hasSeveralAtATime: boolean;
  /** Its times count, and so must not fall. */
  readonly isTimed: boolean;
}

/** The words of a file. GATE pays no heed to where lines end. */
class Words {
  private line: number = 0;
  private column: number = 0;

  constructor(private readonly rows: readonly TextRow[]) {}

  get next(): string | undefined {
    return this.rows[this.line]?.words[this.column];
  }

  /** That of the next word, or else the last. */
  get row(): TextRow {
    return this.rows[Math.min(this.line, this.rows.length - 1)];
  }

  get isAtLineStart(): boolean {
    return this.column === 0;
  }

  take<Value>(read: (row: TextRow, column: number) => Value): Value {
    const value = read(this.row, this.next === undefined ? Infinity : this.column);
    if (++this.column === this.row.words.length) [this.line, this.column] = [this.line + 1, 0];
    return value;
  }
}

function unitAfter(words: Words, name: string, quantity: Quantity): string | undefined {
  if (words.next !== name) return undefined;
  const { location } = words.take((row) => row);
  const unit = words.take((row, column) => row.words[column] ?? '');
  atLocation(location, () => toInternalUnit(1, unit, quantity));
  return unit;
}

function readHeader(words: Words, { hasSeveralAtATime }: PlacementFileKind): Header {
  const fault = (cause: string): InputError => {
    const number = hasSeveralAtATime ? ' "NumberOfPlacements <n>",' : '';
    const hint = `The file starts with "Time s",${number} "Rotation deg" and "Translation mm", in this order and with any units. One of the last two may be left out.`;
    return new InputError(cause, { location: words.row.location, hint });
  };
  const time = unitAfter(words, 'Time', 'time');
  if (time === undefined) throw fault(`Expected "Time", but found "${words.next}".`);
  let placements = 1;
  if (hasSeveralAtATime) {
    if (words.next !== 'NumberOfPlacements') throw fault('"NumberOfPlacements" is missing.');
    words.take(() => undefined);
    placements = words.take((row, column) => row.integer(column, 'the number of placements'));
    if (placements < 1) throw fault(`There cannot be ${placements} placements.`);
  }
  const rotation = unitAfter(words, 'Rotation', 'angle');
  const translation = unitAfter(words, 'Translation', 'length');
  if (/^\p{L}/u.test(words.next ?? '')) throw fault(`"${words.next}" does not belong here.`);
  if ((rotation ?? translation) === undefined) throw fault('The file has neither rotations nor translations.');
  return { time, placements, rotation, translation };
}

function readRow(words: Words, header: Header): TimedPlacements {
  const { location } = words.row;
  const refuseLength = (): never => {
    const each = [header.rotation && 'an angle and its axis', header.translation && 'a translation'].filter(Boolean);
    const count = 1 + header.placements * ((header.rotation ? 4 : 0) + (header.translation ? 3 : 0));
    throw new InputError(`This row does not have ${count} numbers.`, {
      location,
      hint: `It holds a time, and then ${each.join(' and ')}${header.placements > 1 ? ', for each placement' : ''}.`,
    });
  };
  const number = (what: string): number =>
    words.next === undefined ? refuseLength() : words.take((row, column) => row.number(column, what));
  const measure = (what: string, unit: string, quantity: Quantity): number =>
    atLocation(location, () => toInternalUnit(number(what), unit, quantity));

  const timeNs = measure('the time', header.time, 'time');
  const placements: Placement[] = [];
  while (placements.length < header.placements) {
    const placement: Placement = {};
    const { rotation, translation } = header;
    if (rotation !== undefined) {
      // GATE hands the angle to Geant4 as that of the frame, so the volume itself turns the other way.
      const angleRad = 0 - measure('the angle', rotation, 'angle');
      const axis: Vector3 = perAxis(() => number('the axis'));
      placement.rotation = { axis, angleRad };
    }
    if (translation !== undefined)
      placement.translationMm = perAxis(() => measure('the translation', translation, 'length'));
    placements.push(placement);
  }
  if (!words.isAtLineStart) refuseLength();
  if (placements.some(({ rotation }) => rotation && rotation.angleRad !== 0 && Math.hypot(...rotation.axis) === 0)) {
    throw new InputError('This row rotates about an axis of no length.', {
      location,
      hint: 'Give the angle first, and then an axis such as 0 0 1.',
    });
  }
  return { timeNs, placements };
}

/** At least one row. */
export function readPlacementFile(path: string, kind: PlacementFileKind): TimedPlacements[] {
  const rows = readTextRows(path);
  const table: TimedPlacements[] = [];
  if (rows.length > 0) {
    const words = new Words(rows);
    const header = readHeader(words, kind);
    while (words.next !== undefined) {
      const { location } = words.row;
      const row = readRow(words, header);
      if (kind.isTimed && row.timeNs < (table.at(-1)?.timeNs ?? -Infinity)) {
        throw new InputError('This time is earlier than the one before it.', {
          location,
          hint: 'Sort the rows by time.',
        });
      }
      table.push(row);
    }
  }
  if (table.length > 0) return table;
  throw new InputError(`"${path}" holds no placement.`, { hint: 'After its header it needs a row for each.' });
}
