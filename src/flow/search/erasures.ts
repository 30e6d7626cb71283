/** The order of `Persist` and `Delete` items, where all that matters is which come after a `Delete`. */
import type { Compound } from "../../datalog/term.js";
import { TupleMap } from "../../datalog/tuple-map.js";
import type { Item, Offer } from "./items.js";

const keyOf = ({ value }: Item) => [(value as Compound).args[0]];
const isDelete = ({ value }: Item) => (value as Compound).name === "Delete";

/** For each offer, a test that is right or too careful. It is made again only when nothing passes. */
const tests = new WeakMap<Offer, (item: Item) => boolean>();

/** An item that could go next, and whose key has no item of the other kind. No more may come. */
export function unopposed(offer: Offer): Item | undefined {
  const firstPassing = () => {
    for (const head of offer.heads()) if (tests.get(offer)?.(head)) return head;
    return undefined;
  };
  const known = firstPassing();
  if (known) return known;
  const [persists, deletes] = [new TupleMap<true>(), new TupleMap<true>()];
  for (const item of offer) (isDelete(item) ? deletes : persists).swap(keyOf(item), true);
  tests.set(offer, (item) => !(isDelete(item) ? persists : deletes).get(keyOf(item)));
  return firstPassing();
}

/** Each key's last `Delete`, and what came after it. */
export function unerased(taken: readonly Item[]): Item[] {
  const deleted = new TupleMap<true>();
  return taken.toReversed().filter((item) => {
    if (deleted.get(keyOf(item))) return false;
    if (isDelete(item)) deleted.swap(keyOf(item), true);
    return true;
  });
}
