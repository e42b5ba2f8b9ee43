import type { SetupReport } from '@postern/runner';
import chalk from 'chalk';
import type { Input } from '../input.js';
import { plural } from './quantities.js';

/** Each overlap's message, and the same after the file and line of its volume. */
export function placedOverlaps({ overlaps }: SetupReport, locate: Input['locate']): Map<string, string> {
  return new Map(
    overlaps.map(({ message, pointer }) => {
      const place = locate(pointer);
      return [message, place?.line === undefined ? message : `${place.file}:${place.line}: ${message}`];
    }),
  );
}

/** The end of a check, where overlaps cannot be overlooked. */
export function verdictText(path: string, overlaps: readonly string[]): string {
  if (overlaps.length === 0) return `${path} is ready to run.\n`;
  const lines = overlaps.map((overlap) => `${chalk.bold.yellow('overlap:')} ${overlap}\n`).join('');
  return `${lines}${path} is ready to run, but ${chalk.bold(`its geometry has ${plural(overlaps.length, 'overlap')}`)}.\n`;
}
