/** What the evaluator and the libraries share in order to drop values. */
import { Panic, Unsupported } from "../../base/errors.js";
import { Compound } from "../../datalog/term.js";
import type { Native, Value } from "./value.js";

/** Drops a value of one type. A type that has nothing to drop has `undefined` in its place. */
export type Dropper = (value: Value) => void;

/** The dropper of a type's generic argument, by position. */
export type DropArgument = (index: number) => Dropper | undefined;

/** What a move leaves behind in a place. Every dropper passes over it. */
export const moved: Value = new Compound("<moved>", []);

/** The panics that are running drops, the innermost last. */
const unwindings: Panic[] = [];

const foldPanics = new WeakSet<Panic>();

/** Whether the running code is a drop that a panic has caused. */
export function isPanicking(): boolean {
  return unwindings.length > 0;
}

/** Says that the panic which is running drops has come out of a fold over items that have drops. */
export function noteFoldPanic(): void {
  foldPanics.add(unwindings[unwindings.length - 1]);
}

export function isFoldPanicking(): boolean {
  return unwindings.some((panic) => foldPanics.has(panic));
}

/** Runs `cleanUp` for a panic. Any other error ends the run, and drops nothing. */
export function unwind(thrown: unknown, cleanUp: () => void): void {
  if (!(thrown instanceof Panic)) return;
  unwindings.push(thrown);
  try {
    cleanUp();
  } catch (error) {
    if (!(error instanceof Panic)) throw error;
    throw new Unsupported("a panic in a drop during a panic is not supported", error.span);
  } finally {
    unwindings.pop();
  }
}

/** Runs `body`, and `cleanUp` only if that panics. */
export function onPanic<T>(body: () => T, cleanUp: () => void): T {
  try {
    return body();
  } catch (thrown) {
    unwind(thrown, cleanUp);
    throw thrown;
  }
}

/** Runs `body`, and then `cleanUp`, also after a panic. */
export function thenDrop<T>(body: () => T, cleanUp: () => void): T {
  const result = onPanic(body, cleanUp);
  cleanUp();
  return result;
}

/** Drops items in order. If one panics, the rest are still dropped. */
export function dropEach<T>(items: Iterable<T>, drop: ((item: T) => void) | undefined): void {
  if (!drop) return;
  const all = [...items];
  let next = 0;
  const dropRest = () => {
    while (next < all.length) drop(all[next++]);
  };
  onPanic(dropRest, dropRest);
}

/** Makes values one after another. If that panics, `undo` is given those that were made. */
export function madeInTurn(
  count: number,
  make: (index: number) => Value,
  undo: (made: Value[]) => void,
): Value[] {
  const made: Value[] = [];
  const makeAll = () => {
    while (made.length < count) made.push(make(made.length));
  };
  onPanic(makeAll, () => undo(made));
  return made;
}

/** If items were moved out of an array, rustc drops the stretches between them from last to first. */
export function inDropOrder(items: Iterable<Value>): Value[] {
  const stretches: Value[][] = [[]];
  for (const item of items) {
    if (item === moved) stretches.push([]);
    else stretches[stretches.length - 1].push(item);
  }
  return stretches.reverse().flat();
}

/** Makes a value the owner of something more, which it drops after all that it had. */
export function alsoDropping<T extends Native>(owner: T, drop: () => void): T {
  const own = owner.drop?.bind(owner);
  owner.drop = (dropArgument) => thenDrop(() => own?.(dropArgument), drop);
  return owner;
}
