/** What a map or a set does about a key's hand-written `Borrow`, `Hash`, `PartialEq` and `Ord`. */
import { Unsupported } from "../../../base/errors.js";
import { sameTerm } from "../../../datalog/term.js";
import type { Call } from "../../../rust/library.js";
import { compare } from "../../../rust/runtime/compare.js";
import { unobserved } from "../../../rust/runtime/unobserved.js";
import { Slot, type Value } from "../../../rust/runtime/value.js";
import { argsOf, dataOf, showType } from "../../../rust/types/type.js";
import { counted, Counted } from "../rc.js";
import { keyOf, type Keyed } from "./keyed.js";
import { TreeStore, type Entry } from "./store.js";

/** The library's `Borrow` impls give what compares as the key does. A program's own may not. */
function borrowerOf({ store }: Keyed, call: Call): ((key: Value) => Value) | undefined {
  const { catalogue } = call.machine.program;
  if (store.size === 0 || !catalogue.implsOf(catalogue.trait("Borrow")).some(({ own }) => own))
    return undefined;
  if (showType(call.type("K")) === showType(call.type("Q"))) return undefined;
  return call.resolve("<K as Borrow<Q>>::borrow");
}

/** The first entry whose key, borrowed as a `Q`, passes a test. */
function firstEntry(collection: Keyed, test: (key: Value) => boolean, call: Call) {
  return unobserved(call.run, "a key's `borrow`", () =>
    [...collection.store.unordered()].find((entry) => (call.run.step(), test(keyOf(entry)))),
  );
}

/** An `Rc` equals only another, so its target is looked up in one that is never dropped. */
function asKey(wanted: Value, call: Call): Value {
  const isShared = dataOf(argsOf(call.type("(K,)"))[0])?.options.handle;
  return isShared && !(wanted instanceof Counted) ? counted(wanted, call, "Q") : wanted;
}

/** The entry that a `&Q` finds. */
export function lookUp(collection: Keyed, wanted: Value, call: Call): Entry | undefined {
  const borrow = borrowerOf(collection, call);
  if (!borrow) return collection.store.get(asKey(wanted, call));
  const isSame =
    collection.store instanceof TreeStore ? (a: Value, b: Value) => compare(a, b) === 0 : sameTerm;
  return firstEntry(collection, (key) => isSame(wanted, borrow(key)), call);
}

/** A key at which a B-tree is cut as it would be at a `&Q`, if any key is so great. */
export function keyFrom(collection: Keyed, wanted: Value, call: Call): Value | undefined {
  const borrow = borrowerOf(collection, call);
  if (!borrow) return wanted;
  return firstEntry(collection, (key) => compare(wanted, borrow(key)) <= 0, call)?.args[0];
}

const tried = new WeakSet<Call>();

/** A store does not hash and compare as often as Rust's, so it tries a first key for effects. */
export function tryKey({ store }: Keyed, key: Value, call: Call): void {
  if (typeof key !== "object" || tried.has(call)) return;
  tried.add(call);
  unobserved(call.run, "a key's `hash`, `eq` or `cmp`", () => {
    if (store instanceof TreeStore) return compare(key, key);
    tryHash(key, call);
    return sameTerm(key, key);
  });
}

function tryHash(key: Value, call: Call): void {
  const { catalogue } = call.machine.program;
  if (!catalogue.implsOf(catalogue.trait("Hash")).some(({ own }) => own)) return;
  try {
    const hasher = new Slot(call.defaultOf(call.type("DefaultHasher")));
    call.resolve("<K as Hash>::hash::<DefaultHasher>")(key, hasher);
  } catch (error) {
    // The store has no use for the hash's value.
    if (!(error instanceof Unsupported)) throw error;
  }
}
