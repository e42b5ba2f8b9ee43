import { InputError, type SourceLocation } from '@postern/kernel';
import { withDetails } from '@postern/kernel/internal';

export interface TextLine {
  readonly text: string;
  readonly location: SourceLocation;
}

export const LONGEST_LINE = 65_536;

/** The lines of a text that hold something, trimmed and without their "#" comments. */
export function contentLines(text: string, file: string): TextLine[] {
  return text.split('\n').flatMap((line, index) => {
    const content = line.split('#', 1)[0].trim();
    const location = { file, line: index + 1 };
    if (content.length <= LONGEST_LINE) return content === '' ? [] : [{ text: content, location }];
    throw new InputError(`The line has more than ${LONGEST_LINE} characters.`, {
      location,
      hint: 'Check that this is the file you meant.',
    });
  });
}

/** For a header whose format has no "#" comments. Only after a space does one count, since a name may hold the sign. */
export function withoutComment(value: string): string {
  return value.split(/\s#/, 1)[0].trimEnd();
}

/** Runs `action`, placing at `location` those of its input errors that have no place yet. */
export function atLocation<T>(location: SourceLocation, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw withDetails(error, { location });
  }
}
