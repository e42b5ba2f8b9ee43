import type { InputError, Vector3 } from '@postern/kernel';
import type { Directory } from '../../command-table.js';
import type { Reading } from '../../reading.js';
import type { Arguments, Measure } from '../../syntax/arguments.js';

/** The new spelling of a gps command, then the old one. */
type Spellings = readonly string[];

/** A command that sets a number: its spellings, what it takes, and the fields of the simulation that it leads to. */
export type NumberCommand = readonly [Spellings, Measure, ...string[]];

/** The position, direction or energy of one gps source, while its commands are added. */
export class GpsScope {
  readonly directory: Directory;
  /** The one above it. */
  readonly sourceDirectory: Directory;

  constructor(
    private readonly reading: Reading,
    readonly sourceName: string,
    private readonly pointer: string,
  ) {
    this.directory = reading.commands.directory(`/gate/source/${sourceName}/gps/`, 'start');
    this.sourceDirectory = reading.commands.directory(`/gate/source/${sourceName}/`, 'start');
  }

  /** `fields` are pointers within this part of the source; the empty one is the part as a whole. */
  add(names: Spellings, fields: readonly string[], action: (args: Arguments) => unknown): void {
    this.directory.add(names, (args) => {
      action(args);
      if (!this.reading.locations.has(this.pointer)) this.reading.mark(this.pointer);
      for (const field of fields) this.reading.mark(this.pointer + field);
    });
  }

  /** The object returned holds each number that the macro has set. */
  addNumbers<Name extends string>(commands: Readonly<Record<Name, NumberCommand>>): Partial<Record<Name, number>> {
    const values: Partial<Record<Name, number>> = {};
    for (const name of Object.keys(commands) as Name[]) {
      const [names, measure, ...fields] = commands[name];
      this.add(names, fields, (args) => (values[name] = args.number(measure)));
    }
    return values;
  }

  /** GATE lets the vectors of gps go without their third number. */
  readDirection(args: Arguments): Vector3 {
    const flat = args.remaining === 2;
    if (flat) this.reading.warn(`${args.command} has two numbers. As in GATE, the third is 0.`);
    return args.direction(flat);
  }

  /** `fault` continues "The source "name" ...". */
  error(field: string, fault: string, hint: string): InputError {
    return this.reading.errorAt(this.pointer + field, `The source "${this.sourceName}" ${fault}.`, hint);
  }

  warn(field: string, message: string): void {
    this.reading.warn(`The source "${this.sourceName}" ${message}`, this.pointer + field);
  }
}
