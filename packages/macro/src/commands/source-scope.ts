import type { Directory } from '../command-table.js';
import type { Reading } from '../reading.js';
import type { Arguments } from '../syntax/arguments.js';

/** One source while its commands are added. */
export class SourceScope<Settings> {
  readonly directory: Directory;
  /** What the macro has set. */
  readonly settings: Partial<Settings> = {};

  constructor(
    readonly reading: Reading,
    readonly name: string,
    readonly pointer: string,
  ) {
    const directory = reading.commands.directory(`/gate/source/${name}/`, 'start');
    this.directory = directory;
    directory.ignore(['dump', 'verbose', 'visualize']);
    // GATE gives every source these, and only a gps source reads them.
    directory.ignore(['setAccolinearityFlag', 'setAccoValue', 'setMinEnergy', 'setEnergyRange']);
  }

  /** Adds a command that sets one field. */
  add<Field extends keyof Settings & string>(
    names: string | readonly string[],
    field: Field,
    read: (args: Arguments) => Settings[Field] | undefined,
  ): void {
    this.directory.add(names, (args) => this.set(field, read(args)));
  }

  set<Field extends keyof Settings & string>(field: Field, value: Settings[Field] | undefined): void {
    this.settings[field] = value;
    this.reading.mark(`${this.pointer}/${field}`);
  }

  /** The value of a field that `command` must have set. `what` names it. */
  required<Field extends keyof Settings & string>(field: Field, what: string, command: string): Settings[Field] {
    const value = this.settings[field];
    if (value !== undefined) return value;
    const hint = `Add /gate/source/${this.name}/${command}.`;
    throw this.reading.errorAt(this.pointer, `The source "${this.name}" has no ${what}.`, hint);
  }
}
