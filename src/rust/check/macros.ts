/** The standard library's macros that are built into the language. */
import { Invalid, Unsupported } from "../../base/errors.js";
import { placeOf, positionOf, type Span } from "../../base/source.js";
import type { OutputStream } from "../../world/world.js";
import type { Node } from "../ir/tree.js";
import { profileNote } from "../macros/attributes.js";
import { debugSpec, displaySpec, format } from "../runtime/formatter.js";
import type { Expression, MacroCall, Token } from "../syntax/ast.js";
import { flattened, spell } from "../syntax/fragments.js";
import { outermostCall } from "../syntax/hygiene.js";
import { parse, parseUnexpanded } from "../syntax/parse.js";
import { pretty } from "../syntax/pretty.js";
import { named, neverType, unitType, type Type } from "../types/type.js";
import { checkMethodCall } from "./calls.js";
import { checkComparison } from "./comparisons.js";
import {
  editionAt,
  libraryType,
  newBinding,
  useLocal,
  type Context,
  type Typed,
  type MacroHandler,
} from "./context.js";
import { checkCondition, checkMatch } from "./control.js";
import { check } from "./expressions.js";
import { checkFormat, checkFormatArguments, checkPieces, literalIn } from "./format.js";
import { checkItems, checkRepeat, strType } from "./literals.js";
import { intrinsic, choice, constant, nothing, sequence } from "./nodes.js";
import { marked } from "./ownership/marks.js";
import { payloadOf } from "./panic-payload.js";

export function standardMacros(): ReadonlyMap<string, MacroHandler> {
  return new Map(
    Object.entries<MacroHandler>({
      print: printer("stdout", ""),
      println: printer("stdout", "\n"),
      eprint: printer("stderr", ""),
      eprintln: printer("stderr", "\n"),
      write: writer(""),
      writeln: writer("\n"),
      format: (it, cx) =>
        typed(
          marked("statement", checkFormat(argumentsOf(it), it.span, cx)),
          libraryType("String", cx),
          it,
        ),
      format_args: (it, cx) => formatArguments(argumentsOf(it), it.span, cx, ""),
      dbg: debugPrint,
      panic: panicker("explicit panic", ""),
      unreachable: panicker("internal error: entered unreachable code"),
      todo: panicker("not yet implemented"),
      unimplemented: panicker("not implemented"),
      assert: assertion,
      assert_eq: comparison("=="),
      assert_ne: comparison("!="),
      debug_assert: inDebug(assertion),
      debug_assert_eq: inDebug(comparison("==")),
      debug_assert_ne: inDebug(comparison("!=")),
      vec: vector,
      matches: matchTest,
      concat: concatenation,
      stringify: (it) => typed(sequence(forgoSpacing(it), constant(spell(it.tokens))), strType, it),
      line: (it) =>
        typed(constant(BigInt(positionOf(outermostCall(it.span)).line)), named("u32"), it),
      column: (it) =>
        typed(constant(BigInt(positionOf(outermostCall(it.span)).column)), named("u32"), it),
    }),
  );
}

function printer(stream: OutputStream, ending: string): MacroHandler {
  return (macro, cx) => {
    const text = checkFormatArguments(argumentsOf(macro), macro.span, cx, ending);
    return typed(marked("statement", print(stream, text, macro.span)), unitType, macro);
  };
}

function print(stream: OutputStream, text: Node, span: Span): Node {
  return intrinsic({ name: "print", stream }, [text], span);
}

function writer(ending: string): MacroHandler {
  return (macro, cx) => {
    const { span } = macro;
    const [destination, ...rest] = argumentsOf(macro, 1);
    const receiver = check(destination, cx);
    return checkMethodCall(
      receiver,
      { name: "write_fmt", args: [], span },
      [formatArguments(rest, span, cx, ending)],
      span,
      cx,
    );
  };
}

function formatArguments(
  args: readonly Expression[],
  span: Span,
  cx: Context,
  ending: string,
): Typed {
  return {
    node: checkFormatArguments(args, span, cx, ending),
    type: libraryType("std::fmt::Arguments", cx),
    span,
  };
}

