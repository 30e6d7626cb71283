/** The iterator adapters. Each pulls from its source exactly when the real one does. */
import { tuple } from "../../../datalog/term.js";
import { Iter } from "../../../rust/runtime/iterator.js";
import { Slot, type Value } from "../../../rust/runtime/value.js";

type Item = Value | undefined;

/** Combines the lengths of two iterators, if both are known. */
function bothLengths(a: Iter, b: Iter, combine: (a: number, b: number) => number) {
  return adjusted(a, (first) => adjusted(b, (second) => combine(first, second)));
}

function adjusted(source: Iter, adjust: (length: number) => number | undefined) {
  const length = source.length();
  return length === undefined ? undefined : adjust(length);
}

export function findMap(source: Iter, change: (item: Value) => Item): Item {
  for (let item = source.pull(); item !== undefined; item = source.pull()) {
    const changed = change(item);
    if (changed !== undefined) return changed;
  }
  return undefined;
}

export function filterMap(source: Iter, change: (item: Value) => Item): Iter {
  const kept = new Iter({
    pull: () => findMap(source, change),
    pullBack: () => findMap(source.reversed(), change),
    copy: () => filterMap(source.clone(), change),
  });
  return kept.following(source, (item) => [change(item)].filter((it) => it !== undefined));
}

export function mapWhile(source: Iter, change: (item: Value) => Item): Iter {
  return new Iter({
    pull() {
      const item = source.pull();
      return item === undefined ? item : change(item);
    },
    copy: () => mapWhile(source.clone(), change),
  });
}

export function scan(source: Iter, start: Value, step: (state: Slot, item: Value) => Item): Iter {
  const state = new Slot(start);
  const steps = mapWhile(source, (item) => step(state, item));
  return new Iter({
    pull: () => steps.pull(),
    copy: () => scan(source.clone(), state.get(), step),
  });
}

export function takeWhile(source: Iter, test: (item: Value) => boolean, ended = false): Iter {
  return new Iter({
    pull() {
      const item = ended ? undefined : source.pull();
      if (item === undefined) return item;
      ended = !test(item);
      return ended ? undefined : item;
    },
    copy: () => takeWhile(source.clone(), test, ended),
  });
}

export function skipWhile(source: Iter, test: (item: Value) => boolean, begun = false): Iter {
  return new Iter({
    pull: () =>
      findMap(source, (item) => {
        begun ||= !test(item);
        return begun ? item : undefined;
      }),
    copy: () => skipWhile(source.clone(), test, begun),
  });
}

export function enumerate(source: Iter, count = 0): Iter {
  return new Iter({
    pull() {
      const item = source.pull();
      return item === undefined ? item : tuple(BigInt(count++), item);
    },
    pullBack() {
      const item = source.pullBack();
      return item === undefined ? item : tuple(BigInt(count + source.exactLength()), item);
    },
    length: () => source.length(),
    copy: () => enumerate(source.clone(), count),
    randomAccess: source.randomAccess,
  });
}

export function zip(left: Iter, right: Iter): Iter {
  const randomAccess = left.randomAccess && right.randomAccess;
  function paired(pull: (side: Iter) => Item): Item {
    if (randomAccess && right.length() === 0) return undefined;
    const first = pull(left);
    if (first === undefined) return first;
    const second = pull(right);
    return second === undefined ? second : tuple(first, second);
  }
  return new Iter({
    pull: () => paired((side) => side.pull()),
    pullBack() {
      const surplus = left.exactLength() - right.exactLength();
      if (surplus !== 0) (surplus > 0 ? left : right).reversed().nth(Math.abs(surplus) - 1);
      return paired((side) => side.pullBack());
    },
    length: () => bothLengths(left, right, Math.min),
    copy: () => zip(left.clone(), right.clone()),
    randomAccess,
  });
}

export function fuse(source: Iter): Iter {
  function noted(item: Item): Item {
    if (item === undefined) source = Iter.of([]);
    return item;
  }
  return new Iter({
    pull: () => noted(source.pull()),
    pullBack: () => noted(source.pullBack()),
    length: () => source.length(),
    copy: () => fuse(source.clone()),
  });
}

