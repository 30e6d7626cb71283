/** The adapters over several sources. Each calls the very methods of them that the real one does. */
import { tuple } from "../../../datalog/term.js";
import {
  hintOf,
  lesser,
  usizeMax,
  trustOf,
  type Hint,
  type Item,
  type Steps,
} from "../../../rust/runtime/cursor.js";
import { onPanic } from "../../../rust/runtime/drop.js";
import { Iter } from "../../../rust/runtime/iterator.js";
import { unobserved } from "../../../rust/runtime/unobserved.js";
import type { Value } from "../../../rust/runtime/value.js";
import type { Run } from "../../../world/run.js";
import { option } from "../option.js";
import { fuse, shownAs } from "./cursors.js";

export function hintOfAll(hints: readonly Hint[]): Hint {
  const sum = ([a, b]: Hint, [c, d]: Hint) =>
    hintOf(a + c, b === undefined || d === undefined ? undefined : b + d);
  return hints.reduce(sum, [0n, 0n]);
}

/** A source that is dropped as soon as it has run out. */
class Part {
  constructor(public items?: Iter) {}

  clear(): undefined {
    const { items } = this;
    this.items = undefined;
    items?.release();
  }

  copy(): Part {
    return new Part(this.items?.clone());
  }

  hint(): Hint {
    return this.items?.hint() ?? [0n, 0n];
  }
}

type Facing = (items: Iter | undefined) => Iter | undefined;
const forwards: Facing = (items) => items;
const backwards: Facing = (items) => items?.reversed();

/** Of the last items of two stretches, keeps the later. */
function later(earlier: Item, last: Item, items: Iter): Item {
  if (earlier !== undefined && last !== undefined) items.discard?.(earlier);
  return last ?? earlier;
}

export function chain(first: Iter, second: Iter): Iter {
  const both = chainOf(new Part(first), new Part(second));
  if (!first.isShuffled || !second.isShuffled) return both;
  return both.shuffledAs(() => {
    const [these, those] = [first.shuffles(), second.shuffles()];
    return these && those && [...these, ...those];
  });
}

function chainOf(a: Part, b: Part): Iter {
  function steps(nearPart: Part, farPart: Part, facing: Facing): Steps {
    const [near, far] = [() => facing(nearPart.items), () => facing(farPart.items)];
    return {
      pull: () => near()?.pull() ?? nearPart.clear() ?? far()?.pull(),
      find: (test) => near()?.find(test) ?? nearPart.clear() ?? far()?.find(test),
      nth(skipped) {
        const missing = near()?.advance(skipped) ?? skipped;
        const item = missing === 0n ? near()?.pull() : undefined;
        return item ?? nearPart.clear() ?? far()?.nth(missing);
      },
      advance(count) {
        const missing = near()?.advance(count) ?? count;
        return missing === 0n ? missing : (nearPart.clear() ?? far()?.advance(missing) ?? missing);
      },
      walk: (stops) => near()?.walk(stops) || (nearPart.clear() ?? far()?.walk(stops) ?? false),
      each: (visit) => (near()?.each(visit), far()?.each(visit)),
    };
  }
  const both: Iter = Iter.over([a.items ?? [], b.items ?? []].flat(), {
    ...steps(a, b, forwards),
    back: () => steps(b, a, backwards),
    count: () => (a.items?.count() ?? 0n) + (b.items?.count() ?? 0n),
    last: () => later(a.items?.last(), b.items?.last(), both),
    length() {
      const [x, y] = [a, b].map(({ items }) => (items ? items.length() : 0));
      return x === undefined || y === undefined ? undefined : x + y;
    },
    hint: () => hintOfAll([a.hint(), b.hint()]),
    trusted: a.items && b.items ? trustOf(a.items, b.items) : "unknown",
    copy: () => chainOf(a.copy(), b.copy()),
    debug: shownAs("Chain", () => ({ a: option(a.items), b: option(b.items) })),
  });
  return both;
}

