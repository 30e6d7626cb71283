/** The methods that take out of a `Vec` or a `VecDeque` the items that a closure picks. */
import type { Call } from "../../../rust/library.js";
import { thenDrop } from "../../../rust/runtime/drop.js";
import { Iter } from "../../../rust/runtime/iterator.js";
import { itemPlace, Sequence, Slot, unit, type Value } from "../../../rust/runtime/value.js";
import { discardEach, dropperOf } from "../discard.js";
import { change } from "./sequence.js";
import { checkedRange, type SequencePlace } from "./slice-index.js";

/** Is given the place of an item, and of the last one that was kept. */
type Keep = (item: Slot, previous: Slot | undefined) => boolean;

/** A `Vec` drops each item as it is refused. After a panic it keeps those it has not judged. */
export function siftVec(place: SequencePlace, keep: Keep, call: Call): void {
  const drop = dropperOf("T", call);
  const slots = Array.from(place.get().items, (item) => new Slot(item));
  const kept: Slot[] = [];
  let next = 0;
  function sift(): void {
    while (next < slots.length) {
      call.run.step();
      const isKept = keep(slots[next], kept.at(-1));
      const slot = slots[next++];
      if (isKept) kept.push(slot);
      else drop?.(slot.get());
    }
  }
  thenDrop(sift, () => place.set(new Sequence(contentsOf(kept.concat(slots.slice(next))))));
}

/** A `VecDeque` swaps the kept items to the front, and then drops the rest together. */
export function siftDeque(place: SequencePlace, keep: Keep, call: Call): void {
  const slots = Array.from(place.get().items, (item) => new Slot(item));
  let kept = 0;
  function sift(): void {
    slots.forEach((slot, i) => {
      call.run.step();
      if (!keep(slot, undefined)) return;
      [slots[i], slots[kept]] = [slots[kept], slot];
      kept++;
    });
  }
  thenDrop(sift, () => place.set(new Sequence(contentsOf(slots))));
  change(place, (items) => items.slice(0, kept));
  discardEach(contentsOf(slots.slice(kept)), "T", call);
}

const contentsOf = (slots: readonly Slot[]) => slots.map((slot) => slot.get());

/** Takes out an item only when it is pulled. */
export function extractIf(
  place: SequencePlace,
  range: Value,
  picks: (item: Value) => boolean,
  call: Call,
): Iter {
  const [from, to] = checkedRange(range, place.get().size);
  let [at, left] = [from, to - from];
  return new Iter({
    pull() {
      for (; left > 0; at++) {
        call.run.step();
        left--;
        if (!picks(itemPlace(place, at))) continue;
        const item = place.get().items.get(at, unit);
        change(place, (items) => items.spliced(at, at + 1));
        return item;
      }
      return undefined;
    },
  });
}
