/** Marks where Rust drops guards. A function that meets no guard pays nothing for this. */
import type { Binding, Node } from "../ir/tree.js";
import type { DataDefinition } from "../types/definitions.js";
import { argsOf, dataOf, isReference, nameOf, unitType, type Type } from "../types/type.js";
import type { Context, Typed } from "./context.js";
import { intrinsic } from "./nodes.js";
import { later } from "./pending.js";

/** Drops the guards that `body` makes at its end, unless its value carries one out. */
export function dropScope(body: Node, cx: Context, result: Type = unitType): Node {
  return later(() => (meetsGuards(cx) && !holdsGuard(result) ? { kind: "dropScope", body } : body));
}

/** One node for a function that meets guards, and a cheaper one for any other. */
export function withGuards(cx: Context, careful: Node, plain: Node): Node {
  return later(() => (meetsGuards(cx) ? careful : plain));
}

/** A `let` keeps the guards that its variables hold until the end of its block. */
export function letScope(body: Node, bindings: readonly Binding[], cx: Context): Node {
  return later(() => {
    const owners = bindings.filter(({ type }) => holdsGuard(type));
    return owners.length > 0 ? { kind: "keepGuards", owners, body } : dropScope(body, cx);
  });
}

/** A variable that is passed on by value gives up its guards, or a copy of its closure. */
export function passed({ node, type, span }: Typed): Node {
  if (node.kind !== "local") return node;
  return later(() => {
    if (holdsGuard(type)) return { kind: "giveUpGuards", binding: node.binding, value: node };
    return nameOf(type) === "fn" ? intrinsic({ name: "copyClosure" }, [node], span) : node;
  });
}

const verdicts = new WeakMap<Context["totals"], boolean>();

function meetsGuards({ totals }: Context): boolean {
  const verdict = verdicts.get(totals) ?? totals.results.some((type) => holdsGuard(type));
  verdicts.set(totals, verdict);
  return verdict;
}

function holdsGuard(type: Type, seen = new Set<DataDefinition>()): boolean {
  const data = dataOf(type);
  if (data?.options.guard) return true;
  if (isReference(type) || nameOf(type) === "fn" || (data && seen.has(data))) return false;
  if (data?.own) seen.add(data);
  const fields = data?.own ? data.variants.flatMap((variant) => variant.fieldTypes()) : [];
  return [...argsOf(type), ...fields].some((part) => holdsGuard(part, seen));
}
