/** The macros over futures: `select!`, `join!` and `pin!`. */
import { Invalid, Unsupported } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import { tuple } from "../../datalog/term.js";
import { noteType } from "../../rust/check/ownership/marks.js";
import type { Frame } from "../../rust/exec/frame.js";
import { matches } from "../../rust/exec/match.js";
import type { Node, Shape } from "../../rust/ir/tree.js";
import {
  extensionNode,
  withIntrinsic,
  type MacroHandler,
  type ExtensionIntrinsic,
} from "../../rust/extension.js";
import { moved } from "../../rust/runtime/drop.js";
import { Slot, type Value } from "../../rust/runtime/value.js";
import type { Expression, MacroCall, Pattern, Token } from "../../rust/syntax/ast.js";
import { groupAt } from "../../rust/syntax/delimiters.js";
import { parse } from "../../rust/syntax/parse.js";
import { asTuple, joined, race, type Turns } from "./joins.js";
import { owning } from "./owning.js";
import { fresh, neverType, tupleType, usizeType, type Type } from "../../rust/types/type.js";
import { join } from "../../rust/check/coerce.js";
import { libraryType, type Context, type Typed } from "../../rust/check/context.js";
import { checkCondition } from "../../rust/check/control.js";
import { check } from "../../rust/check/expressions.js";
import { intrinsic, call, constant, has } from "../../rust/check/nodes.js";
import { checkPattern, subjectOf } from "../../rust/check/patterns.js";

interface Branch {
  readonly pattern: Pattern;
  readonly future: Expression;
  readonly condition?: Expression;
  readonly handler: Expression;
}

/** The positions of a token outside all brackets, and then that of the end. */
function positionsOf(text: string, tokens: readonly Token[]): number[] {
  const positions: number[] = [];
  for (let i = 0; i < tokens.length; i++) {
    if (tokens[i].kind !== "punctuation") continue;
    if (tokens[i].text === text) positions.push(i);
    if ("([{".includes(tokens[i].text)) i += groupAt(tokens, i).tokens.length + 1;
  }
  return [...positions, tokens.length];
}

/** A handler is a block, or runs to the first comma at which it is a whole expression. */
function readHandler(tokens: readonly Token[], span: Span): [Expression, readonly Token[]] {
  const isBlock = tokens[0]?.text === "{";
  const ends = isBlock ? [groupAt(tokens, 0).tokens.length + 2] : positionsOf(",", tokens);
  for (;;) {
    const [end] = ends.splice(0, 1);
    try {
      const rest = tokens.slice(tokens[end]?.text === "," ? end + 1 : end);
      return [parse("expression", tokens.slice(0, end), span), rest];
    } catch (error) {
      if (!(error instanceof Invalid) || ends.length === 0) throw error;
    }
  }
}

function readHead(tokens: readonly Token[], span: Span): Omit<Branch, "handler"> {
  const [equals] = positionsOf("=", tokens);
  if (equals === tokens.length) throw new Unsupported("this branch is not supported", span);
  const comma = positionsOf(",", tokens).find((i) => tokens[i + 1]?.text === "if");
  return {
    pattern: parse("pattern", tokens.slice(0, equals), span),
    future: parse("expression", tokens.slice(equals + 1, comma), span),
    condition: comma ? parse("expression", tokens.slice(comma + 2), span) : undefined,
  };
}

const startsBiased = ([first, second]: readonly Token[]) =>
  first?.text === "biased" && second?.text === ";";

function readSelect({ tokens, inside }: MacroCall) {
  const isBiased = startsBiased(tokens);
  const branches: Branch[] = [];
  let otherwise: Expression | undefined;
  for (let rest: readonly Token[] = tokens.slice(isBiased ? 2 : 0); rest.length > 0;) {
    const head = rest.slice(0, positionsOf("=>", rest)[0]);
    const [handler, after] = readHandler(rest.slice(head.length + 1), inside);
    if (head[0]?.text === "else") otherwise = handler;
    else branches.push({ ...readHead(head, inside), handler });
    rest = after;
  }
  return { isBiased, branches, otherwise };
}

function checkFuture(expression: Expression, cx: Context): { node: Node; output: Type } {
  const [{ node, type }, output] = [check(expression, cx), fresh()];
  cx.inference.require(has(type, "Future", cx, [], [["Output", output]]), expression.span);
  return { node, output };
}

const dropperAt = (outputs: readonly Type[], frame: Frame) => (output: Value, i: number) =>
  frame.glue(outputs[i])?.drop(output);

interface Selection {
  readonly shapes: readonly Shape[];
  readonly outputs: readonly Type[];
  readonly turns: Turns;
}

/**
 * Takes the conditions and then the futures. Gives a tuple of the position of the branch that is
 * taken, and then a field for each branch, of which only that one holds an output.
 */
