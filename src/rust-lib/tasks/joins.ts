/** Several futures within one task. */
import { tuple } from "../../datalog/term.js";
import { asFuture, type Future, type Steps } from "../../rust/runtime/future.js";
import type { Run } from "../../world/run.js";
import { functions, type Library } from "../../rust/library.js";
import { iterate } from "../../rust/runtime/iterator.js";
import { Sequence, type Value } from "../../rust/runtime/value.js";
import { owning } from "./owning.js";
import { schedulerOf } from "./scheduler.js";

export interface Race {
  /** Is given each output with its future's position, and says whether that ends the race. */
  settles(output: Value, position: number): boolean;
  /** Whether futures that are ready together may be polled in any order. */
  readonly isFair?: boolean;
}

/** Polls the futures in turn. Gives the position of the one that settles it, if any does. */
export function* race(
  values: readonly (Value | undefined)[],
  { settles, isFair }: Race,
  run: Run,
): Steps<number | undefined> {
  const running = new Map<number, Future>();
  values.forEach((value, i) => value === undefined || running.set(i, asFuture(value)));
  const isAnyReady = (except?: Future) =>
    [...running.values()].some((future) => future !== except && future.isReady());
  for (;;) {
    const all = [...running];
    const ready = () => all.filter(([, future]) => future.isReady());
    for (const [i, future] of isFair ? run.choices.permute(ready(), "a `select!`") : all) {
      const others = () => isAnyReady(future);
      const output = schedulerOf(run).beside(others, () => future.poll(run));
      if (output === undefined) continue;
      running.delete(i);
      if (settles(output, i)) return i;
    }
    if (running.size === 0) return undefined;
    yield isAnyReady;
  }
}

export function joined(futures: readonly Value[], gather: (outputs: Value[]) => Value): Future {
  return owning(futures, function* (run) {
    const outputs: Value[] = [];
    function settles(output: Value, position: number): boolean {
      outputs[position] = output;
      return false;
    }
    yield* race(futures, { settles }, run);
    return gather(outputs);
  });
}

export const joinedAsTuple = (...futures: Value[]) => joined(futures, (all) => tuple(...all));

export const joinsLibrary: Library = [
  functions("futures::future", {
    "async join<A, B>(A, B) -> (A::Output, B::Output) where A: Future, B: Future": (
      a: Value,
      b: Value,
    ) => joinedAsTuple(a, b),
    "async join3<A, B, C>(A, B, C) -> (A::Output, B::Output, C::Output) where A: Future, B: Future, C: Future":
      (a: Value, b: Value, c: Value) => joinedAsTuple(a, b, c),
    "async join_all<I>(I) -> Vec<F::Output> where I: IntoIterator<Item = F>, F: Future": (
      futures: Value,
    ) => joined([...iterate(futures)], (outputs) => new Sequence(outputs)),
  }),
];
