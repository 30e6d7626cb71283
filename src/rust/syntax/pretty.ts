/** An expression as rustc prints it from its tree, which is how `assert!` quotes a condition. */
import type { Span } from "../../base/source.js";
import type { Arm, Block, Expression, MacroCall, Path, Pattern, Segment } from "./ast.js";
import type { Statement, Token, TypeSyntax } from "./ast.js";
import { isCloser, isOpener } from "./delimiters.js";
import { flattened, hasGap } from "./fragments.js";
import { filled, gap, laidOut, stacked, type Layout } from "./layout.js";

const indent = 4;
const space = gap();

/** Gives nothing for syntax that is not printed here. */
export function pretty(tree: Expression, tokens: readonly Token[]): string | undefined {
  const text = laidOut(expression(tree));
  // Whatever the tree has dropped, or this file leaves out, shows as a missing token.
  const ignored = tokens.some(({ fragment }) => fragment) ? /[\s,()]/g : /[\s,]/g;
  const given = flattened(tokens).map(({ span }) => textAt(span));
  return text.replace(ignored, "") === given.join("").replace(ignored, "") ? text : undefined;
}

function expression(it: Expression): Layout {
  return filled(indent, partsOf(written(it)));
}

function partsOf(it: Expression): Layout {
  switch (it.kind) {
    case "literal":
      return textAt(it.span);
    case "path":
      return path(it.path, "::");
    case "parenthesized":
      return ["(", expression(it.inner), ")"];
    case "tuple":
      return tuple(it.items.map(expression));
    case "array":
      return filled(indent, "[", list(it.items.map(expression)), "]");
    case "repeat":
      return filled(indent, "[", expression(it.item), ";", space, expression(it.length), "]");
    case "struct":
      return [path(it.path, "::"), " {", fields(it), "}"];
    case "field":
      return [operand(it.base, postfix), ".", it.name];
    case "index":
      return [operand(it.base, postfix), "[", expression(it.index), "]"];
    case "call":
      return [operand(it.callee, postfix), given(it.args)];
    case "method":
      return [operand(it.receiver, postfix), ".", segment(it.method, "::"), given(it.args)];
    case "try":
      return [operand(it.operand, postfix), "?"];
    case "await":
      return [operand(it.operand, postfix), ".await"];
    case "unary":
      return [it.operator, operand(it.operand, prefix)];
    case "borrow":
      return [reference(it), operand(it.operand, prefix)];
    case "cast":
      return [operand(it.operand, rankOf(it)), infix("as"), type(it.type)];
    case "arithmetic":
    case "comparison":
    case "logical": {
      const isOpenCast = written(it.left).kind === "cast" && ["<", "<<"].includes(it.operator);
      const least = isOpenCast ? postfix : rankOf(it) + Number(it.kind === "comparison");
      return [operand(it.left, least), infix(it.operator), operand(it.right, rankOf(it) + 1)];
    }
    case "assign":
      return [expression(it.target), infix(`${it.operator ?? ""}=`), expression(it.value)];
    case "range":
      return range(it, (end) => operand(end, 0));
    case "closure": {
      const parameters = it.parameters.map((each) =>
        filled(indent, pattern(each.pattern), annotation(each.type)),
      );
      const result = it.result ? [space, filled(indent, "->", space, type(it.result))] : [];
      const head = [it.move ? ["move", space] : [], "|", list(parameters), "|", result];
      return [head, space, expression(it.body)];
    }
    case "block":
      return block([], it.block);
    case "let":
      return ["let ", pattern(it.pattern), infix("="), expression(it.value)];
    case "if":
      return branch(it, "");
    case "match":
      return braced(["match ", expression(it.scrutinee), space], it.arms.map(arm));
    case "return":
      return ["return", it.value ? [" ", expression(it.value)] : []];
    case "macro":
      return macro(it.call);
    default:
      return [];
  }
}