const selector: ExtensionIntrinsic<Selection> = {
  name: "select",
  run:
    ({ shapes, outputs, turns }, frame) =>
    (...args: Value[]) => {
      const all = args.slice(shapes.length);
      const futures = all.map((future, i) => (args[i] ? future : undefined));
      const fields = shapes.map(() => moved);
      function settles(output: Value, i: number): boolean {
        if (matches(shapes[i], output, new Slot(output), frame)) fields[i] = output;
        else dropperAt(outputs, frame)(output, i);
        return fields[i] !== moved;
      }
      return owning(all, function* (run) {
        const taken = (yield* race(futures, { settles, turns }, run)) ?? shapes.length;
        return tuple(BigInt(taken), ...fields);
      });
    },
};

const joiner: ExtensionIntrinsic<{ outputs: readonly Type[]; turns: Turns; mayFail: boolean }> = {
  name: "join",
  run:
    ({ outputs, ...how }, frame) =>
    (...futures: Value[]) =>
      joined(futures, asTuple, { ...how, dropOutput: dropperAt(outputs, frame) }),
};

/** `futures` has macros of the same names as tokio's. */
function isOfFutures({ path }: MacroCall, cx: Context): boolean {
  const names = path.segments.map(({ name }) => name);
  return [...(cx.scope.importedFrom(names[0]) ?? []), ...names].includes("futures");
}

const select: MacroHandler = (macro, cx, hint) => {
  const { span } = macro;
  if (isOfFutures(macro, cx)) throw new Unsupported("`futures::select!` is not supported", span);
  const { isBiased, branches, otherwise } = readSelect(macro);
  const conditions = branches.map(({ condition }) =>
    condition ? checkCondition(condition, cx).node : constant(true),
  );
  const futures = branches.map(({ future }) => checkFuture(future, cx));
  const patterns = branches.map(({ pattern }, i) => checkPattern(pattern, futures[i].output, cx));
  const handlers = branches.map(({ handler }, i) => check(handler, patterns[i].cx, hint));
  const prefix = "all branches are disabled and there is no else branch";
  const last: Typed = otherwise
    ? check(otherwise, cx, hint)
    : { node: intrinsic({ name: "panic", prefix }, [], span), type: neverType, span };
  const { branches: bodies, type } = join([...handlers, last], hint, cx);

  const shapes = patterns.map(({ shape }) => shape);
  const operands = [...conditions, ...futures.map(({ node }) => node)];
  const outputs = futures.map(({ output }) => output);
  const data = { shapes, outputs, turns: isBiased ? "in order" : "any" } as const;
  const future = call(extensionNode(selector, { data, children: [], shapes }), operands, span);
  const taken: Typed = {
    node: { kind: "await", future, span },
    type: tupleType([usizeType, ...outputs]),
    span,
  };
  noteType(taken.node, taken.type);
  const arms = bodies.map(({ node }, i) => {
    const fields: [number, Shape][] = [[0, { kind: "equal", value: constant(BigInt(i)) }]];
    if (i < shapes.length) fields.push([i + 1, shapes[i]]);
    return { shape: { kind: "fields", fields } as const, body: node };
  });
  const subject = subjectOf(taken, patterns);
  return { node: { kind: "match", subject, arms, span }, type, span };
};

function joining(mayFail: boolean): MacroHandler {
  return (macro, cx) => {
    const { tokens, inside, span } = macro;
    const isBiased = startsBiased(tokens);
    const operands = parse("expressions", tokens.slice(isBiased ? 2 : 0), inside);
    const futures = operands.map((future) => checkFuture(future, cx));
    const outputs = futures.map(({ output }) => output);
    const turns: Turns = isBiased || isOfFutures(macro, cx) ? "in order" : "rotating";
    const data = { outputs, turns, mayFail };
    const nodes = futures.map(({ node }) => node);
    const future = call(extensionNode(joiner, { data, children: [] }), nodes, span);
    const type = mayFail ? allOrError(outputs, cx, span) : tupleType(outputs);
    return { node: { kind: "await", future, span }, type, span };
  };
}

function allOrError(results: readonly Type[], cx: Context, span: Span): Type {
  const error = fresh();
  const values = results.map((result) => {
    const value = fresh();
    cx.inference.expect(result, libraryType("Result", cx, value, error), span);
    return value;
  });
  return libraryType("Result", cx, tupleType(values), error);
}

/** A variable stays where it is, so that it is still there after tokio's `pin!(name);`. */
const pin: MacroHandler = ({ tokens, inside, span }, cx) => {
  if (tokens[0]?.text === "let") throw new Unsupported("`let` in `pin!` is not supported", span);
  const operand = parse("expression", tokens, inside);
  const isName = operand.kind === "path";
  const { node, type } = check(
    isName ? { kind: "borrow", mutable: true, operand, span } : operand,
    cx,
  );
  return { node, type: libraryType("Pin", cx, isName ? type : libraryType("Box", cx, type)), span };
};

export const futureMacros = {
  select: withIntrinsic(selector, select),
  join: withIntrinsic(joiner, joining(false)),
  try_join: withIntrinsic(joiner, joining(true)),
  pin,
  pin_mut: pin,
};
