/** The functions of Rust's library that expressions can stand for. */
import type { NodeOf } from "../../../rust/ir/tree.js";
import { isIntegerName } from "../../../rust/types/scalars.js";
import { substitute } from "../../../rust/types/substitution.js";
import { nameOf, withoutReferences } from "../../../rust/types/type.js";
import type { Operation } from "../form.js";
import { unfit } from "./layouts.js";
import type { Decide } from "./paths.js";
import { constant, DeadPath, knownParts, list, nothing, operation, partOf } from "./symbols.js";
import { formulaOf, pointedAt, readOnly, target, type Routine, type Symbolic } from "./symbols.js";

/** A function's name, after that of its trait or of its type. An integer is `signed` or `unsigned`. */
export function keyOf({ definition: { name, owner }, types }: NodeOf<"function">): string {
  if (!owner) return name;
  if (owner.kind === "trait") return `${owner.name}::${name}`;
  const { self, bound } = owner.header();
  const type = nameOf(withoutReferences(substitute(self, types))) ?? "";
  if (!bound && isIntegerName(type)) return `${type[0] === "u" ? "unsigned" : "signed"}::${name}`;
  return `${bound?.trait.name ?? type.replace(/.*::/, "")}::${name}`;
}

const [zero, one] = [0, 1].map(constant);

const same: Routine = (value) => target(value);
const form =
  (name: Operation): Routine =>
  (...operands) =>
    operation(name, ...operands);

function updating(change: Routine): Routine {
  return (place, ...args) => {
    pointedAt(place).set(change(target(place), ...args));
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

const magnitude: Routine = (a) => operation("max", a, operation("sub", zero, a));
const distance: Routine = (a, b) => magnitude(operation("sub", a, b));

const power: Routine = (base, exponent) => {
  const [kind, count] = formulaOf(exponent);
  if (kind !== "const" || Number(count) > 53) return unfit("a power whose exponent is not fixed");
  const factors = Array<Symbolic>(Number(count)).fill(base);
  return factors.slice(1).reduce((product) => operation("mul", product, base), factors[0] ?? one);
};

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
  "Ord::clamp": (a, low, high) => operation("min", operation("max", a, low), high),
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
  "signed::abs": magnitude,
  "signed::unsigned_abs": magnitude,
  "signed::abs_diff": distance,
  "unsigned::abs_diff": distance,
  "signed::pow": power,
  "unsigned::pow": power,
  "unsigned::is_multiple_of": (a, b) => operation("eq", operation("rem", a, b), zero),
  "unsigned::saturating_sub": (a, b) => operation("max", operation("sub", a, b), zero),
  "Vec::with_capacity": () => nothing,
  "Vec::extend_from_slice": updating(form("concat")),
  "String::is_empty": (text) => operation("eq", text, constant("")),
  "str::is_empty": (text) => operation("eq", text, constant("")),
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
    "unsigned::checked_sub": (a, b) =>
      decide(operation("ge", a, b)) ? list(operation("sub", a, b)) : nothing,
    "unsigned::checked_div": (a, b) =>
      decide(operation("ne", b, zero)) ? list(operation("div", a, b)) : nothing,
    "[]::contains": (items, item) =>
      constant(unrolled(items).some((it) => decide(operation("eq", it, item)))),
    "Iterator::filter": (items, f) => list(...unrolled(items).filter((it) => decide(call(f, it)))),
    "Option::filter": (option, f) =>
      either(
        option,
        (it) => (decide(call(f, it)) ? list(it) : nothing),
        () => nothing,
      ),
    "Option::is_some_and": (option, f) =>
      either(
        option,
        (it) => call(f, it),
        () => constant(false),
      ),
    "Ord::cmp": (a, b) =>
      list(constant(decide(operation("lt", a, b)) ? 0 : decide(operation("eq", a, b)) ? 1 : 2)),
    "Result::ok": (result) =>
      decide(operation("eq", partOf(result, 0), zero)) ? list(partOf(result, 1)) : nothing,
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