export function zip(left: Iter, right: Iter, run: Run): Iter {
  const [a, b] = [left.cursor.randomAccess, right.cursor.randomAccess];
  const randomAccess = a === true ? b : b && a;
  const isSpent = () => left.len() === 0n || right.len() === 0n;
  function paired(one: Iter, other: Iter): Item {
    const first = one.pull();
    if (first === undefined) return first;
    const second = one.lend(first, () => other.pull());
    return second === undefined ? void left.discard?.(first) : tuple(first, second);
  }
  const pull = () => (randomAccess === true && isSpent() ? undefined : paired(left, right));
  function pullBack(): Item {
    if (randomAccess === true && isSpent()) return undefined;
    const surplus = left.len() - right.len();
    const longer = (surplus > 0n ? left : right).reversed();
    for (let i = surplus > 0n ? surplus : -surplus; i > 0n; i--) {
      const item = longer.pull();
      if (item !== undefined) longer.discard?.(item);
    }
    const [first, second] = [left.pullBack(), right.pullBack()];
    return first === undefined || second === undefined ? undefined : tuple(first, second);
  }
  function each(visit: (item: Value) => void): void {
    // With lengths that it trusts, Rust counts the pairs and so pulls no item too many.
    const isCounted = randomAccess ? true : trustOf(left, right);
    function next(): Item {
      if (!isCounted || hint()[1] !== 0n) return paired(left, right);
      if (isCounted === true) return undefined;
      return unobserved(run, "the longer side of this `zip`", () => paired(left, right));
    }
    for (let pair = next(); pair !== undefined; pair = next()) visit(pair);
  }
  function hint(): Hint {
    const [[leastA, mostA], [leastB, mostB]] = [left.hint(), right.hint()];
    const most = mostA === undefined ? mostB : lesser(mostA, mostB ?? mostA);
    return [lesser(leastA, leastB), most];
  }
  return Iter.over([left, right], {
    pull,
    pullBack,
    each,
    hint,
    trusted: trustOf(left, right),
    copy: () => zip(left.clone(), right.clone(), run),
    randomAccess,
  });
}

/** What the type of the inner iterators says of their length. */
export type InnerSize = bigint | "at most one" | undefined;

/** `front` and `back` are what is left of the inner iterators that each end has begun. */
export function flatten(
  outer: Iter,
  open: (item: Value) => Iter,
  size?: InnerSize,
  front = new Part(),
  back = new Part(),
): Iter {
  const source = fuse(outer);

  /** `try_fold` over the inner iterators. */
  function walkInner(near: Part, far: Part, facing: Facing, stops: (inner: Iter) => boolean) {
    function stopsIn(part: Part): boolean {
      const inner = facing(part.items);
      return inner !== undefined && (stops(inner) || (part.clear() ?? false));
    }
    const begin = (item: Value) => ((near.items = open(item)), stopsIn(near));
    return stopsIn(near) || facing(source)?.walk(begin) || stopsIn(far);
  }
  function eachInner(near: Part, far: Part, facing: Facing, visit: (inner: Iter) => void): void {
    const visitIfAny = (inner: Iter | undefined) => inner && visit(inner);
    visitIfAny(facing(near.items));
    facing(source)?.each((item) => visitIfAny(facing(open(item))));
    visitIfAny(facing(far.items));
  }
  const steps = (near: Part, far: Part, facing: Facing): Steps => ({
    pull() {
      for (;;) {
        const item = facing(near.items)?.pull() ?? near.clear();
        if (item !== undefined) return item;
        const inner = facing(source)?.pull();
        if (inner === undefined) return facing(far.items)?.pull() ?? far.clear();
        near.items = open(inner);
      }
    },
    advance(count) {
      walkInner(near, far, facing, (inner) => (count = inner.advance(count)) === 0n);
      return count;
    },
    walk: (stops) => walkInner(near, far, facing, (inner) => inner.walk(stops)),
    each: (visit) => eachInner(near, far, facing, (inner) => inner.each(visit)),
  });
  function hint(): Hint {
    const [least, most] = source.hint();
    if (size === "at most one") return [0n, most];
    const unopened: Hint =
      size === undefined
        ? [0n, most === 0n ? most : undefined]
        : [least * size, most && most * size];
    return hintOfAll([front.hint(), back.hint(), unopened]);
  }
  const flat: Iter = Iter.over([source], {
    ...steps(front, back, forwards),
    back: () => steps(back, front, backwards),
    count() {
      let count = 0n;
      eachInner(front, back, forwards, (inner) => (count += inner.count()));
      return count;
    },
    last() {
      let last: Item;
      eachInner(front, back, forwards, (inner) => (last = later(last, inner.last(), flat)));
      return last;
    },
    hint,
    trusted: typeof size === "bigint" && trustOf(source),
    copy: () => flatten(source.clone(), open, size, front.copy(), back.copy()),
    drop: () => (source.release(), front.clear(), back.clear()),
  });
  return flat.following(outer, (item) => [...open(item)]);
}

export function cycle(
  lap: Iter,
  step: () => void,
  original = onPanic(
    () => lap.clone(),
    () => lap.release(),
  ),
): Iter {
  function nextLap(): Iter {
    step();
    const spent = lap;
    lap = original.clone();
    spent.release();
    return lap;
  }
  function hint(): Hint {
    const [least, most] = original.hint();
    return least > 0n ? [usizeMax, undefined] : [0n, most === 0n ? most : undefined];
  }
  return Iter.over([lap], {
    pull: () => lap.pull() ?? nextLap().pull(),
    advance(count) {
      for (count = lap.advance(count); count > 0n;) {
        const missing = nextLap().advance(count);
        if (missing === count) break;
        count = missing;
      }
      return count;
    },
    hint,
    copy: () => cycle(lap.clone(), step, original.clone()),
    drop: () => (original.release(), lap.release()),
    debug: shownAs("Cycle", () => ({ orig: original, iter: lap })),
  });
}