/** rustc does not promise how it spaces tokens, or where it breaks their line. */
function forgoSpacing({ tokens, span }: MacroCall): Node[] {
  const about = "how rustc spaces tokens";
  return flattened(tokens).length > 1 ? [intrinsic({ name: "forgo", about }, [], span)] : [];
}

function debugPrint(macro: MacroCall, cx: Context, hint?: Type): Typed {
  const { span } = macro;
  const args = argumentsOf(macro);
  const texts = args.length === 1 ? [macro.tokens] : splitAt(",", macro.tokens);
  if (texts.length !== args.length) throw new Unsupported("this `dbg!` is not supported", span);
  const place = `[${placeOf(outermostCall(span))}]`;
  const held = args.map((arg) =>
    temporary(check(arg, cx, args.length === 1 ? hint : undefined), cx),
  );
  const values = held.map(({ value }) => value);
  const pieces = texts.flatMap((tokens, argument) => [
    `${place} ${spell(tokens)} = `,
    { argument, spec: { ...debugSpec, alternate: true } },
    "\n",
  ]);
  if (args.length === 0) pieces.push(`${place}\n`);
  const nodes = values.map(({ node }) => node);
  const lines = print(
    "stderr",
    intrinsic({ name: "format", pieces, lazy: true }, nodes, span),
    span,
  );
  const result =
    values.length === 1
      ? values[0]
      : {
          node: intrinsic({ name: "tuple" }, nodes, span),
          type: named("()", ...values.map(({ type }) => type)),
        };
  const statements = [...held.map(({ bind }) => bind), ...forgoSpacing(macro), lines];
  return typed(sequence(statements, result.node), result.type, macro);
}

/** `prefix` stands before a message, and `plain` stands alone if there is none. */
function panicker(plain: string, prefix = `${plain}: `): MacroHandler {
  return (macro, cx) =>
    typed(failure(argumentsOf(macro), plain, prefix, macro.span, cx), neverType, macro);
}

function inDebug(handler: MacroHandler): MacroHandler {
  return (macro, cx, ...rest) => {
    if (cx.program.configuration.has("debug_assertions")) return handler(macro, cx, ...rest);
    throw new Unsupported("an assertion that may be off is not supported", macro.span, [
      profileNote,
    ]);
  };
}

function assertion(macro: MacroCall, cx: Context): Typed {
  const [condition, ...message] = argumentsOf(macro, 1);
  const fail =
    message.length > 0 ? failure(message, "", "", macro.span, cx) : quotingFailure(macro);
  return typed(
    choice(marked("inner", checkCondition(condition, cx).node), nothing, fail),
    unitType,
    macro,
  );
}

function quotingFailure({ tokens, inside, span }: MacroCall): Node {
  const condition = tokens.at(-1)?.text === "," ? tokens.slice(0, -1) : tokens;
  const text = pretty(parseUnexpanded("expression", condition, inside), condition);
  if (text === undefined && !span.source.internal) {
    const message = "this assertion fails, and quoting its condition is not supported";
    return {
      kind: "failure",
      failure: new Unsupported(message, span, ["help: give it a message"]),
    };
  }
  const prefix = `assertion failed: ${text ?? spell(condition)}`;
  return intrinsic({ name: "panic", prefix, payload: "&str" }, [], span);
}

function comparison(operator: "==" | "!="): MacroHandler {
  return (macro, cx) => {
    const { span } = macro;
    const [first, second, ...message] = argumentsOf(macro, 2);
    const [left, right] = [first, second].map((side) => temporary(check(side, cx), cx, "written"));
    const texts = message.length > 0 ? [checkFormat(message, span, cx)] : [];
    const fail = intrinsic(
      { name: "failComparison", operator },
      [left.value.node, right.value.node, ...texts],
      span,
    );
    const test = checkComparison("==", left.value, right.value, span, cx).node;
    const outcome = operator === "==" ? choice(test, nothing, fail) : choice(test, fail, nothing);
    return typed(marked("statement", sequence([left.bind, right.bind], outcome)), unitType, macro);
  };
}

