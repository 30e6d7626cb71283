/** Iterators that own what is left in them. */
import type { Call } from "../../../rust/library.js";
import { iterate, type Iter } from "../../../rust/runtime/iterator.js";
import type { Value } from "../../../rust/runtime/value.js";

export function owned(source: Value, _item: string, _call: Call, then?: () => void): Iter {
  then?.();
  return iterate(source);
}

export function eachOf(source: Iter, visit: (item: Value) => void): void {
  for (const item of source) visit(item);
}

export function consuming(_items: Iter, body: () => void): void {
  body();
}
