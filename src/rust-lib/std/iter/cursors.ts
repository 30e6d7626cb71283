/** The adapters over one source. Each calls the very methods of it that the real one does. */
import { tuple } from "../../../datalog/term.js";
import {
  hintOf,
  trustOf,
  type Cursor,
  type Hint,
  type Item,
  type Steps,
} from "../../../rust/runtime/cursor.js";
import { Iter, itemOf } from "../../../rust/runtime/iterator.js";
import { Slot, unsupported, type Value } from "../../../rust/runtime/value.js";
import { none, option, some } from "../option.js";

type Test = (item: Value) => boolean;

/** A derived `Debug`. */
export function shownAs(name: string, fields: () => Record<string, Value>): Cursor["debug"] {
  return (formatter) => formatter.debugStruct(name, Object.entries(fields()));
}

function sameSize(source: Iter): Partial<Cursor> {
  return { length: () => source.length(), hint: () => source.hint(), len: () => source.len() };
}

const atMost = (source: Iter): Hint => [0n, source.hint()[1]];

function passedOn(side: Iter): Required<Steps> {
  return {
    pull: () => side.pull(),
    nth: (skipped) => side.nth(skipped),
    advance: (count) => side.advance(count),
    walk: (stops) => side.walk(stops),
    each: (visit) => side.each(visit),
    find: (test) => side.find(test),
  };
}

export function rev(source: Iter): Iter {
  return Iter.over([source], {
    ...passedOn(source.reversed()),
    ...sameSize(source),
    back: () => passedOn(source),
    trusted: trustOf(source),
    copy: () => rev(source.clone()),
    debug: shownAs("Rev", () => ({ iter: source })),
  });
}

/** A `Box` passes on only these methods. */
export function boxed(source: Iter): Iter {
  const steps = (side: Iter): Steps => ({ pull: () => side.pull(), nth: (n) => side.nth(n) });
  const box = Iter.over([source], {
    ...steps(source),
    ...sameSize(source),
    back: () => steps(source.reversed()),
    copy: () => boxed(source.clone()),
    debug: (formatter) => source.debug(formatter),
  });
  return box.following(source, (item) => [item]);
}

export function findMap(source: Iter, change: (item: Value) => Item): Item {
  if (source.cursor.own?.("find_map")) unsupported("filtering with a program's own `find_map`");
  let found: Item;
  source.walk((item) => (found = change(item)) !== undefined);
  return found;
}

function sifted(side: Iter, change: (item: Value) => Item): Omit<Steps, "pull"> {
  const passing = (stops: Test) => (item: Value) => {
    const changed = change(item);
    return changed !== undefined && stops(changed);
  };
  return {
    walk: (stops) => side.walk(passing(stops)),
    each: (visit) => side.each(passing((item) => (visit(item), false))),
  };
}

export function filter(source: Iter, test: Test): Iter {
  const steps = (side: Iter): Steps => ({
    pull: () => side.find(test),
    ...sifted(side, (item) => side.kept(item, test)),
  });
  const kept = Iter.over([source], {
    ...steps(source),
    back: () => steps(source.reversed()),
    count() {
      if (source.callsOwn) source.hint();
      let count = 0n;
      source.each((item) => {
        if (source.kept(item, test) === undefined) return;
        source.discard?.(item);
        count++;
      });
      return count;
    },
    hint: () => atMost(source),
    copy: () => filter(source.clone(), test),
    debug: shownAs("Filter", () => ({ iter: source })),
  });
  return kept.following(source, (item) => (test(item) ? [item] : []));
}

export function filterMap(source: Iter, change: (item: Value) => Item): Iter {
  const steps = (side: Iter) => ({ pull: () => findMap(side, change), ...sifted(side, change) });
  const kept = Iter.over([source], {
    ...steps(source),
    back: () => steps(source.reversed()),
    hint: () => atMost(source),
    copy: () => filterMap(source.clone(), change),
    debug: shownAs("FilterMap", () => ({ iter: source })),
  });
  return kept.following(source, (item) => [change(item)].filter((it) => it !== undefined));
}

