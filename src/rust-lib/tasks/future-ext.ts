/** `FutureExt`, and the sets of futures that are streams. */
import { alias, implement, methods, opaque, reexport, trait } from "../../rust/library.js";
import type { Call, Library } from "../../rust/library.js";
import { dropEach } from "../../rust/runtime/drop.js";
import { asFuture, awaiting } from "../../rust/runtime/future.js";
import type { Callable, Value } from "../../rust/runtime/value.js";
import type { Run } from "../../world/run.js";
import { gathered, itemsOf } from "../std/iter/arguments.js";
import { identity } from "../std/mem.js";
import { option } from "../std/option.js";
import { owning, release } from "./owning.js";
import { pending, Stream, type Poll } from "./stream.js";

/** `FuturesUnordered`. It polls its futures as they are woken, and ends whenever it holds none. */
class Unordered extends Stream {
  private readonly woken: Value[] = [];
  private readonly waiting = new Set<Value>();

  constructor(private readonly run: Run) {
    super();
  }

  get size(): number {
    return this.woken.length + this.waiting.size;
  }

  push(future: Value): void {
    this.queueWoken();
    this.woken.push(future);
  }

  isReady(): boolean {
    return this.size === 0 || this.woken.length > 0 || this.newlyWoken().length > 0;
  }

  onArrival(): void {}

  poll(): Poll {
    for (let turns = this.size; turns > 0; turns--) {
      this.queueWoken();
      const future = this.woken.shift();
      if (future === undefined) break;
      this.waiting.add(future);
      const output = asFuture(future).poll(this.run);
      if (output === undefined) continue;
      this.waiting.delete(future);
      release(future);
      return output;
    }
    return this.size === 0 ? undefined : pending;
  }

  override drop(): void {
    if (this.size > 1) this.run.choices.forgo?.("the order in which a set drops its futures");
    dropEach([...this.waiting, ...this.woken].reverse(), release);
  }

  private newlyWoken(): Value[] {
    return [...this.waiting].filter((future) => asFuture(future).isReady());
  }

  private queueWoken(): void {
    const about = "the order of futures that wake together";
    for (const future of this.run.choices.permute(this.newlyWoken(), about)) {
      this.waiting.delete(future);
      this.woken.push(future);
    }
  }
}

function unorderedFrom(source: Value, call: Call): Unordered {
  const set = new Unordered(call.run);
  for (const future of gathered(itemsOf(source, "I", call), call)) set.push(future);
  return set;
}

function map(self: Value, change: Callable): Value {
  return owning([self], function* (run) {
    return change(yield* awaiting(self, run));
  });
}

function then(self: Value, next: Callable): Value {
  return owning([self], function* (run) {
    return yield* awaiting(next(yield* awaiting(self, run)), run);
  });
}

function nowOrNever(self: Value, { run }: Call): Value {
  const output = asFuture(self).poll(run);
  release(self);
  return option(output);
}

const boxed = (output: string) => `Pin<Box<dyn Future<Output = ${output}>>>`;
const unordered = "futures::stream::FuturesUnordered<F>";

export const futureExtLibrary: Library = [
  trait("futures::future::FutureExt: Future", {
    "map(self, impl FnOnce(Self::Output) -> U) -> impl Future<Output = U>": map,
    "then(self, impl FnOnce(Self::Output) -> F) -> impl Future<Output = F::Output> where F: Future":
      then,
    "now_or_never(self) -> Option<Self::Output>": nowOrNever,
    [`boxed(self) -> ${boxed("Self::Output")}`]: identity,
    [`boxed_local(self) -> ${boxed("Self::Output")}`]: identity,
  }),
  implement("FutureExt for F where F: Future"),
  reexport("futures::FutureExt", "futures::future::FutureExt"),
  alias("futures::future::BoxFuture<T>", boxed("T")),
  alias("futures::future::LocalBoxFuture<T>", boxed("T")),

  opaque(unordered, { drops: true, lacks: ["Clone", "Copy"] }),
  methods(unordered, {
    "new() -> Self": ({ run }: Call) => new Unordered(run),
    "push(&self, F)": (self: Unordered, future: Value) => self.push(future),
    "len(&self) -> usize": ({ size }: Unordered) => BigInt(size),
    "is_empty(&self) -> bool": ({ size }: Unordered) => size === 0,
  }),
  implement(`FromIterator<F> for ${unordered}`, { from_iter: unorderedFrom }),
  implement(`Stream for ${unordered} where F: Future`, { "type Item = F::Output": null }),
];
