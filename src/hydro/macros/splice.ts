/** Quoted code runs once for each copy of its location, and takes in the quotations that it names. */
import type { Span } from "../../base/source.js";
import { findLocal, useLocal } from "../../rust/check/context.js";
import { has } from "../../rust/check/nodes.js";
import type { Binding, Capture } from "../../rust/ir/tree.js";
import { declareLocal, enclose, evaluate } from "../../rust/extension.js";
import type { Context, Frame, Node } from "../../rust/extension.js";
import type { Callable, Value } from "../../rust/runtime/value.js";
import type { Token } from "../../rust/syntax/ast.js";
import { keyOf } from "../../rust/syntax/hygiene.js";
import { dataOf, fresh, isUnknown, type Type } from "../../rust/types/type.js";
import { Borrower, type Access } from "../plan/loans.js";

/** What quoted code takes from around it. */
export interface Quotation {
  readonly captures: readonly Capture[];
  /** Each quotation that it names, with the variable that holds its value inside. */
  readonly splices: readonly (readonly [Binding, Node])[];
  /** Those of them that come from `by_ref` or `by_mut`. */
  readonly handles: readonly { readonly type: Type; readonly span: Span }[];
}

/** Gives the context to check the code in. A variable that holds a quotation is its value there. */
export function quotation(
  tokens: readonly Token[],
  outer: Context,
): { cx: Context; quoted: Quotation } {
  const { cx: inside, captures } = enclose(true, outer);
  const splices: (readonly [Binding, Node])[] = [];
  const handles: Quotation["handles"][number][] = [];
  let cx = inside;
  for (const [key, { text, span }] of new Map(tokens.map((it) => [keyOf(it.text, it.span), it]))) {
    const local = findLocal(text, span, outer);
    if (!local || isUnknown(outer.inference.current(local.type))) continue;
    const value = fresh();
    const isQuoted = has(local.type, "Quote", outer, [value]);
    if (outer.inference.holds(isQuoted) !== "yes") continue;
    outer.inference.require(isQuoted, span);
    const declared = declareLocal(key, value, cx);
    splices.push([declared.binding, useLocal(local, inside)]);
    const type = outer.inference.current(local.type);
    if (dataOf(type)?.path === "hydro_primitives::Borrower") handles.push({ type, span });
    cx = declared.cx;
  }
  return { cx, quoted: { captures, splices, handles } };
}

export function splicedNodes({ splices }: Quotation): Node[] {
  return splices.map(([, node]) => node);
}

export interface Staged {
  /** Makes the frame for one copy of the location. */
  readonly enter: () => Frame;
  /** What the code borrows, itself or through the quotations that it names. */
  readonly accesses: readonly Access[];
}

/** Moves the code's variables in. */
export function stage({ captures, splices }: Quotation, frame: Frame): Staged {
  const captured = frame.capture(captures);
  const named = splices.map(([, node]) => evaluate(node, captured.capture(captures)));
  const accesses = named.map((it) => (it instanceof Borrower ? [it.access()] : accessesOf(it)));
  function enter() {
    const copy = captured.capture(captures);
    for (const [i, [binding]] of splices.entries()) {
      const it = named[i];
      copy.bind(binding, it instanceof Borrower ? it.view(accesses[i][0].loan.held) : valueOf(it));
    }
    return copy;
  }
  return { enter, accesses: accesses.flat() };
}

const borrowed = new WeakMap<object, readonly Access[]>();

export function accessesOf(quoted: Value): readonly Access[] {
  return typeof quoted === "function" ? (borrowed.get(quoted) ?? []) : [];
}

/** What a handle refers to changes, so a closure that names one is made anew for each call. */
export function quotationOf(code: Callable, { handles }: Quotation, { accesses }: Staged) {
  const afresh: Callable = (...args) => (code() as Callable)(...args);
  const quoted = handles.length > 0 ? () => afresh : code;
  if (accesses.length > 0) borrowed.set(quoted, accesses);
  return quoted;
}

function valueOf(quoted: Value): Value {
  return typeof quoted === "bigint" ? quoted : (quoted as Callable)();
}