/** From the loosest to the tightest. */
const levels = ["||", "&&", "== != < <= > >=", "|", "^", "&", "<< >>", "+ -", "* / %"];
const [cast, prefix, postfix] = [0, 1, 2].map((above) => levels.length + above);

function rankOf(it: Expression): number {
  if (it.kind === "unary" || it.kind === "borrow") return prefix;
  if (it.kind === "cast") return cast;
  if (it.kind === "range" || it.kind === "closure" || it.kind === "assign") return -1;
  if (!("operator" in it)) return postfix;
  return levels.findIndex((level) => level.split(" ").includes(it.operator));
}

/** What a macro's variable stands for gets brackets only where it needs them. */
function operand(it: Expression, least: number): Layout {
  return rankOf(written(it)) < least ? ["(", expression(it), ")"] : expression(it);
}

/** Without the brackets that kept a fragment in one piece, which take up no text. */
function written(it: Expression): Expression {
  const isAdded = it.kind === "parenthesized" && it.span.start === it.inner.span.start;
  return isAdded ? written(it.inner) : it;
}

function fields({ fields, base }: Expression & { kind: "struct" }): Layout {
  const items = fields.map(({ name, value, span }): Layout =>
    span.start === value.span.start ? expression(value) : [name, ": ", expression(value)],
  );
  if (base) items.push(["..", expression(base)]);
  if (items.length === 0) return [];
  return stacked(0, space, separated(items), gap(-indent, base ? "" : ","));
}

function branch(it: Expression, before: string): Layout {
  if (it.kind !== "if") return it.kind === "block" ? block(before, it.block) : [];
  const head = [before, "if ", expression(it.condition), space];
  return [block(head, it.then), it.otherwise ? branch(it.otherwise, " else ") : []];
}

function arm({ pattern: shape, guard, body }: Arm): Layout {
  const head = [pattern(shape), guard ? [infix("if"), expression(guard)] : [], infix("=>")];
  const inner = written(body);
  return inner.kind === "block"
    ? block(head, inner.block, indent)
    : stacked(indent, filled(0, head), expression(body), ",");
}

function block(head: Layout, { statements, result }: Block, depth = 0): Layout {
  return braced(
    head,
    [...statements.map(statement), ...(result ? [expression(result)] : [])],
    depth,
  );
}

function braced(head: Layout, lines: readonly Layout[], depth = 0): Layout {
  const inside = lines.length > 0 ? [lines.map((line) => [space, line]), gap(-indent)] : [];
  return stacked(depth, filled(0, head, "{"), inside, "}");
}

function statement(it: Statement): Layout {
  if (it.kind === "expression") {
    // A macro that is a statement is no expression.
    const { expression: inner, unterminated } = it;
    return [
      inner.kind === "macro" ? macro(inner.call) : expression(inner),
      unterminated ? "" : ";",
    ];
  }
  if (it.kind !== "let") return [];
  const value = it.value ? [" =", space, expression(it.value)] : [];
  const declared = filled(indent, pattern(it.pattern), annotation(it.type));
  return filled(indent, "let ", declared, value, ";");
}

function macro({ path: name, tokens, span, braced }: MacroCall): Layout {
  const [open, close] = textAt(span).endsWith("]") ? "[]" : "()";
  return braced ? [] : [path(name, "::"), "!", open, trees(tokens), close];
}

/** A macro's tokens keep their own spacing, and each pair of brackets makes a group. */
function trees(tokens: readonly Token[]): Layout {
  const levels: { parts: Layout[]; isSpaced?: boolean }[] = [{ parts: [] }];
  const add = (part: Layout) => levels[levels.length - 1].parts.push(part);
  tokens.forEach((token, i) => {
    const next = tokens.at(i + 1);
    const isSpaced = !!next && hasGap(token, next);
    if (isOpener(token)) return levels.push({ parts: [], isSpaced });
    const inner = isCloser(token) ? levels.pop() : undefined;
    if (!inner) add(token.fragment ? trees(token.fragment.tokens) : token.text);
    else if (token.text !== "}")
      add([token.text === ")" ? "(" : "[", filled(0, inner.parts), token.text]);
    else {
      const [before, after] = inner.isSpaced ? [space, gap(-indent)] : [[], []];
      add(stacked(indent, "{", before, filled(0, inner.parts), after, "}"));
    }
    if (isSpaced && !isCloser(next)) add(space);
  });
  return filled(0, levels[0].parts);
}