/** The steps of an adapter that ends at the first item for which `change` gives nothing. */
function until(
  source: Iter,
  change: (item: Value) => Item,
): Required<Pick<Steps, "pull" | "walk">> {
  return {
    pull() {
      const item = source.pull();
      return item === undefined ? item : change(item);
    },
    walk(stops) {
      let stopped = false;
      source.walk((item) => {
        const changed = change(item);
        return changed === undefined || (stopped = stops(changed));
      });
      return stopped;
    },
  };
}

export function mapWhile(source: Iter, change: (item: Value) => Item): Iter {
  return Iter.over([source], {
    ...until(source, change),
    hint: () => atMost(source),
    copy: () => mapWhile(source.clone(), change),
    debug: shownAs("MapWhile", () => ({ iter: source })),
  });
}

export function scan(
  source: Iter,
  start: Value,
  step: (state: Slot, item: Value) => Value,
  ofState: { readonly clone?: (state: Value) => Value; readonly discard?: (state: Value) => void },
): Iter {
  const state = new Slot(start);
  return Iter.over([source], {
    ...until(source, (item) => itemOf(step(state, item))),
    hint: () => atMost(source),
    copy: () => scan(source.clone(), ofState.clone?.(state.get()) ?? state.get(), step, ofState),
    drop: () => (source.release(), ofState.discard?.(state.get())),
    debug: shownAs("Scan", () => ({ iter: source, state: state.get() })),
  });
}

export function takeWhile(source: Iter, test: Test, ended = false): Iter {
  const { pull, walk } = until(source, (item) => source.kept(item, (it) => !(ended = !test(it))));
  return Iter.over([source], {
    pull: (setting) => (ended ? undefined : pull(setting)),
    walk: (stops) => !ended && walk(stops),
    hint: () => (ended ? [0n, 0n] : atMost(source)),
    copy: () => takeWhile(source.clone(), test, ended),
    debug: shownAs("TakeWhile", () => ({ iter: source, flag: ended })),
  });
}

export function skipWhile(source: Iter, test: Test, begun = false): Iter {
  const pull = () => source.find((item) => (begun ||= !test(item)));
  return Iter.over([source], {
    pull,
    walk(stops) {
      if (begun) return source.walk(stops);
      const first = pull();
      return first !== undefined && (stops(first) || source.walk(stops));
    },
    each(visit) {
      const first = begun ? undefined : pull();
      if (first !== undefined) visit(first);
      if (begun) source.each(visit);
    },
    hint: () => atMost(source),
    copy: () => skipWhile(source.clone(), test, begun),
    debug: shownAs("SkipWhile", () => ({ iter: source, flag: begun })),
  });
}

export function enumerate(source: Iter, count = 0n): Iter {
  function numbered(item: Item, skipped = 0n): Item {
    if (item === undefined) return item;
    count += skipped;
    return tuple(count++, item);
  }
  function back(): Steps {
    const side = source.reversed();
    const fromEnd = (item: Item) => (item === undefined ? item : tuple(count + source.len(), item));
    function countingDown<T>(visit: (item: Value) => T) {
      let index = count + source.len();
      return (item: Value) => visit(tuple(--index, item));
    }
    return {
      pull: () => fromEnd(side.pull()),
      nth: (skipped) => fromEnd(side.nth(skipped)),
      advance: (wanted) => side.advance(wanted),
      walk: (stops) => side.walk(countingDown(stops)),
      each: (visit) => side.each(countingDown(visit)),
    };
  }
  return Iter.over([source], {
    pull: () => numbered(source.pull()),
    nth: (skipped) => numbered(source.nth(skipped), skipped),
    advance(wanted) {
      const missing = source.advance(wanted);
      count += wanted - missing;
      return missing;
    },
    walk: (stops) => source.walk((item) => stops(tuple(count++, item))),
    each: (visit) => source.each((item) => visit(tuple(count++, item))),
    back,
    count: () => source.count(),
    ...sameSize(source),
    copy: () => enumerate(source.clone(), count),
    trusted: trustOf(source),
    debug: shownAs("Enumerate", () => ({ iter: source, count })),
    randomAccess: source.cursor.randomAccess,
  });
}

