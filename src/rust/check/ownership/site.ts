/** Where the ownership pass is in a function, and the nodes that it adds there. */
import type { Binding, DropScope, Node, Shape } from "../../ir/tree.js";
import type { Type } from "../../types/type.js";
import { newBinding, type Context } from "../context.js";
import { mayDrop } from "./kinds.js";
import { bindsIn, nodeOf, type Path, type Uses } from "./paths.js";

export interface Site {
  readonly cx: Context;
  readonly uses: Uses;
  /** What drops a temporary that is made here. */
  readonly temporaries: DropScope;
  /** What drops one that a `&` here borrows, if a `let` extends its life. */
  readonly extended?: DropScope;
  /** The expression whose end is also the end of `temporaries`, if there is one. */
  readonly outermost?: Node;
}

/** The scope of what a constant borrows, which is never dropped. */
export const forever: DropScope = { used: false };

/** A scope that is given nothing to drop leaves no node. */
export function scoped(build: (scope: DropScope) => Node): Node {
  const scope = { used: false };
  const body = build(scope);
  return scope.used ? { kind: "scope", scope, body } : body;
}

export function hiddenVariable(type: Type, { cx, uses }: Site): Binding {
  const binding = newBinding(type, cx);
  uses.declare(binding);
  return binding;
}

export function temporary(binding: Binding, value: Node, scope: DropScope): Node {
  scope.used = true;
  return { kind: "temporary", binding, value, scope };
}

export function binds(binding: Binding, inner: Shape = { kind: "any" }): Shape {
  return { kind: "bind", binding, byPlace: false, inner };
}

/** Makes `scope` the owner of these variables, once they are bound. */
export function claim(all: readonly Binding[], scope: DropScope, site: Site): Node[] {
  for (const binding of all) site.uses.declare(binding);
  const bindings = all.filter(({ type }) => mayDrop(type, site.cx));
  if (bindings.length === 0) return [];
  scope.used = true;
  return [{ kind: "claim", bindings, scope }];
}

/** After a match, moves what the pattern binds by value out of the subject and into `scope`. */
export function claimMatched(
  shape: Shape,
  subject: Path | undefined,
  scope: DropScope,
  site: Site,
): Node[] {
  const moves = bindsIn(shape).filter(({ reference }) => !reference);
  const variables = moves.map(({ binding }) => binding);
  if (subject) site.uses.notePattern(subject, shape);
  const from = subject && site.uses.canMove(subject) && { place: nodeOf(subject), shape };
  if (from && variables.some(({ type }) => mayDrop(type, site.cx)) && takesItems(shape))
    subject.binding.splits = [...(subject.binding.splits ?? []), [subject.fields, shape]];
  return claim(variables, scope, site).map((node) => (from ? { ...node, from } : node));
}

function takesItems(shape: Shape): boolean {
  if (shape.kind === "fields") return shape.fields.some(([, field]) => takesItems(field));
  return shape.kind === "or" ? shape.alternatives.some(takesItems) : shape.kind === "items";
}
