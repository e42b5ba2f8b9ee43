import { statOf } from '@postern/formats/internal';
import { InputError } from '@postern/kernel';
import { checkSimulation, mergeShares, runSimulation, type RunResult, type RunSettings } from '@postern/runner';
import { isStoredFile } from '@postern/runner/internal';
import { withInput, type InputFlags } from './input.js';
import { placedOverlaps, verdictText } from './report/overlaps.js';
import { Interruption, warningsText } from './report/problems.js';
import { ProgressDisplay } from './report/progress.js';
import { plural } from './report/quantities.js';
import { resultText, setupText } from './report/summary.js';

export interface RunFlags extends InputFlags, Pick<RunSettings, 'threads' | 'resume' | 'job'> {
  readonly quiet?: boolean;
  readonly checkpoint: boolean;
  /** Both in seconds. */
  readonly checkpointEvery: number;
  readonly maxTime?: number;
  readonly untilUncertainty?: number;
  readonly uncertaintyOf?: string;
  readonly uncertaintyAbove?: number;
}

export function checkCommand(path: string, flags: InputFlags): Promise<void> {
  return withInput(path, flags, async ({ simulation, warnings, locate }) => {
    const report = await checkSimulation(simulation, flags);
    const overlaps = placedOverlaps(report, locate);
    process.stderr.write(warningsText([...warnings, ...report.warnings.filter((text) => !overlaps.has(text))]));
    process.stdout.write(setupText(report) + verdictText(path, [...overlaps.values()]));
  });
}

function runSettingsOf(flags: RunFlags): RunSettings {
  const { threads, resume, job, untilUncertainty: target, uncertaintyOf: actor, uncertaintyAbove: aboveShare } = flags;
  if (!flags.checkpoint && (resume === true || job !== undefined)) {
    throw new InputError('--resume and --job need a checkpoint.', { hint: 'Leave out --no-checkpoint.' });
  }
  if (target === undefined && (actor ?? aboveShare) !== undefined) {
    throw new InputError('There is no target for the uncertainty.', { hint: 'Add --until-uncertainty 2%, say.' });
  }
  return {
    ...{ threads, resume, job, maxSeconds: flags.maxTime },
    checkpointSeconds: flags.checkpoint ? flags.checkpointEvery : undefined,
    uncertainty: target === undefined ? undefined : { target, actor, aboveShare },
  };
}

/** A scheduler must hear that the work is not done. */
function throwIfUnfinished({ primaries, checkpoint }: RunResult, isInterrupted: boolean, isJob: boolean): void {
  const done = plural(primaries, 'primary', 'primaries');
  const remedy = checkpoint === undefined ? '' : ' Go on with --resume.';
  if (isJob && checkpoint !== undefined) throw new Interruption(`The job is unfinished after ${done}.${remedy}`);
  if (isInterrupted && !isJob) throw new Interruption(`Interrupted. The files hold the first ${done}.${remedy}`);
}

export function runCommand(path: string, flags: RunFlags): Promise<void> {
  const { quiet = false } = flags;
  const own = runSettingsOf(flags);
  return withInput(path, flags, async ({ simulation, warnings, settings, locate }) => {
    let display: ProgressDisplay | undefined;
    let told: readonly string[] = [];
    const interruption = new AbortController();
    const result = await runSimulation(simulation, {
      ...settings,
      ...own,
      signal: interruption.signal,
      onStart(report) {
        // Once only: a second signal ends the process at once.
        for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => interruption.abort(name));
        told = report.warnings;
        const overlaps = placedOverlaps(report, locate);
        process.stderr.write(warningsText([...warnings, ...told.map((text) => overlaps.get(text) ?? text)]));
        if (quiet) return;
        process.stdout.write(setupText(report, report));
        display = new ProgressDisplay(process.stdout, report.primaries, undefined, report.resumedAfter);
      },
      onProgress: (done) => display?.update(done),
    }).finally(() => display?.close());
    if (!quiet) process.stdout.write(resultText(result));
    process.stderr.write(warningsText(result.warnings.filter((warning) => !told.includes(warning))));
    throwIfUnfinished(result, interruption.signal.aborted, flags.job !== undefined);
  });
}

/** The first path may be the macro or JSON file. Without one, the shares say what they are of. */
export async function mergeCommand(paths: readonly string[], flags: InputFlags & { quiet?: boolean }): Promise<void> {
  const [first, ...rest] = paths;
  const { plugins, scripts, workFolder } = flags;
  const result =
    statOf(first)?.isDirectory() || isStoredFile(first)
      ? await mergeShares(undefined, {
          plugins,
          scripts,
          workFolder,
          shares: paths,
          origin: { command: process.argv.slice(2) },
        })
      : await withInput(first, flags, ({ simulation, settings }) =>
          mergeShares(simulation, { ...settings, shares: rest.length > 0 ? rest : undefined }),
        );
  if (flags.quiet !== true) process.stdout.write(setupText(result) + resultText(result));
  process.stderr.write(warningsText(result.warnings));
}
