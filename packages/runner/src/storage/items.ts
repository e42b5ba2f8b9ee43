// What stored files hold, entry by entry.
import type { ActorState, RowBatch } from '@postern/kernel/internal';
import type { Description } from './description.js';
import { damaged, readEntries } from './entries.js';
import { decodeRows, type RowsHeader } from './rows.js';
import { emptyTallies, fillTallies, type TalliesHeader, type ValuesHeader } from './tallies.js';

/** Sums over the events that a file covers. */
export interface Totals {
  readonly events: number;
  /** Wall time of transport and saving. */
  readonly seconds: number;
  readonly balance: Readonly<Record<string, number>>;
}

/** Begins a run in a journal. */
export interface RunMark {
  readonly kind: 'run';
  readonly index: number;
}

/** Follows a checkpoint's description: the run that it is in, and the first event there that it lacks. */
export interface Position {
  readonly kind: 'position';
  readonly run: {
    readonly index: number;
    readonly primaries: number;
    readonly startNs: number;
    readonly stopNs: number;
  };
  readonly nextEvent: number;
  /** Done, in all runs. */
  readonly events: number;
  readonly isFinished: boolean;
  /** Of the numbers of primaries and the times of the runs before it. */
  readonly earlierRunsSha256: string;
  /** The part of the journal that goes with it. */
  readonly journalBytes: number;
  /** Written so far, with the warnings that writing them drew. */
  readonly files: readonly string[];
  readonly warnings: readonly string[];
}

/** Ends a share, or the state of a checkpoint. */
export interface End extends Totals {
  readonly kind: 'end';
}

export type Item =
  | Description
  | RunMark
  | Position
  | End
  | { readonly kind: 'tallies'; readonly actor: string; readonly state: ActorState }
  | { readonly kind: 'rows'; readonly actor: string; readonly file: number; readonly batch: RowBatch };

type Header = Description | RunMark | Position | End | TalliesHeader | ValuesHeader | RowsHeader;

export function* readItems(path: string, endBytes?: number): Generator<Item, void> {
  let filling: (Item & { kind: 'tallies' }) | undefined;
  for (const { header, payload } of readEntries<Header>(path, endBytes)) {
    if (header.kind === 'values') {
      if (filling === undefined) throw damaged(path);
      fillTallies(filling.state, { header, payload });
      continue;
    }
    if (filling !== undefined) yield filling;
    filling = undefined;
    if (header.kind === 'tallies') filling = { kind: 'tallies', actor: header.actor, state: emptyTallies(header) };
    else yield header.kind === 'rows' ? { ...header, batch: decodeRows({ header, payload }) } : header;
  }
  if (filling !== undefined) yield filling;
}

/** A file's first `count` entries, which say what it is. */
export function readHeaders(path: string, count: number): Header[] {
  const headers: Header[] = [];
  for (const { header } of readEntries<Header>(path)) if (headers.push(header) === count) return headers;
  throw damaged(path);
}

export function readDescription(path: string): Description {
  const [header] = readHeaders(path, 1);
  if (header.kind !== 'description') throw damaged(path);
  return header;
}