export function chain(first: Iter, second: Iter): Iter {
  const front = fuse(first);
  const both = new Iter({
    pull: () => front.pull() ?? second.pull(),
    pullBack: () => second.pullBack() ?? front.pullBack(),
    length: () => bothLengths(front, second, (a, b) => a + b),
    copy: () => chain(front.clone(), second.clone()),
  });
  if (!first.isShuffled || !second.isShuffled) return both;
  return both.shuffledAs(() => {
    const [these, those] = [first.shuffles(), second.shuffles()];
    return these && those && [...these, ...those];
  });
}

export function skip(source: Iter, count: number): Iter {
  return new Iter({
    pull() {
      const skipped = count;
      count = 0;
      return source.nth(skipped);
    },
    pullBack: () => (source.exactLength() > count ? source.pullBack() : undefined),
    length: () => adjusted(source, (length) => Math.max(0, length - count)),
    copy: () => skip(source.clone(), count),
    randomAccess: source.randomAccess,
  });
}

export function take(source: Iter, count: number): Iter {
  return new Iter({
    pull() {
      if (count === 0) return undefined;
      count--;
      return source.pull();
    },
    pullBack() {
      if (count === 0) return undefined;
      return source.reversed().nth(Math.max(0, source.exactLength() - count--));
    },
    length: () => adjusted(source, (length) => Math.min(length, count)),
    copy: () => take(source.clone(), count),
  });
}

/** `gap` is how many items come before the next one to yield. */
export function stepBy(source: Iter, step: number, gap = 0): Iter {
  return new Iter({
    pull() {
      const skipped = gap;
      gap = step - 1;
      return source.nth(skipped);
    },
    pullBack: () => source.reversed().nth((source.exactLength() - gap - 1 + step) % step),
    length: () => adjusted(source, (length) => Math.ceil(Math.max(0, length - gap) / step)),
    copy: () => stepBy(source.clone(), step, gap),
  });
}

/** `front` and `back` are what is left of the inner iterators that each end has begun. */
export function flatten(
  outer: Iter,
  open: (item: Value) => Iter,
  front = Iter.of([]),
  back = Iter.of([]),
): Iter {
  const source = fuse(outer);
  const flat = new Iter({
    pull: () =>
      front.pull() ?? findMap(source, (item) => (front = fuse(open(item))).pull()) ?? back.pull(),
    pullBack: () =>
      back.pullBack() ??
      findMap(source.reversed(), (item) => (back = fuse(open(item))).pullBack()) ??
      front.pullBack(),
    copy: () => flatten(source.clone(), open, front.clone(), back.clone()),
  });
  return flat.following(outer, (item) => [...open(item)]);
}

export function cycle(original: Iter, step: () => void, lap = original.clone()): Iter {
  return new Iter({
    pull() {
      step();
      return lap.pull() ?? (lap = original.clone()).pull();
    },
    copy: () => cycle(original, step, lap.clone()),
  });
}

/** `peeked` is `"end"` after a peek that found nothing. */
export function peekable(source: Iter, peeked?: Slot | "end"): Iter {
  function takePeeked(): Item {
    const item = peeked instanceof Slot ? peeked.get() : undefined;
    peeked = undefined;
    return item;
  }
  return new Iter({
    pull: () => (peeked ? takePeeked() : source.pull()),
    pullBack: () => (peeked === "end" ? undefined : (source.pullBack() ?? takePeeked())),
    peek() {
      if (!peeked) {
        const item = source.pull();
        peeked = item === undefined ? "end" : new Slot(item);
      }
      return peeked === "end" ? undefined : peeked;
    },
    length: () => (peeked === "end" ? 0 : adjusted(source, (length) => length + (peeked ? 1 : 0))),
    copy: () => peekable(source.clone(), peeked instanceof Slot ? new Slot(peeked.get()) : peeked),
  });
}
