import type { Node } from "../ir/tree.js";
import { isEnabled } from "../macros/attributes.js";
import type { Block, Item, Statement, TypeSyntax } from "../syntax/ast.js";
import { fresh, neverType, unitType, type Type } from "../types/type.js";
import { coerce, diverges } from "./coerce.js";
import { stepOver, withMacroDefined, writtenType, type Context, type Typed } from "./context.js";
import { neverEnds } from "./divergence.js";
import { check } from "./expressions.js";
import { intrinsic, choice, nothing } from "./nodes.js";
import { checkPattern, subjectOf } from "./patterns.js";
import { marked, writtenAt } from "./ownership/marks.js";

interface CheckedStatement {
  readonly node: Node;
  readonly cx: Context;
  readonly diverges: boolean;
}

export function checkBlock(
  { statements, result, span }: Block,
  outer: Context,
  hint?: Type,
): Typed {
  const enabled = statements.filter(({ attributes }) =>
    isEnabled(attributes, outer.program.configuration),
  );
  let cx = withItems(
    enabled.flatMap((it) => (it.kind === "item" ? [it.item] : [])),
    outer,
  );
  let ends = false;
  const nodes: Node[] = [];
  for (const statement of enabled) {
    if (statement.kind === "item") {
      const { item } = statement;
      if (item.kind === "macroRules" && item.id) cx = withMacroDefined(item.id, cx);
      continue;
    }
    const checked = statement.kind === "let" ? checkLet(statement, cx) : checkEffect(statement, cx);
    nodes.push(checked.node);
    cx = checked.cx;
    ends ||= checked.diverges;
  }
  const last = result
    ? check(result, cx, hint)
    : { node: nothing, type: ends ? neverType : unitType, span };
  // A block's value is no place, even if its last expression is one.
  const body: Node = { kind: "sequence", statements: nodes, result: last.node };
  return { node: marked("block", writtenAt(span, body)), type: last.type, span: last.span };
}

export function withItems(items: readonly Item[], cx: Context): Context {
  if (items.length === 0) return cx;
  const scope = cx.program.innerItems.scopeOf(items, cx.scope);
  return { ...cx, scope, locals: cx.locals.filterNot((_, name) => scope.has("value", name)) };
}

function checkEffect(
  { expression }: Statement & { kind: "expression" },
  cx: Context,
): CheckedStatement {
  const value = check(expression, cx);
  // tokio's `pin!(name);` stands for the variable, and must not drop it.
  const isPin =
    expression.kind === "macro" && expression.call.path.segments.at(-1)?.name.startsWith("pin");
  return {
    node: isPin && value.node.kind === "local" ? nothing : value.node,
    cx,
    diverges: neverEnds(expression),
  };
}

function declaredType(syntax: TypeSyntax, cx: Context): Type {
  try {
    return writtenType(syntax, cx);
  } catch (error) {
    stepOver(error, syntax.span, cx);
    return fresh();
  }
}

function checkLet(statement: Statement & { kind: "let" }, cx: Context): CheckedStatement {
  const { pattern, otherwise, span } = statement;
  const declared = statement.type && declaredType(statement.type, cx);
  if (!statement.value) {
    const { bindings, cx: after } = checkPattern(pattern, declared ?? fresh(), cx);
    return { node: { kind: "declare", bindings }, cx: after, diverges: false };
  }
  const given = check(statement.value, cx, declared);
  const value = declared || diverges(given) ? coerce(given, declared ?? fresh(), cx) : given;
  const checked = checkPattern(pattern, value.type, cx);
  const test: Node = {
    kind: "test",
    subject: subjectOf(value, [checked]),
    shape: checked.shape,
  };
  const failure = otherwise
    ? checkBlock(otherwise, cx).node
    : intrinsic({ name: "refuted" }, [], span);
  const node = marked("let", choice(test, nothing, failure));
  return { node, cx: checked.cx, diverges: neverEnds(statement.value) };
}
