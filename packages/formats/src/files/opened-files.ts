import { AsyncLocalStorage } from 'node:async_hooks';

const lists = new AsyncLocalStorage<Set<string>>();

/** Adds to `paths` every file of the user's that a reader opens during `action`. */
export function listingOpenedFiles<Result>(paths: Set<string>, action: () => Result): Result {
  return lists.run(paths, action);
}

export function noteOpenedFile(path: string): void {
  lists.getStore()?.add(path);
}
