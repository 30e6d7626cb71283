/** The functions of Rust's library that expressions can stand for. */
import type { FunctionDefinition } from "../../../rust/types/definitions.js";
import { nameOf, withoutReferences } from "../../../rust/types/type.js";
import type { Operation } from "../form.js";
import { unfit } from "./layouts.js";
import type { Decide } from "./paths.js";
import { constant, DeadPath, knownParts, list, nothing, operation, partOf } from "./symbols.js";
import { readOnly, target, type Reference, type Routine, type Symbolic } from "./symbols.js";

/** A function's name, after that of its trait or of its type. All integer types are `integer`. */
export function keyOf({ name, owner }: FunctionDefinition): string {
  if (!owner) return name;
  const trait = owner.kind === "trait" ? owner : owner.header().bound?.trait;
  const self = owner.kind === "impl" ? nameOf(withoutReferences(owner.header().self)) : undefined;
  const prefix = trait?.name ?? self?.replace(/.*::/, "").replace(/^[iu](\d+|size)$/, "integer");
  return `${prefix}::${name}`;
}

const [zero, one, two] = [0, 1, 2].map(constant);

const same: Routine = (value) => target(value);
const form =
  (name: Operation): Routine =>
  (...operands) =>
    operation(name, ...operands);

function updating(change: Routine): Routine {
  return (place, ...args) => {
    (place as Reference).set(change(target(place), ...args));
    return nothing;
  };
}

function call(routine: Symbolic, ...args: Symbolic[]): Symbolic {
  const callee = target(routine);
  return typeof callee === "function" ? callee(...args) : unfit("a call of this value");
}

/** An iterator is the array of its items, so a closure can be applied only to a known number. */
function unrolled(items: Symbolic): readonly Symbolic[] {
  return knownParts(items) ?? unfit("iterating over a collection of unknown length");
}

function lengthOf(items: Symbolic): Symbolic {
  const parts = knownParts(items);
  return parts ? constant(parts.length) : operation("len", items);
}

export function hasLength(items: Symbolic, length: number): Symbolic {
  const parts = knownParts(items);
  if (parts) return constant(parts.length === length);
  return operation("eq", lengthOf(items), constant(length));
}

const arithmetic = { Add: "add", Sub: "sub", Mul: "mul", Div: "div", Rem: "rem" } as const;

const identities = [
  ...["Clone::clone", "ToOwned::to_owned", "From::from", "Into::into", "Deref::deref"],
  ...["IntoIterator::into_iter", "Iterator::copied", "Iterator::cloned", "Iterator::collect"],
  ...["[]::iter", "[]::to_vec", "[]::into_vec", "Vec::as_slice", "String::as_str", "Box::new"],
  ...["Option::as_ref", "Option::copied", "Option::cloned", "Option::iter", "identity"],
];

const plain: Readonly<Record<string, Routine>> = {
  ...Object.fromEntries(identities.map((key) => [key, same])),
  ...Object.fromEntries(
    Object.entries(arithmetic).flatMap(([trait, name]) => [
      [`${trait}::${name}`, form(name)],
      [`${trait}Assign::${name}_assign`, updating(form(name))],
    ]),
  ),
  ...Object.fromEntries(
    (["lt", "le", "gt", "ge"] as const).map((name) => [`PartialOrd::${name}`, form(name)]),
  ),
  "PartialEq::eq": form("eq"),
  "PartialEq::ne": form("ne"),
  "Ord::min": form("min"),
  "Ord::max": form("max"),
  min: form("min"),
  max: form("max"),
  "Not::not": form("not"),
  "Neg::neg": (a) => operation("sub", zero, a),
  "DerefMut::deref_mut": (place) => place,
  "RefCell::borrow_mut": (state) => readOnly(state, "another operator's state"),
  "Context::current_tick": () => list(operation("tick")),
  "Index::index": form("get"),
  "ToString::to_string": form("text"),
  "String::push_str": updating(form("text")),
  "String::push": updating(form("text")),
  "RangeInclusive::new": (a, b) => operation("range", a, operation("add", b, one)),
  "integer::abs": (a) => operation("max", a, operation("sub", zero, a)),
  "integer::abs_diff": (a, b) => operation("sub", operation("max", a, b), operation("min", a, b)),
  "integer::is_multiple_of": (a, b) => operation("eq", operation("rem", a, b), zero),
  "integer::pow": (a, n) =>
    JSON.stringify(n) === JSON.stringify(two) ? operation("mul", a, a) : unfit("`pow`"),
  "Vec::len": lengthOf,
  "[]::len": lengthOf,
  "Iterator::count": lengthOf,
  "Vec::is_empty": (items) => hasLength(items, 0),
  "[]::is_empty": (items) => hasLength(items, 0),
  "Vec::push": updating((items, item) => operation("concat", items, list(item))),
  "Vec::clear": updating(() => nothing),
  "Extend::extend": updating(form("concat")),
  "Iterator::chain": form("concat"),
  "Iterator::map": (items, f) => list(...unrolled(items).map((item) => call(f, item))),
  once: (item) => list(item),
  repeat_n: form("repeat"),
  from_elem: form("repeat"),
  drop: () => nothing,
  "Option::is_some": (option) => hasLength(option, 1),
  "Option::is_none": (option) => hasLength(option, 0),
};

function branching(decide: Decide): Readonly<Record<string, Routine>> {
  const either = (option: Symbolic, some: Routine, none: () => Symbolic) =>
    decide(hasLength(option, 1)) ? some(partOf(option, 0)) : none();
  const unwrap: Routine = (option) => {
    if (knownParts(option)?.length === 0) throw new DeadPath();
    return partOf(option, 0);
  };
  return {
    "bool::then_some": (condition, value) => (decide(condition) ? list(value) : nothing),
    "bool::then": (condition, f) => (decide(condition) ? list(call(f)) : nothing),
    "Option::unwrap": unwrap,
    "Option::expect": unwrap,
    "Option::unwrap_or": (option, other) => either(option, same, () => other),
    "Option::unwrap_or_else": (option, f) => either(option, same, () => call(f)),
    "Option::map_or": (option, other, f) =>
      either(
        option,
        (it) => call(f, it),
        () => other,
      ),
    "Option::map": (option, f) =>
      either(
        option,
        (it) => list(call(f, it)),
        () => nothing,
      ),
    "Option::and_then": (option, f) =>
      either(
        option,
        (it) => call(f, it),
        () => nothing,
      ),
    "Pusher::give": (pusher, item) => call(pusher, item),
  };
}

export function libraryRoutine(key: string, decide: Decide): Routine | undefined {
  return Object.hasOwn(plain, key) ? plain[key] : branching(decide)[key];
}
