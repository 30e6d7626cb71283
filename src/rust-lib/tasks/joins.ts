/** Several futures within one task. */
import { tuple } from "../../datalog/term.js";
import { asFuture, type Future, type Steps } from "../../rust/runtime/future.js";
import type { Run } from "../../world/run.js";
import { functions, type Call, type Library } from "../../rust/library.js";
import { Sequence, type Value } from "../../rust/runtime/value.js";
import { gathered, itemsOf } from "../std/iter/arguments.js";
import { payload } from "../std/option.js";
import { isOk, ok } from "../std/result.js";
import { dropperOf, OnDrop, owning, release } from "./owning.js";
import { schedulerOf } from "./scheduler.js";

/**
 * In what order a poll tries the futures. `tokio::join!` starts one further on at each poll, so its
 * order depends on how often its task was woken for nothing.
 */
export type Turns = "in order" | "rotating" | "any";

export interface Race {
  /** Is given each output with its future's position, and says whether that ends the race. */
  settles(output: Value, position: number): boolean;
  readonly turns?: Turns;
  /** The only other future is the timer of a `timeout`. */
  readonly isDeadline?: boolean;
}

/** Polls the futures in turn. Gives the position of the one that settles it, if any does. */
export function* race(
  values: readonly (Value | undefined)[],
  { settles, turns = "in order", isDeadline }: Race,
  run: Run,
): Steps<number | undefined> {
  const running = new Map<number, Future>();
  values.forEach((value, i) => value === undefined || running.set(i, asFuture(value)));
  const isAnyReady = (except?: Future) =>
    [...running.values()].some((future) => future !== except && future.isReady());
  function orderAt(polls: number): Iterable<readonly [number, Future]> {
    const all = [...running];
    if (turns === "in order" || (turns === "rotating" && polls === 0)) return all;
    const first = turns === "any" ? 0 : polls % values.length;
    const rotated = [...all.filter(([i]) => i >= first), ...all.filter(([i]) => i < first)];
    const ready = rotated.filter(([, future]) => future.isReady());
    return run.choices.permute(ready, turns === "any" ? "a `select!`" : "a `join!`");
  }
  for (let polls = 0; ; polls++) {
    for (const [i, future] of orderAt(polls)) {
      const others = () => isAnyReady(future);
      const output = schedulerOf(run).beside(others, () => future.poll(run), isDeadline);
      if (output === undefined) continue;
      running.delete(i);
      if (settles(output, i)) return i;
    }
    if (running.size === 0) return undefined;
    yield isAnyReady;
  }
}

export interface Joining {
  readonly turns?: Turns;
  /** The outputs are `Result`s, and the first `Err` ends it. */
  readonly mayFail?: boolean;
  /** Drops the output of the future at a position, if it is never given out. */
  readonly dropOutput?: (output: Value, position: number) => void;
}

export function joined(
  futures: readonly Value[],
  gather: (outputs: Value[]) => Value,
  { turns, mayFail, dropOutput }: Joining,
): Future {
  const outputs: Value[] = [];
  const parts = futures.map(
    (future, i) => new OnDrop(() => (i in outputs ? dropOutput?.(outputs[i], i) : release(future))),
  );
  return owning(parts, function* (run) {
    let failure: Value | undefined;
    function settles(output: Value, position: number): boolean {
      release(futures[position]);
      if (mayFail && !isOk(output)) failure = output;
      else outputs[position] = output;
      return failure !== undefined;
    }
    yield* race(futures, { settles, turns }, run);
    const all = failure ? [] : outputs.splice(0);
    return failure ?? (mayFail ? ok(gather(all.map(payload))) : gather(all));
  });
}

export const asTuple = (outputs: Value[]) => tuple(...outputs);

function joinAs(types: readonly string[], mayFail = false) {
  return (...args: Value[]) => {
    const call = args.pop() as unknown as Call;
    const dropOutput = (output: Value, i: number) => dropperOf(types[i], call)?.(output);
    return joined(args, asTuple, { mayFail, dropOutput });
  };
}

function joinAll(mayFail: boolean) {
  return (source: Value, call: Call) => {
    const dropOutput = (output: Value) => dropperOf("F::Output", call)?.(output);
    const gather = (outputs: Value[]) => new Sequence(outputs);
    return joined(gathered(itemsOf(source, "I", call), call), gather, { mayFail, dropOutput });
  };
}

export const joinsLibrary: Library = [
  functions("futures::future", {
    "async join<A, B>(A, B) -> (A::Output, B::Output) where A: Future, B: Future": joinAs([
      "A::Output",
      "B::Output",
    ]),
    "async join3<A, B, C>(A, B, C) -> (A::Output, B::Output, C::Output) where A: Future, B: Future, C: Future":
      joinAs(["A::Output", "B::Output", "C::Output"]),
    "async try_join<A, B>(A, B) -> Result<(T, U), E> where A: Future<Output = Result<T, E>>, B: Future<Output = Result<U, E>>":
      joinAs(["A::Output", "B::Output"], true),
    "async join_all<I>(I) -> Vec<F::Output> where I: IntoIterator<Item = F>, F: Future":
      joinAll(false),
    "async try_join_all<I>(I) -> Result<Vec<T>, E> where I: IntoIterator<Item = F>, F: Future<Output = Result<T, E>>":
      joinAll(true),
  }),
];
