import { formatCount, formatDuration } from './quantities.js';

export interface ProgressStream {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

const REDRAW_MS = 100;
const FIRST_LINE_MS = 2000;
const LONGEST_LINE_GAP_MS = 60_000;
const LONGEST_BAR = 30;
const CLEAR_LINE = '\r\x1b[K';

/** A bar that redraws itself on a terminal; in a log, plain lines that grow rarer. */
export class ProgressDisplay {
  private readonly startMs: number;
  private dueMs: number;

  constructor(
    private readonly stream: ProgressStream,
    private readonly total: number,
    private readonly nowMs: () => number = () => performance.now(),
    /** Before a resume. */
    private readonly doneBefore: number = 0,
  ) {
    this.startMs = nowMs();
    this.dueMs = stream.isTTY ? REDRAW_MS : FIRST_LINE_MS;
  }

  update(done: number): void {
    const elapsedMs = this.nowMs() - this.startMs;
    if (elapsedMs < this.dueMs) return;
    const share = done / this.total;
    const rate = (1000 * (done - this.doneBefore)) / elapsedMs;
    const percent = `${Math.floor(100 * share)}%`.padStart(4);
    const text = `${percent}  ${formatCount(done)} primaries  ${formatCount(rate)}/s  ${formatDuration((this.total - done) / rate)} left`;
    if (!this.stream.isTTY) {
      this.dueMs = elapsedMs + Math.min(elapsedMs, LONGEST_LINE_GAP_MS);
      this.stream.write(`${text}\n`);
      return;
    }
    this.dueMs = elapsedMs + REDRAW_MS;
    // A line that wraps cannot be redrawn.
    const columns = (this.stream.columns || 80) - 1;
    const width = Math.max(0, Math.min(LONGEST_BAR, columns - text.length - 1));
    const bar = '█'.repeat(Math.round(share * width)).padEnd(width, '░');
    this.stream.write(CLEAR_LINE + `${bar} ${text}`.slice(0, columns));
  }

  close(): void {
    if (this.stream.isTTY) this.stream.write(CLEAR_LINE);
  }
}
