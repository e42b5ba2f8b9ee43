export interface SourceLocation {
  readonly file: string;
  /** Counted from 1; absent when the fault is in the file as a whole. */
  readonly line?: number;
}

export interface InputErrorDetails {
  /** What the user can do about it. */
  readonly hint?: string;
  /** The faulty text, when its file is known. */
  readonly location?: SourceLocation;
  /** JSON pointer to the faulty part of the `Simulation`, which a front end traces to a line of its own input. */
  readonly pointer?: string;
}

/** A fault in what the user gave us. The command line reports it without a stack and exits with 2. */
export class InputError extends Error {
  override readonly name = 'InputError';
  hint?: string;
  location?: SourceLocation;
  pointer?: string;
  /** The other faults that were found in the same input. */
  further?: readonly InputError[];

  constructor(cause: string, details: InputErrorDetails = {}) {
    super(cause);
    this.hint = details.hint;
    this.location = details.location;
    this.pointer = details.pointer;
  }
}

/** By name, not by class: a plugin may bring its own copy of the kernel. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === 'InputError';
}

/** Gives an `InputError` the details that it lacks, and returns any other error as it is. */
export function withDetails(error: unknown, details: InputErrorDetails): unknown {
  if (isInputError(error)) {
    error.hint ??= details.hint;
    error.location ??= details.location;
    error.pointer ??= details.pointer;
  }
  return error;
}

/** Runs `action`, attributing its input errors to one part of the `Simulation`. */
export function atPointer<T>(pointer: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw withDetails(error, { pointer });
  }
}

/** Builds an RFC 6901 pointer. */
export function jsonPointer(...keys: readonly (string | number)[]): string {
  return keys.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}

/** The first of several faults, with the others as its `further`. */
export function asOneError([first, ...further]: readonly InputError[]): InputError {
  return Object.assign(first, { further });
}