function pattern(it: Pattern): Layout {
  switch (it.kind) {
    case "wildcard":
      return "_";
    case "rest":
      return "..";
    case "binding": {
      const name = `${it.byReference ? "ref " : ""}${it.mutable ? "mut " : ""}${it.name}`;
      return [name, it.inner ? [infix("@"), pattern(it.inner)] : []];
    }
    case "value":
      return it.value.kind === "path" ? path(it.value.path, "::") : expression(it.value);
    case "range":
      return range(it, expression);
    case "reference":
      return [reference(it), pattern(it.inner)];
    case "tuple":
      return tuple(it.items.map(pattern));
    case "slice":
      return ["[", list(it.items.map(pattern)), "]"];
    case "tupleStruct":
      return [path(it.path, "::"), "(", list(it.items.map(pattern)), ")"];
    case "struct":
      return [path(it.path, "::"), " {", fieldPatterns(it), "}"];
    case "or":
      return filled(0, separated(it.alternatives.map(pattern), infix("|")));
    default:
      return [];
  }
}

function fieldPatterns({ fields, rest }: Pattern & { kind: "struct" }): Layout {
  if (fields.length === 0 && !rest) return [];
  const items = fields.map(({ name, value, span }) =>
    stacked(indent, span.start === value.span.start ? [] : [name, ": "], pattern(value)),
  );
  return [
    space,
    separated([
      ...(items.length > 0 ? [stacked(0, separated(items))] : []),
      ...(rest ? [".."] : []),
    ]),
    space,
  ];
}

function type(it: TypeSyntax): Layout {
  switch (it.kind) {
    case "path":
      return filled(0, path(it.path, ""));
    case "reference":
      return filled(0, reference(it), type(it.target));
    case "tuple":
      return filled(0, tuple(it.items.map(type)));
    case "slice":
      return filled(0, "[", type(it.item), "]");
    case "array":
      return filled(0, "[", type(it.item), ";", space, expression(it.length), "]");
    case "infer":
      return filled(0, "_");
    default:
      return [];
  }
}

function path({ segments }: Path, beforeArguments: string): Layout {
  return separated(
    segments.map((it) => segment(it, beforeArguments)),
    "::",
  );
}

function segment({ name, args }: Segment, beforeArguments: string): Layout {
  const types = args.map((it) => (it.kind === "type" ? type(it.type) : []));
  return args.length > 0 ? [name, beforeArguments, "<", list(types), ">"] : name;
}

function range(
  { start, end, inclusive }: { start?: Expression; end?: Expression; inclusive: boolean },
  show: (end: Expression) => Layout,
): Layout {
  return [start ? show(start) : [], inclusive ? "..=" : "..", end ? show(end) : []];
}

function separated(items: readonly Layout[], between: Layout = [",", space]): Layout {
  return items.map((item, i) => (i > 0 ? [between, item] : item));
}

const infix = (operator: string) => [space, operator, space];
const annotation = (it?: TypeSyntax) => (it ? [":", space, type(it)] : []);
const list = (items: readonly Layout[]) => filled(0, separated(items));
const given = (args: readonly Expression[]) => ["(", list(args.map(expression)), ")"];
const tuple = (items: readonly Layout[]) => ["(", list(items), items.length === 1 ? ",)" : ")"];
const reference = ({ mutable }: { readonly mutable: boolean }) => (mutable ? "&mut " : "&");
const textAt = ({ source, start, end }: Span) => source.text.slice(start, end);