function failure(
  message: readonly Expression[],
  plain: string,
  prefix: string,
  span: Span,
  cx: Context,
): Node {
  if (message.length === 0)
    return intrinsic({ name: "panic", prefix: plain, payload: "&str" }, [], span);
  if (message.length === 1 && editionAt(span, cx) < 2021 && !isPlainText(message[0])) {
    throw new Unsupported("before edition 2021, only plain text is supported as a message", span);
  }
  const { pieces, nodes } = checkPieces(message, cx, "");
  const text = intrinsic({ name: "format", pieces }, nodes, span);
  const payload = payloadOf(message, pieces, prefix !== "");
  return intrinsic({ name: "panic", prefix, payload }, [text], span);
}

/** Earlier editions do not take a lone argument for a format string. */
function isPlainText(message: Expression): boolean {
  const literal = message.kind === "literal" ? message.literal : undefined;
  return literal?.kind === "string" && !/[{}]/.test(literal.value);
}

function vector(macro: MacroCall, cx: Context, hint?: Type): Typed {
  const repeats = splitAt(";", macro.tokens).length > 1;
  const items = repeats
    ? checkRepeat(parse("repeat", macro.tokens, macro.inside), cx, hint)
    : checkItems(argumentsOf(macro), macro.span, cx, hint);
  return typed(
    repeats ? items.node : marked("inner", items.node),
    libraryType("Vec", cx, items.type),
    macro,
  );
}

function matchTest({ tokens, inside, span }: MacroCall, cx: Context): Typed {
  const { value, pattern, guard } = parse("matches", tokens, inside);
  const answer = (is: boolean): Expression => ({
    kind: "literal",
    literal: { kind: "boolean", value: is },
    span,
  });
  const arms = [
    { pattern, guard, body: answer(true), span },
    { pattern: { kind: "wildcard", span }, body: answer(false), span } as const,
  ];
  return checkMatch({ kind: "match", scrutinee: value, arms, span }, cx);
}

/** Holds a value that is needed twice but must be evaluated once. */
function temporary(value: Typed, cx: Context, reference?: "written"): { bind: Node; value: Typed } {
  const binding = newBinding(value.type, cx);
  const shape = {
    kind: "bind",
    binding,
    byPlace: false,
    reference,
    inner: { kind: "any" },
  } as const;
  return {
    bind: { kind: "test", subject: { node: value.node, borrowed: false }, shape },
    value: { ...value, node: useLocal(binding, cx) },
  };
}

function concatenation(macro: MacroCall, cx: Context): Typed {
  const forgone: Node[] = [];
  const texts = argumentsOf(macro).map(function textOf(part): string {
    if (part.kind === "unary" && part.operator === "-") return `-${textOf(part.operand)}`;
    if (part.kind === "literal" && part.literal.kind === "float") return part.literal.digits;
    if (part.kind === "literal" && part.literal.kind === "integer") return `${part.literal.value}`;
    const literal = literalIn(check(part, cx).node);
    if (!literal) throw new Unsupported("only literals can be joined here", part.span);
    forgone.push(...literal.forgone);
    return format(literal.value, displaySpec);
  });
  return typed(sequence(forgone, constant(texts.join(""))), strType, macro);
}

/** The runs of tokens between separators that are in no brackets. A last separator ends a run. */
function splitAt(separator: string, tokens: readonly Token[]): Token[][] {
  const runs: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    const text = token.kind === "punctuation" ? token.text : undefined;
    if (text) depth += "([{".includes(text) ? 1 : ")]}".includes(text) ? -1 : 0;
    if (depth === 0 && text === separator) runs.push([]);
    else runs[runs.length - 1].push(token);
  }
  return runs.filter(({ length }) => length > 0);
}

function argumentsOf({ tokens, inside, span }: MacroCall, least = 0): readonly Expression[] {
  const args = parse("expressions", tokens, inside);
  if (args.length < least) throw new Invalid("this macro needs more arguments", span);
  return args;
}

function typed(node: Node, type: Type, { span }: MacroCall): Typed {
  return { node, type, span };
}
