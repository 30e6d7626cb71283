/** Branches, loops and jumps. */
import { Invalid, Unsupported } from "../../base/errors.js";
import type { Binding, Node, Shape } from "../ir/tree.js";
import type { Block, Expression, ExpressionOf } from "../syntax/ast.js";
import { keysFor } from "../syntax/hygiene.js";
import { dataType } from "../types/definitions.js";
import {
  boolType,
  dataOf,
  fresh,
  isUnknown,
  neverType,
  showType,
  unitType,
  type Type,
} from "../types/type.js";
import { checkBlock } from "./blocks.js";
import { coerce, diverges, isUnsized, join } from "./coerce.js";
import {
  libraryData,
  newBinding,
  returnTarget,
  useLocal,
  type Breakable,
  type Context,
  type Target,
  type Typed,
} from "./context.js";
import { check, checkAgainst } from "./expressions.js";
import {
  call,
  choice,
  constant,
  has,
  jump,
  labelled,
  methodOf,
  newTarget,
  nothing,
  sequence,
  whenKnown,
} from "./nodes.js";
import { alternativesOf } from "./alternatives.js";
import { fieldTypesOf } from "./paths.js";
import { writtenAt } from "./ownership/marks.js";
import { checkPattern, subjectOf } from "./patterns.js";

/** A condition may bind variables with `let`, for what follows it. */
export function checkCondition(condition: Expression, cx: Context): { node: Node; cx: Context } {
  if (condition.kind === "let") {
    const value = check(condition.value, cx);
    const checked = checkPattern(condition.pattern, value.type, cx);
    return {
      node: { kind: "test", subject: subjectOf(value, [checked]), shape: checked.shape },
      cx: checked.cx,
    };
  }
  if (condition.kind === "logical" && condition.operator === "&&") {
    const left = checkCondition(condition.left, cx);
    const right = checkCondition(condition.right, left.cx);
    return { node: choice(left.node, right.node, constant(false)), cx: right.cx };
  }
  return { node: checkAgainst(condition, boolType, cx).node, cx };
}

export function checkLogical(expression: ExpressionOf<"logical">, cx: Context): Typed {
  const [left, right] = [expression.left, expression.right].map(
    (side) => checkCondition(side, cx).node,
  );
  const node =
    expression.operator === "&&"
      ? choice(left, right, constant(false))
      : choice(left, constant(true), right);
  return { node, type: boolType, span: expression.span };
}

export function checkIf(
  { condition, then, otherwise, span }: ExpressionOf<"if">,
  cx: Context,
  hint?: Type,
): Typed {
  const test = checkCondition(condition, cx);
  const first = checkBlock(then, test.cx, hint);
  const second = otherwise ? check(otherwise, cx, hint) : { node: nothing, type: unitType, span };
  const { branches, type } = join([first, second], hint, cx);
  const node = writtenAt(span, choice(test.node, branches[0].node, branches[1].node));
  return { node, type, span };
}

export function checkMatch(
  { scrutinee, arms, span }: ExpressionOf<"match">,
  cx: Context,
  hint?: Type,
): Typed {
  const value = check(scrutinee, cx);
  const patterns = arms.map(({ pattern }) => checkPattern(pattern, value.type, cx));
  const guards = arms.map(({ guard }, i) => guard && checkCondition(guard, patterns[i].cx));
  const bodies = arms.map(({ body }, i) => check(body, (guards[i] ?? patterns[i]).cx, hint));
  const { branches, type } = join(bodies, hint, cx);
  const checked = patterns.flatMap((pattern, i) => {
    const [guard, body] = [guards[i]?.node, branches[i].node];
    // A guard is tried for each way in which its pattern matches.
    return (guard ? alternativesOf(pattern.shape) : [pattern.shape]).map((shape) => ({
      shape,
      guard,
      body,
    }));
  });
  return {
    node: { kind: "match", subject: subjectOf(value, patterns), arms: checked, span },
    type,
    span,
  };
}

export function checkLabelledBlock(name: string, block: Block, cx: Context, hint?: Type): Typed {
  const exit = newTarget(exitType(hint));
  const body = checkBlock(block, { ...cx, breakables: [{ name, exit }, ...cx.breakables] }, hint);
  return {
    node: labelled(exit.label, coerce(body, exit.type, cx).node),
    type: exit.type,
    span: block.span,
  };
}

/** Each `break` is coerced to what is expected of the whole, as a branch is. */
function exitType(hint: Type | undefined): Type {
  return hint && !isUnknown(hint) && !isUnsized(hint) ? hint : fresh();
}

