/**
 * Tells a watcher which state the running code reads and changes. Values do not know their run, so
 * the watcher is held here, for as long as one piece of code is watched.
 */
import type { Term } from "../../datalog/term.js";

/** What the loop that receives an item would print for it, if that is all that it would do. */
export type Preview = (item: Term) => string | undefined;

/** Some items of a channel, whose order is chosen as they are received. */
export interface Unsorted {
  receive(preview?: Preview): Term;
  /** All that are left, for a receiver that may never look at their order. */
  receiveAll(): Term;
}

export interface Watcher {
  /** `born` is what `birthday` gave when the state was made. */
  touched(state: object, born: number, changes: boolean): void;
  /** A cell or a lock is about to be borrowed. If this throws, no guard is left holding it. */
  guards?(born: number): void;
  /** It may take charge of the item, and then gives what is to stand in its place, if anything. */
  sent?(channel: object, item: Term): Unsorted | "withheld" | undefined;
}

/** Stands for all state that is in no variable: files, sockets, tasks. */
export const outside = {};

let watcher: Watcher | undefined;
let journal: ((state: object, born: number) => void) | undefined;
let today = 0;

/** Tells state that the watched code made itself from state that it found. */
export function birthday(): number {
  return today;
}

export function isWatched(): boolean {
  return watcher !== undefined;
}

export function currentWatcher(): Watcher | undefined {
  return watcher;
}

export function touch(state: object, born: number, changes: boolean): void {
  if (watcher !== undefined && born !== today) watcher.touched(state, born, changes);
  if (changes && journal !== undefined) journal(state, born);
}

/** For state that is never the running code's own, such as a channel. */
export function touchShared(state: object = outside): void {
  touch(state, -1, true);
}

/** For a channel that has no bound, on which one send cannot affect another but by their order. */
export function touchSend(channel: object, item: Term): Unsorted | "withheld" | undefined {
  const unsorted = watcher?.sent?.(channel, item);
  if (!unsorted) touchShared(channel);
  return unsorted;
}

/** Makes state that is as old as the program, such as a `static`, whoever first asks for it. */
export function fromTheStart<T>(make: () => T): T {
  const before = [watcher, today] as const;
  [watcher, today] = [undefined, -1];
  try {
    return make();
  } finally {
    [watcher, today] = before;
  }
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

/** Tells `note` of each change before it is made, whichever watchers come and go meanwhile. */
export function journaling<T>(note: typeof journal, body: () => T): T {
  const before = journal;
  journal = note;
  today++;
  try {
    return body();
  } finally {
    journal = before;
  }
}
