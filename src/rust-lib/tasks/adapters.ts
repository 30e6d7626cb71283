/** Streams that are made from other streams. Each owns those that it was given by value. */
import { tuple } from "../../datalog/term.js";
import type { Call } from "../../rust/library.js";
import { asFuture, type Future } from "../../rust/runtime/future.js";
import type { Iter } from "../../rust/runtime/iterator.js";
import type { Callable, Value } from "../../rust/runtime/value.js";
import { dropperOf, Held, OnDrop, release } from "./owning.js";
import { asStream, pending, streamFrom, type Poll, type Stream } from "./stream.js";

/** What a step gives to leave an item out. To give `undefined` ends the stream. */
export const skipped = Symbol("skipped");
export type Step = Value | undefined | typeof skipped;

export function streamOver(items: Iter): Stream {
  return streamFrom(
    [],
    () => items.pull(),
    () => true,
    [items],
  );
}

/** Passes on what `step` makes of each item. */
export function stepping(self: Value, step: (item: Value) => Step, { run }: Call): Stream {
  const source = asStream(self);
  function poll(): Poll {
    for (; ; run.step()) {
      const item = source.poll();
      if (item === undefined || item === pending) return item;
      const made = step(item);
      if (made !== skipped) return made;
    }
  }
  return streamFrom([source], poll, () => source.isReady(), [self]);
}

/** Polls nothing more once `isOver` holds. */
export function cutOff(self: Value, isOver: () => boolean): Stream {
  const source = asStream(self);
  return streamFrom(
    [source],
    () => (isOver() ? undefined : source.poll()),
    () => isOver() || source.isReady(),
    [self],
  );
}

/** Stays at its end, and drops the source there if it `letsGo`. */
export function fused(self: Value, letsGo = false): Stream {
  const [source, held] = [asStream(self), new Held(self, release)];
  let isOver = false;
  function poll(): Poll {
    const item = isOver ? undefined : source.poll();
    isOver = item === undefined;
    if (isOver && letsGo) held.drop();
    return item;
  }
  return streamFrom([source], poll, () => isOver || source.isReady(), [held]);
}

export function chain(self: Value, other: Value): Stream {
  const [first, second] = [fused(self, true), asStream(other)];
  let current = first;
  function poll(): Poll {
    const item = current.poll();
    return item !== undefined || current === second ? item : (current = second).poll();
  }
  return streamFrom([first, second], poll, () => current.isReady(), [first, other]);
}

/** The two take turns to be polled first. */
export function merge(self: Value, other: Value): Stream {
  const both = [fused(self, true), fused(other, true)];
  const [turns, ended] = [[...both], new Set<Stream>()];
  function poll(): Poll {
    const order = [...turns];
    turns.reverse();
    for (const stream of order) {
      const item = stream.poll();
      if (item === undefined) ended.add(stream);
      else if (item !== pending) return item;
    }
    return ended.size === 2 ? undefined : pending;
  }
  const isReady = () => ended.size === 2 || both.some((it) => !ended.has(it) && it.isReady());
  return streamFrom(both, poll, isReady, both);
}

/** Each side is polled until it has an item, whatever the other does. */
export function zip(self: Value, other: Value, call: Call): Stream {
  const sides = [fused(self), fused(other)];
  const droppers = ["Self::Item", "S::Item"].map((type) => dropperOf(type, call));
  const held: Poll[] = [pending, pending];
  function poll(): Poll {
    for (const i of [0, 1]) if (held[i] === pending) held[i] = sides[i].poll();
    if (held.includes(undefined)) return undefined;
    return held.includes(pending) ? pending : tuple(...(held.splice(0, 2, pending, pending) as []));
  }
  const isReady = () =>
    held.includes(undefined) || sides.some((side, i) => held[i] === pending && side.isReady());
  const dropHeld = new OnDrop(() =>
    held.forEach((item, i) => item !== undefined && item !== pending && droppers[i]?.(item)),
  );
  return streamFrom(sides, poll, isReady, [...sides, dropHeld]);
}

/** Awaits the future that `start` makes of each item, and passes on what `keep` makes of that. */
export function awaitEach(
  self: Value,
  start: Callable,
  { run }: Call,
  keep: (output: Value, item: Value) => Step = (output) => output,
): Stream {
  const source = asStream(self);
  let current: { item: Value; future: Future } | undefined;
  function poll(): Poll {
    for (; ; run.step()) {
      if (!current) {
        const item = source.poll();
        if (item === undefined || item === pending) return item;
        current = { item, future: asFuture(start(item)) };
      }
      const { item, future } = current;
      const output = future.poll(run);
      if (output === undefined) return pending;
      current = undefined;
      release(future);
      const kept = keep(output, item);
      if (kept !== skipped) return kept;
    }
  }
  const dropCurrent = new OnDrop(() => current && release(current.future));
  const isReady = () => (current?.future ?? source).isReady();
  return streamFrom([source], poll, isReady, [self, dropCurrent]);
}

export function flatten(self: Value, { run }: Call): Stream {
  const outer = asStream(self);
  let inner: Value | undefined;
  let waker: (() => void) | undefined;
  function poll(): Poll {
    for (; ; run.step()) {
      if (inner === undefined) {
        const next = outer.poll();
        if (next === undefined || next === pending) return next;
        inner = next;
      }
      const item = asStream(inner).poll();
      if (item === pending && waker) asStream(inner).onArrival(waker);
      if (item !== undefined) return item;
      release(inner);
      inner = undefined;
    }
  }
  const dropInner = new OnDrop(() => inner !== undefined && release(inner));
  const flat = streamFrom([outer], poll, () => asStream(inner ?? outer).isReady(), [
    self,
    dropInner,
  ]);
  flat.onArrival = (wake) => asStream(inner ?? outer).onArrival((waker = wake));
  return flat;
}