export function checkLoop(
  loop: ExpressionOf<"loop" | "while" | "for">,
  outer: Context,
  hint?: Type,
): Typed {
  const { span } = loop;
  const exit = newTarget(loop.kind === "loop" ? exitType(hint) : unitType);
  const next = { used: false };
  const inside = (cx: Context): Context => ({
    ...cx,
    breakables: [{ name: loop.label, exit, next }, ...cx.breakables],
  });
  const body = (cx: Context) =>
    labelled(next, coerce(checkBlock(loop.body, cx), unitType, cx).node);
  const done = (node: Node, type: Type) => ({ node: labelled(exit.label, node), type, span });

  switch (loop.kind) {
    case "loop": {
      const turn = sequence([body(inside(outer))], constant(true));
      return done({ kind: "loop", body: turn, span }, exit.label.used ? exit.type : neverType);
    }
    case "while": {
      const test = checkCondition(loop.condition, inside(outer));
      const turn = choice(test.node, sequence([body(test.cx)], constant(true)), constant(false));
      return done({ kind: "loop", body: turn, span }, unitType);
    }
    case "for": {
      const iterable = check(loop.iterable, outer);
      const item = fresh();
      const predicate = has(iterable.type, "IntoIterator", outer, [], [["Item", item]]);
      outer.inference.require(predicate, iterable.span);
      const { shape, cx } = checkPattern(loop.pattern, item, outer);
      const iterator = call(
        methodOf(predicate, "into_iter", iterable.span),
        [iterable.node],
        iterable.span,
      );
      return done({ kind: "for", iterator, shape, body: body(inside(cx)), span }, unitType);
    }
  }
}

export function checkJump(
  expression: ExpressionOf<"break" | "continue" | "return">,
  cx: Context,
): Typed {
  const { span } = expression;
  const target = targetOf(expression, cx);
  const given = expression.kind === "continue" ? undefined : expression.value;
  const value = given ? check(given, cx, target.type) : { node: nothing, type: unitType, span };
  const { node } = coerce(value, target.type, cx);
  return { node: diverges(value) ? node : jump(target.label, node), type: neverType, span };
}

/** `value?` is a `match` that returns `None`, a `Break`, or an `Err` converted with `From`. */
export function checkTry({ operand, span }: ExpressionOf<"try">, cx: Context): Typed {
  const { inference } = cx;
  const value = check(operand, cx);
  const returns = returnTarget(cx, span);
  returns.label.used = true;
  return whenKnown({ span, types: [value.type] }, cx, () => {
    if (isUnknown(value.type)) return undefined;
    const data = ["Option", "Result", "ControlFlow"]
      .map((name) => libraryData(name, cx))
      .find((it) => it === dataOf(value.type));
    if (!data) throw new Unsupported(`\`?\` is not supported on \`${showType(value.type)}\``, span);
    const returned = dataType(
      data,
      data.parameters.map(() => fresh()),
    );
    inference.expect(returned, returns.type, span);

    const [good, bad] =
      data.variants[0].name === "None" ? data.variants.toReversed() : data.variants;
    const [success, ...errors] = [good, bad]
      .flatMap((variant) => fieldTypesOf({ variant, type: value.type }, span, cx))
      .map((type) => newBinding(type, cx));
    const converted = errors.map((error) => {
      const [into] = fieldTypesOf({ variant: bad, type: returned }, span, cx);
      if (bad.name === "Break") inference.expect(error.type, into, span);
      const from = has(into, "From", cx, [error.type]);
      inference.require(from, span);
      inference.pursue({
        span,
        types: [into],
        attempt: () => !isUnknown(into),
        assume: () => inference.unify(into, error.type),
      });
      return call(methodOf(from, "from", span), [useLocal(error, cx)], span);
    });
    const failure = call({ kind: "constructor", variant: bad, type: returned }, converted, span);
    const arms = [
      { shape: holding(good.name, [success]), body: useLocal(success, cx) },
      { shape: holding(bad.name, errors), body: jump(returns.label, failure) },
    ];
    return {
      node: { kind: "match", subject: { node: value.node, borrowed: false }, arms, span },
      type: success.type,
      span,
    };
  });
}

function holding(variant: string, bindings: readonly Binding[]): Shape {
  const fields = bindings.map(
    (binding, i) => [i, { kind: "bind", binding, byPlace: false, inner: { kind: "any" } }] as const,
  );
  return { kind: "fields", variant, fields };
}

function targetOf(expression: ExpressionOf<"break" | "continue" | "return">, cx: Context): Target {
  if (expression.kind === "return") return returnTarget(cx, expression.span);
  const { label } = expression;
  const keys = label && keysFor(label.name, label.span);
  const meant = ({ name = "", next }: Breakable) => (keys ? keys.includes(name) : next);
  const breakable = cx.breakables.find(meant);
  const target =
    expression.kind === "break"
      ? breakable?.exit
      : breakable?.next && { label: breakable.next, type: unitType };
  if (!target)
    throw new Invalid(`there is no loop for this \`${expression.kind}\``, expression.span);
  return target;
}
