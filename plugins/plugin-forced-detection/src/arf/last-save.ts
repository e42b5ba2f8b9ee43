import type { Progress } from '@postern/sdk';

/** Times are sums, and so are off by a few bits. */
const ROUNDING = 1e-14;

/** Whether the simulation was stopped within this run. */
export function isCutShort({ isEndOfRun, run, timeNs }: Progress): boolean {
  return isEndOfRun && timeNs < run.stopNs * (1 - ROUNDING);
}

/** The time to warn of what is missing: before it, later events may yet supply that. */
export function isLastSave(progress: Progress): boolean {
  return isCutShort(progress) || (progress.isEndOfRun && progress.run.stopNs === progress.stopNs);
}
