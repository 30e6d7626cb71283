/** Short ways to build nodes. */
import type { Span } from "../../base/source.js";
import type { Intrinsic } from "../ir/intrinsics.js";
import type { Label, Node } from "../ir/tree.js";
import { unit, type Value } from "../runtime/value.js";
import type { FunctionDefinition } from "../types/definitions.js";
import type { Goal } from "../types/inference.js";
import { bind } from "../types/substitution.js";
import { fresh, type Bound, type Predicate, type Type } from "../types/type.js";
import type { Context, Target, Typed } from "./context.js";
import { baseOfPending, later } from "./pending.js";

export const constant = (value: Value): Node => ({ kind: "constant", value });

export const nothing = constant(unit);

export function call(callee: Node, args: readonly Node[], span: Span): Node {
  return { kind: "call", callee, args, span };
}

export function intrinsic(operation: Intrinsic, args: readonly Node[], span: Span): Node {
  return { kind: "intrinsic", intrinsic: operation, args, span };
}

export function sequence(statements: readonly Node[], result: Node): Node {
  return statements.length === 0 ? result : { kind: "sequence", statements, result };
}

export function choice(condition: Node, then: Node, otherwise: Node): Node {
  return { kind: "if", condition, then, otherwise };
}

export function newTarget(type: Type): Target {
  return { label: { used: false }, type };
}

export function jump(label: Label, value: Node): Node {
  label.used = true;
  return { kind: "jump", label, value };
}

export function labelled(label: Label, body: Node): Node {
  return later(() => (label.used ? { kind: "labelled", label, body } : body));
}

/** Notes that a place is written, so that closures share the variable at its root. */
export function written(place: Node): Node {
  if (place.kind === "local") for (const capture of place.captures) capture.written = true;
  const isPart = place.kind === "field" || place.kind === "item" || place.kind === "overloaded";
  const base = isPart ? place.base : baseOfPending(place);
  if (base) written(base);
  return place;
}

export function borrowMut(place: Node): Node {
  return { kind: "borrowMut", place: written(place) };
}

/**
 * Checks something as soon as enough is known of some types, which `attempt` tells by giving a
 * result. That is nearly always at once, but a flow's types may come from a later operator.
 */
export function whenKnown(
  goal: Omit<Goal, "attempt"> & { readonly base?: Node; readonly result?: Type },
  cx: Context,
  attempt: () => Typed | undefined,
): Typed {
  const { inference } = cx;
  const type = goal.result ?? fresh();
  let outcome: Typed | undefined;
  let waited = false;
  inference.current(type);
  inference.pursue({
    ...goal,
    attempt() {
      outcome = attempt();
      if (outcome && (waited || goal.result)) inference.expect(outcome.type, type, goal.span);
      return outcome !== undefined;
    },
  });
  waited = true;
  return (
    outcome ?? { node: later(() => (outcome as Typed).node, goal.base), type, span: goal.span }
  );
}

/** `self: Trait<args, Name = type>` for one of the library's traits. */
export function has(
  self: Type,
  trait: string,
  cx: Context,
  args: readonly Type[] = [],
  bindings: Bound["bindings"] = [],
): Predicate {
  return { self, bound: { trait: cx.program.catalogue.trait(trait), args, bindings } };
}

/** The method `name` that a predicate promises. */
export function methodOf(
  { self, bound: { trait, args } }: Predicate,
  name: string,
  span: Span,
): Node {
  const definition = trait.members.get(name) as FunctionDefinition;
  return {
    kind: "function",
    definition,
    types: bind([trait.self, ...trait.parameters], [self, ...args]),
    span,
  };
}
