/**
 * `BinaryHeap`. It sifts as Rust's does, so the first option of every choice is what Rust does
 * today. Which of two tied items rises, and the order of iteration, are open.
 */
import type { Choices } from "../../../world/choices.js";
import {
  alias,
  implement,
  methods,
  opaque,
  type Call,
  type Library,
} from "../../../rust/library.js";
import { partialCompare } from "../../../rust/runtime/compare.js";
import { dropEach, thenDrop, type DropArgument } from "../../../rust/runtime/drop.js";
import type { Formatter } from "../../../rust/runtime/formatter.js";
import { Rope } from "../../../rust/runtime/rope.js";
import { iterate } from "../../../rust/runtime/iterate.js";
import { Iter } from "../../../rust/runtime/iterator.js";
import {
  Native,
  Sequence,
  Slot,
  unit,
  type Place,
  type Value,
} from "../../../rust/runtime/value.js";
import { discard } from "../discard.js";
import { checkSize, feed, gathered, itemsOf, type Test } from "../iter/arguments.js";
import { iterable } from "../iter/iterator.js";
import { refuseUnwindingInPlace } from "./growable.js";
import { option } from "../option.js";
import { capacityMethods } from "./capacity.js";
import { identical } from "./identical.js";
import { siftVec } from "./sifting.js";

type Items = Rope<Value>;

function swapped(items: Items, i: number, j: number): Items {
  return items.set(i, items.get(j, unit)).set(j, items.get(i, unit));
}

class Heap extends Native {
  private order: readonly Value[] | undefined;

  constructor(
    private readonly choices: Choices,
    readonly items: Items = Rope.empty,
  ) {
    super();
  }

  push(item: Value): Heap {
    return this.holding(this.siftUp(this.items.push(item), this.items.size));
  }

  /** The last item takes the top's position, sinks to the bottom and rises again. */
  pop(): Heap {
    if (this.items.size < 2) return this.holding(Rope.empty);
    let items = this.items.set(0, this.items.get(this.size - 1, unit)).slice(0, this.size - 1);
    let at = 0;
    while (2 * at + 1 < items.size) {
      const child = this.greaterChild(items, at, items.size);
      [items, at] = [swapped(items, at, child), child];
    }
    return this.holding(this.siftUp(items, at));
  }

  /** Makes a heap of `items`, of which those before `start` are one already. */
  rebuilt(items: Items, start: number): Heap {
    const added = items.size - start;
    const depth = items.size <= 2048 ? 31 - Math.clz32(start) : 11;
    if (added === 0) return this.holding(items);
    if (start < added || 2 * items.size < added * depth) {
      for (let at = (items.size >> 1) - 1; at >= 0; at--)
        items = this.siftDown(items, at, items.size);
    } else {
      for (let at = start; at < items.size; at++) items = this.siftUp(items, at);
    }
    return this.holding(items);
  }

  sorted(): Items {
    let { items } = this;
    for (let end = items.size - 1; end > 0; end--)
      items = this.siftDown(swapped(items, 0, end), 0, end);
    return items;
  }

  /** The heap after its top has changed. */
  resifted(): Heap {
    return this.holding(this.siftDown(this.items, 0, this.items.size));
  }

  get size(): number {
    return this.items.size;
  }

  override drop(dropArgument: DropArgument): void {
    dropEach(this.iterate(), dropArgument(0));
  }

  holding(items: Items): Heap {
    return new Heap(this.choices, items);
  }

  override iterate(): Iter {
    this.order ??= this.choices.permute(this.items.toArray(), "the order of a binary heap");
    return Iter.of(this.order).trusted(false);
  }

  override debug(formatter: Formatter): void {
    formatter.debugList(this.iterate());
  }

  override clone(cloneArgument: (index: number) => (item: Value) => Value): Heap {
    return this.holding(this.items.map((item) => cloneArgument(0)(item)));
  }

  /** `asked` is the item that Rust puts on the left of its comparison. */
  private outranks(items: Items, i: number, j: number, asked = i): boolean {
    const [a, b] = [items.get(i, unit), items.get(j, unit)];
    const sign = asked === i ? partialCompare(a, b) : -partialCompare(b, a);
    if (sign !== 0 || identical(a, b)) return !(sign <= 0);
    return this.choices.pick(2, "ties in a binary heap") === 1;
  }

  private greaterChild(items: Items, parent: number, end: number): number {
    const left = 2 * parent + 1;
    return left + 1 === end || this.outranks(items, left, left + 1) ? left : left + 1;
  }

  private siftUp(items: Items, at: number): Items {
    const parent = (at - 1) >> 1;
    if (at === 0 || !this.outranks(items, at, parent)) return items;
    return this.siftUp(swapped(items, at, parent), parent);
  }

  private siftDown(items: Items, at: number, end: number): Items {
    if (2 * at + 1 >= end) return items;
    const child = this.greaterChild(items, at, end);
    return this.outranks(items, child, at, at)
      ? this.siftDown(swapped(items, at, child), child, end)
      : items;
  }
}

/** What `peek_mut` gives. It puts the top back in order when it is dropped, if it was lent. */
class PeekMut extends Native {
  readonly wasLent = new Slot<boolean>(false);

  constructor(readonly heap: Place<Heap>) {
    super();
  }

  top(): Place {
    return this.heap.part(
      ({ items }) => items.get(0, unit),
      (heap, top) => heap.holding(heap.items.set(0, top)),
    );
  }

  override drop(): void {
    if (this.wasLent.get()) this.heap.update((heap) => heap.resifted());
  }
}

