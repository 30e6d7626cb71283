/** The conversions that Rust makes unasked: dereferencing, reborrowing and unsizing. */
import { Unsupported } from "../../base/errors.js";
import { isStructural } from "../types/builtin.js";
import { mentions, snapshot, withSupertraits } from "../types/substitution.js";
import {
  argsOf,
  dataOf,
  fresh,
  isReference,
  isUnknown,
  known,
  named,
  nameOf,
  showType,
  neverType,
  type Type,
} from "../types/type.js";
import type { Context, Typed } from "./context.js";
import { borrowMut, has, intrinsic, methodOf } from "./nodes.js";
import { marked, noteOpened, noteType } from "./ownership/marks.js";

export function diverges({ type }: Typed): boolean {
  return nameOf(type) === "!";
}

/** `*value`, if its type has that. */
export function dereference({ node, type, span }: Typed, cx: Context): Typed | undefined {
  const [target] = argsOf(type);
  if (nameOf(type) === "&mut" || dataOf(type)?.options.handle)
    return { node: { kind: "deref", pointer: node }, type: target, span };
  if (dataOf(type)?.options.pointer) noteOpened(node);
  if (nameOf(type) === "&" || dataOf(type)?.options.pointer) return { node, type: target, span };

  const result = fresh();
  const deref = has(type, "Deref", cx, [], [["Target", result]]);
  if (known(type).kind === "variable" || cx.inference.holds(deref) === "no") return undefined;
  cx.inference.prove(deref);
  const [read, write] = [
    methodOf(deref, "deref", span),
    methodOf(has(type, "DerefMut", cx), "deref_mut", span),
  ];
  return {
    node: { kind: "overloaded", base: node, args: [], read, write, span },
    type: result,
    span,
  };
}

/** rustc's own limit is higher, but only a `Deref` that goes in a circle comes near either. */
const mostDereferences = 32;

/** The value, then each thing that it dereferences to, and last an array as a slice. */
export function* dereferences(value: Typed, cx: Context): Generator<Typed> {
  let step: Typed | undefined = value;
  for (let i = 0; step && i < mostDereferences; i++) {
    yield step;
    const isArray: boolean = nameOf(step.type) === "[;]";
    step = isArray ? { ...step, type: named("[]", argsOf(step.type)[0]) } : dereference(step, cx);
  }
}

export function coerce(value: Typed, wanted: Type, cx: Context): Typed {
  const coerced = tryCoerce(value, wanted, cx);
  if (!coerced) throw cx.inference.mismatch(value.type, wanted, value.span);
  return coerced;
}

/** Changes nothing if it fails. */
export function tryCoerce(value: Typed, wanted: Type, cx: Context): Typed | undefined {
  const from = cx.inference.current(value.type);
  const coerced = { ...value, type: wanted };
  if (diverges(value)) return coerced;
  if (isReference(from) && isReference(wanted)) return reborrow(value, wanted, cx);
  if (cx.inference.unify(from, wanted)) return coerced;
  if (!unsizesBehindPointer(from, wanted, value, cx)) return undefined;
  return erased(coerced, argsOf(from)[0]);
}

/** A type that only a pointer can have behind it, and so no hint for the value itself. */
export function isUnsized(type: Type): boolean {
  const head = known(type);
  return (
    (head.kind === "dynamic" && !head.opaque) || nameOf(head) === "[]" || nameOf(head) === "str"
  );
}

/** Brings the branches of an `if`, a `match` or an array to one type. */
export function join(
  branches: readonly Typed[],
  hint: Type | undefined,
  cx: Context,
): { branches: Typed[]; type: Type } {
  const live = branches.filter((branch) => !diverges(branch));
  if (live.length === 0) return { branches: [...branches], type: neverType };
  const candidates = [
    ...(hint && !isUnknown(hint) && !isUnsized(hint) ? [hint] : []),
    ...live.map(({ type }) => type),
  ];
  let [type] = candidates;
  const joined: Typed[] = [];
  for (let next = 1; joined.length < branches.length;) {
    const branch = branches[joined.length];
    const coerced = tryCoerce(branch, type, cx);
    if (coerced) joined.push(coerced);
    else if (next === candidates.length)
      throw cx.inference.mismatch(branch.type, live[0].type, branch.span);
    else [type, joined.length] = [candidates[next++], 0];
  }
  return { branches: joined, type };
}

