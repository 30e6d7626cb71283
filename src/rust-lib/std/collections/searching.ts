/** Binary search, with the calls that Rust makes. */
import type { Call, Table } from "../../../rust/library.js";
import { compare, signOf } from "../../../rust/runtime/compare.js";
import { ifPure } from "../../../rust/runtime/rehearsal.js";
import { unobserved } from "../../../rust/runtime/unobserved.js";
import { unit, type Callable, type Sequence, type Value } from "../../../rust/runtime/value.js";
import { discard } from "../discard.js";
import type { Test } from "../iter/arguments.js";
import { err, ok } from "../result.js";

type Probe = (item: Value) => number;

/** The last item that passes a test that none after it pass, or else the first item. */
function lastPassing({ items }: Sequence, test: Test): number {
  let base = 0;
  for (let size = items.size; size > 1; size -= size >> 1) {
    if (test(items.get(base + (size >> 1), unit))) base += size >> 1;
  }
  return base;
}

function partitionPoint(sequence: Sequence, test: Test): number {
  if (sequence.size === 0) return 0;
  const base = lastPassing(sequence, test);
  return test(sequence.items.get(base, unit)) ? base + 1 : base;
}

/** Any match may be the answer. The first option is the last match, which Rust finds today. */
function binarySearch(sequence: Sequence, probe: Probe, { run }: Call): Value {
  if (sequence.size === 0) return err(0n);
  const base = lastPassing(sequence, (item) => probe(item) <= 0);
  const sign = probe(sequence.items.get(base, unit));
  if (sign !== 0) return err(BigInt(sign < 0 ? base + 1 : base));

  const about = "the match that a binary search finds";
  const first = ifPure(run, () => partitionPoint(sequence, (item) => probe(item) < 0));
  if (first === undefined) run.choices.forgo?.(about);
  const matches = base + 1 - (first ?? base);
  return ok(BigInt(base - (matches > 1 ? run.choices.pick(matches, about) : 0)));
}

/** Which items a `VecDeque` probes depends on where its buffer wraps, which is not kept here. */
export function searchMethods(of: "slice" | "deque"): Table {
  const probing = <T>(call: Call, probes: () => T) =>
    of === "slice"
      ? probes()
      : unobserved(call.run, "the comparator of a `VecDeque`'s search", probes);
  const search = (items: Sequence, probe: Probe, call: Call) =>
    binarySearch(items, (item) => probing(call, () => probe(item)), call);
  function searchByKey(items: Sequence, wanted: Value, key: Callable, call: Call): Value {
    function probe(item: Value): number {
      const found = key(item);
      const sign = compare(found, wanted);
      discard(found, "B", call);
      return sign;
    }
    return search(items, probe, call);
  }
  return {
    "binary_search(&self, &T) -> Result<usize, usize>": (
      items: Sequence,
      wanted: Value,
      call: Call,
    ) => search(items, (item) => compare(item, wanted), call),
    "binary_search_by(&self, impl FnMut(&T) -> Ordering) -> Result<usize, usize>": (
      items: Sequence,
      probe: Callable,
      call: Call,
    ) => search(items, (item) => signOf(probe(item)), call),
    "binary_search_by_key<B>(&self, &B, impl FnMut(&T) -> B) -> Result<usize, usize>": searchByKey,
    "partition_point(&self, impl FnMut(&T) -> bool) -> usize": (
      items: Sequence,
      test: Test,
      call: Call,
    ) => BigInt(probing(call, () => partitionPoint(items, test))),
  };
}
