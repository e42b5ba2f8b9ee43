// An actor's tallies as entries. A pencil beam leaves most of a grid empty, so zeros are not stored.
import type { ActorState, TallyState } from '@postern/kernel/internal';
import { encodeEntry, type Entry } from './entries.js';

const BLOCK_VALUES = 2 ** 16;

export interface TalliesHeader {
  readonly kind: 'tallies';
  readonly actor: string;
  readonly events: number;
  readonly histories: number;
  readonly tallies: readonly { name: string; layout: string; length: number; keys?: readonly string[] }[];
}

/** Its payload is the `count` values that are not zero, then their 16-bit distances from `first`. */
export interface ValuesHeader {
  readonly kind: 'values';
  readonly tally: string;
  readonly first: number;
  readonly count: number;
}

function gather(values: Float64Array, first: number, kept: Float64Array, places: Uint16Array): number {
  const end = Math.min(values.length, first + BLOCK_VALUES);
  let count = 0;
  for (let at = first; at < end; at++) {
    if (values[at] === 0) continue;
    kept[count] = values[at];
    places[count++] = at - first;
  }
  return count;
}

export function* encodeTallies(actor: string, { events, histories, tallies }: ActorState): Generator<Buffer> {
  const entries = Object.entries(tallies);
  const list = entries.map(([name, { layout, keys, values }]) => ({ name, layout, length: values.length, keys }));
  const header: TalliesHeader = { kind: 'tallies', actor, events, histories, tallies: list };
  yield encodeEntry(header);
  const [kept, places] = [new Float64Array(BLOCK_VALUES), new Uint16Array(BLOCK_VALUES)];
  for (const [tally, { values }] of entries) {
    for (let first = 0; first < values.length; first += BLOCK_VALUES) {
      const block: ValuesHeader = { kind: 'values', tally, first, count: gather(values, first, kept, places) };
      if (block.count > 0) yield encodeEntry(block, kept.subarray(0, block.count), places.subarray(0, block.count));
    }
  }
}

/** With zeros, for `fillTallies` to fill. */
export function emptyTallies({ events, histories, tallies }: TalliesHeader): ActorState {
  const entries = tallies.map(({ name, layout, length, keys }): [string, TallyState] => [
    name,
    { layout, values: new Float64Array(length), ...(keys && { keys }) },
  ]);
  return { events, histories, tallies: Object.fromEntries(entries) };
}

export function fillTallies(state: ActorState, { header, payload }: Entry<ValuesHeader>): void {
  const { tally, first, count } = header;
  const { values } = state.tallies[tally];
  const view = new DataView(payload.buffer, payload.byteOffset, payload.length);
  for (let at = 0; at < count; at++) {
    values[first + view.getUint16(8 * count + 2 * at, true)] = view.getFloat64(8 * at, true);
  }
}
