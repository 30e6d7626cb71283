/** The adapters that go by position: `skip`, `take` and `step_by`. */
import {
  less,
  lesser,
  trustOf,
  type Trust,
  type Hint,
  type Item,
  type Steps,
} from "../../../rust/runtime/cursor.js";
import { Iter } from "../../../rust/runtime/iterator.js";
import type { Value } from "../../../rust/runtime/value.js";
import { shownAs } from "./cursors.js";

function adjusted([least, most]: Hint, adjust: (size: bigint) => bigint): Hint {
  return [adjust(least), most === undefined ? most : adjust(most)];
}

/** Takes and drops `count` items with one `nth`, and tells whether all were there. */
function passed(side: Iter, count: bigint): boolean {
  if (count === 0n) return true;
  if (side.cursor.forgoes) return side.advance(count) === 0n;
  const item = side.nth(count - 1n);
  if (item !== undefined) side.discard?.(item);
  return item !== undefined;
}

/** A `walk` of as many items as `mayGoOn`, which counts each, allows. */
function walkWhile(side: Iter, stops: (item: Value) => boolean, mayGoOn: () => boolean): boolean {
  let stopped = false;
  side.walk((item) => {
    const isLast = !mayGoOn();
    return (stopped = stops(item)) || isLast;
  });
  return stopped;
}

/** `Skip` and `StepBy` have `TrustedLen` only over a source that Rust reaches by position. */
function trustByPosition(source: Iter): Trust {
  return source.cursor.randomAccess === true || (trustOf(source) === "unknown" && "unknown");
}

export function skip(source: Iter, count: bigint): Iter {
  function owed(): bigint {
    const skipped = count;
    count = 0n;
    return skipped;
  }
  function back(): Steps {
    const side = source.reversed();
    return {
      pull: () => (skipping.len() > 0n ? side.pull() : undefined),
      nth(skipped) {
        const left = skipping.len();
        return skipped < left ? side.nth(skipped) : void passed(side, left);
      },
      advance(wanted) {
        const possible = lesser(skipping.len(), wanted);
        side.advance(possible);
        return wanted - possible;
      },
      walk(stops) {
        let left = skipping.len();
        return left > 0n && walkWhile(side, stops, () => --left > 0n);
      },
    };
  }
  const skipping: Iter = Iter.over([source], {
    pull: () => (count > 0n ? source.nth(owed()) : source.pull()),
    nth: (skipped) => source.nth(owed() + skipped),
    advance(wanted) {
      const missing = source.advance(count + wanted);
      count = less(missing, wanted);
      return lesser(missing, wanted);
    },
    walk: (stops) => passed(source, owed()) && source.walk(stops),
    each: (visit) => passed(source, owed()) && source.each(visit),
    back,
    count: () => (passed(source, owed()) ? source.count() : 0n),
    last: () => (passed(source, owed()) ? source.last() : undefined),
    hint: () => adjusted(source.hint(), (size) => less(size, count)),
    trusted: trustByPosition(source),
    copy: () => skip(source.clone(), count),
    debug: shownAs("Skip", () => ({ iter: source, n: count })),
    randomAccess: source.cursor.randomAccess,
  });
  return skipping;
}

export function take(source: Iter, count: bigint): Iter {
  const walk = (stops: (item: Value) => boolean) =>
    count > 0n && walkWhile(source, stops, () => --count > 0n);
  function nth(skipped: bigint): Item {
    const left = count;
    count = less(count, skipped + 1n);
    return skipped < left ? source.nth(skipped) : void passed(source, left);
  }
  function hint(): Hint {
    if (count === 0n) return [0n, 0n];
    const [least, most] = source.hint();
    return [lesser(least, count), lesser(most ?? count, count)];
  }
  const front: Steps = {
    pull: () => (count > 0n ? (count--, source.pull()) : undefined),
    nth,
    advance(wanted) {
      const possible = lesser(count, wanted);
      const advanced = possible - source.advance(possible);
      count -= advanced;
      return wanted - advanced;
    },
    walk,
    each(visit) {
      if (source.cursor.randomAccess === true) count = hint()[0];
      walk((item) => (visit(item), false));
    },
  };
  function back(): Steps {
    const side = source.reversed();
    const trimmed = () => count > 0n && passed(side, less(source.len(), count));
    function nthBack(skipped: bigint): Item {
      const length = source.len();
      if (skipped >= count) return void passed(side, length);
      const surplus = less(length, count);
      count -= skipped + 1n;
      return side.nth(surplus + skipped);
    }
    return {
      pull: () => (count > 0n ? nthBack(0n) : undefined),
      nth: nthBack,
      advance(wanted) {
        const surplus = less(source.len(), count);
        const missing = side.advance(surplus + wanted);
        count -= wanted - missing;
        return missing;
      },
      walk: (stops) => trimmed() && side.walk(stops),
      each: (visit) => trimmed() && side.each(visit),
    };
  }
  return Iter.over([source], {
    ...front,
    // The items of `repeat` are all alike.
    back: () => (source.length() === Infinity ? front : back()),
    length: () => (source.length() === undefined ? undefined : Number(hint()[0])),
    hint,
    trusted: trustOf(source),
    copy: () => take(source.clone(), count),
    debug: shownAs("Take", () => ({ iter: source, n: count })),
  });
}

export function stepBy(source: Iter, step: bigint, isFirst = true): Iter {
  function gap(): bigint {
    const skipped = isFirst ? 0n : step - 1n;
    isFirst = false;
    return skipped;
  }
  function nth(skipped: bigint): Item {
    if (!isFirst) return source.nth((skipped + 1n) * step - 1n);
    isFirst = false;
    const first = source.pull();
    if (skipped === 0n) return first;
    if (first !== undefined) source.discard?.(first);
    return nth(skipped - 1n);
  }
  function walk(stops: (item: Value) => boolean): boolean {
    for (let item = nth(0n); item !== undefined; item = nth(0n)) if (stops(item)) return true;
    return false;
  }
  function nthBack(skipped: bigint): Item {
    const surplus = (source.len() + (isFirst ? step - 1n : 0n)) % step;
    return source.reversed().nth(skipped * step + surplus);
  }
  function walkBack(stops: (item: Value) => boolean): boolean {
    for (let item = nthBack(0n); item !== undefined; item = source.reversed().nth(step - 1n)) {
      if (stops(item)) return true;
    }
    return false;
  }
  return Iter.over([source], {
    pull: () => source.nth(gap()),
    nth,
    walk,
    back: () => ({ pull: () => nthBack(0n), nth: nthBack, walk: walkBack }),
    hint: () => adjusted(source.hint(), (size) => (isFirst ? size + step - 1n : size) / step),
    trusted: trustByPosition(source),
    copy: () => stepBy(source.clone(), step, isFirst),
  });
}
