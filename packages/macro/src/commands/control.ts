import { delimiter } from 'node:path';
import { InputError } from '@postern/kernel';
import type { Interpreter } from '../interpreter.js';
import type { Reading } from '../reading.js';
import { addProgrammingCommands } from './programming.js';

/** Shell commands that only print, or make a folder, which Postern does by itself. */
const HARMLESS_SHELL_COMMAND = /^(date|echo|hostname|ls|mkdir|pwd)( [^;&|<>`$]*)?$/;

export function addControlCommands(reading: Reading, interpreter: Interpreter): void {
  const control = reading.commands.directory('/control/', 'none');
  control.add('execute', (args) => interpreter.execute(args.text('the path of a macro')));
  control.add('macroPath', (args) => {
    interpreter.macroFolders = args.text('a list of folders').split(delimiter).filter(Boolean);
  });
  control.add('alias', (args) => interpreter.aliases.set(args.word('a name'), args.skipRest()));
  control.add('unalias', (args) => interpreter.aliases.delete(args.word('a name')));
  control.add('getEnv', (args) => {
    const name = args.word('the name of an environment variable');
    const value = process.env[name];
    if (value === undefined) {
      throw new InputError(`The environment variable ${name} is not set.`, { hint: 'Set it before you run Postern.' });
    }
    interpreter.aliases.set(name, (interpreter.environment[name] = value));
  });
  addProgrammingCommands(reading, interpreter);

  control.ignore(['verbose', 'echo', 'listAlias', 'manual', 'createHTML', 'suppressAbortion']);
  control.ignore(['saveHistory', 'stopSavingHistory', 'maximumStoredHistory', 'ifInteractive', 'doifInteractive']);
  control.refuse('getVal', 'aliases from the values of other commands');
  control.refuseUnless('shell', 'shell commands', (args) => HARMLESS_SHELL_COMMAND.test(args.skipRest()));
}
