/** Of the hooks that run on a thread. */
export const enum Hook {
  Create,
  BeginRun,
  SharedWork,
  BeginEvent,
  Witness,
  BeginTrack,
  Steps,
  Steer,
  EndTrack,
  EndEvent,
}

export const HOOK_NAMES: readonly string[] =
  'create beginRun sharedWork beginEvent witness beginTrack steps steer endTrack endEvent'.split(' ');

/**
 * The actor that this thread is in, counted from 1 or 0 for none, and its `Hook`. The memory is shared, so that another
 * thread can name them if this one dies.
 */
export const whereabouts: Int32Array = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));

export function inHook<Result>(actor: number, hook: Hook, call: () => Result): Result {
  whereabouts.set([actor + 1, hook]);
  const result = call();
  whereabouts[0] = 0;
  return result;
}