function reborrow(value: Typed, wanted: Type, cx: Context): Typed | undefined {
  const mutable = nameOf(wanted) === "&mut";
  if (mutable && nameOf(value.type) === "&") return undefined;
  const [target] = argsOf(wanted);
  for (const step of dereferences(value, cx)) {
    if (step === value) continue;
    const isSame = cx.inference.unify(step.type, target);
    if (!isSame && !unsizes(step.type, target, value, cx)) continue;
    const node = mutable ? borrowMut(step.node) : step.node;
    const borrowed = { node, type: wanted, span: value.span };
    return isSame ? borrowed : erased(borrowed, step.type);
  }
  return undefined;
}

/** A new pointer to a `dyn Trait` keeps the `type` of its target, for finding the methods. */
function erased(pointer: Typed, type: Type): Typed {
  const [object] = argsOf(pointer.type);
  const isHandle = dataOf(pointer.type)?.options.handle;
  const isBox = !isReference(pointer.type) && !isHandle;
  const mayBorrow = (part: Type) =>
    nameOf(part) === "&" ||
    dataOf(part)?.options.drops === false ||
    part.kind === "parameter" ||
    part.kind === "projection";
  const needsType = keepsType(object);
  if (!needsType && !(isBox && known(object).kind === "dynamic" && mentions(type, mayBorrow)))
    return pointer;
  const inBox = needsType ? "value" : "borrower";
  const holder = nameOf(pointer.type) === "&mut" ? "place" : isHandle ? "handle" : inBox;
  const operand = nameOf(pointer.type) === "&" ? marked("borrow", pointer.node) : pointer.node;
  const node = intrinsic({ name: "erase", type, object, holder }, [operand], pointer.span);
  noteType(node, pointer.type);
  return { ...pointer, node };
}

/** The library takes a closure, an iterator or an error as it is, and needs no type for it. */
function keepsType(object: Type): boolean {
  const self = known(object);
  if (self.kind !== "dynamic") return false;
  const traits = self.bounds
    .flatMap((bound) => withSupertraits({ self, bound }))
    .map(({ bound }) => bound.trait);
  const needsType = ({ own, name }: (typeof traits)[number]) =>
    own || ["Any", "ToString", "Read", "BufRead", "Write"].includes(name);
  return traits.some(needsType) && traits.every((it) => needsType(it) || isStructural(it));
}

function unsizesBehindPointer(from: Type, to: Type, value: Typed, cx: Context): boolean {
  const pointers = dataOf(from)?.options.pointer && nameOf(from) === nameOf(to);
  return !!pointers && unsizes(argsOf(from)[0], argsOf(to)[0], value, cx);
}

/** `[T; N]` to `[T]`, and a type to `dyn Trait`, also as the last part of a cell or a pointer. */
function unsizes(from: Type, to: Type, value: Typed, cx: Context, isInside = false): boolean {
  const { inference } = cx;
  const target = known(to);
  if (nameOf(from) === "[;]" && nameOf(to) === "[]")
    return inference.unify(argsOf(from)[0], argsOf(to)[0]);
  if (target.kind === "dynamic" && !target.opaque) {
    const predicates = target.bounds.map((bound) => ({ self: snapshot(from), bound }));
    if (predicates.some((predicate) => inference.holds(predicate) === "no")) return false;
    // A pointer is held as its target is, so the value could not say whose method to call.
    const isPointer = isReference(from) || dataOf(from)?.options.pointer;
    if (
      isPointer &&
      (isInside || !keepsType(target)) &&
      nameOf(argsOf(from)[0]) !== "str" &&
      target.bounds.some(({ trait }) => trait.own)
    ) {
      throw new Unsupported(
        `making a \`${showType(to)}\` of a \`${showType(from)}\` is not supported`,
        value.span,
      );
    }
    for (const predicate of predicates) inference.require(predicate, value.span);
    return true;
  }
  const wraps = dataOf(from) && nameOf(from) === nameOf(to) && argsOf(from).length === 1;
  return !!wraps && unsizes(argsOf(from)[0], argsOf(to)[0], value, cx, true);
}
