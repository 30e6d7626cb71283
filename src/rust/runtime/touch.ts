/**
 * Tells a watcher which state the running code reads and changes. Values do not know their run, so
 * the watcher is held here, for as long as one piece of code is watched.
 */
export interface Watcher {
  /** `born` is what `birthday` gave when the state was made. */
  touched(state: object, born: number, changes: boolean): void;
}

/** Stands for all state that is in no variable: files, sockets, tasks. */
export const outside = {};

let watcher: Watcher | undefined;
let today = 0;

/** Tells state that the watched code made itself from state that it found. */
export function birthday(): number {
  return today;
}

export function isWatched(): boolean {
  return watcher !== undefined;
}

export function touch(state: object, born: number, changes: boolean): void {
  if (watcher !== undefined && born !== today) watcher.touched(state, born, changes);
}

/** For state that is never the running code's own, such as a channel. */
export function touchShared(state: object = outside): void {
  touch(state, -1, true);
}

export function watching<T>(given: Watcher, body: () => T): T {
  const before = watcher;
  watcher = given;
  today++;
  try {
    return body();
  } finally {
    watcher = before;
    today++;
  }
}
