import { readTextFile } from '@postern/formats';
import { isInputError, type InputError, type SourceLocation } from '@postern/kernel';
import { chalkStderr as chalk } from 'chalk';

const LONGEST_EXCERPT = 160;

/** The user, or a scheduler, ended the run. */
export class Interruption extends Error {}

function excerpt({ file, line }: SourceLocation): string | undefined {
  if (line === undefined) return undefined;
  try {
    return readTextFile(file).split('\n')[line - 1]?.trim().slice(0, LONGEST_EXCERPT);
  } catch {
    // A generated table is not on disk until the run starts.
    return undefined;
  }
}

function inputErrorText({ message, location, hint }: InputError): string {
  const place =
    location === undefined ? '' : `${location.file}${location.line === undefined ? '' : `:${location.line}`}: `;
  const source = location && excerpt(location);
  return [
    `${chalk.bold(place)}${chalk.red('error:')} ${message}\n`,
    source ? `  ${chalk.dim(`| ${source}`)}\n` : '',
    hint === undefined ? '' : `  ${hint}\n`,
  ].join('');
}

/** A failure of the system, such as a full disk, needs no stack. A fault of ours or of a plugin does. */
export function errorText(error: unknown): string {
  if (isInputError(error)) {
    const errors = [error, ...(error.further ?? [])];
    return errors.map(inputErrorText).join('') + (errors.length > 1 ? `${errors.length} errors.\n` : '');
  }
  if (!(error instanceof Error)) return `${chalk.red('error:')} ${String(error)}\n`;
  let origin = error;
  while (origin.cause instanceof Error) origin = origin.cause;
  const frames =
    'syscall' in origin || origin instanceof Interruption
      ? []
      : (origin.stack ?? '').split('\n').filter((line) => /^\s+at /.test(line));
  return [`${chalk.red('error:')} ${error.message}`, ...frames.map((frame) => chalk.dim(frame))].join('\n') + '\n';
}

export function warningsText(warnings: readonly string[]): string {
  return warnings.map((warning) => `${chalk.yellow('warning:')} ${warning}\n`).join('');
}
