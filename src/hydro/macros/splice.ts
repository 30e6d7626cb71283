/** Quoted code runs once for each copy of its location, and takes in the quotations that it names. */
import { findLocal, useLocal } from "../../rust/check/context.js";
import { has } from "../../rust/check/nodes.js";
import type { Binding, Capture } from "../../rust/ir/tree.js";
import { declareLocal, enclose, evaluate } from "../../rust/extension.js";
import type { Context, Frame, Node } from "../../rust/extension.js";
import type { Callable, Value } from "../../rust/runtime/value.js";
import type { Token } from "../../rust/syntax/ast.js";
import { keyOf } from "../../rust/syntax/hygiene.js";
import { fresh, isUnknown } from "../../rust/types/type.js";

/** What quoted code takes from around it. */
export interface Quotation {
  readonly captures: readonly Capture[];
  /** Each quotation that it names, with the variable that holds its value inside. */
  readonly splices: readonly (readonly [Binding, Node])[];
}

/** Gives the context to check the code in. A variable that holds a quotation is its value there. */
export function quotation(
  tokens: readonly Token[],
  outer: Context,
): { cx: Context; quoted: Quotation } {
  const { cx: inside, captures } = enclose(true, outer);
  const splices: (readonly [Binding, Node])[] = [];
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
    cx = declared.cx;
  }
  return { cx, quoted: { captures, splices } };
}

export function splicedNodes({ splices }: Quotation): Node[] {
  return splices.map(([, node]) => node);
}

/** Moves the code's variables in. The result makes the frame for one copy of the location. */
export function stage({ captures, splices }: Quotation, frame: Frame): () => Frame {
  const captured = frame.capture(captures);
  return () => {
    const copy = captured.capture(captures);
    for (const [binding, node] of splices) copy.bind(binding, valueOf(evaluate(node, copy)));
    return copy;
  };
}

function valueOf(quoted: Value): Value {
  return typeof quoted === "bigint" ? quoted : (quoted as Callable)();
}
