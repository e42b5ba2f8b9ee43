import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { statOf } from '@postern/formats/internal';
import type { EnergyBalance, RunResult, SetupReport } from '@postern/runner';
import chalk from 'chalk';
import { formatCount, formatDuration, plural } from './quantities.js';

const LABEL_WIDTH = 10;
const MOST_FILES_LISTED = 40;

function section(label: string, lines: readonly string[]): string {
  return lines.map((line, index) => `${chalk.bold((index === 0 ? label : '').padEnd(LABEL_WIDTH))}${line}\n`).join('');
}

export function setupText(report: SetupReport, start?: { threads: number; resumedAfter?: number }): string {
  const { threads, resumedAfter } = start ?? {};
  const { primaries, runs, seed, physics, sourceNotes, notes } = report;
  const where = threads === undefined ? '' : ` on ${plural(threads, 'thread')}`;
  const work = `${plural(primaries, 'primary', 'primaries')} in ${plural(runs, 'run')}${where}, seed ${seed}`;
  const resumed = resumedAfter === undefined ? [] : [`resumed after ${formatCount(resumedAfter)}`];
  return (
    section('Physics', [physics]) +
    section('Sources', sourceNotes) +
    section('Actors', notes) +
    section('Work', [work, ...resumed])
  );
}

function balanceLines({ emittedMeV, depositedMeV, escapedMeV, killedMeV, massChangeMeV }: EnergyBalance): string[] {
  const parts = {
    emitted: emittedMeV,
    deposited: depositedMeV,
    escaped: escapedMeV,
    killed: killedMeV,
    'mass change': massChangeMeV,
  };
  return Object.entries(parts).map(([name, energyMeV]) => {
    const share = emittedMeV > 0 ? `${((100 * energyMeV) / emittedMeV).toFixed(3).padStart(9)}%` : '';
    return `${name.padEnd(12)}${energyMeV.toExponential(5).padStart(12)} MeV${share}`;
  });
}

function folderBytes(folder: string): number {
  const names = statOf(folder) === undefined ? [] : readdirSync(folder);
  return names.reduce((sum, name) => sum + (statOf(join(folder, name))?.size ?? 0), 0);
}

export function resultText(result: RunResult): string {
  const { primaries, seconds, balance, files, stoppedBy, uncertainty, provenanceFile, checkpoint } = result;
  const kept = [
    ...(provenanceFile === undefined ? [] : [provenanceFile]),
    ...(checkpoint === undefined
      ? []
      : [`${checkpoint}, ${formatCount(Math.ceil(folderBytes(checkpoint) / 1e6))} MB, for --resume`]),
  ];
  const unlisted = files.length - MOST_FILES_LISTED;
  const listed = [...files.slice(0, MOST_FILES_LISTED), ...(unlisted > 0 ? [`and ${formatCount(unlisted)} more`] : [])];
  return (
    section(
      'Stopped',
      stoppedBy === undefined ? [] : [`by ${stoppedBy}, after ${plural(primaries, 'primary', 'primaries')}`],
    ) +
    section('Done', [`in ${formatDuration(seconds)}, ${formatCount(primaries / seconds)} primaries/s`]) +
    section(
      'Reached',
      uncertainty === undefined ? [] : [`a mean uncertainty of ${(100 * uncertainty).toPrecision(3)}%`],
    ) +
    section('Energy', balanceLines(balance)) +
    section('Files', listed.length > 0 ? listed : ['none']) +
    section('Also', kept)
  );
}
