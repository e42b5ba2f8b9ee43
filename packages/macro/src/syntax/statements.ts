import type { TextLine } from '@postern/formats/internal';
import { InputError } from '@postern/kernel';

/** A word runs to the next space, or from a quote to its partner. */
const WORD = /"[^"]*"|'[^']*'|\S+/g;
const QUOTED = /^(".*"|'.*')$/s;
/** What web pages and word processors make of a typed one. */
const CURLY_QUOTES = /[\u201c\u201d]/g;
/** A command that begins right after the last one's length, as in a snippet of GATE's guide that lost a line end. */
const RUN_ON_COMMAND = /(?<= [\d.]{1,20} [mc]?m)(?=\/gate\/\S+ )/;
const CONTINUATION_MARKS: readonly string[] = ['\\', '_'];
const LONGEST_LINE = 65_536;

/** The commands of a macro, without comments and with continued lines joined. Each is placed at its first line. */
export function* statementsOf(text: string, file: string): Generator<TextLine> {
  let pending: string[] = [];
  let firstLine = 0;
  // The empty line at the end closes a continuation that the last line leaves open.
  for (const [index, line] of [...text.split('\n'), ''].entries()) {
    const location = { file, line: index + 1 };
    if (line.trimStart().startsWith('#')) continue;
    if (line.length > LONGEST_LINE) {
      throw new InputError(`The line has more than ${LONGEST_LINE} characters.`, {
        location,
        hint: 'Check that this file is a macro.',
      });
    }
    const words: string[] = line.replace(CURLY_QUOTES, '"').match(WORD) ?? [];
    const comment = words.findIndex((word) => word.startsWith('#'));
    if (comment >= 0) words.length = comment;
    const mark = words.findIndex((word) => CONTINUATION_MARKS.includes(word));
    if (mark >= 0 && mark < words.length - 1) {
      throw new InputError(`"${words[mark + 1]}" follows "${words[mark]}", which continues the line.`, {
        location,
        hint: 'Put the mark last on its line.',
      });
    }
    if (pending.length === 0) firstLine = location.line;
    pending.push(...(mark >= 0 ? words.slice(0, mark) : words));
    if (mark >= 0 || pending.length === 0) continue;
    for (const command of pending.join(' ').split(RUN_ON_COMMAND)) {
      yield { text: command, location: { file, line: firstLine } };
    }
    pending = [];
  }
}

/** The words of a command, without their quotes. */
export function splitWords(statement: string): string[] {
  return (statement.match(WORD) ?? []).map((word) => {
    if (QUOTED.test(word)) return word.slice(1, -1);
    if (!/^["']/.test(word)) return word;
    throw new InputError(`The quote in ${word} is never closed.`, { hint: `Add the closing ${word[0]}.` });
  });
}