/** Rust drops the source at its end, unless its type says that it is fused. */
export function fuse(source: Iter, ended = false): Iter {
  function end(): undefined {
    ended = true;
    if (source.callsOwn || source.isUnfused) source.release();
  }
  const steps = (side: Iter): Steps => ({
    pull: () => (ended ? undefined : (side.pull() ?? end())),
    nth: (skipped) => (ended ? undefined : (side.nth(skipped) ?? end())),
    find: (test) => (ended ? undefined : (side.find(test) ?? end())),
    walk: (stops) => !ended && (side.walk(stops) || (end() ?? false)),
    each: (visit) => ended || side.each(visit),
  });
  return Iter.over([source], {
    ...steps(source),
    back: () => steps(source.reversed()),
    count: () => (ended ? 0n : source.count()),
    last: () => (ended ? undefined : source.last()),
    length: () => (ended ? 0 : source.length()),
    hint: () => (ended ? [0n, 0n] : source.hint()),
    len: () => (ended ? 0n : source.len()),
    trusted: trustOf(source),
    copy: () => (ended ? fuse(Iter.of([]), true) : fuse(source.clone())),
    randomAccess: source.cursor.randomAccess,
  }).unfused(false);
}

/** `peeked` is `"end"` after a peek that found nothing. */
export function peekable(source: Iter, peeked?: Slot | "end"): Iter {
  /** Takes what was peeked, and goes on by which of the three it is. */
  function by<T>(atEnd: T, ifItem: (item: Value) => T, ifNothing: () => T): T {
    const taken = peeked;
    peeked = undefined;
    return taken === "end" ? atEnd : taken ? ifItem(taken.get()) : ifNothing();
  }
  const discard = (item: Value) => source.discard?.(item);
  const takePeeked = () =>
    by<Item>(
      undefined,
      (item) => item,
      () => undefined,
    );
  const pull = () => (peeked ? takePeeked() : source.pull());
  const unpull = (item: Item) => void (peeked = item === undefined ? "end" : new Slot(item));
  const held = () => (peeked instanceof Slot ? peeked.get() : undefined);
  function nth(skipped: bigint): Item {
    if (!peeked) return source.nth(skipped);
    const item = takePeeked();
    if (item === undefined || skipped === 0n) return item;
    const found = source.nth(skipped - 1n);
    discard(item);
    return found;
  }
  function last(item: Value): Value {
    const later = source.last();
    if (later !== undefined) discard(item);
    return later ?? item;
  }
  function count(item: Value): bigint {
    const rest = source.count();
    discard(item);
    return rest + 1n;
  }
  function hint(): Hint {
    if (peeked === "end") return [0n, 0n];
    const [least, most] = source.hint();
    const more = peeked ? 1n : 0n;
    return hintOf(least + more, most === undefined ? most : most + more);
  }
  return Iter.over([source], {
    pull,
    nth,
    walk: (stops) =>
      by(
        false,
        (item) => stops(item) || source.walk(stops),
        () => source.walk(stops),
      ),
    each: (visit) =>
      by(
        undefined,
        (item) => (visit(item), source.each(visit)),
        () => source.each(visit),
      ),
    back: () => ({
      pull: () => (peeked === "end" ? undefined : (source.pullBack() ?? takePeeked())),
      each(visit) {
        if (peeked !== "end") source.reversed().each(visit);
        by(undefined, visit, () => {});
      },
    }),
    count: () => by(0n, count, () => source.count()),
    last: () => by<Item>(undefined, last, () => source.last()),
    peek() {
      if (!peeked) unpull(source.pull());
      return peeked === "end" ? undefined : peeked;
    },
    unpull,
    hint,
    trusted: trustOf(source),
    copy: () =>
      peekable(
        source.clone(),
        peeked instanceof Slot ? new Slot(source.cloneItem(peeked.get())) : peeked,
      ),
    drop: () => (source.release(), by(undefined, discard, () => {})),
    debug: shownAs("Peekable", () => ({
      iter: source,
      peeked: peeked ? some(option(held())) : none,
    })),
  });
}
