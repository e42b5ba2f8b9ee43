import { InputError, type Simulation, type SourceLocation } from '@postern/kernel';
import { jsonPointer } from '@postern/kernel/internal';
import { printParseErrorCode, visit, type JSONPath } from 'jsonc-parser';

export interface JsonInput {
  readonly simulation: Simulation;
  locate(pointer: string): SourceLocation | undefined;
}

/** The parser calls itself for each level. */
const DEEPEST_NESTING = 100;

/** Parses strict JSON and notes the line of every value. The schema is checked later. */
export function readJson(file: string, text: string): JsonInput {
  const lines = new Map<string, number>();
  const note = (_offset: number, _length: number, line: number, _column: number, path: () => JSONPath): void => {
    const keys = path();
    const location = { file, line: line + 1 };
    if (keys.length > DEEPEST_NESTING) {
      throw new InputError(`The JSON is nested more than ${DEEPEST_NESTING} deep.`, {
        location,
        hint: 'Check that this is a simulation.',
      });
    }
    const pointer = jsonPointer(...keys);
    // JSON.parse would silently keep the second.
    if (lines.has(pointer)) throw new InputError(`${pointer} is given twice.`, { location, hint: 'Remove one.' });
    lines.set(pointer, location.line);
  };
  const onError = (code: number, offset: number, _length: number, line: number, column: number): never => {
    if (/^\d,\d$/.test(text.substring(offset - 2, offset + 1))) {
      throw new InputError(`The number in column ${column} has a decimal comma.`, {
        location: { file, line: line + 1 },
        hint: 'Write a decimal point, and use no thousands separator.',
      });
    }
    const cause = printParseErrorCode(code)
      .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
      .toLowerCase();
    throw new InputError(`This is not JSON: ${cause} in column ${column + 1}.`, {
      location: { file, line: line + 1 },
      hint: 'JSON takes double quotes, and neither comments nor trailing commas.',
    });
  };
  visit(
    text,
    { onObjectBegin: note, onArrayBegin: note, onLiteralValue: (_value, ...place) => note(...place), onError },
    { disallowComments: true },
  );
  if (!text.trimStart().startsWith('{')) {
    throw new InputError('A simulation is a JSON object.', {
      location: { file },
      hint: 'Run "postern schema" for the format.',
    });
  }
  return {
    simulation: JSON.parse(text) as Simulation,
    locate: (pointer) => (lines.has(pointer) ? { file, line: lines.get(pointer) } : undefined),
  };
}
