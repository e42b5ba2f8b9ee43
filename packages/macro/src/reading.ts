import { InputError, type SourceLocation } from '@postern/kernel';
import { CommandTable } from './command-table.js';
import { Faults } from './faults.js';

export function describeLocation({ file, line }: SourceLocation): string {
  return line === undefined ? file : `${file}:${line}`;
}

/** What all commands share while one macro is read. */
export class Reading {
  readonly commands: CommandTable = new CommandTable();
  readonly locations: Map<string, SourceLocation> = new Map();
  readonly warnings: string[] = [];
  readonly faults: Faults = new Faults();
  /** The line being read. */
  location: SourceLocation;
  initialisedAt?: SourceLocation;
  startedAt?: SourceLocation;

  constructor(path: string) {
    this.location = { file: path };
    this.mark('');
  }

  /** Notes that the current line sets this part of the simulation. */
  mark(pointer: string): void {
    this.locations.set(pointer, this.location);
  }

  /** The line that set this part, or else the nearest part around it. */
  locationOf(pointer: string): SourceLocation {
    return this.locations.get(pointer) ?? this.locationOf(pointer.slice(0, pointer.lastIndexOf('/')));
  }

  /** About the current line, or about the line that set `pointer`. */
  warn(message: string, pointer?: string): void {
    const location = pointer === undefined ? this.location : this.locationOf(pointer);
    this.warnings.push(`${describeLocation(location)}: ${message}`);
  }

  /** For a fault that shows only once the whole macro is read. */
  errorAt(pointer: string, cause: string, hint: string): InputError {
    return new InputError(cause, { hint, location: this.locationOf(pointer) });
  }
}