function pop(place: Place<Heap>): Value | undefined {
  const top = place.get().items.get(0);
  place.update((heap) => heap.pop());
  return top;
}

const empty = ({ run }: Call) => new Heap(run.choices);

function heapOf(source: Iter, call: Call): Heap {
  if (source.buffer?.discard) refuseUnwindingInPlace(source.buffer, call);
  return empty(call).rebuilt(Rope.of(gathered(source, call)), 0);
}

const intoVec = (heap: Heap) => new Sequence(heap.iterate());

/** The items that come before a panic stay. */
function extend(place: Place<Heap>, source: Iter, call: Call): void {
  const heap = place.get();
  const more: Value[] = [];
  thenDrop(
    () => feed(source, (item) => checkSize(heap.items.size + more.push(item), call), call),
    () => place.set(heap.rebuilt(heap.items.concat(more), heap.items.size)),
  );
}

function drain(place: Place<Heap>): Heap {
  const heap = place.get();
  place.set(heap.holding(Rope.empty));
  return heap;
}

function append(place: Place<Heap>, other: Place<Heap>, call: Call): void {
  const [own, added] = [place.get(), drain(other)];
  const [larger, smaller] = own.items.size < added.items.size ? [added, own] : [own, added];
  place.set(larger);
  extend(place, Iter.from(smaller.items), call);
}

function retain(place: Place<Heap>, keep: Test, call: Call): void {
  const heap = place.get();
  const kept = new Slot(new Sequence(heap.items));
  const verdicts: boolean[] = [];
  const judge = (item: Place) => verdicts[verdicts.push(keep(item.get())) - 1];
  thenDrop(
    () => siftVec(kept, judge, call),
    () => {
      const { items } = kept.get();
      place.set(
        heap.rebuilt(items, verdicts.includes(false) ? verdicts.indexOf(false) : items.size),
      );
    },
  );
}

const heapMethods = methods("BinaryHeap<T>", {
  ...capacityMethods(empty),
  "new() -> Self": empty,
  "len(&self) -> usize": ({ items }: Heap) => BigInt(items.size),
  "is_empty(&self) -> bool": ({ items }: Heap) => items.size === 0,
  "peek(&self) -> Option<&T>": ({ items }: Heap) => option(items.get(0)),
  "push(&mut self, T)": (place: Place<Heap>, item: Value, call: Call) => {
    checkSize(place.get().items.size + 1, call);
    place.update((heap) => heap.push(item));
  },
  "pop(&mut self) -> Option<T>": (place: Place<Heap>) => option(pop(place)),
  "peek_mut(&mut self) -> Option<PeekMut<T>>": (place: Place<Heap>) =>
    option(place.get().size > 0 ? new PeekMut(place) : undefined),
  "append(&mut self, &mut Self)": append,
  "retain(&mut self, impl FnMut(&T) -> bool)": retain,
  "clear(&mut self)": (place: Place<Heap>, call: Call) => discard(drain(place), "Self", call),
  "drain(&mut self) -> Iter<T>": (place: Place<Heap>) => drain(place).iterate(),
  "as_slice(&self) -> &[T]": intoVec,
  "iter(&self) -> Iter<&T>": iterate,
  "into_vec(self) -> Vec<T>": intoVec,
  "into_sorted_vec(self) -> Vec<T>": (heap: Heap) => new Sequence(heap.sorted()),
});

export const binaryHeapLibrary: Library = [
  opaque("std::collections::BinaryHeap<T>", {
    lacks: ["PartialEq", "Eq", "PartialOrd", "Ord", "Hash", "Copy", "Display"],
  }),
  heapMethods,
  alias("std::collections::binary_heap::IntoIter<T>", "Iter<T>"),
  alias("std::collections::binary_heap::Iter<T>", "Iter<&T>"),
  alias("std::collections::binary_heap::BinaryHeap<T>", "BinaryHeap<T>"),
  opaque("std::collections::binary_heap::PeekMut<T>", {
    drops: true,
    lacks: ["Clone", "Copy", "Debug", "Display"],
  }),
  methods("PeekMut<T>", { "pop(PeekMut<T>) -> T": ({ heap }: PeekMut) => pop(heap) }),
  implement("Deref for PeekMut<T>", {
    "type Target = T": null,
    deref: (peek: PeekMut) => peek.top().get(),
  }),
  implement("DerefMut for PeekMut<T>", {
    deref_mut: (peek: Place<PeekMut>) => (peek.get().wasLent.set(true), peek.get().top()),
  }),
  iterable("BinaryHeap<T>", "T"),
  iterable("&BinaryHeap<T>", "&T"),
  implement("Default for BinaryHeap<T>", { default: empty }),
  implement("FromIterator<T> for BinaryHeap<T>", {
    from_iter: (source: Value, call: Call) => heapOf(itemsOf(source, "I", call), call),
  }),
  ...["Extend<T> for BinaryHeap<T>", "Extend<&T> for BinaryHeap<T> where T: Copy"].map((head) =>
    implement(head, {
      extend: (place: Place<Heap>, source: Value, call: Call) =>
        extend(place, itemsOf(source, "I", call), call),
    }),
  ),
  ...["Vec<T>", "[T; _]"].map((source) =>
    implement(`From<${source}> for BinaryHeap<T>`, {
      from: (items: Sequence, call: Call) => heapOf(iterate(items), call),
    }),
  ),
  implement("From<BinaryHeap<T>> for Vec<T>", { from: intoVec }),
];
